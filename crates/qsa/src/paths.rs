//! Paths and folder listings, for the commands that write files.

use std::fs;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::{DirEntry, WalkDir};

/// The way from `folder` to `target`, with `/` on every system.
pub(crate) fn relative(target: &Path, folder: &Path) -> String {
    let path = pathdiff::diff_paths(target, folder).unwrap_or_else(|| target.to_owned());
    path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// Folds `.` and `name/..` without looking at the disk.
pub(crate) fn normalize(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    for component in path.components().filter(|&it| it != Component::CurDir) {
        if component == Component::ParentDir && result.file_name().is_some() {
            result.pop();
        } else {
            result.push(component);
        }
    }
    result
}

pub(crate) fn canonical(path: &Path) -> Result<PathBuf> {
    path.canonicalize().with_context(|| format!("cannot follow `{}`", path.display()))
}

pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read `{}`", path.display()))
}

/// What is in a folder, without hidden entries and build output. Links are not followed.
pub(crate) fn entries_below(folder: &Path) -> impl Iterator<Item = walkdir::Result<DirEntry>> {
    WalkDir::new(folder).min_depth(1).into_iter().filter_entry(|entry| {
        let name = entry.file_name().to_string_lossy();
        !name.starts_with('.') && !["bin", "obj", "target", "node_modules"].contains(&&*name)
    })
}

pub(crate) fn files_below(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = entries_below(folder).collect::<Result<Vec<_>, _>>()?;
    Ok(entries.into_iter().map(DirEntry::into_path).filter(|path| path.is_file()).collect())
}
