//! What is wrong with the `open`, `import` and `export` directives of a scope.

use qsa_db::{Db, Name};
use qsa_hir::{ImportKind, Item, Scope, ScopeKind};
use qsa_syntax::rules::Form;
use rustc_hash::FxHashMap;

use crate::index::extent;
use crate::{Def, ImportId, ImportTarget, Members, Namespace, PathError, Presence, members};

#[derive(Clone, Copy, Debug)]
pub struct ImportError<'db> {
    pub import: ImportId<'db>,
    pub kind: ImportErrorKind<'db>,
}

#[derive(Clone, Copy, Debug)]
pub enum ImportErrorKind<'db> {
    /// The path is that of a namespace.
    Namespace(PathError<'db>),
    Item(PathError<'db>),
    /// A way of importing that some editions limit, with the earlier `open` that it repeats.
    Form {
        form: Form,
        earlier: Option<ImportId<'db>>,
    },
    /// The namespace already has something of the name that this would bind.
    NameTaken {
        name: Name,
        by: Previous<'db>,
    },
    /// The name that this export would bind is that of this namespace.
    NamedLikeNamespace(Namespace<'db>),
    /// A package can export only a namespace of its own.
    ForeignNamespace(Namespace<'db>),
    ExportedTwice {
        name: Name,
        first: ImportId<'db>,
    },
}

/// What had a name first.
#[derive(Clone, Copy, Debug)]
pub enum Previous<'db> {
    Import(ImportId<'db>),
    Item(Item<'db>),
}

pub fn import_errors<'db>(db: &'db dyn Db, scope: Scope<'db>) -> Vec<ImportError<'db>> {
    let mut errors = Vec::new();
    let mut report =
        |import, kind: Option<_>| errors.extend(kind.map(|kind| ImportError { import, kind }));
    for import in ImportId::all(db, scope) {
        report(import, unresolved(db, import));
    }
    let mut opens = Opens::default();
    for open in ImportId::imports(db, scope).filter(|it| it.data(db).kind == ImportKind::Glob) {
        report(open, opens.repeated_path(db, open));
        report(open, opens.shared_alias(db, open));
    }
    // Inside a callable or a cell, the later of two names simply wins.
    if scope.kind(db) == ScopeKind::Namespace {
        let mut imported = FxHashMap::default();
        for import in ImportId::imports(db, scope) {
            if import.data(db).kind == ImportKind::Single {
                report(import, import_clash(db, import, &mut imported));
            }
        }
        let mut exported = FxHashMap::default();
        for export in ImportId::exports(db, scope) {
            let error = invalid_export(db, export);
            report(export, error.or_else(|| repeated_export(db, export, &mut exported)));
        }
    }
    errors
}

fn unresolved<'db>(db: &'db dyn Db, import: ImportId<'db>) -> Option<ImportErrorKind<'db>> {
    let target = import.target(db);
    let names_namespace = target.item.is_none()
        && (target.namespace.is_some() || import.data(db).kind == ImportKind::Glob);
    match target.error? {
        // Passing on an item that this profile lacks is harmless; only using it is not.
        PathError::Dropped if import.is_export => None,
        error if names_namespace => Some(ImportErrorKind::Namespace(error)),
        error => Some(ImportErrorKind::Item(error)),
    }
}

/// The first `open` so far of each path and with each alias.
#[derive(Default)]
struct Opens<'db> {
    by_path: FxHashMap<Name, ImportId<'db>>,
    by_alias: FxHashMap<Name, ImportId<'db>>,
}

impl<'db> Opens<'db> {
    fn repeated_path(
        &mut self,
        db: &'db dyn Db,
        id: ImportId<'db>,
    ) -> Option<ImportErrorKind<'db>> {
        let open = id.data(db);
        let first = *self.by_path.entry(open.path).or_insert(id);
        let is_same = first.data(db).alias == open.alias;
        let form = if is_same { Form::RepeatedOpen } else { Form::OpenUnderTwoNames };
        (first != id).then_some(ImportErrorKind::Form { form, earlier: Some(first) })
    }

    fn shared_alias(&mut self, db: &'db dyn Db, id: ImportId<'db>) -> Option<ImportErrorKind<'db>> {
        let open = id.data(db);
        let alias = open.alias.filter(|&alias| alias != open.path)?;
        let first = *self.by_alias.entry(alias).or_insert(id);
        if first.data(db).path != open.path {
            return Some(ImportErrorKind::Form { form: Form::SharedAlias, earlier: Some(first) });
        }
        let namesake = Namespace::new(db, id.scope.file(db).package(db), alias);
        let is_taken = members(db, namesake).presence == Presence::Declared;
        is_taken.then_some(ImportErrorKind::Form { form: Form::SharedAlias, earlier: None })
    }
}

fn import_clash<'db>(
    db: &'db dyn Db,
    import: ImportId<'db>,
    imported: &mut FxHashMap<Name, ImportId<'db>>,
) -> Option<ImportErrorKind<'db>> {
    let target = import.target(db);
    let name = import.data(db).bound_name().filter(|_| target.is_resolved())?;
    let first = *imported.entry(name).or_insert(import);
    if first != import {
        return Some(ImportErrorKind::NameTaken { name, by: Previous::Import(first) });
    }
    let own = own_members(db, import.scope);
    let over_namespace = ImportErrorKind::Form { form: Form::ImportOverNamespace, earlier: None };
    if let Some(member) = own.member(db, name).filter(|it| it.is_own && it.export.is_none())
        && let Def::Item(item) = member.def
    {
        return Some(match target.item {
            Some(_) => ImportErrorKind::NameTaken { name, by: Previous::Item(item) },
            None => over_namespace,
        });
    }
    if !own.may_have_children {
        return None;
    }
    let child = own.namespace.name(db).join(db, name.text(db));
    let child = members(db, Namespace::new(db, own.namespace.package(db), child));
    (child.presence != Presence::Absent).then_some(over_namespace)
}

fn own_members<'db>(db: &'db dyn Db, scope: Scope<'db>) -> &'db Members<'db> {
    members(db, Namespace::new(db, scope.file(db).package(db), scope.namespace(db)))
}

fn invalid_export<'db>(db: &'db dyn Db, export: ImportId<'db>) -> Option<ImportErrorKind<'db>> {
    let name = export.data(db).bound_name()?;
    let target = export.target(db);
    let package = export.scope.file(db).package(db);
    if let ImportTarget { item: None, namespace: Some(namespace), .. } = target
        && extent(db, namespace).presence() != Presence::Declared
    {
        return Some(ImportErrorKind::ForeignNamespace(namespace));
    }
    let member = own_members(db, export.scope).member(db, name).filter(|_| target.is_resolved())?;
    if member.def != Def::exported(target) && member.def != Def::Unknown {
        let by = match (member.export, member.def) {
            (Some(other), _) => Previous::Import(other),
            (None, Def::Item(item)) => Previous::Item(item),
            _ => return None,
        };
        return Some(ImportErrorKind::NameTaken { name, by });
    }
    let full = Namespace::new(db, package, export.scope.namespace(db).join(db, name.text(db)));
    let is_taken = member.export == Some(export)
        && target.namespace != Some(full)
        && extent(db, full).presence() != Presence::Absent;
    is_taken.then_some(ImportErrorKind::NamedLikeNamespace(full))
}

/// An item of the namespace itself can be made public only once.
fn repeated_export<'db>(
    db: &'db dyn Db,
    export: ImportId<'db>,
    exported: &mut FxHashMap<Name, ImportId<'db>>,
) -> Option<ImportErrorKind<'db>> {
    let name = export.data(db).bound_name()?;
    let item = export.target(db).item?;
    let first = exported.insert(name, export)?;
    let is_own =
        item.name(db) == name && item.scope(db).namespace(db) == export.scope.namespace(db);
    is_own.then_some(ImportErrorKind::ExportedTwice { name, first })
}
