//! Operators, and the classes of types that support them.

use qsa_db::Name;
use qsa_hir::body::{Expr, ExprId};
use qsa_hir::refs::Prim;
use qsa_hir::{Functors, Item, Site};
use qsa_resolve::{Def, Namespace, members};
use qsa_syntax::rules::Rule;
use qsa_syntax::{BinaryOp, PrefixOp};

use super::InferenceContext;
use super::coerce::Typed;
use super::goal::{Blocked, Goal};
use crate::diagnostics::{ClassCause, Expectation, InferenceError};
use crate::ty::{Class, Ty};

/// Which operand may be blamed when the two differ.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Blame {
    Either,
    /// The left side is a variable that is assigned, so its type is settled.
    Right,
}

impl<'db> InferenceContext<'db> {
    pub(super) fn prefix(&mut self, op: PrefixOp, operand: ExprId) -> Ty<'db> {
        let class = match op {
            PrefixOp::Adjoint => {
                return self.infer_and_solve(operand, Goal::Functor(Functors::ADJ));
            }
            PrefixOp::Controlled => {
                return self.infer_and_solve(operand, Goal::Functor(Functors::CTL));
            }
            PrefixOp::Not => {
                self.check(operand, &Ty::BOOL);
                return Ty::BOOL;
            }
            PrefixOp::BitNot => Class::Integral,
            PrefixOp::Minus | PrefixOp::Plus => Class::Signed,
        };
        let operand = Typed { expr: operand, ty: self.infer(operand) };
        self.require(operand, class, op.text())
    }

    pub(super) fn binary_chain(&mut self, id: ExprId) -> Ty<'db> {
        let chain = self.body.binary_chain(id);
        let mut left = Typed { expr: chain.first, ty: self.infer(chain.first) };
        for link in chain.links {
            let ty = self.binary(left, link.op, link.right, Blame::Either);
            left = Typed { expr: link.whole, ty: self.record(link.whole, ty) };
        }
        left.ty
    }

    pub(super) fn compound_assignment(&mut self, target: ExprId, op: BinaryOp, value: ExprId) {
        let target = Typed { expr: target, ty: self.infer(target) };
        self.binary(target, op, value, Blame::Right);
    }

    fn binary(&mut self, left: Typed<'db>, op: BinaryOp, right: ExprId, blame: Blame) -> Ty<'db> {
        // Most operators take two operands of one type, which must be in the operator's class.
        let class = match op {
            BinaryOp::And | BinaryOp::Or => return self.short_circuit(&left, right),
            BinaryOp::Shl | BinaryOp::Shr => {
                self.check(right, &Ty::INT);
                return self.require(left, Class::Integral, op.text());
            }
            BinaryOp::Pow => {
                let power = self.infer(right);
                return self.require(left, Class::Exp(power), op.text());
            }
            BinaryOp::Add | BinaryOp::Sub if self.body.is_complex_literal(left.expr, right) => {
                self.infer(right);
                return self.complex();
            }
            BinaryOp::Eq | BinaryOp::NotEq => Class::Eq,
            BinaryOp::Less | BinaryOp::LessEq | BinaryOp::Greater | BinaryOp::GreaterEq => {
                Class::Ord
            }
            BinaryOp::BitOr | BinaryOp::BitXor | BinaryOp::BitAnd => Class::Integral,
            BinaryOp::Add => Class::Add,
            BinaryOp::Sub => Class::Sub,
            BinaryOp::Mul => Class::Mul,
            BinaryOp::Div => Class::Div,
            BinaryOp::Rem => Class::Mod,
        };
        let is_comparison = matches!(class, Class::Eq | Class::Ord);
        let right = Typed { expr: right, ty: self.infer(right) };
        let result = if self.operands_agree(&left, &right, blame) {
            self.require(left, class, op.text())
        } else {
            Ty::Unknown
        };
        if is_comparison { Ty::BOOL } else { result }
    }

    fn short_circuit(&mut self, left: &Typed<'db>, right: ExprId) -> Ty<'db> {
        let right_ty = self.on_side_path(|this| this.infer(right)).value;
        let fits = self.coerce(&Ty::BOOL, &left.ty, Site::Expr(left.expr), Expectation::Fixed)
            && self.coerce(&Ty::BOOL, &right_ty, Site::Expr(right), Expectation::Fixed);
        if fits { Ty::BOOL } else { Ty::Unknown }
    }

    /// The left side fixes the type, unless it is plainly the one that is wrong.
    fn operands_agree(&mut self, left: &Typed<'db>, right: &Typed<'db>, blame: Blame) -> bool {
        let is_left_wrong = match (self.table.shallow(&left.ty), self.table.shallow(&right.ty)) {
            (Ty::INT, Ty::Prim(Prim::Double | Prim::BigInt)) => {
                !matches!(self.body.exprs[right.expr], Expr::Literal(..))
            }
            // Likely a callable whose `()` was forgotten.
            (Ty::Arrow(_), Ty::Prim(_)) => true,
            _ => false,
        };
        let (fixed, blamed) =
            if is_left_wrong && blame == Blame::Either { (right, left) } else { (left, right) };
        self.coerce(
            &fixed.ty,
            &blamed.ty,
            Site::Expr(blamed.expr),
            Expectation::Operand(fixed.expr),
        )
    }

    /// Gives back the operand's type if it is in the class, as far as is known yet.
    fn require(
        &mut self,
        operand: Typed<'db>,
        class: Class<'db>,
        operator: &'static str,
    ) -> Ty<'db> {
        let goal = Goal::Supports { class, cause: ClassCause::Operator(operator) };
        match self.solve(&operand.ty, Site::Expr(operand.expr), goal) {
            Ty::Unknown => Ty::Unknown,
            _ => operand.ty,
        }
    }

    pub(super) fn complex(&self) -> Ty<'db> {
        let core =
            Namespace::new(self.db, self.item.package(self.db), Name::new(self.db, "Std.Core"));
        match members(self.db, core).get(self.db, Name::new(self.db, "Complex")) {
            Some(Def::Item(item)) => Ty::User(item),
            _ => Ty::Unknown,
        }
    }

    fn is_complex(&self, item: Item<'db>) -> bool {
        item.name(self.db).text(self.db) == "Complex"
            && item.scope(self.db).namespace(self.db).text(self.db) == "Std.Core"
    }

    /// Answers `Unit` if the type supports the class, and else reports it and answers `Unknown`.
    pub(super) fn supports(
        &mut self,
        ty: &Ty<'db>,
        site: Site,
        class: &Class<'db>,
        cause: ClassCause,
    ) -> Result<Ty<'db>, Blocked> {
        if self.table.is_too_large(ty) {
            return Ok(self.too_large(site));
        }
        if let Some(culprit) = self.first_unsupported(ty, class)? {
            let class = match class {
                Class::Exp(power) => Class::Exp(self.table.resolved(power)),
                plain => plain.clone(),
            };
            let ty = self.table.resolved(ty);
            let culprit = self.table.resolved(&culprit);
            return Ok(self.error(InferenceError::Unsupported { site, ty, culprit, class, cause }));
        }
        if let Class::Exp(power) = class
            && let Some(wanted) = self.power_of(ty)
            && !self.coerce(&wanted, power, site, Expectation::Exponent { base: ty.clone() })
        {
            return Ok(Ty::Unknown);
        }
        Ok(Ty::UNIT)
    }

    fn bounds(&self, param: Name) -> &'db [Class<'db>] {
        self.signature
            .type_params
            .iter()
            .find(|(name, _)| *name == param)
            .map_or(&[], |(_, bounds)| bounds)
    }

    /// The type of the exponent that a base takes.
    fn power_of(&self, base: &Ty<'db>) -> Option<Ty<'db>> {
        match base {
            Ty::Prim(Prim::Int | Prim::BigInt) => Some(Ty::INT),
            Ty::Prim(Prim::Double) => Some(base.clone()),
            Ty::User(item) if self.is_complex(*item) => Some(base.clone()),
            Ty::Param(param) => self.bounds(*param).iter().find_map(|bound| {
                if let Class::Exp(power) = bound { Some(power.clone()) } else { None }
            }),
            _ => None,
        }
    }

    /// The part of a type that keeps it out of the class.
    fn first_unsupported(
        &self,
        ty: &Ty<'db>,
        class: &Class<'db>,
    ) -> Result<Option<Ty<'db>>, Blocked> {
        let ty = self.known(ty)?;
        let follows = |rule| self.dialect.follows(rule);
        let is_supported = match (class, &ty) {
            // What is already reported, and what the edition allows of any type.
            (_, Ty::Unknown) | (Class::Mistaken, _) => true,
            (Class::Show, _) if follows(Rule::ShowsEverything) => true,
            (Class::Eq, _) if follows(Rule::OpaqueEquality) => true,
            // A type parameter has only what its bounds say.
            (_, Ty::Param(param)) if self.bounds(*param).contains(&Class::Mistaken) => true,
            (Class::Exp(_), _) => self.power_of(&ty).is_some(),
            (_, Ty::Param(param)) => self.bounds(*param).contains(class),
            // Equality and printing go by the parts.
            (Class::Eq, Ty::Array(_) | Ty::Tuple(_) | Ty::Prim(Prim::Range | Prim::Unit))
                if !follows(Rule::CompoundEquality) =>
            {
                false
            }
            (Class::Eq | Class::Show, Ty::Array(item)) => {
                return self.first_unsupported(item, class);
            }
            (Class::Eq | Class::Show, Ty::Tuple(items)) => {
                return items
                    .iter()
                    .find_map(|item| self.first_unsupported(item, class).transpose())
                    .transpose();
            }
            (Class::Eq | Class::Show, Ty::Prim(_)) | (Class::Show, Ty::OpenRange { .. }) => true,
            // Arithmetic.
            (_, Ty::Prim(Prim::Int | Prim::BigInt))
            | (Class::Add, Ty::Array(_) | Ty::Prim(Prim::String)) => true,
            (Class::Mod, Ty::Prim(Prim::Double)) => follows(Rule::DoubleRemainder),
            (_, Ty::Prim(Prim::Double)) => *class != Class::Integral,
            (
                Class::Eq | Class::Add | Class::Sub | Class::Mul | Class::Div | Class::Signed,
                Ty::User(item),
            ) => self.is_complex(*item),
            _ => false,
        };
        Ok((!is_supported).then_some(ty))
    }
}
