//! Puts changed Q# back into the text of a notebook, and leaves every other byte as it is.
//!
//! There are two layers. In a cell's text, what lies between the common start and the common end of
//! the old and the new Q# is replaced, spelt as its Python string demands. In the file, the cell's
//! `source` is written again in the layout that it had, and each line that is still there keeps its
//! spelling. The result is then read again, and must hold exactly the Q# that was asked for.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;

use qsa_db::CellOrigin;
use rustc_hash::FxHashMap;
use serde_json::value::RawValue;

use super::json::{Document, range_in};
use super::{Cell, read_sessions, sessions_of};
use crate::LoadError;

pub struct CellChange<'a> {
    pub origin: &'a CellOrigin,
    pub text: &'a str,
}

/// The text of the notebook at `path` with these changes. It fails if one of the cells has changed
/// since its origin was taken.
pub fn rewrite_notebook(
    path: &Path,
    text: &str,
    changes: &[CellChange<'_>],
) -> Result<String, LoadError> {
    let document = Document::parse(path, text)?;
    let mut cells: Vec<Cell> =
        sessions_of(path, &document)?.into_iter().flat_map(|it| it.cells).collect();
    let mut edits: BTreeMap<usize, Vec<Replacement>> = BTreeMap::new();
    for CellChange { origin, text } in changes {
        let number = origin.number();
        let failure = |cause: &str| LoadError::new(path, format!("cell {number} {cause}"));
        let cell = cells.iter_mut().find(|cell| cell.origin.as_ref() == Some(origin));
        let cell = cell.ok_or_else(|| failure("has changed since it was read"))?;
        let edit = replacement(origin, &cell.text, text);
        edits.entry(number).or_default().push(edit.ok_or_else(|| failure(UNSPELLABLE))?);
        (*text).clone_into(&mut cell.text);
    }

    let sources = document.cells.iter().filter_map(|cell| {
        let new_text = replace(&cell.text, edits.remove(&cell.number)?);
        Some(Replacement {
            range: cell.source.clone(),
            text: source(&text[cell.source.clone()], &new_text),
        })
    });
    let rewritten = replace(text, sources.collect());

    let read_back = read_sessions(path, &rewritten)?.into_iter().flat_map(|it| it.cells);
    if !read_back.map(|cell| cell.text).eq(cells.into_iter().map(|cell| cell.text)) {
        return Err(LoadError::new(path, "the new Q# would not be read back as it was written"));
    }
    Ok(rewritten)
}

const UNSPELLABLE: &str = "has its Q# in a raw Python string, which cannot hold the new text";

struct Replacement {
    range: Range<usize>,
    text: String,
}

fn replace(text: &str, mut replacements: Vec<Replacement>) -> String {
    replacements.sort_by_key(|it| it.range.start);
    qsa_syntax::apply_edits(text, replacements.iter().map(|it| (it.range.clone(), &*it.text)))
}

/// The edit to a notebook's cell that turns its Q# from `old` into `new`.
fn replacement(origin: &CellOrigin, old: &str, new: &str) -> Option<Replacement> {
    let start = common_length(old.chars(), new.chars());
    let tail = common_length(old[start..].chars().rev(), new[start..].chars().rev());
    Some(Replacement {
        range: origin.offset_in_cell(start)..origin.offset_in_cell(old.len() - tail),
        text: origin.spell(&new[start..new.len() - tail])?.into_owned(),
    })
}

fn common_length(first: impl Iterator<Item = char>, second: impl Iterator<Item = char>) -> usize {
    first.zip(second).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum()
}

/// The JSON for a cell's text, laid out like the `old` JSON.
fn source(old: &str, text: &str) -> String {
    let escapes_unicode = old.is_ascii() && old.contains("\\u");
    let lines: Vec<&RawValue> = serde_json::from_str(old).unwrap_or_default();
    let places: Vec<_> = lines.iter().map(|line| range_in(old, line.get())).collect();
    let (Some(first), Some(last)) = (places.first(), places.last()) else {
        return quote(text, escapes_unicode);
    };
    let separator = match places.get(1) {
        Some(second) => old[first.end..second.start].to_owned(),
        None => format!(",{}", &old["[".len()..first.start]),
    };
    let spellings: FxHashMap<String, &str> = lines
        .iter()
        .filter_map(|line| Some((serde_json::from_str(line.get()).ok()?, line.get())))
        .collect();
    let spell = |line: &str| {
        spellings.get(line).map_or_else(|| quote(line, escapes_unicode), |&it| it.to_owned())
    };
    let lines: Vec<_> = text.split_inclusive('\n').map(spell).collect();
    format!("{}{}{}", &old[..first.start], lines.join(&separator), &old[last.end..])
}

fn quote(text: &str, escapes_unicode: bool) -> String {
    let quoted = serde_json::Value::from(text).to_string();
    if !escapes_unicode {
        return quoted;
    }
    let spell = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    quoted.encode_utf16().map(spell).collect()
}
