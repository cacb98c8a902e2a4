//! The lossless tree: tokens and nodes in one flat array, in pre-order.
//!
//! Comments are kept in a list beside it and white space is whatever lies between, so the passes
//! that walk the tree never meet trivia.

mod elements;

use std::fmt::{self, Write};
use std::iter;
use std::sync::Arc;

use text_size::{TextRange, TextSize};

use self::elements::{Element, Elements};
use crate::lexer::Token;
use crate::parser::{Finished, too_deep};
use crate::{MAX_DEPTH, SyntaxError, SyntaxKind};

pub struct Tree {
    text: Arc<str>,
    elements: Elements,
    comments: Box<[Token]>,
}

/// A node or token of a tree that is not at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

/// A node or a token.
#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: u32,
}

impl Tree {
    /// The parser finishes children before parents; this puts parents first. A node that lies
    /// deeper than [`MAX_DEPTH`] becomes `Missing` with all that it holds laid flat, so that no later
    /// pass descends further.
    pub(crate) fn from_post_order(
        text: Arc<str>,
        finished: &[Finished],
        comments: &[Token],
        errors: &mut Vec<SyntaxError>,
    ) -> Tree {
        struct Open {
            index: u32,
            first_descendant: u32,
            depth: usize,
        }
        let mut elements = Elements::new(finished.len());
        let mut ancestors: Vec<Open> = Vec::new();
        let mut reported = errors.iter().any(|error| error.kind == crate::ErrorKind::Limit);
        for (position, element) in finished.iter().enumerate().rev() {
            let position = position as u32;
            while ancestors.last().is_some_and(|open| open.first_descendant > position) {
                ancestors.pop();
            }
            let first_descendant = position - element.descendants;
            let index = first_descendant + ancestors.len() as u32;
            let (parent, parent_depth) =
                ancestors.last().map_or((0, 0), |open| (open.index, open.depth));
            let is_buried = parent_depth > MAX_DEPTH;
            let after = index + 1 + if is_buried { 0 } else { element.descendants };
            let range =
                if index == 0 { TextRange::up_to(TextSize::of(&*text)) } else { element.range };
            let placed = Element { range, parent, after };
            let kind = if is_buried && !element.kind.is_token() {
                SyntaxKind::Skipped
            } else {
                element.kind
            };
            if element.descendants == 0 {
                elements.set(index, kind, placed);
                continue;
            }
            // The left spine of a long sum is walked by a loop, so it adds no depth.
            let continues_chain = element.kind == SyntaxKind::BinaryExpr
                && elements.kind(parent) == SyntaxKind::BinaryExpr
                && index == parent + 1;
            let depth = parent_depth + usize::from(!continues_chain);
            let is_too_deep = depth > MAX_DEPTH && !is_buried;
            if is_too_deep && !std::mem::replace(&mut reported, true) {
                errors.push(too_deep(element.range));
            }
            elements.set(index, if is_too_deep { SyntaxKind::Missing } else { kind }, placed);
            ancestors.push(Open {
                index: if is_buried { parent } else { index },
                first_descendant,
                depth,
            });
        }
        Tree { text, elements, comments: comments.into() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: 0 }
    }

    pub fn node(&self, id: NodeId) -> Node<'_> {
        Node { tree: self, index: id.0 }
    }

    /// The comments that lie within `range`.
    pub fn comments(&self, range: TextRange) -> impl Iterator<Item = (SyntaxKind, TextRange)> {
        let first = self.comments.partition_point(|comment| comment.range.start() < range.start());
        self.comments[first..]
            .iter()
            .take_while(move |comment| comment.range.end() <= range.end())
            .map(|comment| (comment.kind, comment.range))
    }

    /// The comment that a cursor at `offset` is in.
    pub fn comment_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)> {
        let after = self.comments.partition_point(|comment| comment.range.start() < offset);
        let comment = self.comments[..after].last()?;
        (offset <= comment.range.end()).then_some((comment.kind, comment.range))
    }

    /// Every token, comment and run of white space. Together they are the text.
    pub fn pieces(&self) -> Vec<(SyntaxKind, TextRange)> {
        let root = self.root();
        let mut solid: Vec<_> = root.tokens().map(|token| (token.kind(), token.range())).collect();
        solid.extend(self.comments(root.range()));
        solid.sort_by_key(|(_, range)| range.start());
        let mut pieces = Vec::new();
        let mut end = TextSize::new(0);
        for piece in solid.into_iter().map(Some).chain([None]) {
            let start = piece.map_or(root.range().end(), |(_, range)| range.start());
            if end < start {
                pieces.push((SyntaxKind::Whitespace, TextRange::new(end, start)));
            }
            pieces.extend(piece);
            end = piece.map_or(end, |(_, range)| range.end());
        }
        pieces
    }

    /// The last token that starts before `offset`.
    pub fn token_before(&self, offset: TextSize) -> Option<Node<'_>> {
        let end = self.elements.first_from(offset);
        (0..end).rev().map(|index| Node { tree: self, index }).find(|node| node.kind().is_token())
    }

    /// The first token that starts at or after `offset`.
    pub fn token_from(&self, offset: TextSize) -> Option<Node<'_>> {
        let indices = self.elements.first_from(offset)..self.elements.len();
        indices.map(|index| Node { tree: self, index }).find(|node| node.kind().is_token())
    }

    /// The token under a cursor. Between two tokens, a name wins, and then the one on the right.
    pub fn token_at(&self, offset: TextSize) -> Option<Node<'_>> {
        let right = self.token_from(offset).filter(|token| token.range().start() == offset);
        let left = self.token_before(offset).filter(|token| offset <= token.range().end());
        let is_name =
            |token: &Node<'_>| matches!(token.kind(), SyntaxKind::Ident | SyntaxKind::TickIdent);
        right.filter(is_name).or(left.filter(is_name)).or(right).or(left)
    }
}

impl<'t> Node<'t> {
    fn element(self) -> Element {
        self.tree.elements.get(self.index)
    }

    fn after(self) -> u32 {
        self.tree.elements.after(self.index)
    }

    fn at(self, index: u32) -> Node<'t> {
        Node { tree: self.tree, index }
    }

    pub fn tree(self) -> &'t Tree {
        self.tree
    }

    pub fn id(self) -> NodeId {
        NodeId(self.index)
    }

    pub fn kind(self) -> SyntaxKind {
        self.tree.elements.kind(self.index)
    }

    pub fn range(self) -> TextRange {
        self.element().range
    }

    pub fn text(self) -> &'t str {
        &self.tree.text[self.range()]
    }

    pub fn parent(self) -> Option<Node<'t>> {
        (self.index != 0).then(|| self.at(self.element().parent))
    }

    /// This node, its parent, and so on up to the root.
    pub fn ancestors(self) -> impl Iterator<Item = Node<'t>> {
        iter::successors(Some(self), |node| node.parent())
    }

    pub fn children(self) -> impl Iterator<Item = Node<'t>> + Clone {
        let mut next = self.index + 1;
        let end = self.after();
        iter::from_fn(move || {
            let child = (next < end).then(|| self.at(next))?;
            next = child.after();
            Some(child)
        })
    }

    /// This node and everything in it, in pre-order.
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Node<'t>> {
        (self.index..self.after()).map(move |index| self.at(index))
    }

    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Node<'t>> {
        self.descendants().filter(|node| node.kind().is_token())
    }

    /// The first child of this kind.
    pub fn child(self, kind: SyntaxKind) -> Option<Node<'t>> {
        self.children().find(|child| child.kind() == kind)
    }

    pub fn first_child(self) -> Option<Node<'t>> {
        self.children().next()
    }

    pub fn last_child(self) -> Option<Node<'t>> {
        self.children().last()
    }

    pub fn next_sibling(self) -> Option<Node<'t>> {
        let after = self.after();
        (after < self.parent()?.after()).then(|| self.at(after))
    }

    pub fn previous_token(self) -> Option<Node<'t>> {
        (0..self.index).rev().map(|index| self.at(index)).find(|node| node.kind().is_token())
    }

    pub fn next_token(self) -> Option<Node<'t>> {
        let indices = self.after()..self.tree.elements.len();
        indices.map(|index| self.at(index)).find(|node| node.kind().is_token())
    }

    /// The white space that starts the line on which this node starts. Far along a line there is
    /// taken to be none, which keeps a file of one line linear.
    pub fn indentation(self) -> &'t str {
        const LOOKBACK: usize = 4096;
        let before = &self.tree.text[..usize::from(self.range().start())];
        let from = before.len().saturating_sub(LOOKBACK);
        let line = match memchr::memrchr2(b'\n', b'\r', &before.as_bytes()[from..]) {
            Some(end) => &before[from + end + 1..],
            None if from == 0 => before,
            None => "",
        };
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.tree, other.tree)
    }
}

/// Prints the structure, as `Kind[children]`.
impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut open: Vec<u32> = Vec::new();
        for node in self.descendants() {
            if open.last().is_some() && node.index != node.element().parent + 1 {
                f.write_char(' ')?;
            }
            if node.kind().is_token() {
                f.write_str(node.text())?;
            } else {
                write!(f, "{:?}[", node.kind())?;
                open.push(node.after());
            }
            while open.pop_if(|after| *after == node.index + 1).is_some() {
                f.write_char(']')?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root().fmt(f)
    }
}
