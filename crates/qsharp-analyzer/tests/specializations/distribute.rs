//! `distribute`, in modern Q#.

use expect_test::expect;

use crate::check;

#[test]
fn arguments_become_one_tuple() {
    check(
        "operation Idle() : Unit is Adj + Ctl {}
        operation Op(q : Qubit, pair : (Double, Qubit)) : Unit is Adj + Ctl {
            Idle(); H(q); Rx(0.5, q); Adjoint Ry(pair)
        }",
        expect![[r#"
            adjoint (...) {
                Ry(pair);
                Adjoint Rx(0.5, q);
                Adjoint H(q);
                Adjoint Idle();
            }
            controlled (ctls, ...) {
                Controlled Idle(ctls, ());
                Controlled H(ctls, q);
                Controlled Rx(ctls, (0.5, q));
                Controlled Adjoint Ry(ctls, pair)
            }
            controlled adjoint (ctls, ...) {
                Controlled Ry(ctls, pair);
                Controlled Adjoint Rx(ctls, (0.5, q));
                Controlled Adjoint H(ctls, q);
                Controlled Adjoint Idle(ctls, ());
            }
        "#]],
    );
}

#[test]
fn controlled_calls_gain_controls() {
    check(
        "operation Op(a : Qubit[], b : Qubit[], q : Qubit) : Unit is Ctl {
            Controlled X(a, q); Controlled X(a + b, q); Controlled X(true ? a | b, q);
            Adjoint Controlled S(a, q); Controlled Controlled X(a, (b, q));
            let pair = (a, q); Controlled X(pair);
        }",
        expect![[r#"
            controlled (ctls, ...) {
                Controlled X(ctls + a, q);
                Controlled X(ctls + a + b, q);
                Controlled X(ctls + (true ? a | b), q);
                Controlled Adjoint S(ctls + a, q);
                Controlled Controlled X(ctls + a, (b, q));
                let pair = (a, q);
                Controlled Controlled X(ctls, pair);
            }
        "#]],
    );
}

#[test]
fn callees_that_are_expressions() {
    check(
        "newtype Boxed = (Run : Qubit => Unit is Ctl);
        operation Op(ops : (Qubit => Unit is Ctl)[], q : Qubit) : Unit is Ctl {
            ops[0](q); (true ? S | T)(q); Rx(0.5, _)(q); Boxed(S).Run(q); Boxed(S)!(q);
            let later = Controlled X([q], _);
            ApplyToEachC(target => H(target), [q]);
        }",
        expect![[r#"
            controlled (ctls, ...) {
                Controlled ops[0](ctls, q);
                Controlled (true ? S | T)(ctls, q);
                Controlled (Rx(0.5, _))(ctls, q);
                Controlled (Boxed(S).Run)(ctls, q);
                Controlled (Boxed(S)!)(ctls, q);
                let later = Controlled X([q], _);
                Controlled ApplyToEachC(ctls, (target => H(target), [q]));
            }
        "#]],
    );
}

#[test]
fn the_within_half_is_not_controlled() {
    check(
        "operation Op(q : Qubit) : Unit is Ctl {
            within { H(q); } apply { within { S(q); } apply { X(q); } }
        }",
        expect![[r#"
            controlled (ctls, ...) {
                within {
                    H(q);
                } apply {
                    within {
                        S(q);
                    } apply {
                        Controlled X(ctls, q);
                    }
                }
            }
        "#]],
    );
}

#[test]
fn state_and_early_exits_stay() {
    check(
        "operation Op(q : Qubit, n : Int) : Unit is Ctl {
            mutable left = n;
            while left > 0 { let unit = T(q); set left -= 1; }
            if n == 0 { return X(q); }
        }",
        expect![[r#"
            controlled (ctls, ...) {
                mutable left = n;
                while left > 0 {
                    let unit = Controlled T(ctls, q);
                    set left -= 1;
                }
                if n == 0 {
                    return Controlled X(ctls, q);
                }
            }
        "#]],
    );
}

#[test]
fn the_controls_avoid_parameters_variables_and_items() {
    check(
        "operation ctls3(q : Qubit) : Unit is Ctl {}
        operation Op(ctls : Qubit) : Unit is Ctl {
            for ctls2 in 0..1 { ctls3(ctls); }
            function ctls4() : Unit {}
        }",
        expect![[r#"
            controlled (ctls5, ...) {
                for ctls2 in 0..1 {
                    Controlled ctls3(ctls5, ctls);
                }
                function ctls4() : Unit {}
            }
        "#]],
    );
}

#[test]
fn the_controls_may_share_a_name_with_another_specialization() {
    check(
        "operation Op(q : Qubit) : Unit {
            body ... { S(q); }
            adjoint ... { Z(q); S(q); }
            controlled (ctls, ...) { Controlled S(ctls, q); }
        }",
        expect![[r#"
            controlled adjoint (ctls, ...) {
                Controlled Z(ctls, q);
                Controlled S(ctls, q);
            }
        "#]],
    );
}

#[test]
fn inverting_a_written_controlled_keeps_its_name() {
    check(
        "operation Op(q : Qubit) : Unit is Adj + Ctl {
            body ... { S(q); }
            controlled (cs, ...) { Controlled S(cs, q); let cs = cs[1...]; Controlled T(cs, q); }
        }",
        expect![[r#"
            adjoint (...) {
                Adjoint S(q);
            }
            controlled adjoint (cs, ...) {
                let cs2 = cs[1...];
                Controlled Adjoint T(cs2, q);
                Controlled Adjoint S(cs, q);
            }
        "#]],
    );
}
