//! From byte offsets to lines and columns, and back.

use std::ops::Range;

/// The lines of a text. LF, CRLF and a lone CR each end one.
///
/// ```
/// # use qsa_db::{ColumnUnit, LineColumn, Lines};
/// let lines = Lines::new("a\r\n🎲b");
/// assert_eq!(lines.position(7, ColumnUnit::Utf16), LineColumn::new(1, 2));
/// assert_eq!(lines.offset(LineColumn::new(1, 1), ColumnUnit::Character), 7);
/// ```
#[derive(Clone, Debug)]
pub struct Lines {
    /// Without their line ends. There is always at least one.
    lines: Vec<Range<usize>>,
    /// Kept for the whole text with running totals, so that a position costs a binary search
    /// however long its line is. The `line-index` crate scans the line each time.
    wide: Vec<WideChar>,
}

/// A character of more than one byte.
#[derive(Clone, Debug)]
struct WideChar {
    bytes: Range<usize>,
    /// For each [`ColumnUnit`], how many fewer of it than bytes the text has up to here.
    saved: [usize; 3],
}

/// A place in a text. Both numbers count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LineColumn {
    /// The line.
    pub line: u32,
    /// The column, in some [`ColumnUnit`].
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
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

impl Lines {
    /// Indexes a text.
    pub fn new(text: &str) -> Lines {
        let mut lines = Vec::with_capacity(text.len() / 32);
        let mut start = 0;
        for at in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()) {
            if at >= start {
                lines.push(start..at);
                start = at + if text[at..].starts_with("\r\n") { 2 } else { 1 };
            }
        }
        lines.push(start..text.len());
        let mut wide = Vec::new();
        let mut saved = [0; 3];
        for (at, c) in wide_chars(text) {
            saved[ColumnUnit::Utf16 as usize] += c.len_utf8() - c.len_utf16();
            saved[ColumnUnit::Character as usize] += c.len_utf8() - 1;
            wide.push(WideChar { bytes: at..at + c.len_utf8(), saved });
        }
        Lines { lines, wide }
    }

    /// The place of an offset. One past the end of its line, or inside a character, moves back to
    /// the nearest place.
    pub fn position(&self, offset: usize, unit: ColumnUnit) -> LineColumn {
        let number = self.lines.partition_point(|line| line.start <= offset) - 1;
        let line = &self.lines[number];
        let column = self.units_before(self.boundary(offset.min(line.end)), unit)
            - self.units_before(line.start, unit);
        LineColumn { line: number as u32, column: column as u32 }
    }

    /// The offset of a place, always between two characters. A column past the end of its line
    /// means that end, and a line past the last means the end of the text.
    pub fn offset(&self, position: LineColumn, unit: ColumnUnit) -> usize {
        let Some(line) = self.lines.get(position.line as usize) else {
            return self.lines.last().map_or(0, |last| last.end);
        };
        let units = self.units_before(line.start, unit) + line.len().min(position.column as usize);
        let passed =
            self.wide.partition_point(|wide| wide.bytes.end - wide.saved[unit as usize] <= units);
        self.boundary(units + self.saved_by(passed, unit)).min(line.end)
    }

    fn units_before(&self, offset: usize, unit: ColumnUnit) -> usize {
        offset - self.saved_by(self.wide_before(offset), unit)
    }

    fn wide_before(&self, offset: usize) -> usize {
        self.wide.partition_point(|wide| wide.bytes.end <= offset)
    }

    fn saved_by(&self, count: usize, unit: ColumnUnit) -> usize {
        self.wide[..count].last().map_or(0, |wide| wide.saved[unit as usize])
    }

    /// The start of the character that an offset is in.
    fn boundary(&self, offset: usize) -> usize {
        self.wide.get(self.wide_before(offset)).map_or(offset, |next| offset.min(next.bytes.start))
    }
}

/// The characters of more than one byte. Most blocks of a text have none, which is quick to see.
fn wide_chars(text: &str) -> impl Iterator<Item = (usize, char)> {
    const BLOCK: usize = 128;
    let blocks = text.as_bytes().chunks(BLOCK).enumerate().filter(|(_, block)| !block.is_ascii());
    let offsets = blocks.flat_map(|(number, block)| number * BLOCK..number * BLOCK + block.len());
    let chars = offsets.filter_map(|at| Some((at, text.get(at..)?.chars().next()?)));
    chars.filter(|(_, c)| !c.is_ascii())
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;

    #[test]
    fn every_offset_has_a_place_that_leads_back_to_it() {
        let text = "é🎲x\r\n\r日\n";
        let mut shown = String::new();
        let lines = Lines::new(text);
        for unit in [ColumnUnit::Utf8, ColumnUnit::Utf16, ColumnUnit::Character] {
            for offset in 0..text.len() + 2 {
                let position = lines.position(offset, unit);
                shown += &format!(
                    "{}:{}>{} ",
                    position.line,
                    position.column,
                    lines.offset(position, unit)
                );
            }
            shown += &format!(
                "| {:?}\n",
                [(0, 2), (0, u32::MAX), (9, 0)]
                    .map(|(line, column)| lines.offset(LineColumn::new(line, column), unit))
            );
        }
        expect![[r#"
            0:0>0 0:0>0 0:2>2 0:2>2 0:2>2 0:2>2 0:6>6 0:7>7 0:7>7 1:0>9 2:0>10 2:0>10 2:0>10 2:3>13 3:0>14 3:0>14 | [2, 7, 14]
            0:0>0 0:0>0 0:1>2 0:1>2 0:1>2 0:1>2 0:3>6 0:4>7 0:4>7 1:0>9 2:0>10 2:0>10 2:0>10 2:1>13 3:0>14 3:0>14 | [2, 7, 14]
            0:0>0 0:0>0 0:1>2 0:1>2 0:1>2 0:1>2 0:2>6 0:3>7 0:3>7 1:0>9 2:0>10 2:0>10 2:0>10 2:1>13 3:0>14 3:0>14 | [6, 7, 14]
        "#]].assert_eq(&shown);
    }
}
