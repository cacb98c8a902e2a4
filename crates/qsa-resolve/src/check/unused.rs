//! Finds the `open` and `import` directives that nothing needs.
//!
//! Resolution does not record how a name was found. An import counts as used if it gives some
//! mention in its scope the meaning that the mention has.

use qsa_db::{Db, Name};
use qsa_hir::refs::Refs;
use qsa_hir::{Item, Scope, ScopeKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lookup::may_be_absent;
use crate::{Def, ImportId, Resolutions, members};

/// The mentions in each scope of a file, those of inner scopes included.
#[derive(Default)]
pub struct ImportUse<'db> {
    scopes: FxHashMap<Scope<'db>, Mentions<'db>>,
}

#[derive(Default)]
struct Mentions<'db> {
    /// Each name without a qualifier, and its meaning.
    unqualified: FxHashSet<(Name, Item<'db>)>,
    qualifiers: FxHashSet<Name>,
    /// Something is unresolved or broken, and any import may be meant for it.
    is_incomplete: bool,
}

impl<'db> ImportUse<'db> {
    /// Counts the paths of an item's declaration or body.
    pub fn add_paths(
        &mut self,
        db: &'db dyn Db,
        item: Item<'db>,
        refs: &Refs,
        resolutions: &Resolutions<'db>,
    ) {
        let paths: Vec<_> = refs.paths.values().zip(resolutions.meanings()).collect();
        for run in paths.chunk_by(|(first, _), (second, _)| first.scope == second.scope) {
            let scopes = item.scope_of(db, run[0].0).chain(db);
            for scope in scopes.filter(|scope| !scope.imports(db).is_empty()) {
                let mentions = self.scopes.entry(scope).or_default();
                mentions.is_incomplete |= !resolutions.errors.is_empty();
                for &(path, meaning) in run {
                    if let Some(qualifier) = path.qualifier {
                        mentions.qualifiers.insert(qualifier);
                    } else if let Some(item) = meaning.item() {
                        mentions.unqualified.insert((path.name, item));
                    }
                }
            }
        }
    }

    /// Counts the paths of a scope's own directives, which may go through its other imports.
    pub fn add_imports(&mut self, db: &'db dyn Db, scope: Scope<'db>) {
        for id in ImportId::all(db, scope) {
            let import = id.data(db);
            let target = id.target(db);
            // `import A;` is no use of the `A` that it brings in.
            let mentions_itself = !id.is_export && import.bound_name() == Some(import.first);
            for outer in scope.chain(db) {
                let mentions = self.scopes.entry(outer).or_default();
                mentions.is_incomplete |= target.error.is_some();
                if mentions_itself {
                    continue;
                }
                if let Some(qualifier) = import.qualifier {
                    mentions.qualifiers.insert(qualifier);
                } else {
                    mentions.qualifiers.extend(target.namespace.map(|_| import.path));
                    mentions.unqualified.extend(target.item.map(|item| (import.last, item)));
                }
            }
        }
    }

    /// The imports of a scope that no counted path needs.
    pub fn unused(&self, db: &'db dyn Db, scope: Scope<'db>) -> Vec<ImportId<'db>> {
        // Later cells may need them, and those may not be written yet.
        if scope.kind(db) == ScopeKind::Cell {
            return Vec::new();
        }
        let Some(mentions) = self.scopes.get(&scope).filter(|it| !it.is_incomplete) else {
            return Vec::new();
        };
        let prefixes: FxHashSet<_> =
            mentions.qualifiers.iter().flat_map(|&name| [name, name.first_segment(db)]).collect();
        let is_used = |id: ImportId<'db>| {
            let target = id.target(db);
            match (id.data(db).bound_name(), target.namespace) {
                (Some(name), namespace) => {
                    name.text(db).starts_with('_')
                        || target.item.is_some_and(|it| mentions.unqualified.contains(&(name, it)))
                        || namespace.is_some() && prefixes.contains(&name)
                }
                (None, Some(namespace)) => {
                    let members = members(db, namespace);
                    // Which of two library items is meant can depend on the release.
                    let gives_item = |&(name, item): &_| matches!(members.get(db, name), Some(Def::Item(own)) if own == item || may_be_absent(db, own));
                    let gives_namespace =
                        |&name: &_| matches!(members.get(db, name), Some(Def::Namespace(_)));
                    mentions.unqualified.iter().any(gives_item)
                        || prefixes.iter().any(gives_namespace)
                }
                (None, None) => true,
            }
        };
        ImportId::imports(db, scope).filter(|&id| !is_used(id)).collect()
    }
}
