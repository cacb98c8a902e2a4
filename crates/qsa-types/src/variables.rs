//! The types of the variables that cells hand on to later ones.

use qsa_db::{Db, File, Name, cells};
use qsa_hir::{item_tree, top_level_binding};

use crate::infer::inference;
use crate::ty::Ty;

/// A cell that uses the variable is inferred again only if this changes.
#[salsa::tracked]
pub(crate) fn variable_type(db: &dyn Db, cell: File, name: Name) -> Ty<'_> {
    qsa_db::log(db, "variable_type", cell);
    infer_up_to(db, cell);
    let binding = top_level_binding(db, cell, name);
    binding
        .map_or(Ty::Unknown, |(statements, local)| inference(db, statements).local(local).clone())
}

/// Infers statements in the order of their cells, so that none has to recurse into earlier ones.
#[salsa::tracked]
fn infer_up_to(db: &dyn Db, cell: File) {
    qsa_db::log(db, "infer_up_to", cell);
    cells::previous(db, cell, |earlier| infer_up_to(db, earlier));
    if let Some(statements) = item_tree(db, cell).statements {
        inference(db, statements);
    }
}
