//! Inputs far larger or deeper than real code, on the smallest stack that a thread usually has.

use std::collections::BTreeMap;
use std::sync::atomic::Ordering;

use expect_test::{Expect, expect};
use qsharp_analyzer::Edition;

use crate::queries::{STEPS, ask_everything};

/// What can be counted of the cost of a text, and is the same on every machine.
#[derive(Debug)]
struct Work {
    /// Queries that are asked, confirmed or run.
    steps: u64,
    allocations: u64,
    bytes: u64,
}

/// Counts the diagnostics of each code.
fn check(text: String, expected: Expect) -> Work {
    let (counts, work) = run(text);
    expected.assert_eq(&counts);
    work
}

/// Also checks that an eighth of the size takes at least a twelfth of the work.
fn check_linear(size: usize, text: impl Fn(usize) -> String, expected: Expect) {
    let (_, small) = run(text(size / 8));
    let large = check(text(size), expected);
    let pairs = [
        (small.steps, large.steps),
        (small.allocations, large.allocations),
        (small.bytes, large.bytes),
    ];
    assert!(
        pairs.iter().all(|(small, large)| *large <= 12 * small),
        "{small:?} grows to {large:?}"
    );
}

fn run(text: String) -> (String, Work) {
    let ask = move || {
        let mut counts = BTreeMap::new();
        let allocated = allocation_counter::measure(|| {
            for diagnostic in ask_everything(Edition::Modern, &text).unwrap() {
                *counts.entry(diagnostic.code).or_insert(0) += 1;
            }
        });
        let steps = STEPS.with(|steps| steps.load(Ordering::Relaxed));
        (
            format!("{counts:?}"),
            Work { steps, allocations: allocated.count_total, bytes: allocated.bytes_total },
        )
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(ask).unwrap().join().unwrap()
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
    let text = |size| operation(format!("let _ = [{}];", "n, ".repeat(size)));
    check_linear(100_000, text, expect![["{}"]]);
}

#[test]
fn a_long_sum() {
    let text = |size| operation(format!("let _ = n{};", " + n".repeat(size)));
    check_linear(50_000, text, expect![["{}"]]);
}

#[test]
fn many_branches() {
    let branches = |size| each(size, |i| format!(" elif n == {i} {{ X(q); }}"));
    let text = |size| operation(format!("if n < 0 {{}}{}", branches(size)));
    check_linear(10_000, text, expect![["{}"]]);
}

#[test]
fn many_statements() {
    let text = |size| operation("let n = n + 1; R1Frac(n, 1, q);\n".repeat(size));
    check_linear(25_000, text, expect![["{}"]]);
}

#[test]
fn many_items() {
    let text = |size| each(size, |i| format!("function F{i}() : Unit {{ F{}(); }}\n", i / 2));
    check_linear(50_000, text, expect![["{}"]]);
}

#[test]
fn a_chain_of_types() {
    let chain = |size| each(size, |i| format!("newtype T{i} = T{};\n", i + 1));
    check_linear(10_000, |size| format!("{} newtype T{size} = Int;", chain(size)), expect![["{}"]]);
}

#[test]
fn a_chain_of_exports() {
    let chain = |size| each(size, |i| format!("namespace N{i} {{ export N{}.F; }}\n", i + 1));
    let text =
        |size| format!("{} namespace N{size} {{ function F() : Unit {{ N0.F(); }} }}", chain(size));
    check_linear(10_000, text, expect![["{}"]]);
}

#[test]
fn many_errors_on_one_line() {
    let text = |size| operation(each(size, |i| format!("H(é{i}); X({i}); ")));
    check_linear(5_000, text, expect![[r#"{"type-mismatch": 5000, "unresolved-name": 5000}"#]]);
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
