//! From byte offsets to lines and columns, and back.

use line_index::{LineCol, LineIndex, TextSize, WideEncoding, WideLineCol};

/// The lines of a text. LF, CRLF and a lone CR each end one.
///
/// ```
/// # use qsharp_analyzer::{ColumnUnit, LineColumn, Lines};
/// let lines = Lines::new("a\r\n🎲b");
/// assert_eq!(lines.position(7, ColumnUnit::Utf16), LineColumn::new(1, 2));
/// assert_eq!(lines.offset(LineColumn::new(1, 1), ColumnUnit::Character), 7);
/// ```
#[derive(Clone, Debug)]
pub struct Lines {
    index: LineIndex,
    /// Where each line ends, before its line end.
    ends: Vec<TextSize>,
}

/// A place in a text. Both numbers count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct LineColumn {
    /// The line.
    pub line: u32,
    /// The column, in some [`ColumnUnit`].
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes.
    Utf8,
    /// UTF-16 code units.
    Utf16,
    /// Unicode scalar values.
    Character,
}

impl LineColumn {
    /// This line and column.
    pub fn new(line: u32, column: u32) -> LineColumn {
        LineColumn { line, column }
    }
}

impl ColumnUnit {
    fn wide(self) -> Option<WideEncoding> {
        match self {
            ColumnUnit::Utf8 => None,
            ColumnUnit::Utf16 => Some(WideEncoding::Utf16),
            ColumnUnit::Character => Some(WideEncoding::Utf32),
        }
    }
}

impl Lines {
    /// Indexes a text.
    pub fn new(text: &str) -> Lines {
        // The index knows only LF, and swapping a lone CR for one moves no offset.
        let has_lone_cr = text.match_indices('\r').any(|(at, _)| !text[at..].starts_with("\r\n"));
        let swapped = has_lone_cr.then(|| {
            text.split("\r\n").map(|part| part.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n")
        });
        let text = swapped.as_deref().unwrap_or(text);
        let ends = text
            .match_indices('\n')
            .map(|(at, _)| at - usize::from(text[..at].ends_with('\r')))
            .chain([text.len()]);
        Lines {
            index: LineIndex::new(text),
            ends: ends.map(|end| TextSize::new(end as u32)).collect(),
        }
    }

    /// The place of an offset. One past the end, or inside a character, moves back to the nearest place.
    pub fn position(&self, offset: usize, unit: ColumnUnit) -> LineColumn {
        let narrow = self.nearest(offset.min(self.index.len().into()) as u32);
        let wide = unit.wide().and_then(|encoding| self.index.to_wide(encoding, narrow));
        LineColumn { line: narrow.line, column: wide.map_or(narrow.col, |wide| wide.col) }
    }

    /// The offset of a place, always between two characters. A column past the end of its line
    /// means that end, and a line past the last means the end of the text.
    pub fn offset(&self, position: LineColumn, unit: ColumnUnit) -> usize {
        let LineColumn { line, column } = position;
        let (Some(range), Some(&end)) = (self.index.line(line), self.ends.get(line as usize))
        else {
            return self.index.len().into();
        };
        let length = u32::from(end - range.start());
        let col = column.min(length);
        let narrow = unit
            .wide()
            .and_then(|encoding| self.index.to_utf8(encoding, WideLineCol { line, col }));
        let start = u32::from(range.start());
        (start + self.nearest(start + narrow.map_or(col, |narrow| narrow.col).min(length)).col)
            as usize
    }

    fn nearest(&self, offset: u32) -> LineCol {
        (0..=offset)
            .rev()
            .find_map(|offset| self.index.try_line_col(offset.into()))
            .unwrap_or(LineCol { line: 0, col: 0 })
    }
}
