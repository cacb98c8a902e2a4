use expect_test::{Expect, expect};
use qsharp_analyzer::Edition::{self, Modern, V0_3, V0_11, V0_28};
use qsharp_analyzer::RenameError;

use crate::fixture::{changed_lines, check_cursors};

/// Tries each of the names, which spaces separate, at each cursor.
fn check(edition: Edition, names: &str, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let prepared = snapshot.prepare_rename(file, offset).unwrap();
        let outcome = |name| match snapshot.rename(file, offset, name).unwrap() {
            Ok(edits) => {
                assert!(edits.iter().any(|edit| Ok(&edit.location.range) == prepared.as_ref()));
                changed_lines(snapshot, &edits)
            }
            Err(error) => {
                let is_about_new_name =
                    matches!(error, RenameError::InvalidName(_) | RenameError::Conflict(_));
                assert_eq!(prepared.is_ok(), is_about_new_name);
                format!("refused: {error}\n")
            }
        };
        names.split(' ').map(outcome).collect()
    });
}

#[test]
fn an_item_across_packages() {
    check(
        Modern,
        "Turn",
        r#"
        import Lib.Flip, Lib.Flip as Other;
        /// Calls @"Lib.Flip".
        operation F(q : Qubit) : Unit { Flip(q); Other(q); Lib.$0Flip(q); Lib.Toggle(q); }
        //- Main.qs in Lib
        operation Flip(q : Qubit) : Unit {}
        export Flip, Flip as Toggle;"#,
        expect![[r#"
            Main.qs: operation Turn(q : Qubit) : Unit {}
            Main.qs: export Turn, Turn as Toggle;
            Lab.qs: import Lib.Turn, Lib.Turn as Other;
            Lab.qs: /// Calls @"Lib.Turn".
            Lab.qs: operation F(q : Qubit) : Unit { Turn(q); Other(q); Lib.Turn(q); Lib.Toggle(q); }
        "#]],
    );
}

#[test]
fn an_alias_apart_from_its_target() {
    check(
        Modern,
        "Fresh",
        "
        import Std.Math as M;
        import Std.Math.PI as Half;
        function F() : Double { $0M.E() + $0Half() + Lib.$0Pi() }
        //- Other.qs
        import Std.Math as M;
        function G() : Double { M.E() }
        //- Main.qs in Lib
        import Std.Math.PI as Pi;
        export Pi;",
        expect![[r#"
            Lab.qs: import Std.Math as Fresh;
            Lab.qs: function F() : Double { Fresh.E() + Half() + Lib.Pi() }
            Lab.qs: import Std.Math.PI as Fresh;
            Lab.qs: function F() : Double { M.E() + Fresh() + Lib.Pi() }
            Main.qs: import Std.Math.PI as Fresh;
            Main.qs: export Fresh;
            Lab.qs: function F() : Double { M.E() + Half() + Lib.Fresh() }
        "#]],
    );
    check(
        V0_28,
        "New.Name A",
        "
        namespace A {
            open Microsoft.Quantum.Math as $0Old.Name;
            function F() : Double { return Old.Name.PI(); }
        }",
        expect![[r#"
            Lab.qs: open Microsoft.Quantum.Math as New.Name;
            Lab.qs: function F() : Double { return New.Name.PI(); }
            refused: with the name `A`, an alias that already names another namespace is not allowed in Q# 0.28 (Lab.qs:3)
        "#]],
    );
}

#[test]
fn headers_in_documentation() {
    check(
        V0_28,
        "fresh",
        "
        namespace A {
            /// # Input
            /// ## `n` : Int
            /// # Type Parameters
            /// ## 'T
            function F<$0'T>($0n : 'T) : 'T { return n; }
            /// # Named Items
            /// ## First
            newtype Pair = ($0First : Int, Int);
            function G(p : Pair) : Pair { return p w/ First <- p::First; }
        }",
        expect![[r#"
            Lab.qs: /// ## 'fresh
            Lab.qs: function F<'fresh>(n : 'fresh) : 'fresh { return n; }
            Lab.qs: /// ## `fresh` : Int
            Lab.qs: function F<'T>(fresh : 'T) : 'T { return fresh; }
            Lab.qs: /// ## fresh
            Lab.qs: newtype Pair = (fresh : Int, Int);
            Lab.qs: function G(p : Pair) : Pair { return p w/ fresh <- p::fresh; }
        "#]],
    );
}

#[test]
fn a_lower_case_reference_stays_so() {
    check(
        V0_3,
        "NewName",
        r#"
        namespace A { function $0OldName() : Unit {} }
        //- Other.qs
        namespace B {
            /// See @"a.oldname".
            function G() : Unit {}
        }"#,
        expect![[r#"
            Lab.qs: namespace A { function NewName() : Unit {} }
            Other.qs: /// See @"a.newname".
        "#]],
    );
}

#[test]
fn code_of_other_profiles() {
    check(
        Modern,
        "Fresh",
        "
        @Config(Unrestricted)
        function $0Pick() : Int { 1 }
        @Config(Base)
        function Pick() : Int { 2 }
        @Config(Base)
        function User() : Int { Pick() }",
        expect![[r#"
            Lab.qs: function Fresh() : Int { 1 }
            Lab.qs: function Fresh() : Int { 2 }
            Lab.qs: function User() : Int { Fresh() }
        "#]],
    );
}

#[test]
fn half_typed_code() {
    check(
        Modern,
        "fresh",
        "function F($0n : Int) : Int { let m = n + ; G(n, ",
        expect![[r#"
        Lab.qs: function F(fresh : Int) : Int { let m = fresh + ; G(fresh,
    "#]],
    );
}

#[test]
fn refuses_what_is_not_the_users() {
    check(
        Modern,
        "Fresh",
        "namespace $0A { operation F(q : $0Qubit) : Unit { $0H(q); $0Missing(); } }",
        expect![[r#"
            refused: a namespace cannot be renamed
            refused: this name belongs to the language or its standard library
            refused: this name belongs to the language or its standard library
            refused: there is no name here that resolves
        "#]],
    );
}

#[test]
fn refuses_invalid_names() {
    check(
        Modern,
        "let 1x a.b 'a  x//",
        "function $0F() : Unit {}",
        expect![[r#"
        refused: `let` is not a name that this edition can declare
        refused: `1x` is not a name that this edition can declare
        refused: `a.b` is not a name that this edition can declare
        refused: `'a` is not a name that this edition can declare
        refused: `` is not a name that this edition can declare
        refused: `x//` is not a name that this edition can declare
    "#]],
    );
    check(
        V0_11,
        "class use",
        "namespace A { function $0F() : Unit {} }",
        expect![[r#"
        refused: `class` is not a name that this edition can declare
        Lab.qs: namespace A { function use() : Unit {} }
    "#]],
    );
}

#[test]
fn refuses_collisions() {
    check(
        Modern,
        "Taken",
        "
        function $0F<$0'T, 'Taken>($0a : 'T, Taken : 'Taken) : Unit {}
        struct Taken { $0X : Int, Taken : Int }",
        expect![[r#"
            refused: with the name `Taken`, `Taken` is declared twice in the namespace `Lab` (Lab.qs:3)
            refused: with the name `Taken`, the type parameter `'Taken` is declared twice (Lab.qs:2)
            refused: with the name `Taken`, `Taken` is bound twice here (Lab.qs:2)
            refused: with the name `Taken`, `Taken` would mean something else (Lab.qs:3)
        "#]],
    );
}

#[test]
fn refuses_captures() {
    check(
        Modern,
        "b",
        "
        function $0G() : Int { 1 }
        function F($0a : Int) : Int { let b = 1; a + b + G() }
        function Harmless($0a : Int) : Int { let b = a; b }",
        expect![[r#"
            refused: with the name `b`, a value of type `Int` cannot be called (Lab.qs:3)
            refused: with the name `b`, `a` would mean something else (Lab.qs:3)
            Lab.qs: function Harmless(b : Int) : Int { let b = b; b }
        "#]],
    );
    check(
        Modern,
        "X",
        "
        operation $0Mine(q : Qubit) : Unit {}
        operation F(q : Qubit) : Unit { X(q); }",
        expect![[r#"
            refused: with the name `X`, `X` would mean something else (Lab.qs:3)
        "#]],
    );
}

#[test]
fn refuses_ambiguity_in_a_file_that_it_does_not_edit() {
    check(
        V0_28,
        "Theirs",
        "
        namespace A { function $0Mine() : Unit {} }
        //- B.qs
        namespace B { function Theirs() : Unit {} }
        namespace C { open A; open B; function F() : Unit { Theirs(); } }",
        expect![[r#"
            refused: with the name `Theirs`, `Theirs` could be `A.Theirs` or `B.Theirs` (B.qs:2)
        "#]],
    );
}

#[test]
fn an_alias_of_what_cannot_be_found() {
    let text = "
        import Lost.Space as $0S, Lost.Item as $0I;
        function F() : Unit { S.G(); I(); }";
    check(
        Modern,
        "Fresh",
        text,
        expect![[r#"
        Lab.qs: import Lost.Space as Fresh, Lost.Item as I;
        Lab.qs: function F() : Unit { Fresh.G(); I(); }
        Lab.qs: import Lost.Space as S, Lost.Item as Fresh;
        Lab.qs: function F() : Unit { S.G(); Fresh(); }
    "#]],
    );
}

#[test]
fn a_new_lint_is_no_conflict() {
    check(
        Modern,
        "unused",
        "function F() : Unit { let $0_unused = 1; }",
        expect![[r#"
        Lab.qs: function F() : Unit { let unused = 1; }
    "#]],
    );
}
