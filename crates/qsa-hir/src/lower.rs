//! Lowering: one pass over a file's syntax that makes its scopes and items.
//!
//! It runs again on every edit to the file. Salsa compares each item's declaration and body with
//! the last ones, and that is where an edit stops spreading.

mod attributes;
mod body;
mod cell;
mod decl;
mod exact;
mod expr;
mod refs;

use std::sync::Arc;

use qsa_db::{Db, File, FileKind, Name, Span, TargetProfile, parse};
use qsa_syntax::ast::{self, View};
use qsa_syntax::rules::Rule;
use qsa_syntax::{Damage, Dialect, Node, NodeId, SyntaxKind};
use rustc_hash::{FxBuildHasher, FxHashMap};

pub use self::attributes::{
    AttributeError, AttributeErrorKind, built_in_attributes, entry_point_profile,
};
use crate::decl::{Attribute, Decl};
use crate::source::ItemNodes;
use crate::{
    Entry, Import, ImportKind, Item, ItemKind, ItemSource, ItemTree, Scope, ScopeKind, ScopeSource,
    Site,
};

#[derive(Debug, Default, salsa::SalsaValue)]
pub struct LoweredFile<'db> {
    pub(crate) tree: ItemTree<'db>,
    /// An inner item comes before the one around it; otherwise in the order of the text.
    pub items: Vec<Item<'db>>,
    nodes: Vec<ItemNodes>,
    /// The index of each item in `items` and `nodes`, by the item and by its syntax.
    positions: FxHashMap<Item<'db>, usize>,
    declarations: FxHashMap<NodeId, usize>,
    scopes: FxHashMap<Scope<'db>, ScopeSource>,
    /// What is wrong with built-in attributes, which needs nothing but syntax to tell.
    pub attribute_errors: Vec<AttributeError>,
}

impl<'db> LoweredFile<'db> {
    /// The item that this node declares, unless `@Config` removed it or it has no name.
    pub fn item_at(&self, node: Node<'_>) -> Option<Item<'db>> {
        self.declarations.get(&node.id()).map(|&position| self.items[position])
    }
}

impl<'db> Item<'db> {
    /// Whoever calls this depends on every edit to the item's file.
    pub fn source(self, db: &'db dyn Db) -> ItemSource<'db> {
        let file = self.file(db);
        let lowered = lowered_file(db, file);
        ItemSource::new(file, &parse(db, file).tree, &lowered.nodes[lowered.positions[&self]])
    }

    pub fn syntax(self, db: &'db dyn Db) -> Node<'db> {
        self.source(db).syntax()
    }

    pub fn span(self, db: &'db dyn Db, site: Site) -> Span {
        self.source(db).span(site)
    }

    /// The callable that a local item is declared in.
    pub fn owner(self, db: &'db dyn Db) -> Option<Item<'db>> {
        item_tree(db, self.file(db)).owners.get(&self.scope(db)).copied()
    }
}

impl<'db> Scope<'db> {
    /// Whoever calls this depends on every edit to the scope's file.
    pub fn source(self, db: &'db dyn Db) -> &'db ScopeSource {
        &lowered_file(db, self.file(db)).scopes[&self]
    }
}

#[salsa::tracked]
pub fn item_tree(db: &dyn Db, file: File) -> ItemTree<'_> {
    qsa_db::log(db, "item_tree", file);
    lowered_file(db, file).tree.clone()
}

/// Not compared, because it holds positions. [`item_tree`] is its stable part.
#[salsa::tracked(no_eq)]
pub fn lowered_file(db: &dyn Db, file: File) -> LoweredFile<'_> {
    qsa_db::log(db, "lowered_file", file);
    let parse = parse(db, file);
    let package = file.package(db);
    let mut lowering = FileLowering {
        db,
        file,
        dialect: package.dialect(db),
        is_library: package.is_library(db),
        profile: package.profile(db),
        damage: Damage::of(&parse.errors),
        // A guess at the number of distinct names, which spares most files a rehash.
        names: FxHashMap::with_capacity_and_hasher(
            parse.tree.text().len().min(1 << 15) / 48,
            FxBuildHasher,
        ),
        out: LoweredFile::default(),
    };
    let root = parse.tree.root();
    if parse.tree.is_cell() {
        lowering.cell(root);
    } else {
        for (namespace, blocks) in lowering.namespace_blocks(root) {
            lowering.namespace(namespace, None, &blocks);
        }
    }
    lowering.out.tree.entries.sort_by_cached_key(|entry| entry.item.name(db).text(db));
    // The result is kept, so it moves to an allocation of its exact size.
    lowering.out.nodes = lowering.out.nodes.drain(..).collect();
    lowering.out
}

struct FileLowering<'db> {
    db: &'db dyn Db,
    file: File,
    dialect: Dialect,
    is_library: bool,
    profile: TargetProfile,
    damage: Damage,
    /// Spares most identifiers the locks of the shared interner.
    names: FxHashMap<&'db str, Name>,
    out: LoweredFile<'db>,
}

impl<'db> FileLowering<'db> {
    fn name(&mut self, token: Node<'db>) -> Name {
        self.intern(token.text())
    }

    fn intern(&mut self, text: &'db str) -> Name {
        *self.names.entry(text).or_insert_with(|| Name::new(self.db, text))
    }

    /// The segments joined by dots, whatever white space stands between them.
    fn dotted(&mut self, segments: &[Node<'db>]) -> Option<Name> {
        match segments {
            [] => None,
            [only] => Some(self.name(*only)),
            [first, .., last] => {
                let written = &first.tree().text()[first.range().cover(last.range())];
                let length: usize =
                    segments.iter().map(|segment| segment.text().len() + ".".len()).sum();
                // Only dots stand between the segments, so the text is already the name.
                if written.len() + ".".len() == length {
                    return Some(self.intern(written));
                }
                let texts: Vec<_> = segments.iter().map(|segment| segment.text()).collect();
                Some(Name::new(self.db, &texts.join(".")))
            }
        }
    }

    /// The nodes that hold items, grouped by the scope that they make.
    fn namespace_blocks(&mut self, root: Node<'db>) -> Vec<(Name, Vec<Node<'db>>)> {
        let mut groups: Vec<(Name, Vec<Node<'db>>)> = Vec::new();
        let mut group_of = FxHashMap::default();
        // A nested namespace is an error, but its items still count.
        let mut pending: Vec<_> = ast::children::<ast::Namespace<'db>>(root).collect();
        pending.reverse();
        while let Some(block) = pending.pop() {
            pending.extend(ast::children::<ast::Namespace<'db>>(block.node()));
            let segments: Vec<_> =
                block.path().into_iter().flat_map(|path| ast::segments(path.node())).collect();
            let name = self.dotted(&segments).unwrap_or_else(|| self.file.namespace(self.db));
            let index = *group_of.entry(name).or_insert(groups.len());
            match groups.get_mut(index) {
                Some((_, blocks)) if self.dialect.follows(Rule::OpensSpanFile) => {
                    blocks.push(block.node())
                }
                _ => groups.push((name, vec![block.node()])),
            }
        }
        let has_loose_items = ast::children::<ast::Item<'db>>(root)
            .any(|item| !matches!(item, ast::Item::Namespace(_)));
        if root.kind() == SyntaxKind::SourceFile && (has_loose_items || groups.is_empty()) {
            match groups.last_mut() {
                // A surplus brace closed the block early; these items were meant to be in it.
                Some((_, blocks)) if !self.damage.culprits().is_empty() => blocks.push(root),
                _ => groups.push((self.file.namespace(self.db), vec![root])),
            }
        }
        groups
    }

    fn namespace(&mut self, name: Name, cell: Option<Scope<'db>>, blocks: &[Node<'db>]) {
        let scope = self.scope(ScopeKind::Namespace, name, cell, None, blocks);
        for item in blocks.iter().copied().flat_map(ast::children) {
            self.item(scope, item);
        }
    }

    /// Makes the scope of these blocks from their directives.
    fn scope(
        &mut self,
        kind: ScopeKind,
        namespace: Name,
        parent: Option<Scope<'db>>,
        owner: Option<Name>,
        blocks: &[Node<'db>],
    ) -> Scope<'db> {
        let mut source = ScopeSource {
            nodes: blocks.iter().map(|block| block.id()).collect(),
            ..ScopeSource::default()
        };
        let mut imports = Vec::new();
        let mut exports = Vec::new();
        for item in blocks.iter().copied().flat_map(ast::children::<ast::Item<'db>>) {
            let (entries, nodes) = match item {
                ast::Item::Open(_) | ast::Item::Import(_) => (&mut imports, &mut source.imports),
                ast::Item::Export(_) if kind == ScopeKind::Namespace => {
                    (&mut exports, &mut source.exports)
                }
                _ => continue,
            };
            if self.attributes(item, &[]).is_none() {
                continue;
            }
            for entry in item.import_items() {
                if let Some(import) = self.import(entry, matches!(item, ast::Item::Open(_))) {
                    entries.push(import);
                    nodes.push(entry.node().id());
                }
            }
        }
        let scope = Scope::new(
            self.db,
            kind,
            self.file,
            namespace,
            parent,
            owner,
            imports.into(),
            exports.into(),
        );
        self.out.tree.scopes.push(scope);
        self.out.scopes.insert(scope, source);
        scope
    }

    fn import(&mut self, entry: ast::ImportItem<'db>, is_open: bool) -> Option<Import> {
        let path = entry.path()?.node();
        let segments: Vec<_> = ast::segments(path).collect();
        // While `import A.` is unfinished, it is taken to bring in all of `A`.
        let is_open = is_open || segments.last()?.range().end() != path.range().end();
        let (&last, qualifier) = segments.split_last()?;
        let alias: Vec<_> = entry.alias().into_iter().flat_map(ast::segments).collect();
        Some(Import {
            kind: if is_open || entry.star().is_some() {
                ImportKind::Glob
            } else {
                ImportKind::Single
            },
            path: self.dotted(&segments)?,
            first: self.name(segments[0]),
            qualifier: self.dotted(qualifier),
            last: self.name(last),
            alias: self.dotted(&alias),
        })
    }

    fn item(&mut self, scope: Scope<'db>, syntax: ast::Item<'db>) {
        let kind = match syntax {
            ast::Item::Callable(_) => ItemKind::Callable,
            ast::Item::Newtype(_) | ast::Item::Struct(_) => ItemKind::Type,
            _ => return,
        };
        let Some(name_token) = syntax.name() else { return };
        let name = self.name(name_token);
        let Some(attributes) = self.attributes(syntax, scope.imports(self.db)) else {
            return self.out.tree.dropped.push((scope, name));
        };
        let (decl, decl_sites) = decl::lower(self, syntax, &attributes);
        let body = body::lower(self, scope, name, syntax);
        let header = Header { name, kind, decl, decl_sites, node: syntax.node(), name_token };
        self.add_item(scope, header, body);
    }

    fn add_item(
        &mut self,
        scope: Scope<'db>,
        header: Header<'db>,
        lowered: body::Lowered<'db>,
    ) -> Item<'db> {
        let Header { name, kind, decl, decl_sites, node, name_token } = header;
        let nodes = ItemNodes {
            item: node.id(),
            name: name_token.id(),
            decl: decl_sites[..].into(),
            body: lowered.sites[..].into(),
            exprs: lowered.expr_nodes[..].into(),
            local_reach: lowered.local_reach[..].into(),
        };
        let is_flagged =
            decl.deprecation().is_some() || decl.attribute(Attribute::Unimplemented).is_some();
        // A circuit is declared without a body, but no target has to know it.
        let is_intrinsic = decl.is_intrinsic() && self.file.kind(self.db) != FileKind::Circuit;
        let is_entry_point =
            kind == ItemKind::Callable && decl.attribute(Attribute::EntryPoint).is_some();
        let is_internal = decl.is_internal;
        let body = Arc::new(lowered.body);
        let item =
            Item::new(self.db, scope, name, kind, is_flagged, decl, body, lowered.scopes.clone());
        self.out.tree.entries.push(Entry { item, is_internal, is_entry_point, is_intrinsic });
        self.out.tree.owners.extend(lowered.scopes.into_iter().map(|scope| (scope, item)));
        self.out.positions.insert(item, self.out.items.len());
        self.out.declarations.insert(nodes.item, self.out.items.len());
        self.out.items.push(item);
        self.out.nodes.push(nodes);
        item
    }

    fn parenthesized<V: View<'db>>(
        &self,
        list: Node<'db>,
    ) -> Parenthesized<V, impl Iterator<Item = V> + use<'db, V>> {
        let mut items = ast::children::<V>(list);
        let comma_makes_tuple = || {
            self.dialect.follows(Rule::SingletonTuples) && list.child(SyntaxKind::Comma).is_some()
        };
        match (items.next(), items.next()) {
            (Some(only), None) if !comma_makes_tuple() => Parenthesized::Single(only),
            _ => Parenthesized::Tuple(ast::children(list)),
        }
    }
}

/// All of an item but its body.
struct Header<'db> {
    name: Name,
    kind: ItemKind,
    decl: Decl,
    decl_sites: Vec<NodeId>,
    /// The whole item.
    node: Node<'db>,
    name_token: Node<'db>,
}

/// What stands between parentheses, in an expression, a pattern or a type.
enum Parenthesized<V, Items> {
    /// The parentheses only group.
    Single(V),
    Tuple(Items),
}
