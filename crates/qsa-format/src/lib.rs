//! Lays out Q# of every edition, by changing only the white space between its tokens.
//!
//! Each step has a module:
//!
//! 1. `tokens` flattens the tree, and notes what the author put in each gap between two tokens.
//! 2. `spacing` says what a gap is by the tokens on its two sides: nothing, a space or a line end.
//! 3. `groups` finds the lists and blocks, whose gaps become line ends together, and opens those
//!    that cannot stay on one line.
//! 4. `lines` indents each line, and has `ruler` open more groups while it is too long.
//! 5. `edits` writes each gap with its comments, and keeps those that differ from the text.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod edits;
mod groups;
mod lines;
mod ruler;
mod spacing;
mod tokens;

use qsa_syntax::{
    Dialect, Edition, Edits, Node, Parse, SyntaxError, SyntaxKind, TextRange, Tree, apply_edits,
};

/// The text with its new layout.
#[derive(Debug)]
pub struct Formatted {
    pub text: String,
    /// What leads there from the old text, in order. They touch only white space.
    pub edits: Edits,
}

/// Why a text is left alone.
#[derive(Debug)]
pub enum Refusal {
    /// No edition can read it. These are its errors in the dialect that was asked for.
    Syntax(Vec<SyntaxError>),
    /// The result would not read as the same program.
    ChangesProgram,
}

/// Whether the result must also please the QDK's formatter, which reads only modern Q#.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    Classic,
    Modern,
}

/// Formats the lines that `range` touches, in a text that was parsed in `dialect`.
pub fn format(
    parsed: &Parse,
    dialect: Dialect,
    range: TextRange,
    line_width: usize,
) -> Result<Formatted, Refusal> {
    let style = if dialect.edition() == Edition::Modern { Style::Modern } else { Style::Classic };
    let lay_out = |tree: &Tree, reading: Dialect| {
        let tokens = tokens::flatten(tree, style);
        let mut groups = groups::find(&tokens);
        let starts = lines::lay_out(&tokens, &mut groups, style, line_width);
        verify(tree, reading, edits::within(range, tree, &tokens, &starts, style))
    };
    if is_sound(parsed) {
        return lay_out(&parsed.tree, dialect);
    }
    // A word may be a name in one edition and a keyword in the next.
    for &edition in Edition::ALL.iter().rev() {
        let other = parsed.tree.parse_alike(parsed.tree.text().into(), edition.into());
        if is_sound(&other) {
            return lay_out(&other.tree, edition.into());
        }
    }
    let errors = parsed.errors.iter().filter(|error| error.damages_tree());
    Err(Refusal::Syntax(errors.cloned().collect()))
}

fn is_sound(parsed: &Parse) -> bool {
    !parsed.errors.iter().any(SyntaxError::damages_tree)
}

/// Applies the edits, and parses the result to see that its tree and comments are the same.
fn verify(old: &Tree, dialect: Dialect, edits: Edits) -> Result<Formatted, Refusal> {
    let text = apply_edits(old.text(), edits.iter().map(|(range, text)| (*range, &**text)));
    if !edits.is_empty() {
        let new = old.parse_alike(text.as_str().into(), dialect).tree;
        if !elements(old).eq(elements(&new)) || !comments(old).eq(comments(&new)) {
            return Err(Refusal::ChangesProgram);
        }
    }
    Ok(Formatted { text, edits })
}

fn elements(tree: &Tree) -> impl Iterator<Item = (SyntaxKind, Option<&str>)> {
    let nodes = tree.root().descendants();
    nodes.map(|node: Node<'_>| (node.kind(), node.kind().is_token().then(|| node.text())))
}

fn comments(tree: &Tree) -> impl Iterator<Item = &str> {
    tree.comments(tree.root().range()).map(|(_, range)| tree.text()[range].trim_end())
}
