//! Paths in two forms: as the user would write them, and canonical, to tell when two are the same.

use std::ffi::OsStr;
use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::LoadError;

/// A file or folder.
#[derive(Clone, Debug)]
pub(crate) struct Location {
    /// What is shown and opened.
    pub(crate) path: PathBuf,
    /// The canonical path of a folder; for a file, that of its folder followed by its name.
    pub(crate) identity: PathBuf,
}

impl Location {
    pub(crate) fn of_folder(path: &Path) -> Result<Location, LoadError> {
        let identity = fs::canonicalize(path).map_err(|error| LoadError::io(path, &error))?;
        Ok(Location { path: path.to_owned(), identity })
    }

    pub(crate) fn of_file(path: &Path) -> Result<Location, LoadError> {
        let folder = Location::of_folder(folder_of(path))?;
        Ok(folder.child(path.file_name().unwrap_or_default()))
    }

    /// An entry of this folder that is not a link to another folder.
    pub(crate) fn child(&self, name: &OsStr) -> Location {
        Location { path: join(&self.path, name), identity: self.identity.join(name) }
    }

    /// The absolute path `target`, written the way that this folder is.
    pub(crate) fn path_to(&self, target: &Path) -> PathBuf {
        tidy(&self.path.join(relative(target, &self.identity)))
    }

    pub(crate) fn name(&self) -> String {
        self.identity.file_name().unwrap_or(self.path.as_os_str()).to_string_lossy().into_owned()
    }
}

/// Like [`Path::join`], but gives no leading `./`.
pub(crate) fn join(folder: &Path, rest: impl AsRef<Path>) -> PathBuf {
    if folder.as_os_str() == "." { rest.as_ref().to_owned() } else { folder.join(rest) }
}

/// The part of `path` that [`join`] added to `folder`.
pub(crate) fn below<'a>(path: &'a Path, folder: &Path) -> &'a Path {
    path.strip_prefix(folder).unwrap_or(path)
}

pub(crate) fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Drops each `.`, and folds each `name/..` unless `name` is a link, whose parent is elsewhere.
pub(crate) fn tidy(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if result.file_name().is_some() && !result.is_symlink() => {
                result.pop();
            }
            _ => result.push(component),
        }
    }
    if result.as_os_str().is_empty() { PathBuf::from(".") } else { result }
}

/// The way from the absolute path `folder` to the absolute path `target`.
pub(crate) fn relative(target: &Path, folder: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for ancestor in folder.ancestors() {
        if let Ok(rest) = target.strip_prefix(ancestor) {
            result.extend(rest);
            return result;
        }
        result.push("..");
    }
    target.to_owned()
}

/// The deepest folder that holds all of `files`.
pub(crate) fn common_folder<'a>(files: impl IntoIterator<Item = &'a Path>) -> &'a Path {
    let common = files.into_iter().filter_map(Path::parent).reduce(|common, folder| {
        common.ancestors().find(|it| folder.starts_with(it)).unwrap_or(Path::new(""))
    });
    common.unwrap_or(Path::new(""))
}

/// A path from a manifest, where either kind of slash is a separator.
pub(crate) fn from_manifest(text: &str) -> PathBuf {
    PathBuf::from(text.replace('\\', "/"))
}

/// Whether a relative path cannot lead out of the folder that it starts in.
pub(crate) fn only_descends(path: &Path) -> bool {
    path.components().all(|it| matches!(it, Component::Normal(_) | Component::CurDir))
}

/// Corrects the case of an absolute path that was written on a system that ignores case.
pub(crate) fn correct_case(path: &Path) -> Option<PathBuf> {
    if path.exists() {
        return Some(path.to_owned());
    }
    let mut result = PathBuf::new();
    for component in path.components() {
        if result.join(component).exists() {
            result.push(component);
            continue;
        }
        let names = fs::read_dir(&result).ok()?.flatten().map(|entry| entry.file_name());
        result.push(names.filter(|name| name.eq_ignore_ascii_case(component)).min()?);
    }
    Some(result)
}

pub(crate) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension))
}

pub(crate) fn is_source(path: &Path) -> bool {
    has_extension(path, "qs")
}

pub(crate) fn is_circuit(path: &Path) -> bool {
    has_extension(path, "qsc")
}
