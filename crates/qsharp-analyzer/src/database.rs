//! The one concrete salsa database.

use std::sync::Arc;

use qsa_db::{Db, Interner, QueryLog};

#[salsa::db]
#[derive(Clone, Default)]
pub(crate) struct Database {
    storage: salsa::Storage<Self>,
    interner: Arc<Interner>,
    log: Arc<QueryLog>,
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
}
