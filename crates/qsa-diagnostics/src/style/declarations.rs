//! Declarations that have a plainer form.

use qsa_db::{Db, File, Span};
use qsa_hir::Site;
use qsa_hir::body::{Expr, StmtKind};
use qsa_hir::decl::DeclKind;
use qsa_hir::refs::CallableKind;
use qsa_syntax::ast::{self, View};
use qsa_syntax::docs::DocComment;
use qsa_syntax::{Node, SyntaxKind, TextRange, TextSize};
use qsa_types::{Ty, inference};

use super::edit;
use crate::code::Code;
use crate::diagnostic::{Diagnostic, Edit, Fix};
use crate::item_context::ItemContext;

pub(super) fn namespace_blocks(db: &dyn Db, file: File, root: Node<'_>, out: &mut Vec<Diagnostic>) {
    for block in ast::children::<ast::Namespace<'_>>(root) {
        let Some(name) = block.path().map(View::node) else { continue };
        let span = Span { file, range: name.range() };
        let diagnostic =
            Diagnostic::of(Code::NamespaceBlock, span, "a file needs no `namespace` block")
                .with_help("its declarations are in the namespace that its path names");
        let is_implied = root.children().count() == 1
            && name.text() == file.namespace(db).text(db)
            && DocComment::of(block.node()).is_none();
        out.push(match unwrapping(file, block).filter(|_| is_implied) {
            Some(edits) => diagnostic.with_fix(Fix::new("remove the block", edits).safe()),
            None => diagnostic,
        });
    }
}

/// Removes the header and the braces, and one level of indentation from what is between.
fn unwrapping(file: File, block: ast::Namespace<'_>) -> Option<Vec<Edit>> {
    let node = block.node();
    let tree = node.tree();
    let with_line_end = |range: TextRange| {
        let rest = &tree.text()[range.end().into()..];
        let line = rest.split_inclusive('\n').next().filter(|line| line.trim().is_empty());
        TextRange::new(range.start(), range.end() + TextSize::of(line.unwrap_or_default()))
    };
    let open = node.child(SyntaxKind::LBrace)?.range();
    let header = with_line_end(open.cover_offset(node.range().start()));
    let footer = with_line_end(node.child(SyntaxKind::RBrace)?.range());

    let mut edits = vec![edit(file, header, "")];
    let indentation = block.items().next().map_or("", |item| item.node().indentation());
    let mut start = header.end();
    for line in tree.text()[TextRange::new(start, footer.start())].split_inclusive('\n') {
        let is_in_string =
            tree.token_before(start).is_some_and(|token| start < token.range().end());
        if !indentation.is_empty() && line.starts_with(indentation) && !is_in_string {
            edits.push(edit(file, TextRange::at(start, TextSize::of(indentation)), ""));
        }
        start += TextSize::of(line);
    }
    edits.push(edit(file, footer, ""));
    Some(edits)
}

pub(super) fn newtype(cx: &ItemContext<'_>) -> Option<Diagnostic> {
    let node = cx.item.syntax(cx.db);
    let keyword = node.child(SyntaxKind::NewtypeKw)?;
    let file = cx.item.file(cx.db);
    let span = Span { file, range: keyword.range() };
    let diagnostic = Diagnostic::of(Code::DeprecatedNewtype, span, "`newtype` is deprecated")
        .with_help("declare a `struct`, with a name for each field");

    let is_struct = matches!(&cx.item.decl(cx.db).kind, DeclKind::Type(ty) if ty.is_struct);
    let fields =
        node.child(SyntaxKind::TupleType).filter(|it| it.child(SyntaxKind::FieldDef).is_some());
    let Some(fields) = fields.filter(|_| is_struct) else { return Some(diagnostic) };
    let name_end = node.child(SyntaxKind::Ident)?.range().end();
    let open = fields.first_child()?.range().cover_offset(name_end);
    let close = fields.last_child()?.range().cover_offset(node.range().end());
    let padding = if fields.text().contains('\n') { "" } else { " " };
    let edits = vec![
        edit(file, keyword.range(), "struct"),
        edit(file, open, format!(" {{{padding}")),
        edit(file, close, format!("{padding}}}")),
    ];
    Some(diagnostic.with_fix(Fix::new("declare a `struct`", edits).safe()))
}

/// An operation that neither allocates qubits nor calls an operation. An empty one is taken for a
/// placeholder.
pub(super) fn needless_operation(cx: &ItemContext<'_>) -> Option<Diagnostic> {
    let callable =
        cx.item.decl(cx.db).callable().filter(|it| it.kind == CallableKind::Operation)?;
    let blocks = || cx.body.specializations.iter().map(|spec| spec.block);
    if blocks().all(|block| cx.body.statements(block).is_empty()) {
        return None;
    }
    let types = inference(cx.db, cx.item);
    let mut is_quantum = false;
    let mut has_conjugation = false;
    for block in blocks() {
        cx.body.walk(block, |id, expr| {
            is_quantum |= match *expr {
                Expr::Call { callee, .. } => {
                    let ty = types.expr(callee);
                    *ty == Ty::Unknown || ty.operation_functors().is_some()
                }
                _ => cx
                    .body
                    .statements(id)
                    .iter()
                    .any(|it| matches!(it.kind, StmtKind::Qubit { .. })),
            };
            has_conjugation |= matches!(expr, Expr::Conjugation { .. });
            !matches!(expr, Expr::Lambda { .. })
        });
    }
    if is_quantum || cx.body.top_level.is_some() {
        return None;
    }
    let diagnostic = cx
        .at(Code::NeedlessOperation, Site::Name, "this operation does nothing quantum")
        .with_help("declare it with `function`");
    if has_conjugation || !callable.functors().is_empty() {
        return Some(diagnostic);
    }
    // Not safe: some caller may pass it where an operation is expected.
    Some(diagnostic.with_replacement(cx.callable_keyword(), "function"))
}
