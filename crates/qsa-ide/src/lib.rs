//! The questions that editors and build tools ask, answered from the layers below.
//!
//! Every question about names reads the one list of [`occurrences`] in a file, so that no two
//! answers can disagree.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod calls;
mod classify;
mod completion;
mod cursor;
mod diagnostics;
mod docs;
mod folding;
mod fuzzy;
mod hover;
mod outline;
mod references;
mod rename;
mod signature_help;
mod symbol;
mod tokens;
mod types;

pub use calls::{incoming_calls, outgoing_calls};
pub use classify::{Occurrence, Role, occurrence_at, occurrences};
pub use completion::{Completion, Completions, completions};
pub use cursor::{clamp, item_with_header_at};
pub use diagnostics::{file_diagnostics, resolve_doc_reference};
pub use folding::{Fold, FoldKind, folds};
pub use hover::{Hover, hover};
pub use outline::{DocumentSymbol, document_symbols, workspace_symbols};
pub use references::{highlights, references};
pub use rename::{RenameError, prepare_rename, rename};
pub use signature_help::{SignatureHelp, SignatureParameter, signature_help};
pub use symbol::{Alias, Symbol, SymbolKind};
pub use tokens::{SemanticToken, TokenKind, semantic_tokens};
pub use types::{InlayHint, TypeAt, inlay_hints, type_at};
