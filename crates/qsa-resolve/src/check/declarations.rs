//! Clashes between a declaration and the rest of its package.

use qsa_db::{Db, Name, Package};
use qsa_hir::decl::{Attribute, Param};
use qsa_hir::refs::Prim;
use qsa_hir::{Entry, Item, ItemKind, ScopeKind, item_tree};
use qsa_stdlib::{Part, is_intrinsic_name};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashMap;

use crate::{Def, Namespace, members, namespace_index, scope_table};

#[derive(Clone, Copy, Debug)]
pub enum DeclarationError<'db> {
    DeclaredTwice {
        first: Item<'db>,
    },
    /// It has the full name of a library item.
    HidesLibraryItem,
    NamedLikeNamespace,
    NamedLikeLibraryIntrinsic,
    IntrinsicTwice {
        first: Item<'db>,
    },
    SecondEntryPoint {
        first: Item<'db>,
    },
    EntryPointWithParameters,
    IntrinsicEntryPoint,
}

pub fn declaration_error<'db>(db: &'db dyn Db, entry: Entry<'db>) -> Option<DeclarationError<'db>> {
    let item = entry.item;
    let dialect = item.file(db).dialect(db);
    let clash = match item.scope(db).kind(db) {
        ScopeKind::Namespace => name_clash(db, item),
        ScopeKind::Cell if !dialect.follows(Rule::LaterItemInCellWins) => clash_in_cell(db, item),
        ScopeKind::Cell | ScopeKind::Block => None,
    };
    if clash.is_some() {
        return clash;
    }
    if entry.is_intrinsic
        && !item.file(db).is_cell(db)
        && dialect.follows(Rule::UniqueIntrinsicNames)
        && let Some(clash) = intrinsic_clash(db, item)
    {
        return Some(clash);
    }
    let may_be_entry_point = entry.is_entry_point || is_main(db, item);
    if may_be_entry_point && dialect.follows(Rule::OnePlainEntryPoint) {
        return entry_point_error(db, item);
    }
    None
}

/// The callable that is marked as the entry point, or else the one named `Main`.
pub fn entry_point(db: &dyn Db, package: Package) -> Option<Item<'_>> {
    unique_items(db, package).entry_point
}

pub fn lacks_entry_point(db: &dyn Db, package: Package) -> bool {
    package.needs_entry_point(db) && unique_items(db, package).entry_point.is_none()
}

fn name_clash<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let name = item.name(db);
    let scope = item.scope(db);
    let package = item.package(db);
    let member = scope_table(db, scope).own.as_ref()?.map.get(&name)?;
    if let Def::Item(first) = member.def
        && first != item
    {
        return Some(DeclarationError::DeclaredTwice { first });
    }
    let is_built_in = item.kind(db) == ItemKind::Type
        && scope.namespace(db).text(db) == "Std.Core"
        && Prim::from_name(name.text(db)).is_some();
    if member.hides_library || is_built_in {
        return Some(DeclarationError::HidesLibraryItem);
    }
    let is_namespace = package.dialect(db).follows(Rule::ItemsClashWithNamespaces)
        && child_namespaces(db, Namespace::new(db, package, scope.namespace(db))).contains(&name);
    is_namespace.then_some(DeclarationError::NamedLikeNamespace)
}

fn clash_in_cell<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let name = item.name(db);
    let entries = &item_tree(db, item.file(db)).entries;
    let start = entries.partition_point(|entry| entry.item.name(db).text(db) < name.text(db));
    let mut namesakes = entries[start..].iter().map(|entry| entry.item);
    let first = namesakes.find(|other| other.scope(db) == item.scope(db))?;
    (first != item).then_some(DeclarationError::DeclaredTwice { first })
}

/// The target knows an intrinsic by its name alone, so the dependencies count too.
fn intrinsic_clash<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let name = item.name(db);
    let own = item.package(db);
    for package in own.dependencies(db).iter().map(|it| it.package).chain([own]) {
        if package.is_library(db) {
            if package.name(db) == Part::Standard.name() && is_intrinsic_name(name.text(db)) {
                return Some(DeclarationError::NamedLikeLibraryIntrinsic);
            }
        } else if let Some(&first) = unique_items(db, package).intrinsics.get(&name)
            && first != item
        {
            return Some(DeclarationError::IntrinsicTwice { first });
        }
    }
    None
}

/// The members whose full name is also that of a namespace in the package.
#[salsa::tracked(returns(deref))]
fn child_namespaces<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Vec<Name> {
    qsa_db::log(db, "child_namespaces", namespace);
    let children = namespace_children(db, namespace.package(db)).get(&namespace.name(db));
    let children = children.into_iter().flatten().copied();
    children.filter(|&child| members(db, namespace).get(child).is_some()).collect()
}

/// The last segments of the namespaces directly below each one.
#[salsa::tracked]
fn namespace_children(db: &dyn Db, package: Package) -> FxHashMap<Name, Vec<Name>> {
    qsa_db::log(db, "namespace_children", package);
    let counts_prefixes = package.dialect(db).follows(Rule::ParentNamespacesExist);
    let names = namespace_index(db, package)
        .iter()
        .filter(|(_, files)| counts_prefixes || !files.is_empty());
    let mut children: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for (parent, last) in names.filter_map(|(name, _)| name.text(db).rsplit_once('.')) {
        children.entry(Name::new(db, parent)).or_default().push(Name::new(db, last));
    }
    children
}

/// The first of the items of which a package may have only one.
#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
struct UniqueItems<'db> {
    /// One that is marked, or else one named `Main`.
    entry_point: Option<Item<'db>>,
    intrinsics: FxHashMap<Name, Item<'db>>,
}

#[salsa::tracked]
fn unique_items(db: &dyn Db, package: Package) -> UniqueItems<'_> {
    qsa_db::log(db, "unique_items", package);
    let mut unique = UniqueItems::default();
    let mut first_main = None;
    let main = Name::new(db, "Main");
    for entry in package.files(db).iter().flat_map(|&file| &item_tree(db, file).entries) {
        let name = entry.item.name(db);
        if entry.is_entry_point {
            unique.entry_point.get_or_insert(entry.item);
        } else if name == main && is_main(db, entry.item) {
            first_main.get_or_insert(entry.item);
        }
        if entry.is_intrinsic {
            unique.intrinsics.entry(name).or_insert(entry.item);
        }
    }
    unique.entry_point = unique.entry_point.or(first_main);
    unique
}

/// Whether it is the entry point unless another is marked.
fn is_main<'db>(db: &'db dyn Db, item: Item<'db>) -> bool {
    item.kind(db) == ItemKind::Callable
        && item.name(db).text(db) == "Main"
        && item.file(db).dialect(db).follows(Rule::MainIsEntryPoint)
}

fn entry_point_error<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let decl = item.decl(db);
    let callable = decl.callable()?;
    // Each cell may have an entry point of its own.
    let is_in_cell = item.file(db).is_cell(db);
    let first = if is_in_cell { item } else { entry_point(db, item.package(db))? };
    let is_marked = |item: Item<'db>| item.decl(db).attribute(Attribute::EntryPoint).is_some();
    let is_ordinary_main = !is_marked(item) && is_marked(first);
    if decl.is_damaged || is_ordinary_main {
        None
    } else if first != item {
        Some(DeclarationError::SecondEntryPoint { first })
    } else if !matches!(&callable.input, Param::Tuple(items) if items.is_empty()) {
        Some(DeclarationError::EntryPointWithParameters)
    } else {
        callable.has_intrinsic_body().then_some(DeclarationError::IntrinsicEntryPoint)
    }
}
