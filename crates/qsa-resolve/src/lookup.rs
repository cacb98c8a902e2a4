//! The rules for finding a name from a scope, shared by imports, signatures and bodies.
//!
//! Locals are found while lowering and never come here. A name without a qualifier is looked for in
//! each scope from the innermost out, and within a scope in this order:
//!
//! 1. its local declarations and single imports;
//! 2. its own namespace, in any file;
//! 3. the namespaces that it opens;
//! 4. the prelude, which ranks with the opens where the edition says so.
//!
//! A cell's scope also has the declarations and imports of the cells before it.
//!
//! The qualifier of any other name is read as a namespace, in this order:
//!
//! 1. as an alias, from the innermost scope out;
//! 2. as a full name;
//! 3. as a full name that passes through exported namespaces;
//! 4. in each scope from the innermost out, as the continuation of an alias, of the scope's own
//!    namespace or of an opened one. Unless its first step is an exported namespace, that is a
//!    relative reading, which resolves and is reported.
//!
//! The first step that has the name ends the search. Two different items within one step are an
//! ambiguity, unless some release of the edition lacks one of them.

use std::sync::Arc;

use qsa_db::{Db, File, Name, Package, cells};
use qsa_hir::decl::Attribute;
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, ItemKind};
use qsa_syntax::Dialect;
use qsa_syntax::rules::Rule;
use smallvec::SmallVec;

use crate::import::{ImportId, Namespace, PathError};
use crate::namespace::{Def, Members, Presence};
use crate::scope::ScopeTable;

/// The namespace map as a lookup sees it: finished, or with exports resolved on demand.
pub(crate) trait NamespaceView<'db> {
    fn members(&self, db: &'db dyn Db, namespace: Namespace<'db>) -> &'db Arc<Members<'db>>;
    /// What an export stands for that `members` has as unknown. `None` counts as no export.
    fn follow(&self, export: ImportId<'db>) -> Option<Def<'db>>;
}

/// The result of a lookup. With neither field, the failure is reported at some import.
#[derive(Clone, Copy)]
pub struct Resolved<'db, T> {
    pub found: Option<T>,
    pub error: Option<PathError<'db>>,
}

impl<'db, T> Resolved<'db, T> {
    const REPORTED_ELSEWHERE: Self = Resolved { found: None, error: None };

    fn found(value: T) -> Self {
        Resolved { found: Some(value), error: None }
    }

    fn failed(error: PathError<'db>) -> Self {
        Resolved { found: None, error: Some(error) }
    }
}

pub struct Lookup<'a, 'db> {
    db: &'db dyn Db,
    package: Package,
    dialect: Dialect,
    /// The cell that the names stand in, if they do.
    cell: Option<File>,
    /// Innermost first.
    tables: SmallVec<[&'a ScopeTable<'db>; 2]>,
    view: &'a dyn NamespaceView<'db>,
}

/// One search for an item. Each of its steps gives `None` to let the next one try.
struct Search<'db> {
    name: Name,
    wanted: Wanted,
    /// The best explanation so far, should nothing be found.
    failure: PathError<'db>,
}

/// How a qualifier was taken.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Direct,
    /// As the rest of another namespace's name.
    Relative,
}

/// Where a path leads from a namespace.
#[derive(Clone, Copy)]
struct Descent<'db> {
    namespace: Namespace<'db>,
    reading: Reading,
}

impl<'a, 'db> Lookup<'a, 'db> {
    pub(crate) fn with(
        db: &'db dyn Db,
        file: File,
        tables: SmallVec<[&'a ScopeTable<'db>; 2]>,
        view: &'a dyn NamespaceView<'db>,
    ) -> Self {
        let package = file.package(db);
        let cell = file.is_cell(db).then_some(file);
        Lookup { db, package, dialect: package.dialect(db), cell, tables, view }
    }

    pub fn tables(&self) -> &[&'a ScopeTable<'db>] {
        &self.tables
    }

    pub fn item(
        &self,
        qualifier: Option<Name>,
        name: Name,
        wanted: Wanted,
    ) -> Resolved<'db, Item<'db>> {
        let mut search = Search { name, wanted, failure: PathError::NotFound };
        let result = match qualifier {
            Some(qualifier) => self.qualified(qualifier, &mut search),
            None => self.unqualified(&mut search),
        };
        result.unwrap_or(Resolved::failed(search.failure))
    }

    /// The item that a dotted name means, if any.
    pub fn item_by_text(&self, text: &str, wanted: Wanted) -> Option<Item<'db>> {
        let (qualifier, name) = match text.rsplit_once('.') {
            Some((qualifier, name)) => (Some(Name::new(self.db, qualifier)), name),
            None => (None, text),
        };
        self.item(qualifier, Name::new(self.db, name), wanted).found
    }

    pub fn namespace(&self, name: Name) -> Resolved<'db, Namespace<'db>> {
        let least = if self.dialect.follows(Rule::ParentNamespacesExist) {
            Presence::Prefix
        } else {
            Presence::Declared
        };
        let result = self.each_reading(name, |namespaces, reading| {
            let members = namespaces.iter().find(|members| members.presence >= least)?;
            Some(Resolved { found: Some(members.namespace), error: objection(members, reading) })
        });
        match result {
            Some(result) => result,
            None if self.starts_with_failed_import(name) => Resolved::REPORTED_ELSEWHERE,
            None => Resolved::failed(PathError::NotFound),
        }
    }

    /// Whether a name that was not found may have been meant to come from a failed `open`.
    pub(crate) fn has_failed_open(&self) -> bool {
        self.tables.iter().any(|table| table.has_failed_open)
    }

    fn unqualified(&self, search: &mut Search<'db>) -> Option<Resolved<'db, Item<'db>>> {
        for table in &self.tables {
            // Only the opens inside a callable can shadow its locals.
            if search.wanted == Wanted::Shadowing && !table.is_block {
                break;
            }
            let result = self.in_scope(table, search);
            if result.is_some() {
                return result;
            }
        }
        None
    }

    fn in_scope(
        &self,
        table: &ScopeTable<'db>,
        search: &mut Search<'db>,
    ) -> Option<Resolved<'db, Item<'db>>> {
        let named = table.named.get(&search.name).and_then(|&def| self.accept(def, search));
        if let Some(result) = named.or_else(|| self.among(&table.own, search)) {
            return Some(result);
        }
        if self.dialect.follows(Rule::PreludeYields) {
            self.among(&table.opens, search).or_else(|| self.among(&table.prelude, search))
        } else {
            self.among(table.opens.iter().chain(&table.prelude), search)
        }
    }

    fn qualified(
        &self,
        qualifier: Name,
        search: &mut Search<'db>,
    ) -> Option<Resolved<'db, Item<'db>>> {
        let result = self.each_reading(qualifier, |namespaces, reading| {
            if search.failure == PathError::NotFound
                && let Some(existing) = namespaces.iter().find(|it| it.presence > Presence::Prefix)
            {
                search.failure = PathError::NotIn(existing.namespace);
            }
            let Resolved { found, error } = self.among(namespaces.iter().copied(), search)?;
            let owner =
                namespaces.iter().find(|members| members.get(self.db, search.name).is_some())?;
            Some(Resolved { found, error: error.or(objection(owner, reading)) })
        });
        match result {
            None if self.starts_with_failed_import(qualifier) => Some(Resolved::REPORTED_ELSEWHERE),
            result => result,
        }
    }

    fn starts_with_failed_import(&self, name: Name) -> bool {
        let first = name.first_segment(self.db);
        let has_failed =
            |table: &ScopeTable<'db>, name| table.named.get(&name) == Some(&Def::Unknown);
        self.tables.iter().any(|table| has_failed(table, name) || has_failed(table, first))
    }

    /// Offers each group of namespaces that `name` can mean, best first, until one is taken.
    fn each_reading<T>(
        &self,
        name: Name,
        mut take: impl FnMut(&[&'db Arc<Members<'db>>], Reading) -> Option<T>,
    ) -> Option<T> {
        let db = self.db;
        let members = |namespace| self.view.members(db, namespace);
        for aliased in self.tables.iter().filter_map(|table| table.aliases.get(&name)) {
            let group: SmallVec<[_; 2]> = aliased.iter().copied().map(members).collect();
            if let Some(found) = take(&group, Reading::Direct) {
                return Some(found);
            }
        }
        let absolute = Namespace::new(db, self.package, name);
        if let Some(found) = take(&[members(absolute)], Reading::Direct) {
            return Some(found);
        }

        // What is left is rare: a path through exported namespaces, or one that continues another.
        let text = name.text(db);
        let first = name.first_segment(db);
        let rest = text.split_once('.').map_or("", |(_, rest)| rest);
        if let Some(exported) = self.descend(Namespace::new(db, self.package, first), rest)
            && let Some(found) = take(&[members(exported.namespace)], Reading::Direct)
        {
            return Some(found);
        }
        self.tables.iter().find_map(|table| {
            let aliases = table.aliases.get(&first).into_iter().flatten();
            let visible = table.own.iter().chain(&table.opens);
            let mut descents: Vec<_> =
                aliases.filter_map(|&alias| self.descend(alias, rest)).collect();
            descents.extend(visible.filter_map(|outer| self.descend(outer.namespace, text)));
            [Reading::Direct, Reading::Relative].into_iter().find_map(|reading| {
                let alike = descents.iter().filter(|descent| descent.reading == reading);
                let group: Vec<_> = alike.map(|descent| members(descent.namespace)).collect();
                take(&group, reading)
            })
        })
    }

    /// Follows the segments of `path` down from a namespace. The reading is direct if the first
    /// step is an exported namespace, which is a member rather than a continuation of the name.
    fn descend(&self, namespace: Namespace<'db>, path: &str) -> Option<Descent<'db>> {
        let db = self.db;
        let mut descent = Descent { namespace, reading: Reading::Relative };
        for (index, segment) in path.split_terminator('.').enumerate() {
            let members = self.view.members(db, descent.namespace);
            if members.presence == Presence::Absent {
                return None;
            }
            if let Some(Def::Namespace(exported)) = self.member(members, Name::new(db, segment)) {
                descent.namespace = exported;
                if index == 0 {
                    descent.reading = Reading::Direct;
                }
            } else if !members.may_have_children {
                return None;
            } else {
                let longer = descent.namespace.name(db).join(db, segment);
                descent.namespace = Namespace::new(db, self.package, longer);
            }
        }
        Some(descent)
    }

    fn member(&self, members: &Members<'db>, name: Name) -> Option<Def<'db>> {
        let member = members.member(self.db, name)?;
        match (member.def, member.export) {
            (Def::Unknown, Some(export)) => self.view.follow(export),
            (def, _) => Some(def),
        }
    }

    /// Searches namespaces that rank equally, so that two different answers are an ambiguity.
    fn among<'m>(
        &self,
        group: impl IntoIterator<Item = &'m Arc<Members<'db>>>,
        search: &mut Search<'db>,
    ) -> Option<Resolved<'db, Item<'db>>>
    where
        'db: 'm,
    {
        let mut first: Option<(Item<'db>, Namespace<'db>)> = None;
        let mut has_failed_import = false;
        for members in group {
            let Some(def) = self.member(members, search.name) else { continue };
            let Some(candidate) = self.accept(def, search) else { continue };
            match (first, candidate.found) {
                (_, None) => has_failed_import = true,
                (None, Some(item)) => first = Some((item, members.namespace)),
                (Some((earlier, owner)), Some(item)) if item != earlier => {
                    if may_be_absent(self.db, item) {
                        continue;
                    }
                    if !may_be_absent(self.db, earlier) {
                        let error = PathError::Ambiguous(owner, members.namespace);
                        return Some(Resolved::failed(error));
                    }
                    first = Some((item, members.namespace));
                }
                (Some(_), Some(_)) => {}
            }
        }
        match first {
            Some((item, _)) => Some(Resolved::found(item)),
            None => has_failed_import.then_some(Resolved::REPORTED_ELSEWHERE),
        }
    }

    /// Whether a definition of the name ends the search. One that does not may still explain it.
    fn accept(&self, def: Def<'db>, search: &mut Search<'db>) -> Option<Resolved<'db, Item<'db>>> {
        match def {
            Def::Item(item) if self.is_declared_later(item) => {}
            Def::Item(item) if fits(self.db, item, search.wanted) => {
                return Some(Resolved::found(item));
            }
            Def::Unknown => return Some(Resolved::REPORTED_ELSEWHERE),
            Def::Inaccessible(item) => search.failure = PathError::Inaccessible(item),
            Def::Dropped => search.failure = PathError::Dropped,
            Def::Item(_) | Def::Namespace(_) => {}
        }
        None
    }

    /// A namespace holds what all cells put there, but a cell sees only what is there when it runs.
    fn is_declared_later(&self, item: Item<'db>) -> bool {
        let db = self.db;
        self.cell.is_some_and(|cell| {
            let home = item.file(db);
            item.is_in_namespace(db) && home.is_cell(db) && cells::is_after(db, home, cell)
        })
    }
}

/// Whether this is a library item that the release in use may lack. It then clashes with nothing.
pub(crate) fn may_be_absent<'db>(db: &'db dyn Db, item: Item<'db>) -> bool {
    item.decl(db).attribute(Attribute::NotInEveryRelease).is_some()
}

/// Whether an item can stand where this is wanted.
pub fn fits<'db>(db: &'db dyn Db, item: Item<'db>, wanted: Wanted) -> bool {
    wanted != Wanted::Type || item.kind(db) == ItemKind::Type
}

/// What is amiss with a qualifier that does lead to these members.
fn objection<'db>(members: &Members<'db>, reading: Reading) -> Option<PathError<'db>> {
    match reading {
        Reading::Relative => Some(PathError::Relative(members.namespace)),
        Reading::Direct if members.presence == Presence::NotPortable => {
            Some(PathError::NotPortable)
        }
        Reading::Direct => None,
    }
}
