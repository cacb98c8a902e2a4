use expect_test::{Expect, expect};
use qsharp_analyzer::Edition::{self, Modern, V0_3, V0_11, V0_28};
use qsharp_analyzer::SymbolKind;

use crate::fixture::{changed_lines, check_cursors};

/// The first few labels at each cursor.
fn check(edition: Edition, text: &str, expect: Expect) {
    check_labels(edition, text, expect, 6, |_| true);
}

fn check_keywords(edition: Edition, text: &str, expect: Expect) {
    check_labels(edition, text, expect, usize::MAX, |kind| kind == SymbolKind::Keyword);
}

fn check_locals(edition: Edition, text: &str, expect: Expect) {
    let is_local = |kind| matches!(kind, SymbolKind::Variable | SymbolKind::Parameter);
    check_labels(edition, text, expect, usize::MAX, is_local);
}

fn check_labels(
    edition: Edition,
    text: &str,
    expect: Expect,
    most: usize,
    keep: fn(SymbolKind) -> bool,
) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let items = snapshot.completions(file, offset).unwrap().items.into_iter();
        let labels: Vec<_> =
            items.filter(|it| keep(it.kind)).take(most).map(|it| it.label).collect();
        format!("[{}]", labels.join(" "))
    });
}

#[test]
fn locals_in_reach() {
    check_locals(
        Modern,
        "
        function F(a : Int) : Unit {
            $0
            let b = $0;
            for i in 0..1 { let c = 1; $0 }$0
            let f = x -> $0;
        }
        $0",
        expect![[r#"
            [a]
            [a]
            [a b c i]
            [a b]
            [a b x]
            []
        "#]],
    );
    check_locals(
        Modern,
        "function F(a : Int) : Unit { let b = 1; let c = $0",
        expect![[r#"
        [a b]
    "#]],
    );
    check_locals(
        Modern,
        "function F(a : Int) : Unit { let b = 1; for i in 0..1 { } $0",
        expect![[r#"
            [a b]
        "#]],
    );
}

#[test]
fn named_items() {
    check(
        Modern,
        "
        struct Inner { X : Int, Y : Int }
        struct Outer { In : Inner }
        function Make() : Outer { fail \"\" }
        function F(o : Outer, all : Outer[]) : Unit {
            let _ = o.$0;
            let _ = o.In.$0;
            let _ = Make().In.$0;
            let _ = all[0]::$0;
            let _ = new Inner { X = 1, $0 };
            let _ = o w/ $0;
            o.$0
            F(o, all);
        }",
        expect![[r#"
            [In]
            [X Y]
            [X Y]
            [In]
            [X Y]
            [In]
            [In]
        "#]],
    );
    check(
        V0_11,
        "namespace A { newtype P = (X : Int, Y : Int); function F(p : P) : Int { return p::$0",
        expect![[r#"
            [X Y]
        "#]],
    );
}

#[test]
fn paths() {
    check(
        Modern,
        "
        import $0;
        import Std.Ar$0;
        import Microsoft.Quantum.Conv$0;
        import Lib.$0;
        import Std.Math as M;
        open Lib.$0;
        function F() : Unit { M.ArcT$0; Lib.Gates.$0 }
        //- Gates.qs in Lib
        function Public() : Unit {} function Private() : Unit {} export Public;",
        expect![[r#"
            [Lab Lib Microsoft QIR Std]
            [Arithmetic ArithmeticTestUtils Arrays Measurement StatePreparation]
            [Convert]
            [Gates]
            [Gates]
            [ArcTan ArcTan2 ArcTanh ApproximateFactorial TrailingZeroCountI TrailingZeroCountL]
            [Public]
        "#]],
    );
}

#[test]
fn types_bounds_and_attributes() {
    check(
        Modern,
        "
        struct Point {}
        @En$0
        function F<'T : S$0>(a : $0, b : (Int, Poi$0), c : '$0) : Unit { use q = $0; }",
        expect![[r#"
            [EntryPoint Measurement NoiseIntrinsic SimulatableIntrinsic]
            [Show Signed Sub]
            ['T Point BigInt Bool Double Int]
            [Point]
            ['T]
            [Qubit]
        "#]],
    );
    check(
        V0_28,
        "namespace A { @Attribute() newtype Mark = Unit; newtype Marker = Int; @Mark$0 function F() : Unit {} }",
        expect![[r#"
            [Mark]
        "#]],
    );
}

#[test]
fn nothing_in_comments_strings_and_new_names() {
    check(
        Modern,
        r#"function $0F(a$0 : Int) : Unit { let b$0 = "a$0"; let c = 1$0; } // a$0"#,
        expect![[r#"
            []
            []
            []
            []
            []
            []
        "#]],
    );
    check_locals(
        Modern,
        r#"function F(a : Int) : String { $"a$0 {$0}" }"#,
        expect![[r#"
        []
        [a]
    "#]],
    );
}

#[test]
fn keywords_by_edition_and_place() {
    let text = "$0 namespace A { $0
        operation F() : Unit $0 { if (true) { } $0 }
        operation G() : Unit is $0 { body (...) { let _ = $0; } $0 adjoint $0 } }";
    check_keywords(
        V0_3,
        text,
        expect![[r#"
        [namespace]
        [function newtype open operation]
        []
        [Adjoint Controlled borrowing elif else fail for if let mutable repeat return set using]
        []
        [Adjoint Controlled One PauliI PauliX PauliY PauliZ Zero false new not true]
        [adjoint body controlled]
        [auto distribute intrinsic invert self]
    "#]],
    );
    check_keywords(
        V0_28,
        text,
        expect![[r#"
        [namespace]
        [function internal newtype open operation]
        [is]
        [Adjoint Controlled borrow elif else fail for if let mutable repeat return set use within]
        [Adj Ctl]
        [Adjoint Controlled One PauliI PauliX PauliY PauliZ Zero false new not true]
        [adjoint body controlled]
        [auto distribute intrinsic invert self]
    "#]],
    );
    check_keywords(
        Modern,
        "function F() : Unit { for i $0in 0..1 { br$0 } br$0 }",
        expect![[r#"
        [in]
        [break]
        []
    "#]],
    );
}

fn check_import(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let best = snapshot.completions(file, offset).unwrap().items.remove(0);
        let import = best.import.map(|fix| changed_lines(snapshot, &fix.edits));
        format!("{} {:?} {import:?}", best.detail.unwrap(), best.summary)
    });
}

#[test]
fn an_item_out_of_scope_brings_its_import() {
    let text = "
        namespace A {
            function Near() : Unit { Faraw$0; Nea$0 }
        }
        namespace B {
            /// Does nothing.
            function Faraway() : Unit {}
        }";
    check_import(
        Modern,
        text,
        expect![[r#"
        function Faraway() : Unit Some("Does nothing.") Some("Lab.qs: import B.Faraway;\n")
        function Near() : Unit None None
    "#]],
    );
    check_import(
        V0_11,
        text,
        expect![[r#"
        function Faraway() : Unit Some("Does nothing.") Some("Lab.qs: open B;\n")
        function Near() : Unit None None
    "#]],
    );
}

#[test]
fn a_long_list_is_cut_and_says_so() {
    let items: String = (0..500).map(|n| format!("function Many{n}() : Unit {{}}")).collect();
    let text = format!("function F() : Unit {{ Many$0; Many499$0 }}\n//- Other.qs\n{items}");
    check_cursors(
        Modern,
        &text,
        expect![[r#"
        Many 200 true
        Many499 1 false
    "#]],
        |snapshot, file, offset| {
            let found = snapshot.completions(file, offset).unwrap();
            format!(
                "{} {} {}",
                &snapshot.text(file)[found.range],
                found.items.len(),
                found.is_incomplete
            )
        },
    );
}
