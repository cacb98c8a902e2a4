//! Blocks and control flow, and which paths end.
//!
//! `diverges` says whether every path to the present point has returned, failed or jumped. Code
//! that may be skipped is inferred on a side path, which leaves the flag as it was. A block that
//! diverges gives no value, so its type is a variable that fits anywhere.

use std::mem;

use qsa_hir::Site;
use qsa_hir::body::{Expr, ExprId, PatId, StmtKind};
use qsa_syntax::rules::{Form, Rule};

use super::InferenceContext;
use super::coerce::Typed;
use super::default::EarlyExit;
use super::goal::Goal;
use crate::diagnostics::{Expectation, InferenceError, Lint, TypeDiagnostic};
use crate::ty::Ty;

/// The outcome of code that may be skipped.
pub(super) struct SidePath<T> {
    pub(super) value: T,
    /// Whether every path through that code ends.
    diverges: bool,
}

/// How the types of two branches become one.
pub(super) type Join<'db> = fn(&mut InferenceContext<'db>, &Typed<'db>, &Typed<'db>) -> Ty<'db>;

impl<'db> InferenceContext<'db> {
    /// The block of a specialization.
    pub(super) fn callable_block(&mut self, block: ExprId) {
        let ty = self.infer(block);
        let expected = &self.signature.output;
        let gives_nothing = self.table.shallow(&ty) == Ty::UNIT && expected.is_value();
        // A final call or `()` was meant as the result, and so is a mismatch.
        let ends_with_value = self.body.tail(block).is_some_and(|tail| {
            matches!(self.body.exprs[tail], Expr::Call { .. } | Expr::Tuple(_))
        });
        if !gives_nothing || ends_with_value {
            self.give_result(&ty, block);
        } else if !self.body.is_damaged {
            let discards_result = matches!(
                self.body.statements(block).last().map(|stmt| stmt.kind),
                Some(StmtKind::Expr { expr, has_semicolon: true })
                    if self.table.resolved(self.type_of(expr)) == *expected
            );
            self.error(InferenceError::MissingReturn { block, discards_result });
        }
    }

    fn give_result(&mut self, ty: &Ty<'db>, value: ExprId) {
        let site = Site::Expr(value);
        match self.lambda_output.clone() {
            Some(output) => self.coerce(&output, ty, site, Expectation::Fixed),
            None => self.coerce(&self.signature.output, ty, site, Expectation::Output),
        };
    }

    pub(super) fn block(&mut self, id: ExprId) -> Ty<'db> {
        self.db.unwind_if_revision_cancelled();
        let diverged_before = mem::take(&mut self.diverges);
        let mut ty = Ty::UNIT;
        // The statement that ends every path, once there is one.
        let mut exit = None;
        // Only the first unreachable statement is reported, and none in code that is half typed.
        let mut may_warn = !self.body.is_damaged;
        for stmt in self.body.statements(id) {
            if let Some(exit) = exit
                && may_warn
                && stmt.kind != StmtKind::Item
            {
                may_warn = false;
                let lint = Lint::Unreachable { statement: stmt.site, exit };
                self.out.diagnostics.push(TypeDiagnostic::Lint(lint));
            }
            ty = self.statement(stmt.kind);
            if self.diverges {
                exit.get_or_insert(stmt.site);
            }
        }
        if self.diverges {
            let block = self.table.diverging(Site::Expr(id));
            let tail = mem::replace(&mut ty, block.clone());
            if tail != Ty::UNIT {
                self.early_exits.push(EarlyExit { block, tail });
            }
        }
        self.diverges |= diverged_before;
        ty
    }

    /// Gives the value that the statement would give as the last of its block.
    fn statement(&mut self, stmt: StmtKind) -> Ty<'db> {
        match stmt {
            StmtKind::Let { pat, value, .. }
            | StmtKind::Qubit { pat, init: value, block: None, .. } => {
                self.bind(pat, value);
                Ty::UNIT
            }
            StmtKind::Qubit { pat, init, block: Some(block), .. } => {
                self.bind(pat, init);
                self.infer(block)
            }
            StmtKind::Expr { expr, has_semicolon: false } => self.infer(expr),
            StmtKind::Expr { expr, has_semicolon: true } => {
                let ty = self.infer(expr);
                // Where a result cannot be ignored, that settles the type of one that is.
                if !self.dialect.accepts(Form::IgnoredResult) && self.known(&ty).is_err() {
                    self.coerce(&Ty::UNIT, &ty, Site::Expr(expr), Expectation::Fixed);
                }
                Ty::UNIT
            }
            StmtKind::Item => Ty::UNIT,
        }
    }

    fn bind(&mut self, pat: PatId, value: ExprId) {
        let ty = self.infer(value);
        self.pattern(pat, ty, Site::Expr(value));
    }

    /// Runs `infer` on code that may be skipped.
    pub(super) fn on_side_path<T>(&mut self, infer: impl FnOnce(&mut Self) -> T) -> SidePath<T> {
        let outer = mem::take(&mut self.diverges);
        let value = infer(self);
        SidePath { value, diverges: mem::replace(&mut self.diverges, outer) }
    }

    /// Checks a block that gives no value and may not run. Returns whether it ends every path.
    fn unit_block(&mut self, block: ExprId) -> bool {
        let path = self.on_side_path(|this| this.infer(block));
        self.coerce(&Ty::UNIT, &path.value, Site::Expr(block), Expectation::BlockWithoutValue);
        path.diverges
    }

    /// Checks a condition that may not be evaluated. Returns whether it ends every path.
    fn condition(&mut self, condition: ExprId) -> bool {
        self.on_side_path(|this| this.check(condition, &Ty::BOOL)).diverges
    }

    /// The body of a `repeat` loop or a `within` block always runs, but only classic Q# counts it.
    fn leading_block(&mut self, block: ExprId) {
        let diverges = self.unit_block(block);
        self.diverges |= diverges && self.dialect.follows(Rule::RepeatAndWithinEndPaths);
    }

    pub(super) fn for_loop(&mut self, pat: PatId, iterable: ExprId, body: ExprId) -> Ty<'db> {
        let item = self.infer_and_solve(iterable, Goal::Iterate);
        self.pattern(pat, item, Site::Expr(iterable));
        self.unit_block(body);
        Ty::UNIT
    }

    pub(super) fn while_loop(&mut self, condition: ExprId, body: ExprId) -> Ty<'db> {
        self.condition(condition);
        self.unit_block(body);
        Ty::UNIT
    }

    pub(super) fn repeat_loop(
        &mut self,
        body: ExprId,
        condition: ExprId,
        fixup: Option<ExprId>,
    ) -> Ty<'db> {
        self.leading_block(body);
        self.condition(condition);
        if let Some(fixup) = fixup {
            self.unit_block(fixup);
        }
        Ty::UNIT
    }

    pub(super) fn conjugation(&mut self, within: ExprId, apply: ExprId) -> Ty<'db> {
        self.leading_block(within);
        self.infer(apply)
    }

    pub(super) fn parallel(&mut self, limit: Option<ExprId>, body: ExprId) -> Ty<'db> {
        if let Some(limit) = limit {
            self.check(limit, &Ty::INT);
        }
        self.infer(body)
    }

    /// An `if` or a `? |`: each condition with its value, and the value if none holds.
    pub(super) fn branches(
        &mut self,
        guarded: &[(ExprId, ExprId)],
        otherwise: Option<ExprId>,
        join: Join<'db>,
    ) -> Ty<'db> {
        let mut joined: Option<Typed<'db>> = None;
        let mut all_diverge = otherwise.is_some();
        let branches = guarded.iter().map(|&(condition, value)| (Some(condition), value));
        let branches = branches.chain(otherwise.map(|value| (None, value)));
        for (position, (condition, expr)) in branches.enumerate() {
            if let Some(condition) = condition {
                let diverges = self.condition(condition);
                // Only the first condition is always evaluated.
                self.diverges |= diverges && position == 0;
            }
            let path = self.on_side_path(|this| this.infer(expr));
            all_diverge &= path.diverges;
            let branch = Typed { expr, ty: path.value };
            if otherwise.is_some() {
                joined = Some(self.add_branch(joined, branch, join));
            } else if !self.coerce(
                &Ty::UNIT,
                &branch.ty,
                Site::Expr(expr),
                Expectation::IfWithoutElse,
            ) {
                joined = Some(Typed { expr, ty: Ty::Unknown });
            }
        }
        self.diverges |= all_diverge;
        joined.map_or(Ty::UNIT, |joined| joined.ty)
    }

    /// The type of the branches so far, with the first of them that says what it is.
    fn add_branch(
        &mut self,
        earlier: Option<Typed<'db>>,
        next: Typed<'db>,
        join: Join<'db>,
    ) -> Typed<'db> {
        let Some(earlier) = earlier else { return next };
        let expr = if self.known(&earlier.ty).is_ok() { earlier.expr } else { next.expr };
        Typed { expr, ty: join(self, &earlier, &next) }
    }

    pub(super) fn return_value(&mut self, id: ExprId, value: ExprId) -> Ty<'db> {
        let ty = self.infer(value);
        self.give_result(&ty, value);
        self.jump(id)
    }

    pub(super) fn fail(&mut self, id: ExprId, message: ExprId) -> Ty<'db> {
        self.check(message, &Ty::STRING);
        self.jump(id)
    }

    /// Ends the present path.
    pub(super) fn jump(&mut self, id: ExprId) -> Ty<'db> {
        self.diverges = true;
        self.table.diverging(Site::Expr(id))
    }
}
