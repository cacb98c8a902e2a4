//! The notifications about notebooks. Their types have only what matters here, so that odd
//! metadata does no harm.

use gen_lsp_types::{self as lsp, Uri};
use serde::Deserialize;

use super::{Change, Notifications, apply_changes};
use crate::checker::Event;
use crate::client::lock;
use crate::error::{Error, Result};
use crate::notebook::Cell;
use crate::workspace::Workspace;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DidOpen {
    notebook_document: Document,
    cell_text_documents: Vec<lsp::TextDocumentItem>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DidChange {
    notebook_document: Document,
    change: NotebookChange,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct DidClose {
    notebook_document: Document,
}

#[derive(Deserialize)]
struct Document {
    uri: Uri,
    #[serde(default)]
    cells: Vec<Cell>,
}

#[derive(Deserialize)]
struct NotebookChange {
    cells: Option<CellChanges>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct CellChanges {
    structure: Option<Structure>,
    data: Option<Vec<Cell>>,
    text_content: Option<Vec<TextChange>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Structure {
    array: Splice,
    did_open: Option<Vec<lsp::TextDocumentItem>>,
    did_close: Option<Vec<lsp::TextDocumentIdentifier>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Splice {
    start: usize,
    delete_count: usize,
    cells: Option<Vec<Cell>>,
}

#[derive(Deserialize)]
struct TextChange {
    document: lsp::VersionedTextDocumentIdentifier,
    changes: Vec<Change>,
}

impl Notifications<'_> {
    pub(super) fn open_notebook(
        &self,
        DidOpen { notebook_document, cell_text_documents }: DidOpen,
    ) {
        let Document { uri, cells } = notebook_document;
        self.change_all(|workspace| workspace.open_notebook(uri, cells, cell_text_documents));
    }

    pub(super) fn close_notebook(&self, DidClose { notebook_document }: DidClose) {
        self.change_all(|workspace| workspace.close_notebook(&notebook_document.uri));
    }

    pub(super) fn edit_notebook(
        &self,
        DidChange { notebook_document, change }: DidChange,
    ) -> Result<()> {
        let uri = notebook_document.uri;
        let mut workspace = lock(self.workspace);
        let notebook = workspace.notebook_mut(&uri).ok_or_else(|| Error::not_open(&uri))?;
        let Some(CellChanges { structure, data, text_content }) = change.cells else {
            return Ok(());
        };

        data.into_iter().flatten().for_each(|cell| notebook.set_kind(cell));
        let has_new_structure = structure.is_some();
        if let Some(structure) = structure {
            restructure(&mut workspace, &uri, structure);
        }
        let mut events = vec![Event::Changed];
        for TextChange { document, changes } in text_content.into_iter().flatten() {
            let cell = document.text_document_identifier.uri;
            let apply = |text: &mut String| apply_changes(text, changes, self.capabilities.unit);
            events.extend(workspace.edit_text(&cell, document.version, apply).map(Event::Edited));
        }
        if has_new_structure {
            workspace.reload();
        } else {
            workspace.update_notebook(&uri);
        }
        events.into_iter().for_each(|event| _ = self.checker.send(event));
        Ok(())
    }
}

fn restructure(
    workspace: &mut Workspace,
    uri: &Uri,
    Structure { array, did_open, did_close }: Structure,
) {
    // A cell that changes its language is closed and opened.
    did_close.into_iter().flatten().for_each(|cell| workspace.close_cell(uri, &cell.uri));
    did_open.into_iter().flatten().for_each(|cell| workspace.open_cell(uri, cell));
    if let Some(notebook) = workspace.notebook_mut(uri) {
        let start = array.start.min(notebook.cells.len());
        let end = start.saturating_add(array.delete_count).min(notebook.cells.len());
        notebook.cells.splice(start..end, array.cells.unwrap_or_default());
    }
}
