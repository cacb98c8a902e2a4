//! What a snapshot knows of the changes before it, so that a whole check can build on the last.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use qsa_db::File;
use qsa_diagnostics::report::Report;
use rpds::HashTrieMapSync;
use rustc_hash::FxBuildHasher;

use crate::host::Settings;

/// A run of changes that are all to texts. Any other change starts a new one.
#[derive(Clone, Default)]
pub(crate) struct History {
    /// How many edits there have been.
    length: u64,
    /// The length just after each file's latest edit.
    edited_at: HashTrieMapSync<File, u64, FxBuildHasher>,
    /// Shared by all the snapshots of the run.
    last_check: Arc<Mutex<Option<Check>>>,
}

struct Check {
    report: Report,
    settings: Arc<Settings>,
    length: u64,
}

impl History {
    pub(crate) fn with_edit(mut self, file: File) -> History {
        self.length += 1;
        self.edited_at.insert_mut(file, self.length);
        self
    }

    /// The last report under these settings, and the files that were edited since.
    pub(crate) fn take_report(&self, settings: &Arc<Settings>) -> Option<(Report, Vec<File>)> {
        let is_usable = |check: &mut Check| {
            check.length <= self.length && Arc::ptr_eq(&check.settings, settings)
        };
        let Check { report, length, .. } = self.last_check().take_if(is_usable)?;
        let edited = self.edited_at.iter().filter(|&(_, &at)| at > length);
        Some((report, edited.map(|(&file, _)| file).collect()))
    }

    pub(crate) fn keep_report(&self, report: Report, settings: &Arc<Settings>) {
        *self.last_check() =
            Some(Check { report, settings: settings.clone(), length: self.length });
    }

    fn last_check(&self) -> MutexGuard<'_, Option<Check>> {
        self.last_check.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
