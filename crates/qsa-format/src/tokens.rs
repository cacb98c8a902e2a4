//! The tree as a row of tokens, each with what is known of the gap before it.

use qsa_syntax::SyntaxKind::{self, *};
use qsa_syntax::{Node, TextSize, Tree};
use unicode_width::UnicodeWidthStr;

use crate::Style;
use crate::spacing::{Spacer, Spacing};

/// A token. An interpolated string is one, since the code in its holes is part of a string.
#[derive(Clone, Copy)]
pub(crate) struct Token<'t> {
    pub(crate) node: Node<'t>,
    pub(crate) kind: SyntaxKind,
    pub(crate) parent: Node<'t>,
    /// Whether it is the first of a statement, a declaration or a specialization.
    pub(crate) starts_entry: bool,
    /// Whether the author ended a line in the gap before it.
    pub(crate) follows_line_end: bool,
    pub(crate) follows_comment: bool,
    pub(crate) spacing: Spacing,
}

pub(crate) fn flatten(tree: &Tree, style: Style) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token<'_>> = Vec::new();
    let mut spacer = Spacer::new(style);
    let mut end = TextSize::new(0);
    let mut starts_entry = false;
    for node in tree.root().descendants() {
        let Some(parent) = node.parent() else { continue };
        let is_in_string = node.range().start() < end;
        if is_in_string {
            continue;
        }
        if !node.kind().is_token() && node.kind() != Interpolation {
            starts_entry |= is_entry(node, parent);
            continue;
        }
        let gap = &tree.text().as_bytes()[end.into()..node.range().start().into()];
        let mut token = Token {
            node,
            kind: node.kind(),
            parent,
            starts_entry: std::mem::take(&mut starts_entry),
            follows_line_end: gap.iter().any(|byte| matches!(byte, b'\n' | b'\r')),
            follows_comment: gap.contains(&b'/'),
            spacing: Spacing::Line,
        };
        if let Some(previous) = tokens.last() {
            token.spacing = spacer.between(previous, &token);
        }
        tokens.push(token);
        end = node.range().end();
    }
    tokens
}

fn is_entry(node: Node<'_>, parent: Node<'_>) -> bool {
    match parent.kind() {
        SourceFile | Cell | Block | SpecializationList => true,
        Namespace => node.kind() != Path,
        _ => false,
    }
}

impl Token<'_> {
    pub(crate) fn is_in(&self, parent: SyntaxKind) -> bool {
        self.parent.kind() == parent
    }

    /// The columns that it takes. Of a string with several lines, only the first counts.
    pub(crate) fn width(&self) -> usize {
        let text = self.node.text();
        match self.kind {
            QuotedString | Interpolation => text.split(['\n', '\r']).next().unwrap_or(text).width(),
            _ if text.is_ascii() => text.len(),
            _ => text.width(),
        }
    }

    /// Whether the angle bracket is one of a pair around types, and not a comparison.
    fn is_around_types(&self) -> bool {
        matches!(self.kind, Lt | Gt) && !self.is_in(BinaryExpr)
    }

    pub(crate) fn is_opening_bracket(&self) -> bool {
        matches!(self.kind, LParen | LBracket | LBrace) || self.kind == Lt && self.is_around_types()
    }

    pub(crate) fn is_closing_bracket(&self) -> bool {
        matches!(self.kind, RParen | RBracket | RBrace) || self.kind == Gt && self.is_around_types()
    }

    /// Whether it is a brace around statements or declarations.
    pub(crate) fn is_block_brace(&self) -> bool {
        matches!(self.kind, LBrace | RBrace)
            && matches!(self.parent.kind(), Block | SpecializationList | Namespace)
    }

    /// Whether it is a keyword that leads from one block of a statement to the next.
    pub(crate) fn joins_blocks(&self) -> bool {
        matches!(self.kind, ElifKw | ElseKw | ApplyKw | UntilKw | FixupKw)
    }
}
