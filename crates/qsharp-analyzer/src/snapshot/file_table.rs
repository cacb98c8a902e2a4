//! The files at one moment, which a snapshot can read whatever the host has done since.
//!
//! It mirrors the inputs of the database and shares their texts. Its maps are persistent: a clone
//! costs nothing, and a change copies only the few nodes that an old snapshot still shares.

use std::path::Path;
use std::sync::{Arc, PoisonError, RwLock};

use qsa_db::{CellOrigin, Db, File, FileKind, Package};
use rpds::HashTrieMapSync;
use rustc_hash::{FxBuildHasher, FxHashMap};

#[derive(Clone, Default)]
pub(crate) struct FileTable {
    entries: HashTrieMapSync<File, Entry, FxBuildHasher>,
    /// The files of each package, in order of path.
    lists: HashTrieMapSync<Package, Arc<Vec<File>>, FxBuildHasher>,
    cells: HashTrieMapSync<Package, Arc<[File]>, FxBuildHasher>,
    /// Shared by all clones, so that a snapshot knows even the files that were added after it.
    owners: Arc<RwLock<FxHashMap<File, Owner>>>,
}

#[derive(Clone)]
struct Entry {
    path: Arc<Path>,
    text: Arc<str>,
    origin: Option<Arc<CellOrigin>>,
}

/// What never changes about a file.
#[derive(Clone, Copy)]
pub(super) struct Owner {
    pub(super) package: Package,
    pub(super) is_library: bool,
    pub(super) kind: FileKind,
}

impl FileTable {
    pub(crate) fn cells(&self, package: Package) -> &[File] {
        self.cells.get(&package).map_or(&[], |cells| cells)
    }

    pub(crate) fn origin(&self, cell: File) -> Option<&CellOrigin> {
        self.entries.get(&cell)?.origin.as_deref()
    }

    /// Circuits too.
    pub(crate) fn files(&self, package: Package) -> &[File] {
        self.lists.get(&package).map_or(&[], |files| files)
    }

    pub(super) fn path(&self, file: File) -> &Path {
        self.entries.get(&file).map_or(Path::new(""), |entry| &entry.path)
    }

    pub(super) fn text(&self, file: File) -> &str {
        self.entries.get(&file).map_or("", |entry| &entry.text)
    }

    pub(super) fn owner(&self, file: File) -> Owner {
        let owners = self.owners.read().unwrap_or_else(PoisonError::into_inner);
        *owners.get(&file).expect("the file belongs to another host")
    }

    /// Records an input that was just made.
    pub(crate) fn add(&mut self, db: &dyn Db, file: File) {
        let package = file.package(db);
        let owner = Owner { package, is_library: package.is_library(db), kind: file.kind(db) };
        self.owners.write().unwrap_or_else(PoisonError::into_inner).insert(file, owner);
        self.update(db, file);
    }

    /// Records the present path and text of an input.
    pub(crate) fn update(&mut self, db: &dyn Db, file: File) {
        let text = file.text(db).clone();
        // What stood around a cell's old text says nothing of the new one.
        let whole = |old: &CellOrigin| CellOrigin::new(old.number(), text.clone(), 0..text.len());
        let origin = self.origin(file).map(whole).map(Arc::new);
        self.entries.insert_mut(file, Entry { path: file.path(db).as_path().into(), text, origin });
    }

    pub(crate) fn set_origin(&mut self, cell: File, origin: Arc<CellOrigin>) {
        if let Some(entry) = self.entries.get_mut(&cell) {
            entry.origin = Some(origin);
        }
    }

    pub(crate) fn set_cells(&mut self, package: Package, cells: &[File]) {
        self.cells.insert_mut(package, cells.into());
    }

    /// Changes the list of a package's files, which is copied only if an old snapshot shares it.
    pub(crate) fn edit_list(&mut self, package: Package, edit: impl FnOnce(&mut Vec<File>)) {
        let mut files = self.lists.get(&package).cloned().unwrap_or_default();
        self.lists.remove_mut(&package);
        edit(Arc::make_mut(&mut files));
        self.lists.insert_mut(package, files);
    }
}
