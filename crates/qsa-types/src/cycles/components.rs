//! Strongly connected components: among types through their definitions, and among generic
//! callables through their bodies.
//!
//! An item's component lies within what it reaches, which is nearly always little, and is all that
//! the answer then depends on. Searching from each item of a long chain would be quadratic. So an
//! item that reaches much gives up, and shares one search of its whole package.

use std::sync::Arc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use qsa_db::{Db, Package};
use qsa_hir::{Item, ItemKind, item_tree};
use qsa_resolve::resolved_names;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::signatures::signature;

/// How many items a search from one may meet.
const REACH: usize = 64;

/// The items that are on a cycle with each other. It is empty for an item that is on none with
/// others.
pub(super) type Component<'db> = Arc<FxHashSet<Item<'db>>>;

#[salsa::tracked]
pub(super) fn component<'db>(db: &'db dyn Db, item: Item<'db>) -> Component<'db> {
    qsa_db::log(db, "component", item);
    let found = match components(db, [item], REACH) {
        Some(mut near) => near.remove(&item),
        None => package_components(db, item.package(db), item.kind(db)).get(&item).cloned(),
    };
    found.unwrap_or_default()
}

#[salsa::tracked]
fn package_components(
    db: &dyn Db,
    package: Package,
    kind: ItemKind,
) -> FxHashMap<Item<'_>, Component<'_>> {
    qsa_db::log(db, "package_components", package);
    let entries = package.files_and_cells(db).flat_map(|file| &item_tree(db, file).entries);
    let items = entries.map(|entry| entry.item).filter(|&item| is_node(db, item, kind));
    components(db, items, usize::MAX).unwrap_or_default()
}

/// The components that the roots reach, by their items. `None` if they reach more than `limit`.
fn components<'db>(
    db: &'db dyn Db,
    roots: impl IntoIterator<Item = Item<'db>>,
    limit: usize,
) -> Option<FxHashMap<Item<'db>, Component<'db>>> {
    let mut graph = DiGraph::<Item<'db>, ()>::new();
    let mut nodes: FxHashMap<_, _> = roots.into_iter().map(|it| (it, graph.add_node(it))).collect();
    let mut next = 0;
    while next < graph.node_count() {
        let from = NodeIndex::new(next);
        for item in successors(db, graph[from]) {
            let to = *nodes.entry(item).or_insert_with(|| graph.add_node(item));
            graph.add_edge(from, to, ());
        }
        if graph.node_count() > limit {
            return None;
        }
        next += 1;
    }

    let mut by_item = FxHashMap::default();
    for cycle in kosaraju_scc(&graph).into_iter().filter(|nodes| nodes.len() > 1) {
        let component: Component<'db> =
            Arc::new(cycle.into_iter().map(|node| graph[node]).collect());
        by_item.extend(component.iter().map(|&item| (item, component.clone())));
    }
    Some(by_item)
}

fn successors<'db>(db: &'db dyn Db, item: Item<'db>) -> impl Iterator<Item = Item<'db>> {
    let kind = item.kind(db);
    let package = item.package(db);
    let resolutions = match kind {
        ItemKind::Type => &signature(db, item).resolutions,
        ItemKind::Callable | ItemKind::Statements => resolved_names(db, item),
    };
    let mentioned = resolutions.meanings().iter().filter_map(|meaning| meaning.item());
    mentioned.filter(move |&other| other.package(db) == package && is_node(db, other, kind))
}

fn is_node<'db>(db: &'db dyn Db, item: Item<'db>, kind: ItemKind) -> bool {
    item.kind(db) == kind && (kind == ItemKind::Type || !item.decl(db).type_params().is_empty())
}
