//! The shape of the tree, and how precedence follows the edition.

use expect_test::{Expect, expect};

use super::lossless;
use crate::{Edition, Node, SyntaxKind};

fn check(text: &str, expected: Expect) {
    let parse = lossless(text, Edition::Modern);
    assert_eq!(parse.errors, []);
    expected.assert_eq(&format!("{:?}", parse.tree));
}

/// Shows how each expression groups, in 0.28 and in modern Q#.
fn check_grouping(expressions: &[&str], expected: Expect) {
    fn grouped(node: Node<'_>) -> String {
        match node.children().map(grouped).collect::<Vec<_>>() {
            parts
                if parts.len() > 1
                    && !matches!(node.kind(), SyntaxKind::TupleExpr | SyntaxKind::Path) =>
            {
                format!("⟨{}⟩", parts.join(" "))
            }
            _ => node.text().to_owned(),
        }
    }
    let reading = |expression: &str, edition| {
        let parse = lossless(&format!("function F() : Unit {{ {expression}; }}"), edition);
        let statement =
            parse.tree.root().descendants().find(|node| node.kind() == SyntaxKind::ExprStmt);
        grouped(statement.and_then(Node::first_child).unwrap())
    };
    let lines = expressions.iter().map(|text| {
        format!("{}  ‖  {}\n", reading(text, Edition::V0_28), reading(text, Edition::Modern))
    });
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn callable_with_specializations() {
    check(
        "operation A<'T : Eq>(q : 'T[]) : Unit is Adj { body (...) {} adjoint self; }",
        expect![
            "SourceFile[Callable[operation A < TypeParam['T : Bound[Eq]] > TuplePat[( BindPat[q : ArrayType[ParamType['T] [ ]]] )] : PathType[Unit] FunctorClause[is Adj] SpecializationList[{ Specialization[body TuplePat[( ElidedPat[...] )] Block[{ }]] Specialization[adjoint self ;] }]]]"
        ],
    );
}

#[test]
fn directives_and_types() {
    check(
        "namespace A.B { import C.*, D.E as F; newtype G = (H : Int, (Int -> Bool)); struct I { J : Int } }",
        expect![
            "SourceFile[Namespace[namespace Path[A . B] { Import[import ImportItem[Path[C] . *] , ImportItem[Path[D . E] as Alias[F]] ;] Newtype[newtype G = TupleType[( FieldDef[H : PathType[Int]] , TupleType[( ArrowType[PathType[Int] -> PathType[Bool]] )] )] ;] Struct[struct I { FieldDef[J : PathType[Int]] }] }]]"
        ],
    );
}

#[test]
fn interpolation_holds_any_expression() {
    check(
        r#"function F() : String { $"a{if b { $"{c}" } else { "}" }}d" }"#,
        expect![[
            r#"SourceFile[Callable[function F TuplePat[( )] : PathType[String] Block[{ ExprStmt[Interpolation[$"a{ IfExpr[if Path[b] Block[{ ExprStmt[Interpolation[$"{ Path[c] }"]] }] else Block[{ ExprStmt[Literal["}"]] }]] }d"]] }]]]"#
        ]],
    );
}

#[test]
fn elif_branches_are_siblings() {
    check(
        "function F() : Unit { if a {} elif b {} elif c {} else {} }",
        expect![
            "SourceFile[Callable[function F TuplePat[( )] : PathType[Unit] Block[{ ExprStmt[IfExpr[if Path[a] Block[{ }] elif Path[b] Block[{ }] elif Path[c] Block[{ }] else Block[{ }]]] }]]]"
        ],
    );
}

#[test]
fn precedence_differs_between_eras() {
    check_grouping(
        &[
            "-2 ^ n",
            "a &&& b == c",
            "p == a < b",
            "0 .. c ? x | y",
            "c ? x | y .. 5",
            "a w/ i <- c ? x | y",
            "a w/ i <- 1..2",
        ],
        expect![[r#"
            ⟨⟨- 2⟩ ^ n⟩  ‖  ⟨- ⟨2 ^ n⟩⟩
            ⟨a &&& ⟨b == c⟩⟩  ‖  ⟨⟨a &&& b⟩ == c⟩
            ⟨p == ⟨a < b⟩⟩  ‖  ⟨⟨p == a⟩ < b⟩
            ⟨0 .. ⟨c ? x | y⟩⟩  ‖  ⟨⟨0 .. c⟩ ? x | y⟩
            ⟨⟨c ? x | y⟩ .. 5⟩  ‖  ⟨c ? x | ⟨y .. 5⟩⟩
            ⟨a w/ i <- ⟨c ? x | y⟩⟩  ‖  ⟨⟨a w/ i <- c⟩ ? x | y⟩
            ⟨a w/ i <- ⟨1 .. 2⟩⟩  ‖  ⟨⟨a w/ i <- 1⟩ .. 2⟩
        "#]],
    );
}

#[test]
fn precedence_common_to_all_eras() {
    check_grouping(
        &[
            "a - b - c * d",
            "a ^ b ^ c",
            "not a and b or c",
            "Controlled Adjoint ops[0](q)",
            "f(x)[0]!",
            "x -> y -> x + y",
            "a[...2...]",
        ],
        expect![[r#"
            ⟨⟨a - b⟩ - ⟨c * d⟩⟩  ‖  ⟨⟨a - b⟩ - ⟨c * d⟩⟩
            ⟨a ^ ⟨b ^ c⟩⟩  ‖  ⟨a ^ ⟨b ^ c⟩⟩
            ⟨⟨⟨not a⟩ and b⟩ or c⟩  ‖  ⟨⟨⟨not a⟩ and b⟩ or c⟩
            ⟨⟨Controlled ⟨Adjoint ⟨ops [ 0 ]⟩⟩⟩ (q)⟩  ‖  ⟨⟨Controlled ⟨Adjoint ⟨ops [ 0 ]⟩⟩⟩ (q)⟩
            ⟨⟨⟨f (x)⟩ [ 0 ]⟩ !⟩  ‖  ⟨⟨⟨f (x)⟩ [ 0 ]⟩ !⟩
            ⟨x -> ⟨y -> ⟨x + y⟩⟩⟩  ‖  ⟨x -> ⟨y -> ⟨x + y⟩⟩⟩
            ⟨a [ ⟨... 2 ...⟩ ]⟩  ‖  ⟨a [ ⟨... 2 ...⟩ ]⟩
        "#]],
    );
}

#[test]
fn symbols_that_depend_on_the_edition() {
    check_grouping(
        &["F<Int>(x)", "F(a < b, c > (d))", "a w/i <- x"],
        expect![[r#"
        ⟨⟨F < Int >⟩ (x)⟩  ‖  ⟨⟨F < Int >⟩ (x)⟩
        ⟨F (a < b, c > (d))⟩  ‖  ⟨F (a < b, c > (d))⟩
        ⟨a w/ i <- x⟩  ‖  ⟨a w/ i <- x⟩
    "#]],
    );
}
