//! One line for each diagnostic.

use std::io::{self, Write};

use super::printable::printable;
use super::sources::{Place, Sources};
use crate::diagnostic::Diagnostic;

pub fn write(out: &mut dyn Write, sources: &Sources, diagnostic: &Diagnostic) -> io::Result<()> {
    let Place { line, column, .. } = sources.place(&diagnostic.location);
    let file = sources.get(diagnostic.location.file).title();
    let severity = diagnostic.severity.name();
    let code = printable(diagnostic.code);
    let message = printable(&diagnostic.message);
    writeln!(out, "{file}:{line}:{column}: {severity}[{code}]: {message}")
}
