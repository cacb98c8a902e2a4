//! Lowers expressions.

use qsa_syntax::ast::{self, View};
use qsa_syntax::rules::Rule;
use qsa_syntax::{Node, SyntaxKind};
use smallvec::SmallVec;

use super::Parenthesized;
use super::body::BodyLowering;
use crate::body::{AssignOp, Expr, ExprId, FieldInit, LocalKind};
use crate::refs::{CallableKind, Prim, Wanted};

impl<'db> BodyLowering<'_, 'db> {
    /// `owner` stands in for an expression that is absent.
    pub(super) fn expr_in(&mut self, owner: Node<'db>, expr: Option<ast::Expr<'db>>) -> ExprId {
        match expr {
            Some(expr) => self.expr(expr),
            None => self.alloc(owner, Expr::Missing),
        }
    }

    /// Each kind has a method of its own, which keeps the frame of this recursive one small.
    pub(super) fn expr(&mut self, syntax: ast::Expr<'db>) -> ExprId {
        let node = syntax.node();
        let expr = match syntax {
            ast::Expr::Path(_) => return self.path(node),
            ast::Expr::Block(it) => return self.block(it),
            ast::Expr::Binary(it) => return self.binary(it),
            ast::Expr::Tuple(_) => return self.tuple(node),
            ast::Expr::Assign(it) if it.operator().is_none() => {
                return self.expr_in(node, it.target());
            }
            ast::Expr::Missing(_) => Expr::Missing,
            ast::Expr::Hole(_) => Expr::Hole,
            ast::Expr::Break(_) => Expr::Break,
            ast::Expr::Continue(_) => Expr::Continue,
            ast::Expr::Literal(_) => literal(node),
            ast::Expr::Interpolation(_) => self.interpolation(node),
            ast::Expr::TypeArgs(it) => self.type_args(it),
            ast::Expr::Range(it) => self.range(it),
            ast::Expr::Array(it) => self.array(it),
            ast::Expr::SizedArray(it) => self.sized_array(it),
            ast::Expr::NewArray(it) => self.new_array(it),
            ast::Expr::NewStruct(it) => self.new_struct(it),
            ast::Expr::Call(it) => self.call(it),
            ast::Expr::Index(it) => self.index(it),
            ast::Expr::Field(it) => self.field(it),
            ast::Expr::Unwrap(it) => Expr::Unwrap(self.expr_in(node, it.operand())),
            ast::Expr::Prefix(it) => self.prefix(it),
            ast::Expr::Update(it) => self.update(it),
            ast::Expr::Assign(it) => self.assignment(it),
            ast::Expr::If(it) => self.if_expr(it),
            ast::Expr::Conditional(it) => self.conditional(it),
            ast::Expr::For(it) => self.for_loop(it),
            ast::Expr::While(it) => self.while_loop(it),
            ast::Expr::Repeat(it) => self.repeat_loop(it),
            ast::Expr::Conjugation(it) => self.conjugation(it),
            ast::Expr::Parallel(it) => self.parallel(it),
            ast::Expr::Lambda(it) => self.lambda(it),
            ast::Expr::Return(it) => Expr::Return(self.expr_in(node, it.value())),
            ast::Expr::Fail(it) => Expr::Fail(self.expr_in(node, it.message())),
        };
        self.alloc(node, expr)
    }

    fn tuple(&mut self, node: Node<'db>) -> ExprId {
        match self.refs.file.parenthesized(node) {
            Parenthesized::Single(only) => self.expr(only),
            Parenthesized::Tuple(items) => {
                let items = items.map(|item| self.expr(item)).collect();
                self.alloc(node, Expr::Tuple(items))
            }
        }
    }

    fn if_expr(&mut self, it: ast::IfExpr<'db>) -> Expr {
        let branches =
            it.branches().map(|(condition, block)| (self.expr(condition), self.block(block)));
        let branches = branches.collect();
        Expr::If { branches, otherwise: it.otherwise().map(|block| self.block(block)) }
    }

    fn conditional(&mut self, it: ast::ConditionalExpr<'db>) -> Expr {
        Expr::Conditional {
            condition: self.expr_in(it.node(), it.condition()),
            if_true: self.expr_in(it.node(), it.if_true()),
            if_false: self.expr_in(it.node(), it.if_false()),
        }
    }

    fn for_loop(&mut self, it: ast::ForExpr<'db>) -> Expr {
        let node = it.node();
        let iterable = self.expr_in(node, it.iterable());
        let outer = self.enter();
        let binder = self.binder(LocalKind::Loop, it.iterable().map_or(node, View::node));
        let pat = self.pat_in(node, it.pattern(), binder);
        let body = self.block_in(node, it.body());
        self.leave(outer, node);
        Expr::For { pat, iterable, body }
    }

    fn while_loop(&mut self, it: ast::WhileExpr<'db>) -> Expr {
        let condition = self.expr_in(it.node(), it.condition());
        Expr::While { condition, body: self.block_in(it.node(), it.body()) }
    }

    fn repeat_loop(&mut self, it: ast::RepeatExpr<'db>) -> Expr {
        let node = it.node();
        let outer = self.enter();
        let scope_spans_loop = self.refs.file.dialect.follows(Rule::RepeatScopeSpansLoop);
        let body = match it.body() {
            Some(body) if scope_spans_loop => self.open_block(body),
            body => self.block_in(node, body),
        };
        let condition = self.expr_in(node, it.condition());
        let fixup = it.fixup().map(|block| self.block(block));
        self.leave(outer, node);
        Expr::Repeat { body, condition, fixup }
    }

    fn conjugation(&mut self, it: ast::ConjugationExpr<'db>) -> Expr {
        let within = self.block_in(it.node(), it.within());
        Expr::Conjugation { within, apply: self.block_in(it.node(), it.apply()) }
    }

    fn parallel(&mut self, it: ast::ParallelExpr<'db>) -> Expr {
        let limit = it.limit().map(|limit| self.expr(limit));
        Expr::Parallel { limit, body: self.expr_in(it.node(), it.body()) }
    }

    fn lambda(&mut self, it: ast::LambdaExpr<'db>) -> Expr {
        let node = it.node();
        let kind = match it.thin_arrow() {
            Some(_) => CallableKind::Function,
            None => CallableKind::Operation,
        };
        let outer = self.enter();
        let binder = self.binder(LocalKind::Parameter, it.parameters().map_or(node, View::node));
        let pat = self.pat_in(node, it.parameters(), binder);
        let body = self.expr_in(node, it.body());
        self.leave(outer, node);
        Expr::Lambda { kind, pat, body }
    }

    fn interpolation(&mut self, node: Node<'db>) -> Expr {
        let pieces = node.children().filter(|child| child.kind().is_token()).map(|piece| {
            let hole = piece.next_sibling().and_then(ast::Expr::cast);
            (piece.text().into(), hole.map(|hole| self.expr(hole)))
        });
        Expr::Interpolation(pieces.collect())
    }

    fn type_args(&mut self, it: ast::TypeArgsExpr<'db>) -> Expr {
        let Some(path) = it.path().and_then(|path| self.refs.path(path.node(), Wanted::Value))
        else {
            return Expr::Missing;
        };
        Expr::Item { path, type_args: Some(it.arguments().map(|ty| self.refs.ty(ty)).collect()) }
    }

    fn range(&mut self, it: ast::RangeExpr<'db>) -> Expr {
        let [start, step, end] = it.parts().map(|part| part.map(|part| self.expr(part)));
        Expr::Range { start, step, end }
    }

    fn array(&mut self, it: ast::ArrayExpr<'db>) -> Expr {
        Expr::Array(it.items().map(|item| self.expr(item)).collect())
    }

    fn sized_array(&mut self, it: ast::SizedArrayExpr<'db>) -> Expr {
        let value = self.expr_in(it.node(), it.value());
        Expr::SizedArray { value, size: self.expr_in(it.node(), it.size()) }
    }

    fn new_array(&mut self, it: ast::NewArrayExpr<'db>) -> Expr {
        let ty = self.refs.ty_in(it.node(), it.ty());
        Expr::NewArray { ty, size: self.expr_in(it.node(), it.size()) }
    }

    fn new_struct(&mut self, it: ast::NewStructExpr<'db>) -> Expr {
        Expr::NewStruct {
            ty: self.refs.ty_in(it.node(), it.ty()),
            spread: it.spread().map(|spread| self.expr(spread)),
            fields: it.fields().filter_map(|field| self.field_init(field)).collect(),
        }
    }

    fn field_init(&mut self, field: ast::FieldInit<'db>) -> Option<FieldInit> {
        let name = field.name()?;
        Some(FieldInit {
            name: self.refs.file.name(name),
            site: self.refs.site(name),
            value: self.expr_in(field.node(), field.value()),
        })
    }

    fn call(&mut self, it: ast::CallExpr<'db>) -> Expr {
        let callee = self.expr_in(it.node(), it.callee());
        let argument = self.expr_in(it.node(), it.arguments());
        if self.body.has_hole(argument) {
            Expr::Partial { callee, argument }
        } else {
            Expr::Call { callee, argument }
        }
    }

    fn index(&mut self, it: ast::IndexExpr<'db>) -> Expr {
        let container = self.expr_in(it.node(), it.container());
        Expr::Index { container, index: self.expr_in(it.node(), it.index()) }
    }

    fn field(&mut self, it: ast::FieldExpr<'db>) -> Expr {
        let container = self.expr_in(it.node(), it.container());
        let Some(name) = it.name() else { return Expr::Incomplete(container) };
        Expr::Field { container, name: self.refs.file.name(name), has_dot: it.dot().is_some() }
    }

    fn prefix(&mut self, it: ast::PrefixExpr<'db>) -> Expr {
        let Some(op) = it.op() else { return Expr::Missing };
        Expr::Prefix(op, self.expr_in(it.node(), it.operand()))
    }

    fn update(&mut self, it: ast::UpdateExpr<'db>) -> Expr {
        Expr::Update {
            container: self.expr_in(it.node(), it.container()),
            index: self.update_index(it.node(), it.index()),
            value: self.expr_in(it.node(), it.value()),
        }
    }

    fn assignment(&mut self, it: ast::AssignExpr<'db>) -> Expr {
        let target = self.expr_in(it.node(), it.target());
        let op = match it.index() {
            Some(index) => AssignOp::Update(self.update_index(it.node(), Some(index))),
            None => it.op().map_or(AssignOp::Plain, AssignOp::Compound),
        };
        let value = self.expr_in(it.node(), it.value());
        Expr::Assign { target, op, value, has_set: it.set().is_some() }
    }

    /// A bare name after `w/` is an item name unless a local has it.
    fn update_index(&mut self, owner: Node<'db>, index: Option<ast::Expr<'db>>) -> ExprId {
        if let Some(ast::Expr::Path(path)) = index
            && path.node().children().count() == 1
        {
            let name = self.refs.file.name(path.node());
            if self.local_named(name, path.node()).is_none() {
                return self.alloc(path.node(), Expr::FieldName(name));
            }
        }
        self.expr_in(owner, index)
    }

    /// A path whose first name is a local is that local, followed by its fields.
    fn path(&mut self, node: Node<'db>) -> ExprId {
        let mut segments = ast::segments(node);
        let first = segments.next();
        let is_single = first.is_some_and(|first| first.next_sibling().is_none());
        let may_be_local = is_single || self.refs.file.dialect.follows(Rule::FieldsInPaths);
        let local = first.filter(|_| may_be_local).and_then(|first| {
            let name = self.refs.file.name(first);
            self.local_named(name, first)
        });
        let (Some(first), Some(local)) = (first, local) else {
            let path = self.refs.path(node, Wanted::Value);
            return self.alloc(
                node,
                path.map_or(Expr::Missing, |path| Expr::Item { path, type_args: None }),
            );
        };
        let is_beyond_open = is_single && local.into_raw().into_u32() < self.locals_before_opens;
        let shadowed_by =
            if is_beyond_open { self.refs.path(node, Wanted::Shadowing) } else { None };
        let mut expr = self.alloc(first, Expr::Local { local, shadowed_by });
        for segment in segments {
            let name = self.refs.file.name(segment);
            expr = self.alloc(segment, Expr::Field { container: expr, name, has_dot: true });
        }
        expr
    }

    /// The left side of a long sum is as deep as the sum is long, so a loop walks it.
    fn binary(&mut self, outermost: ast::BinaryExpr<'db>) -> ExprId {
        let mut spine = SmallVec::<[_; 4]>::new();
        let mut left = Some(ast::Expr::Binary(outermost));
        while let Some(ast::Expr::Binary(binary)) = left {
            spine.push(binary);
            left = binary.left();
        }
        let first = self.expr_in(outermost.node(), left);
        spine.into_iter().rev().fold(first, |left, binary| {
            let right = self.expr_in(binary.node(), binary.right());
            self.alloc(
                binary.node(),
                binary.op().map_or(Expr::Missing, |op| Expr::Binary(op, left, right)),
            )
        })
    }
}

fn literal(node: Node<'_>) -> Expr {
    use SyntaxKind::*;
    let prim = match node.first_child().map_or(Missing, Node::kind) {
        ImaginaryNumber => return Expr::Imaginary(node.text().into()),
        IntNumber => Prim::Int,
        BigIntNumber => Prim::BigInt,
        DoubleNumber => Prim::Double,
        TrueKw | FalseKw => Prim::Bool,
        ZeroKw | OneKw => Prim::Result,
        PauliIKw | PauliXKw | PauliYKw | PauliZKw => Prim::Pauli,
        _ => Prim::String,
    };
    Expr::Literal(prim, node.text().into())
}
