use expect_test::{Expect, expect};
use qsharp_analyzer::Edition::{self, Modern, V0_3};

use crate::fixture::{changed_lines, check_cursors};

fn check_signature(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let Some(mut help) = snapshot.signature_help(file, offset).unwrap() else {
            return "none".into();
        };
        if let Some(active) = help.active_parameter.map(|at| &help.parameters[at]) {
            let summary = active.summary.as_ref().map_or(String::new(), |it| format!(" // {it}"));
            help.label.insert(active.range.end, '»');
            help.label.insert(active.range.start, '«');
            help.label += &summary;
        }
        help.label
    });
}

fn check_actions(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let actions = snapshot.code_actions(file, offset..offset).unwrap();
        let shown = actions.iter().map(|action| {
            let code = action.diagnostic.as_ref().map(|it| it.code);
            format!("{} {code:?}\n{}", action.fix.title, changed_lines(snapshot, &action.fix.edits))
        });
        if actions.is_empty() { "none".into() } else { shown.collect() }
    });
}

#[test]
fn the_parameter_at_the_cursor() {
    check_signature(
        Modern,
        "
        /// # Input
        /// ## a
        /// The first.
        function G(a : Int, (b : Int, c : Int[])) : Int { a }
        function F() : Unit {
            G$0($0G(1, $0(2, [3, $04]))$0, (1, []), $0)$0;
            G(1, (2, $0",
        expect![[r#"
            none
            G(«a : Int», (b : Int, c : Int[])) : Int // The first.
            G(a : Int, («b : Int», c : Int[])) : Int
            G(a : Int, (b : Int, «c : Int[]»)) : Int
            G(«a : Int», (b : Int, c : Int[])) : Int // The first.
            G(a : Int, (b : Int, c : Int[])) : Int
            none
            G(a : Int, (b : Int, «c : Int[]»)) : Int
        "#]],
    );
}

#[test]
fn functors_are_applied() {
    check_signature(
        Modern,
        "
        operation Op(n : Int, q : Qubit) : Unit is Adj + Ctl {}
        operation F(q : Qubit, op : (Qubit => Unit is Ctl)) : Unit {
            Controlled Adjoint Op($0[q], (1, $0q));
            Controlled Controlled op([q], ($0[q], q));
        }",
        expect![[r#"
            Controlled Adjoint Op(«controls : Qubit[]», (n : Int, q : Qubit)) : Unit is Adj + Ctl
            Controlled Adjoint Op(controls : Qubit[], (n : Int, «q : Qubit»)) : Unit is Adj + Ctl
            Controlled Controlled op(controls : Qubit[], («controls : Qubit[]», Qubit)) : Unit is Ctl
        "#]],
    );
    check_signature(
        V0_3,
        "namespace A { operation F(op : (Qubit => Unit : Adjoint)) : Unit { (Adjoint op)($0",
        expect![[r#"
            Adjoint op(«Qubit») : Unit is Adj
        "#]],
    );
}

#[test]
fn constructors() {
    check_signature(
        Modern,
        "
        struct Point { X : Int, Y : Int }
        newtype Pair = (Int, Bool);
        function F() : Unit { Point(1, $0); Pair(1, $0); }",
        expect![[r#"
            Point(X : Int, «Y : Int») : Point
            Pair(Int, «Bool») : Pair
        "#]],
    );
}

#[test]
fn fixes_of_the_diagnostics_in_range() {
    check_actions(
        Modern,
        "
        function F(count : Int) : Int {
            $0let n = cou$0mt;
            n
        }",
        expect![[r#"
            none
            write `count` Some("unresolved-name")
            Lab.qs: let n = count;
        "#]],
    );
}

#[test]
fn writing_specializations_out() {
    check_actions(
        Modern,
        "
        operation $0Turn(q : Qubit) : Unit is Adj {
            $0S(q);
        }
        operation $0Plain() : Unit {}
        operation $0Wrong(q : Qubit) : Unit is Adj { Reset(q); }",
        expect![[r#"
            write out the specializations of `Turn` None
            Lab.qs: body (...) {
            Lab.qs: adjoint (...) {
            Lab.qs: Adjoint S(q);
            none
            none
            none
        "#]],
    );
}
