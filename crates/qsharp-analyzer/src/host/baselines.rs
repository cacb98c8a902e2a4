//! The host's side of [`qsa_db::catalog`].

use qsa_db::catalog::{Baseline, Topic};
use qsa_db::{Db, File, Package};

use crate::Host;

impl Host {
    /// Makes each overdue catalog its own baseline. No change may be half made.
    pub(super) fn renew_baselines(&mut self) {
        let overdue = self.db.overdue().take().into_iter();
        // All are read before any is written, so that none is computed again.
        let read = |(package, topic)| {
            (package, topic, qsa_resolve::catalog(&self.db, package, topic).clone())
        };
        for (package, topic, catalog) in overdue.map(read).collect::<Vec<_>>() {
            package.set_baseline(
                &mut self.db,
                topic,
                Some(Baseline { catalog, ..Baseline::default() }),
            );
        }
    }

    /// Notes that a file has come, gone or changed.
    pub(super) fn note_change(&mut self, file: File, is_present: bool) {
        let db = self.db_mut();
        let package = file.package(db);
        for topic in Topic::ALL {
            let is_news = |baseline: &Baseline| baseline.changed.get(&file) != Some(&is_present);
            if package.baseline(db, topic).is_some_and(is_news)
                // A setter gives the old value back, which spares a copy.
                && let Some(mut baseline) = package.set_baseline(db, topic, None)
            {
                baseline.changed.insert(file, is_present);
                package.set_baseline(db, topic, Some(baseline));
            }
        }
    }

    /// For a change that may alter what any file declares.
    pub(super) fn clear_baselines(&mut self, package: Package) {
        for topic in Topic::ALL {
            package.set_baseline(self.db_mut(), topic, None);
        }
    }
}
