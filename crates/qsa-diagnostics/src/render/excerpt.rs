//! The part of a file that one diagnostic shows, made fit for a terminal.
//!
//! The renderer is given an excerpt in place of the file. That bounds its work for each diagnostic
//! however long the lines are, and lets control characters be escaped with the carets still in place.

use std::collections::BTreeSet;
use std::ops::Range;

use codespan_reporting::files::{Error, Files};

use super::printable::printable;
use super::sources::Source;

/// A line of more bytes than this is cut down to the text around its marks.
const LONGEST_LINE: usize = 200;
/// The bytes kept on each side of a mark in such a line.
const MARGIN: usize = 40;
/// More lines than the renderer shows next to a mark, so that it draws a break at every gap.
const NEARBY_LINES: u32 = 5;

pub(super) struct Excerpt<'a> {
    source: &'a Source<'a>,
    text: String,
    /// Each line's number in the file, from 0, and its bytes in `text`.
    rows: Vec<(u32, Range<usize>)>,
    /// Each mark's offset in the file and in `text`, in order.
    marks: Vec<(usize, usize)>,
}

impl<'a> Excerpt<'a> {
    /// `marks` are the offsets at which labels start or end.
    pub(super) fn new(source: &'a Source<'a>, marks: BTreeSet<usize>) -> Excerpt<'a> {
        let marks: Vec<_> = marks.into_iter().map(|mark| (source.line_of(mark), mark)).collect();
        let mut lines: BTreeSet<_> = marks.iter().map(|&(line, _)| line).collect();
        for (&(above, _), &(below, _)) in marks.iter().zip(marks.iter().skip(1)) {
            lines.extend(above..below.min(above + NEARBY_LINES));
            lines.extend(above.max(below.saturating_sub(NEARBY_LINES))..below);
        }
        let mut excerpt =
            Excerpt { source, text: String::new(), rows: Vec::new(), marks: Vec::new() };
        for line in lines {
            let on_line = marks[excerpt.marks.len()..].iter().take_while(|mark| mark.0 == line);
            excerpt.push_line(line, on_line.map(|&(_, mark)| mark));
        }
        excerpt
    }

    fn push_line(&mut self, line: u32, marks: impl Iterator<Item = usize>) {
        let range = self.source.line_range(line);
        let start = self.text.len();
        let margin = if range.len() > LONGEST_LINE { MARGIN } else { LONGEST_LINE };
        let mut at = range.start;
        let mut head = 0;
        for mark in marks {
            let next = self.source.file.text.floor_char_boundary(mark.min(range.end));
            self.push_text(at..next, head, margin);
            head = margin;
            self.marks.push((mark, self.text.len()));
            at = next;
        }
        self.push_text(at..range.end, 2 * margin, 0);
        self.text.push('\n');
        self.rows.push((line, start..self.text.len()));
    }

    /// Adds source text, of which only `head` bytes at the start and `tail` at the end are needed.
    fn push_text(&mut self, range: Range<usize>, head: usize, tail: usize) {
        let text = &self.source.file.text[range];
        if text.len() <= head + tail {
            self.text.push_str(&printable(text));
            return;
        }
        self.text.push_str(&printable(&text[..text.floor_char_boundary(head)]));
        self.text.push('…');
        self.text.push_str(&printable(&text[text.ceil_char_boundary(text.len() - tail)..]));
    }

    /// Where the text between two marks is in the excerpt.
    pub(super) fn range(&self, range: &Range<usize>) -> Range<usize> {
        let shown = |offset| self.marks[self.marks.partition_point(|mark| mark.0 < offset)].1;
        shown(range.start)..shown(range.end)
    }
}

/// The excerpts of one diagnostic. The renderer knows each by its index.
pub(super) struct Excerpts<'a>(pub(super) Vec<Excerpt<'a>>);

impl<'a> Files<'a> for Excerpts<'_> {
    type FileId = usize;
    type Name = std::borrow::Cow<'a, str>;
    type Source = &'a str;

    fn name(&'a self, id: usize) -> Result<Self::Name, Error> {
        Ok(self.0[id].source.title())
    }

    fn source(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(&self.0[id].text)
    }

    fn line_index(&'a self, id: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.0[id].rows.partition_point(|(_, range)| range.end <= offset))
    }

    fn line_number(&'a self, id: usize, row: usize) -> Result<usize, Error> {
        Ok(self.0[id].rows[row].0 as usize + 1)
    }

    fn column_number(&'a self, id: usize, _: usize, offset: usize) -> Result<usize, Error> {
        let Excerpt { source, marks, .. } = &self.0[id];
        let (mark, _) = marks[marks.partition_point(|mark| mark.1 < offset)];
        Ok(source.position(mark).column as usize + 1)
    }

    fn line_range(&'a self, id: usize, row: usize) -> Result<Range<usize>, Error> {
        Ok(self.0[id].rows[row].1.clone())
    }
}
