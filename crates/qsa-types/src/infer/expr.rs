//! The type of each kind of expression.

use qsa_hir::body::{AssignOp, Expr, ExprId, LocalId};
use qsa_hir::refs::{PathId, TypeId};
use qsa_hir::{Site, index};
use qsa_syntax::rules::Rule;

use super::InferenceContext;
use super::coerce::Typed;
use super::goal::Goal;
use crate::diagnostics::{ClassCause, Expectation, InferenceError};
use crate::ty::{Class, Ty};

impl<'db> InferenceContext<'db> {
    /// Each kind has a method of its own, which keeps the frame of this recursive one small.
    pub(super) fn infer(&mut self, id: ExprId) -> Ty<'db> {
        let ty = match self.body.exprs[id] {
            // A field name is typed with the update that it stands in.
            Expr::Missing | Expr::FieldName(_) => Ty::Unknown,
            Expr::Incomplete(operand) => self.incomplete(operand),
            Expr::Literal(prim, _) => Ty::Prim(prim),
            Expr::Imaginary(_) => self.imaginary(id),
            Expr::Interpolation(ref pieces) => {
                self.interpolation(pieces.iter().filter_map(|it| it.1))
            }
            Expr::Hole => self.misplaced_hole(id),
            Expr::Local { local, shadowed_by } => self.local(id, local, shadowed_by),
            Expr::Item { path, ref type_args } => {
                self.item_as_value(id, path, type_args.as_deref())
            }

            Expr::Tuple(ref items) => Ty::tuple(items.iter().map(|&item| self.infer(item))),
            Expr::Array(ref items) => self.array(id, items),
            Expr::SizedArray { value, size } => self.sized_array(value, size),
            Expr::NewArray { ty, size } => self.new_array(ty, size),
            Expr::NewStruct { ty, spread, ref fields } => self.new_struct(id, ty, spread, fields),
            Expr::NewQubits { count } => self.new_qubits(count),
            Expr::Range { start, step, end } => self.range(start, step, end),
            Expr::Lambda { kind, pat, body } => self.lambda(id, kind, pat, body),

            Expr::Call { callee, argument } | Expr::Partial { callee, argument } => {
                self.call(callee, argument)
            }
            Expr::Index { container, index } => self.index(container, index),
            Expr::Field { container, name, .. } => {
                self.infer_and_solve(container, Goal::Field(name, Site::Expr(id)))
            }
            Expr::Unwrap(operand) => self.infer_and_solve(operand, Goal::Unwrap),
            Expr::Prefix(op, operand) => self.prefix(op, operand),
            Expr::Binary(..) => self.binary_chain(id),
            Expr::Update { container, index, value } => self.update(container, index, value),
            Expr::Assign { target, op, value, .. } => self.assignment(target, op, value),

            Expr::Block(_) => self.block(id),
            Expr::If { ref branches, otherwise } => {
                self.branches(branches, otherwise, Self::join_branch)
            }
            Expr::Conditional { condition, if_true, if_false } => {
                self.branches(&[(condition, if_true)], Some(if_false), Self::join)
            }
            Expr::For { pat, iterable, body } => self.for_loop(pat, iterable, body),
            Expr::While { condition, body } => self.while_loop(condition, body),
            Expr::Repeat { body, condition, fixup } => self.repeat_loop(body, condition, fixup),
            Expr::Conjugation { within, apply } => self.conjugation(within, apply),
            Expr::Parallel { limit, body } => self.parallel(limit, body),
            Expr::Return(value) => self.return_value(id, value),
            Expr::Fail(message) => self.fail(id, message),
            Expr::Break | Expr::Continue => self.jump(id),
        };
        self.record(id, ty)
    }

    pub(super) fn record(&mut self, id: ExprId, ty: Ty<'db>) -> Ty<'db> {
        self.exprs[index(id)] = ty.clone();
        ty
    }

    pub(super) fn check(&mut self, id: ExprId, expected: &Ty<'db>) {
        let ty = self.infer(id);
        self.coerce(expected, &ty, Site::Expr(id), Expectation::Fixed);
    }

    pub(super) fn infer_and_solve(&mut self, id: ExprId, goal: Goal<'db>) -> Ty<'db> {
        let ty = self.infer(id);
        self.solve(&ty, Site::Expr(id), goal)
    }

    /// Infers an argument or assignment target, in whose tuples `_` takes the type asked of it.
    pub(super) fn infer_with_holes(&mut self, id: ExprId) -> Ty<'db> {
        let ty = match &self.body.exprs[id] {
            Expr::Hole => self.table.fresh(Site::Expr(id)),
            Expr::Tuple(items) => Ty::tuple(items.iter().map(|&item| self.infer_with_holes(item))),
            _ => return self.infer(id),
        };
        self.record(id, ty)
    }

    /// Completion after `value::` needs the type of `value`.
    fn incomplete(&mut self, operand: ExprId) -> Ty<'db> {
        self.infer(operand);
        Ty::Unknown
    }

    fn misplaced_hole(&mut self, id: ExprId) -> Ty<'db> {
        self.error(InferenceError::MisplacedHole(id))
    }

    fn imaginary(&mut self, id: ExprId) -> Ty<'db> {
        match self.complex() {
            Ty::Unknown => self.error(InferenceError::NoComplexType(id)),
            complex => complex,
        }
    }

    fn interpolation(&mut self, holes: impl Iterator<Item = ExprId>) -> Ty<'db> {
        for hole in holes {
            let goal = Goal::Supports { class: Class::Show, cause: ClassCause::Interpolation };
            self.infer_and_solve(hole, goal);
        }
        Ty::STRING
    }

    fn local(&mut self, id: ExprId, local: LocalId, shadowed_by: Option<PathId>) -> Ty<'db> {
        match shadowed_by.and_then(|path| self.resolutions[path].item()) {
            Some(item) => self.instantiate(id, item, None),
            None => self.out.local(local).clone(),
        }
    }

    fn array(&mut self, id: ExprId, items: &[ExprId]) -> Ty<'db> {
        let Some((&first, rest)) = items.split_first() else {
            return Ty::array(self.table.fresh(Site::Expr(id)));
        };
        let mut so_far = Typed { expr: first, ty: self.infer(first) };
        for &expr in rest {
            let next = Typed { expr, ty: self.infer(expr) };
            so_far.ty = self.join(&so_far, &next);
        }
        Ty::array(so_far.ty)
    }

    fn sized_array(&mut self, value: ExprId, size: ExprId) -> Ty<'db> {
        let item = self.infer(value);
        self.check(size, &Ty::INT);
        Ty::array(item)
    }

    fn new_array(&mut self, item: TypeId, size: ExprId) -> Ty<'db> {
        self.check(size, &Ty::INT);
        Ty::array(self.written(item))
    }

    fn new_qubits(&mut self, count: Option<ExprId>) -> Ty<'db> {
        let Some(count) = count else { return Ty::QUBIT };
        self.check(count, &Ty::INT);
        Ty::array(Ty::QUBIT)
    }

    fn range(
        &mut self,
        start: Option<ExprId>,
        step: Option<ExprId>,
        end: Option<ExprId>,
    ) -> Ty<'db> {
        for bound in [start, step, end].into_iter().flatten() {
            self.check(bound, &Ty::INT);
        }
        let is_open = start.is_none() || end.is_none();
        if is_open && self.dialect.follows(Rule::OpenRangeTypes) {
            Ty::OpenRange { has_start: start.is_some(), has_end: end.is_some() }
        } else {
            Ty::RANGE
        }
    }

    fn index(&mut self, container: ExprId, index: ExprId) -> Ty<'db> {
        let array = self.infer(container);
        let goal = Goal::Index { index: self.infer(index), at: index };
        self.solve(&array, Site::Expr(container), goal)
    }

    fn assignment(&mut self, target: ExprId, op: AssignOp, value: ExprId) -> Ty<'db> {
        match op {
            AssignOp::Plain => {
                let expected = self.infer_with_holes(target);
                let assigned = self.infer(value);
                let cause = match self.body.exprs[target] {
                    Expr::Local { local, .. } => Expectation::Variable(local),
                    _ => Expectation::Fixed,
                };
                self.coerce(&expected, &assigned, Site::Expr(value), cause);
            }
            AssignOp::Compound(op) => self.compound_assignment(target, op, value),
            AssignOp::Update(index) => {
                self.update(target, index, value);
            }
        }
        Ty::UNIT
    }
}
