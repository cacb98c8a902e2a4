//! One slip gives one error, and what follows it is still there.

use expect_test::{Expect, expect};

use super::lossless;
use crate::ast::{self, View};
use crate::{Edition, SyntaxKind};

/// Lists the errors, and then every name that the text declares.
fn check(text: &str, expected: Expect) {
    let parse = lossless(text, Edition::Modern);
    let line = |offset: crate::TextSize| text[..usize::from(offset)].matches('\n').count() + 1;
    let errors = parse
        .errors
        .iter()
        .map(|error| format!("{}: {}\n", line(error.range.start()), error.message));
    let declared = parse.tree.root().descendants().filter_map(|node| {
        let depth =
            node.ancestors().skip(1).filter(|outer| outer.kind() == SyntaxKind::Callable).count();
        let name = ast::Item::cast(node)
            .and_then(ast::Item::name)
            .or(ast::BindPat::cast(node).and_then(ast::BindPat::name))?;
        Some(format!(" {}{}", ".".repeat(depth), name.text()))
    });
    expected.assert_eq(&format!(
        "{}declares:{}",
        errors.collect::<String>(),
        declared.collect::<String>()
    ));
}

#[test]
fn lost_semicolon() {
    check(
        "function A() : Unit {\n    let x = 1\n    let y = 2;\n}",
        expect![[r#"
        2: expected `;`, found `let`
        declares: A .x .y"#]],
    );
}

#[test]
fn lost_operand_and_lost_parenthesis() {
    check(
        "function A() : Unit {\n    let x = 1 +;\n    let y = F(x;\n    let z = 3;\n}",
        expect![[r#"
            2: expected an expression, found `;`
            3: expected `,` or `)`, found `;`
            declares: A .x .y .z"#]],
    );
}

#[test]
fn lost_comma() {
    check(
        "function A(x : Int y : Int) : Unit {\n    F(x\n      y, 3);\n    let z = 3;\n}",
        expect![[r#"
            1: expected `,` or `)`, found `y`
            3: expected `,` or `)`, found `y`
            declares: A .x .y .z"#]],
    );
}

#[test]
fn lost_closing_brace_is_placed_by_indentation() {
    check(
        "function A() : Unit {\n    if c {\n        let x = 1;\n    let y = 2;\n}\nfunction B() : Unit {}",
        expect![[r#"
            4: expected `}`, found `let`
            declares: A .x .y B"#]],
    );
}

#[test]
fn lost_opening_brace() {
    check(
        "function A() : Unit {\n    if c\n        let x = 1;\n    }\n    let y = 2;\n}\nfunction B() : Unit {}",
        expect![[r#"
            3: expected `{`, found `let`
            declares: A .x .y B"#]],
    );
}

#[test]
fn lost_quote_ends_with_its_line() {
    check(
        "function A() : Unit {\n    Message(\"a);\n    let x = \"b\";\n}\nfunction B() : Unit {}",
        expect![[r#"
            2: this string has no closing `"`
            declares: A .x B"#]],
    );
}

#[test]
fn misspelt_keyword_still_declares_the_callable() {
    check(
        "operaton A(q : Qubit) : Unit {}\nfunction B() : Unit {}",
        expect![[r#"
        1: expected `operation` or `function`, found `operaton`
        declares: A .q B"#]],
    );
}

#[test]
fn rubbish_between_items() {
    check(
        "function A() : Unit {}\n# ) 12 { x }\nnewtype B = Int;",
        expect![[r#"
        2: expected a declaration, found `#`
        declares: A B"#]],
    );
}

#[test]
fn keyword_as_a_name() {
    check(
        "function A() : Unit {\n    let body = 1;\n    let y = 2;\n}",
        expect![[r#"
        2: expected a name, found `body`
        declares: A .y"#]],
    );
}

#[test]
fn nesting_past_the_limit() {
    let deep = format!(
        "function A() : Unit {{ let x = {}1{}; let y = 2; }}",
        "(".repeat(5000),
        ")".repeat(5000)
    );
    check(
        &deep,
        expect![[r#"
        1: this code is nested deeper than the limit of 256 levels
        declares: A .x .y"#]],
    );
}

#[test]
fn postfix_chain_past_the_limit() {
    check(
        &format!("function A() : Unit {{ let x = a{}; let y = 2; }}", "[0]".repeat(5000)),
        expect![[r#"
            1: this code is nested deeper than the limit of 256 levels
            declares: A .x .y"#]],
    );
}
