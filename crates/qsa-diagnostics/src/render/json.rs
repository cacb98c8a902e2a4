//! A JSON object on a line for each diagnostic. The fields are a public promise.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use super::printable::is_unprintable;
use super::sources::{Place, Sources};
use crate::diagnostic::Diagnostic;

#[derive(Serialize)]
struct Object<'a> {
    severity: &'a str,
    code: &'a str,
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    labels: Vec<Label<'a>>,
    help: Option<&'a str>,
    fixes: Vec<Fix<'a>>,
}

#[derive(Serialize)]
struct Label<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

#[derive(Serialize)]
struct Fix<'a> {
    title: &'a str,
    safe: bool,
    edits: Vec<Edit<'a>>,
}

#[derive(Serialize)]
struct Edit<'a> {
    text: Cow<'a, str>,
    #[serde(flatten)]
    place: Place<'a>,
}

pub fn write(out: &mut dyn Write, sources: &Sources, diagnostic: &Diagnostic) -> io::Result<()> {
    let labels = diagnostic.labels.iter();
    let fixes = diagnostic.fixes.iter().filter_map(|fix| {
        let edits = fix.edits.iter().map(|it| {
            let text = sources.get(it.location.file).spell(&it.text)?;
            Some(Edit { text, place: sources.place(&it.location) })
        });
        Some(Fix { title: &fix.title, safe: fix.is_safe, edits: edits.collect::<Option<_>>()? })
    });
    let object = Object {
        severity: diagnostic.severity.name(),
        code: diagnostic.code,
        message: &diagnostic.message,
        place: sources.place(&diagnostic.location),
        labels: labels
            .map(|it| Label { message: &it.message, place: sources.place(&it.location) })
            .collect(),
        help: diagnostic.help.as_deref(),
        fixes: fixes.collect(),
    };
    write_line(out, &object)
}

pub(super) fn write_line(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Printable))?;
    out.write_all(b"\n")
}

/// Also escapes the unprintable characters that JSON allows in a string.
struct Printable;

impl Formatter for Printable {
    fn write_string_fragment<W>(&mut self, out: &mut W, mut text: &str) -> io::Result<()>
    where
        W: ?Sized + Write,
    {
        while let Some((at, c)) = text.char_indices().find(|&(_, c)| is_unprintable(c)) {
            write!(out, "{}\\u{:04x}", &text[..at], u32::from(c))?;
            text = &text[at + c.len_utf8()..];
        }
        out.write_all(text.as_bytes())
    }
}
