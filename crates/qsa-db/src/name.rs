//! Interned identifiers.

use std::num::NonZeroU32;
use std::sync::Arc;

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;

use crate::Db;

/// An identifier, or a dotted namespace name. It has no order, because its number depends on
/// which thread interned it first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub struct Name(NonZeroU32);

/// The text of a name is found without a lock. Threads ask for the same few all the time, and even
/// a lock for reading would bounce between their caches.
#[derive(Default)]
pub struct Interner {
    names: DashMap<Arc<str>, Name, FxBuildHasher>,
    texts: boxcar::Vec<Arc<str>>,
}

impl Name {
    pub fn new(db: &dyn Db, text: &str) -> Name {
        let Interner { names, texts } = db.interner();
        if let Some(known) = names.get(text) {
            return *known;
        }
        let text: Arc<str> = text.into();
        let number = || NonZeroU32::MIN.saturating_add(texts.push(text.clone()) as u32);
        *names.entry(text.clone()).or_insert_with(|| Name(number()))
    }

    pub fn text(self, db: &dyn Db) -> &str {
        &db.interner().texts[self.0.get() as usize - 1]
    }

    /// What stands before the first dot.
    pub fn first_segment(self, db: &dyn Db) -> Name {
        match self.text(db).split_once('.') {
            Some((first, _)) => Name::new(db, first),
            None => self,
        }
    }

    /// `self.last`.
    pub fn join(self, db: &dyn Db, last: &str) -> Name {
        Name::new(db, &format!("{}.{last}", self.text(db)))
    }
}
