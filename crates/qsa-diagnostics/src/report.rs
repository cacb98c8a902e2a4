//! The diagnostics of a whole project, kept from one edit to the next.
//!
//! Salsa finds out what an edit changed from the top down, so asking about every file costs as much
//! as confirming every file. A [`Report`] knows which files there is no need to ask.
//!
//! An edit that keeps a file's interface changes only its bodies and positions. Another file
//! can tell only if it *reads* the edited one, directly or through others: it mentions one of its
//! items, so that flow may follow a call there, or one of its diagnostics points there. After any
//! other edit, every file is asked.

use std::sync::Arc;

use qsa_db::{Db, File, TargetProfile};
use qsa_hir::item_tree;
use qsa_resolve::resolved_names;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostic::{Diagnostic, Severity};

#[derive(Default)]
pub struct Report {
    /// In the order in which they were first set.
    files: Vec<FileReport>,
    positions: FxHashMap<File, usize>,
    readers: FxHashMap<File, FxHashSet<File>>,
    /// Those that may read any file.
    reading_all: FxHashSet<File>,
}

pub struct FileReport {
    file: File,
    diagnostics: Vec<Diagnostic>,
    interface: Interface,
    /// `None` if it may read any file.
    reads: Option<FxHashSet<File>>,
}

/// Stands for a file's items, declarations and directives, as they are between two changes.
#[derive(Clone, Debug)]
struct Interface(Arc<()>);

impl Report {
    /// The files to ask again after edits to these. `None` stands for all.
    pub fn affected_by(&self, db: &dyn Db, edited: Vec<File>) -> Option<Vec<File>> {
        for &file in &edited {
            let before = &self.files[*self.positions.get(&file)?].interface;
            if !Arc::ptr_eq(&before.0, &interface(db, file).0) {
                return None;
            }
        }
        let mut affected = FxHashSet::default();
        let mut pending = edited;
        while let Some(file) = pending.pop() {
            if affected.insert(file) {
                pending.extend(self.readers.get(&file).into_iter().flatten());
            }
        }
        affected.extend(&self.reading_all);
        Some(affected.into_iter().collect())
    }

    pub fn set(&mut self, new: FileReport) {
        let file = new.file;
        let position = *self.positions.entry(file).or_insert(self.files.len());
        let old = self.files.get(position).and_then(|old| old.reads.as_ref());
        for read in old.into_iter().flatten() {
            self.readers.entry(*read).or_default().remove(&file);
        }
        self.reading_all.remove(&file);
        match &new.reads {
            Some(reads) => {
                reads.iter().for_each(|&it| _ = self.readers.entry(it).or_default().insert(file))
            }
            None => _ = self.reading_all.insert(file),
        }
        match self.files.get_mut(position) {
            Some(old) => *old = new,
            None => self.files.push(new),
        }
    }

    pub fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.files.iter().flat_map(|file| &file.diagnostics)
    }
}

impl FileReport {
    pub fn new(db: &dyn Db, file: File, diagnostics: Vec<Diagnostic>) -> FileReport {
        // A profile judges a callable by its callers, and a cell takes types from the statements of
        // others. The advice on an error may look anywhere.
        let reads_all = file.package(db).profile(db) != TargetProfile::Unrestricted
            || file.is_cell(db)
            || diagnostics.iter().any(|it| it.severity == Severity::Error);
        let labels = diagnostics.iter().flat_map(|it| &it.labels).map(|label| &label.location);
        let fixes = diagnostics.iter().flat_map(|it| &it.fixes);
        let edits = fixes.flat_map(|fix| &fix.edits).map(|edit| &edit.location);
        let mut reads = mentioned_files(db, file).clone();
        reads.extend(labels.chain(edits).map(|location| location.file.0));
        FileReport {
            file,
            interface: interface(db, file).clone(),
            reads: (!reads_all).then_some(reads),
            diagnostics,
        }
    }
}

/// Not compared: it runs again, and so gives another value, just when what it reads has changed.
#[salsa::tracked(no_eq)]
fn interface(db: &dyn Db, file: File) -> Interface {
    qsa_db::log(db, "interface", file);
    let tree = item_tree(db, file);
    for scope in &tree.scopes {
        scope.imports(db);
        scope.exports(db);
    }
    for entry in &tree.entries {
        entry.item.decl(db);
    }
    Interface(Arc::new(()))
}

/// The files of the items that a file's bodies mention, the library aside.
#[salsa::tracked]
fn mentioned_files(db: &dyn Db, file: File) -> FxHashSet<File> {
    qsa_db::log(db, "mentioned_files", file);
    let entries = item_tree(db, file).entries.iter();
    let meanings = entries.flat_map(|entry| resolved_names(db, entry.item).meanings());
    let mut files: FxHashSet<_> = meanings.filter_map(|it| Some(it.item()?.file(db))).collect();
    files.retain(|file| !file.package(db).is_library(db));
    files
}
