//! The standard streams, and keeping other people's text from driving the terminal behind them.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;
use codespan_reporting::term::termcolor::{self, BufferedStandardStream};

pub(crate) fn stdout(color: ColorChoice) -> BufferedStandardStream {
    BufferedStandardStream::stdout(choice(color, &io::stdout()))
}

pub(crate) fn stderr(color: ColorChoice) -> BufferedStandardStream {
    BufferedStandardStream::stderr(choice(color, &io::stderr()))
}

fn choice(color: ColorChoice, stream: &impl IsTerminal) -> termcolor::ColorChoice {
    match color {
        ColorChoice::Always => termcolor::ColorChoice::Always,
        // This one heeds `NO_COLOR` and `TERM`.
        ColorChoice::Auto if stream.is_terminal() => termcolor::ColorChoice::Auto,
        ColorChoice::Auto | ColorChoice::Never => termcolor::ColorChoice::Never,
    }
}

/// Prints a line on standard error. If that fails there is nowhere left to say so.
pub(crate) fn say(line: impl Display) {
    _ = io::stderr().write_all(format!("{}\n", printable(&line.to_string())).as_bytes());
}

pub(crate) fn is_closed_pipe(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::BrokenPipe
}

/// Whether a character can move the cursor, start an escape sequence or reorder a line.
pub(crate) fn is_unprintable(c: char) -> bool {
    let reorders = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    reorders || (c.is_control() && c != '\t')
}

/// The text on one line, with each unprintable character as an escape such as `\u{1b}`.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let mut result = String::new();
    for c in text.chars() {
        if is_unprintable(c) {
            result.extend(c.escape_default());
        } else {
            result.push(c);
        }
    }
    result.into()
}

/// Like [`printable`], but each line end becomes a line feed.
pub(crate) fn printable_lines(text: &str) -> String {
    text.replace("\r\n", "\n").split(['\r', '\n']).map(printable).collect::<Vec<_>>().join("\n")
}

/// Such as `1 file` or `2 files`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
