//! Cycles among a package's items: types that contain themselves, and recursion at another type.
//!
//! Each is found for the whole package at once, which keeps long chains linear. Only items that
//! could be on a cycle ask.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use qsa_db::{Code, Db, Name, Package};
use qsa_names::{Anchor, Finding, Item, ItemKind, Res, Site, item_tree, resolved_names};
use qsa_syntax::rules::{Form, Rule};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::infer::Instance;
use crate::{Inference, Signature, Ty, inference, signature};

/// The errors of an item that is on a forbidden cycle.
pub fn cycle_findings<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    signature: &Signature<'db>,
    inference: &Inference<'db>,
) -> Vec<Finding<'db>> {
    match item.kind(db) {
        ItemKind::Type => recursive_type(db, item, signature).into_iter().collect(),
        ItemKind::Callable if signature.type_params.is_empty() => Vec::new(),
        ItemKind::Callable => {
            let offending = inference
                .instances
                .iter()
                .filter(|instance| recurses_at_another_type(db, item, instance));
            offending
                .filter_map(|instance| {
                    Finding::of_form(
                        Form::PolymorphicRecursion,
                        item.file(db).edition(db),
                        instance.expr,
                    )
                })
                .collect()
        }
    }
}

fn recursive_type<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    signature: &Signature<'db>,
) -> Option<Finding<'db>> {
    let package = item.package(db);
    let mut mentions = item.decl(db).refs.paths.values().zip(signature.resolutions.meanings());
    let (path, next) = mentions.find_map(|(path, meaning)| match *meaning {
        Res::Item(next)
            if next.package(db) == package
                && cycles(db, package, ItemKind::Type).are_joined(item, next) =>
        {
            Some((path, next))
        }
        _ => None,
    })?;
    let finding = Finding::new(
        Code::RecursiveType,
        Site::Name,
        format!("the type `{}` contains itself", item.name(db).text(db)),
    );
    let finding = finding
        .label(path.site, "through this")
        .help("a type cannot be recursive, even through an array or a callable");
    Some(if next == item {
        finding
    } else {
        finding.label(Anchor::from(Site::Name).within(next), "which leads back from here")
    })
}

/// Whether following this mention can come back to `owner` with a type parameter changed into
/// something other than a concrete type.
fn recurses_at_another_type<'db>(db: &'db dyn Db, owner: Item<'db>, start: &Instance<'db>) -> bool {
    /// Keeps the search short however the calls permute their type arguments.
    const MOST_STEPS: usize = 256;
    let package = owner.package(db);
    let is_on_cycle = |item: Item<'db>| {
        item == owner
            || package.edition(db).follows(Rule::RecursionThroughOthers)
                && item.package(db) == package
                && cycles(db, package, ItemKind::Callable).are_joined(owner, item)
    };
    let mut pending = vec![(start.item, start.arguments.clone(), FxHashSet::default())];
    for _ in 0..MOST_STEPS {
        let Some((item, arguments, mut visited)) = pending.pop() else { break };
        let is_changed = |(param, ty): &(Name, Ty<'db>)| *ty != Ty::Param(*param) && has_param(ty);
        if item == owner && arguments.iter().any(is_changed) {
            return true;
        }
        if item != owner && is_on_cycle(item) && visited.insert(item) {
            for next in inference(db, item).instances.iter().filter(|next| is_on_cycle(next.item)) {
                let given = next
                    .arguments
                    .iter()
                    .map(|(param, ty)| (*param, cap(ty.substitute(&arguments))));
                pending.push((next.item, given.collect(), visited.clone()));
            }
        }
    }
    false
}

fn has_param(ty: &Ty<'_>) -> bool {
    ty.contains(&mut |part| matches!(part, Ty::Param(_)))
}

/// Keeps only what matters of a type: whether it is a parameter, holds one, or is concrete.
fn cap(ty: Ty<'_>) -> Ty<'_> {
    let mut held = None;
    ty.any_child(|child| {
        child.contains(&mut |part| {
            held = matches!(part, Ty::Param(_)).then(|| part.clone());
            held.is_some()
        })
    });
    match (held, ty) {
        (Some(param), _) => Ty::array(param),
        (None, param @ Ty::Param(_)) => param,
        _ => Ty::UNIT,
    }
}

/// The strongly connected component of each item that is on a cycle.
#[derive(Debug, PartialEq, Eq, salsa::SalsaValue)]
struct Cycles<'db>(FxHashMap<Item<'db>, usize>);

impl<'db> Cycles<'db> {
    fn are_joined(&self, first: Item<'db>, second: Item<'db>) -> bool {
        first == second
            || self.0.get(&first).is_some_and(|component| self.0.get(&second) == Some(component))
    }
}

/// Among types, through their definitions; among callables, through their bodies.
#[salsa::tracked]
fn cycles(db: &dyn Db, package: Package, kind: ItemKind) -> Cycles<'_> {
    qsa_db::log(db, "cycles", package);
    let mut graph = DiGraph::<Item<'_>, ()>::new();
    let entries = package.files(db).iter().flat_map(|&file| &item_tree(db, file).entries);
    let items = entries.map(|entry| entry.item).filter(|item| item.kind(db) == kind);
    let nodes: FxHashMap<_, _> = items.map(|item| (item, graph.add_node(item))).collect();
    for from in graph.node_indices() {
        let resolutions = if kind == ItemKind::Type {
            &signature(db, graph[from]).resolutions
        } else {
            resolved_names(db, graph[from])
        };
        for meaning in resolutions.meanings() {
            if let Res::Item(to) = meaning
                && let Some(&to) = nodes.get(to)
            {
                graph.add_edge(from, to, ());
            }
        }
    }
    let components =
        kosaraju_scc(&graph).into_iter().filter(|component| component.len() > 1).enumerate();
    let graph = &graph;
    Cycles(
        components
            .flat_map(|(number, component)| {
                component.into_iter().map(move |node| (graph[node], number))
            })
            .collect(),
    )
}
