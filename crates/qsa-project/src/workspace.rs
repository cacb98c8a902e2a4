//! What loading gives.

use std::path::{Path, PathBuf};

use qsa_db::TargetProfile;
use qsa_diagnostics::Levels;
use qsa_stdlib::DomainLibrary;
use qsa_syntax::Release;
use rustc_hash::FxHashSet;

use crate::namespace::Naming;
use crate::vfs::Vfs;
use crate::{Edition, Encoding, LoadError, Session};

/// The packages that were asked for, and those that they depend on.
#[derive(Clone, Debug)]
pub struct Workspace {
    /// Each package once, with dependencies before their dependents.
    pub packages: Vec<Package>,
    /// What could not be loaded. It is empty without [`LoadOptions::keep_going`](crate::LoadOptions).
    pub errors: Vec<LoadError>,
    /// What the user should know that concerns no one package, one line each.
    pub notices: Vec<String>,
    pub(crate) vfs: Vfs,
}

/// Files that are compiled together: a project, loose files, or the cells of a notebook.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Package {
    /// A name to show. Two packages may have the same one.
    pub name: String,
    /// The manifest's folder, or the folder that holds the loose files.
    pub root: PathBuf,
    /// The `qsharp.json` or `.csproj`.
    pub manifest: Option<PathBuf>,
    /// `None` when it has to be detected: for loose files, and a `.csproj` that gives no version.
    pub edition: Option<Edition>,
    /// The release that a `.csproj` pins.
    pub release: Option<Release>,
    /// The same number for packages that dependencies connect. They must have one edition.
    pub family: usize,
    /// The sources, sorted by path.
    pub files: Vec<SourceFile>,
    /// Its circuit files, each with the Q# that declares its operations for a text.
    pub circuits: Vec<SourceFile>,
    /// For a session of a notebook, which has no files.
    pub notebook: Option<NotebookPart>,
    /// The packages whose declarations this one can use.
    pub dependencies: Vec<Dependency>,
    /// Whether the user named the package or one of its files, so that it is not only a dependency.
    pub requested: bool,
    /// Whether the package is a program that starts in Q#.
    pub executable: bool,
    /// Whether a `.csproj` builds against the core library alone, as the standard library's does.
    pub core_library_only: bool,
    /// The manifest's `targetProfile`, as written.
    pub target_profile: Option<String>,
    /// The profile that it is compiled for, which a dependency takes from its users.
    pub profile: TargetProfile,
    /// The manifest's `languageFeatures`, as written.
    pub language_features: Vec<String>,
    /// The QDK's name for a lint or a group of lints, and its level, as written.
    pub lints: Vec<(String, String)>,
    /// What `lints` comes to. The defaults, in a dependency.
    pub levels: Levels,
    /// The classic libraries that it has beside the standard one, those of references included.
    pub domain_libraries: Vec<DomainLibrary>,
    /// Packages that may hold Q# and that we have no declarations for, those of references included.
    pub unknown_libraries: Vec<String>,
    /// What the user should know about how the package was read, one line each.
    pub notices: Vec<String>,
    pub(crate) canonical_root: PathBuf,
    /// That of `src`, if the package is all that is below it.
    pub(crate) canonical_source_folder: Option<PathBuf>,
    pub(crate) naming: Naming,
    pub(crate) grouping: Grouping,
    /// The identity of the file that a program starts from, if its folder holds other packages.
    pub(crate) first_file: Option<PathBuf>,
    /// Why the QDK would not load the manifest, though we do.
    pub(crate) refusals: Vec<String>,
}

/// One session of a notebook.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotebookPart {
    /// That of the notebook.
    pub path: PathBuf,
    /// How the notebook was saved.
    pub encoding: Encoding,
    /// How many sessions of the notebook come before it.
    pub index: usize,
    /// Its cells, and what it says of their surroundings.
    pub session: Session,
    /// Whether IQ# runs it, so that it cannot be modern.
    pub is_classic: bool,
    /// Whether all its cells follow unseen code, such as a project that is missing.
    pub starts_unseen: bool,
}

/// What brought the requested files of a package together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Grouping {
    #[default]
    Manifest,
    /// The user named them, so they stay together.
    NamedFiles,
    /// A search found them, so they may be several programs.
    Folder,
}

/// One package's use of another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependency {
    /// The key in `qsharp.json`. A `ProjectReference` has none, and what it references in turn is
    /// listed beside it.
    pub alias: Option<String>,
    /// An index into [`Workspace::packages`].
    pub package: usize,
}

/// A decoded `.qs` file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// The path to show and to open: relative if the user's was.
    pub path: PathBuf,
    /// The same for every spelling of the path: its canonical folder, followed by its name.
    pub identity: PathBuf,
    /// The canonical path of what it leads to, if it is a link.
    pub(crate) link_target: Option<PathBuf>,
    /// The path from [`Package::root`]. It starts with `..` for a file included from elsewhere.
    pub relative_path: PathBuf,
    /// The dotted namespace of items outside any `namespace` block. A file with an odd name gives
    /// parts that are not identifiers.
    pub namespace: String,
    /// The text, without a byte order mark and with its line ends untouched.
    pub text: String,
    /// How the file was saved.
    pub encoding: Encoding,
    /// False in a dependency, for the rest of a project when only some files were named, and for a
    /// loose file in all but the first program that uses it.
    pub requested: bool,
}

impl Workspace {
    /// Replaces the text of every file that `path` leads to, and returns whether there is one.
    pub fn overlay(&mut self, path: &Path, text: &str) -> bool {
        let canonical_path = self.vfs.resolve(path);
        let mut is_found = false;
        for file in self.packages.iter_mut().flat_map(|package| &mut package.files) {
            let target = file.link_target.as_ref().unwrap_or(&file.identity);
            if file.path == path || *target == canonical_path {
                text.clone_into(&mut file.text);
                is_found = true;
            }
        }
        is_found
    }

    /// Of programs, which have no dependencies, keeps those that have one of `files`, and those
    /// that share a file with these.
    pub(crate) fn retain_programs_of(&mut self, files: &[PathBuf]) {
        let has_any = |package: &Package, paths: &FxHashSet<PathBuf>| {
            package.files.iter().any(|file| paths.contains(&file.path))
        };
        let wanted = files.iter().map(|file| self.vfs.tidy(file)).collect();
        let programs = self.packages.iter().filter(|package| has_any(package, &wanted));
        let shared = programs.flat_map(|it| &it.files).map(|file| file.path.clone()).collect();
        self.packages.retain(|package| has_any(package, &shared));
    }
}

impl Package {
    /// Requested files that no manifest describes. They have every library of their edition.
    pub(crate) fn loose(name: String, root: &Path, canonical_root: &Path) -> Package {
        Package {
            name,
            root: root.to_owned(),
            canonical_root: canonical_root.to_owned(),
            requested: true,
            domain_libraries: DomainLibrary::ALL.to_vec(),
            grouping: Grouping::NamedFiles,
            ..Package::default()
        }
    }

    /// The same however the package was named: the place of its manifest, or else of the file that
    /// it starts from, or else of its folder.
    pub fn identity(&self) -> PathBuf {
        match self.manifest.as_deref().and_then(Path::file_name) {
            Some(name) => self.canonical_root.join(name),
            None => self.first_file.as_ref().unwrap_or(&self.canonical_root).clone(),
        }
    }

    pub(crate) fn is_classic_project(&self) -> bool {
        self.manifest.is_some() && self.edition != Some(Edition::Modern)
    }

    /// Whether it is an error to have no entry point. A classic program may start in C#.
    pub fn needs_entry_point(&self) -> bool {
        self.executable && self.requested && self.edition == Some(Edition::Modern)
    }
}
