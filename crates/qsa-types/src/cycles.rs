//! Cycles among a package's items: types that contain themselves, and recursion at another type.
//!
//! Each is found for the whole package at once, which keeps long chains linear. Only items that
//! could be on a cycle ask.

mod generics;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use qsa_db::{Db, Package};
use qsa_hir::{Item, ItemKind, item_tree};
use qsa_resolve::resolved_names;
use rustc_hash::FxHashMap;

use crate::diagnostics::CycleError;
use crate::signatures::signature;

/// The errors of an item that is on a forbidden cycle.
pub fn cycle_errors<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<CycleError<'db>> {
    match item.kind(db) {
        ItemKind::Type => recursive_type(db, item).into_iter().collect(),
        ItemKind::Callable => generics::polymorphic_recursion(db, item),
        ItemKind::Statements => Vec::new(),
    }
}

fn recursive_type<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<CycleError<'db>> {
    let package = item.package(db);
    item.decl(db).refs.paths.iter().find_map(|(id, path)| {
        let next = signature(db, item).resolutions[id].item()?;
        let leads_back = next.package(db) == package
            && components(db, package, ItemKind::Type).are_joined(item, next);
        leads_back.then_some(CycleError::RecursiveType { site: path.site, next })
    })
}

/// The strongly connected component of each item that is on a cycle with others.
#[derive(Debug, PartialEq, Eq, salsa::SalsaValue)]
struct Components<'db>(FxHashMap<Item<'db>, usize>);

impl<'db> Components<'db> {
    fn are_joined(&self, first: Item<'db>, second: Item<'db>) -> bool {
        first == second
            || self.0.get(&first).is_some_and(|component| self.0.get(&second) == Some(component))
    }
}

/// Among types, through their definitions; among generic callables, through their bodies.
#[salsa::tracked]
fn components(db: &dyn Db, package: Package, kind: ItemKind) -> Components<'_> {
    qsa_db::log(db, "cycles", package);
    let is_node = |item: &Item<'_>| {
        item.kind(db) == kind && (kind == ItemKind::Type || !item.decl(db).type_params().is_empty())
    };
    let entries = package.files_and_cells(db).flat_map(|file| &item_tree(db, file).entries);
    let items = entries.map(|entry| entry.item).filter(is_node);

    let mut graph = DiGraph::<Item<'_>, ()>::new();
    let nodes: FxHashMap<_, _> = items.map(|item| (item, graph.add_node(item))).collect();
    for from in graph.node_indices() {
        let resolutions = match kind {
            ItemKind::Type => &signature(db, graph[from]).resolutions,
            ItemKind::Callable | ItemKind::Statements => resolved_names(db, graph[from]),
        };
        let mentioned = resolutions.meanings().iter().filter_map(|meaning| meaning.item());
        for &to in mentioned.filter_map(|item| nodes.get(&item)) {
            graph.add_edge(from, to, ());
        }
    }

    let mut numbers = FxHashMap::default();
    for (number, component) in kosaraju_scc(&graph).into_iter().enumerate() {
        if component.len() > 1 {
            numbers.extend(component.into_iter().map(|node| (graph[node], number)));
        }
    }
    Components(numbers)
}
