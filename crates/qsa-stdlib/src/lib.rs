//! The standard library of each edition of Q#, as declarations without bodies.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.
//!
//! The declarations are Q# files, `library/{modern,classic}/{core,standard}/<Namespace>.qs`.
//! The classic editions share their files: each declaration stands once, with a line such as
//! `@Editions("0.11", "0.28")` that [`files`] acts on and removes. It does so without parsing,
//! so in those files a blank line comes before each declaration and never inside one, and only
//! the namespace's closing brace is unindented.
//!
//! The classic files use the syntax of 0.28 whichever edition they are read for, and every
//! callable is `body intrinsic;`, even one with functors.

mod table;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use qsa_syntax::Edition;

/// One of the two packages that make up a standard library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// What comes with the compiler and runtime.
    Core,
    /// The library that is built on the core.
    Standard,
}

/// The declarations that one part of a library makes in one namespace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LibraryFile {
    /// The namespace's full name. A classic namespace can have a file in each part.
    pub namespace: &'static str,
    /// The package that the file belongs to.
    pub part: Part,
    /// Q# source: a single `namespace` block.
    pub text: Cow<'static, str>,
}

/// The files of the edition's library. Modern text is borrowed as is.
pub fn files(edition: Edition) -> Vec<LibraryFile> {
    let modern = edition >= Edition::Modern;
    let sources = if modern { table::MODERN } else { table::CLASSIC };
    sources
        .iter()
        .filter_map(|source| {
            let text = if modern {
                Cow::Borrowed(source.text)
            } else {
                Cow::Owned(select(source.text, edition)?)
            };
            Some(LibraryFile { namespace: source.namespace, part: source.part, text })
        })
        .collect()
}

/// A classic file cut down to the declarations of `edition`, or `None` if it has none.
fn select(text: &str, edition: Edition) -> Option<String> {
    let mut selected = String::with_capacity(text.len());
    // A summary precedes its `@Editions` line, so it is copied first and may be taken back.
    let mut declaration_start = 0;
    let mut skipping = false;
    let mut found = false;
    for line in text.lines() {
        if line.is_empty() || line == "}" {
            declaration_start = selected.len();
            skipping = false;
        }
        if let Some(names) = line.trim_start().strip_prefix("@Editions(") {
            if names.split('"').any(|name| name == edition.name()) {
                found = true;
            } else {
                selected.truncate(declaration_start);
                skipping = true;
            }
        } else if !skipping {
            selected.push_str(line);
            selected.push('\n');
        }
    }
    found.then_some(selected)
}

/// The newest edition whose library has this namespace, or an item of this name, and where.
/// It is for advice on code written for another edition.
pub fn newest_home(name: &str) -> Option<(Edition, &'static str)> {
    static HOMES: LazyLock<HashMap<String, (Edition, &'static str)>> = LazyLock::new(|| {
        let mut homes = HashMap::new();
        for &edition in Edition::ALL {
            for file in files(edition) {
                let names = file.text.lines().filter_map(declared_name).chain([file.namespace]);
                homes.extend(names.map(|name| (name.to_owned(), (edition, file.namespace))));
            }
        }
        homes
    });
    HOMES.get(name).copied()
}

fn declared_name(line: &str) -> Option<&str> {
    let mut words = line.trim_start().split([' ', '(', '<']);
    matches!(words.next()?, "function" | "operation" | "newtype" | "struct")
        .then(|| words.next())?
}
