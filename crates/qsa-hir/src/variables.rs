//! The variables that cells hand on to later ones.
//!
//! In the statements of a later cell, such a variable is a local like any other, which no statement
//! binds. So all that checks or follows locals does the same for it.

use qsa_db::{Db, File, Name, cells};
use rustc_hash::FxHashMap;

use crate::body::{LocalId, LocalKind};
use crate::{Item, item_tree};

/// A variable that an earlier cell bound at its top level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variable {
    pub cell: File,
    pub name: Name,
    pub kind: LocalKind,
}

/// The statements and the local with which a cell binds a name for later ones.
pub fn top_level_binding(db: &dyn Db, cell: File, name: Name) -> Option<(Item<'_>, LocalId)> {
    let statements = item_tree(db, cell).statements?;
    let body = statements.body(db);
    let local = body.kept_locals().iter().find(|&&local| body.locals[local].name == name)?;
    Some((statements, *local))
}

impl<'db> Item<'db> {
    /// Where one of this item's locals is bound: here, or in an earlier cell.
    pub fn binding_of(self, db: &'db dyn Db, local: LocalId) -> (Item<'db>, LocalId) {
        let inherited = self.body(db).inherited(local);
        inherited.and_then(|it| top_level_binding(db, it.cell, it.name)).unwrap_or((self, local))
    }
}

/// The variables that a cell starts with. `None` for the first cell.
pub fn inherited_variables(db: &dyn Db, cell: File) -> Option<&FxHashMap<Name, Variable>> {
    cells::previous(db, cell, |earlier| variables_after(db, earlier))
}

#[salsa::tracked]
fn variables_after(db: &dyn Db, cell: File) -> FxHashMap<Name, Variable> {
    qsa_db::log(db, "variables_after", cell);
    let mut variables = inherited_variables(db, cell).cloned().unwrap_or_default();
    if let Some(statements) = item_tree(db, cell).statements {
        let body = statements.body(db);
        for local in body.kept_locals().iter().map(|&id| &body.locals[id]) {
            variables.insert(local.name, Variable { cell, name: local.name, kind: local.kind });
        }
    }
    variables
}
