//! Source maps: where each lowered thing is in the syntax tree.

use la_arena::ArenaMap;
use qsa_db::{Db, Span, parse};
use qsa_syntax::docs::DocComment;
use qsa_syntax::{Node, NodeId, SyntaxKind, TextRange, Tree};

use crate::body::{ExprId, LocalId};
use crate::{Item, Link, Scope, lowered_file};

/// A place in an item, which survives edits elsewhere. The declaration and the body count apart,
/// so that changing one does not renumber the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Name,
    Decl(u32),
    Body(u32),
    Expr(ExprId),
}

#[derive(Debug)]
pub struct ItemSource {
    pub node: NodeId,
    pub name: NodeId,
    pub(crate) decl: Vec<NodeId>,
    pub(crate) body: Vec<NodeId>,
    pub exprs: ArenaMap<ExprId, NodeId>,
    /// Where each local can be named, if nothing shadows it.
    pub local_reach: ArenaMap<LocalId, TextRange>,
}

#[derive(Debug, Default, salsa::SalsaValue)]
pub struct ScopeSource {
    /// Namespace blocks, a block of statements, or the whole file.
    pub nodes: Vec<NodeId>,
    pub imports: Vec<NodeId>,
    pub exports: Vec<NodeId>,
}

impl ItemSource {
    pub fn node<'t>(&self, tree: &'t Tree, site: Site) -> Node<'t> {
        tree.node(match site {
            Site::Name => self.name,
            Site::Decl(index) => self.decl[index as usize],
            Site::Body(index) => self.body[index as usize],
            Site::Expr(expr) => self.exprs[expr],
        })
    }

    pub fn range(&self, tree: &Tree, site: Site) -> TextRange {
        let node = self.node(tree, site);
        // In `point.X`, parsed as one path, the field access is mapped to the name after the dot.
        match node.parent() {
            Some(path) if path.kind() == SyntaxKind::Path => {
                TextRange::new(path.range().start(), node.range().end())
            }
            _ => node.range(),
        }
    }
}

impl<'db> Item<'db> {
    /// Whoever calls this depends on every edit to the item's file.
    pub fn source(self, db: &'db dyn Db) -> (&'db Tree, &'db ItemSource) {
        let file = self.file(db);
        (&parse(db, file).tree, lowered_file(db, file).item_source(self))
    }

    pub fn syntax(self, db: &'db dyn Db) -> Node<'db> {
        let (tree, source) = self.source(db);
        tree.node(source.node)
    }

    pub fn span(self, db: &'db dyn Db, site: Site) -> Span {
        let (tree, source) = self.source(db);
        Span { file: self.file(db), range: source.range(tree, site) }
    }
}

impl<'db> Scope<'db> {
    pub fn source(self, db: &'db dyn Db) -> (&'db Tree, &'db ScopeSource) {
        let file = self.file(db);
        (&parse(db, file).tree, &lowered_file(db, file).scopes[&self])
    }

    /// The documentation of its namespace blocks.
    pub fn doc_comments(self, db: &'db dyn Db) -> impl Iterator<Item = DocComment> {
        let (tree, source) = self.source(db);
        let blocks = source.nodes.iter().map(|&node| tree.node(node));
        blocks.filter(|node| node.kind() == SyntaxKind::Namespace).filter_map(DocComment::of)
    }
}

impl<'db> Link<'db> {
    /// The `ImportItem` node.
    pub fn syntax(self, db: &'db dyn Db) -> Node<'db> {
        let (tree, source) = self.scope.source(db);
        let nodes = if self.is_export { &source.exports } else { &source.imports };
        tree.node(nodes[self.index as usize])
    }

    pub fn span(self, db: &'db dyn Db) -> Span {
        Span { file: self.scope.file(db), range: self.syntax(db).range() }
    }
}
