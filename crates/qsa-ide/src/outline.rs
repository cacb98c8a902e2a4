//! The declarations of a file as a tree, and those of all packages by name.

use std::ops::Range;

use qsa_db::{Db, File, Package, parse};
use qsa_hir::{item_tree, lowered_file};
use qsa_model::Item;
use qsa_syntax::ast::{self, View};
use qsa_syntax::{Node, SyntaxKind};
use qsa_types::signature_text;

use crate::SymbolKind;
use crate::fuzzy::fit;

/// A namespace block, callable, type or named item in the outline of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct DocumentSymbol {
    /// Never empty.
    pub name: String,
    /// What it is.
    pub kind: SymbolKind,
    /// The signature of an item, or the type of a named item.
    pub detail: Option<String>,
    /// The whole declaration.
    pub range: Range<usize>,
    /// Its name, within `range`.
    pub name_range: Range<usize>,
    /// What is declared in it.
    pub children: Vec<DocumentSymbol>,
}

pub fn document_symbols(db: &dyn Db, file: File) -> Vec<DocumentSymbol> {
    // From the end of the file, the symbols inside a node are on top of the stack when it is met.
    let mut later: Vec<DocumentSymbol> = Vec::new();
    for node in parse(db, file).tree.root().descendants().rev() {
        let Some(mut symbol) = document_symbol(db, file, node) else { continue };
        while let Some(child) = later.pop_if(|next| next.range.start < symbol.range.end) {
            symbol.children.push(child);
        }
        later.push(symbol);
    }
    later.reverse();
    later
}

fn document_symbol(db: &dyn Db, file: File, node: Node<'_>) -> Option<DocumentSymbol> {
    let kind = match node.kind() {
        SyntaxKind::Namespace => SymbolKind::Namespace,
        SyntaxKind::Callable if ast::Callable::cast(node)?.is_function() => SymbolKind::Function,
        SyntaxKind::Callable => SymbolKind::Operation,
        SyntaxKind::Newtype | SyntaxKind::Struct => SymbolKind::Type,
        SyntaxKind::FieldDef => SymbolKind::Field,
        _ => return None,
    };
    let name = node.child(SyntaxKind::Ident).or(node.child(SyntaxKind::Path));
    let name = name.filter(|name| !name.range().is_empty())?;
    let detail = match ast::FieldDef::cast(node) {
        Some(field) => field.ty().map(|ty| ty.node().text().to_owned()),
        None => lowered_file(db, file).item_at(node).map(|item| signature_text(db, item)),
    };
    Some(DocumentSymbol {
        name: name.text().to_owned(),
        kind,
        detail,
        range: node.range().into(),
        name_range: name.range().into(),
        children: Vec::new(),
    })
}

/// The items whose names fit `query`, best first. A query with a dot is tried on full names.
pub fn workspace_symbols(
    db: &dyn Db,
    packages: &[Package],
    query: &str,
    limit: usize,
) -> Vec<Item> {
    let files = packages.iter().flat_map(|package| package.files_and_cells(db));
    let items = files.flat_map(|file| &item_tree(db, file).entries).map(|entry| entry.item);
    let items = items.filter(|item| item.kind(db) != qsa_hir::ItemKind::Statements);
    let mut found: Vec<_> = items
        .filter_map(|item| {
            let name = item.name(db).text(db);
            let fit = if query.contains('.') {
                fit(query, &item.full_name(db))
            } else {
                fit(query, name)
            };
            Some((fit?, name, item))
        })
        .collect();
    found.sort_by_key(|&(fit, name, _)| (fit, name));
    found.into_iter().take(limit).map(|(.., item)| qsa_model::describe(db, item)).collect()
}
