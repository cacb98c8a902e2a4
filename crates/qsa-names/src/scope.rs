//! What one scope brings in. A table holds the members of the namespaces that it can see, so that
//! resolving a body depends on this one query rather than on each namespace.

use std::sync::Arc;

use qsa_db::{Db, Name, Package};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::link::Linker;
use crate::lookup::Exports;
use crate::{Def, Link, Members, Namespace, Scope, Target, item_tree, members};

#[derive(Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct ScopeTable<'db> {
    /// Local declarations and single imports.
    pub named: FxHashMap<Name, Def<'db>>,
    /// The namespaces that a short name stands for.
    pub aliases: FxHashMap<Name, Vec<Namespace<'db>>>,
    /// For a namespace block, its own namespace.
    pub own: Option<Arc<Members<'db>>>,
    pub opens: Vec<Arc<Members<'db>>>,
    /// For a namespace block, the namespaces that need no `open`.
    pub prelude: Vec<Arc<Members<'db>>>,
    /// An `open` failed, so a name that is not found may have been meant to come from it.
    pub(crate) has_failed_open: bool,
    /// The target of each import.
    pub(crate) targets: Vec<Target<'db>>,
}

#[salsa::tracked]
pub fn scope_table<'db>(db: &'db dyn Db, scope: Scope<'db>) -> ScopeTable<'db> {
    qsa_db::log(db, "scope_table", scope);
    let mut linker = Linker::new(db, scope.file(db).package(db), members);
    let targets: Vec<_> = Link::imports(db, scope).map(|link| linker.target(link)).collect();
    let table = ScopeTable::new(
        db,
        scope,
        &linker,
        Link::imports(db, scope).zip(targets.iter().copied()),
        true,
    );
    ScopeTable { targets, ..table }
}

#[salsa::tracked(returns(deref))]
fn prelude(db: &dyn Db, package: Package) -> Vec<Namespace<'_>> {
    qsa_db::log(db, "prelude", package);
    let names: &[&str] = if package.edition(db).follows(Rule::StdHasOldNames) {
        &["Std.Core", "Std.Canon", "Std.Intrinsic", "Std.Measurement", "Std.Range"]
    } else {
        &["Microsoft.Quantum.Core"]
    };
    names.iter().map(|name| Namespace::new(db, package, Name::new(db, name))).collect()
}

/// The declarations of each block of statements in a file.
#[salsa::tracked]
fn local_items(db: &dyn Db, file: qsa_db::File) -> FxHashMap<Scope<'_>, Vec<(Name, Def<'_>)>> {
    qsa_db::log(db, "local_items", file);
    let tree = item_tree(db, file);
    let items = tree
        .entries
        .iter()
        .map(|entry| (entry.item.scope(db), entry.item.name(db), Def::Item(entry.item)));
    let dropped = tree.dropped.iter().map(|&(scope, name)| (scope, name, Def::Dropped));
    let mut by_scope: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for (scope, name, def) in dropped.chain(items).filter(|(scope, ..)| scope.parent(db).is_some())
    {
        by_scope.entry(scope).or_default().push((name, def));
    }
    by_scope
}

impl<'db> ScopeTable<'db> {
    /// A table of the given imports only.
    pub(crate) fn new(
        db: &'db dyn Db,
        scope: Scope<'db>,
        exports: &dyn Exports<'db>,
        imports: impl Iterator<Item = (Link<'db>, Target<'db>)>,
        with_prelude: bool,
    ) -> ScopeTable<'db> {
        let members = |namespace| exports.members(db, namespace).clone();
        let mut table = ScopeTable {
            named: FxHashMap::default(),
            aliases: FxHashMap::default(),
            own: None,
            opens: Vec::new(),
            prelude: Vec::new(),
            has_failed_open: false,
            targets: Vec::new(),
        };
        for (link, target) in imports {
            let directive = link.directive(db);
            let Some(name) = directive.bound_name() else {
                table.has_failed_open |= target.namespace.is_none();
                table.opens.extend(target.namespace.map(members));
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
        if scope.parent(db).is_some() {
            // Of two local declarations with one name, the later wins.
            table.named.extend(local_items(db, file).get(&scope).into_iter().flatten().copied());
        } else {
            let package = file.package(db);
            table.own = Some(members(Namespace::new(db, package, scope.namespace(db))));
            if with_prelude {
                table.prelude = prelude(db, package).iter().copied().map(members).collect();
            }
        }
        table
    }
}
