//! The file format, version 4. Outputs and attachments are passed over without being decoded.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::LoadError;

pub(super) struct Document {
    pub(super) kernel: Kernel,
    pub(super) cells: Vec<CodeCell>,
}

#[derive(Clone, Copy)]
pub(super) enum Kernel {
    Python,
    IQSharp,
    Other,
}

pub(super) struct CodeCell {
    /// Among cells of every kind, from 1.
    pub(super) number: usize,
    pub(super) text: Arc<str>,
    /// Where the value of `source` is in the file.
    pub(super) source: Range<usize>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct FileKeys<'a> {
    #[serde(borrow)]
    cells: Option<Vec<CellKeys<'a>>>,
    #[serde(default)]
    metadata: Option<Metadata>,
    #[serde(default)]
    nbformat: Value,
}

#[derive(Deserialize)]
#[serde(expecting = "a cell")]
struct CellKeys<'a> {
    cell_type: String,
    #[serde(borrow)]
    source: Option<&'a RawValue>,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
struct Metadata {
    kernelspec: Value,
    language_info: Value,
}

/// A text is stored whole, or as a list of its lines.
#[derive(Deserialize)]
#[serde(untagged)]
enum Source {
    Whole(String),
    Lines(Vec<String>),
}

impl Document {
    pub(super) fn parse(path: &Path, text: &str) -> Result<Document, LoadError> {
        let malformed = |cause: &str| LoadError::new(path, format!("malformed notebook: {cause}"));
        // Serde would take an array for the fields in order.
        if text.trim_start().starts_with('[') {
            return Err(malformed("expected an object, found an array"));
        }
        let keys: FileKeys<'_> = serde_json::from_str(text)
            .map_err(|error| LoadError::json(path, "notebook", &error))?;
        let Some(all_cells) = keys.cells else {
            return Err(match keys.nbformat.as_u64() {
                Some(version @ ..4) => {
                    let cause =
                        format!("notebook format {version} is not read; save it as format 4");
                    LoadError::new(path, cause)
                }
                _ => malformed("it has no `cells`"),
            });
        };

        let mut cells = Vec::new();
        for (cell, number) in all_cells.into_iter().zip(1..) {
            let Some(source) = cell.source.filter(|_| cell.cell_type == "code") else { continue };
            let cell_text = match serde_json::from_str(source.get()) {
                Ok(Source::Whole(whole)) => whole,
                Ok(Source::Lines(lines)) => lines.concat(),
                Err(_) => {
                    return Err(malformed(&format!("the source of cell {number} is not text")));
                }
            };
            cells.push(CodeCell {
                number,
                text: cell_text.into(),
                source: range_in(text, source.get()),
            });
        }
        Ok(Document { kernel: keys.metadata.unwrap_or_default().kernel(), cells })
    }
}

impl Metadata {
    /// A notebook that says nothing opens with Python.
    fn kernel(&self) -> Kernel {
        let spec = &self.kernelspec;
        let names = [&spec["language"], &self.language_info["name"], &spec["name"]];
        let name = names.into_iter().find_map(Value::as_str).unwrap_or("python").to_lowercase();
        if spec["name"] == "iqsharp" || matches!(&*name, "qsharp" | "q#") {
            Kernel::IQSharp
        } else if name.contains("python") || !spec["language"].is_string() {
            Kernel::Python
        } else {
            Kernel::Other
        }
    }
}

/// Where a slice of `whole` is in it.
pub(super) fn range_in(whole: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - whole.as_ptr().addr();
    start..start + part.len()
}
