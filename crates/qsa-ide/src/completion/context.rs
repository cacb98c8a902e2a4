//! What kind of thing belongs at the cursor. The tree of half-typed code is unreliable after the
//! cursor, so this goes by the token before the word that is being typed.

use qsa_db::{Db, File, Name};
use qsa_hir::body::LocalId;
use qsa_hir::{Item, Scope};
use qsa_syntax::SyntaxKind::*;
use qsa_syntax::ast::{self, View};
use qsa_syntax::rules::Form;
use qsa_syntax::{Node, SyntaxKind, TextRange, TextSize, Tree};
use qsa_types::Ty;

use crate::cursor::{dotted, item_around, scope_around};
use crate::occurrence_at;
use crate::type_at::{node_type, syntax_type};

pub(super) struct Context<'db> {
    pub(super) file: File,
    /// The part of the word that is before the cursor.
    pub(super) typed: &'db str,
    pub(super) range: TextRange,
    pub(super) previous: Option<Node<'db>>,
    /// The innermost braces that are still open, or the file.
    pub(super) container: Node<'db>,
    pub(super) scope: Option<Scope<'db>>,
    pub(super) item: Option<Item<'db>>,
}

pub(super) enum Place<'db> {
    /// A new name, or nothing that can be told.
    Nothing,
    Declaration,
    /// After the result type of a callable.
    HeaderEnd,
    Specialization,
    Generator,
    Functors,
    Bound,
    /// The initializer of a qubit statement.
    Qubits,
    Statement,
    Expression,
    /// In the parentheses of the attribute of this name.
    AttributeArgument(&'db str),
    /// After a whole operand.
    Operator,
    Fields(Ty<'db>),
    /// A path that is not an expression, or any path after a dot, with what is before that.
    Path(PathKind, Option<Name>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PathKind {
    Value,
    Type,
    Attribute,
    Open,
    Import,
    Export,
}

impl<'db> Context<'db> {
    /// `None` in a comment, a string or a number.
    pub(super) fn new(
        db: &'db dyn Db,
        file: File,
        tree: &'db Tree,
        offset: TextSize,
    ) -> Option<Context<'db>> {
        let before = &tree.text()[..offset.into()];
        let rest = before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        let rest = rest.strip_suffix('\'').unwrap_or(rest);
        let typed = &before[rest.len()..];
        let range = TextRange::new(TextSize::of(rest), offset);
        let is_in_literal = tree.token_before(offset).is_some_and(|token| {
            let end = token.range().end();
            let text = token.text();
            match token.kind() {
                InterpolatedStart | InterpolatedMiddle => offset < end,
                QuotedString | InterpolatedWhole | InterpolatedEnd => {
                    offset < end || offset == end && (!text.ends_with('"') || text == "\"")
                }
                IntNumber | BigIntNumber | DoubleNumber | ImaginaryNumber => offset <= end,
                _ => false,
            }
        });
        if is_in_literal || tree.comment_at(offset).is_some() {
            return None;
        }
        let previous = tree.token_before(range.start());
        let is_open = |node: &Node<'_>| {
            matches!(node.kind(), Namespace | Block | SpecializationList)
                && node.child(LBrace).is_some_and(|brace| brace.range().start() < range.start())
                && node.child(RBrace) != previous
        };
        let container = previous.and_then(|it| it.ancestors().find(is_open)).unwrap_or(tree.root());
        let inside = previous.filter(|it| it.kind() != RBrace).unwrap_or(container);
        let scope = scope_around(db, file, container);
        let item = item_around(db, file, inside);
        Some(Context { file, typed, range, previous, container, scope, item })
    }

    pub(super) fn place(&self, db: &'db dyn Db) -> Place<'db> {
        let Some((previous, parent)) = self.previous.and_then(|it| Some((it, it.parent()?))) else {
            return if self.is_top_level(db) { Place::Statement } else { Place::Declaration };
        };
        let type_of = |expr: Option<ast::Expr<'db>>| {
            self.item.zip(expr).map_or(Ty::Unknown, |(item, expr)| syntax_type(db, item, expr))
        };
        let operand = || type_of(ast::children(parent).next());
        match (previous.kind(), parent.kind()) {
            (Dot, Path | PathType) => self.after_dot(db, parent),
            (Dot | ColonColon, FieldExpr) => Place::Fields(operand()),
            (With | WithEq, _) => match operand() {
                ty @ Ty::User(_) => Place::Fields(ty),
                _ => Place::Expression,
            },
            (At, _) => Place::Path(PathKind::Attribute, None),
            (OpenKw, _) => Place::Path(PathKind::Open, None),
            (ImportKw | Comma, Import) => Place::Path(PathKind::Import, None),
            (ExportKw | Comma, Export) => Place::Path(PathKind::Export, None),
            (IsKw, _) | (Plus | Star | LParen, FunctorClause) => Place::Functors,
            (Colon | Plus, TypeParam) => Place::Bound,
            (LBrace | Comma, NewStructExpr) => {
                let name = parent.child(PathType).map(|path| path.range().end());
                let named = name.and_then(|end| occurrence_at(db, self.file, end)?.symbol.item());
                Place::Fields(named.map_or(Ty::Unknown, Ty::User))
            }
            (Colon | NewKw, _)
            | (ThinArrow | FatArrow, ArrowType)
            | (LParen | Comma, TupleType)
            | (Lt | Comma, TypeArgsExpr)
            | (LBracket, Bound)
            | (Eq, Newtype) => Place::Path(PathKind::Type, None),
            (LetKw | MutableKw | ForKw | UseKw | BorrowKw | UsingKw | BorrowingKw | AsKw, _)
            | (FunctionKw | OperationKw | NewtypeKw | StructKw | NamespaceKw | Dot, _)
            | (LParen | Comma, TuplePat | ForExpr | QubitStmt)
            | (LBrace | Comma, Struct)
            | (Lt | Comma, Callable) => Place::Nothing,
            (Eq, QubitStmt) | (LParen | Comma, QubitTuple) => Place::Qubits,
            (BodyKw | AdjointKw | ControlledKw, _) => Place::Generator,
            (kind, _) => self.by_container(db, previous, kind),
        }
    }

    fn by_container(&self, db: &'db dyn Db, previous: Node<'db>, kind: SyntaxKind) -> Place<'db> {
        let around = || previous.ancestors().take_while(|&node| node != self.container);
        let ends_attribute = kind == RParen
            && previous.ancestors().nth(2).is_some_and(|node| node.kind() == Attribute);
        let starts_entry = matches!(kind, Semi | LBrace | RBrace);
        let ends_operand = kind.is_literal()
            || matches!(kind, Ident | RParen | RBracket | InterpolatedWhole | InterpolatedEnd);
        let attribute = around().find_map(ast::Attribute::cast).and_then(ast::Attribute::path);
        if let Some(name) = attribute.filter(|_| !ends_attribute) {
            return Place::AttributeArgument(name.node().text());
        }
        let container = if self.is_top_level(db) { Block } else { self.container.kind() };
        match container {
            _ if kind == InternalKw || ends_attribute => Place::Declaration,
            Block if starts_entry => Place::Statement,
            // The statement above may only lack its `;`.
            Block if ends_operand && self.starts_line() => Place::Statement,
            Block if ends_operand => Place::Operator,
            Block => Place::Expression,
            SpecializationList if starts_entry => Place::Specialization,
            _ if starts_entry => Place::Declaration,
            _ if around().filter_map(ast::Callable::cast).any(|callable| {
                callable
                    .output()
                    .is_some_and(|ty| ty.node().range().end() == previous.range().end())
            }) =>
            {
                Place::HeaderEnd
            }
            _ => Place::Nothing,
        }
    }

    /// Whether it is among the statements of a cell, and in none of its declarations.
    pub(super) fn is_top_level(&self, db: &'db dyn Db) -> bool {
        let is_in_item =
            |token: Node<'db>| token.ancestors().any(|it| ast::Item::cast(it).is_some());
        let is_open = |token: &Node<'db>| !matches!(token.kind(), Semi | RBrace);
        self.file.is_cell(db)
            && self.file.dialect(db).accepts(Form::StatementInCell)
            && !is_in_item(self.container)
            && !self.previous.filter(is_open).is_some_and(is_in_item)
    }

    fn starts_line(&self) -> bool {
        let before = &self.container.tree().text()[..self.range.start().into()];
        before.trim_end_matches([' ', '\t']).ends_with(['\n', '\r'])
    }

    fn after_dot(&self, db: &'db dyn Db, path: Node<'db>) -> Place<'db> {
        let segments: Vec<_> =
            ast::segments(path).take_while(|it| it.range().start() < self.range.start()).collect();
        let mut outer = path.ancestors().skip(1).map(Node::kind);
        let kind = match (path.kind(), outer.next(), outer.next()) {
            (_, Some(Namespace), _) => return Place::Nothing,
            (_, Some(Attribute), _) => PathKind::Attribute,
            (_, Some(ImportItem), Some(Open)) => PathKind::Open,
            (_, Some(ImportItem), _) => PathKind::Import,
            (PathType, ..) => PathKind::Type,
            _ => PathKind::Value,
        };
        // Only in a path that starts with a local does each name have a type.
        if let Some((item, &last)) = self.item.zip(segments.last())
            && let Some(ty) = node_type(db, item, last)
        {
            return Place::Fields(ty);
        }
        Place::Path(kind, dotted(db, &segments))
    }

    /// The locals in scope, the latest first.
    pub(super) fn locals(&self, db: &'db dyn Db) -> impl Iterator<Item = LocalId> {
        self.item.zip(self.previous).into_iter().flat_map(move |(item, previous)| {
            let at = previous.range().end();
            // What is unfinished ends at the last token, and yet reaches the cursor.
            let closed = previous.parent().filter(|_| previous.kind() == RBrace);
            let statement =
                closed.and_then(|it| it.ancestors().find(|it| it.parent() == Some(self.container)));
            let is_live = move |reach: TextRange| {
                let has_begun = reach.start() < at || matches!(previous.kind(), Semi | LBrace);
                let has_ended = reach.end() == at
                    && statement.is_some_and(|it| it.range().start() < reach.start());
                reach.contains_inclusive(at) && has_begun && !has_ended
            };
            let reaches = item.source(db).local_reach().iter().rev();
            reaches.filter(move |&(_, &reach)| is_live(reach)).map(|(local, _)| local)
        })
    }
}
