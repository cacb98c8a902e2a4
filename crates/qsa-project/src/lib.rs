//! Reads Q# projects into plain data: manifests, dependencies and decoded sources.
//!
//! This crate is internal to `qsharp-analyzer`, which is the one to depend on. It holds all of the
//! compiler's I/O. All reading goes through a [`FileSystem`], only [`fetch`] and [`save_source`]
//! write, and only `fetch` uses the network.
//!
//! Loading has three steps. The first turns the user's paths into a graph of packages and reads only
//! manifests, notebooks and folder listings. The second reads every source file of that graph at
//! once. The third decides what depends on their text, such as which loose files make a program.

mod arrange;
mod circuit;
mod csproj;
mod encoding;
mod eras;
mod error;
mod family;
mod file_system;
mod github;
mod graph;
mod layout;
mod left_out;
mod leftover;
mod lints;
mod location;
mod namespace;
mod notebook;
mod outline;
mod owner;
mod path;
mod plan;
mod profile;
mod programs;
mod qsharp_json;
mod read;
mod request;
mod save;
#[cfg(test)]
mod tests;
mod threads;
mod vfs;
mod walk;
mod workspace;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use qsa_syntax::Edition;
use rustc_hash::FxHashSet;

pub use crate::encoding::Encoding;
pub use crate::error::LoadError;
pub use crate::file_system::{
    DiskFileSystem, EntryKind, FileSystem, FolderEntry, MAX_FILE_BYTES, MemoryFileSystem,
    OverlayFileSystem,
};
pub use crate::github::Fetched;
pub use crate::layout::{Layout, Place};
pub use crate::notebook::{
    Cell, CellChange, Notebooks, Session, Setup, read_sessions, rewrite_notebook,
};
pub use crate::save::{SaveError, save_source};
pub use crate::threads::{Threads, parallel_map};
pub use crate::workspace::{Dependency, NotebookPart, Package, SourceFile, Workspace};

use crate::github::{Cache, Git};
use crate::location::Location;
use crate::plan::Plan;
use crate::vfs::Vfs;

/// Settings for [`load`] and [`fetch`].
#[derive(Clone, Debug)]
pub struct LoadOptions {
    /// Where `github` dependencies are kept. `None` means `QSA_CACHE_DIR`, or else `qsa` in the
    /// user's cache folder.
    pub cache_dir: Option<PathBuf>,
    /// What is read from.
    pub file_system: Arc<dyn FileSystem>,
    /// The threads that read the sources.
    pub threads: Threads,
    /// The edition that every package will be checked in, if the user chose one.
    pub edition: Option<Edition>,
    /// Whether to load the rest when a part fails, and list the failures in [`Workspace::errors`].
    pub keep_going: bool,
    /// Whether a manifest that the QDK refuses is an error, and not only worth a notice.
    pub qdk_compatible: bool,
    /// Whether to follow dependencies and project references.
    pub with_dependencies: bool,
    /// Which notebooks to load.
    pub notebooks: Notebooks,
}

impl Default for LoadOptions {
    fn default() -> LoadOptions {
        LoadOptions {
            cache_dir: None,
            file_system: Arc::new(DiskFileSystem),
            threads: Threads::default(),
            edition: None,
            keep_going: false,
            qdk_compatible: false,
            with_dependencies: true,
            notebooks: Notebooks::default(),
        }
    }
}

impl LoadOptions {
    fn vfs(&self) -> Vfs {
        Vfs::new(self.file_system.clone())
    }
}

/// Loads the projects, folders and files at `paths`, with everything that they depend on.
///
/// No paths means the current folder.
pub fn load(paths: &[PathBuf], options: &LoadOptions) -> Result<Workspace, LoadError> {
    let vfs = options.vfs();
    let plan = request::plan(&vfs, paths, &mut Cache::offline(options), options);
    read(vfs, plan, options)
}

/// Divides `files`, which are in or below `folder`, as [`load`] does the loose files of a folder.
/// It keeps the programs that have one of `wanted`, and those that share a file with these.
pub fn load_programs(
    folder: &Path,
    files: &[PathBuf],
    wanted: &[PathBuf],
    options: &LoadOptions,
) -> Result<Workspace, LoadError> {
    let vfs = options.vfs();
    let plan = request::plan_loose(&vfs, folder, files);
    let mut workspace = read(vfs, plan, options)?;
    workspace.retain_programs_of(wanted);
    Ok(workspace)
}

fn read(vfs: Vfs, plan: Plan, options: &LoadOptions) -> Result<Workspace, LoadError> {
    let mut workspace = plan::read_packages(vfs, plan, options.threads);
    arrange::arrange(&mut workspace, options);
    // Every project that depends on a broken one has the same error.
    let mut seen = FxHashSet::default();
    workspace.errors.retain(|error| seen.insert(error.clone()));
    match workspace.errors.first() {
        Some(error) if !options.keep_going => Err(error.clone()),
        _ => Ok(workspace),
    }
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
    let whole = LoadOptions { keep_going: false, with_dependencies: true, ..options.clone() };
    let plan = request::plan(&options.vfs(), paths, &mut cache, &whole);
    plan.errors.into_iter().next().map_or(Ok(cache.into_used()), Err)
}

/// Every `qsharp.json`, and every `.csproj` that has Q#, in or below `folder`, sorted by path.
///
/// A `.csproj` that cannot be read is left out, since it may have nothing to do with Q#.
pub fn find_manifests(folder: &Path, options: &LoadOptions) -> Vec<PathBuf> {
    let vfs = &options.vfs();
    let Ok(folder) = Location::of_folder(vfs, &vfs.tidy(folder)) else { return Vec::new() };
    let is_project = |manifest: &Location| {
        qsharp_json::is_manifest(&manifest.path)
            || csproj::Project::read(vfs, &manifest.path).is_ok_and(|project| project.has_qsharp())
    };
    let found = walk::files(vfs, &folder, walk::is_build_folder, request::is_manifest).files;
    found.into_iter().filter(is_project).map(|manifest| manifest.path).collect()
}

/// The manifest of the project that the `.qs` file belongs to, or would belong to once saved.
pub fn enclosing_manifest(file: &Path, options: &LoadOptions) -> Option<PathBuf> {
    let vfs = &options.vfs();
    owner::Owners::default().manifest_of(vfs, &vfs.tidy(file))
}

/// The text of a file on disk, without a byte order mark, and how it was saved.
pub fn read_source(path: &Path) -> Result<(String, Encoding), LoadError> {
    read::read_text(&DiskFileSystem, path, path)
}

/// Like [`read_source`], from the file system of `options`.
pub fn read_source_with(
    path: &Path,
    options: &LoadOptions,
) -> Result<(String, Encoding), LoadError> {
    read::read_text(&*options.file_system, &options.vfs().resolve(path), path)
}
