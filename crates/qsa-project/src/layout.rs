//! Where the files of a loaded package are, so that one added later fits in as if it were loaded.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::namespace::{self, Naming};
use crate::vfs::Vfs;
use crate::{Package, Workspace, path, qsharp_json};

/// The paths of one loaded package, kept up to date as files come and go.
#[derive(Debug)]
pub struct Layout {
    vfs: Vfs,
    root: PathBuf,
    canonical_root: PathBuf,
    naming: Naming,
    /// By [`Place::path`].
    files: FxHashMap<PathBuf, Arc<Place>>,
    /// By [`Place::identity`], and by the target of each link.
    canonical_files: FxHashMap<PathBuf, Arc<Place>>,
    /// The way from the root to each folder that loading went through, by its canonical path.
    folders: FxHashMap<PathBuf, PathBuf>,
}

/// Where a file is, or would be.
#[derive(Clone, Debug)]
pub struct Place {
    /// The path to show.
    pub path: PathBuf,
    /// The same for every spelling of the path.
    pub identity: PathBuf,
    /// From the package's root. `None` for a file that loading would not give the package.
    relative_path: Option<PathBuf>,
    link_target: Option<PathBuf>,
}

impl Place {
    /// The place of a file in a package that was not loaded. It asks no file system.
    pub fn without_project(path: &Path) -> Place {
        let path = path::normalize(path);
        Place { identity: path.clone(), path, relative_path: None, link_target: None }
    }

    /// The namespace of the file, in a package with this layout if it has one.
    pub fn namespace(&self, layout: Option<&Layout>) -> String {
        match layout.zip(self.relative_path.as_ref()) {
            Some((layout, relative_path)) => layout.naming.namespace(relative_path),
            None => namespace::without_project(&self.path),
        }
    }
}

impl Layout {
    /// The layout of one of the workspace's packages. It asks no file system.
    pub fn new(workspace: &Workspace, package: &Package) -> Layout {
        let mut layout = Layout {
            vfs: workspace.vfs.clone(),
            root: package.root.clone(),
            canonical_root: package.canonical_root.clone(),
            naming: package.naming.clone(),
            files: FxHashMap::default(),
            canonical_files: FxHashMap::default(),
            folders: FxHashMap::default(),
        };
        layout.folders.insert(package.canonical_root.clone(), PathBuf::new());
        if let Some(sources) = &package.canonical_source_folder {
            layout.folders.insert(sources.clone(), qsharp_json::SOURCE_FOLDER.into());
        }
        for file in package.files.iter().chain(&package.circuits) {
            if let Some((folder, way)) = file.identity.parent().zip(file.relative_path.parent())
                && path::only_descends(way)
                && !layout.folders.contains_key(folder)
            {
                layout.folders.insert(folder.to_owned(), way.to_owned());
            }
            layout.index(Place {
                path: file.path.clone(),
                identity: file.identity.clone(),
                relative_path: Some(file.relative_path.clone()),
                link_target: file.link_target.clone(),
            });
        }
        layout
    }

    /// The files, in no order.
    pub fn places(&self) -> impl Iterator<Item = &Place> {
        self.files.values().map(|place| &**place)
    }

    /// The place of the file that a path means, whether or not the package has it.
    ///
    /// A path that is spelled as the package spells it needs no file system. Any other counts from
    /// the current folder, as in loading. If that leads outside the package, a relative path counts
    /// from the root instead.
    pub fn locate(&self, path: &Path) -> Place {
        if let Some(place) = self.files.get(path) {
            return Place::clone(place);
        }
        let inside = || self.locate_inside(path);
        let from_root = || self.locate_inside(&self.canonical_root.join(path));
        let outside = || Place { identity: self.identity(path), ..Place::without_project(path) };
        let place = inside().or_else(from_root).unwrap_or_else(outside);
        // Links may have changed since loading, and two files must not share a path.
        self.files.get(&place.path).map_or(place, |known| Place::clone(known))
    }

    /// `None` if the path leads to no file of the package, and into none of its folders.
    fn locate_inside(&self, path: &Path) -> Option<Place> {
        let identity = self.identity(path);
        let known = self.canonical_files.get(&identity);
        if let Some(place) = known.or_else(|| self.canonical_files.get(&self.vfs.resolve(path))) {
            return Some(Place::clone(place));
        }
        // A link to a folder that has no files yet is not known, but the spelling may show it.
        let way = self.way_to(&identity).or_else(|| self.way_to(&self.vfs.absolute(path).ok()?))?;
        let is_included = match self.naming {
            Naming::BelowSharedFolder(_) => qsharp_json::includes(&way),
            Naming::Below(_) | Naming::ByName => true,
        };
        Some(Place {
            path: path::join(&self.root, &way),
            identity,
            relative_path: is_included.then_some(way),
            link_target: None,
        })
    }

    fn identity(&self, file: &Path) -> PathBuf {
        match file.file_name() {
            Some(name) => self.vfs.resolve(path::folder_of(file)).join(name),
            None => self.vfs.resolve(file),
        }
    }

    /// The way from the root to an absolute path, through the nearest folder that is known.
    fn way_to(&self, file: &Path) -> Option<PathBuf> {
        let mut folders = file.ancestors().skip(1);
        folders.find_map(|folder| Some(self.folders.get(folder)?.join(path::below(file, folder))))
    }

    /// Adds a file, and returns whether that changes the namespaces of the others.
    pub fn insert(&mut self, place: &Place) -> bool {
        self.index(place.clone());
        place.relative_path.as_ref().is_some_and(|file| self.naming.insert(file))
    }

    /// Removes the file with this [`Place::path`], and returns whether that changes the namespaces
    /// of the others.
    pub fn remove(&mut self, path: &Path) -> bool {
        let Some(place) = self.files.remove(path) else { return false };
        for key in place.link_target.iter().chain([&place.identity]) {
            if self.canonical_files.get(key).is_some_and(|known| Arc::ptr_eq(known, &place)) {
                self.canonical_files.remove(key);
            }
        }
        place.relative_path.as_ref().is_some_and(|file| self.naming.remove(file))
    }

    /// Removes every file.
    pub fn clear(&mut self) {
        let paths: Vec<_> = self.files.keys().cloned().collect();
        for path in paths {
            self.remove(&path);
        }
    }

    fn index(&mut self, place: Place) {
        let place = Arc::new(place);
        // If the package has the target too, its path means that file and not the link.
        if let Some(target) = &place.link_target {
            self.canonical_files.entry(target.clone()).or_insert_with(|| place.clone());
        }
        self.canonical_files.insert(place.identity.clone(), place.clone());
        self.files.insert(place.path.clone(), place);
    }
}
