//! Keeps the host in step with the open notebooks. Those that are closed are not checked.

use std::env;
use std::path::PathBuf;

use gen_lsp_types::{self as lsp, Uri};
use qsharp_analyzer::{FileId, LoadError, LoadedPackage, Snapshot};

use super::Workspace;
use crate::document::Document;
use crate::index::{Index, Problem};
use crate::notebook::{Cell, Fragment, Notebook};
use crate::source::Source;

impl Workspace {
    pub(crate) fn open_notebook(
        &mut self,
        uri: Uri,
        cells: Vec<Cell>,
        documents: Vec<lsp::TextDocumentItem>,
    ) {
        self.forget_notebook(&uri);
        let folder = self.folders.first().cloned().unwrap_or_else(env::temp_dir);
        self.notebooks.insert(uri.0.clone(), Notebook::new(&uri, &folder, cells));
        documents.into_iter().for_each(|document| self.open_cell(&uri, document));
        self.read_disk_again();
    }

    pub(crate) fn close_notebook(&mut self, uri: &Uri) {
        self.forget_notebook(uri);
        self.read_disk_again();
    }

    fn forget_notebook(&mut self, uri: &Uri) {
        if let Some(notebook) = self.notebooks.remove(&uri.0) {
            notebook.languages.keys().for_each(|cell| _ = self.forget(cell));
        }
    }

    pub(crate) fn notebook_mut(&mut self, uri: &Uri) -> Option<&mut Notebook> {
        self.notebooks.get_mut(&uri.0)
    }

    pub(crate) fn open_cell(&mut self, notebook: &Uri, cell: lsp::TextDocumentItem) {
        let lsp::TextDocumentItem { uri, language_id, version, text } = cell;
        if let Some(notebook) = self.notebook_mut(notebook) {
            notebook.languages.insert(uri.clone(), language_id.to_string().to_lowercase());
        }
        let source = Source::Memory(uri.0.clone());
        let document = Document { source, notebook: Some(notebook.clone()), version, revision: 0 };
        self.remember(uri, document, text);
    }

    pub(crate) fn close_cell(&mut self, notebook: &Uri, cell: &Uri) {
        if self.notebook_mut(notebook).and_then(|it| it.languages.remove(cell)).is_some() {
            self.forget(cell);
        }
    }

    /// The keystroke path. It reads the disk only if the notebook now runs against something else,
    /// or a cell has gained or lost a piece of Q#.
    pub(crate) fn update_notebook(&mut self, uri: &Uri) {
        let Some(notebook) = self.notebooks.get(&uri.0) else { return };
        let is_set = self.host.set_notebook(&notebook.path, &notebook.to_ipynb(&self.texts));
        let snapshot = self.host.snapshot();
        let mut packages: Vec<_> =
            notebook.fragments.iter().map(|it| snapshot.package_of(it.file)).collect();
        packages.dedup();
        let files = packages.into_iter().flat_map(|package| snapshot.cells(package));
        if !is_set || fragments(&snapshot, files) != notebook.fragments {
            self.reload();
        }
    }

    /// Those to load. The old side of a diff is not among them.
    pub(super) fn notebook_paths(&self) -> Vec<PathBuf> {
        let is_current = |uri: &&String| !Source::of_uri(&Uri((*uri).clone())).is_other_version();
        let current = self.notebooks.iter().filter(|(uri, _)| is_current(uri));
        current.map(|(_, notebook)| notebook.path.clone()).collect()
    }

    /// Gives each cell its Q#. What is wrong with a notebook as a whole is told in its first cell.
    pub(super) fn index_notebooks(
        &mut self,
        packages: &[LoadedPackage],
        errors: &[LoadError],
        index: &mut Index,
    ) {
        let snapshot = self.host.snapshot();
        for notebook in self.notebooks.values_mut() {
            let is_session =
                |package: &&LoadedPackage| package.cells.iter().any(|it| it.path == notebook.path);
            let sessions: Vec<_> = packages.iter().filter(is_session).collect();
            let files = sessions.iter().flat_map(|package| &package.cells).map(|cell| cell.id);
            notebook.fragments = fragments(&snapshot, files);
            for &Fragment { file, number } in &notebook.fragments {
                let uri = notebook.cells[number - 1].document.clone();
                index.add_file(Source::Memory(uri.0.clone()), uri, file);
            }

            let Some(Cell { document: first, .. }) = notebook.cells.first() else { continue };
            let errors = errors.iter().filter(|error| error.path() == notebook.path);
            let errors =
                errors.map(|error| Problem { is_fatal: true, line: 0, message: error.to_string() });
            let notices = sessions.iter().flat_map(|it| &it.notices);
            let notices =
                notices.map(|it| Problem { is_fatal: false, line: 0, message: it.clone() });
            for problem in errors.chain(notices) {
                index.add_problem(Source::Memory(first.0.clone()), first.clone(), problem);
            }
        }
    }
}

fn fragments(snapshot: &Snapshot, files: impl Iterator<Item = FileId>) -> Vec<Fragment> {
    files
        .filter_map(|file| Some(Fragment { file, number: snapshot.cell_origin(file)?.number() }))
        .collect()
}
