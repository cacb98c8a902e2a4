//! Names for new locals, which must not capture any name that the code has.

use qsa_db::{Db, Name};
use qsa_hir::Item;
use qsa_hir::body::{Expr, StmtKind};
use qsa_hir::refs::{Path, Wanted};
use qsa_resolve::{Lookup, scope_table};
use qsa_syntax::rules::Form;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::Root;

pub(super) struct FreshNames {
    written: Root,
    /// Gathered when the first name is asked for.
    taken: Option<FxHashSet<Name>>,
    next_suffix: FxHashMap<Name, u32>,
}

impl FreshNames {
    pub(super) fn new(written: Root) -> FreshNames {
        FreshNames { written, taken: None, next_suffix: FxHashMap::default() }
    }

    /// `base`, or else `base2`, `base3` and so on.
    pub(super) fn fresh<'db>(&mut self, db: &'db dyn Db, item: Item<'db>, base: &str) -> Name {
        let taken = self.taken.get_or_insert_with(|| names_in(db, item, self.written));
        let minds_items = !item.file(db).dialect(db).can_write(Form::ShadowedItem);
        let is_item =
            |name| Lookup::new(db, item.scope(db)).item(None, name, Wanted::Value).found.is_some();
        let suffix = self.next_suffix.entry(Name::new(db, base)).or_insert(1);
        loop {
            let name = match *suffix {
                1 => Name::new(db, base),
                number => Name::new(db, &format!("{base}{number}")),
            };
            *suffix += 1;
            if !(minds_items && is_item(name)) && taken.insert(name) {
                return name;
            }
        }
    }
}

/// The name that a path starts with, which a local of that name would capture.
pub(super) fn first_segment(db: &dyn Db, path: &Path) -> Name {
    path.qualifier.map_or(path.name, |qualifier| qualifier.first_segment(db))
}

/// The variables of other specializations are left out, since this one cannot see them.
fn names_in<'db>(db: &'db dyn Db, item: Item<'db>, written: Root) -> FxHashSet<Name> {
    let body = item.body(db);
    let mut names: FxHashSet<_> =
        body.refs.paths.values().map(|path| first_segment(db, path)).collect();
    let mut pats: Vec<_> = body.input.into_iter().chain(written.controls).collect();
    body.walk(written.block, |_, expr| {
        match *expr {
            Expr::For { pat, .. } | Expr::Lambda { pat, .. } => pats.push(pat),
            Expr::Block(ref stmts) => {
                pats.extend(stmts.iter().filter_map(|stmt| match stmt.kind {
                    StmtKind::Let { pat, .. } | StmtKind::Qubit { pat, .. } => Some(pat),
                    StmtKind::Expr { .. } | StmtKind::Item => None,
                }))
            }
            Expr::FieldName(name) => _ = names.insert(name),
            _ => {}
        }
        true
    });
    for pat in pats {
        body.for_each_binding(pat, &mut |local| _ = names.insert(body.locals[local].name));
    }
    for &scope in item.local_scopes(db) {
        names.extend(scope_table(db, scope).entries(db).map(|(name, _)| name));
    }
    names
}
