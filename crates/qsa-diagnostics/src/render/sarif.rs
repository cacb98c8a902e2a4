//! One SARIF 2.1.0 log, with every property that GitHub's code scanning requires.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Component, Path};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use qsa_db::{FileId, Location};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::json;
use super::sources::Sources;
use crate::code::Level;
use crate::diagnostic::{Diagnostic, Fix};
use crate::explanation::Explanation;

const SCHEMA: &str = "https://json.schemastore.org/sarif-2.1.0.json";
const LIBRARY_BASE: &str = "QSHARP_STD";

/// The program that a SARIF log says it comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tool<'a> {
    /// Its name.
    pub name: &'a str,
    /// Its version.
    pub version: &'a str,
}

impl<'a> Tool<'a> {
    /// The program with this name and version.
    pub fn new(name: &'a str, version: &'a str) -> Tool<'a> {
        Tool { name, version }
    }
}

pub fn write(
    out: &mut dyn Write,
    sources: &Sources,
    diagnostics: &[Diagnostic],
    tool: Tool<'_>,
) -> io::Result<()> {
    let codes: BTreeSet<_> = diagnostics.iter().map(|diagnostic| diagnostic.code).collect();
    let mut run = json!({
        "tool": { "driver": {
            "name": tool.name,
            "version": tool.version,
            "rules": codes.into_iter().map(|code| rule(code, tool)).collect::<Value>(),
        } },
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
    });
    run["originalUriBaseIds"][LIBRARY_BASE] =
        json!({ "description": message("The Q# standard library, which is not on disk.") });
    let mut hashes_by_file = FxHashMap::default();
    let results = diagnostics.iter().map(|diagnostic| {
        let file = diagnostic.location.file;
        let hashes =
            hashes_by_file.entry(file).or_insert_with(|| line_hashes(sources.get(file).file.text));
        let line = sources.place(&diagnostic.location).line as usize - 1;
        let mut result = result(sources, diagnostic);
        result["partialFingerprints"] = json!({ "primaryLocationLineHash": hashes.get(line) });
        result
    });
    run["results"] = results.collect();
    let mut log = json!({ "$schema": SCHEMA, "version": "2.1.0" });
    log["runs"] = Value::Array(vec![run]);
    json::write_line(out, &log)
}

fn rule(code: &str, tool: Tool<'_>) -> Value {
    // A tool's own code has no explanation here.
    let Some(explanation) = Explanation::of(code) else {
        let text = message(&format!("The check `{code}` of {}.", tool.name));
        return json!({ "id": code, "shortDescription": text, "fullDescription": text, "help": text });
    };
    let prose = explanation.markdown.split("\n\n").take_while(|it| !it.starts_with("Wrong"));
    let description = prose.take(2).collect::<Vec<_>>().join(" ");
    let unfenced = explanation.markdown.lines().filter(|line| !line.starts_with("```"));
    let mut help = message(&unfenced.collect::<Vec<_>>().join("\n"));
    help["markdown"] = without_placeholders(explanation.markdown).into();
    let level = match explanation.default_level {
        Level::Deny => "error",
        _ => "warning",
    };
    json!({
        "id": explanation.code,
        "shortDescription": message(explanation.summary),
        "fullDescription": message(&description),
        "help": help,
        "defaultConfiguration": { "level": level, "enabled": explanation.default_level != Level::Allow },
    })
}

/// Something for each line that identifies it after the lines above it have changed.
///
/// It is a hash of the text that starts there, without spaces and whatever the line ends. A count
/// tells apart the lines that have the same hash.
fn line_hashes(text: &str) -> Vec<String> {
    const HASHED_CHARACTERS: usize = 100;
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace([' ', '\t'], "");
    let starts = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1));
    let mut counts: FxHashMap<u64, usize> = FxHashMap::default();
    let hashes = starts.map(|start| {
        let characters = text[start..].chars().take(HASHED_CHARACTERS);
        let hash = characters.fold(0_u64, |hash, c| hash.wrapping_mul(37).wrapping_add(c.into()));
        let count = counts.entry(hash).or_default();
        *count += 1;
        format!("{hash:x}:{count}")
    });
    hashes.collect()
}

fn result(sources: &Sources, diagnostic: &Diagnostic) -> Value {
    let related = diagnostic.labels.iter().enumerate().map(|(id, label)| {
        json!({
            "id": id,
            "message": message(&label.message),
            "physicalLocation": physical_location(sources, &label.location),
        })
    });
    let place = sources.place(&diagnostic.location);
    // The schema wants a change in every fix.
    let fixes = diagnostic.fixes.iter().filter(|fix| !fix.edits.is_empty() && place.cell.is_none());
    let cell =
        place.cell.map(|cell| format!("cell {cell}, line {}: ", place.line)).unwrap_or_default();
    let help = diagnostic.help.as_ref().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
    json!({
        "ruleId": diagnostic.code,
        "level": diagnostic.severity.name(),
        "message": message(&format!("{cell}{}{help}", diagnostic.message)),
        "locations": [{ "physicalLocation": physical_location(sources, &diagnostic.location) }],
        "relatedLocations": related.collect::<Value>(),
        "fixes": fixes.map(|it| fix(sources, it)).collect::<Value>(),
    })
}

fn fix(sources: &Sources, fix: &Fix) -> Value {
    // SARIF wants the edits of each file together.
    let mut edits: Vec<_> = fix.edits.iter().collect();
    edits.sort_by_key(|edit| sources.get(edit.location.file).file.path);
    let changes = edits.chunk_by(|a, b| a.location.file == b.location.file).map(|edits| {
        let replacements = edits.iter().map(|edit| {
            json!({
                "deletedRegion": region(sources, &edit.location),
                "insertedContent": { "text": edit.text },
            })
        });
        json!({
            "artifactLocation": artifact_location(sources, edits[0].location.file),
            "replacements": replacements.collect::<Value>(),
        })
    });
    json!({ "description": message(&fix.title), "artifactChanges": changes.collect::<Value>() })
}

/// In a message, `[text](0)` would be a link.
fn message(text: &str) -> Value {
    json!({ "text": without_placeholders(text).replace("](", "\\](") })
}

/// In a message of either format, `{0}` would be a placeholder.
fn without_placeholders(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// A region counts lines of the file, so a cell has none. Its message says where it is.
fn physical_location(sources: &Sources, location: &Location) -> Value {
    let mut physical = json!({ "artifactLocation": artifact_location(sources, location.file) });
    if sources.get(location.file).file.origin.is_none() {
        physical["region"] = region(sources, location);
    }
    physical
}

fn region(sources: &Sources, location: &Location) -> Value {
    let place = sources.place(location);
    json!({
        "startLine": place.line,
        "startColumn": place.column,
        "endLine": place.end_line,
        "endColumn": place.end_column,
    })
}

fn artifact_location(sources: &Sources, file: FileId) -> Value {
    let source = sources.get(file).file;
    if source.is_library {
        let below_root: &Path = source.path.strip_prefix("<std>").unwrap_or(source.path);
        return json!({ "uri": uri(below_root), "uriBaseId": LIBRARY_BASE });
    }
    json!({ "uri": uri(source.path) })
}

/// A relative path stays relative, which is what code scanning services match against a repository.
fn uri(path: &Path) -> String {
    const RESERVED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
    let parts = path
        .components()
        .filter(|part| !matches!(part, Component::RootDir | Component::CurDir))
        .map(|part| percent_encode(part.as_os_str().as_encoded_bytes(), RESERVED).to_string());
    let scheme = if path.is_absolute() { "file:///" } else { "" };
    format!("{scheme}{}", parts.collect::<Vec<_>>().join("/"))
}
