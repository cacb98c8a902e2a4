//! The grammar of every edition at once, as recursive descent.

mod expressions;
mod items;
mod patterns;
mod statements;
mod types;

use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

pub(crate) use items::source_file;
pub(crate) use statements::cell;

/// Names joined by dots. A `.*` is left for the import that it ends.
fn path(p: &mut Parser<'_>, kind: SyntaxKind) {
    let marker = p.start();
    p.name();
    for segments in 1.. {
        if !p.at(Dot) || p.nth(1) == Star {
            break;
        }
        // Each dot may turn out to be a field access, which is a level of nesting.
        if segments == crate::MAX_DEPTH {
            p.report_too_deep();
            p.skip_until(|p| !matches!(p.current(), Dot | Ident));
            break;
        }
        p.bump();
        p.name();
    }
    p.complete(marker, kind);
}

/// Parses `{`, then `entry` until `}`. `owner` is the position of the first token of what the
/// braces belong to. Indentation is consulted only in a file whose braces do not balance, to
/// find where the lost one belongs.
fn braced(p: &mut Parser<'_>, owner: usize, mut entry: impl FnMut(&mut Parser<'_>)) {
    let opening = p.range();
    if !p.expect(LBrace) {
        if p.unclosed_braces < 0 {
            p.unclosed_braces += 1;
        } else {
            p.skip_until(|p| matches!(p.current(), LBrace | Semi) || p.starts_line());
            if !p.eat(LBrace) {
                return;
            }
        }
    }
    loop {
        let is_lost = p.unclosed_braces > 0 && is_dedented(p, owner);
        if !is_lost && p.eat(RBrace) {
            return;
        }
        if is_lost || p.at(Eof) {
            p.unclosed_braces -= 1;
            if let Some(error) = p.expected("`}`") {
                error.label = Some((opening, "to close this"));
            }
            return;
        }
        let before = p.position();
        entry(p);
        if p.position() == before {
            p.leaf(Skipped);
        }
    }
}

/// Whether the current token starts a line too far to the left to belong to `owner`.
fn is_dedented(p: &Parser<'_>, owner: usize) -> bool {
    let (Some(here), Some(outer)) = (p.indentation(p.position()), p.indentation(owner)) else {
        return false;
    };
    let starts_line_like_sibling = p.previous() != LBrace && !p.at(RBrace);
    here < outer || (here == outer && starts_line_like_sibling)
}
