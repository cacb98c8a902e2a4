//! The outline of a file, and the search for an item.

use gen_lsp_types as lsp;
use qsharp_analyzer::{DocumentSymbol, FileId, ItemKind, SymbolKind};
use rustc_hash::FxHashSet;

use crate::capabilities::ValueSet;
use crate::error::Result;
use crate::view::View;

/// An editor asks again at each letter, and shows a screenful.
const MOST_WORKSPACE_SYMBOLS: usize = 256;

pub(super) fn of_document(
    view: &View,
    params: lsp::DocumentSymbolParams,
) -> Result<Option<lsp::DocumentSymbolResponse>> {
    let uri = params.text_document.uri;
    let Some(file) = view.file(&uri) else { return Ok(None) };
    let tree: Vec<_> = view
        .snapshot
        .document_symbols(file)?
        .into_iter()
        .map(|it| nested(view, file, it))
        .collect();
    if view.capabilities.nests_symbols {
        return Ok(Some(tree.into()));
    }
    let mut pending: Vec<_> = tree.into_iter().rev().map(|symbol| (symbol, None)).collect();
    let mut list = Vec::new();
    while let Some((symbol, container)) = pending.pop() {
        let children = symbol.children.into_iter().flatten().rev();
        pending.extend(children.map(|child| (child, Some(symbol.name.clone()))));
        let location = lsp::Location { uri: uri.clone(), range: symbol.range };
        list.push(flat(symbol.name, symbol.kind, container, location));
    }
    Ok(Some(list.into()))
}

pub(super) fn of_workspace(
    view: &View,
    params: lsp::WorkspaceSymbolParams,
) -> Result<Option<lsp::WorkspaceSymbolResponse>> {
    let mut list = Vec::new();
    let mut seen = FxHashSet::default();
    for item in view.snapshot.workspace_symbols(&params.query, MOST_WORKSPACE_SYMBOLS)? {
        let source = view.index.source(item.location.file).filter(|it| !view.is_library_copy(it));
        if source.is_some()
            && seen.insert((view.twins(item.location.file)[0], item.location.range.start))
        {
            let location = view.location(&item.location)?;
            let container = Some(item.namespace.into());
            let kind = item_kind(item.kind, &view.capabilities.workspace_symbol_kinds);
            list.push(flat(item.name.into(), kind, container, location));
        }
    }
    Ok(Some(list.into()))
}

#[expect(deprecated, reason = "the field has to be filled")]
fn nested(view: &View, file: FileId, symbol: DocumentSymbol) -> lsp::DocumentSymbol {
    let children: Vec<_> = symbol.children.into_iter().map(|it| nested(view, file, it)).collect();
    let known = &view.capabilities.document_symbol_kinds;
    lsp::DocumentSymbol {
        name: symbol.name,
        detail: symbol.detail,
        kind: match symbol.kind {
            SymbolKind::Namespace => lsp::SymbolKind::Namespace,
            SymbolKind::Function => item_kind(ItemKind::Function, known),
            SymbolKind::Operation => item_kind(ItemKind::Operation, known),
            SymbolKind::Type => item_kind(ItemKind::Type, known),
            SymbolKind::Field => lsp::SymbolKind::Field,
            _ => lsp::SymbolKind::Variable,
        },
        tags: None,
        deprecated: None,
        range: view.range(file, &symbol.range),
        selection_range: view.range(file, &symbol.name_range),
        children: Some(children).filter(|it| !it.is_empty()),
    }
}

#[expect(deprecated, reason = "the field has to be filled")]
fn flat(
    name: String,
    kind: lsp::SymbolKind,
    container_name: Option<String>,
    location: lsp::Location,
) -> lsp::SymbolInformation {
    let base_symbol_information =
        lsp::BaseSymbolInformation { name, kind, tags: None, container_name };
    lsp::SymbolInformation { deprecated: None, location, base_symbol_information }
}

/// The protocol has no operations. As methods, they still look different from functions.
pub(super) fn item_kind(kind: ItemKind, known: &ValueSet) -> lsp::SymbolKind {
    match kind {
        ItemKind::Operation => lsp::SymbolKind::Method,
        ItemKind::Type if known.contains(lsp::SymbolKind::Struct) => lsp::SymbolKind::Struct,
        ItemKind::Type => lsp::SymbolKind::Class,
        _ => lsp::SymbolKind::Function,
    }
}
