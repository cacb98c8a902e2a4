//! The contents of one namespace.

use std::collections::hash_map::Entry;

use qsa_db::Name;
use qsa_hir::Item;
use rustc_hash::FxHashMap;

use crate::import::{ImportId, ImportTarget, Namespace, PathError};

#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Members<'db> {
    pub namespace: Namespace<'db>,
    pub presence: Presence,
    /// If not, no longer name starts with its own, and nobody need make one up to see.
    pub(crate) may_have_children: bool,
    pub(crate) contents: Contents<'db>,
}

#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) enum Contents<'db> {
    Merged(MemberTable<'db>),
    /// Many files add to it, so each name is a query of its own.
    ByName(Stage),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct MemberTable<'db>(pub(crate) FxHashMap<Name, Member<'db>>);

/// How far the namespace map has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(crate) enum Stage {
    /// The package's own exports are not resolved.
    Declared,
    Finished,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Presence {
    Absent,
    /// Only longer names start with it.
    Prefix,
    /// It is a name for a library namespace that the QDK does not take.
    NotPortable,
    Declared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct Member<'db> {
    pub(crate) def: Def<'db>,
    /// It is this package's, and other packages may use it.
    pub(crate) is_public: bool,
    pub(crate) is_own: bool,
    /// It hides a library's item of the same full name.
    pub(crate) hides_library: bool,
    /// The export that put it here.
    pub(crate) export: Option<ImportId<'db>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub enum Def<'db> {
    Item(Item<'db>),
    /// An exported namespace.
    Namespace(Namespace<'db>),
    /// An item that its package keeps to itself.
    Inaccessible(Item<'db>),
    /// Removed by `@Config`.
    Dropped,
    /// An import that is not resolved: not yet, or not at all, which is reported there.
    Unknown,
}

impl<'db> Def<'db> {
    /// What an export with this target puts in its namespace.
    pub(crate) fn exported(target: ImportTarget<'db>) -> Def<'db> {
        match target {
            ImportTarget { item: Some(item), .. } => Def::Item(item),
            ImportTarget { namespace: Some(namespace), .. } => Def::Namespace(namespace),
            ImportTarget { error: Some(PathError::Dropped), .. } => Def::Dropped,
            _ => Def::Unknown,
        }
    }
}

impl<'db> MemberTable<'db> {
    /// Keeps the first definition of a name, unless the new one is usable and that one is not.
    pub(crate) fn add(&mut self, name: Name, member: Member<'db>) -> &mut Member<'db> {
        let is_usable = |def| !matches!(def, Def::Dropped | Def::Inaccessible(_));
        match self.0.entry(name) {
            Entry::Vacant(slot) => slot.insert(member),
            Entry::Occupied(slot) => {
                let first = slot.into_mut();
                if !is_usable(first.def) && is_usable(member.def) {
                    *first = member;
                }
                first
            }
        }
    }
}
