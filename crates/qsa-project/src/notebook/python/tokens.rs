//! Just enough of Python's lexical rules to find calls and their literal arguments.
//!
//! A cell is seldom a valid module, with its magics and half-typed lines, so no parser would do.

use std::ops::Range;

use qsa_db::{Escape, Quoting};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// A name, a keyword or a number.
    Word(&'a str),
    /// A string whose value is in the text: not bytes, not formatted, and closed.
    Literal(Literal),
    OtherString,
    Mark(char),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Literal {
    /// Between the quotes.
    pub(super) range: Range<usize>,
    pub(super) quoting: Quoting,
}

/// A line, and those that brackets or a backslash join to it.
pub(super) struct Statement<'a> {
    pub(super) indentation: usize,
    pub(super) tokens: Vec<Token<'a>>,
}

pub(super) struct Decoded {
    pub(super) value: String,
    pub(super) escapes: Vec<Escape>,
}

/// The statements of `text` from `start` on.
pub(super) fn statements(text: &str, start: usize) -> Vec<Statement<'_>> {
    let mut lexer = Lexer { text, at: start };
    let mut statements = Vec::new();
    while !lexer.rest().is_empty() {
        let indentation = lexer.take_while(|c| matches!(c, ' ' | '\t')).len();
        // A shell command is not Python, and may have a lone quote.
        if lexer.rest().starts_with('!') {
            lexer.take_while(|c| c != '\n');
        }
        let tokens = lexer.line();
        if !tokens.is_empty() {
            statements.push(Statement { indentation, tokens });
        }
    }
    statements
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn bump(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|c| self.at += c.len_utf8())
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.rest().starts_with(text);
        self.at += if is_there { text.len() } else { 0 };
        is_there
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !is_wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn line(&mut self) -> Vec<Token<'a>> {
        let mut tokens = Vec::new();
        let mut depth = 0_usize;
        loop {
            let word = self.take_while(|c| c.is_alphanumeric() || c == '_');
            let is_prefix = word.len() <= 2 && word.chars().all(|c| "rbfutRBFUT".contains(c));
            if is_prefix && let Some(string) = self.string(&word.to_ascii_lowercase()) {
                tokens.push(string);
                continue;
            }
            if !word.is_empty() {
                tokens.push(Token::Word(word));
                continue;
            }
            match self.bump() {
                None => return tokens,
                Some('\n') if depth == 0 => return tokens,
                Some('#') => _ = self.take_while(|c| c != '\n'),
                Some('\\') => _ = self.eat("\n") || self.eat("\r\n"),
                Some(c) if c.is_whitespace() => {}
                Some(c) => {
                    depth += usize::from(matches!(c, '(' | '[' | '{'));
                    depth = depth.saturating_sub(usize::from(matches!(c, ')' | ']' | '}')));
                    tokens.push(Token::Mark(c));
                }
            }
        }
    }

    /// The string that starts here, if one does.
    fn string(&mut self, prefix: &str) -> Option<Token<'a>> {
        let delimiter = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|it| self.eat(it))?;
        let quote = delimiter.chars().next()?;
        let quoting =
            Quoting { quote, is_triple: delimiter.len() > 1, is_raw: prefix.contains('r') };
        let start = self.at;
        loop {
            let range = start..self.at;
            if self.eat(delimiter) {
                let is_literal = !prefix.contains(['b', 'f', 't']);
                return Some(if is_literal {
                    Token::Literal(Literal { range, quoting })
                } else {
                    Token::OtherString
                });
            }
            if self.rest().is_empty() || self.rest().starts_with('\n') && !quoting.is_triple {
                return Some(Token::OtherString);
            }
            if self.bump() == Some('\\') && !self.eat("\r\n") {
                self.bump();
            }
        }
    }
}

impl Literal {
    /// Its value. `None` if an escape is malformed or names a character.
    pub(super) fn decode(&self, text: &str) -> Option<Decoded> {
        let mut lexer = Lexer { text: &text[..self.range.end], at: self.range.start };
        let mut decoded = Decoded { value: String::new(), escapes: Vec::new() };
        loop {
            decoded.value.push_str(lexer.take_while(|c| c != '\\' || self.quoting.is_raw));
            if !lexer.eat("\\") {
                return Some(decoded);
            }
            if !lexer.eat("\n") && !lexer.eat("\r\n") {
                decoded.value.push(lexer.escaped()?);
            }
            decoded.escapes.push(Escape { in_code: decoded.value.len(), in_cell: lexer.at });
        }
    }
}

impl Lexer<'_> {
    /// What the backslash before this place stands for, with as much as belongs to it.
    fn escaped(&mut self) -> Option<char> {
        let before = self.at;
        Some(match self.bump()? {
            c @ ('\\' | '\'' | '"') => c,
            'a' => '\x07',
            'b' => '\x08',
            'f' => '\x0c',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\x0b',
            'x' => self.code_point(2, 16)?,
            'u' => self.code_point(4, 16)?,
            'U' => self.code_point(8, 16)?,
            'N' => return None,
            '0'..='7' => {
                self.at = before;
                let digits = self.rest().chars().take(3).take_while(|c| c.is_digit(8)).count();
                self.code_point(digits, 8)?
            }
            // Python keeps a backslash that starts no escape.
            _ => {
                self.at = before;
                '\\'
            }
        })
    }

    fn code_point(&mut self, digits: usize, radix: u32) -> Option<char> {
        let number = u32::from_str_radix(self.rest().get(..digits)?, radix).ok()?;
        self.at += digits;
        char::from_u32(number)
    }
}
