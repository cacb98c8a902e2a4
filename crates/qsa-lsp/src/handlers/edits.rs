//! Renaming, and what every edit must meet.

use std::collections::BTreeMap;

use gen_lsp_types::{self as lsp, Uri};
use qsharp_analyzer::{Edit, FileId, Project, RenameError};
use rustc_hash::FxHashSet;

use super::navigation::in_every_package;
use crate::error::{Error, Result};
use crate::view::View;

pub(super) fn prepare_rename(
    view: &View,
    params: lsp::PrepareRenameParams,
) -> Result<Option<lsp::PrepareRenameResult>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    check_current(view, file)?;
    let range = match view.snapshot.prepare_rename(file, offset)? {
        Err(RenameError::NoName) => return Ok(None),
        outcome => outcome.map_err(Error::refusal)?,
    };
    let declarations =
        view.snapshot.definition(file, offset)?.into_iter().flat_map(|it| it.locations);
    declarations.into_iter().try_for_each(|declaration| check_editable(view, declaration.file))?;
    Ok(Some(view.range(file, &range).into()))
}

pub(super) fn rename(view: &View, params: lsp::RenameParams) -> Result<Option<lsp::WorkspaceEdit>> {
    let Some(cursor) = view.cursor(&params.text_document_position_params) else { return Ok(None) };
    let rename = |file, offset| match view.snapshot.rename(file, offset, &params.new_name)? {
        // The name need not resolve in every package that has its file.
        Err(RenameError::NoName) if (file, offset) != cursor => Ok(Vec::new()),
        outcome => outcome.map_err(Error::refusal),
    };
    let edits = in_every_package(view, cursor, rename, |edit| &edit.location)?;
    workspace_edit(view, &edits).map(Some)
}

/// Other projects rely on the cache being what was fetched.
pub(super) fn check_editable(view: &View, file: FileId) -> Result<()> {
    if view.snapshot.is_library(file) {
        return Err(Error::refusal("the standard library cannot be changed"));
    }
    if view.snapshot.is_circuit(file) {
        return Err(Error::refusal("a circuit cannot be changed from Q#"));
    }
    match view.index.source(file).and_then(|it| it.path()) {
        Some(path) if view.library.is_in_cache(path) => {
            Err(Error::refusal(format!("`{}` is a library's file in the cache", path.display())))
        }
        _ => Ok(()),
    }
}

/// The client applies the edits of a closed file to what is on disk, so that must be what we have.
pub(super) fn check_current(view: &View, file: FileId) -> Result<()> {
    let closed = view.index.source(file).filter(|source| !view.is_open(source));
    let Some(path) = closed.and_then(|source| source.path()) else { return Ok(()) };
    if Project::read_source(path).is_ok_and(|text| text == view.snapshot.text(file)) {
        return Ok(());
    }
    let error = Error::refusal(format!("`{}` is changing on disk", path.display()));
    Err(Error { is_behind_disk: true, ..error })
}

/// With versions where the client takes them, so that it can refuse edits to text that has changed.
pub(super) fn workspace_edit(view: &View, edits: &[Edit]) -> Result<lsp::WorkspaceEdit> {
    let mut checked = FxHashSet::default();
    for file in edits.iter().map(|edit| edit.location.file).filter(|&it| checked.insert(it)) {
        check_editable(view, file)?;
        check_current(view, file)?;
    }
    let mut by_uri: BTreeMap<String, Vec<_>> = BTreeMap::new();
    for edit in edits {
        let unspellable = || Error::refusal("a raw Python string cannot hold the new text");
        let text_edit = view.text_edit(edit).ok_or_else(unspellable)?;
        by_uri.entry(view.uri(edit.location.file)?.0).or_default().push(text_edit);
    }
    let by_uri = by_uri.into_iter().map(|(uri, edits)| (Uri(uri), edits));
    let mut edit = lsp::WorkspaceEdit::default();
    if view.capabilities.versions_edits {
        let changes = by_uri.map(|(uri, edits)| {
            let text_document = lsp::OptionalVersionedTextDocumentIdentifier {
                version: view.version(&uri),
                text_document_identifier: lsp::TextDocumentIdentifier { uri },
            };
            lsp::TextDocumentEdit {
                text_document,
                edits: edits.into_iter().map(Into::into).collect(),
            }
            .into()
        });
        edit.document_changes = Some(changes.collect());
    } else {
        edit.changes = Some(by_uri.collect());
    }
    Ok(edit)
}
