//! What surrounds each expression of a body, worked out in one pass from the outside in.

use la_arena::ArenaMap;
use qsa_hir::body::{Body, Expr, ExprId, StmtKind};
use qsa_hir::refs::CallableKind;
use qsa_syntax::BinaryOp;

use crate::diagnostics::JumpPlace;

#[derive(Clone, Copy)]
pub(super) struct Context {
    /// The kind of the nearest callable or lambda.
    pub(super) kind: CallableKind,
    pub(super) lambda: Option<ExprId>,
    /// Why `break` cannot stand here, if it cannot.
    pub(super) jump_barrier: Option<JumpPlace>,
    pub(super) is_in_apply: bool,
    /// `?`, `and` or `or` may skip it.
    pub(super) is_conditional: bool,
    pub(super) is_partial_callee: bool,
    pub(super) qubits: QubitScope,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum QubitScope {
    Outside,
    /// Nothing runs between here and the end of the outermost qubit scope.
    AtEnd,
    BeforeEnd,
}

pub(super) struct Contexts(ArenaMap<ExprId, Context>);

impl Contexts {
    pub(super) fn new(body: &Body, kind: CallableKind) -> Contexts {
        let start = |kind, lambda| Context {
            kind,
            lambda,
            jump_barrier: Some(JumpPlace::OutsideLoop),
            is_in_apply: false,
            is_conditional: false,
            is_partial_callee: false,
            qubits: QubitScope::Outside,
        };
        let mut contexts = ArenaMap::with_capacity(body.exprs.len());
        for spec in &body.specializations {
            contexts.insert(spec.block, start(kind, None));
        }
        // A parent comes after its children, so this way round its context is known before theirs.
        for (id, expr) in body.exprs.iter().rev() {
            let Some(&outer) = contexts.get(id) else { continue };
            expr.for_each_child(|child| _ = contexts.insert(child, outer));
            match *expr {
                Expr::Lambda { kind, body, .. } => contexts[body] = start(kind, Some(id)),
                Expr::Partial { callee, .. } => contexts[callee].is_partial_callee = true,
                Expr::For { body, .. } => contexts[body].jump_barrier = None,
                Expr::While { condition, body } | Expr::Repeat { condition, body, .. } => {
                    contexts[condition].jump_barrier = Some(JumpPlace::Condition);
                    contexts[body].jump_barrier = None;
                    if let Expr::Repeat { fixup: Some(fixup), .. } = *expr {
                        contexts[fixup] = Context {
                            jump_barrier: Some(JumpPlace::Fixup),
                            qubits: outer.qubits.followed(),
                            ..outer
                        };
                    }
                }
                Expr::Conjugation { apply, .. } => {
                    let jump_barrier = outer.jump_barrier.or(Some(JumpPlace::Apply));
                    contexts[apply] = Context { jump_barrier, is_in_apply: true, ..outer };
                }
                Expr::Conditional { if_true, if_false, .. } => {
                    contexts[if_true].is_conditional = true;
                    contexts[if_false].is_conditional = true;
                }
                Expr::Binary(BinaryOp::And | BinaryOp::Or, _, right) => {
                    contexts[right].is_conditional = true
                }
                Expr::Block(ref stmts) => {
                    let mut rest = outer.qubits;
                    for (position, stmt) in stmts.iter().enumerate() {
                        let mut here =
                            if position + 1 < stmts.len() { rest.followed() } else { rest };
                        match stmt.kind {
                            StmtKind::Qubit { block: Some(_), .. } => here = here.entered(),
                            StmtKind::Qubit { .. } => rest = rest.entered(),
                            _ => {}
                        }
                        stmt.kind.for_each_expr(|child| contexts[child].qubits = here);
                    }
                }
                _ => {}
            }
        }
        Contexts(contexts)
    }

    /// Every expression that is part of a specialization, children first.
    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = (ExprId, Context)> {
        self.0.iter().map(|(id, &context)| (id, context))
    }
}

impl QubitScope {
    fn followed(self) -> QubitScope {
        if self == QubitScope::Outside { self } else { QubitScope::BeforeEnd }
    }

    fn entered(self) -> QubitScope {
        if self == QubitScope::Outside { QubitScope::AtEnd } else { self }
    }
}
