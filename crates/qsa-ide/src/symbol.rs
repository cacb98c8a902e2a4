//! The things that a name can mean, and where each is declared.

use qsa_db::{Db, File, Name, Package, Span, parse};
use qsa_hir::body::{LocalId, LocalKind};
use qsa_hir::refs::CallableKind;
use qsa_hir::{Item, Scope, ScopeKind, Site, item_tree};
use qsa_resolve::{ImportId, Namespace, names_in_dependency, namespace_files};
use qsa_syntax::{SyntaxKind, TextRange};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub enum Symbol<'db> {
    Item(Item<'db>),
    Field(Item<'db>, Name),
    TypeParam(Item<'db>, Name),
    Local(Item<'db>, LocalId),
    /// As the package that declares it names it.
    Namespace(Namespace<'db>),
    Alias(Alias<'db>),
    /// A type, bound, attribute or field that has no declaration.
    BuiltIn(SymbolKind, Name),
}

/// A name given with `as`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub struct Alias<'db> {
    pub(crate) name: Name,
    /// `None` if it is exported. Exports that give one item the same name count as one alias.
    pub(crate) scope: Option<Scope<'db>>,
    /// `None` if it names a namespace, or nothing that can be found.
    pub(crate) item: Option<Item<'db>>,
}

/// What a name stands for. An alias has the kind of its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum SymbolKind {
    /// A namespace.
    Namespace,
    /// A function.
    Function,
    /// An operation.
    Operation,
    /// A `newtype` or `struct`.
    Type,
    /// A type such as `Int`, or a bound such as `Eq`.
    BuiltInType,
    /// A named item of a type.
    Field,
    /// A type parameter.
    TypeParameter,
    /// A parameter of a callable, a specialization or a lambda.
    Parameter,
    /// Any other local.
    Variable,
    /// A built-in attribute. A classic attribute is a type.
    Attribute,
    /// A keyword. Only completion gives it.
    Keyword,
}

impl<'db> Symbol<'db> {
    pub fn name(self, db: &'db dyn Db) -> &'db str {
        let name = match self {
            Symbol::Item(item) => item.name(db),
            Symbol::Field(_, name) | Symbol::TypeParam(_, name) | Symbol::BuiltIn(_, name) => name,
            Symbol::Local(item, local) => item.body(db).locals[local].name,
            Symbol::Namespace(namespace) => namespace.name(db),
            Symbol::Alias(alias) => alias.name,
        };
        name.text(db)
    }

    pub fn kind(self, db: &'db dyn Db) -> SymbolKind {
        match self {
            Symbol::Item(item) | Symbol::Alias(Alias { item: Some(item), .. }) => {
                match item.decl(db).callable().map(|callable| callable.kind) {
                    Some(CallableKind::Function) => SymbolKind::Function,
                    Some(CallableKind::Operation) => SymbolKind::Operation,
                    None => SymbolKind::Type,
                }
            }
            Symbol::Field(..) => SymbolKind::Field,
            Symbol::TypeParam(..) => SymbolKind::TypeParameter,
            Symbol::Local(item, local) => match item.body(db).locals[local].kind {
                LocalKind::Parameter => SymbolKind::Parameter,
                _ => SymbolKind::Variable,
            },
            Symbol::Namespace(_) | Symbol::Alias(_) => SymbolKind::Namespace,
            Symbol::BuiltIn(kind, _) => kind,
        }
    }

    /// The item that it is, or is an alias of.
    pub fn item(self) -> Option<Item<'db>> {
        match self {
            Symbol::Item(item) => Some(item),
            Symbol::Alias(alias) => alias.item,
            _ => None,
        }
    }

    /// The one file that can mention it, if there is only one.
    pub(crate) fn only_file(self, db: &'db dyn Db) -> Option<File> {
        match self {
            Symbol::Local(item, local) if item.body(db).is_shared(local) => None,
            Symbol::Local(item, _) | Symbol::TypeParam(item, _) => Some(item.file(db)),
            Symbol::Alias(alias) => {
                let scope = alias.scope.filter(|scope| scope.kind(db) != ScopeKind::Cell)?;
                Some(scope.file(db))
            }
            _ => None,
        }
    }

    /// The names that declare it, among the packages that `viewer` can see.
    pub fn declarations(self, db: &'db dyn Db, viewer: Package) -> Vec<Span> {
        let within = |item: Item<'db>, site: Option<Site>| {
            site.map(|site| item.span(db, site)).into_iter().collect()
        };
        match self {
            Symbol::Item(item) => within(item, Some(Site::Name)),
            Symbol::Local(item, local) => within(item, Some(item.body(db).locals[local].site)),
            Symbol::Field(item, name) => {
                let mut fields = item.decl(db).user_type().into_iter().flat_map(|ty| &ty.fields);
                within(item, fields.find(|field| field.name == name).map(|field| field.site))
            }
            Symbol::TypeParam(item, name) => {
                let mut params =
                    item.decl(db).callable().into_iter().flat_map(|it| &it.type_params);
                within(item, params.find(|param| param.name == name).map(|param| param.site))
            }
            Symbol::Namespace(namespace) => namespace_declarations(db, viewer, namespace),
            Symbol::Alias(alias) => {
                let span = |import: ImportId<'db>| {
                    let range = import.syntax(db).child(SyntaxKind::Alias)?.range();
                    Some(Span { file: import.scope.file(db), range })
                };
                alias.imports(db, viewer).into_iter().filter_map(span).collect()
            }
            Symbol::BuiltIn(..) => Vec::new(),
        }
    }

    /// Every cell gives a variable that they share the same symbol.
    pub(crate) fn of_local(db: &'db dyn Db, item: Item<'db>, local: LocalId) -> Symbol<'db> {
        let (item, local) = item.binding_of(db, local);
        Symbol::Local(item, local)
    }

    /// Every package gives one namespace the same symbol, whatever it calls it.
    pub(crate) fn of_namespace(db: &'db dyn Db, namespace: Namespace<'db>) -> Symbol<'db> {
        let dependencies = namespace.package(db).dependencies(db).iter();
        let mut readings = dependencies.flat_map(|&dependency| {
            let names = names_in_dependency(db, namespace.name(db), dependency);
            names.into_iter().map(move |it| (dependency.package, it.name))
        });
        let home = readings.find(|&(package, name)| !files_of(db, package, name).is_empty());
        Symbol::Namespace(home.map_or(namespace, |(it, name)| Namespace::new(db, it, name)))
    }

    /// What the name after the `as` of a directive means.
    pub(crate) fn of_alias(db: &'db dyn Db, import: ImportId<'db>) -> Option<Symbol<'db>> {
        let name = import.data(db).alias?;
        let target = import.target(db);
        if let Some(item) = target.item.filter(|item| item.name(db) == name) {
            return Some(Symbol::Item(item));
        }
        let is_exported = import.is_export
            || import.scope.exports(db).iter().any(|it| it.path == name && it.alias.is_none());
        let scope = (!is_exported).then_some(import.scope);
        Some(Symbol::Alias(Alias { name, scope, item: target.item }))
    }
}

impl<'db> Alias<'db> {
    /// The directives that declare it.
    pub(crate) fn imports(self, db: &'db dyn Db, viewer: Package) -> Vec<ImportId<'db>> {
        let scopes: Vec<_> = match self.scope {
            Some(scope) => vec![scope],
            None => (with_dependencies(db, &[viewer]).into_iter())
                .flat_map(|package| package.files_and_cells(db))
                .filter(|file| file.text(db).contains(self.name.text(db)))
                .flat_map(|file| item_tree(db, file).scopes.iter().copied())
                .collect(),
        };
        let imports = scopes.into_iter().flat_map(|it| ImportId::all(db, it));
        imports
            .filter(|&import| Symbol::of_alias(db, import) == Some(Symbol::Alias(self)))
            .collect()
    }
}

/// These packages and all that they depend on, each once.
pub(crate) fn with_dependencies(db: &dyn Db, roots: &[Package]) -> Vec<Package> {
    let mut packages = roots.to_vec();
    let mut next = 0;
    while let Some(&package) = packages.get(next) {
        for dependency in package.dependencies(db) {
            if !packages.contains(&dependency.package) {
                packages.push(dependency.package);
            }
        }
        next += 1;
    }
    packages
}

fn files_of(db: &dyn Db, package: Package, namespace: Name) -> Vec<File> {
    namespace_files(db, Namespace::new(db, package, namespace))
}

/// A namespace that comes from a file's path is declared at the start of that file.
fn namespace_declarations<'db>(
    db: &'db dyn Db,
    viewer: Package,
    namespace: Namespace<'db>,
) -> Vec<Span> {
    let home = namespace.package(db);
    let name = namespace.name(db);
    // Packages that are not behind a prefix all add to one namespace.
    let unprefixed = viewer.dependencies(db).iter().filter(|it| it.alias.is_none());
    let mut packages: Vec<_> =
        [viewer].into_iter().chain(unprefixed.map(|it| it.package)).collect();
    if !packages.contains(&home) {
        packages = vec![home];
    }
    let files = packages.into_iter().flat_map(|package| files_of(db, package, name));
    let scopes = files.flat_map(|file| &item_tree(db, file).scopes);
    let mut spans = Vec::new();
    for scope in scopes.filter(|it| it.namespace(db) == name && it.kind(db) == ScopeKind::Namespace)
    {
        let tree = &parse(db, scope.file(db)).tree;
        spans.extend(scope.source(db).nodes.iter().map(|&block| {
            let path = tree.node(block).child(SyntaxKind::Path);
            Span { file: scope.file(db), range: path.map_or(TextRange::default(), |it| it.range()) }
        }));
    }
    spans
}
