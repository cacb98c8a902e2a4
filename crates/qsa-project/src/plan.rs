//! Packages whose files are known but not yet read, and the step that reads them.

use std::path::{Path, PathBuf};

use crate::location::Location;
use crate::read::read_text;
use crate::vfs::Vfs;
use crate::{LoadError, Package, SourceFile, Threads, Workspace, circuit, parallel_map, path};

/// With fewer files than this, starting threads costs more than it saves.
const MIN_FILES_FOR_THREADS: usize = 64;

/// All that the user's paths stand for.
#[derive(Default)]
pub(crate) struct Plan {
    /// Dependencies come before their dependents.
    pub(crate) packages: Vec<PlannedPackage>,
    pub(crate) errors: Vec<LoadError>,
    pub(crate) notices: Vec<String>,
}

pub(crate) struct PlannedPackage {
    /// Complete but for its files.
    pub(crate) package: Package,
    pub(crate) files: Vec<PlannedFile>,
}

pub(crate) struct PlannedFile {
    pub(crate) location: Location,
    pub(crate) relative_path: PathBuf,
    pub(crate) requested: bool,
}

impl PlannedFile {
    pub(crate) fn new(relative_path: PathBuf, location: Location) -> Self {
        PlannedFile { location, relative_path, requested: false }
    }

    fn read(&self, vfs: &Vfs, package: &Package) -> Result<SourceFile, LoadError> {
        let Location { path, identity, link_target } = self.location.clone();
        let canonical_path = link_target.as_ref().unwrap_or(&identity);
        let (text, encoding) = read_text(&*vfs.file_system, canonical_path, &path)?;
        Ok(SourceFile {
            path,
            identity,
            link_target,
            relative_path: self.relative_path.clone(),
            namespace: package.naming.namespace(&self.relative_path),
            text,
            encoding,
            requested: self.requested,
        })
    }
}

/// A file that cannot be read is left out, with an error.
pub(crate) fn read_packages(vfs: Vfs, plan: Plan, threads: Threads) -> Workspace {
    let Plan { packages: plans, mut errors, notices } = plan;
    let mut files = Vec::new();
    for plan in &plans {
        files.extend(plan.files.iter().map(|file| (file, &plan.package)));
    }
    let threads = if files.len() < MIN_FILES_FOR_THREADS { Threads::None } else { threads };
    let results =
        parallel_map(threads, &files, || (), |(), (file, package)| file.read(&vfs, package));

    let mut results = results.into_iter();
    let mut packages = Vec::with_capacity(plans.len());
    for PlannedPackage { mut package, files } in plans {
        for result in results.by_ref().take(files.len()) {
            match result {
                Ok(file) if path::is_circuit(&file.path) => add_circuit(&mut package, file),
                Ok(file) => package.files.push(file),
                Err(error) => errors.push(error),
            }
        }
        package.files.sort_by(|a, b| a.path.cmp(&b.path));
        packages.push(package);
    }
    Workspace { packages, errors, notices, vfs }
}

/// The QDK passes over a circuit that it cannot read, so that is no error.
fn add_circuit(package: &mut Package, file: SourceFile) {
    match circuit::declarations(&file.path, &file.text) {
        Ok(text) => package.circuits.push(SourceFile { text, ..file }),
        Err(error) => package.notices.push(format!("a circuit declares nothing: {error}")),
    }
}

/// The first few of some paths and the number of the rest, for a notice. `None` for no paths.
pub(crate) fn first_of(paths: &[impl AsRef<Path>]) -> Option<String> {
    const MOST_NAMED: usize = 5;
    let named = paths.iter().take(MOST_NAMED).map(|it| format!("`{}`", it.as_ref().display()));
    let named = named.collect::<Vec<_>>().join(", ");
    match paths.len() {
        0 => None,
        1..=MOST_NAMED => Some(named),
        count => Some(format!("{named} and {} more", count - MOST_NAMED)),
    }
}
