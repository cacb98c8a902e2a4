//! From a name to its declaration, its uses and its callers.

use gen_lsp_types::{self as lsp, DocumentHighlightKind};
use qsharp_analyzer::{Call, FileId, Item, ItemKind, Location, Role};
use rustc_hash::FxHashSet;

use super::symbols::item_kind;
use crate::error::Result;
use crate::view::View;

pub(super) fn definition(
    view: &View,
    params: lsp::DefinitionParams,
) -> Result<Option<lsp::DefinitionResponse>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    let Some(definition) = view.snapshot.definition(file, offset)? else { return Ok(None) };
    let locations = definition.locations.iter().map(|location| {
        // The editor is about to open it, and the cache may have been emptied.
        if view.snapshot.is_library(location.file) {
            view.library.restore(&view.snapshot, location.file)?;
        }
        view.location(location)
    });
    Ok(Some(lsp::Definition::LocationList(locations.collect::<Result<_>>()?).into()))
}

pub(super) fn references(
    view: &View,
    params: lsp::ReferenceParams,
) -> Result<Option<Vec<lsp::Location>>> {
    let Some(cursor) = view.cursor(&params.text_document_position_params) else { return Ok(None) };
    let find = |file, offset| Ok(view.snapshot.references(file, offset)?);
    let found = in_every_package(view, cursor, find, |reference| &reference.location)?;
    let wanted = found
        .iter()
        .filter(|it| params.context.include_declaration || it.role != Role::Declaration);
    wanted.map(|reference| view.location(&reference.location)).collect::<Result<_>>().map(Some)
}

/// Finds the mentions of a name, each once. A file that is in several packages is a separate file
/// of each, so a mention in it is followed into the others.
pub(super) fn in_every_package<T>(
    view: &View,
    cursor: (FileId, usize),
    find: impl Fn(FileId, usize) -> Result<Vec<T>>,
    location: fn(&T) -> &Location,
) -> Result<Vec<T>> {
    let mut pending = vec![cursor];
    let mut asked = FxHashSet::default();
    let mut found = Vec::new();
    let mut places = FxHashSet::default();
    while let Some((file, offset)) = pending.pop() {
        if !asked.insert((file, offset)) {
            continue;
        }
        for mention in find(file, offset)? {
            let Location { file, range, .. } = location(&mention).clone();
            asked.insert((file, range.start));
            let twins = view.twins(file);
            pending.extend(twins.iter().map(|&twin| (twin, range.start)));
            if places.insert((twins[0], range)) {
                found.push(mention);
            }
        }
    }
    Ok(found)
}

pub(super) fn highlights(
    view: &View,
    params: lsp::DocumentHighlightParams,
) -> Result<Option<Vec<lsp::DocumentHighlight>>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    let highlights =
        view.snapshot.highlights(file, offset)?.into_iter().map(|it| lsp::DocumentHighlight {
            range: view.range(file, &it.location.range),
            kind: Some(match it.role {
                Role::Declaration | Role::Write => DocumentHighlightKind::Write,
                Role::Read => DocumentHighlightKind::Read,
                _ => DocumentHighlightKind::Text,
            }),
        });
    Ok(Some(highlights.collect()))
}

pub(super) fn prepare_calls(
    view: &View,
    params: lsp::CallHierarchyPrepareParams,
) -> Result<Option<Vec<lsp::CallHierarchyItem>>> {
    let at = params.text_document_position_params;
    let callable =
        callable_at(view, view.file_at(&at.text_document.uri, at.position), at.position)?;
    callable.map(|callable| Ok(vec![hierarchy_item(view, &callable)?])).transpose()
}

pub(super) fn incoming_calls(
    view: &View,
    params: lsp::CallHierarchyIncomingCallsParams,
) -> Result<Option<Vec<lsp::CallHierarchyIncomingCall>>> {
    let mut calls = Vec::new();
    let name = params.item.selection_range.start;
    for file in view.file_at(&params.item.uri, name).into_iter().flat_map(|file| view.twins(file)) {
        let Some(callee) = callable_at(view, Some(file), name)? else {
            continue;
        };
        for call in view.snapshot.incoming_calls(&callee)? {
            let (from, from_ranges) = convert_call(view, &call)?;
            let call = lsp::CallHierarchyIncomingCall { from, from_ranges };
            if !calls.contains(&call) {
                calls.push(call);
            }
        }
    }
    Ok(Some(calls))
}

pub(super) fn outgoing_calls(
    view: &View,
    params: lsp::CallHierarchyOutgoingCallsParams,
) -> Result<Option<Vec<lsp::CallHierarchyOutgoingCall>>> {
    let name = params.item.selection_range.start;
    let file = view.file_at(&params.item.uri, name);
    let Some(caller) = callable_at(view, file, name)? else { return Ok(None) };
    let calls = view.snapshot.outgoing_calls(&caller)?.into_iter().map(|call| {
        convert_call(view, &call)
            .map(|(to, from_ranges)| lsp::CallHierarchyOutgoingCall { to, from_ranges })
    });
    calls.collect::<Result<_>>().map(Some)
}

fn callable_at(view: &View, file: Option<FileId>, position: lsp::Position) -> Result<Option<Item>> {
    let Some(file) = file else { return Ok(None) };
    let definition = view.snapshot.definition(file, view.offset(file, position))?;
    Ok(definition.and_then(|it| it.item).filter(|item| item.kind != ItemKind::Type))
}

fn convert_call(view: &View, call: &Call) -> Result<(lsp::CallHierarchyItem, Vec<lsp::Range>)> {
    let ranges = call.locations.iter().map(|it| view.range(it.file, &it.range));
    Ok((hierarchy_item(view, &call.item)?, ranges.collect()))
}

fn hierarchy_item(view: &View, item: &Item) -> Result<lsp::CallHierarchyItem> {
    let lsp::Location { uri, range } = view.location(&item.location)?;
    Ok(lsp::CallHierarchyItem {
        name: item.name.to_string(),
        kind: item_kind(item.kind, &view.capabilities.document_symbol_kinds),
        tags: None,
        detail: Some(item.signature.clone()),
        uri,
        range: view.range(item.location.file, &item.range),
        selection_range: range,
        data: None,
    })
}
