//! Recursion at another type, which classic Q# forbids: round any cycle of calls, a type parameter
//! must come back as itself or as a concrete type.
//!
//! The type parameters of the callables on a cycle are the nodes of a graph. Where `F<'A>` mentions
//! `G<'B>` with an argument for `'B` that has `'A` in it, an edge leads from `'A` to `'B`, and it
//! *grows* if the argument is more than `'A`. The rule is then broken in two ways:
//!
//! - a growing edge lies on a cycle of the graph, so the type gets larger each time round;
//! - a path leads from one parameter of a callable to another of the same callable.
//!
//! The first is read off the strongly connected components. The second needs a search, but only
//! from callables that have several parameters.

use std::cell::OnceCell;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, EdgeRef, Reversed};
use qsa_db::{Db, Name};
use qsa_hir::Item;
use qsa_hir::body::ExprId;
use qsa_syntax::rules::{Form, Rule};
use rustc_hash::{FxHashMap, FxHashSet};
use salsa::plumbing::AsId;

use super::components::{Component, component};
use crate::diagnostics::CycleError;
use crate::infer::inference;
use crate::result::Instance;
use crate::ty::Ty;

pub(super) fn polymorphic_recursion<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<CycleError<'db>> {
    let package = item.package(db);
    let dialect = package.dialect(db);
    if dialect.accepts(Form::PolymorphicRecursion) || item.decl(db).type_params().is_empty() {
        return Vec::new();
    }
    let leader = OnceCell::new();
    let is_wrong = |instance: &&Instance<'db>| {
        if instance.item == item {
            return instance.arguments.iter().any(|(param, ty)| is_changed(*param, ty));
        }
        dialect.follows(Rule::RecursionThroughOthers)
            && instance.item.package(db) == package
            && component(db, item).contains(&instance.item)
            && indirect_recursion(db, *leader.get_or_init(|| leader_of(db, item)))
                .contains(&Mention { caller: item, expr: instance.expr })
    };
    let wrong = inference(db, item).instances().iter().filter(is_wrong);
    wrong.map(|instance| CycleError::PolymorphicRecursion(instance.expr)).collect()
}

fn is_changed(param: Name, argument: &Ty<'_>) -> bool {
    *argument != Ty::Param(param) && argument.contains(&mut |part| matches!(part, Ty::Param(_)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
struct Mention<'db> {
    caller: Item<'db>,
    expr: ExprId,
}

struct Edge<'db> {
    mention: Mention<'db>,
    grows: bool,
}

/// The item that stands for its component, so that all of that share one answer. Any would do.
fn leader_of<'db>(db: &'db dyn Db, item: Item<'db>) -> Item<'db> {
    component(db, item).iter().copied().min_by_key(AsId::as_id).unwrap_or(item)
}

/// The mentions of other callables that break the rule, in the component of this one.
#[salsa::tracked]
fn indirect_recursion<'db>(db: &'db dyn Db, leader: Item<'db>) -> FxHashSet<Mention<'db>> {
    qsa_db::log(db, "indirect_recursion", leader);
    let component = component(db, leader);
    let flow = ParameterFlow::new(db, component);
    let mut wrong: FxHashSet<_> = flow.growing_on_cycles().collect();
    for &item in component.iter() {
        db.unwind_if_revision_cancelled();
        wrong.extend(flow.permuting(db, item));
    }
    wrong
}

#[derive(Default)]
struct ParameterFlow<'db> {
    graph: DiGraph<(), Edge<'db>>,
    nodes: FxHashMap<(Item<'db>, Name), NodeIndex>,
}

impl<'db> ParameterFlow<'db> {
    fn new(db: &'db dyn Db, component: &Component<'db>) -> ParameterFlow<'db> {
        let mut flow = ParameterFlow::default();
        for &caller in component.iter() {
            for instance in inference(db, caller).instances() {
                if instance.item != caller && component.contains(&instance.item) {
                    flow.add(caller, instance);
                }
            }
        }
        flow
    }

    fn node(&mut self, item: Item<'db>, param: Name) -> NodeIndex {
        *self.nodes.entry((item, param)).or_insert_with(|| self.graph.add_node(()))
    }

    fn add(&mut self, caller: Item<'db>, instance: &Instance<'db>) {
        let mention = Mention { caller, expr: instance.expr };
        for (param, argument) in &instance.arguments {
            let grows = !matches!(argument, Ty::Param(_));
            let to = self.node(instance.item, *param);
            argument.contains(&mut |part| {
                if let Ty::Param(source) = *part {
                    let from = self.node(caller, source);
                    self.graph.add_edge(from, to, Edge { mention, grows });
                }
                false
            });
        }
    }

    fn growing_on_cycles(&self) -> impl Iterator<Item = Mention<'db>> {
        let mut component_of = vec![0; self.graph.node_count()];
        for (number, component) in kosaraju_scc(&self.graph).into_iter().enumerate() {
            component.into_iter().for_each(|node| component_of[node.index()] = number);
        }
        self.graph.edge_references().filter_map(move |edge| {
            let is_on_cycle =
                component_of[edge.source().index()] == component_of[edge.target().index()];
            (edge.weight().grows && is_on_cycle).then_some(edge.weight().mention)
        })
    }

    /// The mentions in `item` from which one of its parameters comes back as another.
    fn permuting(&self, db: &'db dyn Db, item: Item<'db>) -> Vec<Mention<'db>> {
        let params = item.decl(db).type_params().iter();
        let nodes: Vec<_> =
            params.filter_map(|it| self.nodes.get(&(item, it.name)).copied()).collect();
        let mut wrong = Vec::new();
        for &target in nodes.iter().filter(|_| nodes.len() > 1) {
            let mut reaching = Dfs::new(Reversed(&self.graph), target);
            while reaching.next(Reversed(&self.graph)).is_some() {}
            let others = nodes.iter().filter(|&&other| other != target);
            let edges = others.flat_map(|&other| self.graph.edges(other));
            let leading_there =
                edges.filter(|edge| reaching.discovered.contains(edge.target().index()));
            wrong.extend(leading_there.map(|edge| edge.weight().mention));
        }
        wrong
    }
}
