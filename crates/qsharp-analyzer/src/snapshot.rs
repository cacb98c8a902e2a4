//! A view of the host that answers questions. Each topic adds its methods in its own module.

mod file_table;
mod history;
mod slot;

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::sync::Arc;

use qsa_db::{Db, File, FileKind};
use qsa_project::parallel_map;

pub(crate) use self::file_table::FileTable;
pub(crate) use self::history::History;
pub(crate) use self::slot::Slot;
use crate::host::Settings;
use crate::{FileId, PackageConfig, PackageId};

/// The state of a [`Host`](crate::Host) at one moment. It is cheap to take and to clone, and can
/// be sent to or shared with other threads.
///
/// Keeping one never holds up the host. Once the host has changed, the methods that return a
/// `Result` give [`Cancelled`], and the others go on describing the snapshot's own moment. To those,
/// a file that was added later has an empty path and text.
#[derive(Clone)]
pub struct Snapshot {
    pub(crate) slot: Slot,
    pub(crate) settings: Arc<Settings>,
    pub(crate) file_table: FileTable,
    pub(crate) history: History,
}

/// The host has changed since the snapshot was taken, so the answer would be stale. Ask a new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cancelled;

impl Snapshot {
    /// Answers a question. The host's next change waits until `answer` returns or unwinds.
    pub(crate) fn with_db<T>(&self, answer: impl FnOnce(&dyn Db) -> T) -> Result<T, Cancelled> {
        let db = self.slot.handle().ok_or(Cancelled)?;
        catch_cancellation(|| answer(&db))
    }

    /// Runs `work` for each file, on several threads if there is enough to share.
    ///
    /// Call it outside [`with_db`](Self::with_db). While a thread of a pool waits here it runs the
    /// pool's other jobs, and one that changed the host would wait for that thread's own handle.
    pub(crate) fn for_each_file<T: Send>(
        &self,
        files: &[File],
        work: impl Fn(&dyn Db, File) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        const FEWEST_TO_SHARE: usize = 4;
        if files.len() < FEWEST_TO_SHARE {
            return self.with_db(|db| files.iter().map(|&file| work(db, file)).collect());
        }
        let answers = catch_cancellation(|| {
            parallel_map(
                self.settings.threads,
                files,
                || self.slot.handle(),
                |db, &file| Ok(work(db.as_ref().ok_or(Cancelled)?, file)),
            )
        })?;
        answers.into_iter().collect()
    }

    /// The packages, in the order in which they were added. The standard library is not one.
    pub fn packages(&self) -> &[PackageId] {
        &self.settings.packages
    }

    /// The settings of a package, unless it was removed or is the standard library.
    pub fn config(&self, package: PackageId) -> Option<&PackageConfig> {
        self.settings.configs.get(&package)
    }

    /// The files of Q# of a package, in order of path. It may also have [`cells`](Self::cells).
    pub fn files(&self, package: PackageId) -> Vec<FileId> {
        let files = self.file_table.files(package.0).iter().copied().map(FileId);
        files.filter(|&file| !self.is_circuit(file)).collect()
    }

    /// The package that a file is in.
    pub fn package_of(&self, file: FileId) -> PackageId {
        PackageId(self.file_table.owner(file.0).package)
    }

    /// The path of a file. For the standard library it starts with `<std>` and is not on disk.
    pub fn path(&self, file: FileId) -> &Path {
        self.file_table.path(file.0)
    }

    /// The text of a file.
    pub fn text(&self, file: FileId) -> &str {
        self.file_table.text(file.0)
    }

    /// Whether a file is a circuit. Its text is then not what is at its path, but Q# that declares
    /// its operations.
    pub fn is_circuit(&self, file: FileId) -> bool {
        self.file_table.owner(file.0).kind == FileKind::Circuit
    }

    /// Whether a file holds declarations of the standard library.
    pub fn is_library(&self, file: FileId) -> bool {
        self.file_table.owner(file.0).is_library
    }
}

/// Cancellation unwinds through the queries; this is the one place that catches it.
fn catch_cancellation<T>(answer: impl FnOnce() -> T) -> Result<T, Cancelled> {
    // Salsa also says "propagated panic" when the thread that we waited for was merely
    // cancelled. A true panic still unwinds on the thread that it happened on.
    salsa::Cancelled::catch(AssertUnwindSafe(answer)).map_err(|_| Cancelled)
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
