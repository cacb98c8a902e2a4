//! Declarations as plain data.

use std::ops::Range;

use qsa_db::{Db, File, Location, Name, Package};
use qsa_hir::refs::CallableKind;
use qsa_hir::{Site, lowered_file};
use qsa_resolve::{Def, Namespace, members};
use smol_str::SmolStr;

use crate::id::{ItemId, item_id};

/// A callable or a user-defined type.
///
/// Methods that take one find it again by its [`id`](Self::id), so it may come from an older snapshot.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Item {
    /// Its own name.
    pub name: SmolStr,
    /// The namespace that declares it, as its own package names that.
    pub namespace: SmolStr,
    /// What it is.
    pub kind: ItemKind,
    /// Its declaration on one line, without a body.
    pub signature: String,
    /// Where its name is.
    pub location: Location,
    /// The whole declaration, in the same file.
    pub range: Range<usize>,
    /// Whether it is marked `internal`.
    pub is_internal: bool,
    /// Whether it is declared inside a callable.
    pub is_local: bool,
    id: ItemId,
    owner: Option<ItemId>,
}

/// An item under one of its names in a namespace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Member {
    /// An export may give the item a name other than its own.
    pub name: SmolStr,
    /// What the name means.
    pub item: Item,
}

/// What an [`Item`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum ItemKind {
    /// A function.
    Function,
    /// An operation.
    Operation,
    /// A `newtype` or `struct`.
    Type,
    /// The top-level statements of a cell, as the body of an operation named `<cell>`.
    Statements,
}

impl Item {
    /// `Namespace.Name`, or the name alone if a cell declares it outside any namespace.
    pub fn full_name(&self) -> String {
        if self.namespace.is_empty() {
            return self.name.to_string();
        }
        format!("{}.{}", self.namespace, self.name)
    }

    /// What identifies it in every snapshot.
    pub fn id(&self) -> ItemId {
        self.id
    }

    /// For a local item, the callable that declares it.
    pub fn owner(&self) -> Option<ItemId> {
        self.owner
    }
}

impl ItemKind {
    pub(crate) fn of<'db>(db: &'db dyn Db, item: qsa_hir::Item<'db>) -> ItemKind {
        match item.decl(db).callable().map(|callable| callable.kind) {
            _ if item.kind(db) == qsa_hir::ItemKind::Statements => ItemKind::Statements,
            Some(CallableKind::Function) => ItemKind::Function,
            Some(CallableKind::Operation) => ItemKind::Operation,
            None => ItemKind::Type,
        }
    }
}

/// An item as plain data.
pub fn describe<'db>(db: &'db dyn Db, item: qsa_hir::Item<'db>) -> Item {
    let source = item.source(db);
    Item {
        name: item.name(db).text(db).into(),
        namespace: item.scope(db).namespace(db).text(db).into(),
        kind: ItemKind::of(db, item),
        signature: qsa_types::signature_text(db, item),
        location: source.span(Site::Name).into(),
        range: source.syntax().range().into(),
        is_internal: item.decl(db).is_internal,
        is_local: item.is_local(db),
        id: item_id(db, item),
        owner: item.owner(db).map(|owner| item_id(db, owner)),
    }
}

/// The items of a file, in the order of the text.
pub fn file_items(db: &dyn Db, file: File) -> Vec<Item> {
    let mut items: Vec<_> =
        lowered_file(db, file).items.iter().map(|&item| describe(db, item)).collect();
    items.sort_by_key(|item| item.range.start);
    items
}

/// What a package can use in a namespace, in order of name.
pub fn namespace_members(db: &dyn Db, package: Package, namespace: &str) -> Vec<Member> {
    let all = members(db, Namespace::new(db, package, Name::new(db, namespace))).iter(db);
    let member = |(name, def): (Name, _)| match def {
        Def::Item(item) => Some(Member { name: name.text(db).into(), item: describe(db, item) }),
        _ => None,
    };
    let mut members: Vec<_> = all.filter_map(member).collect();
    members.sort_by(|a, b| a.name.cmp(&b.name));
    members
}

/// The item that `Namespace.Name` means in a package.
pub fn item_named(db: &dyn Db, package: Package, full_name: &str) -> Option<Item> {
    let (namespace, name) = full_name.rsplit_once('.')?;
    let members = members(db, Namespace::new(db, package, Name::new(db, namespace)));
    let Def::Item(item) = members.get(db, Name::new(db, name))? else { return None };
    Some(describe(db, item))
}
