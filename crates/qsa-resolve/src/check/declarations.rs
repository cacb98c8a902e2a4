//! Clashes between a declaration and the rest of its package.

use qsa_db::catalog::{Fact, Topic};
use qsa_db::{Db, File, Name, Package};
use qsa_hir::decl::{Attribute, Param};
use qsa_hir::refs::Prim;
use qsa_hir::{Entry, Item, ItemKind, ScopeKind, item_tree};
use qsa_stdlib::{Part, is_intrinsic_name};
use qsa_syntax::rules::Rule;
use rustc_hash::FxHashSet;

use crate::facts::{catalog, first_file_stating};
use crate::{Def, Namespace, scope_table};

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
#[salsa::tracked(returns(copy))]
pub fn entry_point(db: &dyn Db, package: Package) -> Option<Item<'_>> {
    qsa_db::log(db, "entry_point", package);
    let entries = |fact| {
        first_file_stating(db, package, fact)
            .into_iter()
            .flat_map(|file| &item_tree(db, file).entries)
    };
    let marked = entries(Fact::EntryPoint).find(|entry| entry.is_entry_point);
    marked
        .or_else(|| entries(Fact::Main).find(|entry| is_main(db, entry.item)))
        .map(|entry| entry.item)
}

pub fn lacks_entry_point(db: &dyn Db, package: Package) -> bool {
    package.needs_entry_point(db) && entry_point(db, package).is_none()
}

fn name_clash<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let name = item.name(db);
    let scope = item.scope(db);
    let package = item.package(db);
    let own = scope_table(db, scope).own.as_ref()?;
    let member = own.member(db, name)?;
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
        && own.may_have_children
        && child_namespaces(db, own.namespace).contains(&name);
    is_namespace.then_some(DeclarationError::NamedLikeNamespace)
}

fn clash_in_cell<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<DeclarationError<'db>> {
    let mut namesakes = entries_named(db, item.file(db), item.name(db)).map(|entry| entry.item);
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
        } else if let Some(first) = first_intrinsic(db, package, name)
            && first != item
        {
            return Some(DeclarationError::IntrinsicTwice { first });
        }
    }
    None
}

fn first_intrinsic(db: &dyn Db, package: Package, name: Name) -> Option<Item<'_>> {
    let file = first_file_stating(db, package, Fact::Intrinsic(name))?;
    entries_named(db, file, name).find(|entry| entry.is_intrinsic).map(|entry| entry.item)
}

/// In the order of the text.
fn entries_named(db: &dyn Db, file: File, name: Name) -> impl Iterator<Item = &Entry<'_>> {
    let entries = &item_tree(db, file).entries;
    let start = entries.partition_point(|entry| entry.item.name(db).text(db) < name.text(db));
    entries[start..].iter().take_while(move |entry| entry.item.name(db) == name)
}

/// The last segments of the package's namespaces that are directly below this one.
#[salsa::tracked]
fn child_namespaces<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> FxHashSet<Name> {
    qsa_db::log(db, "child_namespaces", namespace);
    let package = namespace.package(db);
    let parent = namespace.name(db);
    let counts_prefixes = package.dialect(db).follows(Rule::ParentNamespacesExist);
    let below = catalog(db, package, Topic::Outline).postings(Fact::Below(parent));
    let children = below.iter().filter_map(|posting| {
        let rest = &posting.namespace.text(db)[parent.text(db).len() + ".".len()..];
        match rest.split_once('.') {
            Some((child, _)) => counts_prefixes.then_some(child),
            None => Some(rest),
        }
    });
    children.map(|child| Name::new(db, child)).collect()
}

/// Whether it is the entry point unless another is marked.
pub(crate) fn is_main<'db>(db: &'db dyn Db, item: Item<'db>) -> bool {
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
