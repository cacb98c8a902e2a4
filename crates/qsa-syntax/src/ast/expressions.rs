//! Accessors of statements and expressions.

use super::*;
use crate::{BinaryOp, PrefixOp};

accessors! {
    LetStmt { pattern: first Pat, value: last Expr, mutable: child(MutableKw) }
    QubitStmt { pattern: first Pat, initializer: last QubitInit, block: first Block }
    ExprStmt { expr: first Expr }
    QubitArray { count: first Expr }
    QubitTuple { items: all QubitInit }
    TypeArgsExpr { path: first Path, arguments: all Type }
    TupleExpr { items: all Expr }
    ArrayExpr { items: all Expr }
    SizedArrayExpr { value: first Expr, size: nth Expr(1) }
    NewArrayExpr { ty: first Type, size: after Expr(LBracket) }
    NewStructExpr { ty: first Type, fields: all FieldInit }
    FieldInit { name: child(Ident), value: first Expr }
    ForExpr { pattern: first Pat, body: last Block }
    WhileExpr { condition: first Expr, body: last Block }
    RepeatExpr { body: first Block, condition: nth Expr(1), fixup: after Block(FixupKw) }
    ConjugationExpr { within: first Block, apply: nth Block(1) }
    ParallelExpr { limit: after Expr(WithinKw), body: last Expr }
    ReturnExpr { value: first Expr }
    FailExpr { message: first Expr }
    LambdaExpr { parameters: first Pat, body: last Expr, thin_arrow: child(ThinArrow) }
    CallExpr { callee: first Expr, arguments: nth Expr(1) }
    IndexExpr { container: first Expr, index: nth Expr(1) }
    FieldExpr { container: first Expr, name: child(Ident), dot: child(Dot) }
    UnwrapExpr { operand: first Expr }
    PrefixExpr { operand: first Expr }
    BinaryExpr { left: first Expr, right: nth Expr(1) }
    ConditionalExpr { condition: first Expr, if_true: nth Expr(1), if_false: nth Expr(2) }
    UpdateExpr { container: first Expr, index: nth Expr(1), value: nth Expr(2) }
    AssignExpr { target: first Expr, index: after Expr(WithEq), value: last Expr, set: child(SetKw) }
}

impl QubitStmt<'_> {
    pub fn is_borrow(self) -> bool {
        let keyword = self.0.first_child().map(Node::kind);
        matches!(keyword, Some(SyntaxKind::BorrowKw | SyntaxKind::BorrowingKw))
    }
}

impl<'t> NewStructExpr<'t> {
    pub fn spread(self) -> Option<Expr<'t>> {
        children(self.0.child(SyntaxKind::Spread)?).next()
    }
}

impl<'t> IfExpr<'t> {
    /// Each condition with its block.
    pub fn branches(self) -> impl Iterator<Item = (Expr<'t>, Block<'t>)> {
        let keywords = self
            .0
            .children()
            .filter(|child| matches!(child.kind(), SyntaxKind::IfKw | SyntaxKind::ElifKw));
        keywords.filter_map(|keyword| {
            let condition = keyword.next_sibling()?;
            Some((Expr::cast(condition)?, Block::cast(condition.next_sibling()?)?))
        })
    }

    pub fn otherwise(self) -> Option<Block<'t>> {
        let keyword =
            self.0.children().filter(|child| child.kind() == SyntaxKind::ElseKw).last()?;
        Block::cast(keyword.next_sibling()?)
    }
}

impl<'t> ForExpr<'t> {
    pub fn iterable(self) -> Option<Expr<'t>> {
        let pattern = self.pattern()?.node().id();
        children::<Expr<'t>>(self.0).find(|expr| expr.node().id() > pattern)
    }
}

impl PrefixExpr<'_> {
    pub fn op(self) -> Option<PrefixOp> {
        PrefixOp::from_token(self.0.first_child()?.kind())
    }
}

impl<'t> BinaryExpr<'t> {
    pub fn operator(self) -> Option<Node<'t>> {
        self.0.children().nth(1)
    }

    pub fn op(self) -> Option<BinaryOp> {
        BinaryOp::from_token(self.operator()?.kind())
    }
}

impl<'t> RangeExpr<'t> {
    /// The start, step and end.
    pub fn parts(self) -> [Option<Expr<'t>>; 3] {
        let is_open = |child: Option<Node<'t>>| {
            child.is_some_and(|child| child.kind() == SyntaxKind::DotDotDot)
        };
        let mut bounds = children::<Expr<'t>>(self.0);
        let start = if is_open(self.0.first_child()) { None } else { bounds.next() };
        match (bounds.next(), bounds.next()) {
            (step, _) if is_open(self.0.children().last()) => [start, step, None],
            (end, None) => [start, None, end],
            (step, end) => [start, step, end],
        }
    }
}

impl<'t> AssignExpr<'t> {
    /// `=`, `w/=` or a compound operator. A `set` may lack one.
    pub fn operator(self) -> Option<Node<'t>> {
        self.target()?.node().next_sibling()
    }

    pub fn op(self) -> Option<BinaryOp> {
        BinaryOp::from_compound(self.0.child(SyntaxKind::CompoundEq)?.text())
    }
}
