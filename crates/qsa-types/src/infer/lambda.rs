//! Lambdas, whose functors are not written.
//!
//! The functors of an operation lambda are a variable, which collects what the uses of the lambda
//! ask for. In modern Q# the lambda then has just those, and `qsa-specialize` checks that its body
//! allows them. In classic Q# it has those that all the calls in its body have, and it is an error
//! if the uses ask for more.

use qsa_hir::body::{Expr, ExprId, PatId};
use qsa_hir::refs::CallableKind;
use qsa_hir::{Functors, Site};
use qsa_syntax::rules::Rule;

use super::InferenceContext;
use crate::diagnostics::InferenceError;
use crate::ty::{FunctorSet, Ty};

impl<'db> InferenceContext<'db> {
    pub(super) fn lambda(
        &mut self,
        id: ExprId,
        kind: CallableKind,
        pat: PatId,
        body: ExprId,
    ) -> Ty<'db> {
        let input = self.table.fresh(self.body.pats[pat].site);
        let output = self.table.fresh(Site::Expr(body));
        self.pattern(pat, input.clone(), Site::Expr(id));

        // A `return` inside leaves the lambda, and ends no path of the code around it.
        let outer_output = self.lambda_output.replace(output.clone());
        self.on_side_path(|this| this.check(body, &output));
        self.lambda_output = outer_output;

        let functors = match kind {
            CallableKind::Function => FunctorSet::Known(Functors::NONE),
            CallableKind::Operation => {
                let absorbs = !self.dialect.follows(Rule::LambdaFunctorsFromBody);
                let var = self.table.fresh_functors(absorbs);
                self.lambda_vars.insert(id, var);
                FunctorSet::Var(var)
            }
        };
        Ty::arrow(kind, input, output, functors)
    }

    /// Decides the functors of each operation lambda. Inner ones come first.
    pub(super) fn settle_lambdas(&mut self) {
        for (lambda, &var) in std::mem::take(&mut self.lambda_vars).iter() {
            if !self.dialect.follows(Rule::LambdaFunctorsFromBody) {
                self.out.lambdas.push((lambda, self.table.wanted_functors(var)));
            } else if let Err(missing) =
                self.table.fix_functors(var, self.functors_of_calls(lambda))
            {
                self.error(InferenceError::LambdaLacksFunctors { lambda, missing });
            }
        }
    }

    /// The functors that all the operation calls directly in a lambda have.
    fn functors_of_calls(&self, lambda: ExprId) -> Functors {
        let ty = self.table.resolved(self.type_of(lambda));
        let gives_unit = ty.as_arrow().is_some_and(|arrow| arrow.output == Ty::UNIT);
        let mut supported = if gives_unit { Functors::ALL } else { Functors::NONE };
        self.body.walk(lambda, |id, expr| {
            if let Expr::Call { callee, .. } = *expr
                && let Some(functors) =
                    self.table.resolved(self.type_of(callee)).operation_functors()
            {
                supported = supported.intersection(functors);
            }
            id == lambda || !matches!(expr, Expr::Lambda { .. })
        });
        supported
    }
}
