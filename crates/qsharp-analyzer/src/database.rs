//! The one concrete salsa database.

use std::sync::Arc;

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
