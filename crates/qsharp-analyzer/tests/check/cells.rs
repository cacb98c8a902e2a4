//! What a cell sees of those before it. The modern verdicts are those of `qsharp.eval` in the QDK.

use expect_test::expect;
use qsharp_analyzer::Edition;

use crate::{MODERN, Show, check};

#[test]
fn a_cell_sees_earlier_imports_items_and_variables() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
import Std.Math.*;
function Half(x : Double) : Double { x / 2.0 }
mutable angle = PI();
//- cell
use q = Qubit();
angle = Half(angle) + E();
//- cell
Rx(angle, q);
Reset(q);
angle + 1
",
        expect![[r#"
            type-mismatch at «1»: expected `Double`, found `Int`
        "#]],
    );
}

#[test]
fn a_cell_sees_nothing_of_a_later_one() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
let early = late + Late();
//- cell
let late = 1;
function Late() : Int { 1 }
",
        expect![[r#"
            unresolved-name at «late»: cannot find `late` in this scope
            unresolved-name at «Late»: cannot find `Late` in this scope
        "#]],
    );
}

#[test]
fn anything_can_be_declared_again_in_a_later_cell() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
function F() : Int { 1 }
struct P { X : Int }
let v = 1;
//- cell
function G() : Int { F() }
//- cell
function F() : Bool { true }
struct P { Y : Bool }
let v = new P { Y = F() };
//- cell
let sum : Int = G() + F();
v.X
",
        expect![[r#"
            type-mismatch at «F()»: expected `Int`, found `Bool`
            unknown-field at «X»: `P` has no item named `X`
        "#]],
    );
}

#[test]
fn a_value_keeps_the_type_that_it_was_made_with() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
struct P { X : Int }
let old = new P { X = 1 };
//- cell
struct P { X : Int }
let mixed : P = old;
",
        expect![[r#"
            type-mismatch at «old»: expected `P`, found `P`
        "#]],
    );
}

#[test]
fn a_callable_sees_no_variable() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
let n = 1;
//- cell
function F() : Int { n }
let f = () -> n;
",
        expect![[r#"
            unresolved-name at «n»: cannot find `n` in this scope
        "#]],
    );
}

#[test]
fn a_variable_stays_as_mutable_as_it_was_declared() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
let fixed = 1;
mutable loose = 1;
//- cell
loose += 1;
fixed += 1;
",
        expect![[r#"
            immutable-assignment at «fixed»: `fixed` is not mutable
        "#]],
    );
}

#[test]
fn a_variable_of_a_block_ends_with_it() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
for i in 0..2 { let inner = i; }
//- cell
inner
",
        expect![[r#"
            unresolved-name at «inner»: cannot find `inner` in this scope
        "#]],
    );
}

#[test]
fn an_item_of_a_namespace_is_declared_once() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
namespace N { function F() : Unit {} }
//- cell
namespace N { function G() : Unit { F() } }
N.G();
//- cell
namespace N { function F() : Unit {} }
",
        expect![[r#"
            duplicate-declaration at «F»: `F` is declared twice in the namespace `N`
        "#]],
    );
}

#[test]
fn what_a_later_cell_may_use_is_not_unused() {
    check(
        MODERN,
        Show::All,
        "
//- cell
import Std.Math.*;
mutable count = 0;
use q = Qubit();
function F() : Unit { let idle = 1; }
",
        expect![[r#"
            warning unused-variable at «idle»: `idle` is never used
        "#]],
    );
}

#[test]
fn cells_see_all_of_their_package() {
    check(
        MODERN,
        Show::Errors,
        "
//- src/Kit.qs
function Hidden() : Int { 1 }
function Early() : Int { FromCell() }
//- cell
function FromCell() : Int { Kit.Hidden() }
",
        expect![[r#"
            unresolved-name at «FromCell»: cannot find `FromCell` in this scope
        "#]],
    );
}

#[test]
fn a_syntax_error_stays_in_its_cell() {
    check(
        MODERN,
        Show::Errors,
        "
//- cell
function F() : Int { 1 + }
//- cell
let n : Int = F();
",
        expect![[r#"
            syntax-error at «}»: expected an expression, found `}`
        "#]],
    );
}

#[test]
fn classic_cells_have_declarations_and_some_open_namespaces() {
    check(
        &[Edition::V0_28],
        Show::Errors,
        "
//- cell
open Microsoft.Quantum.Math;
operation Turn(q : Qubit) : Unit { Rx(PI(), q); }
//- cell
operation All(qs : Qubit[]) : Unit { ApplyToEach(Turn, qs); Rx(E(), qs[0]); }
//- cell
let n = 1;
",
        expect![[r#"
            wrong-edition at «let»: a statement outside a callable is not allowed in Q# 0.28
        "#]],
    );
}
