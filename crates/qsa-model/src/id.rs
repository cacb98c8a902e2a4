//! Names for items that outlast a snapshot.
//!
//! An item's key is a hash of what holds it, its name, and how many items of that name come before
//! it there. What holds it is its namespace, or for a local item the callable around it. So a key
//! says nothing of files or positions, and is the same in every process.

use std::cmp::Ordering;
use std::hash::Hash;

use qsa_db::{Db, File, Name, Package};
use qsa_hir::{Item, item_tree};
use qsa_resolve::{Namespace, namespace_files};
use rustc_hash::FxHashMap;
use rustc_stable_hash::{FromStableHash, SipHasher128Hash, StableSipHasher128};
use salsa::plumbing::AsId;

/// Identifies a callable or a type in every snapshot of one host.
///
/// It stays the same while the item keeps its package, namespace and name, whatever file or line it
/// moves to. That of a local item includes the callable that declares it. Where several items share
/// all of that, their order tells them apart.
///
/// Its own order is arbitrary, but the same in every run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ItemId {
    pub(crate) package: Package,
    namespace: Name,
    pub(crate) key: u64,
}

impl Ord for ItemId {
    fn cmp(&self, other: &ItemId) -> Ordering {
        // The key covers the namespace, whose number depends on the threads.
        let rank = |id: &ItemId| (id.package.as_id(), id.key);
        rank(self).cmp(&rank(other))
    }
}

impl PartialOrd for ItemId {
    fn partial_cmp(&self, other: &ItemId) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The id of an item.
pub fn item_id<'db>(db: &'db dyn Db, item: Item<'db>) -> ItemId {
    let package = item.package(db);
    let namespace = item.scope(db).namespace(db);
    let key = namespace_keys(db, Namespace::new(db, package, namespace)).keys[&item];
    ItemId { package, namespace, key }
}

/// The item that has an id now.
pub fn find_item(db: &dyn Db, id: ItemId) -> Option<Item<'_>> {
    namespace_keys(db, Namespace::new(db, id.package, id.namespace)).items.get(&id.key).copied()
}

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
struct Keys<'db> {
    keys: FxHashMap<Item<'db>, u64>,
    items: FxHashMap<u64, Item<'db>>,
}

/// The keys of all that a package declares in a namespace, local items included.
#[salsa::tracked]
fn namespace_keys<'db>(db: &'db dyn Db, namespace: Namespace<'db>) -> Keys<'db> {
    qsa_db::log(db, "namespace_keys", namespace);
    let name = namespace.name(db);
    let package = namespace.package(db);
    // What a cell declares outside any namespace block has the empty name for a namespace.
    let cells = if name.text(db).is_empty() { package.cells(db) } else { &[] };
    let files = namespace_files(db, namespace).into_iter().chain(cells.iter().copied());
    let items = files.filter_map(|file| items_by_namespace(db, file).get(&name)).flatten();

    let mut out = Keys::default();
    let mut counts: FxHashMap<(u64, Name), u32> = FxHashMap::default();
    let namespace_key = stable_hash(name.text(db)) as u64;
    for &item in items {
        let holder = item.owner(db).map_or(namespace_key, |owner| out.keys[&owner]);
        let earlier = counts.entry((holder, item.name(db))).or_default();
        let key = stable_hash((holder, item.name(db).text(db), *earlier)) as u64;
        *earlier += 1;
        out.keys.insert(item, key);
        out.items.insert(key, item);
    }
    out
}

/// A callable comes before its local items, and items of one name are in the order of the text.
#[salsa::tracked]
fn items_by_namespace(db: &dyn Db, file: File) -> FxHashMap<Name, Vec<Item<'_>>> {
    qsa_db::log(db, "items_by_namespace", file);
    let mut items: Vec<_> = item_tree(db, file).entries.iter().map(|entry| entry.item).collect();
    items.sort_by_cached_key(|&item| {
        std::iter::successors(item.owner(db), |it| it.owner(db)).count()
    });
    let mut groups: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for item in items {
        groups.entry(item.scope(db).namespace(db)).or_default().push(item);
    }
    groups
}

/// A hash that is the same in every process and on every platform.
pub(crate) fn stable_hash(value: impl Hash) -> u128 {
    let mut hasher = StableSipHasher128::new();
    value.hash(&mut hasher);
    finish(hasher)
}

pub(crate) fn finish(hasher: StableSipHasher128) -> u128 {
    struct Wide(u128);
    impl FromStableHash for Wide {
        type Hash = SipHasher128Hash;

        fn from(SipHasher128Hash([low, high]): SipHasher128Hash) -> Wide {
            Wide(u128::from(high) << 64 | u128::from(low))
        }
    }
    hasher.finish::<Wide>().0
}
