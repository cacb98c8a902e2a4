//! The identities of a file's declarations and scopes.
//!
//! An item is known by its scope, name and kind, and salsa breaks ties by order. Its declaration
//! and body are tracked apart, so a reader of one is not disturbed by the other.

use std::sync::Arc;

use qsa_db::{Db, File, Name, Package};
use rustc_hash::FxHashMap;

use crate::body::Body;
use crate::decl::Decl;
use crate::refs::Path;

/// A namespace block, a cell, or a block of statements that has declarations or imports.
#[salsa::tracked(debug)]
pub struct Scope<'db> {
    #[returns(copy)]
    pub kind: ScopeKind,
    #[returns(copy)]
    pub file: File,
    #[returns(copy)]
    pub namespace: Name,
    /// The block, the namespace block or the cell around it.
    #[returns(copy)]
    pub parent: Option<Scope<'db>>,
    /// For a block of statements, the name of its callable.
    #[returns(copy)]
    pub owner: Option<Name>,
    #[tracked]
    #[returns(deref)]
    pub imports: Box<[Import]>,
    #[tracked]
    #[returns(deref)]
    pub exports: Box<[Import]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ScopeKind {
    /// Also a file without a `namespace` block.
    Namespace,
    /// Its items are in no namespace, and later cells see them and its imports.
    Cell,
    Block,
}

/// One entry of an `open`, `import` or `export`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Import {
    pub kind: ImportKind,
    /// The whole path.
    pub path: Name,
    pub first: Name,
    pub qualifier: Option<Name>,
    pub last: Name,
    pub alias: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportKind {
    /// `open A` or `import A.*`: a namespace.
    Glob,
    /// `import A.B` or `export A.B`: an item or a namespace.
    Single,
}

impl Import {
    /// The name that it brings into scope, unless it opens a namespace.
    pub fn bound_name(&self) -> Option<Name> {
        self.alias.or((self.kind == ImportKind::Single).then_some(self.last))
    }
}

/// A callable or a user-defined type.
#[salsa::tracked(debug)]
pub struct Item<'db> {
    #[returns(copy)]
    pub scope: Scope<'db>,
    #[returns(copy)]
    pub name: Name,
    #[returns(copy)]
    pub kind: ItemKind,
    /// Deprecated or unimplemented. As part of the identity, it costs a mention no dependency.
    #[returns(copy)]
    pub is_flagged: bool,
    #[tracked]
    pub decl: Decl,
    #[tracked]
    pub shared_body: Arc<Body>,
    #[tracked]
    #[returns(deref)]
    pub local_scopes: Vec<Scope<'db>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ItemKind {
    Callable,
    Type,
    /// The top-level statements of a cell, as the body of an operation that nothing can name.
    Statements,
}

impl<'db> Scope<'db> {
    /// This scope and those around it, out to the namespace block or the cell.
    pub fn chain(self, db: &'db dyn Db) -> impl Iterator<Item = Scope<'db>> {
        std::iter::successors(Some(self), |scope| scope.parent(db))
    }
}

impl<'db> Item<'db> {
    pub fn body(self, db: &'db dyn Db) -> &'db Body {
        self.shared_body(db)
    }

    /// The innermost scope around one of the item's paths.
    pub fn scope_of(self, db: &'db dyn Db, path: &Path) -> Scope<'db> {
        path.scope.map_or(self.scope(db), |scope| self.local_scopes(db)[scope as usize])
    }

    pub fn file(self, db: &'db dyn Db) -> File {
        self.scope(db).file(db)
    }

    pub fn package(self, db: &'db dyn Db) -> Package {
        self.file(db).package(db)
    }

    pub fn is_local(self, db: &'db dyn Db) -> bool {
        self.scope(db).kind(db) == ScopeKind::Block
    }

    pub fn is_in_namespace(self, db: &'db dyn Db) -> bool {
        self.scope(db).kind(db) == ScopeKind::Namespace
    }

    /// The name with its namespace, if it is in one.
    pub fn full_name(self, db: &'db dyn Db) -> String {
        let namespace = self.scope(db).namespace(db).text(db);
        let name = self.name(db).text(db);
        if self.is_in_namespace(db) { format!("{namespace}.{name}") } else { name.to_owned() }
    }
}

/// What a file declares. It stays equal when a body or signature changes, or an item moves.
#[derive(Clone, Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct ItemTree<'db> {
    /// Each comes before those in it.
    pub scopes: Vec<Scope<'db>>,
    /// In order of name; those of one name in the order of the text.
    pub entries: Vec<Entry<'db>>,
    /// The items that `@Config` removed.
    pub dropped: Vec<(Scope<'db>, Name)>,
    /// The callable around each block of statements that is a scope.
    pub owners: FxHashMap<Scope<'db>, Item<'db>>,
    /// For a cell, its top-level statements, if it has any.
    pub statements: Option<Item<'db>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Entry<'db> {
    pub item: Item<'db>,
    pub is_internal: bool,
    pub is_entry_point: bool,
    pub is_intrinsic: bool,
}

impl<'db> qsa_db::Subject<'db> for Item<'db> {
    fn describe(self, db: &'db dyn Db) -> String {
        self.full_name(db)
    }
}

impl<'db> qsa_db::Subject<'db> for Scope<'db> {
    fn describe(self, db: &'db dyn Db) -> String {
        format!("{} in {}", self.namespace(db).text(db), self.file(db).path(db).display())
    }
}
