//! Generated code in the syntax and under the rules of the classic editions.

use expect_test::expect;
use qsharp_analyzer::Edition;

use crate::check_in;

#[test]
fn loops_of_0_3() {
    check_in(
        Edition::V0_3,
        "operation Op(qs : Qubit[], r : Range) : Unit {
            body (...) {
                for (q in qs) { X(q); }
                for (q in qs + qs) { Y(q); }
                for (i in r) { if (i > 0 && i < 3 || i == 5) { Z(qs[i]); } }
            }
            adjoint auto;
        }",
        expect![[r#"
            adjoint (...) {
                let items = qs + qs;
                for (i in Microsoft.Quantum.Core.RangeReverse(r)) {
                    if (i > 0 && i < 3 || i == 5) {
                        Adjoint Z(qs[i]);
                    }
                }
                for (q in items[Microsoft.Quantum.Core.Length(items) - 1..-1..0]) {
                    Adjoint Y(q);
                }
                for (q in qs[Microsoft.Quantum.Core.Length(qs) - 1..-1..0]) {
                    Adjoint X(q);
                }
            }
        "#]],
    );
}

#[test]
fn statements_of_0_3() {
    check_in(
        Edition::V0_3,
        "operation Op(q : Qubit) : Unit {
            body (...) {
                mutable xs = new (Qubit => Unit : Adjoint, Controlled)[1];
                set xs[0] = S;
                using (a = Qubit()) { repeat { (xs[0])(a); } until (true) fixup {} }
                borrowing (b = Qubit[2]) { CNOT(q, b[0]); }
            }
            controlled auto;
        }",
        expect![[r#"
            controlled (ctls, ...) {
                mutable xs = new (Qubit => Unit : Adjoint, Controlled)[1];
                set xs[0] = S;
                using (a = Qubit()) {
                    repeat {
                        Controlled xs[0](ctls, a);
                    } until (true) fixup {}
                }
                borrowing (b = Qubit[2]) {
                    Controlled CNOT(ctls, (q, b[0]));
                }
            }
        "#]],
    );
}

#[test]
fn loops_of_0_11() {
    check_in(
        Edition::V0_11,
        "function Same<'T>(x : 'T) : 'T { return x; }
        operation Op(qs : Qubit[], r : Range) : Unit is Adj {
            for (q in Same<Qubit[]>(qs)) { X(q); }
            for (i in r) { if (i > 0 and i < 3) { Z(qs[i]); } elif (not true) { S(qs[i]); } }
        }",
        expect![[r#"
            adjoint (...) {
                for (i in Microsoft.Quantum.Core.RangeReverse(r)) {
                    if (i > 0 and i < 3) {
                        Adjoint Z(qs[i]);
                    } elif (not true) {
                        Adjoint S(qs[i]);
                    }
                }
                for (q in (Same<Qubit[]>(qs))[...-1...]) {
                    Adjoint X(q);
                }
            }
        "#]],
    );
}

#[test]
fn calls_of_calls_in_0_11() {
    check_in(
        Edition::V0_11,
        "function Gates() : (Qubit => Unit is Adj + Ctl)[] { return [S]; }
        operation Op(q : Qubit) : Unit is Adj + Ctl {
            (Rx(0.5, _))(q); (Gates())[0](q);
        }",
        expect![[r#"
            adjoint (...) {
                Adjoint (Gates())[0](q);
                Adjoint (Rx(0.5, _))(q);
            }
            controlled (ctls, ...) {
                Controlled (Rx(0.5, _))(ctls, q);
                Controlled (Gates())[0](ctls, q);
            }
            controlled adjoint (ctls, ...) {
                Controlled Adjoint (Gates())[0](ctls, q);
                Controlled Adjoint (Rx(0.5, _))(ctls, q);
            }
        "#]],
    );
}

#[test]
fn nothing_may_be_shadowed_in_0_11() {
    check_in(
        Edition::V0_11,
        "function ctls() : Unit {}
        operation Op(q : Qubit) : Unit is Adj + Ctl {
            for (i in 0..1) { R1Frac(i, 1, q); }
            let i = 2; R1Frac(i, 1, q);
        }",
        expect![[r#"
            adjoint (...) {
                let i = 2;
                Adjoint R1Frac(i, 1, q);
                for (i2 in 1..-1..0) {
                    Adjoint R1Frac(i2, 1, q);
                }
            }
            controlled (ctls2, ...) {
                for (i in 0..1) {
                    Controlled R1Frac(ctls2, (i, 1, q));
                }
                let i = 2;
                Controlled R1Frac(ctls2, (i, 1, q));
            }
            controlled adjoint (ctls2, ...) {
                let i = 2;
                Controlled Adjoint R1Frac(ctls2, (i, 1, q));
                for (i2 in 1..-1..0) {
                    Controlled Adjoint R1Frac(ctls2, (i2, 1, q));
                }
            }
        "#]],
    );
}

#[test]
fn repeat_in_0_11() {
    check_in(
        Edition::V0_11,
        "operation Op(q : Qubit) : Unit is Ctl {
            mutable n = 0;
            repeat { let done = n > 1; set n += 1; X(q); } until (done);
        }",
        expect![[r#"
            controlled (ctls, ...) {
                mutable n = 0;
                repeat {
                    let done = n > 1;
                    set n += 1;
                    Controlled X(ctls, q);
                } until (done);
            }
        "#]],
    );
}

#[test]
fn statements_of_0_28() {
    check_in(
        Edition::V0_28,
        "operation Op(qs : Qubit[]) : Unit is Adj + Ctl {
            using (a = Qubit()) { CNOT(qs[0], a); }
            use b = Qubit();
            let flip = q => X(q);
            for (q in qs) { within { H(q); } apply { flip(q); } }
        }",
        expect![[r#"
            adjoint (...) {
                use b = Qubit();
                let flip = q => X(q);
                for q in qs[...-1...] {
                    within {
                        H(q);
                    } apply {
                        Adjoint flip(q);
                    }
                }
                use a = Qubit() {
                    Adjoint CNOT(qs[0], a);
                }
            }
            controlled (ctls, ...) {
                use a = Qubit() {
                    Controlled CNOT(ctls, (qs[0], a));
                }
                use b = Qubit();
                let flip = q => X(q);
                for q in qs {
                    within {
                        H(q);
                    } apply {
                        Controlled flip(ctls, q);
                    }
                }
            }
            controlled adjoint (ctls, ...) {
                use b = Qubit();
                let flip = q => X(q);
                for q in qs[...-1...] {
                    within {
                        H(q);
                    } apply {
                        Controlled Adjoint flip(ctls, q);
                    }
                }
                use a = Qubit() {
                    Controlled Adjoint CNOT(ctls, (qs[0], a));
                }
            }
        "#]],
    );
}

#[test]
fn nested_calls_become_statements_in_0_28() {
    check_in(
        Edition::V0_28,
        "operation Both(a : Unit, b : Unit) : Unit is Adj {}
        operation Op(q : Qubit) : Unit is Adj {
            Both(H(q), S(q));
        }",
        expect![[r#"
            adjoint (...) {
                Adjoint Both((), ());
                Adjoint S(q);
                Adjoint H(q);
            }
        "#]],
    );
}
