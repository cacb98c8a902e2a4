//! A view of the host that answers questions. Each topic adds its methods in its own module.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::sync::Arc;

use qsa_db::{Db, File};
use rayon::prelude::*;

use crate::database::Database;
use crate::host::Settings;
use crate::{FileId, PackageConfig, PackageId};

/// The state of a [`Host`](crate::Host) at one moment. It can be sent to another thread, and
/// cloned for more.
///
/// Drop it soon: the host's next change waits for that.
#[derive(Clone)]
pub struct Snapshot {
    pub(crate) db: Database,
    pub(crate) settings: Arc<Settings>,
}

/// The host is waiting to make a change, so the answer would be stale. Drop the snapshot, and ask
/// a new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cancelled;

impl Snapshot {
    /// Cancellation unwinds through the queries; this is the one place that catches it.
    pub(crate) fn with_db<'a, T>(
        &'a self,
        answer: impl FnOnce(&'a dyn Db) -> T,
    ) -> Result<T, Cancelled> {
        // Salsa also says "propagated panic" when the thread that we waited for was merely
        // cancelled. A true panic still unwinds on the thread that it happened on.
        salsa::Cancelled::catch(AssertUnwindSafe(|| answer(&self.db))).map_err(|_| Cancelled)
    }

    /// Runs `work` for each file, on several threads if there is enough to share.
    pub(crate) fn for_each_file<T: Send>(
        &self,
        files: &[File],
        work: impl Fn(&dyn Db, File) -> T + Sync,
    ) -> Vec<T> {
        const FEWEST_TO_SHARE: usize = 4;
        if files.len() < FEWEST_TO_SHARE {
            return files.iter().map(|&file| work(&self.db, file)).collect();
        }
        files.par_iter().map_with(self.db.clone(), |db, &file| work(db, file)).collect()
    }

    /// The packages, in the order in which they were added. The standard library is not one.
    pub fn packages(&self) -> &[PackageId] {
        &self.settings.packages
    }

    /// The settings of a package, unless it was removed or is the standard library.
    pub fn config(&self, package: PackageId) -> Option<&PackageConfig> {
        self.settings.configs.get(&package)
    }

    /// The files of a package, in order of path.
    pub fn files(&self, package: PackageId) -> Vec<FileId> {
        package.0.files(&self.db).iter().copied().map(FileId).collect()
    }

    /// The package that a file is in.
    pub fn package_of(&self, file: FileId) -> PackageId {
        PackageId(file.0.package(&self.db))
    }

    /// The path of a file. For the standard library it starts with `<std>` and is not on disk.
    pub fn path(&self, file: FileId) -> &Path {
        file.0.path(&self.db)
    }

    /// The text of a file.
    pub fn text(&self, file: FileId) -> &str {
        file.0.text(&self.db)
    }

    /// Whether a file holds declarations of the standard library.
    pub fn is_library(&self, file: FileId) -> bool {
        file.0.package(&self.db).is_library(&self.db)
    }
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Snapshot")
            .field("packages", &self.settings.packages.len())
            .finish_non_exhaustive()
    }
}

impl fmt::Display for Cancelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cancelled by a newer change")
    }
}

impl std::error::Error for Cancelled {}
