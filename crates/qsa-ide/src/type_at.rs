//! The types of expressions and bindings.

use std::ops::Range;

use qsa_db::{Db, File, parse};
use qsa_hir::body::{ExprId, LocalKind, PatKind};
use qsa_hir::{Item, ItemKind, lowered_file};
use qsa_syntax::ast::{self, View};
use qsa_syntax::{Node, NodeId, SyntaxKind, TextRange, TextSize};
use qsa_types::{Ty, inference, signature};
use rustc_hash::FxHashMap;

use crate::cursor::{item_around, without_parentheses};
use crate::{Role, Symbol, occurrence_at};

/// The type of an expression or a binding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TypeAt {
    /// What has the type.
    pub range: Range<usize>,
    /// The type in the syntax of the file's edition. A part that is not known is `_`.
    pub ty: String,
}

/// The type of a binding that has none written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct InlayHint {
    /// The end of the name.
    pub offset: usize,
    /// The type, without a colon.
    pub ty: String,
}

pub fn type_at(db: &dyn Db, file: File, offset: TextSize) -> Option<TypeAt> {
    let token = parse(db, file).tree.token_at(offset);
    let of_expression = || innermost_expression(db, file, token?);
    let is_value =
        token.and_then(Node::parent).is_some_and(|parent| parent.kind() == SyntaxKind::Path);
    let (range, ty) = match occurrence_at(db, file, offset) {
        None => of_expression()?,
        // A mention of an item goes by its expression, which has the type arguments filled in.
        Some(name) if is_value && name.role == Role::Read && name.symbol.item().is_some() => {
            of_expression()?
        }
        Some(name) => match symbol_type(db, name.symbol) {
            Some(ty) => (name.range, ty),
            None if is_value => of_expression()?,
            None => return None,
        },
    };
    (ty != Ty::Unknown).then(|| TypeAt { range: range.into(), ty: ty.text(db, file.dialect(db)) })
}

/// The range and the type of the innermost expression around a token, within its statement.
fn innermost_expression<'db>(
    db: &'db dyn Db,
    file: File,
    token: Node<'_>,
) -> Option<(TextRange, Ty<'db>)> {
    let item = item_around(db, file, token)?;
    let exprs = exprs_by_node(db, item);
    let mut around = token.ancestors().take_while(|node| ast::Stmt::cast(*node).is_none());
    let expr = around.find_map(|node| exprs.get(&node.id()).copied())?;
    Some((item.source(db).span(expr).range, inference(db, item).expr(expr).clone()))
}

/// The source map of an item's expressions, reversed. Where several share a node, the outermost.
#[salsa::tracked(no_eq)]
fn exprs_by_node<'db>(db: &'db dyn Db, item: Item<'db>) -> FxHashMap<NodeId, ExprId> {
    qsa_db::log(db, "exprs_by_node", item);
    item.source(db).exprs().map(|(expr, node)| (node, expr)).collect()
}

pub fn inlay_hints(db: &dyn Db, file: File, range: TextRange) -> Vec<InlayHint> {
    let mut hints = Vec::new();
    let items = lowered_file(db, file).items.iter();
    for &item in items.filter(|item| item.syntax(db).range().intersect(range).is_some()) {
        let body = item.body(db);
        for pat in body.pats.values() {
            // The initializer of qubits says their type already.
            if let PatKind::Single(Some(local), None) = pat.kind
                && body.locals[local].kind != LocalKind::Qubit
                && !body.is_parameter(local)
                && let end = item.span(db, body.locals[local].site).range.end()
                && range.contains_inclusive(end)
                && let ty = inference(db, item).local(local)
                && *ty != Ty::Unknown
            {
                hints.push(InlayHint { offset: end.into(), ty: ty.text(db, file.dialect(db)) });
            }
        }
    }
    hints.sort_by_key(|hint| hint.offset);
    hints
}

pub(crate) fn symbol_type<'db>(db: &'db dyn Db, symbol: Symbol<'db>) -> Option<Ty<'db>> {
    match symbol {
        Symbol::Local(item, local) => Some(inference(db, item).local(local).clone()),
        Symbol::Field(item, name) => Ty::User(item).field(db, item.file(db).dialect(db), name),
        _ => symbol.item().map(|item| match item.kind(db) {
            ItemKind::Type => Ty::User(item),
            ItemKind::Callable | ItemKind::Statements => signature(db, item).ty.clone(),
        }),
    }
}

/// The type of an expression in the code of `item`, by its syntax.
pub(crate) fn syntax_type<'db>(db: &'db dyn Db, item: Item<'db>, expr: ast::Expr<'_>) -> Ty<'db> {
    let node = without_parentheses(expr).node();
    let last_name = ast::segments(node).last().filter(|_| node.kind() == SyntaxKind::Path);
    let found = last_name.and_then(|name| node_type(db, item, name));
    found.or_else(|| node_type(db, item, node)).unwrap_or(Ty::Unknown)
}

/// The type of the expression that is lowered from this node. A path that starts with a local is
/// lowered name by name, so there each name has one.
pub(crate) fn node_type<'db>(db: &'db dyn Db, item: Item<'db>, node: Node<'_>) -> Option<Ty<'db>> {
    let &expr = exprs_by_node(db, item).get(&node.id())?;
    Some(inference(db, item).expr(expr).clone())
}
