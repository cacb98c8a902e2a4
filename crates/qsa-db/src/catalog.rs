//! Which files of a package state which facts, kept so that no query has to read every file.
//!
//! To confirm a query, salsa confirms all that it read. So one that reads every file makes each
//! keystroke pay for the whole package, even though it never runs again. A catalog is instead
//! computed from a [`Baseline`], which is an input: an earlier catalog, and the files that have
//! changed since. Only those are read.
//!
//! The first catalog has no baseline, and does read every file. A query that has read many says so
//! in [`Overdue`], and before its next write the host makes that result the baseline. The host thus
//! computes nothing itself, and a catalog that nobody asks for costs nothing.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fmt, mem};

use rpds::HashTrieMapSync;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use salsa::Setter;

use crate::{Db, File, Name, Package};

/// A package has a catalog for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    /// What seldom changes: all but [`Fact::Member`].
    Outline,
    Members,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// The file declares this namespace.
    Namespace(Name),
    /// It declares a namespace whose name continues this one.
    Below(Name),
    /// It declares or exports this name.
    Member(Name),
    Intrinsic(Name),
    EntryPoint,
    Main,
    Exports,
}

/// A fact, and the namespace in which a file states it.
pub type Statement = (Fact, Name);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Posting {
    pub file: File,
    pub namespace: Name,
}

/// Its maps are persistent, so a clone costs nothing.
#[derive(Clone, Default)]
pub struct Catalog {
    postings: HashTrieMapSync<Fact, Vec<Posting>, FxBuildHasher>,
    statements: HashTrieMapSync<File, Arc<[Statement]>, FxBuildHasher>,
}

#[derive(Debug, Default)]
pub struct Baseline {
    pub catalog: Catalog,
    /// Each with whether it is still in the package.
    pub changed: FxHashMap<File, bool>,
}

/// The catalogs that were computed from too many files.
#[derive(Default)]
pub struct Overdue(Mutex<FxHashSet<(Package, Topic)>>);

impl Topic {
    pub const ALL: [Topic; 2] = [Topic::Outline, Topic::Members];
}

impl Catalog {
    /// In no particular order.
    pub fn postings(&self, fact: Fact) -> &[Posting] {
        self.postings.get(&fact).map_or(&[], Vec::as_slice)
    }

    /// Whether a namespace is declared, or at least a prefix of one that is.
    pub fn has_namespace(&self, name: Name) -> bool {
        [Fact::Namespace(name), Fact::Below(name)].iter().any(|it| self.postings.contains_key(it))
    }

    /// Those that some file states, in no particular order.
    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        self.postings.keys().copied()
    }

    /// Replaces what a file states. No statement may be there twice.
    pub fn set(&mut self, file: File, new: Arc<[Statement]>) {
        let old = self.statements.get(&file).cloned().unwrap_or_default();
        let mut gone: FxHashSet<_> = old.iter().collect();
        for statement @ &(fact, namespace) in new.iter() {
            if !gone.remove(statement) {
                self.add(fact, Posting { file, namespace });
            }
        }
        for &(fact, namespace) in gone {
            self.remove(fact, Posting { file, namespace });
        }
        self.statements.insert_mut(file, new);
    }

    fn add(&mut self, fact: Fact, posting: Posting) {
        match self.postings.get_mut(&fact) {
            Some(postings) => postings.push(posting),
            None => self.postings.insert_mut(fact, vec![posting]),
        }
    }

    fn remove(&mut self, fact: Fact, posting: Posting) {
        let Some(postings) = self.postings.get_mut(&fact) else { return };
        postings.retain(|&other| other != posting);
        if postings.is_empty() {
            self.postings.remove_mut(&fact);
        }
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(&self.postings).finish()
    }
}

impl Overdue {
    pub fn add(&self, package: Package, topic: Topic) {
        self.lock().insert((package, topic));
    }

    pub fn take(&self) -> FxHashSet<(Package, Topic)> {
        mem::take(&mut self.lock())
    }

    fn lock(&self) -> MutexGuard<'_, FxHashSet<(Package, Topic)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Package {
    pub fn baseline(self, db: &dyn Db, topic: Topic) -> Option<&Baseline> {
        match topic {
            Topic::Outline => self.outline_baseline(db).as_ref(),
            Topic::Members => self.members_baseline(db).as_ref(),
        }
    }

    /// Returns the old one.
    pub fn set_baseline(
        self,
        db: &mut dyn Db,
        topic: Topic,
        baseline: Option<Baseline>,
    ) -> Option<Baseline> {
        match topic {
            Topic::Outline => self.set_outline_baseline(db).to(baseline),
            Topic::Members => self.set_members_baseline(db).to(baseline),
        }
    }
}
