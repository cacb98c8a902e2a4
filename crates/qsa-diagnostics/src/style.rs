//! The QDK's lints on style. All are off by default, and hold for modern Q# only.

mod declarations;
mod deprecations;
mod parentheses;

use qsa_db::{Db, File, Span, parse};
use qsa_hir::lowered_file;
use qsa_syntax::{Edition, TextRange};

use crate::code::{Code, CodeSet};
use crate::diagnostic::{Diagnostic, Edit};
use crate::item_context::ItemContext;

const CODES: [Code; 10] = [
    Code::NeedlessParentheses,
    Code::NeedlessOperation,
    Code::NamespaceBlock,
    Code::DeprecatedSet,
    Code::DeprecatedNewtype,
    Code::DeprecatedDoubleColon,
    Code::DeprecatedConstructor,
    Code::DeprecatedStructUpdate,
    Code::DeprecatedArrayUpdate,
    Code::DeprecatedArrayAssignment,
];

pub(crate) fn report(db: &dyn Db, file: File, shown: CodeSet, out: &mut Vec<Diagnostic>) {
    if !shown.contains_any(&CODES) || file.dialect(db).edition() != Edition::Modern {
        return;
    }
    let parse = parse(db, file);
    // A fix would be made for a tree that is only a guess.
    if parse.errors.iter().any(|error| error.damages_tree()) {
        return;
    }
    if !file.is_cell(db) {
        declarations::namespace_blocks(db, file, parse.tree.root(), out);
    }
    out.extend(parse.tree.root().descendants().filter_map(|it| parentheses::lint(file, it)));
    for &item in &lowered_file(db, file).items {
        let cx = ItemContext::new(db, item);
        out.extend(declarations::newtype(&cx));
        out.extend(declarations::needless_operation(&cx));
        deprecations::report(&cx, out);
    }
}

fn edit(file: File, range: TextRange, text: impl Into<String>) -> Edit {
    Edit::new(Span { file, range }.into(), text)
}
