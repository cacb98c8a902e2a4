//! The owner of the database, through which every change goes.

mod baselines;
mod cells;
mod detect;
mod files;
mod fork;
mod library;
mod load;

use std::cell::OnceCell;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use qsa_db::{Db, Dependency, File, Name, Package};
use qsa_project::{Layout, NotebookPart};
use rustc_hash::{FxHashMap, FxHashSet};
use salsa::{Durability, Setter};

use self::detect::{DetectionWarnings, Evidence};
pub(crate) use self::fork::Fork;
use self::library::Libraries;
use crate::database::Database;
use crate::snapshot::{FileTable, History, Slot};
use crate::{DependencyCycle, FileId, Levels, PackageConfig, PackageId, Snapshot, Threads};

/// Holds packages and their files, and everything computed from them.
///
/// A change to a file or a package cancels every [`Snapshot`] taken before it. It waits for the
/// questions that are running to stop, which they do soon, and never for a snapshot to be dropped.
/// Setting what is already so cancels nothing and computes nothing again. The standard library
/// ignores every change.
#[derive(Default)]
pub struct Host {
    /// For reading. A write must go through [`Host::db_mut`], or it would wait for `slot` for ever.
    db: Database,
    /// What the snapshots since the last write share, if there have been any.
    slot: OnceCell<Slot>,
    settings: Arc<Settings>,
    file_table: FileTable,
    history: History,
    libraries: Libraries,
    /// By the identity of the path. Salsa never frees an input, so a path keeps its file when it
    /// is removed and comes back.
    inputs: FxHashMap<(Package, PathBuf), File>,
    /// The packages that were loaded, by the identity of their manifest or folder.
    loaded: FxHashMap<PathBuf, PackageId>,
    /// One for each package that was loaded.
    layouts: FxHashMap<Package, Layout>,
    /// One for each package that is a session of a notebook. Its cells are not kept here.
    notebooks: FxHashMap<PackageId, NotebookPart>,
    /// The inputs of the cells that each package had and has no longer.
    spare_cells: FxHashMap<Package, Vec<File>>,
    /// One for each package whose edition was detected.
    evidence: FxHashMap<PackageId, Evidence>,
}

/// What snapshots need to know that no query reads.
#[derive(Clone, Default)]
pub(crate) struct Settings {
    pub(crate) packages: Vec<PackageId>,
    pub(crate) configs: FxHashMap<PackageId, PackageConfig>,
    pub(crate) levels: Levels,
    pub(crate) threads: Threads,
    pub(crate) detection_warnings: FxHashMap<FileId, DetectionWarnings>,
}

/// One entry of the query log. The names of queries are for people, and may change.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct QueryRun {
    /// Such as `parse` or `inference`.
    pub query: &'static str,
    /// The file, item, namespace or package that it ran for.
    pub subject: String,
}

/// Salsa reruns the readers of an input even when it is set to the same value.
macro_rules! set_if_changed {
    ($host:expr, $input:expr, $($getter:ident, $setter:ident = $value:expr;)*) => {$(
        let value = $value;
        let present = $input.$getter(&$host.db).to_owned();
        if present != value {
            $input.$setter($host.db_mut()).to(value);
        }
    )*};
}

impl Host {
    /// A host with no packages.
    pub fn new() -> Host {
        Host::default()
    }

    /// For the tests of scaling: a host that counts each step of its queries, confirmations too.
    #[doc(hidden)]
    pub fn counting_steps(steps: Arc<AtomicU64>) -> Host {
        Host { db: Database::counting_steps(steps), ..Host::default() }
    }

    /// The present state, to ask questions of on any thread.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            slot: self.slot.get_or_init(|| Slot::new(&self.db)).clone(),
            settings: self.settings.clone(),
            file_table: self.file_table.clone(),
            history: self.history.clone(),
        }
    }

    /// The database, for a write. It cancels every snapshot, so compare before calling it.
    fn db_mut(&mut self) -> &mut Database {
        if let Some(slot) = self.slot.take() {
            slot.revoke();
            self.renew_baselines();
        }
        self.history = History::default();
        &mut self.db
    }

    /// Adds a package with no files.
    pub fn add_package(&mut self, config: PackageConfig) -> PackageId {
        let dependencies = self.dependencies(&config);
        let previews = previews_syntax(&config);
        let PackageConfig { name, target_profile, needs_entry_point, unknown_libraries, .. } =
            config.clone();
        let package = Package::builder(
            name,
            config.dialect(),
            Vec::new(),
            dependencies,
            false,
            target_profile,
            needs_entry_point,
            previews,
            unknown_libraries,
        )
        .is_library_durability(Durability::NEVER_CHANGE)
        .new(&self.db);
        self.register(PackageId(package), config);
        PackageId(package)
    }

    /// Replaces the settings of a package, and brings it back if it was removed.
    pub fn configure_package(
        &mut self,
        package: PackageId,
        config: PackageConfig,
    ) -> Result<(), DependencyCycle> {
        if self.reaches(&config, package) {
            return Err(DependencyCycle { package: config.name });
        }
        if !package.0.is_library(&self.db) {
            self.apply_config(package, config);
        }
        Ok(())
    }

    fn apply_config(&mut self, package: PackageId, config: PackageConfig) {
        if config.dialect() != package.0.dialect(&self.db) {
            self.forget_detection(package);
        }
        if config.dialect() != package.0.dialect(&self.db)
            || config.target_profile != package.0.profile(&self.db)
        {
            self.clear_baselines(package.0);
        }
        let dependencies = self.dependencies(&config);
        set_if_changed! { self, package.0,
            name, set_name = config.name.clone();
            dialect, set_dialect = config.dialect();
            dependencies, set_dependencies = dependencies;
            profile, set_profile = config.target_profile;
            needs_entry_point, set_needs_entry_point = config.needs_entry_point;
            previews_syntax, set_previews_syntax = previews_syntax(&config);
            unknown_libraries, set_unknown_libraries = config.unknown_libraries.clone();
        }
        self.register(package, config);
    }

    fn register(&mut self, package: PackageId, config: PackageConfig) {
        let settings = Arc::make_mut(&mut self.settings);
        if settings.configs.insert(package, config).is_none() {
            settings.packages.push(package);
        }
    }

    fn dependencies(&mut self, config: &PackageConfig) -> Vec<Dependency> {
        let named = config.dependencies.iter().map(|dependency| Dependency {
            alias: dependency.alias.as_deref().map(|alias| Name::new(&self.db, alias)),
            package: dependency.package.0,
        });
        let mut dependencies: Vec<_> = named.collect();
        dependencies.extend(self.standard_library(config));
        dependencies
    }

    fn reaches(&self, from: &PackageConfig, target: PackageId) -> bool {
        let mut pending: Vec<_> =
            from.dependencies.iter().map(|dependency| dependency.package.0).collect();
        let mut seen = FxHashSet::default();
        while let Some(package) = pending.pop() {
            if seen.insert(package) {
                pending.extend(
                    package.dependencies(&self.db).iter().map(|dependency| dependency.package),
                );
            }
        }
        seen.contains(&target.0)
    }

    /// Removes a package, with its files and cells. Those that depend on it see it as empty.
    pub fn remove_package(&mut self, package: PackageId) {
        if !self.settings.configs.contains_key(&package) {
            return;
        }
        self.forget_detection(package);
        self.set_files(package.0, &[]);
        self.set_cell_list(package.0, &[]);
        self.notebooks.remove(&package);
        if let Some(layout) = self.layouts.get_mut(&package.0) {
            layout.clear();
        }
        set_if_changed! { self, package.0, dependencies, set_dependencies = Vec::new(); }
        let settings = Arc::make_mut(&mut self.settings);
        settings.configs.remove(&package);
        settings.packages.retain(|&other| other != package);
    }

    /// Sets the levels of diagnostics for every package. No file is checked again for it, and older
    /// snapshots go on with the levels that they had.
    pub fn set_levels(&mut self, levels: Levels) {
        Arc::make_mut(&mut self.settings).levels = levels;
    }

    /// Sets the threads that this host and its later snapshots check files on. Those that read
    /// files are set by [`LoadOptions::threads`](crate::LoadOptions::threads).
    pub fn set_threads(&mut self, threads: Threads) {
        Arc::make_mut(&mut self.settings).threads = threads;
    }

    /// Starts or stops recording which queries run.
    ///
    /// ```
    /// # use qsharp_analyzer::{Host, PackageConfig};
    /// let mut host = Host::new();
    /// let package = host.add_package(PackageConfig::default());
    /// let file = host.set_file(package, "Lab.qs", "function A() : Int { 1 } function B() : Int { A() }");
    /// host.snapshot().diagnostics()?;
    ///
    /// host.set_query_log(true);
    /// host.set_text(file, "function A() : Int { 2 } function B() : Int { A() }");
    /// host.snapshot().diagnostics()?;
    /// let inferred: Vec<_> = host.take_query_log().into_iter().filter(|run| run.query == "inference").collect();
    /// assert_eq!((inferred.len(), &*inferred[0].subject), (1, "Lab.A"));
    /// # Ok::<(), qsharp_analyzer::Cancelled>(())
    /// ```
    pub fn set_query_log(&mut self, is_on: bool) {
        self.db.query_log().switch(is_on);
    }

    /// The queries that ran since the last call, in the order in which they started.
    pub fn take_query_log(&mut self) -> Vec<QueryRun> {
        self.db
            .query_log()
            .take()
            .into_iter()
            .map(|(query, subject)| QueryRun { query, subject })
            .collect()
    }
}

fn previews_syntax(config: &PackageConfig) -> bool {
    config.language_features.iter().any(|feature| feature == "v2-preview-syntax")
}

impl fmt::Display for QueryRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({})", self.query, self.subject)
    }
}

impl fmt::Debug for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Host")
            .field("packages", &self.settings.packages.len())
            .finish_non_exhaustive()
    }
}
