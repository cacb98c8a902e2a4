//! Finds the files that no working manifest lists.

use std::path::{Path, PathBuf};

use qsharp_analyzer::Project;
use walkdir::{DirEntry, WalkDir};

use crate::source::{has_extension, is_qsharp};

/// The `.qs` files directly in a folder.
pub(super) fn sources_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    paths(folder, 1).filter(|path| is_qsharp(path))
}

/// The `.qs` files in and below a folder.
pub(super) fn sources_below(folder: &Path) -> impl Iterator<Item = PathBuf> {
    paths(folder, usize::MAX).filter(|path| is_qsharp(path))
}

/// The project of a file. Unlike the loader, this counts a `.csproj` that cannot be read, so that
/// the user hears why.
pub(super) fn manifest_of(file: &Path) -> Option<PathBuf> {
    let is_for_qsharp = |path: &PathBuf| {
        has_extension(path, "csproj")
            && Project::read_source(path).is_ok_and(|text| text.contains("Microsoft.Quantum"))
    };
    Project::enclosing_manifest(file)
        .or_else(|| file.ancestors().skip(1).find_map(|it| paths(it, 1).find(is_for_qsharp)))
}

fn paths(folder: &Path, depth: usize) -> impl Iterator<Item = PathBuf> {
    let is_searched = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        !name.starts_with('.') && !["bin", "obj", "target", "node_modules"].contains(&&*name)
    };
    let walk = WalkDir::new(folder).min_depth(1).max_depth(depth).sort_by_file_name();
    walk.into_iter().filter_entry(is_searched).flatten().map(DirEntry::into_path)
}
