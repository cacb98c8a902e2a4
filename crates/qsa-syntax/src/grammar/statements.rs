//! Blocks, statements and the expressions that are made of blocks.

use text_size::TextRange;

use super::expressions::{expression, starts_expression};
use super::{braced, items, patterns};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

/// Where a statement stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    /// Directly in a cell, where no expression needs a `;`.
    Top,
    Block,
}

/// Declarations and statements in any order, with no braces around them.
pub(crate) fn cell(p: &mut Parser<'_>) {
    let marker = p.start();
    while !p.at(Eof) {
        let before = p.position();
        p.nested(|p| statement(p, Level::Top));
        if p.position() == before {
            p.leaf(Skipped);
        }
    }
    p.complete(marker, Cell);
}

pub(super) fn block(p: &mut Parser<'_>, owner: usize) {
    let marker = p.start();
    braced(p, owner, |p| p.nested(|p| statement(p, Level::Block)));
    p.complete(marker, Block);
}

pub(super) fn starts_block_like(kind: SyntaxKind) -> bool {
    matches!(kind, LBrace | IfKw | ForKw | WhileKw | RepeatKw | WithinKw | ParallelKw)
}

fn is_statement_keyword(kind: SyntaxKind) -> bool {
    matches!(kind, LetKw | MutableKw | SetKw | ReturnKw | FailKw)
        || matches!(kind, UseKw | BorrowKw | UsingKw | BorrowingKw)
        || kind != LBrace && starts_block_like(kind)
        || items::starts_item(kind)
}

/// `adjoint H(q)`, where the functor was meant and not the start of a specialization.
pub(super) fn is_lower_case_functor(p: &Parser<'_>, at: usize) -> bool {
    matches!(p.nth(at), AdjointKw | ControlledKw)
        && p.nth(at + 1) == Ident
        && matches!(p.nth(at + 2), LParen | Dot)
}

fn statement(p: &mut Parser<'_>, level: Level) {
    p.resume();
    let marker = p.start();
    let kind = match p.current() {
        Semi => return p.leaf(EmptyStmt),
        kind if items::starts_item(kind) => return items::item(p),
        LetKw | MutableKw => {
            p.bump();
            patterns::pattern(p);
            p.expect(Eq);
            expression(p);
            terminator(p);
            LetStmt
        }
        UseKw | BorrowKw | UsingKw | BorrowingKw => qubit_statement(p),
        _ if is_lower_case_functor(p, 0) => {
            let range = p.range();
            let functor = if p.at(AdjointKw) { "Adjoint" } else { "Controlled" };
            if let Some(error) =
                p.error(range, format!("expected `{functor}`, found `{}`", p.nth_text(0)))
            {
                error.fix(format!("write `{functor}`"), vec![(range, functor.to_owned())]);
            }
            skip_rest_of_statement(p);
            Skipped
        }
        kind if starts_block_like(kind) => {
            if block_like(p) || p.at(RBrace) || level == Level::Top {
                p.eat(Semi);
            } else {
                terminator(p);
            }
            ExprStmt
        }
        kind if starts_expression(kind) => {
            expression(p);
            let is_whole =
                p.at(Eof) || !p.is_recovering() && starts_statement_or_member(p.current());
            if !(p.at(RBrace) || level == Level::Top && is_whole) {
                terminator(p);
            }
            ExprStmt
        }
        _ => {
            p.error(p.range(), format!("expected a statement, found {}", p.current().describe()));
            skip_rest_of_statement(p);
            Skipped
        }
    };
    p.complete(marker, kind);
}

/// Takes the `;` that ends a statement or directive, or recovers from its absence.
pub(super) fn terminator(p: &mut Parser<'_>) {
    if p.eat(Semi) {
        return;
    }
    let is_only_slip = !p.is_recovering()
        && (p.at(RBrace)
            || p.at(Eof)
            || p.starts_line() && starts_statement_or_member(p.current()));
    if let Some(error) = p.expected("`;`")
        && is_only_slip
        && error.range.is_empty()
    {
        error.fix("add `;`", vec![(TextRange::empty(error.range.start()), ";".to_owned())]);
    }
    let follows_open_string = p.starts_line() && p.previous() == QuotedString;
    if !is_only_slip && !follows_open_string {
        skip_rest_of_statement(p);
    }
}

fn starts_statement_or_member(kind: SyntaxKind) -> bool {
    starts_expression(kind)
        || is_statement_keyword(kind)
        || matches!(kind, BodyKw | AdjointKw | ControlledKw)
}

fn skip_rest_of_statement(p: &mut Parser<'_>) {
    p.skip_until(|p| {
        let follows_block =
            p.previous() == RBrace && p.starts_line() && starts_statement_or_member(p.current());
        // In a file that lacks a `{`, this line may be the header that lost it.
        let may_open_block = p.unclosed_braces < 0 && p.starts_line();
        p.at(Semi) || is_statement_keyword(p.current()) || follows_block || may_open_block
    });
    p.eat(Semi);
}

fn qubit_statement(p: &mut Parser<'_>) -> SyntaxKind {
    let owner = p.position();
    let needs_block = matches!(p.current(), UsingKw | BorrowingKw);
    p.bump();
    header(p, Eq, qubit_initializer);
    if p.at(LBrace) || needs_block && !p.at(Semi) {
        block(p, owner);
    } else {
        terminator(p);
    }
    QubitStmt
}

/// `pattern separator value`, with or without parentheses around the whole.
fn header(p: &mut Parser<'_>, separator: SyntaxKind, value: fn(&mut Parser<'_>)) {
    let is_parenthesized = patterns::is_header_parenthesized(p) && p.eat(LParen);
    patterns::pattern(p);
    p.expect(separator);
    value(p);
    if is_parenthesized {
        p.close(RParen);
    }
}

fn qubit_initializer(p: &mut Parser<'_>) {
    let marker = p.start();
    let kind = if p.eat(LParen) {
        p.list(RParen, |kind| matches!(kind, Ident | LParen), |p| p.nested(qubit_initializer));
        QubitTuple
    } else if p.nth_text(0) != "Qubit" {
        return p.missing("`Qubit()` or `Qubit[count]`");
    } else {
        p.bump();
        if p.eat(LBracket) {
            expression(p);
            p.close(RBracket);
            QubitArray
        } else if p.eat(LParen) {
            p.close(RParen);
            SingleQubit
        } else {
            p.expected("`()` or `[count]`");
            Missing
        }
    };
    p.complete(marker, kind);
}

/// Returns whether the expression can stand as a statement without `;`.
pub(super) fn block_like(p: &mut Parser<'_>) -> bool {
    let marker = p.start();
    let owner = p.position();
    let keyword = p.current();
    if keyword == LBrace {
        block(p, owner);
        return true;
    }
    p.bump();
    let mut stands_alone = true;
    let kind = match keyword {
        IfKw => {
            if_branches(p, owner);
            IfExpr
        }
        ForKw => {
            header(p, InKw, expression);
            block(p, owner);
            ForExpr
        }
        WhileKw => {
            expression(p);
            block(p, owner);
            WhileExpr
        }
        RepeatKw => {
            block(p, owner);
            p.expect(UntilKw);
            expression(p);
            if p.eat(FixupKw) {
                block(p, owner);
            }
            RepeatExpr
        }
        WithinKw => {
            block(p, owner);
            p.expect(ApplyKw);
            block(p, owner);
            ConjugationExpr
        }
        _ => {
            if p.eat(WithinKw) {
                expression(p);
            }
            if starts_block_like(p.current()) {
                p.nested(|p| stands_alone = block_like(p));
            } else {
                expression(p);
                stands_alone = false;
            }
            ParallelExpr
        }
    };
    p.complete(marker, kind);
    stands_alone
}

/// The branches of an `if` are siblings, so a long chain of `elif` adds no depth.
fn if_branches(p: &mut Parser<'_>, owner: usize) {
    loop {
        expression(p);
        block(p, owner);
        if p.at(ElseKw) && p.nth(1) == IfKw {
            let start = p.range();
            p.bump();
            let range = start.cover(p.range());
            if let Some(error) = p.error(range, "expected `elif`, found `else if`".to_owned()) {
                error.fix("write `elif`", vec![(range, "elif".to_owned())]);
            }
            p.bump();
        } else if !p.eat(ElifKw) {
            break;
        }
    }
    if p.eat(ElseKw) {
        block(p, owner);
    }
}
