//! Cycles among a package's items: types that contain themselves, and recursion at another type.
//!
//! Only items that could be on a cycle ask. `components` finds what they are on one with.

mod components;
mod generics;

use qsa_db::Db;
use qsa_hir::{Item, ItemKind};

use self::components::component;
use crate::diagnostics::CycleError;
use crate::signatures::signature;

/// The errors of an item that is on a forbidden cycle.
pub fn cycle_errors<'db>(db: &'db dyn Db, item: Item<'db>) -> Vec<CycleError<'db>> {
    match item.kind(db) {
        ItemKind::Type => recursive_type(db, item).into_iter().collect(),
        ItemKind::Callable => generics::polymorphic_recursion(db, item),
        ItemKind::Statements => Vec::new(),
    }
}

fn recursive_type<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<CycleError<'db>> {
    let package = item.package(db);
    item.decl(db).refs.paths.iter().find_map(|(id, path)| {
        let next = signature(db, item).resolutions[id].item()?;
        let leads_back =
            next == item || next.package(db) == package && component(db, item).contains(&next);
        leads_back.then_some(CycleError::RecursiveType { site: path.site, next })
    })
}
