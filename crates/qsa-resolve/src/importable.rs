//! What a package could import. Only suggestions and completion ask.

use qsa_db::catalog::{Fact, Topic};
use qsa_db::{Db, Name, Package};
use qsa_hir::Item;

use crate::facts::catalog;
use crate::import::Namespace;
use crate::index::name_outside;
use crate::map::members;
use crate::namespace::Def;

/// An item, and a namespace that it can be imported from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Importable<'db> {
    pub namespace: Namespace<'db>,
    pub item: Item<'db>,
}

/// Each namespace that offers a name, in order.
pub fn importables(db: &dyn Db, package: Package, name: Name) -> Vec<Importable<'_>> {
    let homes = |package| {
        let postings = catalog(db, package, Topic::Members).postings(Fact::Member(name));
        postings.iter().map(|posting| posting.namespace)
    };
    let mut names: Vec<_> = homes(package).collect();
    for &dependency in package.dependencies(db) {
        names.extend(homes(dependency.package).map(|home| name_outside(db, home, dependency)));
    }
    names.sort_by_cached_key(|home| home.text(db));
    names.dedup();
    let offer = |namespace| match members(db, namespace).get(db, name)? {
        Def::Item(item) => Some(Importable { namespace, item }),
        _ => None,
    };
    names.into_iter().filter_map(|home| offer(Namespace::new(db, package, home))).collect()
}

/// Every name that may have [`importables`], in no order, and some more than once.
pub fn importable_names(db: &dyn Db, package: Package) -> impl Iterator<Item = Name> {
    let packages = package.dependencies(db).iter().map(|it| it.package).chain([package]);
    let facts = packages.flat_map(|package| catalog(db, package, Topic::Members).facts());
    facts.filter_map(|fact| match fact {
        Fact::Member(name) => Some(name),
        _ => None,
    })
}
