//! Applying edits to a text.

use std::ops::Range;

/// The text with each range replaced. The edits must be in order, and must not overlap.
pub fn apply_edits<'a, R: Into<Range<usize>>>(
    text: &str,
    edits: impl IntoIterator<Item = (R, &'a str)>,
) -> String {
    let mut result = String::with_capacity(text.len());
    let mut copied = 0;
    for (range, replacement) in edits {
        let range = range.into();
        result.push_str(&text[copied..range.start]);
        result.push_str(replacement);
        copied = range.end;
    }
    result.push_str(&text[copied..]);
    result
}
