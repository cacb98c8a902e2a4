//! Resolves the paths of a body or a declaration.
//!
//! The result says what each path means and not how it was found, so a change of imports that
//! leaves the meanings alone does not reach inference.

use std::ops::Index;

use qsa_db::Db;
use qsa_syntax::rules::Form;

use crate::body::{Body, Expr, ExprId};
use crate::refs::{PathId, Prim, Refs};
use crate::{Item, Lookup, Problem, Wanted};

#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub enum Res<'db> {
    Item(Item<'db>),
    Prim(Prim),
    Unknown,
}

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Resolutions<'db> {
    meanings: Vec<Res<'db>>,
    /// Each with the index of its path.
    pub(crate) problems: Vec<(u32, Problem<'db>)>,
    /// The index of each local that has the name of an item, where the edition minds.
    pub(crate) shadowed_items: Vec<(u32, Item<'db>)>,
}

impl<'db> Index<PathId> for Resolutions<'db> {
    type Output = Res<'db>;

    fn index(&self, path: PathId) -> &Res<'db> {
        &self.meanings[path.into_raw().into_u32() as usize]
    }
}

impl<'db> Resolutions<'db> {
    /// The item that an expression of the body names, under any functors.
    pub fn named_item(&self, body: &Body, expr: ExprId) -> Option<Item<'db>> {
        let Expr::Item { path, .. } = body.exprs[body.without_functors(expr)] else { return None };
        let Res::Item(item) = self[path] else { return None };
        Some(item)
    }

    /// The meaning of each path, in order.
    pub fn meanings(&self) -> &[Res<'db>] {
        &self.meanings
    }
}

/// The paths of an item's body.
#[salsa::tracked]
pub fn resolved_names<'db>(db: &'db dyn Db, item: Item<'db>) -> Resolutions<'db> {
    qsa_db::log(db, "resolved_names", item);
    let body = item.body(db);
    let mut resolutions = resolve_refs(db, item, &body.refs);
    if !item.file(db).edition(db).accepts(Form::ShadowedItem) {
        let lookup = Lookup::new(db, item.scope(db));
        let shadowed = body.locals.values().zip(0..).filter_map(|(local, index)| {
            Some((index, lookup.item(None, local.name, Wanted::Value).0?))
        });
        resolutions.shadowed_items = shadowed.collect();
    }
    resolutions
}

/// Resolves the paths of an item's declaration or body.
pub fn resolve_refs<'db>(db: &'db dyn Db, item: Item<'db>, refs: &Refs) -> Resolutions<'db> {
    let mut resolutions =
        Resolutions { meanings: Vec::with_capacity(refs.paths.len()), ..Resolutions::default() };
    let mut current = None;
    for (path, index) in refs.paths.values().zip(0..) {
        if current.as_ref().is_some_and(|(scope, _)| *scope != path.scope) {
            current = None;
        }
        let (_, lookup) = current.get_or_insert_with(|| {
            let scope = item.scope_of(db, path);
            (path.scope, Lookup::new(db, scope))
        });
        let (found, problem) = lookup.item(path.qualifier, path.name, path.wanted);
        let prim = || {
            (path.wanted == Wanted::Type
                && path.qualifier.is_none_or(|it| it.text(db) == "Std.Core"))
            .then(|| Prim::from_name(path.name.text(db)))?
        };
        let meaning =
            found.map(Res::Item).or_else(|| prim().map(Res::Prim)).unwrap_or(Res::Unknown);
        resolutions.meanings.push(meaning);
        let is_excused = matches!(meaning, Res::Prim(_))
            || problem == Some(Problem::NotFound)
                && (path.wanted == Wanted::Rival || lookup.has_failed_open());
        resolutions
            .problems
            .extend(problem.filter(|_| !is_excused).map(|problem| (index, problem)));
    }
    resolutions
}
