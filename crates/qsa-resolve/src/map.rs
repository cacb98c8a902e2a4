//! The namespace map: which identities each namespace has, merged over files and packages.
//!
//! Readers go through [`members`], one query per namespace, so a new item disturbs only those who
//! can see it. It is built in two steps. [`declared_members`] has this package's items, the names
//! of its exports, and all that its dependencies offer. Exports are then resolved against that, so
//! a cycle among them is not a cycle among queries. Dependencies cannot form one.

use std::sync::Arc;

use qsa_db::{Db, Dependency, File, Name, Package};
use qsa_hir::{Item, item_tree};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::import::{ImportId, ImportTarget, Namespace};
use crate::index::{
    NameInDependency, file_namespaces, name_outside, names_in_dependency, namespace_index,
    visible_namespaces,
};
use crate::link::Linker;
use crate::namespace::{Def, Member, Members, Presence};
use crate::scope::Stage;

/// What is in a namespace, with exports followed to their targets.
#[salsa::tracked]
pub fn members<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Arc<Members<'db>> {
    qsa_db::log(db, "members", namespace);
    let declared = declared_members(db, namespace);
    let mut members = declared.clone();
    let mut exports = ExportResolver::new(db, namespace.package(db));
    for (&name, &member) in &declared.map {
        if let Some(export) = member.export {
            let def = Def::exported(exports.target(export));
            Arc::make_mut(&mut members).map.insert(name, Member { def, ..member });
        }
    }
    members
}

/// Resolving all the exports of a package at once keeps long chains linear. For a library that would
/// parse all of it, so there each is resolved when it is asked for.
pub(crate) struct ExportResolver<'db> {
    db: &'db dyn Db,
    package: Package,
    linker: Linker<'db>,
}

impl<'db> ExportResolver<'db> {
    pub(crate) fn new(db: &'db dyn Db, package: Package) -> ExportResolver<'db> {
        ExportResolver { db, package, linker: Linker::new(db, Stage::Declared) }
    }

    pub(crate) fn target(&mut self, export: ImportId<'db>) -> ImportTarget<'db> {
        if self.package.is_library(self.db) {
            self.linker.target(export)
        } else {
            package_exports(self.db, self.package)[&export]
        }
    }
}

#[salsa::tracked]
fn package_exports(db: &dyn Db, package: Package) -> FxHashMap<ImportId<'_>, ImportTarget<'_>> {
    qsa_db::log(db, "package_exports", package);
    let mut linker = Linker::new(db, Stage::Declared);
    let trees = package.files_and_cells(db).map(|file| item_tree(db, file));
    let scopes = trees.filter(|tree| tree.has_exports).flat_map(|tree| &tree.scopes);
    let exports = scopes.flat_map(|&scope| ImportId::exports(db, scope));
    exports.map(|export| (export, linker.target(export))).collect()
}

/// What is in a namespace, with this package's exports still unknown.
#[salsa::tracked]
pub(crate) fn declared_members<'db>(
    db: &'db dyn Db,
    namespace: Namespace<'db>,
) -> Arc<Members<'db>> {
    qsa_db::log(db, "declared_members", namespace);
    let package = namespace.package(db);
    let mut members = Members { namespace, presence: Presence::Absent, map: FxHashMap::default() };
    if let Some(files) = namespace_index(db, package).get(&namespace.name(db)) {
        members.presence = presence(files);
        add_own(db, &mut members, files);
    }
    for &dependency in package.dependencies(db) {
        for source in names_in_dependency(db, namespace.name(db), dependency) {
            add_foreign(db, &mut members, dependency, source);
        }
    }
    Arc::new(members)
}

fn presence(files: &[File]) -> Presence {
    if files.is_empty() { Presence::Prefix } else { Presence::Declared }
}

fn add_own<'db>(db: &'db dyn Db, members: &mut Members<'db>, files: &[File]) {
    let package = members.namespace.package(db);
    let namespace = members.namespace.name(db);
    let all_are_public =
        package.is_library(db) || !package.dialect(db).follows(Rule::ExportsArePublic);
    let own = |def, is_public| Member {
        def,
        is_public,
        is_own: true,
        hides_library: false,
        export: None,
    };
    let parts: Vec<_> =
        files.iter().filter_map(|&file| file_namespaces(db, file).get(&namespace)).collect();
    for part in &parts {
        for &(item, is_internal) in &part.items {
            members.add(item.name(db), own(Def::Item(item), all_are_public && !is_internal));
        }
        for &dropped in &part.dropped {
            members.add(dropped, own(Def::Dropped, true));
        }
    }
    for &(name, export) in parts.iter().flat_map(|part| &part.exports) {
        // `export F;` beside an `F` that `@Config` removed names that one.
        if members.get(name) == Some(Def::Dropped) && export.data(db).path == name {
            continue;
        }
        let kept = members.add(name, Member { export: Some(export), ..own(Def::Unknown, true) });
        kept.is_public = true;
    }
}

/// Adds what a dependency itself declares or exports in one of its namespaces.
fn add_foreign<'db>(
    db: &'db dyn Db,
    into: &mut Members<'db>,
    dependency: Dependency,
    source: NameInDependency,
) {
    let Some(files) = namespace_index(db, dependency.package).get(&source.name) else {
        // An alias exists even if the dependency has no `Main`.
        if dependency.alias == Some(into.namespace.name(db)) {
            into.presence = Presence::Declared;
        }
        return;
    };
    into.presence = into.presence.max(source.presence.min(presence(files)));
    let viewer = into.namespace.package(db);
    let foreign = members(db, Namespace::new(db, dependency.package, source.name));
    // The QDK runs cells inside their project, where classic Q# runs them against its assembly.
    let sees_all = dependency.alias.is_none()
        && !dependency.package.is_library(db)
        && viewer.dialect(db).follows(Rule::ExportsArePublic)
        && !viewer.cells(db).is_empty();
    for (&name, member) in foreign.map.iter().filter(|(_, member)| member.is_own) {
        let def = match member.def {
            Def::Item(item) if !member.is_public && !sees_all => Def::Inaccessible(item),
            Def::Namespace(inner) => {
                let name = name_outside(db, inner.name(db), dependency);
                Def::Namespace(Namespace::new(db, viewer, name))
            }
            def => def,
        };
        let member =
            Member { def, is_public: false, is_own: false, hides_library: false, export: None };
        let kept = into.add(name, member);
        kept.hides_library |=
            kept.is_own && dependency.package.is_library(db) && matches!(def, Def::Item(_));
    }
}

/// An item, and a namespace that it can be imported from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Importable<'db> {
    pub namespace: Namespace<'db>,
    pub item: Item<'db>,
}

/// All that a package can import, by name. It reads every namespace, so only suggestions and
/// completion ask for it.
#[salsa::tracked]
pub fn import_map(db: &dyn Db, package: Package) -> FxHashMap<Name, Vec<Importable<'_>>> {
    qsa_db::log(db, "import_map", package);
    let mut map: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for &namespace in visible_namespaces(db, package) {
        for (name, def) in members(db, namespace).iter() {
            if let Def::Item(item) = def {
                map.entry(name).or_default().push(Importable { namespace, item });
            }
        }
    }
    map
}
