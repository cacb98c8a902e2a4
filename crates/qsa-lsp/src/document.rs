//! A document that is open in the editor.

use gen_lsp_types::Uri;

use crate::source::Source;

#[derive(Clone)]
pub(crate) struct Document {
    pub(crate) source: Source,
    /// The notebook that it is a cell of.
    pub(crate) notebook: Option<Uri>,
    pub(crate) version: i32,
    /// Unlike the client's version, this differs whenever the text may.
    pub(crate) revision: u64,
}
