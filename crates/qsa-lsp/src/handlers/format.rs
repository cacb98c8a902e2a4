//! Formatting. There is one style, so the client's tab settings are not read.

use gen_lsp_types::{self as lsp, Uri};
use qsharp_analyzer::{FormatError, FormatOptions};

use super::edits::{check_current, check_editable};
use crate::error::{Error, Result};
use crate::view::View;

pub(super) fn document(
    view: &View,
    params: lsp::DocumentFormattingParams,
) -> Result<Option<Vec<lsp::TextEdit>>> {
    edits(view, &params.text_document.uri, None)
}

pub(super) fn range(
    view: &View,
    params: lsp::DocumentRangeFormattingParams,
) -> Result<Option<Vec<lsp::TextEdit>>> {
    edits(view, &params.text_document.uri, Some(params.range))
}

fn edits(view: &View, uri: &Uri, range: Option<lsp::Range>) -> Result<Option<Vec<lsp::TextEdit>>> {
    let is_editable = |&file: &_| check_editable(view, file).is_ok();
    let Some(file) = view.file(uri).filter(is_editable) else { return Ok(None) };
    check_current(view, file)?;
    let range = range.map_or(0..usize::MAX, |range| view.offsets(file, range));
    let edits = match view.snapshot.format_range(file, range, &FormatOptions::default())? {
        // The diagnostics already say so, and an error would interrupt each save.
        Err(FormatError::Syntax(_)) => return Ok(None),
        outcome => outcome.map_err(Error::refusal)?,
    };
    Ok(edits.iter().map(|edit| view.text_edit(edit)).collect())
}
