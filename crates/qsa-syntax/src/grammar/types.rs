//! Types and functor sets.

use super::path;
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;

pub(super) fn starts_type(kind: SyntaxKind) -> bool {
    matches!(kind, Ident | TickIdent | Underscore | LParen)
}

pub(super) fn type_(p: &mut Parser<'_>) {
    type_with(p, type_);
}

/// The right side of a `newtype`, whose items may be named.
pub(super) fn definition(p: &mut Parser<'_>) {
    let marker = p.start();
    if p.at(Ident) && p.nth(1) == Colon {
        p.bump();
        p.bump();
        type_(p);
        p.complete(marker, FieldDef);
    } else {
        type_with(p, definition);
    }
}

fn type_with(p: &mut Parser<'_>, tuple_item: fn(&mut Parser<'_>)) {
    p.nested(|p| {
        let marker = p.start();
        match p.current() {
            Ident => path(p, PathType),
            TickIdent => p.leaf(ParamType),
            Underscore => p.leaf(HoleType),
            LParen => tuple(p, tuple_item),
            _ => return p.missing("a type"),
        }
        while p.at(LBracket) && p.nth(1) == RBracket {
            p.bump();
            p.bump();
            p.complete(marker, ArrayType);
        }
        if matches!(p.current(), ThinArrow | FatArrow) {
            p.bump();
            type_(p);
            if p.at(IsKw) || p.at(Colon) && is_functor_name(p.nth(1)) {
                functor_clause(p);
            }
            p.complete(marker, ArrowType);
        }
    });
}

fn tuple(p: &mut Parser<'_>, item: fn(&mut Parser<'_>)) {
    let marker = p.start();
    p.bump();
    p.list(RParen, starts_type, |p| {
        let marker = p.start();
        item(p);
        if p.at(IsKw) {
            functor_clause(p);
            p.complete(marker, FunctorsType);
        }
    });
    p.complete(marker, TupleType);
}

fn is_functor_name(kind: SyntaxKind) -> bool {
    matches!(kind, AdjointFunctorKw | ControlledFunctorKw)
}

/// `is Adj + Ctl` or `: Adjoint, Controlled`. Its tokens stay flat.
pub(super) fn functor_clause(p: &mut Parser<'_>) {
    let marker = p.start();
    if p.eat(IsKw) {
        functor_expression(p);
    } else {
        while matches!(p.current(), Colon | Comma) && is_functor_name(p.nth(1)) {
            p.bump();
            p.bump();
        }
    }
    p.complete(marker, FunctorClause);
}

fn functor_expression(p: &mut Parser<'_>) {
    loop {
        if p.eat(LParen) {
            p.nested(functor_expression);
            p.close(RParen);
        } else if !p.eat(AdjKw) && !p.eat(CtlKw) {
            p.expected("`Adj` or `Ctl`");
            if p.at(Ident) || is_functor_name(p.current()) {
                p.leaf(Skipped);
            }
        }
        if !p.eat(Plus) && !p.eat(Star) {
            return;
        }
    }
}
