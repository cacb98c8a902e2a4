//! The files that some diagnostics point at, each indexed once.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use qsharp_analyzer::{ColumnUnit, Diagnostic, FileId, LineColumn, Lines, Location, Snapshot};
use rustc_hash::FxHashMap;
use serde::Serialize;

pub(super) struct Sources<'a>(FxHashMap<FileId, Source<'a>>);

pub(super) struct Source<'a> {
    pub(super) path: &'a Path,
    pub(super) name: Cow<'a, str>,
    pub(super) text: &'a str,
    pub(super) is_library: bool,
    /// Of the text with each byte beyond ASCII masked. `Lines` scans a line's wide characters for
    /// every position, which would be quadratic with many diagnostics on one line.
    lines: Lines,
    /// The offsets of the bytes that do not start a character.
    continuations: Vec<u32>,
}

/// A location as people count: from 1, in characters, and ending after its last one.
#[derive(Serialize)]
pub(super) struct Place<'a> {
    pub(super) file: &'a str,
    pub(super) line: u32,
    pub(super) column: u32,
    pub(super) end_line: u32,
    pub(super) end_column: u32,
}

impl<'a> Sources<'a> {
    pub(super) fn new(snapshot: &'a Snapshot, diagnostics: &[Diagnostic]) -> Sources<'a> {
        let mut sources = FxHashMap::default();
        for diagnostic in diagnostics {
            let labels = diagnostic.labels.iter().map(|label| &label.location);
            let edits = diagnostic.fixes.iter().flat_map(|fix| &fix.edits).map(|it| &it.location);
            for &Location { file, .. } in labels.chain(edits).chain([&diagnostic.location]) {
                sources.entry(file).or_insert_with(|| Source::new(snapshot, file));
            }
        }
        Sources(sources)
    }

    pub(super) fn get(&self, file: FileId) -> &Source<'a> {
        &self.0[&file]
    }

    pub(super) fn place(&self, location: &Location) -> Place<'_> {
        let source = self.get(location.file);
        let [start, end] = [location.range.start, location.range.end].map(|at| source.position(at));
        Place {
            file: &source.name,
            line: start.line + 1,
            column: start.column + 1,
            end_line: end.line + 1,
            end_column: end.column + 1,
        }
    }
}

impl<'a> Source<'a> {
    fn new(snapshot: &'a Snapshot, file: FileId) -> Source<'a> {
        let (path, text) = (snapshot.path(file), snapshot.text(file));
        let (lines, continuations) = if text.is_ascii() {
            (Lines::new(text), Vec::new())
        } else {
            let masked = text.bytes().map(|byte| if byte.is_ascii() { byte.into() } else { '?' });
            let inside = (0..text.len()).filter(|&at| !text.is_char_boundary(at));
            (Lines::new(&masked.collect::<String>()), inside.map(|at| at as u32).collect())
        };
        let is_library = snapshot.is_library(file);
        Source { path, name: path.to_string_lossy(), text, is_library, lines, continuations }
    }

    /// The column counts characters.
    pub(super) fn position(&self, offset: usize) -> LineColumn {
        let offset = self.text.floor_char_boundary(offset);
        let LineColumn { line, column, .. } = self.lines.position(offset, ColumnUnit::Utf8);
        let [before_line, before_offset] = [offset as u32 - column, offset as u32]
            .map(|end| self.continuations.partition_point(|&at| at < end) as u32);
        LineColumn::new(line, column - (before_offset - before_line))
    }

    pub(super) fn line_of(&self, offset: usize) -> u32 {
        self.lines.position(offset, ColumnUnit::Utf8).line
    }

    /// The bytes of a line, without its line end.
    pub(super) fn line_range(&self, line: u32) -> Range<usize> {
        let offset = |column| self.lines.offset(LineColumn::new(line, column), ColumnUnit::Utf8);
        offset(0)..offset(u32::MAX)
    }
}
