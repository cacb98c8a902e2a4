//! An opt-in record of which queries ran. Every query starts by calling [`log`].
//!
//! Salsa's own events name a key only by a number, and the item behind that number cannot be read
//! safely once the revision has passed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::{Db, File, Package};

#[derive(Default)]
pub struct QueryLog {
    is_on: AtomicBool,
    runs: Mutex<Vec<(&'static str, String)>>,
}

/// The key of a query, as the log names it.
pub trait Subject<'db> {
    fn describe(self, db: &'db dyn Db) -> String;
}

pub fn log<'db>(db: &'db dyn Db, query: &'static str, subject: impl Subject<'db>) {
    let log = db.query_log();
    if log.is_on.load(Ordering::Relaxed) {
        let run = (query, subject.describe(db));
        log.runs.lock().unwrap_or_else(PoisonError::into_inner).push(run);
    }
}

impl QueryLog {
    pub fn switch(&self, is_on: bool) {
        self.is_on.store(is_on, Ordering::Relaxed);
    }

    pub fn take(&self) -> Vec<(&'static str, String)> {
        std::mem::take(&mut self.runs.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Subject<'_> for File {
    fn describe(self, db: &dyn Db) -> String {
        self.path(db).display().to_string()
    }
}

impl Subject<'_> for Package {
    fn describe(self, db: &dyn Db) -> String {
        self.name(db).clone()
    }
}
