//! Why something could not be loaded.

use std::path::{Path, PathBuf};
use std::{error, fmt, io};

/// A reason that loading or fetching could not finish. It prints as `path:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LoadError {
    path: PathBuf,
    line: Option<u32>,
    cause: String,
}

impl LoadError {
    /// The file or folder at fault.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line at fault, from 1, if it is known.
    pub fn line(&self) -> Option<u32> {
        self.line
    }

    /// The message without the path and line.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    pub(crate) fn new(path: &Path, cause: impl AsRef<str>) -> LoadError {
        LoadError { path: path.to_owned(), line: None, cause: printable(cause.as_ref()) }
    }

    pub(crate) fn io(path: &Path, error: &io::Error) -> LoadError {
        match error.kind() {
            io::ErrorKind::NotFound => LoadError::new(path, "no such file or folder"),
            _ => LoadError::new(path, error.to_string()),
        }
    }

    /// `what` is the kind of file that the JSON should have been.
    pub(crate) fn json(path: &Path, what: &str, error: &serde_json::Error) -> LoadError {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        LoadError::new(path, format!("malformed {what}: {cause}"))
            .at_line(error.line().max(1) as u32)
    }

    pub(crate) fn at_line(self, line: u32) -> LoadError {
        LoadError { line: Some(line), ..self }
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&printable(&self.path.to_string_lossy()))?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl error::Error for LoadError {}

/// Escapes control characters, which a manifest or a file name could use to drive a terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() {
            result.extend(c.escape_default());
        } else {
            result.push(c);
        }
    }
    result
}
