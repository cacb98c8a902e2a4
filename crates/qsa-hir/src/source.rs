//! Source maps: where each lowered thing is in the syntax tree.

use la_arena::RawIdx;
use qsa_db::{File, Span};
use qsa_syntax::docs::DocComment;
use qsa_syntax::{Node, NodeId, SyntaxKind, TextRange, Tree};

use crate::body::{ExprId, LocalId};
use crate::index;

/// A place in an item, which survives edits elsewhere. The declaration and the body count apart,
/// so that changing one does not renumber the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Name,
    Decl(u32),
    Body(u32),
    Expr(ExprId),
}

impl From<ExprId> for Site {
    fn from(expr: ExprId) -> Site {
        Site::Expr(expr)
    }
}

/// The node of each site of an item.
#[derive(Debug)]
pub(crate) struct ItemNodes {
    pub(crate) item: NodeId,
    pub(crate) name: NodeId,
    pub(crate) decl: Box<[NodeId]>,
    pub(crate) body: Box<[NodeId]>,
    pub(crate) exprs: Box<[NodeId]>,
    pub(crate) local_reach: Box<[TextRange]>,
}

/// The source map of one item, with the tree that it points into.
#[derive(Clone, Copy)]
pub struct ItemSource<'db> {
    file: File,
    tree: &'db Tree,
    nodes: &'db ItemNodes,
}

impl<'db> ItemSource<'db> {
    pub(crate) fn new(file: File, tree: &'db Tree, nodes: &'db ItemNodes) -> ItemSource<'db> {
        ItemSource { file, tree, nodes }
    }

    pub fn file(self) -> File {
        self.file
    }

    /// The whole declaration.
    pub fn syntax(self) -> Node<'db> {
        self.tree.node(self.nodes.item)
    }

    pub fn node(self, site: impl Into<Site>) -> Node<'db> {
        self.tree.node(match site.into() {
            Site::Name => self.nodes.name,
            Site::Decl(number) => self.nodes.decl[number as usize],
            Site::Body(number) => self.nodes.body[number as usize],
            Site::Expr(expr) => self.nodes.exprs[index(expr)],
        })
    }

    pub fn span(self, site: impl Into<Site>) -> Span {
        let node = self.node(site);
        // In `point.X`, parsed as one path, the field access is mapped to the name after the dot.
        let start = match node.parent() {
            Some(path) if path.kind() == SyntaxKind::Path => path.range().start(),
            _ => node.range().start(),
        };
        Span { file: self.file, range: TextRange::new(start, node.range().end()) }
    }

    /// Each expression with its node, children first.
    pub fn exprs(self) -> impl Iterator<Item = (ExprId, NodeId)> {
        (0..)
            .zip(&self.nodes.exprs)
            .map(|(raw, &node)| (ExprId::from_raw(RawIdx::from_u32(raw)), node))
    }

    /// The site of each statement, pattern, local, path and written type of the body, in the order
    /// of their numbers.
    pub fn body_sites(self) -> impl Iterator<Item = Site> {
        (0..self.nodes.body.len() as u32).map(Site::Body)
    }

    /// Where a local can be named, if nothing shadows it.
    pub fn local_reach(self, local: LocalId) -> TextRange {
        self.nodes.local_reach[index(local)]
    }
}

#[derive(Debug, Default, salsa::SalsaValue)]
pub struct ScopeSource {
    /// Namespace blocks, a block of statements, or the whole file.
    pub nodes: Vec<NodeId>,
    pub imports: Vec<NodeId>,
    pub exports: Vec<NodeId>,
}

impl ScopeSource {
    /// The documentation of its namespace blocks.
    pub fn doc_comments(&self, tree: &Tree) -> impl Iterator<Item = DocComment> {
        let blocks = self.nodes.iter().map(|&node| tree.node(node));
        blocks.filter(|node| node.kind() == SyntaxKind::Namespace).filter_map(DocComment::of)
    }
}
