//! Reverses what a `for` loop runs over.

use qsa_db::Name;
use qsa_names::body::{Expr, ExprId, LocalKind, Stmt, StmtKind};
use qsa_names::refs::{Path, Prim};
use qsa_names::{Site, Wanted};
use qsa_syntax::rules::{Form, Rule, Verdict};
use qsa_syntax::{BinaryOp, PrefixOp, int_value};
use qsa_types::Ty;

use super::Rewriter;

impl Rewriter<'_> {
    /// The same items, last first. Anything that it mentions twice is bound in `before`.
    pub(super) fn reversed(
        &mut self,
        iterable: ExprId,
        site: Site,
        before: &mut Vec<Stmt>,
    ) -> ExprId {
        match self.body.exprs[iterable].clone() {
            Expr::Range { start: Some(start), step, end: Some(end) } => {
                self.reversed_range(start, step, end, site, before)
            }
            // The first item fixes the type of an array, so only alike ones may change places.
            Expr::Array(items)
                if items
                    .windows(2)
                    .all(|pair| self.inference.expr(pair[0]) == self.inference.expr(pair[1])) =>
            {
                self.alloc(Expr::Array(items.iter().rev().copied().collect()))
            }
            Expr::SizedArray { .. } => iterable,
            _ if *self.inference.expr(iterable) != Ty::RANGE => {
                self.reversed_array(iterable, site, before)
            }
            _ if self.edition.follows(Rule::RangeFields) => {
                let container = self.shared(iterable, "range", site, before);
                let [start, step, end] = ["Start", "Step", "End"].map(|name| {
                    self.alloc(Expr::Field {
                        container,
                        name: Name::new(self.db, name),
                        has_dot: true,
                    })
                });
                self.reversed_range(start, Some(step), end, site, before)
            }
            _ => self.core_call("RangeReverse", iterable),
        }
    }

    fn reversed_array(&mut self, array: ExprId, site: Site, before: &mut Vec<Stmt>) -> ExprId {
        let step = Some(self.number(-1));
        let (container, start, end) = if self.edition.verdict(Form::OpenRange) == Verdict::Accepted
        {
            (array, None, None)
        } else {
            let array = self.shared(array, "items", site, before);
            let length = self.core_call("Length", array);
            (array, Some(self.plus(length, -1)), Some(self.number(0)))
        };
        let index = self.alloc(Expr::Range { start, step, end });
        self.alloc(Expr::Index { container, index })
    }

    /// A range of `n = (end - start + step) / step` items ends at `start + n * step - step`. If it
    /// is empty then `n <= 0`, and the reversed range is empty too.
    fn reversed_range(
        &mut self,
        start: ExprId,
        step: Option<ExprId>,
        end: ExprId,
        site: Site,
        before: &mut Vec<Stmt>,
    ) -> ExprId {
        let step = step.unwrap_or_else(|| self.number(1));
        let (last, step, start) =
            match (self.constant(start), self.constant(step), self.constant(end)) {
                (_, Some(-1), _) => (end, None, start),
                (_, Some(1), _) => (end, Some(self.number(-1)), start),
                (Some(first), Some(by), Some(limit)) if by != 0 => (
                    self.number(first + (limit - first + by) / by * by - by),
                    Some(self.number(-by)),
                    start,
                ),
                (first, by, _) => {
                    let (start, step) = (
                        self.shared(start, "start", site, before),
                        self.shared(step, "step", site, before),
                    );
                    let span = match first {
                        Some(first) => self.plus(end, -first),
                        None => self.alloc(Expr::Binary(BinaryOp::Sub, end, start)),
                    };
                    let padded = self.add(span, BinaryOp::Add, step, by);
                    let count = self.alloc(Expr::Binary(BinaryOp::Div, padded, step));
                    let length = self.alloc(Expr::Binary(BinaryOp::Mul, count, step));
                    let after = match first {
                        Some(first) => self.plus(length, first),
                        None => self.alloc(Expr::Binary(BinaryOp::Add, start, length)),
                    };
                    (self.add(after, BinaryOp::Sub, step, by), Some(self.negated(step)), start)
                }
            };
        self.alloc(Expr::Range { start: Some(last), step, end: Some(start) })
    }

    /// The value of a literal that is small enough for the sums above not to overflow.
    fn constant(&self, expr: ExprId) -> Option<i64> {
        match &self.body.exprs[expr] {
            Expr::Literal(Prim::Int, text) => {
                int_value(text).filter(|value| value.unsigned_abs() < 1 << 48)
            }
            Expr::Prefix(PrefixOp::Minus, operand) => self.constant(*operand).map(|value| -value),
            _ => None,
        }
    }

    fn number(&mut self, value: i64) -> ExprId {
        let magnitude =
            self.alloc(Expr::Literal(Prim::Int, value.unsigned_abs().to_string().into()));
        if value < 0 { self.negated(magnitude) } else { magnitude }
    }

    fn negated(&mut self, expr: ExprId) -> ExprId {
        match self.body.exprs[expr] {
            Expr::Prefix(PrefixOp::Minus, operand) => operand,
            _ => self.alloc(Expr::Prefix(PrefixOp::Minus, expr)),
        }
    }

    /// `left op right`, where `value` is that of the right side if it is a constant.
    fn add(&mut self, left: ExprId, op: BinaryOp, right: ExprId, value: Option<i64>) -> ExprId {
        match value {
            Some(value) => self.plus(left, if op == BinaryOp::Sub { -value } else { value }),
            None => self.alloc(Expr::Binary(op, left, right)),
        }
    }

    /// Adds a constant, merging it with one that the expression ends in: `n - 1` plus 2 is `n + 1`.
    fn plus(&mut self, expr: ExprId, amount: i64) -> ExprId {
        if let Some(value) = self.constant(expr) {
            return self.number(value + amount);
        }
        let (base, amount) = match self.body.exprs[expr] {
            Expr::Binary(BinaryOp::Add, left, right) => {
                self.constant(right).map_or((expr, amount), |value| (left, amount + value))
            }
            Expr::Binary(BinaryOp::Sub, left, right) => {
                self.constant(right).map_or((expr, amount), |value| (left, amount - value))
            }
            _ => (expr, amount),
        };
        if amount == 0 {
            return base;
        }
        let magnitude = self.number(amount.abs());
        self.alloc(Expr::Binary(
            if amount < 0 { BinaryOp::Sub } else { BinaryOp::Add },
            base,
            magnitude,
        ))
    }

    /// An expression for the same value that can be written more than once.
    fn shared(&mut self, value: ExprId, name: &str, site: Site, before: &mut Vec<Stmt>) -> ExprId {
        let mut core = value;
        while let Expr::Prefix(PrefixOp::Minus, inner) | Expr::Field { container: inner, .. } =
            self.body.exprs[core]
        {
            core = inner;
        }
        if matches!(self.body.exprs[core], Expr::Literal(..) | Expr::Local { .. }) {
            return value;
        }
        let (local, pat) = self.fresh_local(name, LocalKind::Let);
        before.push(Stmt { kind: StmtKind::Let { is_mutable: false, pat, value }, site });
        self.mention(local)
    }

    /// Classic Q# has no syntax for this, but nothing there can hide a full name in the core library.
    fn core_call(&mut self, function: &str, argument: ExprId) -> ExprId {
        let (qualifier, name) =
            (Some(Name::new(self.db, "Microsoft.Quantum.Core")), Name::new(self.db, function));
        let path = self.body.refs.paths.alloc(Path {
            qualifier,
            name,
            wanted: Wanted::Value,
            scope: None,
            site: Site::Name,
        });
        let callee = self.alloc(Expr::Item { path, type_args: None });
        self.alloc(Expr::Call { callee, argument })
    }
}
