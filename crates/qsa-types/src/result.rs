//! What inference finds out about one item.

use qsa_db::Name;
use qsa_hir::body::{Body, Expr, ExprId, LocalId};
use qsa_hir::refs::Prim;
use qsa_hir::{Functors, Item, index};

use crate::diagnostics::TypeDiagnostic;
use crate::ty::Ty;

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Inference<'db> {
    pub(crate) exprs: TypeList<'db>,
    pub(crate) locals: Vec<Ty<'db>>,
    /// The functors that its uses ask of each operation lambda, in order of expression.
    pub(crate) lambdas: Vec<(ExprId, Functors)>,
    /// In order of expression.
    pub(crate) instances: Vec<Instance<'db>>,
    /// The indices of `w/` that look like locals and name items, in order.
    pub(crate) locals_as_fields: Vec<ExprId>,
    pub diagnostics: Vec<TypeDiagnostic<'db>>,
}

/// A list in which equal types mostly share their storage. A body has many expressions of few types.
#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct TypeList<'db> {
    positions: Box<[u32]>,
    distinct: Vec<Ty<'db>>,
}

impl<'db> TypeList<'db> {
    pub(crate) fn new(types: Vec<Ty<'db>>) -> TypeList<'db> {
        /// Comparing with the latest few is cheaper than hashing.
        const LOOKBACK: usize = 24;
        let mut distinct: Vec<&Ty<'db>> = Vec::with_capacity(LOOKBACK);
        let mut of_prim = [None; Prim::ALL.len()];
        let positions = types.iter().map(|ty| {
            let start = distinct.len().saturating_sub(LOOKBACK);
            let known = match *ty {
                Ty::Prim(prim) => of_prim[prim as usize],
                _ => distinct[start..].iter().rposition(|&other| other == ty).map(|at| start + at),
            };
            let position = known.unwrap_or(distinct.len());
            distinct.extend(known.is_none().then_some(ty));
            if let Ty::Prim(prim) = *ty {
                of_prim[prim as usize] = Some(position);
            }
            position as u32
        });
        let positions = positions.collect();
        TypeList { positions, distinct: distinct.into_iter().cloned().collect() }
    }
}

/// A mention of a generic item.
#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Instance<'db> {
    pub expr: ExprId,
    pub item: Item<'db>,
    /// Each type parameter with its argument, in the order of the declaration.
    pub arguments: Vec<(Name, Ty<'db>)>,
}

impl<'db> Inference<'db> {
    pub fn expr(&self, expr: ExprId) -> &Ty<'db> {
        &self.exprs.distinct[self.exprs.positions[index(expr)] as usize]
    }

    pub fn local(&self, local: LocalId) -> &Ty<'db> {
        &self.locals[index(local)]
    }

    pub fn instances(&self) -> &[Instance<'db>] {
        &self.instances
    }

    /// The named item that the index of a `w/` or `w/=` selects, if it selects one.
    pub fn selected_field(&self, body: &Body, index: ExprId) -> Option<Name> {
        match body.exprs[index] {
            Expr::FieldName(name) => Some(name),
            Expr::Local { local, .. } if self.locals_as_fields.binary_search(&index).is_ok() => {
                Some(body.locals[local].name)
            }
            _ => None,
        }
    }

    /// The functors that the uses of a lambda ask for, where the edition goes by those.
    pub fn lambda_functors(&self, lambda: ExprId) -> Functors {
        let found = self.lambdas.binary_search_by_key(&lambda, |&(expr, _)| expr);
        found.map_or(Functors::NONE, |at| self.lambdas[at].1)
    }

    /// Whether every expression has a type.
    pub(crate) fn is_complete(&self) -> bool {
        !self.exprs.distinct.contains(&Ty::Unknown)
    }
}
