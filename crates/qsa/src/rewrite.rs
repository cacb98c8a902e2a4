//! What a file on disk becomes when its Q# changes. A notebook has many pieces of Q#.

use std::io;

use qsharp_analyzer::{LoadError, LoadedFile, Project, SaveError, Snapshot};

use crate::{diff, terminal};

/// The new text of a file or a cell.
pub(crate) struct NewText<'a> {
    pub(crate) file: &'a LoadedFile,
    pub(crate) text: &'a str,
}

pub(crate) struct Rewrite {
    /// For a notebook, one of its cells.
    pub(crate) file: LoadedFile,
    old: String,
    pub(crate) new: String,
}

/// One for each path. The cells of a notebook must stand together.
pub(crate) fn rewrites(
    snapshot: &Snapshot,
    texts: &[NewText<'_>],
) -> Vec<Result<Rewrite, LoadError>> {
    let by_path = texts.chunk_by(|a, b| a.file.path == b.file.path);
    by_path.map(|texts| Rewrite::new(snapshot, texts)).collect()
}

impl Rewrite {
    fn new(snapshot: &Snapshot, texts: &[NewText<'_>]) -> Result<Rewrite, LoadError> {
        let file = texts[0].file.clone();
        if snapshot.cell_origin(file.id).is_none() {
            let old = snapshot.text(file.id).to_owned();
            return Ok(Rewrite { file, old, new: texts[0].text.to_owned() });
        }
        let old = Project::read_source(&file.path)?;
        let cells: Vec<_> = texts.iter().map(|it| (it.file.id, it.text)).collect();
        let new = snapshot.rewrite_notebook(&old, &cells)?;
        Ok(Rewrite { file, old, new })
    }

    pub(crate) fn save(&self) -> Result<(), SaveError> {
        self.file.save(&self.old, &self.new)
    }

    pub(crate) fn print_diff(&self) -> io::Result<()> {
        let mut shown = Vec::new();
        diff::write_file(&mut shown, &self.file, &self.old, &self.new)?;
        terminal::print_bytes(&shown)
    }
}
