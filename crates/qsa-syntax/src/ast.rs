//! Typed views of the tree. Each is a borrowed [`Node`] that knows its kind.
//!
//! Accessors are total: where the text lacks a part they give `None`, or a `Missing` node.

mod expressions;
mod items;

use crate::{Node, SyntaxKind};

/// A typed view of a node.
pub trait View<'t>: Copy {
    fn cast(node: Node<'t>) -> Option<Self>;
    fn node(self) -> Node<'t>;
}

macro_rules! views {
    ($($name:ident)*) => {$(
        #[derive(Clone, Copy, Debug)]
        pub struct $name<'t>(Node<'t>);

        impl<'t> View<'t> for $name<'t> {
            fn cast(node: Node<'t>) -> Option<Self> {
                (node.kind() == SyntaxKind::$name).then_some($name(node))
            }

            fn node(self) -> Node<'t> {
                self.0
            }
        }
    )*};
}

macro_rules! view_enum {
    ($name:ident: $($variant:ident($view:ident))*) => {
        #[derive(Clone, Copy, Debug)]
        pub enum $name<'t> { $($variant($view<'t>),)* }

        impl<'t> View<'t> for $name<'t> {
            fn cast(node: Node<'t>) -> Option<Self> {
                match node.kind() {
                    $(SyntaxKind::$view => Some($name::$variant($view(node))),)*
                    _ => None,
                }
            }

            fn node(self) -> Node<'t> {
                match self { $($name::$variant(view) => view.0,)* }
            }
        }
    };
}

views! {
    Namespace Open Import Export ImportItem Attribute Newtype Struct FieldDef Callable
    TypeParam Bound FunctorClause Specialization
    PathType ParamType HoleType TupleType ArrayType ArrowType FunctorsType
    BindPat DiscardPat TuplePat ElidedPat
    LetStmt QubitStmt ExprStmt SingleQubit QubitArray QubitTuple
    Literal Interpolation Path TypeArgsExpr HoleExpr TupleExpr ArrayExpr SizedArrayExpr
    NewArrayExpr NewStructExpr FieldInit Block IfExpr ForExpr WhileExpr RepeatExpr
    ConjugationExpr ParallelExpr ReturnExpr FailExpr BreakExpr ContinueExpr LambdaExpr
    CallExpr IndexExpr FieldExpr UnwrapExpr PrefixExpr BinaryExpr ConditionalExpr RangeExpr
    UpdateExpr AssignExpr Missing Skipped
}

view_enum! { Item:
    Namespace(Namespace) Open(Open) Import(Import) Export(Export)
    Newtype(Newtype) Struct(Struct) Callable(Callable)
}

view_enum! { Type:
    Path(PathType) Param(ParamType) Hole(HoleType) Tuple(TupleType) Array(ArrayType)
    Arrow(ArrowType) Functors(FunctorsType) Field(FieldDef) Missing(Missing)
}

view_enum! { Pat: Bind(BindPat) Discard(DiscardPat) Tuple(TuplePat) Elided(ElidedPat) Missing(Missing) }

view_enum! { Stmt: Let(LetStmt) Qubit(QubitStmt) Expr(ExprStmt) Skipped(Skipped) Missing(Missing) }

view_enum! { QubitInit: Single(SingleQubit) Array(QubitArray) Tuple(QubitTuple) Missing(Missing) }

view_enum! { Expr:
    Literal(Literal) Interpolation(Interpolation) Path(Path) TypeArgs(TypeArgsExpr) Hole(HoleExpr)
    Tuple(TupleExpr) Array(ArrayExpr) SizedArray(SizedArrayExpr) NewArray(NewArrayExpr)
    NewStruct(NewStructExpr) Block(Block) If(IfExpr) For(ForExpr) While(WhileExpr)
    Repeat(RepeatExpr) Conjugation(ConjugationExpr) Parallel(ParallelExpr) Return(ReturnExpr)
    Fail(FailExpr) Break(BreakExpr) Continue(ContinueExpr) Lambda(LambdaExpr) Call(CallExpr)
    Index(IndexExpr) Field(FieldExpr) Unwrap(UnwrapExpr) Prefix(PrefixExpr) Binary(BinaryExpr)
    Conditional(ConditionalExpr) Range(RangeExpr) Update(UpdateExpr) Assign(AssignExpr)
    Missing(Missing)
}

/// The children of `node` that are a `V`.
pub fn children<'t, V: View<'t>>(node: Node<'t>) -> impl Iterator<Item = V> + Clone {
    node.children().filter_map(V::cast)
}

/// The names in a path, a path type or an alias.
pub fn segments(node: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    node.children().filter(|child| child.kind() == SyntaxKind::Ident)
}

/// Whether a list in parentheses is only its one item, without a comma that makes it a tuple.
pub fn is_parenthesized(node: Node<'_>) -> bool {
    node.child(SyntaxKind::Comma).is_none() && node.children().any(|child| !child.kind().is_token())
}

/// Defines accessors that give the first `V` child, the nth, all of them, or the first after a token.
macro_rules! accessors {
    ($($owner:ident { $($name:ident: $how:ident $($view:ident)? $(($argument:tt))?),* })*) => {$(
        impl<'t> $owner<'t> { $(accessors!(@one $name $how $($view)? $(($argument))?);)* }
    )*};
    (@one $name:ident nth $view:ident ($index:literal)) => {
        pub fn $name(self) -> Option<$view<'t>> {
            children(self.0).nth($index)
        }
    };
    (@one $name:ident first $view:ident) => {
        pub fn $name(self) -> Option<$view<'t>> {
            children(self.0).next()
        }
    };
    (@one $name:ident last $view:ident) => {
        pub fn $name(self) -> Option<$view<'t>> {
            children(self.0).last()
        }
    };
    (@one $name:ident all $view:ident) => {
        pub fn $name(self) -> impl Iterator<Item = $view<'t>> + Clone {
            children(self.0)
        }
    };
    (@one $name:ident after $view:ident ($token:ident)) => {
        pub fn $name(self) -> Option<$view<'t>> {
            $view::cast(self.0.child(SyntaxKind::$token)?.next_sibling()?)
        }
    };
    (@one $name:ident child ($token:ident)) => {
        pub fn $name(self) -> Option<Node<'t>> {
            self.0.child(SyntaxKind::$token)
        }
    };
}
use accessors;
