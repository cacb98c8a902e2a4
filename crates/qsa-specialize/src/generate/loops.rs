//! Reverses what a `for` loop runs over.

use qsa_db::Name;
use qsa_hir::body::{Expr, ExprId, LocalKind, Stmt, StmtKind};
use qsa_hir::refs::{Path, Prim, Wanted};
use qsa_resolve::{Def, Namespace, members};
use qsa_syntax::rules::{Form, Rule};
use qsa_syntax::{BinaryOp, PrefixOp, int_value};
use qsa_types::{RANGE_FIELDS, Ty, signature};

use super::Rewriter;
use super::invert::Prelude;

impl<'db> Rewriter<'db> {
    /// The same items, last first. Anything that it mentions twice is bound in the prelude.
    pub(super) fn reversed(&mut self, iterable: ExprId, prelude: &mut Prelude) -> ExprId {
        self.site = self.code.site(iterable);
        match self.expr(iterable).clone() {
            Expr::Range { start: Some(start), step, end: Some(end) } => {
                self.reversed_range(start, step, end, prelude)
            }
            // The first item fixes the type of an array, so only alike ones may change places.
            Expr::Array(items)
                if items.windows(2).all(|pair| self.ty(pair[0]) == self.ty(pair[1])) =>
            {
                self.replace(iterable, Expr::Array(items.iter().rev().copied().collect()))
            }
            Expr::SizedArray { .. } => iterable,
            Expr::Index { container, index } if self.is_whole_reversal(index) => container,
            _ if *self.ty(iterable) != Ty::RANGE => self.reversed_array(iterable, prelude),
            _ if !self.dialect.follows(Rule::RangeFields) => {
                self.core_call("RangeReverse", iterable)
            }
            Expr::Call { callee, .. } if self.is_library_item(callee, "IndexRange") => {
                let start = self.number(0);
                let end = self.field(iterable, "End");
                self.reversed_range(start, None, end, prelude)
            }
            _ => {
                let range = self.shared(iterable, "range", prelude);
                let [start, step, end] = RANGE_FIELDS.map(|name| self.field(range, name));
                self.reversed_range(start, Some(step), end, prelude)
            }
        }
    }

    /// Whether this is `...-1...`.
    fn is_whole_reversal(&self, index: ExprId) -> bool {
        matches!(
            self.body().exprs[index],
            Expr::Range { start: None, step: Some(step), end: None } if self.constant(step) == Some(-1)
        )
    }

    fn is_library_item(&self, expr: ExprId, name: &str) -> bool {
        let db = self.db;
        let item = self.code.item_of(db, expr);
        item.is_some_and(|item| item.package(db).is_library(db) && item.name(db).text(db) == name)
    }

    /// One of the three numbers of a range.
    fn field(&mut self, container: ExprId, name: &str) -> ExprId {
        self.int(Expr::Field { container, name: Name::new(self.db, name), has_dot: true })
    }

    fn int(&mut self, expr: Expr) -> ExprId {
        self.add(expr, Ty::INT)
    }

    fn reversed_array(&mut self, mut array: ExprId, prelude: &mut Prelude) -> ExprId {
        let step = Some(self.number(-1));
        let range = if self.dialect.can_write(Form::OpenRange) {
            Expr::Range { start: None, step, end: None }
        } else {
            array = self.shared(array, "items", prelude);
            let length = self.core_call("Length", array);
            Expr::Range { start: Some(self.plus(length, -1)), step, end: Some(self.number(0)) }
        };
        let index = self.add(range, Ty::RANGE);
        self.add(Expr::Index { container: array, index }, self.ty(array).clone())
    }

    /// A range of `n = (end - start + step) / step` items ends at `start + n * step - step`. If it
    /// is empty then `n <= 0`, and the reversed range is empty too.
    fn reversed_range(
        &mut self,
        start: ExprId,
        step: Option<ExprId>,
        end: ExprId,
        prelude: &mut Prelude,
    ) -> ExprId {
        let step = step.unwrap_or_else(|| self.number(1));
        let range = |start, step, end| Expr::Range { start: Some(start), step, end: Some(end) };
        let reversed = match self.constant(step) {
            Some(-1) => range(end, None, start),
            Some(1) => range(end, Some(self.number(-1)), start),
            Some(by) if by != 0 => {
                let start = self.shared(start, "start", prelude);
                range(self.last_item(start, by, end), Some(self.number(-by)), start)
            }
            _ => {
                let start = self.shared(start, "start", prelude);
                let step = self.shared(step, "step", prelude);
                let end = self.shared(end, "end", prelude);
                // The same sum, arranged to mention the step less often.
                let span = self.sum(end, BinaryOp::Sub, start);
                let padded = self.sum(span, BinaryOp::Add, step);
                let size = match *self.expr(step) {
                    Expr::Prefix(PrefixOp::Minus, size) => size,
                    _ => step,
                };
                let excess = self.int(Expr::Binary(BinaryOp::Rem, padded, size));
                range(self.sum(end, BinaryOp::Sub, excess), Some(self.negated(step)), start)
            }
        };
        self.add(reversed, Ty::RANGE)
    }

    fn last_item(&mut self, start: ExprId, by: i64, end: ExprId) -> ExprId {
        if let (Some(first), Some(limit)) = (self.constant(start), self.constant(end)) {
            return self.number(first + (limit - first + by) / by * by - by);
        }
        // The sign of the step cancels in `/ step * step`.
        let padded = self.plus(end, by);
        let size = self.number(by.abs());
        let span = self.sum(padded, BinaryOp::Sub, start);
        let count = self.int(Expr::Binary(BinaryOp::Div, span, size));
        let length = self.int(Expr::Binary(BinaryOp::Mul, count, size));
        let after = self.sum(length, BinaryOp::Add, start);
        self.plus(after, -by)
    }

    /// The value of a literal that is small enough for the sums above not to overflow.
    fn constant(&self, expr: ExprId) -> Option<i64> {
        match &self.body().exprs[expr] {
            Expr::Literal(Prim::Int, text) => {
                int_value(text).filter(|value| value.unsigned_abs() < 1 << 48)
            }
            Expr::Prefix(PrefixOp::Minus, operand) => self.constant(*operand).map(|value| -value),
            _ => None,
        }
    }

    fn number(&mut self, value: i64) -> ExprId {
        let magnitude = self.int(Expr::Literal(Prim::Int, value.unsigned_abs().to_string().into()));
        if value < 0 { self.negated(magnitude) } else { magnitude }
    }

    fn negated(&mut self, expr: ExprId) -> ExprId {
        match self.body().exprs[expr] {
            Expr::Prefix(PrefixOp::Minus, operand) => operand,
            _ => self.int(Expr::Prefix(PrefixOp::Minus, expr)),
        }
    }

    /// `left + right` or `left - right`, without a needless zero or sign.
    fn sum(&mut self, left: ExprId, op: BinaryOp, right: ExprId) -> ExprId {
        let subtracts = op == BinaryOp::Sub;
        if let Some(value) = self.constant(right) {
            return self.plus(left, if subtracts { -value } else { value });
        }
        if self.constant(left) == Some(0) {
            return if subtracts { self.negated(right) } else { right };
        }
        let (op, right) = match self.body().exprs[right] {
            Expr::Prefix(PrefixOp::Minus, operand) if subtracts => (BinaryOp::Add, operand),
            Expr::Prefix(PrefixOp::Minus, operand) => (BinaryOp::Sub, operand),
            _ => (op, right),
        };
        self.int(Expr::Binary(op, left, right))
    }

    /// Adds a constant, merging it with one that the expression ends in: `n - 1` plus 2 is `n + 1`.
    fn plus(&mut self, expr: ExprId, amount: i64) -> ExprId {
        if let Some(value) = self.constant(expr) {
            return self.number(value + amount);
        }
        let (base, amount) = match self.body().exprs[expr] {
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
        self.int(Expr::Binary(
            if amount < 0 { BinaryOp::Sub } else { BinaryOp::Add },
            base,
            magnitude,
        ))
    }

    /// An expression for the same value that can be written more than once.
    fn shared(&mut self, value: ExprId, name: &str, prelude: &mut Prelude) -> ExprId {
        if self.is_plain(value) {
            return value;
        }
        let new = self.new_local(name, LocalKind::Let, self.ty(value).clone());
        let kind = StmtKind::Let { is_mutable: false, pat: new.pat, value };
        prelude.bindings.push(Stmt { kind, site: prelude.site });
        self.mention(new.local)
    }

    /// Whether it is as short as `n`, `-n`, `range.End` or `n - 1`.
    fn is_plain(&self, mut expr: ExprId) -> bool {
        if let Expr::Binary(BinaryOp::Add | BinaryOp::Sub, left, right) = self.body().exprs[expr]
            && self.constant(right).is_some()
        {
            expr = left;
        }
        while let Expr::Prefix(PrefixOp::Minus, inner) | Expr::Field { container: inner, .. } =
            self.body().exprs[expr]
        {
            expr = inner;
        }
        matches!(self.body().exprs[expr], Expr::Literal(..) | Expr::Local { .. })
    }

    /// A call of a function of the classic core library, which nothing can hide under its full
    /// name. If the function is generic, it is so in the items of its argument.
    fn core_call(&mut self, function: &str, argument: ExprId) -> ExprId {
        let db = self.db;
        let core = Name::new(db, "Microsoft.Quantum.Core");
        let name = Name::new(db, function);
        let path = Path {
            qualifier: Some(core),
            name,
            wanted: Wanted::Value,
            scope: None,
            site: self.site,
        };
        let mention =
            Expr::Item { path: self.code.body_mut().refs.paths.alloc(path), type_args: None };
        let Some(Def::Item(item)) =
            members(db, Namespace::new(db, self.item.package(db), core)).get(db, name)
        else {
            let callee = self.add(mention, Ty::Unknown);
            return self.add(Expr::Call { callee, argument }, Ty::Unknown);
        };

        let signature = signature(db, item);
        let item_type = match self.ty(argument) {
            Ty::Array(item) => Ty::clone(item),
            _ => Ty::Unknown,
        };
        let type_args: Vec<_> =
            signature.type_params.iter().map(|&(param, _)| (param, item_type.clone())).collect();
        let callee = self.add(mention, signature.ty.substitute(&type_args));
        self.code.add_mention(callee, item, type_args.into_iter().map(|(_, ty)| ty).collect());
        self.add(Expr::Call { callee, argument }, signature.output.clone())
    }
}
