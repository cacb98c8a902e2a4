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
    /// So that the text of no more is held at once.
    const FILES_AT_ONCE: usize = 1024;
    let render_file = |(): &(), diagnostics: &&[Diagnostic]| {
        let sources = sources(snapshot, diagnostics);
        let mut text = Vec::new();
        for diagnostic in *diagnostics {
            render::human::write(&mut text, &sources, diagnostic, color == Color::Ansi)?;
        }
        io::Result::Ok(text)
    };
    let by_file: Vec<_> = diagnostics.chunk_by(|a, b| a.location.file == b.location.file).collect();
    for files in by_file.chunks(FILES_AT_ONCE) {
        for text in qsa_project::parallel_map(snapshot.settings.threads, files, || (), render_file)
        {
            out.write_all(&text?)?;
        }
    }
    Ok(())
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
