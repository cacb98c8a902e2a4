use expect_test::{Expect, expect};
use qsharp_analyzer::DocumentSymbol;
use qsharp_analyzer::Edition::{self, Modern, V0_3, V0_28};

use crate::fixture::check_cursors;

fn check_hover(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let Some(hover) = snapshot.hover(file, offset).unwrap() else { return "none".into() };
        let mut lines = vec![hover.signature];
        lines.extend(hover.container.map(|it| format!("  in {it}")));
        lines.extend(hover.summary.map(|it| format!("  {it}")));
        lines.extend(
            hover.specializations.iter().map(|it| format!("  {}: {:?}", it.kind, it.origin)),
        );
        lines.extend(
            hover.applied.map(|it| it.code.map_or(format!("  {:?}", it.origin), |it| it.text)),
        );
        lines.join("\n")
    });
}

#[test]
fn hover_on_names() {
    check_hover(
        Modern,
        "
        import Std.Math as $0M;
        struct Point {
            /// Across.
            X : Int
        }
        /// # Summary
        /// Does it
        /// all.
        ///
        /// Not this.
        /// # Input
        /// ## p
        /// Where.
        operation $0Op<'T : Eq>(p : $0Point, t : $0'T) : Unit is Adj {$0
            mutable $0n = $0p.$0X;
        }",
        expect![[r#"
            namespace Std.Math
            operation Op<'T : Eq>(p : Point, t : 'T) : Unit is Adj
              in Lab
              Does it all.
              body: Written
              adjoint: Generated { directive: Invert, from: Body }
            struct Point { X : Int }
              in Lab
            'T : Eq
              in Lab.Op
            none
            mutable n : Int
            p : Point
              Where.
            X : Int
              in Lab.Point
              Across.
        "#]],
    );
}

#[test]
fn hover_on_functors() {
    check_hover(
        Modern,
        "
        operation Op(q : Qubit) : Unit is Adj + Ctl { H(q); S(q); }
        operation F(q : Qubit) : Unit {
            $0Adjoint Op(q);
            Controlled $0Adjoint Op([], q);
            $0Adjoint Adjoint Op(q);
        }",
        expect![[r#"
            operation Op(q : Qubit) : Unit is Adj + Ctl
              in Lab
            adjoint (...) {
                Adjoint S(q);
                Adjoint H(q);
            }
            operation Op(q : Qubit) : Unit is Adj + Ctl
              in Lab
            controlled adjoint (ctls, ...) {
                Controlled Adjoint S(ctls, q);
                Controlled Adjoint H(ctls, q);
            }
            operation Op(q : Qubit) : Unit is Adj + Ctl
              in Lab
            body (...) {
                H(q);
                S(q);
            }
        "#]],
    );
    check_hover(
        V0_3,
        "
        namespace A {
            operation Op() : Unit { body intrinsic; adjoint intrinsic; }
            operation F() : Unit { ($0Adjoint Op)(); }
        }",
        expect![[r#"
            operation Op() : Unit is Adj
              in A
              Intrinsic
        "#]],
    );
}

#[test]
fn types_at_positions() {
    let text = "function F($0n : Int) : Unit { $0let a = [n $0> 1]; let _ = ($0Length(a)$0, 1$0.0, $0missing); }";
    check_cursors(
        Modern,
        text,
        expect![[r#"
        n : Int
        none
        n > 1 : Bool
        Length : (Bool[] -> Int)
        (Length(a), 1.0, missing) : (Int, Double, _)
        1.0 : Double
        none
    "#]],
        |snapshot, file, offset| {
            let found = snapshot.type_at(file, offset).unwrap();
            found.map_or("none".into(), |it| {
                format!("{} : {}", &snapshot.text(file)[it.range], it.ty)
            })
        },
    );
}

#[test]
fn inlay_hints_from_the_cursor_on() {
    let text = "operation F() : Unit { let early = 1; $0use q = Qubit(); let (a, b : Int) = (M(q), 1); for i in 0..1 { let f = x -> x + i; } let u = missing; }";
    check_cursors(
        Modern,
        text,
        expect![[r#"
        operation F() : Unit { let early = 1; use q = Qubit(); let (a«Result», b : Int) = (M(q), 1); for i«Int» in 0..1 { let f«(Int -> Int)» = x«Int» -> x + i; } let u = missing; }
    "#]],
        |snapshot, file, offset| {
            let mut text = snapshot.text(file).to_owned();
            for hint in snapshot.inlay_hints(file, offset..usize::MAX).unwrap().iter().rev() {
                text.insert_str(hint.offset, &format!("«{}»", hint.ty));
            }
            text
        },
    );
}

#[test]
fn semantic_tokens() {
    let text = "$0namespace A.B {
        /// See @\"A.B.F\".
        @Deprecated(\"\")
        function F(n : Int) : Unit { mutable m = $\"é\r\n{n + 1}\"; } // End.
    }";
    check_cursors(
        V0_28,
        text,
        expect![[r#"
        namespace Keyword
        A.B Name(Namespace) declaration
        /// See @" Documentation
        A.B Name(Namespace)
        . Documentation
        F Name(Function) deprecated
        ". Documentation
        Deprecated Name(Type) library
        "" String
        function Keyword
        F Name(Function) declaration deprecated
        n Name(Parameter) declaration
        Int Name(BuiltInType) library
        Unit Name(BuiltInType) library
        mutable Keyword
        m Name(Variable) declaration mutable
        = Operator
        $"é String
        { String
        n Name(Parameter)
        + Operator
        1 Number
        }" String
        // End. Comment
    "#]],
        |snapshot, file, _| {
            let line = |token: qsharp_analyzer::SemanticToken| {
                let flags = [
                    (token.is_declaration, " declaration"),
                    (token.is_mutable, " mutable"),
                    (token.is_library, " library"),
                    (token.is_deprecated, " deprecated"),
                ];
                let flags: String = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect();
                format!("{} {:?}{flags}\n", &snapshot.text(file)[token.range], token.kind)
            };
            snapshot.semantic_tokens(file).unwrap().into_iter().map(line).collect()
        },
    );
}

const OUTLINED: &str = "$0
    // One.
    // Two.
    namespace A {
        open Std.Math;
        import Std.Arrays.*;
        newtype Pair = (First : Int, Int);
        operation Outer() : Unit {
            function Inner() : Int[] { [
                1
            ] }
        }
        function Unfinished(";

#[test]
fn folds() {
    check_cursors(
        Modern,
        OUTLINED,
        expect![[r#"
        Comment 1-2
        Code 3-12
        Imports 4-5
        Code 7-11
        Code 8-10
        Code 8-10
    "#]],
        |snapshot, file, _| {
            let line_of = |offset: usize| snapshot.text(file)[..offset].matches('\n').count();
            let folds = snapshot.folds(file).unwrap().into_iter();
            folds
                .map(|it| {
                    format!("{:?} {}-{}\n", it.kind, line_of(it.range.start), line_of(it.range.end))
                })
                .collect()
        },
    );
}

#[test]
fn document_symbols() {
    fn outline(symbols: &[DocumentSymbol], margin: &str) -> String {
        let lines = |it: &DocumentSymbol| {
            let children = outline(&it.children, &format!("{margin}  "));
            format!("{margin}{:?} {} {:?}\n{children}", it.kind, it.name, it.detail)
        };
        symbols.iter().map(lines).collect()
    }
    check_cursors(
        Modern,
        OUTLINED,
        expect![[r#"
        Namespace A None
          Type Pair Some("newtype Pair = (First : Int, Int)")
            Field First Some("Int")
          Operation Outer Some("operation Outer() : Unit")
            Function Inner Some("function Inner() : Int[]")
          Function Unfinished Some("function Unfinished(_ : _) : _")
    "#]],
        |snapshot, file, _| outline(&snapshot.document_symbols(file).unwrap(), ""),
    );
}
