//! The workspace at one moment, and the way between its offsets and the protocol's positions.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use gen_lsp_types::{self as lsp, Uri};
use lsp_server::ErrorCode;
use qsharp_analyzer::{
    CellOrigin, ColumnUnit, Edit, FileId, LineColumn, Lines, Location, Snapshot,
};
use rustc_hash::FxHashMap;

use crate::capabilities::Capabilities;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::index::Index;
use crate::library::Library;
use crate::source::{Source, uri_of};

/// After the next change to the host, its questions fail as stale.
pub(crate) struct View {
    pub(crate) capabilities: Arc<Capabilities>,
    pub(crate) library: Arc<Library>,
    pub(crate) documents: Arc<FxHashMap<Uri, Document>>,
    pub(crate) index: Arc<Index>,
    pub(crate) lines: RefCell<FxHashMap<FileId, Lines>>,
    pub(crate) snapshot: Snapshot,
}

impl View {
    pub(crate) fn source(&self, uri: &Uri) -> Source {
        self.documents.get(uri).map_or_else(|| Source::of_uri(uri), |it| it.source.clone())
    }

    /// A document's file in each package that has it.
    pub(crate) fn files(&self, uri: &Uri) -> Vec<FileId> {
        let source = self.source(uri);
        let files = self.index.files(&source);
        // Only the library's own file knows who uses it, but it does not follow edits to its copy.
        let original =
            source.path().and_then(|path| self.library.file_at(path)).filter(|&original| {
                files.iter().all(|&copy| self.snapshot.text(copy) == self.snapshot.text(original))
            });
        original.map_or_else(|| files.to_vec(), |original| vec![original])
    }

    /// The file that is all of a document, or all but a magic. Q# in a Python string is not one.
    pub(crate) fn file(&self, uri: &Uri) -> Option<FileId> {
        let is_quoted =
            |&file: &FileId| self.snapshot.cell_origin(file).is_some_and(CellOrigin::is_quoted);
        self.files(uri).into_iter().find(|file| !is_quoted(file))
    }

    /// The file at a place. In a cell of Python, most places have none.
    pub(crate) fn file_at(&self, uri: &Uri, position: lsp::Position) -> Option<FileId> {
        self.files(uri).into_iter().find(|&file| {
            self.snapshot.cell_origin(file).is_none_or(|origin| {
                let Range { start, end } = origin.range();
                (start..=end).contains(&self.offset_in_document(file, position))
            })
        })
    }

    /// The file and offset of a cursor.
    pub(crate) fn cursor(&self, at: &lsp::TextDocumentPositionParams) -> Option<(FileId, usize)> {
        let file = self.file_at(&at.text_document.uri, at.position)?;
        Some((file, self.offset(file, at.position)))
    }

    /// The same text as each package that has it knows it. There is at least one.
    pub(crate) fn twins(&self, file: FileId) -> Vec<FileId> {
        let source = self.index.source(file).filter(|_| self.snapshot.cell_origin(file).is_none());
        source.map_or_else(|| vec![file], |source| self.index.files(source).to_vec())
    }

    pub(crate) fn is_library_copy(&self, source: &Source) -> bool {
        source.path().is_some_and(|path| self.library.edition_at(path).is_some())
    }

    pub(crate) fn is_open(&self, source: &Source) -> bool {
        self.index.uri(source).is_some_and(|uri| self.documents.contains_key(uri))
    }

    pub(crate) fn version(&self, uri: &Uri) -> Option<i32> {
        self.documents.get(uri).map(|document| document.version)
    }

    pub(crate) fn uri(&self, file: FileId) -> Result<Uri> {
        if self.snapshot.is_library(file) {
            return Ok(uri_of(&self.library.path(&self.snapshot, file)?));
        }
        if self.snapshot.is_circuit(file) {
            return Ok(uri_of(self.snapshot.path(file)));
        }
        let uri = self.index.source(file).and_then(|source| self.index.uri(source));
        uri.cloned().ok_or_else(|| Error::new(ErrorCode::InternalError, "a file has no URI"))
    }

    pub(crate) fn offset(&self, file: FileId, position: lsp::Position) -> usize {
        let offset = self.offset_in_document(file, position);
        let in_code =
            self.snapshot.cell_origin(file).map_or(offset, |it| it.offset_in_code(offset));
        self.snapshot.text(file).floor_char_boundary(in_code)
    }

    fn offset_in_document(&self, file: FileId, position: lsp::Position) -> usize {
        self.with_lines(file, |lines| offset(lines, position, self.capabilities.unit))
    }

    /// Whichever way round its ends are.
    pub(crate) fn offsets(&self, file: FileId, range: lsp::Range) -> Range<usize> {
        let start = self.offset(file, range.start);
        let end = self.offset(file, range.end);
        start.min(end)..start.max(end)
    }

    pub(crate) fn position(&self, file: FileId, offset: usize) -> lsp::Position {
        // Its text is not that of the document.
        if self.snapshot.is_circuit(file) {
            return lsp::Position::default();
        }
        let offset = self.snapshot.cell_origin(file).map_or(offset, |it| it.offset_in_cell(offset));
        let place = self.with_lines(file, |lines| lines.position(offset, self.capabilities.unit));
        lsp::Position { line: place.line, character: place.column }
    }

    pub(crate) fn range(&self, file: FileId, range: &Range<usize>) -> lsp::Range {
        lsp::Range { start: self.position(file, range.start), end: self.position(file, range.end) }
    }

    pub(crate) fn location(
        &self,
        Location { file, range, .. }: &Location,
    ) -> Result<lsp::Location> {
        Ok(lsp::Location { uri: self.uri(*file)?, range: self.range(*file, range) })
    }

    /// `None` if the edit is in a raw Python string that cannot hold it.
    pub(crate) fn text_edit(&self, Edit { location, text, .. }: &Edit) -> Option<lsp::TextEdit> {
        let new_text = match self.snapshot.cell_origin(location.file) {
            Some(origin) => origin.spell(text)?.into_owned(),
            None => text.clone(),
        };
        Some(lsp::TextEdit { range: self.range(location.file, &location.range), new_text })
    }

    /// Those of the document, which for a cell may hold more than the file.
    fn with_lines<T>(&self, file: FileId, read: impl FnOnce(&Lines) -> T) -> T {
        let mut lines = self.lines.borrow_mut();
        let text =
            || self.snapshot.cell_origin(file).map_or(self.snapshot.text(file), CellOrigin::text);
        read(lines.entry(file).or_insert_with(|| Lines::new(text())))
    }
}

/// The bytes of a range, whichever way round its ends are.
pub(crate) fn offsets(lines: &Lines, range: lsp::Range, unit: ColumnUnit) -> Range<usize> {
    let start = offset(lines, range.start, unit);
    let end = offset(lines, range.end, unit);
    start.min(end)..start.max(end)
}

fn offset(lines: &Lines, position: lsp::Position, unit: ColumnUnit) -> usize {
    lines.offset(LineColumn::new(position.line, position.character), unit)
}
