//! Adds, changes and removes files, and keeps the table that snapshots share in step.

use std::path::Path;
use std::sync::Arc;

use qsa_db::{File, FileKind, Name, Package};
use qsa_project::Place;
use rustc_hash::FxHashSet;
use salsa::Setter;

use crate::{FileId, Host, PackageId};

/// What the input of a file is to hold.
pub(super) struct FileInput<'a> {
    /// The same for every spelling of `path`.
    pub(super) identity: &'a Path,
    pub(super) path: &'a Path,
    pub(super) namespace: &'a str,
    pub(super) text: Arc<str>,
    pub(super) kind: FileKind,
}

impl Host {
    /// Adds a file, or changes the text of the one that this path means. No file is read.
    ///
    /// Declarations outside a `namespace` block get theirs from the path.
    ///
    /// - In a package from [`add_package`](Self::add_package), it comes from the part below `src`
    ///   if there is one (`src/Gates/Swaps.qs` is `Gates.Swaps`), else from the file's name. Each
    ///   `.` and `name/..` is dropped from the path, and no file system is asked.
    /// - In a package from [`load`](Self::load), the file gets the path and namespace that loading
    ///   would give it, which may change the namespaces of the others. A spelling that the package
    ///   does not use is resolved in the file system that it was loaded from. A relative path
    ///   counts from the current folder of that time or, if it then leads outside the package,
    ///   from the package's root.
    ///
    /// For a package that was removed, the result is a removed file.
    pub fn set_file(&mut self, package: PackageId, path: impl AsRef<Path>, text: &str) -> FileId {
        let place = match self.layouts.get(&package.0) {
            Some(layout) => layout.locate(path.as_ref()),
            None => Place::without_project(path.as_ref()),
        };
        let Place { identity, path, .. } = &place;
        if !self.settings.configs.contains_key(&package) {
            let removed = FileInput {
                identity,
                path,
                namespace: "",
                text: "".into(),
                kind: FileKind::Source,
            };
            let file = self.input(package.0, removed);
            self.note_change(file, false);
            return FileId(file);
        }
        match self.position(package.0, path) {
            Ok(index) => {
                let file = package.0.files(&self.db)[index];
                self.write(file, text);
                FileId(file)
            }
            Err(index) => FileId(self.insert_file(package.0, index, &place, text)),
        }
    }

    /// Changes the text of a file or a cell, unless it was removed.
    pub fn set_text(&mut self, file: FileId, text: &str) {
        let is_present = match file.0.kind(&self.db) {
            FileKind::Cell => file.0.package(&self.db).cells(&self.db).contains(&file.0),
            FileKind::Source | FileKind::Circuit => self.index_of(file.0).is_some(),
        };
        if is_present {
            self.write(file.0, text);
        }
    }

    /// Removes a file or a cell from its package. In a loaded package, the others get the
    /// namespaces that loading would give them without it.
    pub fn remove_file(&mut self, file: FileId) {
        let FileId(file) = file;
        let package = file.package(&self.db);
        if file.is_cell(&self.db) {
            let others = package.cells(&self.db).iter().copied().filter(|&cell| cell != file);
            return self.set_cell_list(package, &others.collect::<Vec<_>>());
        }
        let Some(index) = self.index_of(file) else { return };
        self.edit_list(package, |files| _ = files.remove(index));
        self.release(&[file]);
        let layout = self.layouts.get_mut(&package);
        if layout.is_some_and(|layout| layout.remove(file.path(&self.db))) {
            self.update_namespaces(package);
        }
    }

    /// Makes these the files of a package, and empties its others. They must be in order of path.
    pub(super) fn set_files(&mut self, package: Package, files: &[File]) {
        let present = package.files(&self.db);
        if present == files {
            return;
        }
        let kept: FxHashSet<_> = files.iter().collect();
        let removed: Vec<_> = present.iter().copied().filter(|file| !kept.contains(file)).collect();
        let known: FxHashSet<_> = present.iter().copied().collect();
        files
            .iter()
            .filter(|file| !known.contains(file))
            .for_each(|&file| self.note_change(file, true));
        self.edit_list(package, |list| files.clone_into(list));
        self.release(&removed);
    }

    /// The input for a file, made or brought up to date. It is not put among the package's files.
    pub(super) fn input(&mut self, package: Package, input: FileInput<'_>) -> File {
        let FileInput { identity, path, namespace, text, kind } = input;
        let key = (package, identity.to_owned());
        let Some(&file) = self.inputs.get(&key) else {
            let namespace = Name::new(&self.db, namespace);
            let file = File::create(&self.db, path.to_owned(), text, package, namespace, kind);
            self.inputs.insert(key, file);
            self.file_table.add(&self.db, file);
            return file;
        };
        self.set_path(file, path);
        self.set_namespace(file, namespace);
        self.write(file, &text);
        file
    }

    fn insert_file(&mut self, package: Package, index: usize, place: &Place, text: &str) -> File {
        let layout = self.layouts.get_mut(&package);
        let renames_others = layout.is_some_and(|layout| layout.insert(place));
        let namespace = &place.namespace(self.layouts.get(&package));
        let Place { identity, path, .. } = place;
        let text = text.into();
        let file = self
            .input(package, FileInput { identity, path, namespace, text, kind: FileKind::Source });
        self.edit_list(package, |files| files.insert(index, file));
        self.note_change(file, true);
        if renames_others {
            self.update_namespaces(package);
        }
        file
    }

    /// Where a path is among the files of a package, or else where it would go.
    fn position(&self, package: Package, path: &Path) -> Result<usize, usize> {
        package.files(&self.db).binary_search_by(|file| file.path(&self.db).as_path().cmp(path))
    }

    /// Where a file is in its package. `None` if it was removed, or is the standard library's.
    fn index_of(&self, file: File) -> Option<usize> {
        let package = file.package(&self.db);
        if package.is_library(&self.db) {
            return None;
        }
        let index = self.position(package, file.path(&self.db)).ok()?;
        (package.files(&self.db)[index] == file).then_some(index)
    }

    fn edit_list(&mut self, package: Package, edit: impl Fn(&mut Vec<File>)) {
        // A setter gives the old value back, which spares a copy of the list.
        let mut files = package.set_files(self.db_mut()).to(Vec::new());
        edit(&mut files);
        package.set_files(self.db_mut()).to(files);
        self.file_table.edit_list(package, edit);
    }

    pub(super) fn set_path(&mut self, file: File, path: &Path) {
        if file.path(&self.db) != path {
            file.set_path(self.db_mut()).to(path.to_owned());
            self.file_table.update(&self.db, file);
        }
    }

    pub(super) fn write(&mut self, file: File, text: &str) {
        if **file.text(&self.db) != *text {
            let history = self.history.clone();
            file.set_text(self.db_mut()).to(text.into());
            self.note_change(file, true);
            self.history = history.with_edit(file);
            self.file_table.update(&self.db, file);
        }
    }

    fn set_namespace(&mut self, file: File, namespace: &str) {
        let namespace = Name::new(&self.db, namespace);
        if file.namespace(&self.db) != namespace {
            file.set_namespace(self.db_mut()).to(namespace);
            self.note_change(file, true);
        }
    }

    fn update_namespaces(&mut self, package: Package) {
        let Some(layout) = self.layouts.get(&package) else { return };
        let namespaces = layout.places().filter_map(|place| {
            let file = *self.inputs.get(&(package, place.identity.clone()))?;
            Some((file, place.namespace(Some(layout))))
        });
        for (file, namespace) in namespaces.collect::<Vec<_>>() {
            self.set_namespace(file, &namespace);
        }
    }

    /// Frees what can be freed of files that have left their package.
    pub(super) fn release(&mut self, files: &[File]) {
        for &file in files {
            self.write(file, "");
            self.note_change(file, false);
        }
        files.iter().for_each(|&file| self.db.release_items(file));
    }
}
