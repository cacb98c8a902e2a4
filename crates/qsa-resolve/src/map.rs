//! The namespace map: which identities each namespace has, merged over files and packages.
//!
//! Readers go through [`members`], one query per namespace, so a new item disturbs only those who
//! can see it. It is built in two steps. [`declared_members`] has this package's items, the names
//! of its exports, and all that its dependencies offer. Exports are then resolved against that, so
//! a cycle among them is not a cycle among queries. Dependencies cannot form one.
//!
//! A merged table depends on each file of its namespace. Where those are many, the same merge is
//! done for one name at a time, from the files that the catalog has for that name.

use std::sync::Arc;

use qsa_db::catalog::{Fact, Topic};
use qsa_db::{Db, Dependency, File, Name};
use qsa_hir::Item;
use qsa_syntax::rules::Rule;

use crate::exports::export_target;
use crate::facts::{catalog, in_order};
use crate::import::Namespace;
use crate::index::{extent, file_namespaces, name_outside, names_in_dependency, namespace_files};
use crate::namespace::{Contents, Def, Member, MemberTable, Members, Presence, Stage};

impl<'db> Members<'db> {
    pub fn get(&self, db: &'db dyn Db, name: Name) -> Option<Def<'db>> {
        self.member(db, name).map(|member| member.def)
    }

    /// In no particular order. The caller depends on every file of the namespace.
    pub fn iter(&self, db: &'db dyn Db) -> impl Iterator<Item = (Name, Def<'db>)> {
        self.table(db).0.iter().map(|(&name, member)| (name, member.def))
    }

    pub(crate) fn member(&self, db: &'db dyn Db, name: Name) -> Option<Member<'db>> {
        match self.contents {
            Contents::Merged(ref table) => table.0.get(&name).copied(),
            Contents::ByName(stage) => one_member(db, self.namespace, name, stage),
        }
    }

    fn table(&self, db: &'db dyn Db) -> &MemberTable<'db> {
        match self.contents {
            Contents::Merged(ref table) => table,
            Contents::ByName(stage) => all_members(db, self.namespace, stage),
        }
    }
}

impl Stage {
    pub(crate) fn members<'db>(
        self,
        db: &'db dyn Db,
        namespace: Namespace<'db>,
    ) -> &'db Arc<Members<'db>> {
        match self {
            Stage::Declared => declared_members(db, namespace),
            Stage::Finished => members(db, namespace),
        }
    }
}

/// What is in a namespace, with exports followed to their targets.
#[salsa::tracked]
pub fn members<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Arc<Members<'db>> {
    qsa_db::log(db, "members", namespace);
    let declared = declared_members(db, namespace);
    let contents = match &declared.contents {
        Contents::Merged(table) if table.0.values().all(|it| it.export.is_none()) => {
            return declared.clone();
        }
        Contents::Merged(table) => Contents::Merged(advance(db, table.clone(), Stage::Finished)),
        Contents::ByName(_) => Contents::ByName(Stage::Finished),
    };
    Arc::new(Members { contents, ..**declared })
}

/// What is in a namespace, with this package's exports still unknown.
#[salsa::tracked]
fn declared_members<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Arc<Members<'db>> {
    qsa_db::log(db, "declared_members", namespace);
    let own = extent(db, namespace);
    let foreign = foreign_parts(db, namespace);
    let mut presence = foreign.iter().map(|part| part.presence).fold(own.presence(), Presence::max);
    let name = namespace.name(db);
    let aliases = || namespace.package(db).dependencies(db).iter().filter_map(|it| it.alias);
    // An alias exists even if the dependency has no `Main`.
    if aliases().any(|alias| alias == name) {
        presence = Presence::Declared;
    }
    let may_have_children = own.has_children
        || !foreign.is_empty()
        || aliases().any(|alias| alias.text(db).starts_with(name.text(db)));
    let is_merged = |part: &ForeignPart<'db>| matches!(part.members.contents, Contents::Merged(_));
    let contents = match &own.files {
        Some(files) if foreign.iter().all(is_merged) => {
            Contents::Merged(merge(db, namespace, files, &foreign, None))
        }
        _ => Contents::ByName(Stage::Declared),
    };
    Arc::new(Members { namespace, presence, may_have_children, contents })
}

#[salsa::tracked(returns(copy))]
fn one_member<'db>(
    db: &'db dyn Db,
    namespace: Namespace<'db>,
    name: Name,
    stage: Stage,
) -> Option<Member<'db>> {
    qsa_db::log(db, "one_member", namespace);
    let postings = catalog(db, namespace.package(db), Topic::Members).postings(Fact::Member(name));
    let here = postings.iter().filter(|posting| posting.namespace == namespace.name(db));
    let files = in_order(db, here.map(|posting| posting.file).collect());
    let table = merge(db, namespace, &files, &foreign_parts(db, namespace), Some(name));
    advance(db, table, stage).0.remove(&name)
}

#[salsa::tracked]
fn all_members<'db>(db: &'db dyn Db, namespace: Namespace<'db>, stage: Stage) -> MemberTable<'db> {
    qsa_db::log(db, "all_members", namespace);
    let table =
        merge(db, namespace, &namespace_files(db, namespace), &foreign_parts(db, namespace), None);
    advance(db, table, stage)
}

/// Brings a table of declared members to a stage.
fn advance<'db>(db: &'db dyn Db, mut table: MemberTable<'db>, stage: Stage) -> MemberTable<'db> {
    if stage == Stage::Finished {
        for member in table.0.values_mut() {
            if let Some(export) = member.export {
                member.def = Def::exported(export_target(db, export));
            }
        }
    }
    table
}

/// A namespace of a dependency that adds to one of the package's.
struct ForeignPart<'db> {
    dependency: Dependency,
    presence: Presence,
    members: &'db Members<'db>,
}

fn foreign_parts<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Vec<ForeignPart<'db>> {
    let mut parts = Vec::new();
    for &dependency in namespace.package(db).dependencies(db) {
        for source in names_in_dependency(db, namespace.name(db), dependency) {
            let package = dependency.package;
            // A library never changes, so it needs no query to stand between.
            if package.is_library(db)
                && !catalog(db, package, Topic::Outline).has_namespace(source.name)
            {
                continue;
            }
            let foreign = Namespace::new(db, package, source.name);
            let presence = source.presence.min(extent(db, foreign).presence());
            if presence != Presence::Absent {
                parts.push(ForeignPart { dependency, presence, members: members(db, foreign) });
            }
        }
    }
    parts
}

/// The declared members of a namespace, or `only` the one with that name.
fn merge<'db>(
    db: &'db dyn Db,
    namespace: Namespace<'db>,
    files: &[File],
    foreign: &[ForeignPart<'db>],
    only: Option<Name>,
) -> MemberTable<'db> {
    let mut merge = Merge { db, namespace, only, table: MemberTable::default() };
    merge.add_own(files);
    for part in foreign {
        match only {
            Some(name) => {
                if let Some(member) = part.members.member(db, name) {
                    merge.add_foreign(part.dependency, name, member);
                }
            }
            None => {
                for (&name, &member) in part.members.table(db).0.iter() {
                    merge.add_foreign(part.dependency, name, member);
                }
            }
        }
    }
    merge.table
}

struct Merge<'db> {
    db: &'db dyn Db,
    namespace: Namespace<'db>,
    only: Option<Name>,
    table: MemberTable<'db>,
}

impl<'db> Merge<'db> {
    fn add_own(&mut self, files: &[File]) {
        let Merge { db, namespace, only, .. } = *self;
        let package = namespace.package(db);
        let all_are_public =
            package.is_library(db) || !package.dialect(db).follows(Rule::ExportsArePublic);
        let own = |def, is_public| Member {
            def,
            is_public,
            is_own: true,
            hides_library: false,
            export: None,
        };
        let is_wanted = |name: Name| only.is_none_or(|only| only == name);
        let parts: Vec<_> = files
            .iter()
            .filter_map(|&file| file_namespaces(db, file).get(&namespace.name(db)))
            .collect();
        for part in &parts {
            for &(item, is_internal) in self.wanted(&part.items) {
                self.table.add(item.name(db), own(Def::Item(item), all_are_public && !is_internal));
            }
            for &dropped in part.dropped.iter().filter(|&&name| is_wanted(name)) {
                self.table.add(dropped, own(Def::Dropped, true));
            }
        }
        let exports = parts.iter().flat_map(|part| &part.exports);
        for &(name, export) in exports.filter(|&&(name, _)| is_wanted(name)) {
            // `export F;` beside an `F` that `@Config` removed names that one.
            let is_dropped = self.table.0.get(&name).is_some_and(|it| it.def == Def::Dropped);
            if is_dropped && export.data(db).path == name {
                continue;
            }
            let kept =
                self.table.add(name, Member { export: Some(export), ..own(Def::Unknown, true) });
            kept.is_public = true;
        }
    }

    /// The items are in order of name.
    fn wanted<'a>(&self, items: &'a [(Item<'db>, bool)]) -> &'a [(Item<'db>, bool)] {
        let db = self.db;
        let Some(only) = self.only else { return items };
        let start = items.partition_point(|(item, _)| item.name(db).text(db) < only.text(db));
        let count = items[start..].partition_point(|(item, _)| item.name(db) == only);
        &items[start..start + count]
    }

    /// Adds a member of a dependency's namespace, if that package itself declares or exports it.
    fn add_foreign(&mut self, dependency: Dependency, name: Name, member: Member<'db>) {
        if !member.is_own {
            return;
        }
        let db = self.db;
        let viewer = self.namespace.package(db);
        // The QDK runs cells inside their project, where classic Q# runs them against its assembly.
        let sees_all = || {
            dependency.alias.is_none()
                && !dependency.package.is_library(db)
                && viewer.dialect(db).follows(Rule::ExportsArePublic)
                && !viewer.cells(db).is_empty()
        };
        let def = match member.def {
            Def::Item(item) if !member.is_public && !sees_all() => Def::Inaccessible(item),
            Def::Namespace(inner) => {
                let name = name_outside(db, inner.name(db), dependency);
                Def::Namespace(Namespace::new(db, viewer, name))
            }
            def => def,
        };
        let member =
            Member { def, is_public: false, is_own: false, hides_library: false, export: None };
        let kept = self.table.add(name, member);
        kept.hides_library |=
            kept.is_own && dependency.package.is_library(db) && matches!(def, Def::Item(_));
    }
}
