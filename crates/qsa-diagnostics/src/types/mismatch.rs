//! A type that is not the one expected: what is wrong, why it was expected, and how to convert it.

use qsa_db::Span;
use qsa_hir::Site;
use qsa_hir::body::Expr;
use qsa_hir::decl::Param;
use qsa_hir::refs::Prim;
use qsa_types::diagnostics::{ArgumentPosition, Expectation, MismatchKind, TypeMismatch};
use qsa_types::{MAX_TYPE_SIZE, Ty, signature};

use super::wrapped::{Unwrapping, could_be};
use super::{counted, functors};
use crate::code::Code;
use crate::diagnostic::{Diagnostic, Fix};
use crate::item_context::{ItemContext, after};

pub(super) fn diagnostic<'db>(cx: &ItemContext<'db>, mismatch: &TypeMismatch<'db>) -> Diagnostic {
    let TypeMismatch { expected, found, kind, .. } = mismatch;
    let site = cx.value_site(mismatch.site);
    // Two types of one name are told apart by their namespaces.
    let in_full = cx.show(expected) == cx.show(found);
    let show = |ty: &Ty<'db>| ty.text_with(cx.db, cx.dialect, in_full);
    let message = format!("expected `{}`, found `{}`", show(expected), show(found));
    let diagnostic = match *kind {
        MismatchKind::TooLarge => too_large(cx, site),
        MismatchKind::Infinite => {
            cx.at(Code::RecursiveType, site, "the type of this value would have to contain itself")
        }
        MismatchKind::Functors(missing) => {
            let diagnostic = cx.at(Code::MissingFunctor, site, message);
            let has_them = |ty: &Ty<'db>| ty.operation_functors().map(|it| it.contains(missing));
            if has_them(expected) == Some(true) && has_them(found) == Some(false) {
                functors::with_advice(cx, diagnostic, site, missing)
            } else {
                diagnostic.with_help(format!(
                    "an operation in it lacks {}",
                    functors::applied_names(missing)
                ))
            }
        }
        MismatchKind::Shape
            if show(expected) == show(found) && cx.item.file(cx.db).is_cell(cx.db) =>
        {
            cx.at(Code::TypeMismatch, site, message)
                .with_help("a type that a later cell declares again is another type")
        }
        MismatchKind::Shape => {
            with_conversion(cx, cx.at(Code::TypeMismatch, site, message), mismatch, site)
        }
    };
    with_cause(cx, diagnostic, mismatch)
}

pub(super) fn too_large(cx: &ItemContext<'_>, site: Site) -> Diagnostic {
    let message = format!("a type here has more than the limit of {MAX_TYPE_SIZE} parts");
    cx.at(Code::LimitExceeded, site, message)
}

pub(super) fn output_span(cx: &ItemContext<'_>) -> Span {
    let decl = cx.item.decl(cx.db);
    cx.span(decl.callable().map_or(Site::Name, |callable| decl.refs.types[callable.output].site))
}

fn with_cause<'db>(
    cx: &ItemContext<'db>,
    diagnostic: Diagnostic,
    mismatch: &TypeMismatch<'db>,
) -> Diagnostic {
    match &mismatch.cause {
        Expectation::Fixed => diagnostic,
        Expectation::Annotation(site) => {
            diagnostic.with_label(cx.span(*site), "expected because of this type")
        }
        Expectation::Pattern(site) => {
            diagnostic.with_label(cx.span(*site), "expected because of this pattern")
        }
        Expectation::Output => {
            diagnostic.with_label(output_span(cx), "expected because of this result type")
        }
        Expectation::Earlier(expr) => {
            diagnostic.with_label(cx.span(cx.value_site(*expr)), "expected because of this")
        }
        Expectation::Operand(expr) => diagnostic
            .with_label(cx.span(*expr), format!("this is `{}`", cx.show(&mismatch.expected))),
        Expectation::Exponent { base } => diagnostic.with_help(format!(
            "the exponent of `{}` is `{}`",
            cx.show(base),
            cx.show(&mismatch.expected)
        )),
        Expectation::Variable(local) => {
            diagnostic.with_label(cx.declaration(*local), "the variable gets its type here")
        }
        Expectation::Argument(position) => with_parameter(cx, diagnostic, mismatch, position),
        Expectation::BlockWithoutValue => {
            diagnostic.with_help("this block cannot give a value; end it with `;`")
        }
        Expectation::IfWithoutElse => diagnostic.with_help(
            "an `if` without `else` cannot give a value; add `else`, or end this with `;`",
        ),
    }
}

fn with_parameter<'db>(
    cx: &ItemContext<'db>,
    mut diagnostic: Diagnostic,
    mismatch: &TypeMismatch<'db>,
    position: &ArgumentPosition,
) -> Diagnostic {
    let count = |ty: &Ty<'db>| match ty {
        Ty::Tuple(items) => items.len(),
        _ => usize::from(*ty != Ty::UNIT),
    };
    let expected = count(&mismatch.expected);
    let found = count(&mismatch.found);
    let is_miscounted = position.path.is_empty() && expected != found;
    if is_miscounted && mismatch.kind == MismatchKind::Shape {
        diagnostic = diagnostic.with_help(format!(
            "this callable takes {}, not {found}",
            counted(expected, "argument")
        ));
    }
    match (parameter(cx, position), cx.named_item(position.callee)) {
        (Some(span), _) if !is_miscounted => {
            diagnostic.with_label(span, "the parameter is declared here")
        }
        (_, Some(callee)) => diagnostic.with_label(cx.name_of(callee), "declared here"),
        (_, None) => diagnostic,
    }
}

/// The declaration of the single parameter that an argument is for.
fn parameter(cx: &ItemContext<'_>, position: &ArgumentPosition) -> Option<Span> {
    let item = cx.named_item(position.callee)?;
    let mut path = &position.path[..];
    // Each `Controlled` pairs the arguments with its controls.
    for _ in 0..cx.body.callee(position.callee).controls {
        path = path.strip_prefix(&[1])?;
    }
    let mut param = &item.decl(cx.db).callable()?.input;
    let mut steps = path.iter();
    loop {
        match param {
            Param::Single { site, .. } => return Some(item.span(cx.db, *site)),
            Param::Tuple(items) => param = items.get(*steps.next()?)?,
        }
    }
}

/// Says how the value becomes one of the expected type, if there is a usual way.
fn with_conversion<'db>(
    cx: &ItemContext<'db>,
    diagnostic: Diagnostic,
    TypeMismatch { expected, found, .. }: &TypeMismatch<'db>,
    site: Site,
) -> Diagnostic {
    if let Site::Expr(expr) = site {
        if let Some(text) = retyped_literal(&cx.body.exprs[expr], expected) {
            return diagnostic
                .with_help(format!("write `{text}`"))
                .with_replacement(cx.span(site), &text);
        }
        let gives_expected =
            found.as_arrow().is_some_and(|it| it.input == Ty::UNIT && it.output == *expected);
        if gives_expected && cx.named_item(expr).is_some() {
            let call = Fix::edit("add `()`", after(cx.span(site)), "()");
            return diagnostic.with_help("call it").with_fix(call);
        }
    }
    if let Some(unwrapping) = Unwrapping::of(cx, found, |inner| could_be(inner, expected)) {
        return unwrapping.advise(cx, diagnostic, site);
    }
    if let Ty::User(item) = *expected
        && could_be(found, &signature(cx.db, item).input)
    {
        let name = cx.text(item.name(cx.db));
        return diagnostic.with_help(format!("wrap it, as in `{name}(value)`"));
    }
    Diagnostic { help: conversion(expected, found).map(str::to_owned), ..diagnostic }
}

/// A whole number, written as a literal of the expected type.
fn retyped_literal(expr: &Expr, expected: &Ty<'_>) -> Option<String> {
    let Expr::Literal(Prim::Int, digits) = expr else { return None };
    let suffix = match expected {
        Ty::Prim(Prim::Double) => ".0",
        Ty::Prim(Prim::BigInt) => "L",
        _ => return None,
    };
    digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| format!("{digits}{suffix}"))
}

fn conversion<'db>(expected: &Ty<'db>, found: &Ty<'db>) -> Option<&'static str> {
    use Prim::{BigInt, Bool, Double, Int, Result, String};
    Some(match (expected, found) {
        (Ty::Prim(Double), Ty::Prim(Int)) => {
            "numbers do not convert by themselves; call `IntAsDouble`"
        }
        (Ty::Prim(BigInt), Ty::Prim(Int)) => {
            "numbers do not convert by themselves; call `IntAsBigInt`"
        }
        (Ty::Prim(Bool), Ty::Prim(Result)) => "compare the result, as in `r == One`",
        (Ty::Prim(Result), Ty::Prim(Int | Bool)) => "a `Result` is `Zero` or `One`",
        (Ty::Prim(String), Ty::Prim(_)) => "put it in a string, as in `$\"{value}\"`",
        (Ty::Tuple(items), _) if items.len() == 1 && items[0] == *found => {
            "a tuple of one item is written `(value,)`"
        }
        (Ty::Prim(_), Ty::Array(item)) if **item == *expected => {
            "pick one item with `[index]`, or loop over them"
        }
        (Ty::Array(item), _) if **item == *found => {
            "put it in `[` and `]` to make an array of one item"
        }
        (Ty::Arrow(expected), Ty::Arrow(found)) if expected.kind != found.kind => {
            "a function has `->` and an operation has `=>`; neither stands in for the other"
        }
        _ => return None,
    })
}
