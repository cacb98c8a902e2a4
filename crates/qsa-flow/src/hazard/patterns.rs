//! The faults that show in the text of a body, whatever its values are.

use qsa_db::Db;
use qsa_hir::body::{Body, Expr, ExprId, StmtKind};
use qsa_hir::{Item, Site};
use qsa_resolve::resolved_names;
use qsa_syntax::BinaryOp;
use qsa_types::{Ty, inference};

use super::machine::is_gate;
use super::{Hazard, HazardKind};
use crate::Place;

/// Operands are compared in pairs, and only so deep.
const MAX_OPERANDS: usize = 32;
const MAX_DEPTH: u32 = 8;

fn hazard<'db>(kind: HazardKind, item: Item<'db>, expr: ExprId) -> Hazard<'db> {
    Hazard { kind, place: Place { item, site: Site::Expr(expr) }, calls: Vec::new() }
}

pub(super) fn statements_without_effect<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<Hazard<'db>> {
    let body = item.body(db);
    let mut found = Vec::new();
    for (block, _) in body.exprs.iter().filter(|_| !body.is_damaged) {
        for stmt in body.statements(block) {
            if let StmtKind::Expr { expr, has_semicolon: true } = stmt.kind
                && !matches!(body.exprs[expr], Expr::Call { .. } | Expr::Assign { .. })
                && is_pure(body, expr)
                && inference(db, item).expr(expr).is_value()
            {
                found.push(hazard(HazardKind::NoEffect, item, expr));
            }
        }
    }
    found
}

/// Whether evaluating it can neither change anything nor fail.
fn is_pure(body: &Body, root: ExprId) -> bool {
    let mut is_pure = true;
    body.walk(root, |_, expr| {
        is_pure &= match expr {
            Expr::Lambda { .. } => return false,
            Expr::Binary(op, ..) => !matches!(op, BinaryOp::Div | BinaryOp::Rem),
            Expr::Literal(..)
            | Expr::Imaginary(_)
            | Expr::Interpolation(_)
            | Expr::Local { .. }
            | Expr::Item { .. }
            | Expr::FieldName(_)
            | Expr::Hole
            | Expr::Tuple(_)
            | Expr::Array(_)
            | Expr::NewStruct { .. }
            | Expr::Partial { .. }
            | Expr::Field { .. }
            | Expr::Unwrap(_)
            | Expr::Prefix(..)
            | Expr::Conditional { .. }
            | Expr::Range { .. }
            | Expr::Update { .. } => true,
            _ => false,
        };
        is_pure
    });
    is_pure
}

/// The gates that are given the same expression twice, or an array and an item of it.
pub(super) fn repeated_operands<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<Hazard<'db>> {
    let body = item.body(db);
    let names = resolved_names(db, item);
    let types = inference(db, item);
    let mut found = Vec::new();
    for (id, expr) in body.exprs.iter() {
        let Expr::Call { callee, argument } = *expr else { continue };
        let is_tuple = matches!(&body.exprs[argument], Expr::Tuple(items) if items.len() > 1);
        if !is_tuple || !names.named_item(body, callee).is_some_and(|it| is_gate(db, it)) {
            continue;
        }
        let mut operands = Vec::new();
        body.walk(argument, |operand, expr| {
            let is_list = matches!(expr, Expr::Tuple(_) | Expr::Array(_));
            if !is_list && operands.len() < MAX_OPERANDS {
                operands.push(operand);
            }
            is_list
        });
        let overlaps = |qubit: ExprId, other: ExprId| match body.exprs[qubit] {
            Expr::Index { container, .. } if is_same(body, container, other, 0) => true,
            _ => is_same(body, qubit, other, 0),
        };
        let mut qubits = operands.iter().filter(|&&it| *types.expr(it) == Ty::QUBIT);
        if qubits.any(|&qubit| operands.iter().any(|&it| it != qubit && overlaps(qubit, it))) {
            found.push(hazard(HazardKind::DuplicateQubit, item, id));
        }
    }
    found
}

/// Whether two expressions are written alike, and have one value for that reason.
fn is_same(body: &Body, left: ExprId, right: ExprId, depth: u32) -> bool {
    let same = |left, right| depth < MAX_DEPTH && is_same(body, left, right, depth + 1);
    match (&body.exprs[left], &body.exprs[right]) {
        (Expr::Local { local: left, .. }, Expr::Local { local: right, .. }) => left == right,
        (left @ Expr::Literal(..), right) => left == right,
        (&Expr::Unwrap(left), &Expr::Unwrap(right)) => same(left, right),
        (&Expr::Index { container: a, index: i }, &Expr::Index { container: b, index: j }) => {
            same(a, b) && same(i, j)
        }
        (
            &Expr::Field { container: a, name: x, .. },
            &Expr::Field { container: b, name: y, .. },
        ) => x == y && same(a, b),
        (&Expr::Binary(op, a, x), &Expr::Binary(other, b, y)) => {
            op == other && same(a, b) && same(x, y)
        }
        _ => false,
    }
}
