//! The syntax of Q#: a lexer, an error-tolerant parser, a lossless tree and typed views of it.
//!
//! One grammar reads every edition. Forms that the chosen edition lacks still parse, and are then
//! reported from the table in [`rules`].
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

pub mod ast;
mod dialect;
pub mod docs;
mod edit;
mod edition;
mod error;
mod grammar;
mod hints;
mod keywords;
mod kind;
mod lexer;
mod operator;
mod parser;
mod release;
pub mod rules;
#[cfg(feature = "serde")]
mod serialize;
#[cfg(test)]
mod tests;
mod tree;
mod validate;

use std::sync::Arc;

pub use dialect::Dialect;
pub use edit::apply_edits;
pub use edition::Edition;
pub use error::{Damage, Edits, ErrorKind, SyntaxError, SyntaxFix};
pub use keywords::is_valid_name;
pub use kind::SyntaxKind;
pub use operator::{BinaryOp, Precedence, PrefixOp};
pub use release::Release;
pub use text_size::{TextRange, TextSize};
pub use tree::{Node, NodeId, Tree};
pub use validate::{double_value, int_value, split_radix};

/// How deeply expressions, blocks, patterns and types may nest. It bounds every recursion over
/// the tree, so that all of them fit a 2 MiB stack.
pub const MAX_DEPTH: usize = 256;

/// The longest text that is parsed, in bytes.
pub const MAX_TEXT_BYTES: usize = 64 << 20;

/// A tree and what is wrong with it.
#[derive(Debug)]
pub struct Parse {
    pub tree: Tree,
    /// In order of position.
    pub errors: Vec<SyntaxError>,
}

/// Parses a file. Any text gives a tree.
pub fn parse(text: Arc<str>, dialect: Dialect) -> Parse {
    parse_with(grammar::source_file, text, dialect)
}

/// Parses a cell of a notebook, which has declarations and statements side by side.
pub fn parse_cell(text: Arc<str>, dialect: Dialect) -> Parse {
    parse_with(grammar::cell, text, dialect)
}

impl Tree {
    pub fn is_cell(&self) -> bool {
        self.root().kind() == SyntaxKind::Cell
    }

    /// Parses a text as this one was: as a file, or as a cell.
    pub fn parse_alike(&self, text: Arc<str>, dialect: Dialect) -> Parse {
        if self.is_cell() { parse_cell(text, dialect) } else { parse(text, dialect) }
    }
}

fn parse_with(root: fn(&mut parser::Parser<'_>), text: Arc<str>, dialect: Dialect) -> Parse {
    if text.len() > MAX_TEXT_BYTES {
        let mut parse = parse_with(root, "".into(), dialect);
        let message = format!("this file is larger than the limit of {} MiB", MAX_TEXT_BYTES >> 20);
        parse.errors.push(SyntaxError::new(ErrorKind::Limit, TextRange::default(), message));
        return parse;
    }
    let lexed = lexer::lex(&text, dialect);
    let mut parser = parser::Parser::new(&text, &lexed.tokens, lexed.errors, dialect);
    root(&mut parser);
    let (elements, mut errors) = parser.finish();
    let tree = Tree::from_post_order(text, &elements, lexed.comments, &mut errors);
    validate::validate(&tree, dialect, &mut errors);
    errors.sort_by_key(|error| error.range.start());
    Parse { tree, errors }
}
