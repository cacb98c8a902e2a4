//! Text to tokens. Comments go to a list of their own, and white space is what lies between.

use text_size::{TextRange, TextSize};

use crate::SyntaxKind::{self, *};
use crate::rules::Rule;
use crate::{Dialect, ErrorKind, SyntaxError, keywords};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: SyntaxKind,
    pub(crate) starts_line: bool,
    pub(crate) range: TextRange,
}

pub(crate) struct Lexed {
    /// Ends with `Eof`.
    pub(crate) tokens: Vec<Token>,
    pub(crate) comments: Vec<Token>,
    pub(crate) errors: Vec<SyntaxError>,
}

pub(crate) fn lex(text: &str, dialect: Dialect) -> Lexed {
    let mut lexer = Lexer::run(text, dialect, true);
    // A string may span lines, so one lost quote turns the rest of the file inside out. Reading
    // again with strings that end with their line puts the error where the quote was lost.
    if lexer.unterminated {
        lexer = Lexer::run(text, dialect, false);
    }
    keywords::demote_unreserved(&mut lexer.out.tokens, dialect);
    lexer.out
}

/// By byte, since names are most of what is read.
const IS_IN_NAME: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    dialect: Dialect,
    strings_span_lines: bool,
    unterminated: bool,
    /// For each interpolation hole that we are in, the braces that are open inside it.
    holes: Vec<u32>,
    /// The `w/` operators that still wait for their `<-`.
    open_updates: u32,
    out: Lexed,
}

impl<'a> Lexer<'a> {
    fn run(text: &'a str, dialect: Dialect, strings_span_lines: bool) -> Lexer<'a> {
        let tokens = Vec::with_capacity(text.len() / 4);
        let mut lexer = Lexer {
            text,
            at: if text.starts_with('\u{feff}') { 3 } else { 0 },
            dialect,
            strings_span_lines,
            unterminated: false,
            holes: Vec::new(),
            open_updates: 0,
            out: Lexed { tokens, comments: Vec::new(), errors: Vec::new() },
        };
        loop {
            let starts_line = lexer.skip_trivia() || lexer.out.tokens.is_empty();
            if starts_line && !strings_span_lines {
                lexer.holes.clear();
            }
            let start = lexer.at;
            let kind = lexer.token();
            lexer.out.tokens.push(Token { kind, starts_line, range: lexer.since(start) });
            if kind == Eof {
                lexer.unterminated |= !lexer.holes.is_empty();
                return lexer;
            }
        }
    }

    fn since(&self, start: usize) -> TextRange {
        TextRange::new(TextSize::new(start as u32), TextSize::new(self.at as u32))
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn peek(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.at + ahead).copied().unwrap_or(0)
    }

    fn char(&self) -> char {
        self.text[self.at..].chars().next().unwrap_or('\0')
    }

    fn eat_while(&mut self, wanted: impl Fn(u8) -> bool) {
        self.at += self.rest().iter().take_while(|&&byte| wanted(byte)).count();
    }

    /// Returns whether a line ended.
    fn skip_trivia(&mut self) -> bool {
        let mut line_ended = false;
        loop {
            match self.peek(0) {
                b' ' => self.eat_while(|byte| byte == b' '),
                b'\t' | 0x0b | 0x0c => self.at += 1,
                b'\n' | b'\r' => {
                    line_ended = true;
                    self.at += 1;
                }
                b'/' if self.peek(1) == b'/' => {
                    let start = self.at;
                    let rest = self.rest();
                    let is_doc = self.peek(2) == b'/' && self.peek(3) != b'/';
                    self.at += memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
                    let kind = if is_doc { DocComment } else { Comment };
                    let range = self.since(start);
                    self.out.comments.push(Token { kind, starts_line: line_ended, range });
                }
                0x80.. if self.char().is_whitespace() => self.at += self.char().len_utf8(),
                _ => return line_ended,
            }
        }
    }

    fn token(&mut self) -> SyntaxKind {
        let (kind, length) = match self.rest() {
            [] => return Eof,
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => return self.word(),
            [0x80..=0xff, ..] if self.char().is_alphabetic() => return self.word(),
            [b'0'..=b'9', ..] => return self.number(),
            [b'.', b'0'..=b'9', ..] if !self.after_operand() => return self.number(),
            [b'"', ..] => return self.string(1, None, QuotedString),
            [b'$', b'"', ..] => return self.string(2, Some(InterpolatedStart), InterpolatedWhole),
            [b'\'', next, ..] if next.is_ascii_alphabetic() || matches!(next, b'_' | 0x80..) => {
                self.at += 1;
                self.name();
                return TickIdent;
            }
            [b'{', ..] => {
                if let Some(open) = self.holes.last_mut() {
                    *open += 1;
                }
                (LBrace, 1)
            }
            [b'}', ..] => match self.holes.last_mut() {
                Some(0) => {
                    self.holes.pop();
                    return self.string(1, Some(InterpolatedMiddle), InterpolatedEnd);
                }
                Some(open) => {
                    *open -= 1;
                    (RBrace, 1)
                }
                None => (RBrace, 1),
            },
            [b'<', b'-', ..]
                if self.open_updates > 0 || self.dialect.follows(Rule::ReservesSymbols) =>
            {
                self.open_updates = self.open_updates.saturating_sub(1);
                (LeftArrow, 2)
            }
            rest => punctuation(rest).unwrap_or_else(|| (Unknown, self.char().len_utf8())),
        };
        self.at += length;
        let can_assign = matches!(kind, Plus | Minus | Star | Slash | Percent | Caret)
            || matches!(kind, BitAnd | BitOr | BitXor | Shl | Shr);
        if can_assign && self.eat_lone_eq() { CompoundEq } else { kind }
    }

    fn eat_lone_eq(&mut self) -> bool {
        let found = self.peek(0) == b'=' && !matches!(self.peek(1), b'=' | b'>');
        self.at += usize::from(found);
        found
    }

    fn after_operand(&self) -> bool {
        self.out.tokens.last().is_some_and(|token| token.kind.ends_operand())
    }

    fn name(&mut self) {
        loop {
            self.eat_while(|byte| IS_IN_NAME[usize::from(byte)]);
            if self.peek(0) < 0x80 || !self.char().is_alphanumeric() {
                return;
            }
            self.at += self.char().len_utf8();
        }
    }

    fn word(&mut self) -> SyntaxKind {
        let start = self.at;
        self.name();
        match &self.text[start..self.at] {
            "_" => Underscore,
            "w" if self.peek(0) == b'/'
                && self.peek(1) != b'/'
                && (self.dialect.follows(Rule::ReservesSymbols) || self.after_operand()) =>
            {
                self.at += 1;
                self.open_updates += 1;
                if self.eat_lone_eq() { WithEq } else { With }
            }
            "and" | "or" if self.after_operand() && self.eat_lone_eq() => CompoundEq,
            word => SyntaxKind::from_keyword(word).unwrap_or(Ident),
        }
    }

    fn number(&mut self) -> SyntaxKind {
        let radix = match (self.peek(0), self.peek(1).to_ascii_lowercase()) {
            (b'0', b'x') => 16,
            (b'0', b'o') => 8,
            (b'0', b'b') => 2,
            _ => 10,
        };
        let is_digit = |byte: u8| byte == b'_' || char::from(byte).is_digit(radix);
        self.at += if radix == 10 { 0 } else { 2 };
        self.eat_while(is_digit);
        let whole_end = self.at;
        if radix == 10 && self.peek(0) == b'.' && self.peek(1) != b'.' {
            self.at += 1;
            self.eat_while(is_digit);
        }
        if radix == 10 && matches!(self.peek(0), b'e' | b'E') {
            self.at += 1 + usize::from(matches!(self.peek(1), b'+' | b'-'));
            self.eat_while(|byte| byte.is_ascii_digit());
        }
        let is_whole = self.at == whole_end;
        let (kind, suffix) = match self.peek(0) {
            b'L' | b'l' if is_whole => (BigIntNumber, 1),
            _ if is_whole => (IntNumber, 0),
            b'i' if !self.peek(1).is_ascii_alphanumeric() => (ImaginaryNumber, 1),
            _ => (DoubleNumber, 0),
        };
        self.at += suffix;
        kind
    }

    /// Reads a string, or a piece of an interpolated one, which is `at_hole` if a `{` ends it.
    fn string(
        &mut self,
        opener: usize,
        at_hole: Option<SyntaxKind>,
        at_quote: SyntaxKind,
    ) -> SyntaxKind {
        let start = self.at;
        self.at += opener;
        loop {
            match (self.rest(), at_hole) {
                ([b'"', ..], _) => {
                    self.at += 1;
                    return at_quote;
                }
                ([b'{', ..], Some(kind)) => {
                    self.at += 1;
                    self.holes.push(0);
                    return kind;
                }
                ([], _) => break,
                ([b'\n' | b'\r', ..], _) if !self.strings_span_lines => break,
                ([b'\\', b'"' | b'\\' | b'{', ..], _) => self.at += 2,
                _ => self.at += 1,
            }
        }
        self.unterminated = true;
        let message = "this string has no closing `\"`";
        self.out.errors.push(SyntaxError::new(ErrorKind::Grammar, self.since(start), message));
        at_quote
    }
}

fn punctuation(text: &[u8]) -> Option<(SyntaxKind, usize)> {
    Some(match text {
        [b'(', ..] => (LParen, 1),
        [b')', ..] => (RParen, 1),
        [b'[', ..] => (LBracket, 1),
        [b']', ..] => (RBracket, 1),
        [b',', ..] => (Comma, 1),
        [b';', ..] => (Semi, 1),
        [b':', b':', ..] => (ColonColon, 2),
        [b':', ..] => (Colon, 1),
        [b'.', b'.', b'.', ..] => (DotDotDot, 3),
        [b'.', b'.', ..] => (DotDot, 2),
        [b'.', ..] => (Dot, 1),
        [b'@', ..] => (At, 1),
        [b'?', ..] => (Question, 1),
        [b'|', b'|', b'|', ..] => (BitOr, 3),
        [b'|', b'|', ..] => (PipePipe, 2),
        [b'|', ..] => (Pipe, 1),
        [b'&', b'&', b'&', ..] => (BitAnd, 3),
        [b'&', b'&', ..] => (AmpAmp, 2),
        [b'^', b'^', b'^', ..] => (BitXor, 3),
        [b'^', ..] => (Caret, 1),
        [b'~', b'~', b'~', ..] => (BitNot, 3),
        [b'!', b'=', b'=', ..] => (Bang, 1),
        [b'!', b'=', ..] => (BangEq, 2),
        [b'!', ..] => (Bang, 1),
        [b'=', b'=', ..] => (EqEq, 2),
        [b'=', b'>', ..] => (FatArrow, 2),
        [b'=', ..] => (Eq, 1),
        [b'<', b'<', b'<', ..] => (Shl, 3),
        [b'<', b'=', ..] => (LtEq, 2),
        [b'<', ..] => (Lt, 1),
        [b'>', b'>', b'>', ..] => (Shr, 3),
        [b'>', b'=', ..] => (GtEq, 2),
        [b'>', ..] => (Gt, 1),
        [b'-', b'>', ..] => (ThinArrow, 2),
        [b'-', ..] => (Minus, 1),
        [b'+', ..] => (Plus, 1),
        [b'*', ..] => (Star, 1),
        [b'/', ..] => (Slash, 1),
        [b'%', ..] => (Percent, 1),
        _ => return None,
    })
}
