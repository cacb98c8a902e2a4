//! What the lexer, the parser and validation report.

use text_size::TextRange;

use crate::rules::Verdict;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The text fits no edition's grammar, so the tree around it is a guess.
    Grammar,
    Literal,
    Limit,
    ReservedName,
    RedundantSemicolon,
    /// A form that the edition does not simply accept.
    Form(Verdict),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: ErrorKind,
    pub range: TextRange,
    pub message: String,
    pub label: Option<(TextRange, &'static str)>,
    pub help: Option<String>,
    pub fix: Option<SyntaxFix>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxFix {
    pub title: String,
    pub edits: Vec<(TextRange, String)>,
}

impl SyntaxError {
    pub(crate) fn new(kind: ErrorKind, range: TextRange, message: impl Into<String>) -> Self {
        SyntaxError { kind, range, message: message.into(), label: None, help: None, fix: None }
    }

    pub(crate) fn fix(&mut self, title: impl Into<String>, edits: Vec<(TextRange, String)>) {
        self.fix = Some(SyntaxFix { title: title.into(), edits });
    }

    /// Whether the tree near this error may differ from what the author meant.
    pub fn damages_tree(&self) -> bool {
        matches!(self.kind, ErrorKind::Grammar | ErrorKind::Limit)
    }
}
