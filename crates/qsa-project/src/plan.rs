//! Packages whose files are known but not yet read, and the step that reads them.

use std::path::PathBuf;

use rayon::prelude::*;

use crate::error::printable;
use crate::location::Location;
use crate::{LoadError, Package, SourceFile, Workspace, read_source};

/// With fewer files than this, starting the thread pool costs more than it saves.
const MIN_FILES_FOR_THREADS: usize = 64;

pub(crate) struct PlannedPackage {
    /// Complete but for its files.
    pub(crate) package: Package,
    pub(crate) files: Vec<PlannedFile>,
}

pub(crate) struct PlannedFile {
    pub(crate) location: Location,
    pub(crate) relative_path: PathBuf,
    pub(crate) namespace: String,
    pub(crate) requested: bool,
}

impl PlannedFile {
    pub(crate) fn new(location: Location, relative_path: PathBuf, namespace: String) -> Self {
        PlannedFile { location, relative_path, namespace, requested: false }
    }

    fn read(self) -> Result<SourceFile, LoadError> {
        let PlannedFile { location, relative_path, namespace, requested } = self;
        let (text, encoding) = read_source(&location.path)?;
        Ok(SourceFile { path: location.path, relative_path, namespace, text, encoding, requested })
    }
}

pub(crate) fn read_packages(mut plans: Vec<PlannedPackage>) -> Result<Workspace, LoadError> {
    let counts: Vec<usize> = plans.iter().map(|plan| plan.files.len()).collect();
    let files: Vec<PlannedFile> = plans.iter_mut().flat_map(|plan| plan.files.drain(..)).collect();
    // Every result is kept, so that the error reported does not depend on which thread ran first.
    let results: Vec<_> = if files.len() < MIN_FILES_FOR_THREADS {
        files.into_iter().map(PlannedFile::read).collect()
    } else {
        files.into_par_iter().map(PlannedFile::read).collect()
    };

    let mut results = results.into_iter();
    let mut packages = Vec::with_capacity(plans.len());
    for (PlannedPackage { mut package, .. }, count) in plans.into_iter().zip(counts) {
        package.files = results.by_ref().take(count).collect::<Result<_, _>>()?;
        package.files.sort_by(|a, b| a.path.cmp(&b.path));
        package.notices.iter_mut().for_each(|notice| *notice = printable(notice));
        packages.push(package);
    }
    Ok(Workspace { packages })
}

/// Says that the circuit files `circuits` are not read, if there are any.
pub(crate) fn circuit_notice(circuits: &[Location]) -> Option<String> {
    let first = circuits.first()?.path.display();
    let others = and_others(circuits.len());
    Some(format!("circuit files are not read, so their operations are unknown: `{first}`{others}"))
}

/// What follows the first of `count` names in a notice.
pub(crate) fn and_others(count: usize) -> String {
    if count > 1 { format!(" and {} more", count - 1) } else { String::new() }
}
