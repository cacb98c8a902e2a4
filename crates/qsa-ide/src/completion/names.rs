//! The names that fit a place.

use qsa_db::{Db, Name, Package, TargetProfile};
use qsa_diagnostics::Preference;
use qsa_hir::decl::Attribute;
use qsa_hir::refs::Prim;
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, ItemKind, built_in_attributes, inherited_variables, top_level_binding};
use qsa_resolve::{
    Def, Importable, Lookup, Namespace, Presence, Resolved, importable_names, importables, members,
    visible_namespaces,
};
use qsa_syntax::rules::Rule;
use qsa_types::{Class, Ty, signature};
use rustc_hash::FxHashSet;

use super::context::{PathKind, Place};
use super::{Candidate, Collector, Distance, LIMIT};
use crate::fuzzy::fit;
use crate::{Symbol, SymbolKind};

impl<'db> Collector<'_, 'db> {
    pub(super) fn names(&mut self, place: &Place<'db>) {
        let dialect = self.context.file.dialect(self.db);
        match *place {
            Place::Statement | Place::Expression => self.bare(PathKind::Value),
            Place::Fields(ref ty) => self.fields(ty),
            Place::Qubits => self.built_in(Prim::Qubit.name(), SymbolKind::BuiltInType),
            Place::Bound => {
                for class in Class::BOUNDS {
                    self.built_in(class.name(), SymbolKind::BuiltInType);
                }
            }
            Place::Path(PathKind::Attribute, _) if dialect.follows(Rule::BuiltInAttributes) => {
                // A program has no use for an item that cannot be used.
                for name in built_in_attributes().filter(|&name| name != "Unimplemented") {
                    self.built_in(name, SymbolKind::Attribute);
                }
            }
            Place::AttributeArgument(attribute) if dialect.follows(Rule::BuiltInAttributes) => {
                let names = match attribute {
                    "Config" => TargetProfile::CAPABILITY_NAMES,
                    "EntryPoint" => TargetProfile::ENTRY_POINT_NAMES,
                    _ => &[],
                };
                names.iter().for_each(|name| self.built_in(name, SymbolKind::Keyword));
            }
            Place::Path(kind, Some(qualifier)) => self.qualified(kind, qualifier),
            Place::Path(PathKind::Open | PathKind::Import, None) => self.namespaces_below(""),
            Place::Path(kind, None) => self.bare(kind),
            _ => {}
        }
    }

    fn fields(&mut self, ty: &Ty<'db>) {
        for &(name, _) in ty.fields(self.db, self.context.file.dialect(self.db)).iter() {
            match *ty {
                Ty::User(item) => {
                    self.add(name.text(self.db), Symbol::Field(item, name), Distance::Local)
                }
                _ => self.built_in(name.text(self.db), SymbolKind::Field),
            }
        }
    }

    fn suits(&self, kind: PathKind, item: Item<'db>) -> bool {
        // Before `internal`, the library kept items to itself by a leading underscore.
        if item.name(self.db).text(self.db).starts_with('_')
            && item.package(self.db).is_library(self.db)
            && !self.context.typed.starts_with('_')
        {
            return false;
        }
        let is_type = item.kind(self.db) == ItemKind::Type;
        match kind {
            PathKind::Value | PathKind::Import | PathKind::Export => true,
            PathKind::Type => is_type,
            PathKind::Attribute => {
                is_type && item.decl(self.db).attribute(Attribute::Marker).is_some()
            }
            PathKind::Open => false,
        }
    }

    fn item(&mut self, kind: PathKind, name: Name, item: Item<'db>) {
        if self.suits(kind, item) {
            let is_library = item.package(self.db).is_library(self.db);
            let distance = if is_library { Distance::Library } else { Distance::Package };
            self.add(name.text(self.db), Symbol::Item(item), distance);
        }
    }

    /// The names that need no qualifier, or would need none after an import.
    fn bare(&mut self, kind: PathKind) {
        let db = self.db;
        let context = self.context;
        let Some(scope) = context.scope else { return };
        let mut seen = FxHashSet::default();
        if let Some(item) = context.item.filter(|_| kind == PathKind::Value) {
            for local in context.locals(db) {
                let name = item.body(db).locals[local].name;
                if seen.insert(name) {
                    self.add(name.text(db), Symbol::of_local(db, item, local), Distance::Local);
                }
            }
        }
        if kind == PathKind::Value && context.is_top_level(db) {
            let inherited = inherited_variables(db, context.file).into_iter().flatten();
            for (&name, variable) in inherited.filter(|&(&name, _)| seen.insert(name)) {
                if let Some((item, local)) = top_level_binding(db, variable.cell, name) {
                    self.add(name.text(db), Symbol::Local(item, local), Distance::Local);
                }
            }
        }
        if kind == PathKind::Type {
            Prim::ALL.iter().for_each(|prim| self.built_in(prim.name(), SymbolKind::BuiltInType));
            if let Some(item) = context.item {
                for &(name, _) in &signature(db, item).type_params {
                    self.add(name.text(db), Symbol::TypeParam(item, name), Distance::Local);
                }
            }
        }
        let lookup = Lookup::new(db, scope);
        let wanted = if kind == PathKind::Type { Wanted::Type } else { Wanted::Value };
        for table in lookup.tables() {
            for (name, _) in table.entries(db) {
                // Looking it up settles which of several has the name, if any.
                if fit(context.typed, name.text(db)).is_some()
                    && !seen.contains(&name)
                    && let Some(item) = lookup.item(None, name, wanted).found
                {
                    seen.insert(name);
                    self.item(kind, name, item);
                }
            }
            for (alias, namespaces) in &table.aliases {
                let symbol = Symbol::of_namespace(db, namespaces[0]);
                self.add(alias.text(db), symbol, Distance::Package);
            }
        }
        self.namespaces_below("");
        self.not_imported(kind, &seen);
    }

    /// These wait for the first letter: there may be many thousands.
    fn not_imported(&mut self, kind: PathKind, in_scope: &FxHashSet<Name>) {
        let db = self.db;
        let context = self.context;
        self.is_incomplete = context.typed.is_empty();
        if self.is_incomplete {
            return;
        }
        let package = context.file.package(db);
        let fitting = importable_names(db, package).filter(|name| !in_scope.contains(name));
        let mut fitting: Vec<_> =
            fitting.filter_map(|name| Some((fit(context.typed, name.text(db))?, name))).collect();
        fitting.sort_by_cached_key(|&(fit, name)| (fit, name.text(db)));
        fitting.dedup();
        // They come best first, so the rest would be cut.
        let enough = self.candidates.len() + LIMIT;
        for (fit, name) in fitting {
            if self.candidates.len() > enough {
                break;
            }
            let label = name.text(db);
            for source @ Importable { namespace, item } in importables(db, package, name) {
                let preference = Preference::of(db, source);
                if self.suits(kind, item) && !preference.is_for_generated_code {
                    let symbol = Symbol::Item(item);
                    let distance = Distance::NotImported;
                    self.candidates.push(Candidate {
                        fit,
                        distance,
                        label,
                        symbol,
                        import_from: Some(namespace),
                        preference,
                    });
                }
            }
        }
    }

    fn qualified(&mut self, kind: PathKind, qualifier: Name) {
        let db = self.db;
        let package = self.context.file.package(self.db);
        let lookup = self.context.scope.map(|scope| Lookup::new(db, scope));
        let tables = lookup.iter().flat_map(Lookup::tables);
        let mut namespaces: Vec<_> =
            tables.filter_map(|table| table.aliases.get(&qualifier)).flatten().copied().collect();
        namespaces.push(Namespace::new(db, package, qualifier));
        if let Some(Resolved { found, error: None }) =
            lookup.map(|lookup| lookup.namespace(qualifier))
        {
            namespaces.extend(found);
        }
        let mut seen = FxHashSet::default();
        for (name, def) in namespaces.into_iter().flat_map(|it| members(db, it).iter(db)) {
            match def {
                Def::Item(item) if seen.insert(name) => self.item(kind, name, item),
                Def::Namespace(inner) if seen.insert(name) => {
                    self.add(name.text(db), Symbol::of_namespace(db, inner), Distance::Namespace)
                }
                _ => {}
            }
        }
        self.namespaces_below(&format!("{}.", qualifier.text(db)));
    }

    /// The next segment of each namespace that starts with `prefix`.
    fn namespaces_below(&mut self, prefix: &str) {
        let db = self.db;
        let package = self.context.file.package(self.db);
        let is_old =
            package.dialect(db).follows(Rule::StdHasOldNames) && prefix == "Microsoft.Quantum.";
        let mut segments = next_segments(db, package, prefix);
        if is_old {
            segments.extend(next_segments(db, package, "Std."));
            segments.sort_unstable();
            segments.dedup();
        }
        segments.retain(|segment| fit(self.context.typed, segment).is_some());
        for segment in segments {
            let child = Namespace::new(db, package, Name::new(db, &format!("{prefix}{segment}")));
            if !is_old || members(db, child).presence != Presence::NotPortable {
                self.add(segment, Symbol::of_namespace(db, child), Distance::Namespace);
            }
        }
    }
}

/// The names are sorted, so a binary search passes over all that continue one segment.
fn next_segments<'db>(db: &'db dyn Db, package: Package, prefix: &str) -> Vec<&'db str> {
    let text = |namespace: &Namespace<'db>| namespace.name(db).text(db);
    let all = visible_namespaces(db, package);
    let mut rest = &all[all.partition_point(|it| text(it) < prefix)..];
    let mut segments = Vec::new();
    while let Some(name) = rest.first().map(text).filter(|name| name.starts_with(prefix)) {
        let (segment, passed) = match name[prefix.len()..].split_once('.') {
            Some((segment, _)) => {
                let parent = &name[..=prefix.len() + segment.len()];
                (segment, rest.partition_point(|it| text(it).starts_with(parent)))
            }
            None => (&name[prefix.len()..], 1),
        };
        segments.push(segment);
        rest = &rest[passed..];
    }
    segments.sort_unstable();
    segments.dedup();
    segments
}
