//! Where the Q# of a cell stands in its notebook.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

/// The place of a cell's Q# in a notebook: all of one of its cells, the part after a magic such as
/// `%%qsharp`, or the inside of a Python string.
///
/// Ranges and offsets elsewhere in the API count bytes of the Q# alone. This turns them into those
/// of the notebook's cell, and back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CellOrigin {
    number: usize,
    text: Arc<str>,
    range: Range<usize>,
    quoting: Option<Quoting>,
    /// In order.
    escapes: Vec<Escape>,
}

/// How a Python string is delimited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quoting {
    pub quote: char,
    pub is_triple: bool,
    pub is_raw: bool,
}

/// Where an escape sequence ends, in the Q# and in the notebook's cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Escape {
    pub in_code: usize,
    pub in_cell: usize,
}

impl CellOrigin {
    #[doc(hidden)]
    pub fn new(number: usize, text: Arc<str>, range: Range<usize>) -> CellOrigin {
        CellOrigin { number, text, range, quoting: None, escapes: Vec::new() }
    }

    #[doc(hidden)]
    pub fn quoted(self, quoting: Quoting, escapes: Vec<Escape>) -> CellOrigin {
        CellOrigin { quoting: Some(quoting), escapes, ..self }
    }

    /// The number of the notebook's cell. It counts cells of every kind, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// All the text of the notebook's cell.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The part of that text that holds the Q#.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// Whether the Q# is in a Python string.
    pub fn is_quoted(&self) -> bool {
        self.quoting.is_some()
    }

    /// Where an offset of the Q# is in the notebook's cell.
    pub fn offset_in_cell(&self, offset: usize) -> usize {
        let passed = self.escapes.partition_point(|escape| escape.in_code <= offset);
        let Escape { in_code, in_cell } = self.last_of(passed);
        in_cell.saturating_add(offset - in_code).min(self.range.end)
    }

    /// The offset of the Q# that is nearest to one of the notebook's cell.
    pub fn offset_in_code(&self, offset: usize) -> usize {
        let offset = offset.clamp(self.range.start, self.range.end);
        let passed = self.escapes.partition_point(|escape| escape.in_cell <= offset);
        let Escape { in_code, in_cell } = self.last_of(passed);
        let limit = self.escapes.get(passed).map_or(usize::MAX, |next| next.in_code);
        (in_code + offset - in_cell).min(limit)
    }

    /// The last of the first `count` escapes, or else the start.
    fn last_of(&self, count: usize) -> Escape {
        let start = Escape { in_code: 0, in_cell: self.range.start };
        self.escapes[..count].last().copied().unwrap_or(start)
    }

    /// How to write a piece of Q# in this place. `None` if a raw string cannot hold it.
    pub fn spell<'a>(&self, code: &'a str) -> Option<Cow<'a, str>> {
        let Some(Quoting { quote, is_triple, is_raw }) = self.quoting else {
            return Some(code.into());
        };
        // At either end, a quote may meet others.
        let may_close = !is_triple
            || code.starts_with(quote)
            || code.ends_with(quote)
            || code.contains(&String::from_iter([quote; 3]));
        let ends_string =
            |c: char| c == quote && may_close || matches!(c, '\n' | '\r') && !is_triple;
        if is_raw {
            return (!code.contains(ends_string) && !code.ends_with('\\')).then_some(code.into());
        }
        let mut spelling = String::with_capacity(code.len());
        for c in code.chars() {
            if c == '\\' || ends_string(c) {
                spelling.extend(c.escape_default());
            } else {
                spelling.push(c);
            }
        }
        Some(spelling.into())
    }
}
