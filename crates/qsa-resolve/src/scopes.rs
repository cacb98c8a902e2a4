//! The finished table of each scope, and what can be asked of it.

use std::iter;
use std::sync::Arc;

use qsa_db::Db;
use qsa_hir::Scope;

use crate::exports::export_target;
use crate::import::{ImportId, ImportTarget, Namespace};
use crate::link::Linker;
use crate::lookup::{Lookup, NamespaceView};
use crate::map::members;
use crate::namespace::{Def, Members, Stage};
use crate::scope::ScopeTable;

#[salsa::tracked]
pub fn scope_table<'db>(db: &'db dyn Db, scope: Scope<'db>) -> ScopeTable<'db> {
    qsa_db::log(db, "scope_table", scope);
    let mut linker = Linker::new(db, Stage::Finished);
    let targets: Vec<_> = ImportId::imports(db, scope).map(|it| linker.target(it)).collect();
    let imports = iter::zip(ImportId::imports(db, scope), targets.iter().copied());
    let mut table = ScopeTable::new(db, scope, Stage::Finished, imports);
    table.add_prelude(db, scope, Stage::Finished);
    table.targets = targets;
    table
}

impl<'db> ImportId<'db> {
    pub fn target(self, db: &'db dyn Db) -> ImportTarget<'db> {
        if self.is_export {
            export_target(db, self)
        } else {
            scope_table(db, self.scope).targets[self.index]
        }
    }
}

impl<'db> Lookup<'db, 'db> {
    /// Looks names up as the code in `scope` sees them.
    pub fn new(db: &'db dyn Db, scope: Scope<'db>) -> Self {
        let tables = scope.chain(db).map(|scope| scope_table(db, scope));
        Lookup::with(db, scope.file(db), tables.collect(), &Finished)
    }
}

/// The namespace map with every export resolved.
struct Finished;

impl<'db> NamespaceView<'db> for Finished {
    fn members(&self, db: &'db dyn Db, namespace: Namespace<'db>) -> &'db Arc<Members<'db>> {
        members(db, namespace)
    }

    /// An export that is still unknown has failed, and is reported where it stands.
    fn follow(&self, _: ImportId<'db>) -> Option<Def<'db>> {
        Some(Def::Unknown)
    }
}
