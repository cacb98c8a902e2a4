//! The files that some diagnostics point at, each indexed once.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use qsa_db::{CellOrigin, ColumnUnit, FileId, LineColumn, Lines, Location};
use rustc_hash::FxHashMap;

use super::printable::printable;
use crate::diagnostic::Diagnostic;

pub struct Sources<'a>(FxHashMap<FileId, Source<'a>>);

#[derive(Clone, Copy)]
pub struct SourceFile<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    pub is_library: bool,
    /// For a cell. It is then shown as a part of the notebook's cell.
    pub origin: Option<&'a CellOrigin>,
}

pub(super) struct Source<'a> {
    pub(super) file: SourceFile<'a>,
    pub(super) name: Cow<'a, str>,
    lines: Lines,
}

/// A location as people count: from 1, in characters, and ending after its last one.
#[cfg_attr(feature = "json", derive(serde::Serialize))]
#[cfg_attr(not(feature = "json"), allow(dead_code, reason = "`short` shows only the start"))]
pub(super) struct Place<'a> {
    pub(super) file: &'a str,
    #[cfg_attr(feature = "json", serde(skip_serializing_if = "Option::is_none"))]
    pub(super) cell: Option<usize>,
    pub(super) line: u32,
    pub(super) column: u32,
    pub(super) end_line: u32,
    pub(super) end_column: u32,
}

impl<'a> Sources<'a> {
    pub fn new(diagnostics: &[Diagnostic], read: impl Fn(FileId) -> SourceFile<'a>) -> Sources<'a> {
        let mut sources = FxHashMap::default();
        for diagnostic in diagnostics {
            let labels = diagnostic.labels.iter().map(|label| &label.location);
            let edits = diagnostic.fixes.iter().flat_map(|fix| &fix.edits).map(|it| &it.location);
            for &Location { file, .. } in labels.chain(edits).chain([&diagnostic.location]) {
                sources.entry(file).or_insert_with(|| Source::new(read(file)));
            }
        }
        Sources(sources)
    }

    pub(super) fn get(&self, file: FileId) -> &Source<'a> {
        &self.0[&file]
    }

    pub(super) fn place(&self, location: &Location) -> Place<'_> {
        let source = self.get(location.file);
        let range = source.clamp(&location.range);
        let [start, end] = [range.start, range.end].map(|at| source.position(at));
        Place {
            file: &source.name,
            cell: source.file.origin.map(CellOrigin::number),
            line: start.line + 1,
            column: start.column + 1,
            end_line: end.line + 1,
            end_column: end.column + 1,
        }
    }
}

impl<'a> Source<'a> {
    fn new(mut file: SourceFile<'a>) -> Source<'a> {
        file.text = file.origin.map_or(file.text, CellOrigin::text);
        Source { file, name: file.path.to_string_lossy(), lines: Lines::new(file.text) }
    }

    /// The path, and the number of the cell if it is one.
    pub(super) fn title(&self) -> Cow<'_, str> {
        match self.file.origin {
            Some(origin) => format!("{}:cell {}", printable(&self.name), origin.number()).into(),
            None => printable(&self.name),
        }
    }

    /// Where a range is in the text that is shown. A tool's own diagnostic may have any range, so
    /// this is the nearest one that is in the text.
    pub(super) fn clamp(&self, range: &Range<usize>) -> Range<usize> {
        let [start, end] = [range.start, range.end].map(|offset| {
            let offset = self.file.origin.map_or(offset, |origin| origin.offset_in_cell(offset));
            self.file.text.floor_char_boundary(offset)
        });
        start..end.max(start)
    }

    /// How an edit's text is written in the text that is shown, if it can be.
    #[cfg(feature = "json")]
    pub(super) fn spell<'t>(&self, code: &'t str) -> Option<Cow<'t, str>> {
        self.file.origin.map_or(Some(code.into()), |origin| origin.spell(code))
    }

    /// The column counts characters.
    pub(super) fn position(&self, offset: usize) -> LineColumn {
        self.lines.position(offset, ColumnUnit::Character)
    }

    #[cfg(feature = "human")]
    pub(super) fn line_of(&self, offset: usize) -> u32 {
        self.lines.position(offset, ColumnUnit::Utf8).line
    }

    /// The bytes of a line, without its line end.
    #[cfg(feature = "human")]
    pub(super) fn line_range(&self, line: u32) -> Range<usize> {
        let offset = |column| self.lines.offset(LineColumn::new(line, column), ColumnUnit::Utf8);
        offset(0)..offset(u32::MAX)
    }
}
