//! The code of one callable, without positions or parentheses, and with its locals resolved.

use la_arena::{Arena, Idx};
use qsa_db::Name;
use qsa_syntax::{BinaryOp, PrefixOp};
use smol_str::SmolStr;

use crate::Site;
use crate::decl::SpecKind;
use crate::refs::{CallableKind, PathId, Prim, Refs, TypeId};

pub type ExprId = Idx<Expr>;
pub type PatId = Idx<Pat>;
pub type LocalId = Idx<Local>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Body {
    pub refs: Refs,
    /// A parent comes after its children.
    pub exprs: Arena<Expr>,
    pub pats: Arena<Pat>,
    pub locals: Arena<Local>,
    /// The local of each single parameter that has a name.
    pub params: Box<[Option<LocalId>]>,
    pub specializations: Box<[WrittenSpec]>,
    /// Classic attributes, as a type and its argument.
    pub attributes: Box<[(PathId, ExprId)]>,
    /// A syntax error lies somewhere in the item.
    pub is_damaged: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenSpec {
    pub kind: SpecKind,
    pub controls: Option<PatId>,
    pub block: ExprId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Local {
    pub name: Name,
    pub kind: LocalKind,
    pub site: Site,
    /// The visible local that had this name before.
    pub shadows: Option<LocalId>,
    /// That one is bound by the same pattern or parameter list.
    pub is_duplicate: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    /// Of a callable, a specialization or a lambda.
    Parameter,
    Let,
    Mutable,
    Qubit,
    Loop,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pat {
    pub kind: PatKind,
    pub site: Site,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PatKind {
    Missing,
    /// A name, or `_` if there is no local.
    Single(Option<LocalId>, Option<TypeId>),
    Tuple(Box<[PatId]>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stmt {
    pub kind: StmtKind,
    pub site: Site,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StmtKind {
    Let {
        is_mutable: bool,
        pat: PatId,
        value: ExprId,
    },
    Qubit {
        is_borrow: bool,
        pat: PatId,
        init: ExprId,
        block: Option<ExprId>,
    },
    Expr {
        expr: ExprId,
        has_semicolon: bool,
    },
    /// A local declaration or import.
    Item,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expr {
    Missing,
    Literal(Prim, SmolStr),
    Imaginary(SmolStr),
    /// Each piece of text, with its delimiters, and the hole after it.
    Interpolation(Box<[(SmolStr, Option<ExprId>)]>),
    /// `rival` is the same name looked up in the opens between here and the binding, which win.
    Local {
        local: LocalId,
        rival: Option<PathId>,
    },
    Item {
        path: PathId,
        type_args: Option<Box<[TypeId]>>,
    },
    /// The `Name` of `value w/ Name <- x`.
    FieldName(Name),
    Hole,
    Tuple(Box<[ExprId]>),
    Array(Box<[ExprId]>),
    SizedArray {
        value: ExprId,
        size: ExprId,
    },
    NewArray {
        ty: TypeId,
        size: ExprId,
    },
    NewStruct {
        ty: TypeId,
        spread: Option<ExprId>,
        fields: Box<[FieldInit]>,
    },
    /// `Qubit()` or `Qubit[count]` in a qubit statement.
    NewQubits {
        count: Option<ExprId>,
    },
    Block(Box<[Stmt]>),
    If {
        branches: Box<[(ExprId, ExprId)]>,
        otherwise: Option<ExprId>,
    },
    For {
        pat: PatId,
        iterable: ExprId,
        body: ExprId,
    },
    While {
        condition: ExprId,
        body: ExprId,
    },
    Repeat {
        body: ExprId,
        condition: ExprId,
        fixup: Option<ExprId>,
    },
    Conjugation {
        within: ExprId,
        apply: ExprId,
    },
    Parallel {
        limit: Option<ExprId>,
        body: ExprId,
    },
    Return(ExprId),
    Fail(ExprId),
    Break,
    Continue,
    Lambda {
        kind: CallableKind,
        pat: PatId,
        body: ExprId,
    },
    Call {
        callee: ExprId,
        argument: ExprId,
    },
    /// A call with `_` among its arguments.
    Partial {
        callee: ExprId,
        argument: ExprId,
    },
    Index {
        container: ExprId,
        index: ExprId,
    },
    Field {
        container: ExprId,
        name: Name,
        has_dot: bool,
    },
    Unwrap(ExprId),
    Prefix(PrefixOp, ExprId),
    /// The left side may be as deep as a sum is long: recurse through [`Body::left_spine`].
    Binary(BinaryOp, ExprId, ExprId),
    Conditional {
        condition: ExprId,
        if_true: ExprId,
        if_false: ExprId,
    },
    Range {
        start: Option<ExprId>,
        step: Option<ExprId>,
        end: Option<ExprId>,
    },
    Update {
        container: ExprId,
        index: ExprId,
        value: ExprId,
    },
    Assign {
        target: ExprId,
        op: AssignOp,
        value: ExprId,
        has_set: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldInit {
    pub name: Name,
    pub value: ExprId,
    pub site: Site,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssignOp {
    Plain,
    Compound(BinaryOp),
    /// `w/= index <-`.
    Update(ExprId),
}

impl StmtKind {
    pub fn for_each_expr(self, visit: impl FnMut(ExprId)) {
        let exprs = match self {
            StmtKind::Let { value: expr, .. } | StmtKind::Expr { expr, .. } => [Some(expr), None],
            StmtKind::Qubit { init, block, .. } => [Some(init), block],
            StmtKind::Item => [None, None],
        };
        exprs.into_iter().flatten().for_each(visit);
    }
}

impl Expr {
    /// Visits the children in the order of the text.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        let children = match *self {
            Expr::Missing
            | Expr::Literal(..)
            | Expr::Imaginary(_)
            | Expr::Local { .. }
            | Expr::Item { .. } => return,
            Expr::FieldName(_) | Expr::Hole | Expr::Break | Expr::Continue => return,
            Expr::Interpolation(ref pieces) => {
                return pieces.iter().filter_map(|piece| piece.1).for_each(visit);
            }
            Expr::Tuple(ref items) | Expr::Array(ref items) => {
                return items.iter().copied().for_each(visit);
            }
            Expr::NewStruct { spread, ref fields, .. } => {
                return spread
                    .into_iter()
                    .chain(fields.iter().map(|field| field.value))
                    .for_each(visit);
            }
            Expr::Block(ref stmts) => {
                return stmts.iter().for_each(|stmt| stmt.kind.for_each_expr(&mut visit));
            }
            Expr::If { ref branches, otherwise } => {
                return branches
                    .iter()
                    .flat_map(|&(condition, block)| [condition, block])
                    .chain(otherwise)
                    .for_each(visit);
            }
            Expr::NewQubits { count } => [count, None, None],
            Expr::NewArray { size: only, .. }
            | Expr::Return(only)
            | Expr::Fail(only)
            | Expr::Lambda { body: only, .. }
            | Expr::Field { container: only, .. }
            | Expr::Unwrap(only)
            | Expr::Prefix(_, only) => [Some(only), None, None],
            Expr::SizedArray { value: first, size: second }
            | Expr::For { iterable: first, body: second, .. }
            | Expr::While { condition: first, body: second }
            | Expr::Conjugation { within: first, apply: second }
            | Expr::Call { callee: first, argument: second }
            | Expr::Partial { callee: first, argument: second }
            | Expr::Index { container: first, index: second }
            | Expr::Binary(_, first, second)
            | Expr::Assign {
                target: first,
                op: AssignOp::Plain | AssignOp::Compound(_),
                value: second,
                ..
            } => [Some(first), Some(second), None],
            Expr::Conditional { condition: first, if_true: second, if_false: third }
            | Expr::Update { container: first, index: second, value: third }
            | Expr::Assign { target: first, op: AssignOp::Update(second), value: third, .. } => {
                [Some(first), Some(second), Some(third)]
            }
            Expr::Repeat { body, condition, fixup } => [Some(body), Some(condition), fixup],
            Expr::Parallel { limit, body } => [limit, Some(body), None],
            Expr::Range { start, step, end } => [start, step, end],
        };
        children.into_iter().flatten().for_each(visit);
    }
}

impl Body {
    /// Visits `root` and what is in it, parents first, without recursion. `visit` says whether to
    /// go into an expression.
    pub fn walk(&self, root: ExprId, mut visit: impl FnMut(ExprId, &Expr) -> bool) {
        let mut stack = smallvec::SmallVec::<[ExprId; 32]>::from_slice(&[root]);
        while let Some(id) = stack.pop() {
            if visit(id, &self.exprs[id]) {
                let first = stack.len();
                self.exprs[id].for_each_child(|child| stack.push(child));
                stack[first..].reverse();
            }
        }
    }

    /// For `a + b - c`: `a`, then each binary expression from the innermost out, with its
    /// operator and right side.
    pub fn left_spine(
        &self,
        mut id: ExprId,
    ) -> (ExprId, impl DoubleEndedIterator<Item = (ExprId, BinaryOp, ExprId)> + Clone + use<>) {
        let mut spine = smallvec::SmallVec::<[_; 4]>::new();
        while let Expr::Binary(op, left, right) = self.exprs[id] {
            spine.push((id, op, right));
            id = left;
        }
        (id, spine.into_iter().rev())
    }

    /// What `Adjoint` and `Controlled` are applied to, or the expression itself.
    pub fn without_functors(&self, mut id: ExprId) -> ExprId {
        while let Expr::Prefix(PrefixOp::Adjoint | PrefixOp::Controlled, operand) = self.exprs[id] {
            id = operand;
        }
        id
    }

    /// The statements of a block; none if the expression is not one.
    pub fn statements(&self, block: ExprId) -> &[Stmt] {
        match &self.exprs[block] {
            Expr::Block(stmts) => stmts,
            _ => &[],
        }
    }

    pub fn written(&self, kind: SpecKind) -> Option<WrittenSpec> {
        self.specializations.iter().copied().find(|spec| spec.kind == kind)
    }

    pub fn for_each_binding(&self, pat: PatId, visit: &mut impl FnMut(LocalId)) {
        match &self.pats[pat].kind {
            PatKind::Single(Some(local), _) => visit(*local),
            PatKind::Tuple(items) => {
                items.iter().for_each(|&item| self.for_each_binding(item, visit))
            }
            PatKind::Single(None, _) | PatKind::Missing => {}
        }
    }

    /// Visits what an assignment to `target` changes: variables, or whatever stands in their place.
    /// With `through_items`, assigning to `a[i]` changes `a`.
    pub fn for_each_assigned(
        &self,
        target: ExprId,
        through_items: bool,
        visit: &mut impl FnMut(ExprId),
    ) {
        match self.exprs[target] {
            Expr::Tuple(ref items) => {
                items.iter().for_each(|&item| self.for_each_assigned(item, through_items, visit))
            }
            Expr::Index { container, .. }
                if through_items && !matches!(self.exprs[container], Expr::Tuple(_)) =>
            {
                self.for_each_assigned(container, through_items, visit);
            }
            _ => visit(target),
        }
    }

    /// Whether this argument of a call has `_` in it.
    pub fn has_hole(&self, argument: ExprId) -> bool {
        match &self.exprs[argument] {
            Expr::Hole => true,
            Expr::Tuple(items) => items.iter().any(|&item| self.has_hole(item)),
            _ => false,
        }
    }
}
