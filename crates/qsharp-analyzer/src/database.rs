//! The one concrete salsa database.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use qsa_db::catalog::Overdue;
use qsa_db::{Db, File, Interner, QueryLog};

#[salsa::db]
#[derive(Clone, Default)]
pub(crate) struct Database {
    storage: salsa::Storage<Self>,
    interner: Arc<Interner>,
    log: Arc<QueryLog>,
    overdue: Arc<Overdue>,
}

impl Database {
    /// Salsa has an event for each query that is asked, confirmed or run.
    pub(crate) fn counting_steps(steps: Arc<AtomicU64>) -> Database {
        let count = move |_| _ = steps.fetch_add(1, Ordering::Relaxed);
        Database { storage: salsa::Storage::new(Some(Box::new(count))), ..Database::default() }
    }

    /// Frees the items of a file that was emptied. Salsa drops them when it lowers the new text.
    pub(crate) fn release_items(&self, file: File) {
        qsa_hir::lowered_file(self, file);
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn interner(&self) -> &Interner {
        &self.interner
    }

    fn query_log(&self) -> &QueryLog {
        &self.log
    }

    fn overdue(&self) -> &Overdue {
        &self.overdue
    }
}
