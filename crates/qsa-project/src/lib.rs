//! Reads Q# projects from disk into plain data: manifests, dependencies and decoded sources.
//!
//! This crate is internal to `qsharp-analyzer`, which is the one to depend on. It holds all of the
//! compiler's I/O, and only [`fetch`] uses the network.
//!
//! Loading has two steps. The first turns the user's paths into a graph of packages and reads only
//! manifests and folder listings. The second reads every source file of that graph at once.

mod csproj;
mod encoding;
mod error;
mod github;
mod graph;
mod location;
mod namespace;
mod owner;
mod plan;
mod qsharp_json;
mod read;
mod request;
#[cfg(test)]
mod tests;
mod walk;
mod workspace;

use std::path::{Path, PathBuf};

pub use qsa_syntax::Edition;

pub use crate::encoding::Encoding;
pub use crate::error::LoadError;
pub use crate::github::Fetched;
pub use crate::namespace::implicit_namespace;
pub use crate::read::{MAX_FILE_BYTES, read_source};
pub use crate::workspace::{Dependency, Package, SourceFile, Workspace};

use crate::github::{Cache, Git};
use crate::location::Location;

/// Settings for [`load`] and [`fetch`].
#[derive(Clone, Debug, Default)]
pub struct LoadOptions {
    /// Where `github` dependencies are kept. `None` means `QSA_CACHE_DIR`, or else `qsa` in the
    /// user's cache folder.
    pub cache_dir: Option<PathBuf>,
}

/// Loads the projects, folders and files at `paths`, with everything that they depend on.
///
/// No paths means the current folder.
pub fn load(paths: &[PathBuf], options: &LoadOptions) -> Result<Workspace, LoadError> {
    plan::read_packages(request::plan(paths, &mut Cache::offline(options))?)
}

/// Brings the `github` dependencies of `paths`, and theirs in turn, into the cache with `git`.
pub fn fetch(paths: &[PathBuf], options: &LoadOptions) -> Result<Vec<Fetched>, LoadError> {
    fetch_with(paths, options, Git::default())
}

fn fetch_with(
    paths: &[PathBuf],
    options: &LoadOptions,
    git: Git,
) -> Result<Vec<Fetched>, LoadError> {
    let mut cache = Cache::online(options, git);
    request::plan(paths, &mut cache)?;
    Ok(cache.into_used())
}

/// Every `qsharp.json`, and every `.csproj` that has Q#, in or below `folder`, sorted by path.
///
/// A `.csproj` that cannot be read is left out, since it may have nothing to do with Q#.
pub fn find_manifests(folder: &Path) -> Vec<PathBuf> {
    let Ok(folder) = Location::of_folder(&location::tidy(folder)) else { return Vec::new() };
    let is_project = |manifest: &Location| {
        qsharp_json::is_manifest(&manifest.path)
            || csproj::Project::read(&manifest.path).is_ok_and(|project| project.has_qsharp())
    };
    let found = walk::files(&folder, walk::is_build_folder, request::is_manifest).files;
    found.into_iter().filter(is_project).map(|manifest| manifest.path).collect()
}

/// The manifest of the project that the `.qs` file belongs to, or would belong to once saved.
pub fn enclosing_manifest(file: &Path) -> Option<PathBuf> {
    owner::Owners::default().manifest_of(&location::tidy(file))
}
