//! The inputs that everything else is derived from.

use std::path::PathBuf;
use std::sync::Arc;

use qsa_syntax::Dialect;

use crate::catalog::Baseline;
use crate::{Db, Name, TargetProfile};

#[salsa::input(debug)]
pub struct File {
    pub path: PathBuf,
    pub text: Arc<str>,
    #[returns(copy)]
    pub package: Package,
    /// The namespace of declarations that stand in no `namespace` block. In a library, the one
    /// namespace that the file declares.
    #[returns(copy)]
    pub namespace: Name,
    #[default]
    #[returns(copy)]
    pub kind: FileKind,
    /// For a cell: code that we cannot see may have run before it, and declared anything.
    #[default]
    #[returns(copy)]
    pub follows_unseen_code: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FileKind {
    #[default]
    Source,
    /// One of the [`cells`](Package::cells) of its package.
    Cell,
    /// Declarations that we wrote for a circuit. They are not checked, and nobody can change them.
    Circuit,
}

#[salsa::input(debug)]
pub struct Package {
    pub name: String,
    #[returns(copy)]
    pub dialect: Dialect,
    /// In order of path, so that "the first declaration" does not depend on the order of changes.
    #[returns(deref)]
    pub files: Vec<File>,
    /// In the order in which they run.
    #[default]
    #[returns(deref)]
    pub cells: Vec<File>,
    #[returns(deref)]
    pub dependencies: Vec<Dependency>,
    /// A standard library: all of it is public, it is not checked, and its files are parsed only
    /// when their namespace is asked for.
    #[returns(copy)]
    pub is_library: bool,
    #[returns(copy)]
    pub profile: TargetProfile,
    #[returns(copy)]
    pub needs_entry_point: bool,
    /// Whether the `v2-preview-syntax` feature is on, which removes qubit statements with a block.
    #[returns(copy)]
    pub previews_syntax: bool,
    /// Packages that this one uses and that we have no declarations for.
    #[returns(deref)]
    pub unknown_libraries: Vec<String>,
    /// Whoever changes a file must note that in these, or else clear them.
    #[default]
    pub outline_baseline: Option<Baseline>,
    #[default]
    pub members_baseline: Option<Baseline>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dependency {
    /// The prefix of the dependency's namespaces. Classic references and libraries have none.
    pub alias: Option<Name>,
    pub package: Package,
}

impl File {
    pub fn dialect(self, db: &dyn Db) -> Dialect {
        self.package(db).dialect(db)
    }

    pub fn is_cell(self, db: &dyn Db) -> bool {
        self.kind(db) == FileKind::Cell
    }
}

impl Package {
    pub fn files_and_cells(self, db: &dyn Db) -> impl Iterator<Item = File> {
        self.files(db).iter().chain(self.cells(db)).copied()
    }
}
