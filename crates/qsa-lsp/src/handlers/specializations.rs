//! `qsa/specializations`, which writes out what the compiler generates for a document's operations.

use gen_lsp_types as lsp;
use qsharp_analyzer::{ItemKind, Severity};
use serde::Serialize;

use super::{DocumentParams, hover};
use crate::error::Result;
use crate::view::View;

pub(super) const METHOD: &str = "qsa/specializations";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Operation {
    name: String,
    namespace: String,
    range: lsp::Range,
    /// A sentence for each specialization.
    origins: Vec<String>,
    /// The declaration, with each generated specialization as a block.
    text: String,
    /// If so, `text` may be wrong or incomplete.
    has_errors: bool,
}

/// A local operation is part of the text of the one that declares it.
pub(super) fn of_document(view: &View, params: DocumentParams) -> Result<Vec<Operation>> {
    let Some(file) = view.file(&params.text_document.uri) else { return Ok(Vec::new()) };
    let diagnostics = view.snapshot.file_diagnostics(file)?;
    let errors = diagnostics.iter().filter(|it| it.severity == Severity::Error);
    let error_offsets: Vec<_> = errors.map(|error| error.location.range.start).collect();

    let mut operations = Vec::new();
    for item in view.snapshot.items(file)? {
        if item.kind != ItemKind::Operation || item.is_local {
            continue;
        }
        // What is missing from the end of a declaration is reported right after it.
        let extent = item.range.start..=item.range.end;
        operations.push(Operation {
            name: item.name.to_string(),
            namespace: item.namespace.to_string(),
            range: view.range(file, &item.range),
            origins: view.snapshot.specializations(&item)?.iter().map(hover::origin).collect(),
            text: view.snapshot.expand_item(&item)?.unwrap_or_default(),
            has_errors: error_offsets.iter().any(|offset| extent.contains(offset)),
        });
    }
    Ok(operations)
}
