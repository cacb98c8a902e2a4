//! Resolves `open`, `import` and `export`, which may depend on each other in chains and cycles.
//!
//! Each import is tried on demand. When an attempt meets one that has not been tried, it is
//! abandoned and that one goes on top of a stack, so a chain of any length needs no recursion. An
//! import that is waiting there counts as absent, which ends cycles.

use std::cell::RefCell;
use std::sync::Arc;

use qsa_db::Db;
use qsa_hir::refs::Wanted;
use qsa_hir::{Import, ImportKind, Scope};
use rustc_hash::FxHashMap;

use crate::import::{ImportId, ImportTarget, Namespace, PathError};
use crate::lookup::{Lookup, NamespaceView};
use crate::namespace::{Def, Members, Stage};
use crate::scope::ScopeTable;

pub(crate) struct Linker<'db> {
    db: &'db dyn Db,
    stage: Stage,
    /// `None` from an import's first attempt until it is resolved.
    targets: FxHashMap<ImportId<'db>, Option<ImportTarget<'db>>>,
    /// The untried imports that the present attempt has met.
    blocked_on: RefCell<Vec<ImportId<'db>>>,
}

/// Whether the path of an import may start from what the opens around it bring in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Opens {
    Ignored,
    Searched,
}

impl<'db> NamespaceView<'db> for Linker<'db> {
    fn members(&self, db: &'db dyn Db, namespace: Namespace<'db>) -> &'db Arc<Members<'db>> {
        self.stage.members(db, namespace)
    }

    fn follow(&self, export: ImportId<'db>) -> Option<Def<'db>> {
        // A failed export counts as absent, so that each one of a cycle reports it.
        self.demand(export).map(Def::exported).filter(|&def| def != Def::Unknown)
    }
}

impl<'db> Linker<'db> {
    pub(crate) fn new(db: &'db dyn Db, stage: Stage) -> Self {
        Linker { db, stage, targets: FxHashMap::default(), blocked_on: RefCell::default() }
    }

    pub(crate) fn target(&mut self, import: ImportId<'db>) -> ImportTarget<'db> {
        self.target_within(import, usize::MAX).unwrap_or_default()
    }

    /// `None`, and the linker is of no more use, once it has met more than `limit` imports.
    pub(crate) fn target_within(
        &mut self,
        import: ImportId<'db>,
        limit: usize,
    ) -> Option<ImportTarget<'db>> {
        let mut stack = vec![import];
        while let Some(&top) = stack.last() {
            if self.targets.len() > limit {
                return None;
            }
            self.db.unwind_if_revision_cancelled();
            if self.targets.entry(top).or_default().is_some() {
                stack.pop();
                continue;
            }
            let target = self.attempt(top);
            let needed = self.blocked_on.get_mut();
            if needed.is_empty() {
                self.targets.insert(top, Some(target));
            }
            stack.append(needed);
        }
        self.targets[&import]
    }

    /// The target of another import, if it is known by now.
    fn demand(&self, import: ImportId<'db>) -> Option<ImportTarget<'db>> {
        if let Some(&known) = self.targets.get(&import) {
            return known;
        }
        // After the first import that is not ready, the attempt is a guess, and what else it asks
        // for may not be needed. The opens always are.
        let mut needed = self.blocked_on.borrow_mut();
        if needed.is_empty() || import.data(self.db).bound_name().is_none() {
            needed.push(import);
        }
        None
    }

    /// Nearly every import is absolute, so the opens around it are resolved only if it is not.
    fn attempt(&self, id: ImportId<'db>) -> ImportTarget<'db> {
        let import = id.data(self.db);
        let target = self.resolve(id, Opens::Ignored);
        let is_settled =
            target.is_resolved() && !matches!(target.error, Some(PathError::Relative(_)));
        let may_be_opened_item = import.kind == ImportKind::Single
            && import.qualifier.is_none()
            && target.item.is_none();
        if is_settled && !may_be_opened_item { target } else { self.resolve(id, Opens::Searched) }
    }

    fn resolve(&self, id: ImportId<'db>, opens: Opens) -> ImportTarget<'db> {
        let import = id.data(self.db);
        let tables: Vec<_> =
            id.scope.chain(self.db).map(|scope| self.table_for(import, scope, opens)).collect();
        let lookup = Lookup::with(self.db, id.scope.file(self.db), tables.iter().collect(), self);

        let namespace = lookup.namespace(import.path);
        if import.kind == ImportKind::Glob {
            return ImportTarget { item: None, namespace: namespace.found, error: namespace.error };
        }
        let item = lookup.item(import.qualifier, import.last, Wanted::Value);
        match (item.found, namespace.found) {
            (None, Some(found)) => {
                ImportTarget { item: None, namespace: Some(found), error: namespace.error }
            }
            (found, also) => {
                let is_relative = matches!(namespace.error, Some(PathError::Relative(_)));
                let namespace = also.filter(|_| !is_relative);
                ImportTarget { item: found, namespace, error: item.error }
            }
        }
    }

    /// The part of a scope's table that can bear on one import.
    fn table_for(&self, import: Import, scope: Scope<'db>, opens: Opens) -> ScopeTable<'db> {
        let db = self.db;
        let is_relevant = |other: Import| {
            // An open does not build on other opens.
            if import.kind == ImportKind::Glob && other.kind == ImportKind::Glob {
                return false;
            }
            other.bound_name().map_or(opens == Opens::Searched, |name| name == import.first)
        };
        let targets = ImportId::imports(db, scope)
            .zip(scope.imports(db))
            .filter(|&(_, &other)| is_relevant(other))
            .filter_map(|(id, _)| Some((id, self.demand(id)?)));
        let mut table = ScopeTable::new(db, scope, self.stage, targets);
        if opens == Opens::Searched {
            table.add_prelude(db, scope, self.stage);
        }
        table
    }
}
