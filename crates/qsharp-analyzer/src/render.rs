//! Writes diagnostics as the `qsa` command does, a tool's own among them.
//!
//! `human`, `json` and `sarif` each need the Cargo feature of that name. Users' text never reaches
//! the output with a character that could drive a terminal.
//!
//! ```
//! # use qsharp_analyzer::{Host, PackageConfig, render};
//! # let mut host = Host::new();
//! # let package = host.add_package(PackageConfig::default());
//! host.set_file(package, "Main.qs", "function F() : Int { true }");
//! let snapshot = host.snapshot();
//! let mut out = Vec::new();
//! render::short(&mut out, &snapshot, &snapshot.diagnostics()?)?;
//! assert_eq!(out, b"Main.qs:1:22: error[type-mismatch]: expected `Int`, found `Bool`\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::io::{self, Write};

pub use qsa_diagnostics::render::printable;
#[cfg(feature = "sarif")]
pub use qsa_diagnostics::render::sarif::Tool;
use qsa_diagnostics::render::{self, SourceFile, Sources};

use crate::{Diagnostic, Snapshot};

/// One line for each diagnostic: `path:line:column: severity[code]: message`.
pub fn short(
    mut out: impl Write,
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
) -> io::Result<()> {
    let sources = sources(snapshot, diagnostics);
    diagnostics.iter().try_for_each(|it| render::short::write(&mut out, &sources, it))
}

/// Whether [`human`] uses colour.
#[cfg(feature = "human")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Color {
    /// Plain text.
    None,
    /// ANSI escape sequences.
    Ansi,
}

/// Each diagnostic with the source that it is about, its help and the titles of its fixes.
#[cfg(feature = "human")]
pub fn human(
    mut out: impl Write,
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
    color: Color,
) -> io::Result<()> {
    let sources = sources(snapshot, diagnostics);
    diagnostics
        .iter()
        .try_for_each(|it| render::human::write(&mut out, &sources, it, color == Color::Ansi))
}

/// A JSON object on a line for each diagnostic, with paths, lines and columns.
#[cfg(feature = "json")]
pub fn json(
    mut out: impl Write,
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
) -> io::Result<()> {
    let sources = sources(snapshot, diagnostics);
    diagnostics.iter().try_for_each(|it| render::json::write(&mut out, &sources, it))
}

/// One SARIF 2.1.0 log.
#[cfg(feature = "sarif")]
pub fn sarif(
    mut out: impl Write,
    snapshot: &Snapshot,
    diagnostics: &[Diagnostic],
    tool: Tool<'_>,
) -> io::Result<()> {
    render::sarif::write(&mut out, &sources(snapshot, diagnostics), diagnostics, tool)
}

fn sources<'a>(snapshot: &'a Snapshot, diagnostics: &[Diagnostic]) -> Sources<'a> {
    Sources::new(diagnostics, |file| SourceFile {
        path: snapshot.path(file),
        text: snapshot.text(file),
        is_library: snapshot.is_library(file),
        origin: snapshot.cell_origin(file),
    })
}
