//! Jupyter notebooks: the Q# in them, and what it runs against.
//!
//! `json` reads the file into cells. `iqsharp` and `python` each turn the cells of one kernel into
//! [`Session`]s, without asking a file system. `plan` then finds the projects that those name, and
//! `rewrite` puts changed Q# back.

mod iqsharp;
mod json;
mod plan;
mod python;
mod request;
mod rewrite;

use std::collections::BTreeSet;
use std::path::Path;

use qsa_db::{CellOrigin, TargetProfile};

use self::json::{Document, Kernel};
pub(crate) use self::request::NotebookRequest;
pub use self::rewrite::{CellChange, rewrite_notebook};
use crate::{LoadError, path};

/// What each cell inherits is copied, so the cost of a session grows with the square of this.
const MAX_CELLS: usize = 2000;

/// Which `.ipynb` files are loaded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notebooks {
    /// Those that are named, and those of a folder that has no other Q#. A notice counts the rest.
    #[default]
    Named,
    /// Also those in or below every folder that is named.
    All,
    /// None. Naming one is an error, and a notice counts those in a folder.
    None,
}

/// A piece of Q# that runs after others, and sees what they declared.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// Declarations and, in modern Q#, statements.
    pub text: String,
    /// Whether other code may have declared names before it. One that cannot be found then gives
    /// the warning `unseen-declaration`, and no error.
    pub follows_unseen_code: bool,
    #[doc(hidden)]
    pub origin: Option<CellOrigin>,
}

/// The cells that one run of a compiler sees.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Session {
    pub setup: Setup,
    pub cells: Vec<Cell>,
}

/// All that decides the package of a session, apart from its cells.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    era: Era,
    profile: TargetProfile,
    language_features: Vec<String>,
    /// As written: the folder of a modern project, or `.csproj` files.
    projects: Vec<String>,
    /// The NuGet packages that a classic session adds.
    packages: Vec<String>,
    /// The Python modules that have been imported by its end.
    modules: BTreeSet<String>,
}

/// Which compiler runs a session.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Era {
    /// Both had a Python package named `qsharp`, and the notebook uses nothing that only one has.
    #[default]
    Either,
    Classic,
    Modern,
}

impl Cell {
    /// A cell with this text.
    pub fn new(text: impl Into<String>) -> Cell {
        Cell { text: text.into(), follows_unseen_code: false, origin: None }
    }

    /// The cell for Q# that stands in a notebook as it is.
    fn verbatim(origin: CellOrigin) -> Cell {
        let cell = Cell::new(&origin.text()[origin.range()]);
        Cell { origin: Some(origin), ..cell }
    }
}

pub(crate) fn is_notebook(path: &Path) -> bool {
    path::has_extension(path, "ipynb")
}

/// The sessions that have Q#, in the notebook with this text. An error names `path`.
pub fn read_sessions(path: &Path, text: &str) -> Result<Vec<Session>, LoadError> {
    sessions_of(path, &Document::parse(path, text)?)
}

fn sessions_of(path: &Path, document: &Document) -> Result<Vec<Session>, LoadError> {
    let mut sessions = match document.kernel {
        Kernel::IQSharp => vec![iqsharp::session(&document.cells)],
        Kernel::Python => python::sessions(&document.cells),
        Kernel::Other => Vec::new(),
    };
    sessions.retain(|session| !session.cells.is_empty());
    if sessions.iter().map(|session| session.cells.len()).sum::<usize>() > MAX_CELLS {
        let cause = format!("the notebook has more than the limit of {MAX_CELLS} cells of Q#");
        return Err(LoadError::new(path, cause));
    }
    Ok(sessions)
}

/// Each line with its line end, and the offset at which it starts.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split_inclusive('\n').scan(0, |offset, line| {
        let start = *offset;
        *offset += line.len();
        Some((start, line))
    })
}
