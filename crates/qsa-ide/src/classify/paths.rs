//! The parts of a path: its namespace, its item, and the aliases that either goes through.

use qsa_db::{Db, Name};
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, Scope};
use qsa_resolve::{ImportId, Lookup, Namespace, Presence, members};
use qsa_syntax::{Node, SyntaxKind, ast};

use super::{Classifier, Role};
use crate::cursor::dotted;
use crate::{Alias, Symbol};

pub(super) fn look_up<'db>(
    db: &'db dyn Db,
    scope: Scope<'db>,
    segments: &[Node<'_>],
    wanted: Wanted,
) -> Option<Item<'db>> {
    let (last, qualifier) = segments.split_last()?;
    Lookup::new(db, scope).item(dotted(db, qualifier), Name::new(db, last.text()), wanted).found
}

/// The imports around `scope` that end in `as name`, innermost first.
pub(super) fn aliases_named<'db>(
    db: &'db dyn Db,
    scope: Scope<'db>,
    name: Name,
    except: Option<ImportId<'db>>,
) -> impl Iterator<Item = ImportId<'db>> {
    let imports = scope.chain(db).flat_map(move |scope| ImportId::imports(db, scope));
    imports.filter(move |&import| import.data(db).alias == Some(name) && Some(import) != except)
}

/// An item that was reached by `name`, or the alias that gave it that name. `bare_in` is the scope
/// of a name without a qualifier.
pub(super) fn item_or_alias<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    name: &str,
    bare_in: Option<Scope<'db>>,
    within: Option<ImportId<'db>>,
) -> Symbol<'db> {
    if item.name(db).text(db) == name {
        return Symbol::Item(item);
    }
    let name = Name::new(db, name);
    let mut imports = bare_in.into_iter().flat_map(|scope| aliases_named(db, scope, name, within));
    (imports.find(|import| import.target(db).item == Some(item)))
        .and_then(|import| Symbol::of_alias(db, import))
        .unwrap_or(Symbol::Alias(Alias { name, scope: None, item: Some(item) }))
}

impl<'db> Classifier<'db> {
    pub(super) fn directive(&mut self, import: ImportId<'db>) {
        let entry = import.syntax(self.db);
        let target = import.target(self.db);
        let segments: Vec<_> =
            entry.child(SyntaxKind::Path).into_iter().flat_map(ast::segments).collect();
        if target.item.is_none() && target.namespace.is_some() {
            self.namespace(import.scope, &segments, None, Some(import));
        } else {
            self.path(import.scope, &segments, target.item, Some(import));
        }
        if let Some(alias) = entry.child(SyntaxKind::Alias)
            && let Some(symbol) = Symbol::of_alias(self.db, import)
        {
            let role =
                if matches!(symbol, Symbol::Alias(_)) { Role::Declaration } else { Role::Import };
            self.add(alias.range(), symbol, role);
        }
    }

    /// A path that means `item`, if anything. `within` is the directive that it is part of.
    pub(super) fn path(
        &mut self,
        scope: Scope<'db>,
        segments: &[Node<'db>],
        item: Option<Item<'db>>,
        within: Option<ImportId<'db>>,
    ) {
        let Some((last, qualifier)) = segments.split_last() else { return };
        self.namespace(scope, qualifier, item.map(|_| last.text()), within);
        if let Some(item) = item {
            let bare_in = qualifier.is_empty().then_some(scope);
            let symbol = item_or_alias(self.db, item, last.text(), bare_in, within);
            self.add(last.range(), symbol, within.map_or(Role::Read, |_| Role::Import));
        } else if qualifier.is_empty()
            && let Some(import) =
                aliases_named(self.db, scope, Name::new(self.db, last.text()), within).next()
            && let Some(alias) = Symbol::of_alias(self.db, import)
        {
            // An alias is still a name when what it stands for cannot be found.
            self.add(last.range(), alias, within.map_or(Role::Read, |_| Role::Import));
        }
    }

    /// `member` is the name that was found in the namespace.
    fn namespace(
        &mut self,
        scope: Scope<'db>,
        segments: &[Node<'db>],
        member: Option<&str>,
        within: Option<ImportId<'db>>,
    ) {
        let db = self.db;
        let role = within.map_or(Role::Read, |_| Role::Import);
        let (Some(whole), Some(first), Some(last)) =
            (dotted(db, segments), segments.first(), segments.last())
        else {
            return;
        };
        let alias = |name: Name, member: Option<&str>| {
            let has_member = |namespace| {
                member.is_none_or(|it| members(db, namespace).get(db, Name::new(db, it)).is_some())
            };
            (aliases_named(db, scope, name, within))
                .find(|import| {
                    import.target(db).namespace.is_some_and(has_member)
                        || !import.target(db).is_resolved()
                })
                .and_then(|import| Symbol::of_alias(db, import))
        };
        let mut range = first.range().cover(last.range());
        if let Some(alias) = alias(whole, member) {
            return self.add(range, alias, role);
        }
        let absolute = Namespace::new(db, self.file.package(db), whole);
        let is_absolute = members(db, absolute).presence > Presence::Prefix;
        if let Some(second) = segments.get(1).filter(|_| !is_absolute)
            && let Some(alias) = alias(Name::new(db, first.text()), None)
        {
            self.add(first.range(), alias, role);
            range = second.range().cover(last.range());
        }
        if let Some(namespace) = Lookup::new(db, scope).namespace(whole).found {
            self.add(range, Symbol::of_namespace(db, namespace), role);
        }
    }
}
