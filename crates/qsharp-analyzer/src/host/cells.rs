//! Sets the cells of a package, from a caller's list or from the text of a notebook.

use std::path::Path;
use std::sync::Arc;
use std::{iter, mem};

use qsa_db::{CellOrigin, File, FileKind, Name, Package};
use qsa_project::NotebookPart;
use salsa::Setter;

use crate::{Cell, FileId, Host, PackageId};

impl Host {
    /// Makes these the cells of a package, and returns them. Diagnostics name them by `path`.
    ///
    /// A cell holds declarations and, in modern Q#, statements. It sees the package's files, and the
    /// imports, items and variables of the cells before it, any of which it may declare again. The
    /// cells that are as they were at the start and at the end of the list keep their identifiers,
    /// and only what depends on the others is checked again. [`set_text`](Self::set_text) and
    /// [`remove_file`](Self::remove_file) take a cell too.
    ///
    /// ```
    /// # use qsharp_analyzer::{Cell, Host, PackageConfig};
    /// let mut host = Host::new();
    /// let package = host.add_package(PackageConfig::default());
    /// let cells = host.set_cells(package, "session", &["let n = 2;", "n + true"].map(Cell::new));
    /// assert_eq!(host.snapshot().diagnostics()?[0].location.file, cells[1]);
    ///
    /// host.set_text(cells[1], "use qs = Qubit[n];");
    /// assert!(host.snapshot().diagnostics()?.is_empty());
    /// # Ok::<(), qsharp_analyzer::Cancelled>(())
    /// ```
    pub fn set_cells(
        &mut self,
        package: PackageId,
        path: impl AsRef<Path>,
        cells: &[Cell],
    ) -> Vec<FileId> {
        if !self.settings.configs.contains_key(&package) {
            return Vec::new();
        }
        let old = package.0.cells(&self.db).to_vec();
        let is_same = |(file, cell): &(&File, &Cell)| **file.text(&self.db) == *cell.text;
        let same_start = iter::zip(&old, cells).take_while(is_same).count();
        let ends = iter::zip(old[same_start..].iter().rev(), cells[same_start..].iter().rev());
        let same_end = ends.take_while(is_same).count();

        let (front, back) = old.split_at(old.len() - same_end);
        let mut front = front.iter().copied();
        let mut files: Vec<_> = front.by_ref().take(cells.len() - same_end).collect();
        while files.len() < cells.len() - same_end {
            files.push(self.spare_cell(package.0));
        }
        files.extend(back);

        for ((&file, cell), number) in iter::zip(&files, cells).zip(1..) {
            self.write_cell(file, path.as_ref(), cell, number);
        }
        self.set_cell_list(package.0, &files);
        files.into_iter().map(FileId).collect()
    }

    /// Gives a notebook that was [loaded](Self::load) from `path` a new text, without reading any
    /// file.
    ///
    /// It returns false and changes nothing if the notebook must be loaded again instead: when it
    /// is not valid, or now names other projects, profiles or modules.
    pub fn set_notebook(&mut self, path: impl AsRef<Path>, text: &str) -> bool {
        let path = path.as_ref();
        let Ok(sessions) = qsa_project::read_sessions(path, text) else { return false };
        let is_of_path =
            |package: &&PackageId| self.notebooks.get(package).is_some_and(|it| it.path == path);
        let mut packages: Vec<_> =
            self.settings.packages.iter().filter(is_of_path).copied().collect();
        packages.sort_by_key(|package| self.notebooks[package].index);
        let setups = packages.iter().map(|package| &self.notebooks[package].session.setup);
        if !setups.eq(sessions.iter().map(|session| &session.setup)) {
            return false;
        }
        for (package, session) in iter::zip(packages, sessions) {
            self.set_session(package, NotebookPart { session, ..self.notebooks[&package].clone() });
        }
        true
    }

    pub(super) fn set_session(
        &mut self,
        package: PackageId,
        mut part: NotebookPart,
    ) -> Vec<FileId> {
        let mut cells = mem::take(&mut part.session.cells);
        cells.iter_mut().for_each(|cell| cell.follows_unseen_code |= part.starts_unseen);
        let files = self.set_cells(package, &part.path, &cells);
        self.notebooks.insert(package, part);
        files
    }

    /// Makes these the cells of a package, and keeps the inputs of its others for later use.
    pub(super) fn set_cell_list(&mut self, package: Package, cells: &[File]) {
        if package.cells(&self.db) == cells {
            return;
        }
        let mut removed = package.set_cells(self.db_mut()).to(cells.to_vec());
        self.file_table.set_cells(package, cells);
        let added = cells.iter().filter(|cell| !removed.contains(cell));
        added.for_each(|&cell| self.note_change(cell, true));
        removed.retain(|cell| !cells.contains(cell));
        self.release(&removed);
        self.spare_cells.entry(package).or_default().extend(removed);
    }

    /// Salsa never frees an input, so those of removed cells are used again.
    fn spare_cell(&mut self, package: Package) -> File {
        self.spare_cells.get_mut(&package).and_then(Vec::pop).unwrap_or_else(|| {
            let builder =
                File::builder(Path::new("").into(), "".into(), package, Name::new(&self.db, ""));
            let file = builder.kind(FileKind::Cell).new(&self.db);
            self.file_table.add(&self.db, file);
            file
        })
    }

    fn write_cell(&mut self, file: File, path: &Path, cell: &Cell, number: usize) {
        self.set_path(file, path);
        self.write(file, &cell.text);
        if file.follows_unseen_code(&self.db) != cell.follows_unseen_code {
            file.set_follows_unseen_code(self.db_mut()).to(cell.follows_unseen_code);
        }
        let whole = || CellOrigin::new(number, file.text(&self.db).clone(), 0..cell.text.len());
        self.file_table.set_origin(file, Arc::new(cell.origin.clone().unwrap_or_else(whole)));
    }
}
