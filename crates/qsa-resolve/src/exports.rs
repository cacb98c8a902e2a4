//! What each export names.
//!
//! The exports of a scope are resolved together, which reads only the namespaces that they lead
//! through. Along a chain of re-exports that would be quadratic. So a scope whose exports lead far
//! gives up, and shares one pass over all the exports of its package.

use qsa_db::catalog::Fact;
use qsa_db::{Db, Package};
use qsa_hir::{Scope, item_tree};
use rustc_hash::FxHashMap;

use crate::facts::files_stating;
use crate::import::{ImportId, ImportTarget};
use crate::link::Linker;
use crate::namespace::Stage;

/// How many directives of other scopes each export may lead through, on average.
const REACH: usize = 24;

pub(crate) fn export_target<'db>(db: &'db dyn Db, export: ImportId<'db>) -> ImportTarget<'db> {
    scope_exports(db, export.scope)[export.index]
}

#[salsa::tracked(returns(deref))]
fn scope_exports<'db>(db: &'db dyn Db, scope: Scope<'db>) -> Vec<ImportTarget<'db>> {
    qsa_db::log(db, "scope_exports", scope);
    let package = scope.file(db).package(db);
    let exports = scope.exports(db).len();
    // The whole of a library is never parsed for this.
    let limit = match package.is_library(db) {
        true => usize::MAX,
        false => scope.imports(db).len() + exports + exports * REACH,
    };
    let mut linker = Linker::new(db, Stage::Declared);
    let near: Option<_> =
        ImportId::exports(db, scope).map(|it| linker.target_within(it, limit)).collect();
    near.unwrap_or_else(|| {
        ImportId::exports(db, scope).map(|it| package_exports(db, package)[&it]).collect()
    })
}

#[salsa::tracked]
fn package_exports(db: &dyn Db, package: Package) -> FxHashMap<ImportId<'_>, ImportTarget<'_>> {
    qsa_db::log(db, "package_exports", package);
    let mut linker = Linker::new(db, Stage::Declared);
    let files = files_stating(db, package, Fact::Exports);
    let scopes = files.into_iter().flat_map(|file| &item_tree(db, file).scopes);
    let exports = scopes.flat_map(|&scope| ImportId::exports(db, scope));
    exports.map(|export| (export, linker.target(export))).collect()
}
