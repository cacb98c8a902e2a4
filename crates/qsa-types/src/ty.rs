//! Types.

use std::sync::Arc;

use qsa_db::Name;
use qsa_names::refs::{CallableKind, Prim};
use qsa_names::{Functors, Item};

#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub enum Ty<'db> {
    /// The type of a mistake that is already reported. It fits everything.
    Unknown,
    Prim(Prim),
    /// A modern range that lacks an end or both, and so can only index.
    OpenRange {
        has_start: bool,
        has_end: bool,
    },
    Array(Arc<Ty<'db>>),
    /// Never empty: that is `Unit`.
    Tuple(Arc<[Ty<'db>]>),
    Arrow(Arc<Arrow<'db>>),
    User(Item<'db>),
    Param(Name),
    /// Only during inference.
    Var(u32),
}

#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Arrow<'db> {
    pub kind: CallableKind,
    pub input: Ty<'db>,
    pub output: Ty<'db>,
    pub functors: FunctorSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctorSet {
    Known(Functors),
    /// Those of a lambda. Only during inference.
    Var(u32),
}

impl<'db> Ty<'db> {
    pub const UNIT: Ty<'db> = Ty::Prim(Prim::Unit);
    pub const INT: Ty<'db> = Ty::Prim(Prim::Int);
    pub const BOOL: Ty<'db> = Ty::Prim(Prim::Bool);
    pub const QUBIT: Ty<'db> = Ty::Prim(Prim::Qubit);
    pub const RANGE: Ty<'db> = Ty::Prim(Prim::Range);
    pub const STRING: Ty<'db> = Ty::Prim(Prim::String);

    pub fn array(item: Ty<'db>) -> Ty<'db> {
        Ty::Array(Arc::new(item))
    }

    pub fn tuple(items: impl ExactSizeIterator<Item = Ty<'db>>) -> Ty<'db> {
        if items.len() == 0 { Ty::UNIT } else { Ty::Tuple(items.collect()) }
    }

    pub fn arrow(
        kind: CallableKind,
        input: Ty<'db>,
        output: Ty<'db>,
        functors: FunctorSet,
    ) -> Ty<'db> {
        Ty::Arrow(Arc::new(Arrow { kind, input, output, functors }))
    }

    pub fn as_arrow(&self) -> Option<&Arrow<'db>> {
        match self {
            Ty::Arrow(arrow) => Some(arrow),
            _ => None,
        }
    }

    /// The functors, if this is the type of an operation.
    pub fn operation_functors(&self) -> Option<Functors> {
        match self.as_arrow()? {
            Arrow {
                kind: CallableKind::Operation, functors: FunctorSet::Known(functors), ..
            } => Some(*functors),
            _ => None,
        }
    }

    /// Whether `test` holds for any of the types directly inside this one.
    pub(crate) fn any_child(&self, mut test: impl FnMut(&Ty<'db>) -> bool) -> bool {
        match self {
            Ty::Array(item) => test(item),
            Ty::Tuple(items) => items.iter().any(test),
            Ty::Arrow(arrow) => test(&arrow.input) || test(&arrow.output),
            _ => false,
        }
    }

    /// Whether `test` holds for this type or any in it.
    pub fn contains(&self, test: &mut impl FnMut(&Ty<'db>) -> bool) -> bool {
        test(self) || self.any_child(|child| child.contains(test))
    }

    /// The same type with the types directly inside it replaced.
    pub(crate) fn map_children(&self, mut map: impl FnMut(&Ty<'db>) -> Ty<'db>) -> Ty<'db> {
        match self {
            Ty::Array(item) => Ty::array(map(item)),
            Ty::Tuple(items) => Ty::Tuple(items.iter().map(map).collect()),
            Ty::Arrow(arrow) => {
                Ty::arrow(arrow.kind, map(&arrow.input), map(&arrow.output), arrow.functors)
            }
            leaf => leaf.clone(),
        }
    }

    pub(crate) fn substitute(&self, arguments: &[(Name, Ty<'db>)]) -> Ty<'db> {
        match self {
            Ty::Param(name) => {
                arguments.iter().find(|(param, _)| param == name).map_or(self, |(_, ty)| ty).clone()
            }
            _ => self.map_children(|child| child.substitute(arguments)),
        }
    }
}
