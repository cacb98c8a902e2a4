//! What is wrong with the declarations and imports of a file, given the rest of its package.
//!
//! These are plain functions. The one query that gathers a file's diagnostics calls them.

mod declarations;
mod imports;
mod unused;

pub(crate) use self::declarations::is_main;
pub use declarations::{DeclarationError, declaration_error, entry_point, lacks_entry_point};
pub use imports::{ImportError, ImportErrorKind, Previous, import_errors};
pub use unused::ImportUse;
