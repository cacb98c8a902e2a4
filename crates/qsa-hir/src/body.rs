//! The code of one callable, without positions or parentheses, and with its locals resolved.

use la_arena::{Arena, Idx};
use qsa_db::Name;
use qsa_syntax::{BinaryOp, PrefixOp};
use smallvec::SmallVec;
use smol_str::SmolStr;

use crate::decl::SpecKind;
use crate::refs::{CallableKind, PathId, Prim, Refs, TypeId};
use crate::{Site, Variable};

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
    /// The parameters of a callable. Their types belong to the declaration.
    pub input: Option<PatId>,
    /// The local of each single parameter that has a name.
    pub params: Box<[Option<LocalId>]>,
    pub specializations: Box<[WrittenSpec]>,
    pub attributes: Box<[ClassicAttribute]>,
    /// A syntax error lies somewhere in the item.
    pub is_damaged: bool,
    /// Only the statements of a cell have it.
    pub top_level: Option<Box<TopLevel>>,
}

/// The variables that the statements of a cell share with other cells. Both lists are in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TopLevel {
    /// Those of earlier cells that it mentions. The site of each is its first mention.
    pub inherited: Vec<(LocalId, Variable)>,
    /// Those that it binds and that are still in scope at its end.
    pub kept: Vec<LocalId>,
}

/// An attribute of classic Q#, which is a type applied to constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClassicAttribute {
    pub path: PathId,
    pub argument: ExprId,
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
    /// An operand whose operation is only half typed, as in `value::`.
    Incomplete(ExprId),
    Literal(Prim, SmolStr),
    Imaginary(SmolStr),
    /// Each piece of text, with its delimiters, and the hole after it.
    Interpolation(Box<[(SmolStr, Option<ExprId>)]>),
    Local {
        local: LocalId,
        /// The same name, to look up in the opens between here and the binding. An item that is
        /// found there shadows the local.
        shadowed_by: Option<PathId>,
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
    /// The left side may be as deep as a sum is long: recurse through [`Body::binary_chain`].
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

/// `a + b - c` as a list, which a loop can walk however long it is.
pub struct BinaryChain {
    /// The leftmost operand.
    pub first: ExprId,
    /// From the innermost operation out.
    pub links: SmallVec<[ChainLink; 4]>,
}

#[derive(Clone, Copy)]
pub struct ChainLink {
    /// The chain up to and including this link.
    pub whole: ExprId,
    pub op: BinaryOp,
    pub right: ExprId,
}

/// A callee taken apart. `Adjoint` and `Controlled` commute, so their order does not matter.
#[derive(Clone, Copy)]
pub struct Callee {
    /// What the functors are applied to.
    pub operand: ExprId,
    pub is_adjoint: bool,
    /// How many times it is `Controlled`.
    pub controls: usize,
}

impl StmtKind {
    pub fn for_each_expr(mut self, mut visit: impl FnMut(ExprId)) {
        self.for_each_expr_mut(|expr| visit(*expr));
    }

    fn for_each_expr_mut(&mut self, visit: impl FnMut(&mut ExprId)) {
        let exprs = match self {
            StmtKind::Let { value: expr, .. } | StmtKind::Expr { expr, .. } => [Some(expr), None],
            StmtKind::Qubit { init, block, .. } => [Some(init), block.as_mut()],
            StmtKind::Item => [None, None],
        };
        exprs.into_iter().flatten().for_each(visit);
    }
}

/// The one list of each expression's children, in the order of the text. It expands to shared or
/// to mutable references, as `$expr` is.
macro_rules! visit_children {
    ($expr:expr, $visit:ident, |$stmt:ident| $visit_stmt:expr) => {
        match $expr {
            Expr::Missing
            | Expr::Literal(..)
            | Expr::Imaginary(_)
            | Expr::Local { .. }
            | Expr::Item { .. }
            | Expr::FieldName(_)
            | Expr::Hole
            | Expr::Break
            | Expr::Continue => {}
            Expr::Incomplete(only)
            | Expr::NewArray { size: only, .. }
            | Expr::Return(only)
            | Expr::Fail(only)
            | Expr::Lambda { body: only, .. }
            | Expr::Field { container: only, .. }
            | Expr::Unwrap(only)
            | Expr::Prefix(_, only) => $visit(only),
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
            } => [first, second].into_iter().for_each($visit),
            Expr::Conditional { condition: first, if_true: second, if_false: third }
            | Expr::Update { container: first, index: second, value: third }
            | Expr::Assign { target: first, op: AssignOp::Update(second), value: third, .. } => {
                [first, second, third].into_iter().for_each($visit)
            }
            Expr::Tuple(items) | Expr::Array(items) => items.into_iter().for_each($visit),
            Expr::Interpolation(pieces) => {
                pieces.into_iter().flat_map(|(_, hole)| hole).for_each($visit)
            }
            Expr::NewStruct { spread, fields, .. } => {
                let values = fields.into_iter().map(|FieldInit { value, .. }| value);
                spread.into_iter().chain(values).for_each($visit)
            }
            Expr::NewQubits { count } => count.into_iter().for_each($visit),
            Expr::Block(stmts) => stmts.into_iter().for_each(|$stmt| $visit_stmt),
            Expr::If { branches, otherwise } => {
                let guarded =
                    branches.into_iter().flat_map(|(condition, block)| [condition, block]);
                guarded.chain(otherwise).for_each($visit)
            }
            Expr::Repeat { body, condition, fixup } => {
                [body, condition].into_iter().chain(fixup).for_each($visit)
            }
            Expr::Parallel { limit, body } => limit.into_iter().chain([body]).for_each($visit),
            Expr::Range { start, step, end } => {
                start.into_iter().chain(step).chain(end).for_each($visit)
            }
        }
    };
}

impl Expr {
    /// Visits the children in the order of the text.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        let mut visit = |child: &ExprId| visit(*child);
        visit_children!(self, visit, |stmt| stmt.kind.for_each_expr(|child| visit(&child)));
    }

    pub fn for_each_child_mut(&mut self, mut visit: impl FnMut(&mut ExprId)) {
        visit_children!(self, visit, |stmt| stmt.kind.for_each_expr_mut(&mut visit));
    }
}

impl Body {
    /// Visits `root` and what is in it, parents first, without recursion. `visit` says whether to
    /// go into an expression.
    pub fn walk(&self, root: ExprId, mut visit: impl FnMut(ExprId, &Expr) -> bool) {
        let mut stack = SmallVec::<[ExprId; 32]>::from_slice(&[root]);
        while let Some(id) = stack.pop() {
            if visit(id, &self.exprs[id]) {
                let first = stack.len();
                self.exprs[id].for_each_child(|child| stack.push(child));
                stack[first..].reverse();
            }
        }
    }

    /// The operations down the left side of an expression; none if it is not a binary one.
    pub fn binary_chain(&self, mut id: ExprId) -> BinaryChain {
        let mut links = SmallVec::new();
        while let Expr::Binary(op, left, right) = self.exprs[id] {
            links.push(ChainLink { whole: id, op, right });
            id = left;
        }
        links.reverse();
        BinaryChain { first: id, links }
    }

    /// Takes the functors off an expression.
    pub fn callee(&self, id: ExprId) -> Callee {
        let mut callee = Callee { operand: id, is_adjoint: false, controls: 0 };
        loop {
            callee.operand = match self.exprs[callee.operand] {
                Expr::Prefix(PrefixOp::Adjoint, operand) => {
                    callee.is_adjoint = !callee.is_adjoint;
                    operand
                }
                Expr::Prefix(PrefixOp::Controlled, operand) => {
                    callee.controls += 1;
                    operand
                }
                _ => return callee,
            };
        }
    }

    /// Whether the sum or difference of these is one `Complex`, as `1.0 + 2.0i` is although
    /// `Double` and `Complex` do not mix.
    pub fn is_complex_literal(&self, left: ExprId, right: ExprId) -> bool {
        let left = match self.exprs[left] {
            Expr::Prefix(PrefixOp::Minus | PrefixOp::Plus, operand) => operand,
            _ => left,
        };
        matches!(
            (&self.exprs[left], &self.exprs[right]),
            (Expr::Literal(Prim::Double, _), Expr::Imaginary(_))
                | (Expr::Imaginary(_), Expr::Literal(Prim::Double, _))
        )
    }

    /// Whether a local is a parameter of the item itself. Those are bound first.
    pub fn is_parameter(&self, local: LocalId) -> bool {
        self.params.iter().rev().flatten().next().is_some_and(|&last| local <= last)
    }

    /// The variable of an earlier cell that a local stands for.
    pub fn inherited(&self, local: LocalId) -> Option<Variable> {
        let inherited = &self.top_level.as_ref()?.inherited;
        let position = inherited.binary_search_by_key(&local, |&(id, _)| id).ok()?;
        Some(inherited[position].1)
    }

    /// The locals that later cells see.
    pub fn kept_locals(&self) -> &[LocalId] {
        self.top_level.as_ref().map_or(&[], |top_level| &top_level.kept)
    }

    /// Whether other cells can use a local too.
    pub fn is_shared(&self, local: LocalId) -> bool {
        self.inherited(local).is_some() || self.kept_locals().binary_search(&local).is_ok()
    }

    /// The expression whose value is the value of a block, if any is.
    pub fn tail(&self, block: ExprId) -> Option<ExprId> {
        match self.statements(block).last()?.kind {
            StmtKind::Expr { expr, has_semicolon: false } => Some(expr),
            StmtKind::Qubit { block, .. } => block,
            _ => None,
        }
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
