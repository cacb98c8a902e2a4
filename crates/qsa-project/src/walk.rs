//! Lists the files below a folder.
//!
//! Only links cost a system call of their own: everything else is known from the folder's listing.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::location::Location;
use crate::notebook::is_notebook;
use crate::path::is_source;
use crate::request::is_manifest;
use crate::vfs::Vfs;
use crate::{EntryKind, FolderEntry, LoadError};

pub(crate) struct Listing {
    /// Regular files, sorted by path.
    pub(crate) files: Vec<Location>,
    /// The first folder that could not be listed.
    pub(crate) error: Option<LoadError>,
}

impl Listing {
    /// The files, if none can have been missed.
    pub(crate) fn complete(self) -> Result<Vec<Location>, LoadError> {
        self.error.map_or(Ok(self.files), Err)
    }
}

/// What is of interest in and below a folder that the user named.
pub(crate) struct Contents {
    pub(crate) folder: Location,
    pub(crate) sources: Vec<Location>,
    pub(crate) manifests: Vec<Location>,
    pub(crate) notebooks: Vec<Location>,
    /// The first folder that could not be listed.
    pub(crate) error: Option<LoadError>,
}

impl Contents {
    pub(crate) fn of(vfs: &Vfs, folder: Location) -> Contents {
        let is_wanted = |name: &Path| is_source(name) || is_manifest(name) || is_notebook(name);
        let Listing { files: mut sources, error } = files(vfs, &folder, is_build_folder, is_wanted);
        let manifests = sources.extract_if(.., |file| is_manifest(&file.path)).collect();
        let notebooks = sources.extract_if(.., |file| is_notebook(&file.path)).collect();
        Contents { folder, sources, manifests, notebooks, error }
    }
}

/// The files below `root` whose names are wanted. Hidden files and folders are left out.
pub(crate) fn files(
    vfs: &Vfs,
    root: &Location,
    is_skipped_folder: fn(&OsStr) -> bool,
    is_wanted: fn(&Path) -> bool,
) -> Listing {
    let mut walk = Walk {
        vfs,
        is_skipped_folder,
        is_wanted,
        folders: vec![root.clone()],
        linked_folders: BTreeSet::new(),
        files: Vec::new(),
    };
    let mut visited = FxHashSet::default();
    let mut first_error = None;
    while let Some(folder) = walk.next_folder(root) {
        if visited.insert(folder.identity.clone())
            && let Err(error) = walk.list(&folder)
        {
            first_error.get_or_insert_with(|| LoadError::io(&folder.path, &error));
        }
    }
    walk.files.sort_unstable_by(|a, b| a.path.cmp(&b.path));
    Listing { files: walk.files, error: first_error }
}

pub(crate) fn is_hidden(name: &OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

pub(crate) fn is_dotnet_output(name: &OsStr) -> bool {
    name.eq_ignore_ascii_case("bin") || name.eq_ignore_ascii_case("obj")
}

pub(crate) fn is_build_folder(name: &OsStr) -> bool {
    is_dotnet_output(name) || name == "target" || name == "node_modules"
}

struct Walk<'a> {
    vfs: &'a Vfs,
    is_skipped_folder: fn(&OsStr) -> bool,
    is_wanted: fn(&Path) -> bool,
    folders: Vec<Location>,
    linked_folders: BTreeSet<PathBuf>,
    files: Vec<Location>,
}

impl Walk<'_> {
    /// Links come last and in order, so a folder with two names always gets the same one.
    fn next_folder(&mut self, root: &Location) -> Option<Location> {
        if let Some(folder) = self.folders.pop() {
            return Some(folder);
        }
        std::iter::from_fn(|| self.linked_folders.pop_first())
            .filter_map(|link| Location::of_folder(self.vfs, &link).ok())
            // A link to a folder above the root is a loop, and would bring in the root's siblings.
            .find(|folder| !root.identity.starts_with(&folder.identity))
    }

    fn list(&mut self, folder: &Location) -> io::Result<()> {
        for FolderEntry { name, mut kind } in self.vfs.file_system.list(&folder.identity)? {
            if is_hidden(&name) {
                continue;
            }
            let mut link_target = None;
            if kind == EntryKind::Link {
                let Ok(target) = self.vfs.follow_link(&folder.identity.join(&name)) else {
                    continue;
                };
                kind = target.kind;
                link_target = target.link_target;
            }
            if kind == EntryKind::File && (self.is_wanted)(Path::new(&name)) {
                self.files.push(Location { link_target, ..folder.child(&name) });
            } else if kind == EntryKind::Folder && !(self.is_skipped_folder)(&name) {
                if link_target.is_some() {
                    self.linked_folders.insert(folder.child(&name).path);
                } else {
                    self.folders.push(folder.child(&name));
                }
            }
        }
        Ok(())
    }
}
