//! Which files declare each namespace, and what a package calls those of its dependencies.

use std::collections::hash_map::Entry;

use qsa_db::{Db, Dependency, File, Name, Package};
use qsa_hir::{Item, Scope, ScopeKind, item_tree};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::import::{ImportId, Namespace};
use crate::namespace::Presence;

/// The `X` for which the QDK takes `Microsoft.Quantum.X`. The documents allow it for every `Std.X`.
const OLD_NAMES: [&str; 13] = [
    "Arrays",
    "Canon",
    "Convert",
    "Diagnostics",
    "Intrinsic",
    "Logical",
    "Math",
    "Measurement",
    "Random",
    "ResourceEstimation",
    "Unstable.Arithmetic",
    "Unstable.StatePreparation",
    "Unstable.TableLookup",
];

/// The files of each namespace that a package declares. A mere prefix has none.
#[salsa::tracked]
pub fn namespace_index(db: &dyn Db, package: Package) -> FxHashMap<Name, Vec<File>> {
    qsa_db::log(db, "namespace_index", package);
    let mut index: FxHashMap<Name, Vec<File>> = FxHashMap::default();
    let mut add = |name: Name, file: File| {
        index.entry(name).or_default().push(file);
        let mut text = name.text(db);
        while let Some((prefix, _)) = text.rsplit_once('.')
            && let Entry::Vacant(slot) = index.entry(Name::new(db, prefix))
        {
            slot.insert(Vec::new());
            text = prefix;
        }
    };
    let is_library = package.is_library(db);
    for file in package.files_and_cells(db) {
        if is_library {
            add(file.namespace(db), file);
        } else {
            file_namespaces(db, file).keys().for_each(|&name| add(name, file));
        }
    }
    index
}

/// Every declared namespace that a package can name, in order of name.
#[salsa::tracked(returns(deref))]
pub fn visible_namespaces(db: &dyn Db, package: Package) -> Vec<Namespace<'_>> {
    qsa_db::log(db, "visible_namespaces", package);
    let declared = |package| {
        namespace_index(db, package)
            .iter()
            .filter(|(_, files)| !files.is_empty())
            .map(|(&name, _)| name)
    };
    let mut names: Vec<_> = declared(package).collect();
    for &dependency in package.dependencies(db) {
        names.extend(declared(dependency.package).map(|name| name_outside(db, name, dependency)));
    }
    names.sort_by_cached_key(|name| name.text(db));
    names.dedup();
    names.into_iter().map(|name| Namespace::new(db, package, name)).collect()
}

/// What one file adds to one namespace.
#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct FilePart<'db> {
    /// Each with whether it is `internal`.
    pub(crate) items: Vec<(Item<'db>, bool)>,
    pub(crate) dropped: Vec<Name>,
    pub(crate) exports: Vec<(Name, ImportId<'db>)>,
}

#[salsa::tracked]
pub(crate) fn file_namespaces(db: &dyn Db, file: File) -> FxHashMap<Name, FilePart<'_>> {
    qsa_db::log(db, "file_namespaces", file);
    let tree = item_tree(db, file);
    let is_namespace = |scope: &Scope<'_>| scope.kind(db) == ScopeKind::Namespace;
    let mut parts: FxHashMap<Name, FilePart<'_>> = FxHashMap::default();
    for &scope in tree.scopes.iter().filter(|scope| is_namespace(scope)) {
        let exports = ImportId::exports(db, scope)
            .filter_map(|export| Some((export.data(db).bound_name()?, export)));
        parts.entry(scope.namespace(db)).or_default().exports.extend(exports);
    }
    for entry in tree.entries.iter().filter(|entry| entry.item.is_in_namespace(db)) {
        let part = parts.entry(entry.item.scope(db).namespace(db)).or_default();
        part.items.push((entry.item, entry.is_internal));
    }
    for &(scope, name) in tree.dropped.iter().filter(|(scope, _)| is_namespace(scope)) {
        parts.entry(scope.namespace(db)).or_default().dropped.push(name);
    }
    parts
}

/// A namespace of a dependency, as that package names it.
#[derive(Clone, Copy)]
pub struct NameInDependency {
    pub name: Name,
    /// The most that it counts for under the name that led to it.
    pub(crate) presence: Presence,
}

/// The namespaces of a dependency that `name` stands for.
pub fn names_in_dependency(
    db: &dyn Db,
    name: Name,
    dependency: Dependency,
) -> Vec<NameInDependency> {
    let text = name.text(db);
    let declared =
        |text: &str| NameInDependency { name: Name::new(db, text), presence: Presence::Declared };
    if let Some(alias) = dependency.alias {
        // The alias itself stands for the dependency's `Main`.
        return match text.strip_prefix(alias.text(db)) {
            Some("") => vec![declared("Main")],
            Some(".Main") | None => Vec::new(),
            Some(rest) => rest.strip_prefix('.').map(declared).into_iter().collect(),
        };
    }
    let mut names = vec![NameInDependency { name, presence: Presence::Declared }];
    if dependency.package.is_library(db)
        && dependency.package.dialect(db).follows(Rule::StdHasOldNames)
        && let Some(rest) = text.strip_prefix("Microsoft.Quantum.")
    {
        names.push(if rest == "Unstable" {
            declared("Std")
        } else if OLD_NAMES.contains(&rest) {
            declared(&format!("Std.{}", rest.trim_start_matches("Unstable.")))
        } else {
            NameInDependency { presence: Presence::NotPortable, ..declared(&format!("Std.{rest}")) }
        });
    }
    names
}

/// What the package that has this dependency calls one of its namespaces.
pub(crate) fn name_outside(db: &dyn Db, name: Name, dependency: Dependency) -> Name {
    match dependency.alias {
        Some(alias) if name.text(db) == "Main" => alias,
        Some(alias) => alias.join(db, name.text(db)),
        None => name,
    }
}
