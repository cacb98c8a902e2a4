//! Turns what name resolution found into diagnostics. These are plain functions, called by the
//! query that positions a file's diagnostics, because suggestions read far more than resolution does.

mod declarations;
mod directives;
mod paths;
mod suggest;
mod unknown;
mod unused;

pub use declarations::report_declarations;
pub use directives::report_directives;
pub use paths::PathReporter;
pub use suggest::{import_edit, nearest};
pub use unused::ImportUse;
