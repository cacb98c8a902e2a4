//! An incremental Q# compiler front end, for editors and build tools.
//!
//! A [`Host`] takes changes. A [`Snapshot`] of it answers questions in plain data, and after an
//! edit recomputes only what the edit touched.
//!
//! ```
//! # use qsharp_analyzer::{Host, PackageConfig};
//! let mut host = Host::new();
//! let package = host.add_package(PackageConfig::default());
//! host.set_file(package, "Main.qs", "function Twice(n : Int) : Int { n * true }");
//! let diagnostics = host.snapshot().diagnostics()?;
//! assert_eq!(diagnostics[0].message, "expected `Int`, found `Bool`");
//! # Ok::<(), qsharp_analyzer::Cancelled>(())
//! ```
//!
//! To check what is on disk, see [`Project`] and [`Host::load`]. To write a back end or a lint, see
//! [`model`]. For a notebook or a REPL, see [`Host::set_cells`].
//!
//! Offsets and ranges count bytes of a file's text. [`Lines`] turns them into lines and columns.
//! Identifiers belong to the host that gave them out.

#![warn(missing_docs)]

mod config;
mod database;
mod diagnostic;
mod fix;
mod format;
mod host;
mod ide;
mod item;
mod migrate;
pub mod model;
mod notebook;
mod profile;
mod project;
mod recording;
pub mod render;
mod save;
mod snapshot;
mod specialization;

pub use qsa_db::{
    CellOrigin, ColumnUnit, FileId, LineColumn, Lines, Location, PackageId, TargetProfile,
};
pub use qsa_diagnostics::batch::Fixes;
pub use qsa_diagnostics::{
    Diagnostic, Edit, Explanation, Fix, Label, Level, LevelError, Levels, Severity,
};
pub use qsa_ide::{
    Call, CodeAction, Completion, Completions, Definition, DocReference, DocSection,
    DocumentSymbol, Documentation, Export, Fold, FoldKind, Hover, InlayHint, PartDocumentation,
    Reference, RenameError, Role, SemanticToken, SignatureHelp, SignatureParameter, SymbolKind,
    SyntaxElement, TokenKind, TypeAt,
};
pub use qsa_migrate::{Change, MigratedFile, MigratedProject, Migration};
pub use qsa_model::{
    Directive, GeneratedCode, GeneratedStatement, Item, ItemId, ItemKind, Member, Origin,
    Specialization, SpecializationKind,
};
pub use qsa_project::{
    Cell, DiskFileSystem, EntryKind, FileSystem, FolderEntry, MemoryFileSystem, Notebooks,
    OverlayFileSystem, SaveError, Threads,
};
pub use qsa_stdlib::DomainLibrary;
pub use qsa_syntax::{Edition, Release};
pub use smol_str::SmolStr;

pub use crate::config::{Dependency, DependencyCycle, PackageConfig, StandardLibrary};
pub use crate::fix::{Fixed, FixedFile};
pub use crate::format::{FormatError, FormatOptions};
pub use crate::host::{Host, QueryRun};
pub use crate::project::{
    EditionSource, Fetched, LoadError, LoadOptions, LoadedFile, LoadedPackage, Project,
};
pub use crate::recording::{Accesses, RecordingFileSystem};
pub use crate::snapshot::{Cancelled, Snapshot};
