//! How a scope gets at an item that it cannot name yet. Fixes and completion both ask here.
//!
//! If the item's namespace has an alias, the name is qualified with that. Otherwise a directive is
//! added, unless it would change what another name means or clash with a declaration. Then the
//! name is written in full.

use std::cell::{OnceCell, RefCell};

use qsa_db::{Db, Name};
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, Scope, ScopeKind, lowered_file};
use qsa_resolve::{Importable, Lookup, Namespace, Presence, members, scope_table};
use qsa_syntax::rules::Form;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostic::Edit;
use crate::import_edit::insertion;

pub enum Access {
    Import {
        /// Such as `import Std.Math.PI;`.
        directive: String,
        edit: Edit,
    },
    /// This goes before the name, with a dot.
    Qualifier(String),
}

/// Of several items with one name, the least is the likeliest to be meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Preference {
    pub is_for_generated_code: bool,
    is_deprecated: bool,
    is_internal: bool,
    /// Its namespace only passes it on.
    is_reexport: bool,
}

impl Preference {
    pub fn of<'db>(db: &'db dyn Db, Importable { namespace, item }: Importable<'db>) -> Preference {
        let home = item.scope(db).namespace(db);
        Preference {
            is_for_generated_code: item.package(db).is_library(db)
                && qsa_stdlib::is_for_generated_code(home.text(db)),
            is_deprecated: item.is_flagged(db),
            is_internal: item.decl(db).is_internal,
            is_reexport: home != namespace.name(db),
        }
    }
}

pub struct Importer<'db> {
    db: &'db dyn Db,
    scope: Scope<'db>,
    /// The namespace block or the cell around `scope`, which is where directives go.
    block: Scope<'db>,
    names_in_use: OnceCell<FxHashSet<Name>>,
    can_open: RefCell<FxHashMap<Namespace<'db>, bool>>,
}

impl<'db> Importer<'db> {
    pub fn new(db: &'db dyn Db, scope: Scope<'db>) -> Importer<'db> {
        let block = scope.chain(db).find(|it| it.kind(db) != ScopeKind::Block).unwrap_or(scope);
        Importer { db, scope, block, names_in_use: OnceCell::new(), can_open: RefCell::default() }
    }

    /// How to make `name` mean the member of `namespace`.
    pub fn access(&self, namespace: Namespace<'db>, name: Name) -> Access {
        let db = self.db;
        if let Some(alias) = self.alias(namespace) {
            return Access::Qualifier(alias.to_owned());
        }
        let path = namespace.name(db).text(db);
        let directive = if self.scope.file(db).dialect(db).can_write(Form::Import) {
            self.can_import(name).then(|| format!("import {path}.{};", name.text(db)))
        } else {
            self.can_open(namespace).then(|| format!("open {path};"))
        };
        match directive {
            Some(directive) => {
                Access::Import { edit: insertion(db, self.block, &directive), directive }
            }
            None => Access::Qualifier(path.to_owned()),
        }
    }

    /// The qualifier that needs no new directive: an alias, or else the namespace in full.
    pub(crate) fn qualifier(&self, namespace: Namespace<'db>) -> &'db str {
        self.alias(namespace).unwrap_or(namespace.name(self.db).text(self.db))
    }

    /// The shortest path that means the item as things are.
    pub(crate) fn path(&self, item: Item<'db>, wanted: Wanted) -> Option<String> {
        let db = self.db;
        let name = item.name(db).text(db);
        let home =
            Namespace::new(db, self.scope.file(db).package(db), item.scope(db).namespace(db));
        let lookup = Lookup::new(db, self.scope);
        [name.to_owned(), format!("{}.{name}", self.qualifier(home))]
            .into_iter()
            .find(|path| lookup.item_by_text(path, wanted) == Some(item))
    }

    /// An alias that stands for this namespace alone.
    fn alias(&self, namespace: Namespace<'db>) -> Option<&'db str> {
        let db = self.db;
        let aliases = self.scope.chain(db).flat_map(|scope| &scope_table(db, scope).aliases);
        let own = aliases.filter(|(_, targets)| targets[..] == [namespace]);
        own.map(|(alias, _)| alias.text(db)).min_by_key(|&alias| (alias.len(), alias))
    }

    /// A single import takes its name from whatever else had it.
    fn can_import(&self, name: Name) -> bool {
        let db = self.db;
        let package = self.block.file(db).package(db);
        let child = self.block.namespace(db).join(db, name.text(db));
        let is_taken = |scope| {
            let table = scope_table(db, scope);
            table.named.contains_key(&name) || table.aliases.contains_key(&name)
        };
        !self.scope.chain(db).any(is_taken)
            && Lookup::new(db, self.scope).item(None, name, Wanted::Value).found.is_none()
            && members(db, Namespace::new(db, package, child)).presence == Presence::Absent
    }

    /// An `open` brings in every member, and each can clash with a name that is in use.
    fn can_open(&self, namespace: Namespace<'db>) -> bool {
        let is_harmless = || {
            let in_use = self.names_in_use.get_or_init(|| self.names_in_use());
            members(self.db, namespace).iter(self.db).all(|(name, _)| !in_use.contains(&name))
        };
        *self.can_open.borrow_mut().entry(namespace).or_insert_with(is_harmless)
    }

    /// The block's variables, and the names that it gets from the namespaces that it opens.
    fn names_in_use(&self) -> FxHashSet<Name> {
        let db = self.db;
        let table = scope_table(db, self.block);
        let is_own = |name| table.own.as_ref().is_some_and(|own| own.get(db, name).is_some());
        let is_opened =
            |name| table.opens.iter().chain(&table.prelude).any(|it| it.get(db, name).is_some());
        let mut names = FxHashSet::default();
        for &item in &lowered_file(db, self.block.file(db)).items {
            if item.scope(db) != self.block {
                continue;
            }
            let body = item.body(db);
            names.extend(body.locals.values().map(|local| local.name));
            let paths = item.decl(db).refs.paths.values().chain(body.refs.paths.values());
            let bare = paths.filter(|path| path.qualifier.is_none()).map(|path| path.name);
            names.extend(bare.filter(|&name| !is_own(name) && is_opened(name)));
        }
        names
    }
}
