//! The base of the query database: inputs, interned names, locations and the `parse` query.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

pub mod catalog;
pub mod cells;
mod input;
mod lines;
mod location;
mod log;
mod name;
mod origin;
mod profile;

pub use input::{Dependency, File, FileKind, Package};
pub use lines::{ColumnUnit, LineColumn, Lines};
pub use location::{FileId, Location, PackageId, Span};
pub use log::{QueryLog, Subject, log};
pub use name::{Interner, Name};
pub use origin::{CellOrigin, Escape, Quoting};
pub use profile::TargetProfile;
use qsa_syntax::{Dialect, Parse};

#[salsa::db]
pub trait Db: salsa::Database {
    fn interner(&self) -> &Interner;
    fn query_log(&self) -> &QueryLog;
    fn overdue(&self) -> &catalog::Overdue;
}

/// Not compared: nearly every edit moves a position, and the queries above filter the change.
///
/// Trees are large and quick to make again, so each write drops all but the latest used.
#[salsa::tracked(no_eq, lru = 256)]
pub fn parse(db: &dyn Db, file: File) -> Parse {
    log(db, "parse", file);
    parse_as(db, file, file.dialect(db))
}

/// Parses a file in a dialect that need not be its own. This is no query.
pub fn parse_as(db: &dyn Db, file: File, dialect: Dialect) -> Parse {
    let parse = if file.is_cell(db) { qsa_syntax::parse_cell } else { qsa_syntax::parse };
    parse(file.text(db).clone(), dialect)
}
