//! What one package sees of another.

use expect_test::expect;
use qsharp_analyzer::Edition;

use crate::{MODERN, Show, check};

#[test]
fn only_exports_are_visible_and_only_under_the_alias() {
    check(MODERN, Show::Errors, "
//- package kit
//- src/Main.qs
function Version() : Int { 1 } export Version, Shapes.Area as Size;
//- src/Shapes.qs
function Area() : Int { 2 } function Secret() : Int { 3 } export Area;
//- package app Kit=kit
//- src/App.qs
function F() : Int { Kit.Version() + Kit.Size() + Kit.Shapes.Area() + Kit.Shapes.Secret() + Shapes.Area() + Kit.Main.Version() }
", expect![[r#"
    inaccessible-item at «Kit.Shapes.Secret»: `Secret` cannot be used outside its package
    unresolved-namespace at «Shapes»: cannot find the namespace `Shapes`
    unresolved-namespace at «Kit.Main»: cannot find the namespace `Kit.Main`
"#]]);
}

#[test]
fn a_diamond_shares_its_types() {
    check(
        MODERN,
        Show::Errors,
        "
//- package base
//- src/Main.qs
struct Token { Id : Int } export Token;
//- package left Base=base
//- src/Main.qs
function Make() : Base.Token { new Base.Token { Id = 1 } } export Make;
//- package right Root=base
//- src/Main.qs
function Take(token : Root.Token) : Int { token.Id } export Take;
//- package app L=left R=right
//- src/App.qs
function F() : Int { R.Take(L.Make()) + Base.Token }
",
        expect![[r#"
            unresolved-namespace at «Base»: cannot find the namespace `Base`
        "#]],
    );
}

#[test]
fn classic_references_see_all_but_internal_items() {
    check(
        &[Edition::V0_11, Edition::V0_28],
        Show::Errors,
        "
//- package library
//- Library.qs
namespace Lib { function Open() : Unit {} internal function Closed() : Unit {} }
//- package app =library
//- App.qs
namespace App { open Lib; function F() : Unit { Open(); Closed(); } }
",
        expect![[r#"
            [0.11, 0.28]
            inaccessible-item at «Closed»: `Closed` cannot be used outside its package
        "#]],
    );
}
