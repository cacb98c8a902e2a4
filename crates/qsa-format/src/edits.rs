//! Writes the white space of each gap, around its comments, as edits to the old text.

use std::iter;

use qsa_syntax::{Edits, SyntaxKind, TextRange, TextSize, Tree};

use crate::Style;
use crate::lines::LineStart;
use crate::spacing::Spacing;
use crate::tokens::Token;

const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The edits for the lines that `range` touches, but for those that `qsa-fmt: off` protects.
pub(crate) fn within(
    range: TextRange,
    tree: &Tree,
    tokens: &[Token<'_>],
    starts: &[Option<LineStart>],
    style: Style,
) -> Edits {
    let text = tree.text();
    let start = if text.starts_with('\u{feff}') { TextSize::of('\u{feff}') } else { 0.into() };
    let mut writer = Writer {
        tree,
        wanted: whole_lines(text, range),
        line_end: first_line_end(text),
        file_start: start,
        done: start,
        is_off: false,
        edits: Vec::new(),
    };
    for (index, (token, start)) in tokens.iter().zip(starts).enumerate() {
        let end = token.node.range().start();
        if let Some(line) = start {
            // The QDK's formatter moves a comment off the line of an opening bracket.
            let moves_comment = style == Style::Modern && index > 0 && opens(&tokens[index - 1]);
            if token.follows_comment {
                writer.comments(end, line.comment_indent, moves_comment);
            }
            writer.line_break(end, line.indent);
        } else {
            writer.replace(end, if token.spacing == Spacing::Tight { "" } else { " " });
        }
        writer.done = token.node.range().end();
    }
    writer.end_file();
    writer.edits
}

fn opens(token: &Token<'_>) -> bool {
    token.is_opening_bracket() || matches!(token.kind, SyntaxKind::ImportKw | SyntaxKind::ExportKw)
}

/// Goes through the text once. Each method rewrites the white space from `done` up to `end`.
struct Writer<'t> {
    tree: &'t Tree,
    wanted: TextRange,
    line_end: &'static str,
    /// After the byte order mark.
    file_start: TextSize,
    done: TextSize,
    is_off: bool,
    edits: Edits,
}

impl<'t> Writer<'t> {
    fn text_up_to(&self, end: TextSize) -> &'t str {
        &self.tree.text()[TextRange::new(self.done, end)]
    }

    /// A comment after code keeps its distance. The others are indented.
    fn comments(&mut self, end: TextSize, indent: usize, moves_trailing: bool) {
        for (_, range) in self.tree.comments(TextRange::new(self.done, end)) {
            let comment = self.tree.text()[range].trim_end();
            let switch = comment.trim_start_matches('/').trim_start().strip_prefix("qsa-fmt:");
            let switch = switch.and_then(|rest| rest.split_whitespace().next());
            let is_trailing =
                self.done != self.file_start && !self.text_up_to(range.start()).contains(LINE_ENDS);
            if !is_trailing || moves_trailing {
                self.line_ends(range.start());
                self.is_off &= is_trailing || switch != Some("on");
                self.indentation(range.start(), indent);
            }
            self.is_off = switch == Some("off") || self.is_off && switch != Some("on");
            self.done = range.start() + TextSize::of(comment);
        }
    }

    /// Two edits, so that each stays on its own lines.
    fn line_break(&mut self, end: TextSize, indent: usize) {
        self.line_ends(end);
        self.indentation(end, indent);
    }

    /// Goes as far as the start of the last line. Blank lines stay, except at the top of the file.
    fn line_ends(&mut self, end: TextSize) {
        let old = self.text_up_to(end);
        let old = &old[..old.rfind(LINE_ENDS).map_or(0, |last| last + 1)];
        let count = old.matches(LINE_ENDS).count() - old.matches("\r\n").count();
        let count = match self.done == self.file_start {
            // In a cell, they set the code off from what leads into it, such as `%%qsharp`.
            true if self.tree.is_cell() => count.min(1),
            true => 0,
            false => count.max(1),
        };
        self.replace(self.done + TextSize::of(old), &self.line_end.repeat(count));
    }

    fn indentation(&mut self, end: TextSize, indent: usize) {
        self.replace(end, &iter::repeat_n(' ', indent).collect::<String>());
    }

    fn end_file(&mut self) {
        let end = TextSize::of(self.tree.text());
        self.comments(end, 0, false);
        // Jupyter puts no line end after a cell's last line, and shows one as a blank line.
        let is_unended = self.tree.is_cell() && !self.text_up_to(end).contains(LINE_ENDS);
        let is_empty = self.done == self.file_start;
        self.replace(end, if is_empty || is_unended { "" } else { self.line_end });
    }

    fn replace(&mut self, end: TextSize, new: &str) {
        let range = TextRange::new(self.done, end);
        let is_changed = self.text_up_to(end) != new;
        self.done = end;
        if !is_changed || self.is_off || !self.wanted.contains_inclusive(range.start()) {
            return;
        }
        match self.edits.last_mut() {
            Some((last, text)) if last.end() == range.start() => {
                *last = last.cover(range);
                text.push_str(new);
            }
            _ => self.edits.push((range, new.to_owned())),
        }
    }
}

/// From the start of the first line to the end of the last. A range that ends where a line starts
/// does not touch that line.
fn whole_lines(text: &str, range: TextRange) -> TextRange {
    let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
    let bytes = text.as_bytes();
    let start = usize::from(range.start()).min(bytes.len());
    let mut end = usize::from(range.end()).min(bytes.len());
    if start < end && end < bytes.len() && is_line_end(&bytes[end - 1]) {
        end -= 1;
    }
    let start = bytes[..start].iter().rposition(is_line_end).map_or(0, |it| it + 1);
    let end = bytes[end..].iter().position(is_line_end).map_or(bytes.len(), |it| end + it);
    TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32))
}

fn first_line_end(text: &str) -> &'static str {
    match text.find(LINE_ENDS).map(|at| &text.as_bytes()[at..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}
