//! What one scope brings in. A table holds the members of the namespaces that it can see, so that
//! resolving a body depends on one query rather than on each namespace.

use std::sync::Arc;

use qsa_db::{Db, File, Name, Package, cells};
use qsa_hir::{ItemKind, Scope, ScopeKind, item_tree};
use qsa_syntax::Edition;
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::import::{ImportId, ImportTarget, Namespace};
use crate::namespace::{Def, Members, Stage};
use crate::scopes::scope_table;

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct ScopeTable<'db> {
    /// Local declarations and single imports.
    pub named: FxHashMap<Name, Def<'db>>,
    /// The namespaces that a short name stands for.
    pub aliases: FxHashMap<Name, Vec<Namespace<'db>>>,
    /// For a namespace block, its own namespace.
    pub own: Option<Arc<Members<'db>>>,
    pub opens: Vec<Arc<Members<'db>>>,
    /// For an outermost scope, the namespaces that need no `open`.
    pub prelude: Vec<Arc<Members<'db>>>,
    /// It is that of a block of statements.
    pub(crate) is_block: bool,
    /// An `open` failed, so a name that is not found may have been meant to come from it.
    pub(crate) has_failed_open: bool,
    /// The target of each import.
    pub(crate) targets: Vec<ImportTarget<'db>>,
}

impl<'db> ScopeTable<'db> {
    /// A table of the scope's declarations and the given imports.
    pub(crate) fn new(
        db: &'db dyn Db,
        scope: Scope<'db>,
        stage: Stage,
        imports: impl Iterator<Item = (ImportId<'db>, ImportTarget<'db>)>,
    ) -> ScopeTable<'db> {
        let is_block = scope.kind(db) == ScopeKind::Block;
        let mut table = ScopeTable { is_block, ..ScopeTable::default() };
        for (import, target) in imports {
            let Some(name) = import.data(db).bound_name() else {
                table.has_failed_open |= target.namespace.is_none();
                table.opens.extend(target.namespace.map(|it| stage.members(db, it).clone()));
                continue;
            };
            if let Some(namespace) = target.namespace {
                table.aliases.entry(name).or_default().push(namespace);
            }
            if target.item.is_some() || target.namespace.is_none() {
                table.named.insert(name, target.item.map_or(Def::Unknown, Def::Item));
            }
        }
        let file = scope.file(db);
        if scope.kind(db) == ScopeKind::Namespace {
            let own = Namespace::new(db, file.package(db), scope.namespace(db));
            table.own = Some(stage.members(db, own).clone());
        } else {
            // Of two local declarations with one name, the later wins.
            table.named.extend(local_items(db, file).get(&scope).into_iter().flatten().copied());
        }
        // The tables of earlier cells need the exports, so an export cannot build on them.
        if scope.kind(db) == ScopeKind::Cell && stage == Stage::Finished {
            let table_of = |cell| scope_table(db, item_tree(db, cell).scopes[0]);
            if let Some(previous) = cells::previous(db, file, table_of) {
                table.inherit(previous);
            }
        }
        table
    }

    /// Cells share one scope, in which a later name replaces an earlier one and opens add up.
    fn inherit(&mut self, previous: &ScopeTable<'db>) {
        for (&name, &def) in &previous.named {
            self.named.entry(name).or_insert(def);
        }
        for (&name, earlier) in &previous.aliases {
            let namespaces = self.aliases.entry(name).or_default();
            namespaces.retain(|namespace| !earlier.contains(namespace));
            namespaces.extend(earlier);
        }
        self.opens.retain(|own| previous.opens.iter().all(|it| it.namespace != own.namespace));
        self.opens.splice(..0, previous.opens.iter().cloned());
        self.has_failed_open |= previous.has_failed_open;
    }

    /// Adds the prelude, if this is the table of an outermost scope.
    pub(crate) fn add_prelude(&mut self, db: &'db dyn Db, scope: Scope<'db>, stage: Stage) {
        if scope.parent(db).is_none() {
            let namespaces = prelude(db, scope.file(db).package(db), scope.kind(db));
            self.prelude = namespaces.iter().map(|&it| stage.members(db, it).clone()).collect();
        }
    }

    /// Every name that it has without a qualifier, in no order, and some more than once.
    pub fn entries(&self, db: &'db dyn Db) -> impl Iterator<Item = (Name, Def<'db>)> {
        let namespaces = self.own.iter().chain(&self.opens).chain(&self.prelude);
        let named = self.named.iter().map(|(&name, &def)| (name, def));
        named.chain(namespaces.flat_map(move |members| members.iter(db)))
    }
}

#[salsa::tracked(returns(deref))]
fn prelude(db: &dyn Db, package: Package, kind: ScopeKind) -> Vec<Namespace<'_>> {
    qsa_db::log(db, "prelude", package);
    let names: &[&str] = if package.dialect(db).follows(Rule::StdPrelude) {
        &["Std.Core", "Std.Canon", "Std.Intrinsic", "Std.Measurement", "Std.Range"]
    } else if kind != ScopeKind::Cell {
        &["Microsoft.Quantum.Core"]
    } else if package.dialect(db).edition() == Edition::V0_3 {
        &["Microsoft.Quantum.Core", "Microsoft.Quantum.Primitive", "Microsoft.Quantum.Canon"]
    } else {
        // IQ# opens the last two for every cell.
        &["Microsoft.Quantum.Core", "Microsoft.Quantum.Intrinsic", "Microsoft.Quantum.Canon"]
    };
    names.iter().map(|name| Namespace::new(db, package, Name::new(db, name))).collect()
}

/// The declarations of a file that are in no namespace, by their scope.
#[salsa::tracked]
fn local_items(db: &dyn Db, file: File) -> FxHashMap<Scope<'_>, Vec<(Name, Def<'_>)>> {
    qsa_db::log(db, "local_items", file);
    let tree = item_tree(db, file);
    let items = tree.entries.iter().map(|entry| entry.item);
    let items = items.filter(|item| item.kind(db) != ItemKind::Statements);
    let items = items.map(|item| (item.scope(db), item.name(db), Def::Item(item)));
    let dropped = tree.dropped.iter().map(|&(scope, name)| (scope, name, Def::Dropped));
    let mut by_scope: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for (scope, name, def) in dropped.chain(items) {
        if scope.kind(db) != ScopeKind::Namespace {
            by_scope.entry(scope).or_default().push((name, def));
        }
    }
    by_scope
}
