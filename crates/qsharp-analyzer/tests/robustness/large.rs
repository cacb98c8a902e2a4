//! Inputs far larger or deeper than real code, on the smallest stack that a thread usually has.

use std::collections::BTreeMap;

use expect_test::{Expect, expect};
use qsharp_analyzer::Edition;

use crate::queries::ask_everything;

/// Counts the diagnostics of each code.
fn check(text: String, expected: Expect) {
    let thread = std::thread::Builder::new()
        .stack_size(2 << 20)
        .spawn(move || ask_everything(Edition::Modern, &text));
    let mut counts = BTreeMap::new();
    for diagnostic in thread.unwrap().join().unwrap().unwrap() {
        *counts.entry(diagnostic.code).or_insert(0) += 1;
    }
    expected.assert_eq(&format!("{counts:?}"));
}

fn each(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

/// An operation whose every specialization is generated from these statements.
fn operation(statements: String) -> String {
    format!("operation Op(q : Qubit, n : Int) : Unit is Adj + Ctl {{ {statements} H(q); }}")
}

fn nested(depth: usize, open: &str, core: &str, close: &str) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn a_long_array() {
    check(operation(format!("let _ = [{}];", "n, ".repeat(100_000))), expect![["{}"]]);
}

#[test]
fn a_long_sum() {
    check(operation(format!("let _ = n{};", " + n".repeat(50_000))), expect![["{}"]]);
}

#[test]
fn many_branches() {
    check(
        operation(format!(
            "if n < 0 {{}}{}",
            each(10_000, |i| format!(" elif n == {i} {{ X(q); }}"))
        )),
        expect![["{}"]],
    );
}

#[test]
fn many_statements() {
    check(operation("let n = n + 1; R1Frac(n, 1, q);\n".repeat(25_000)), expect![["{}"]]);
}

#[test]
fn many_items() {
    check(
        each(50_000, |i| format!("function F{i}() : Unit {{ F{}(); }}\n", i / 2)),
        expect![["{}"]],
    );
}

#[test]
fn a_chain_of_types() {
    check(
        each(10_000, |i| format!("newtype T{i} = T{};\n", i + 1)) + "newtype T10000 = Int;",
        expect![["{}"]],
    );
}

#[test]
fn a_chain_of_exports() {
    let chain = each(10_000, |i| format!("namespace N{i} {{ export N{}.F; }}\n", i + 1));
    check(chain + "namespace N10000 { function F() : Unit { N0.F(); } }", expect![["{}"]]);
}

#[test]
fn many_errors_on_one_line() {
    check(
        operation(each(5_000, |i| format!("H(é{i}); X({i}); "))),
        expect![[r#"{"type-mismatch": 5000, "unresolved-name": 5000}"#]],
    );
}

#[test]
fn nesting_just_below_the_limit() {
    let statements = [
        format!("let _ = {};", nested(240, "[", "n", "]")),
        format!("let _ = {};", nested(120, "Std.Math.AbsI(", "n", ")")),
        format!("let _ = {};", nested(240, "n > 0 ? n | ", "n", "")),
        format!("let _ = {};", nested(240, "() -> ", "n", "")),
        format!("let _ : {} = [];", nested(240, "", "Int", "[]")),
        nested(80, "for _ in 0..n { ", "X(q);", "}"),
        nested(120, "{ ", "X(q);", "}"),
        nested(120, "function Inner() : Unit { ", "", "}"),
    ];
    check(operation(statements.concat()), expect![["{}"]]);
}

#[test]
fn nesting_far_past_the_limit() {
    let shapes = [
        ("(", ")"),
        ("[", "]"),
        ("{", "}"),
        ("-", ""),
        ("", "!"),
        ("", ".X"),
        ("x -> ", ""),
        ("2 ^ ", ""),
        ("$\"{", "}\""),
    ];
    for (open, close) in shapes {
        check(
            operation(format!("let _ = {};", nested(20_000, open, "n", close))),
            expect![[r#"{"limit-exceeded": 1}"#]],
        );
    }
    check(nested(20_000, "function F() : Unit { ", "", "}"), expect![[r#"{"limit-exceeded": 1}"#]]);
}

#[test]
fn a_type_that_doubles_with_each_statement() {
    check(
        operation(format!("let x = n; {} let _ = x == x;", "let x = (x, x);".repeat(200))),
        expect![[r#"{"limit-exceeded": 1}"#]],
    );
}

#[test]
fn a_type_that_doubles_after_it_is_built() {
    let declarations = each(60, |i| format!("mutable x{i} = [];"));
    let links = each(59, |i| format!("x{i} = [(x{0}, x{0})];", i + 1));
    check(
        format!("function F() : Bool {{ {declarations} {links} x59 = [1]; x0 == x0 }}"),
        expect![[r#"{"limit-exceeded": 1}"#]],
    );
}

#[test]
fn an_export_beside_many_opens() {
    let namespaces = each(3_000, |i| format!("namespace N{i} {{ function F{i}() : Unit {{}} }}\n"));
    let opens = each(3_000, |i| format!("open N{i};"));
    check(
        format!("{namespaces} namespace A {{ {opens} export F0; }}"),
        expect![[r#"{"unused-import": 2999}"#]],
    );
}
