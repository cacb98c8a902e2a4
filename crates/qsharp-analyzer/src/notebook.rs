//! Cells, and the notebooks that hold them.

use qsa_project::CellChange;

use crate::{CellOrigin, FileId, LoadError, PackageId, Snapshot};

impl Snapshot {
    /// The cells of a package, in the order in which they run.
    pub fn cells(&self, package: PackageId) -> Vec<FileId> {
        self.file_table.cells(package.0).iter().copied().map(FileId).collect()
    }

    /// Where a cell stands in its notebook. `None` for a file.
    ///
    /// A cell that was not loaded, or whose text has been set since, counts as all of its place.
    pub fn cell_origin(&self, cell: FileId) -> Option<&CellOrigin> {
        self.file_table.origin(cell.0)
    }

    /// The text of a notebook, with these of its cells replaced by new Q#. No other byte changes.
    /// [`LoadedFile::save`](crate::LoadedFile::save) of any of the cells can write it.
    ///
    /// It fails if `notebook` no longer has one of the cells as it was loaded, or if a raw Python
    /// string cannot hold its new text.
    pub fn rewrite_notebook(
        &self,
        notebook: &str,
        cells: &[(FileId, &str)],
    ) -> Result<String, LoadError> {
        let Some(&(first, _)) = cells.first() else { return Ok(notebook.to_owned()) };
        let path = self.path(first);
        let changes = cells.iter().map(|&(cell, text)| {
            let origin = self.cell_origin(cell).filter(|_| self.path(cell) == path);
            origin
                .map(|origin| CellChange { origin, text })
                .ok_or_else(|| LoadError::not_a_cell(self.path(cell), path))
        });
        let changes = changes.collect::<Result<Vec<_>, _>>()?;
        qsa_project::rewrite_notebook(path, notebook, &changes).map_err(LoadError::new)
    }
}
