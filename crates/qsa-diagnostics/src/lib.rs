//! A file's verdict, and all the words for it.
//!
//! The layers say what is wrong as enums that hold identities. This crate gathers those for a file,
//! and gives each a position, a message, advice and fixes, in one module for each topic. Only the
//! errors of `qsa-syntax` come with their words, since that crate is also used without this one.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod ancient;
mod attributes;
pub mod batch;
mod cascade;
mod code;
mod detection;
mod diagnostic;
mod docs;
mod explanation;
mod hazards;
mod import_edit;
mod importer;
mod item_context;
mod levels;
mod names;
mod profiles;
pub mod render;
pub mod report;
mod specializations;
mod style;
mod suggest;
mod syntax;
mod types;
mod verdict;

pub use code::{Code, CodeSet, Level};
pub use detection::{Detection, Findings, Subject, detect_edition, syntax_objections};
pub use diagnostic::{Diagnostic, Edit, Fix, Label, Severity};
pub use docs::resolve_doc_reference;
pub use explanation::Explanation;
pub use import_edit::removal;
pub use importer::{Access, Importer, Preference};
pub use levels::{LevelError, LevelPolicy, Levels};
pub use suggest::nearest;
pub use syntax::diagnostic as syntax_diagnostic;
pub use verdict::{Request, drop_repeats, file_diagnostics, keeps_comments, unused_imports};
