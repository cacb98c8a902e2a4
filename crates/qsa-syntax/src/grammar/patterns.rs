//! Patterns and parameter lists.

use super::types;
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

fn starts_pattern(kind: SyntaxKind) -> bool {
    matches!(kind, Ident | Underscore | LParen | DotDotDot)
}

pub(super) fn pattern(p: &mut Parser<'_>) {
    let marker = p.start();
    let kind = match p.current() {
        Ident => BindPat,
        Underscore => DiscardPat,
        DotDotDot => return p.leaf(ElidedPat),
        LParen => return p.nested(parameters),
        kind if kind.is_keyword() && matches!(p.nth(1), Colon | Eq | Comma | RParen | InKw) => {
            p.expected("a name");
            Missing
        }
        _ => return p.missing("a name"),
    };
    p.bump();
    if p.eat(Colon) {
        types::type_(p);
    }
    p.complete(marker, kind);
}

pub(super) fn parameters(p: &mut Parser<'_>) {
    let marker = p.start();
    if p.expect(LParen) || starts_pattern(p.current()) || p.at(RParen) {
        p.list(RParen, starts_pattern, pattern);
        p.complete(marker, TuplePat);
    } else {
        p.complete(marker, Missing);
    }
}

/// Whether a header such as `(x in xs)` or `(q = Qubit())` is wrapped whole in parentheses:
/// the token that ends its pattern comes before they close.
pub(super) fn is_header_parenthesized(p: &Parser<'_>) -> bool {
    let mut open = 0;
    for kind in p.ahead() {
        match kind {
            LParen => open += 1,
            RParen if open > 1 => open -= 1,
            InKw | Eq => return open > 0,
            Ident | Underscore | Comma | Colon | LBracket | RBracket if open > 0 => {}
            _ => break,
        }
    }
    false
}

/// Whether a pattern and an arrow follow.
pub(super) fn starts_lambda(p: &Parser<'_>) -> bool {
    let mut open = 0_usize;
    for (index, kind) in p.ahead().enumerate() {
        match kind {
            LParen if open < crate::MAX_DEPTH => open += 1,
            RParen if open > 0 => open -= 1,
            Comma if open > 0 => {}
            Ident | Underscore => {}
            _ => break,
        }
        if open == 0 {
            return matches!(p.nth(index + 1), ThinArrow | FatArrow);
        }
    }
    false
}
