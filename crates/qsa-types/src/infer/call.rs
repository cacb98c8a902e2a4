//! Mentions of items, calls and partial applications.

use std::mem;

use qsa_hir::body::{Expr, ExprId};
use qsa_hir::refs::{PathId, TypeId};
use qsa_hir::{Functors, Item, Site};
use qsa_syntax::PrefixOp;
use qsa_syntax::rules::Rule;
use smallvec::SmallVec;

use super::goal::Goal;
use super::{InferenceContext, Replacement};
use crate::diagnostics::{ArgumentPosition, ClassCause, Expectation, InferenceError};
use crate::result::Instance;
use crate::signatures::signature;
use crate::ty::{Class, Ty};

/// A mention of a generic callable, some of whose type arguments are not known yet.
pub(super) struct OpenCallable<'db> {
    mention: ExprId,
    ty: Ty<'db>,
}

impl<'db> InferenceContext<'db> {
    /// The type of an item that is named and not called.
    pub(super) fn item_as_value(
        &mut self,
        id: ExprId,
        path: PathId,
        given: Option<&[TypeId]>,
    ) -> Ty<'db> {
        let ty = self.mention(id, path, given);
        if self.is_settled_in_time(id, &ty) { ty } else { Ty::Unknown }
    }

    fn mention(&mut self, id: ExprId, path: PathId, given: Option<&[TypeId]>) -> Ty<'db> {
        let tried = self.replacements.get(&path).cloned();
        match tried.or(self.resolutions[path].item().map(Replacement::Item)) {
            Some(Replacement::Item(item)) => self.instantiate(id, item, given),
            Some(Replacement::Value(ty)) => ty,
            None => Ty::Unknown,
        }
    }

    /// Old releases infer a type argument from the arguments of its own call, or of a call of that
    /// call's result, or not at all. This reports a callable whose type is still open after those.
    fn is_settled_in_time(&mut self, mention: ExprId, ty: &Ty<'db>) -> bool {
        let is_open = self.dialect.follows(Rule::InfersFromArgumentsOnly)
            && !self.is_tainted
            && !self.table.met_unknown
            && !self.table.is_solved(ty);
        if !is_open {
            return true;
        }
        if let Some(open) = &mut self.open_in_callee {
            open.push(OpenCallable { mention, ty: ty.clone() });
            return true;
        }
        self.error(InferenceError::NotInferredFromArguments(mention));
        false
    }

    /// The type of an item, with each type parameter replaced by its given argument or by a fresh
    /// variable. Its bounds become goals on those.
    pub(super) fn instantiate(
        &mut self,
        id: ExprId,
        item: Item<'db>,
        given: Option<&[TypeId]>,
    ) -> Ty<'db> {
        let signature = signature(self.db, item);
        if signature.ty == Ty::Unknown {
            return Ty::Unknown;
        }
        let expected = signature.type_params.len();
        if let Some(found) = given.map(<[_]>::len).filter(|&found| found != expected) {
            return self.error(InferenceError::TypeArgumentCount {
                expr: id,
                item,
                expected,
                found,
            });
        }
        if expected == 0 {
            return signature.ty.clone();
        }

        let site = Site::Expr(id);
        let mut arguments = Vec::with_capacity(expected);
        for (position, &(name, _)) in signature.type_params.iter().enumerate() {
            let argument = match given {
                Some(given) => self.written(given[position]),
                None => self.table.fresh(site),
            };
            arguments.push((name, argument));
        }
        for ((name, bounds), (_, argument)) in signature.type_params.iter().zip(&arguments) {
            for bound in bounds {
                let class = match bound {
                    Class::Exp(power) => Class::Exp(power.substitute(&arguments)),
                    plain => plain.clone(),
                };
                self.solve(
                    argument,
                    site,
                    Goal::Supports { class, cause: ClassCause::Bound(*name) },
                );
            }
        }
        let ty = signature.ty.substitute(&arguments);
        self.out.instances.push(Instance { expr: id, item, arguments });
        ty
    }

    /// A call or a partial application. The latter gives a callable that takes its holes.
    pub(super) fn call(&mut self, callee: ExprId, argument: ExprId) -> Ty<'db> {
        let outer = self.open_in_callee.replace(Vec::new());
        let callee_ty = self.callee(callee);
        let open_in_callee = mem::replace(&mut self.open_in_callee, outer).unwrap_or_default();
        let Ty::Arrow(arrow) = self.table.shallow(&callee_ty) else {
            // The callee is not known yet, or is no callable.
            let given = self.infer_with_holes(argument);
            let goal = Goal::Call { argument: given, at: argument, holes: self.holes(argument) };
            return self.solve(&callee_ty, Site::Expr(callee), goal);
        };

        let reported_before = self.out.diagnostics.len();
        let mut position = ArgumentPosition { callee, path: SmallVec::new() };
        self.argument(argument, &arrow.input, &mut position);
        let is_settled =
            open_in_callee.iter().all(|it| self.is_settled_in_time(it.mention, &it.ty))
                && self.is_settled_in_time(callee, &callee_ty);
        if !is_settled {
            return Ty::Unknown;
        }

        // After a wrong argument, a result that depends on the arguments is not to be trusted.
        let holes = self.holes(argument);
        let has_wrong_argument = self.is_tainted && self.out.diagnostics.len() > reported_before;
        if has_wrong_argument
            && (holes.is_some() || arrow.output.contains(&mut |ty| matches!(ty, Ty::Var(_))))
        {
            return Ty::Unknown;
        }
        arrow.applied(holes)
    }

    /// Unlike any other mention of an item, a callee may leave its type arguments to its call.
    fn callee(&mut self, id: ExprId) -> Ty<'db> {
        let ty = match self.body.exprs[id] {
            Expr::Item { path, ref type_args } => self.mention(id, path, type_args.as_deref()),
            Expr::Prefix(op @ (PrefixOp::Adjoint | PrefixOp::Controlled), operand) => {
                let operation = self.callee(operand);
                let functor = if op == PrefixOp::Adjoint { Functors::ADJ } else { Functors::CTL };
                self.solve(&operation, Site::Expr(operand), Goal::Functor(functor))
            }
            _ => return self.infer(id),
        };
        self.record(id, ty)
    }

    /// What a partial application still takes: its holes, in tuples that have more than one.
    fn holes(&self, argument: ExprId) -> Option<Ty<'db>> {
        match &self.body.exprs[argument] {
            // Without its variable, the hole is not mistaken for a type parameter.
            Expr::Hole => Some(self.table.shallow(self.type_of(argument))),
            Expr::Tuple(items) => {
                let mut holes: Vec<_> = items.iter().filter_map(|&item| self.holes(item)).collect();
                if holes.len() > 1 { Some(Ty::Tuple(holes.into())) } else { holes.pop() }
            }
            _ => None,
        }
    }

    /// Checks an argument item by item, so that an error is on the one that is wrong.
    fn argument(&mut self, id: ExprId, expected: &Ty<'db>, position: &mut ArgumentPosition) {
        let shape = self.table.shallow(expected);
        if let (Expr::Tuple(items), Ty::Tuple(types)) = (&self.body.exprs[id], &shape)
            && items.len() == types.len()
        {
            for (index, (&item, ty)) in items.iter().zip(types.iter()).enumerate() {
                position.path.push(index);
                self.argument(item, ty, position);
                position.path.pop();
            }
            self.record(id, shape);
        } else {
            let given = self.infer_with_holes(id);
            self.coerce(expected, &given, Site::Expr(id), Expectation::Argument(position.clone()));
        }
    }
}
