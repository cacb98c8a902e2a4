//! Projects in a file system. This is the only part of the API that reads files.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use qsa_project::{Encoding, Workspace};

use crate::{
    Edition, FileId, FileSystem, Notebooks, PackageId, Release, StandardLibrary, TargetProfile,
    Threads,
};

/// Packages as they were read from a [`FileSystem`], ready for [`Host::load`](crate::Host::load).
///
/// ```no_run
/// # use qsharp_analyzer::{Host, LoadOptions, Project};
/// let project = Project::load(&["path/to/project"], &LoadOptions::default())?;
/// let mut host = Host::new();
/// host.load(&project);
/// println!("{} diagnostics", host.snapshot().diagnostics()?.len());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Project {
    pub(crate) workspace: Workspace,
    pub(crate) options: LoadOptions,
}

/// Settings for [`Project::load`]. Start from `default()` and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The edition of every package. Without one it comes from the manifest, or is detected.
    pub edition: Option<Edition>,
    /// The standard library of every package. Without one it comes from the manifest.
    pub standard_library: Option<StandardLibrary>,
    /// The target profile of every package. Without one it comes from the manifest, or for files
    /// outside any project from the argument of `@EntryPoint`.
    pub target_profile: Option<TargetProfile>,
    /// Where `github` dependencies are kept. Without one: `QSA_CACHE_DIR`, or the user's cache folder.
    pub cache_dir: Option<PathBuf>,
    /// What is read from, the cache included. The default is the disk.
    pub file_system: Arc<dyn FileSystem>,
    /// The threads that read the sources. Those that check them, and detect editions, are set by
    /// [`Host::set_threads`](crate::Host::set_threads).
    pub threads: Threads,
    /// Whether to load all the rest when a path, a manifest or a file fails. The failures are then
    /// in [`Project::errors`], which the caller must look at.
    pub keep_going: bool,
    /// Whether to read manifests as the QDK does. What it refuses is then an error and not only a
    /// notice, and a dependency whose name has a dot is out of reach.
    pub qdk_compatible: bool,
    /// Whether to load what the projects depend on. It is on by default. Without it their code has
    /// errors, which does no harm to a tool that only reads syntax.
    pub with_dependencies: bool,
    /// Which `.ipynb` files to load. Each `qsharp.init` in one starts a package of its own.
    pub notebooks: Notebooks,
}

/// Why a project could not be read or fetched. Its text names the path and the cause.
#[derive(Debug)]
pub struct LoadError {
    path: PathBuf,
    line: Option<u32>,
    message: String,
}

/// A package that [`Host::load`](crate::Host::load) added or updated.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadedPackage {
    /// The package in the host.
    pub id: PackageId,
    /// A name to show.
    pub name: String,
    /// The folder of the manifest, or of the loose files.
    pub root: PathBuf,
    /// The `qsharp.json` or `.csproj`.
    pub manifest: Option<PathBuf>,
    /// The edition that it is checked in.
    pub edition: Edition,
    /// The release of that edition that its `.csproj` pins, if any.
    pub release: Option<Release>,
    /// Where that edition came from.
    pub edition_source: EditionSource,
    /// False for a package that is only a dependency. The warnings of such a package are off.
    pub is_requested: bool,
    /// In order of path.
    pub files: Vec<LoadedFile>,
    /// For a notebook, its Q# in the order in which that runs. Each has the notebook's path.
    pub cells: Vec<LoadedFile>,
    /// What the user should know about how it was read, a line each.
    pub notices: Vec<String>,
}

/// A file or a cell of a [`LoadedPackage`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadedFile {
    /// The file in the host.
    pub id: FileId,
    /// Relative if the path given to [`Project::load`] was.
    pub path: PathBuf,
    /// From the package's root. It starts with `..` for a file included from elsewhere.
    pub relative_path: PathBuf,
    /// False in a dependency, for the rest of a project when only some files were named, and for a
    /// loose file in all but the first program that uses it.
    pub is_requested: bool,
    pub(crate) encoding: Encoding,
}

/// Where the edition of a package came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditionSource {
    /// [`LoadOptions::edition`].
    Options,
    /// Its `qsharp.json` or `.csproj`.
    Manifest,
    /// Its code.
    Detected,
    /// What its notebook imports and calls, or the project that it runs against.
    Notebook,
}

/// A `github` dependency that is in the cache.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fetched {
    /// The repository and revision.
    pub name: String,
    /// Where it is.
    pub directory: PathBuf,
    /// Whether it was there already.
    pub was_cached: bool,
}

impl Project {
    /// Reads projects, folders, files and notebooks, with all that they depend on. It never uses
    /// the network.
    ///
    /// The loose files of a folder are one package, or one for each program if they clash.
    pub fn load(paths: &[impl AsRef<Path>], options: &LoadOptions) -> Result<Project, LoadError> {
        let workspace =
            qsa_project::load(&owned(paths), &options.for_loader()).map_err(LoadError::new)?;
        Ok(Project { workspace, options: options.clone() })
    }

    /// For an editor: the programs that the `open` files are in, and those that share a file with
    /// them. `files` are the loose files in or below `folder`, and are grouped as
    /// [`load`](Self::load) would group them. No manifest is read.
    pub fn load_programs(
        folder: &Path,
        files: &[PathBuf],
        open: &[PathBuf],
        options: &LoadOptions,
    ) -> Result<Project, LoadError> {
        let workspace = qsa_project::load_programs(folder, files, open, &options.for_loader());
        Ok(Project { workspace: workspace.map_err(LoadError::new)?, options: options.clone() })
    }

    /// What could not be loaded. There is nothing here without [`LoadOptions::keep_going`].
    pub fn errors(&self) -> Vec<LoadError> {
        self.workspace.errors.iter().cloned().map(LoadError::new).collect()
    }

    /// What was left out or divided, a line each. [`LoadedPackage::notices`] has what concerns one
    /// package.
    pub fn notices(&self) -> &[String] {
        &self.workspace.notices
    }

    /// Brings the `github` dependencies of these projects into the cache, with the system's `git`.
    ///
    /// It writes to the disk, so the file system of `options` must show the disk's cache folder.
    pub fn fetch(
        paths: &[impl AsRef<Path>],
        options: &LoadOptions,
    ) -> Result<Vec<Fetched>, LoadError> {
        let fetched =
            qsa_project::fetch(&owned(paths), &options.for_loader()).map_err(LoadError::new)?;
        Ok(fetched
            .into_iter()
            .map(|it| Fetched { name: it.name, directory: it.directory, was_cached: it.was_cached })
            .collect())
    }

    /// Every `qsharp.json`, and every `.csproj` with Q#, in or below a folder.
    pub fn find_manifests(folder: &Path) -> Vec<PathBuf> {
        Project::find_manifests_with(folder, &LoadOptions::default())
    }

    /// Like [`find_manifests`](Self::find_manifests), in the file system of `options`.
    pub fn find_manifests_with(folder: &Path, options: &LoadOptions) -> Vec<PathBuf> {
        qsa_project::find_manifests(folder, &options.for_loader())
    }

    /// The manifest of the project that a `.qs` file belongs to, or would belong to once saved.
    pub fn enclosing_manifest(file: &Path) -> Option<PathBuf> {
        Project::enclosing_manifest_with(file, &LoadOptions::default())
    }

    /// Like [`enclosing_manifest`](Self::enclosing_manifest), in the file system of `options`.
    pub fn enclosing_manifest_with(file: &Path, options: &LoadOptions) -> Option<PathBuf> {
        qsa_project::enclosing_manifest(file, &options.for_loader())
    }

    /// Reads one source file, in whichever encoding it was saved.
    pub fn read_source(path: &Path) -> Result<String, LoadError> {
        qsa_project::read_source(path).map(|(text, _)| text).map_err(LoadError::new)
    }

    /// Like [`read_source`](Self::read_source), in the file system of `options`.
    pub fn read_source_with(path: &Path, options: &LoadOptions) -> Result<String, LoadError> {
        let source = qsa_project::read_source_with(path, &options.for_loader());
        source.map(|(text, _)| text).map_err(LoadError::new)
    }

    /// Puts an editor's unsaved text in place of what was read from `path`, however that is
    /// spelled. Returns whether the project has that file.
    ///
    /// For new files and for manifests, load from an [`OverlayFileSystem`](crate::OverlayFileSystem).
    pub fn overlay(&mut self, path: &Path, text: &str) -> bool {
        self.workspace.overlay(path, text)
    }
}

fn owned(paths: &[impl AsRef<Path>]) -> Vec<PathBuf> {
    paths.iter().map(|path| path.as_ref().to_owned()).collect()
}

impl LoadOptions {
    fn for_loader(&self) -> qsa_project::LoadOptions {
        qsa_project::LoadOptions {
            cache_dir: self.cache_dir.clone(),
            file_system: self.file_system.clone(),
            threads: self.threads,
            edition: self.edition,
            keep_going: self.keep_going,
            qdk_compatible: self.qdk_compatible,
            with_dependencies: self.with_dependencies,
            notebooks: self.notebooks,
        }
    }
}

impl Default for LoadOptions {
    fn default() -> LoadOptions {
        let qsa_project::LoadOptions { cache_dir, file_system, threads, .. } = Default::default();
        LoadOptions {
            edition: None,
            standard_library: None,
            target_profile: None,
            cache_dir,
            file_system,
            threads,
            keep_going: false,
            qdk_compatible: false,
            with_dependencies: true,
            notebooks: Notebooks::default(),
        }
    }
}

// A trait object would take these away. A file system is only read, so a panic breaks nothing.
impl UnwindSafe for LoadOptions {}
impl RefUnwindSafe for LoadOptions {}
impl UnwindSafe for Project {}
impl RefUnwindSafe for Project {}

impl LoadedFile {
    /// The bytes of `text` in the encoding that this file was saved in, byte order mark included.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        self.encoding.encode(text)
    }
}

impl LoadError {
    pub(crate) fn not_a_cell(path: &Path, notebook: &Path) -> LoadError {
        let message = format!("{}: not a cell of `{}`", path.display(), notebook.display());
        LoadError { path: path.to_owned(), line: None, message }
    }

    pub(crate) fn new(error: qsa_project::LoadError) -> LoadError {
        LoadError { path: error.path().to_owned(), line: error.line(), message: error.to_string() }
    }

    /// The file or folder at fault.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line at fault in a manifest, from 1.
    pub fn line(&self) -> Option<u32> {
        self.line
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for LoadError {}
