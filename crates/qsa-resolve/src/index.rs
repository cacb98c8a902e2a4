//! Which files declare each namespace, and what a package calls those of its dependencies.

use qsa_db::catalog::{Fact, Topic};
use qsa_db::{Db, Dependency, File, Name, Package};
use qsa_hir::{Item, Scope, ScopeKind, item_tree};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::facts::{catalog, files_stating, in_order};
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

/// A namespace that has more files is searched one name at a time.
const MOST_MERGED_FILES: usize = 16;

/// What a package itself has of a namespace.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    /// Those that declare it. `None` if they are too many for each keystroke to confirm them all.
    pub(crate) files: Option<Vec<File>>,
    /// Longer names start with it.
    pub(crate) has_children: bool,
}

impl Extent {
    pub(crate) fn presence(&self) -> Presence {
        match self.files.as_deref() {
            Some([]) if self.has_children => Presence::Prefix,
            Some([]) => Presence::Absent,
            _ => Presence::Declared,
        }
    }
}

#[salsa::tracked]
pub(crate) fn extent<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Extent {
    qsa_db::log(db, "extent", namespace);
    let name = namespace.name(db);
    let catalog = catalog(db, namespace.package(db), Topic::Outline);
    let postings = catalog.postings(Fact::Namespace(name));
    let files = || in_order(db, postings.iter().map(|posting| posting.file).collect());
    Extent {
        files: (postings.len() <= MOST_MERGED_FILES).then(files),
        has_children: !catalog.postings(Fact::Below(name)).is_empty(),
    }
}

/// The files of its own in which a package declares a namespace, in order.
pub fn namespace_files<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Vec<File> {
    files_stating(db, namespace.package(db), Fact::Namespace(namespace.name(db)))
}

/// Every declared namespace that a package can name, in order of name.
#[salsa::tracked(returns(deref))]
pub fn visible_namespaces(db: &dyn Db, package: Package) -> Vec<Namespace<'_>> {
    qsa_db::log(db, "visible_namespaces", package);
    let declared = |package| {
        catalog(db, package, Topic::Outline).facts().filter_map(|fact| match fact {
            Fact::Namespace(name) => Some(name),
            _ => None,
        })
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
    /// In order of name, each with whether it is `internal`.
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
