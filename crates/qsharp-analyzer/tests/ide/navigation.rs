use expect_test::{Expect, expect};
use qsharp_analyzer::Edition::{self, Modern, V0_11, V0_28};

use crate::fixture::{check_cursors, show};

fn check_definition(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let Some(found) = snapshot.definition(file, offset).unwrap() else { return "none".into() };
        let places: Vec<_> = found.locations.iter().map(|it| show(snapshot, it)).collect();
        format!("{:?} {} {}", found.kind, found.name, places.join(" and "))
    });
}

fn check_references(edition: Edition, text: &str, expect: Expect) {
    check_cursors(edition, text, expect, |snapshot, file, offset| {
        let mut references = snapshot.references(file, offset).unwrap();
        let lines =
            references.iter().map(|it| format!("{:?} {}\n", it.role, show(snapshot, &it.location)));
        let lines = lines.collect();
        references.retain(|it| it.location.file == file);
        assert_eq!(snapshot.highlights(file, offset).unwrap(), references);
        lines
    });
}

#[test]
fn definition_of_locals_and_parameters() {
    check_definition(
        Modern,
        "
        function F<'T>(x : '$0T, n : I$0nt) : Int {
            let n = n$0 + 1;
            let f = n -> $0n;
            $0n + $0missing
        }",
        expect![[r#"
            TypeParameter 'T Lab.qs: function F<«'T»>(x : 'T, n : Int) : Int {
            BuiltInType Int
            Parameter n Lab.qs: function F<'T>(x : 'T, «n» : Int) : Int {
            Parameter n Lab.qs: let f = «n» -> n;
            Variable n Lab.qs: let «n» = n + 1;
            none
        "#]],
    );
}

#[test]
fn definition_of_named_items() {
    check_definition(
        Modern,
        "
        struct Inner { X : Int }
        struct Outer { In : Inner }
        function F(o : Outer) : Int {
            let copy = new $0Inner { $0X = o.$0In.$0X } w/ $0X <- (1..2).$0End;
            o::$0In::
        }",
        expect![[r#"
            Type Inner Lab.qs: struct «Inner» { X : Int }
            Field X Lab.qs: struct Inner { «X» : Int }
            Field In Lab.qs: struct Outer { «In» : Inner }
            Field X Lab.qs: struct Inner { «X» : Int }
            Field X Lab.qs: struct Inner { «X» : Int }
            Field End
            Field In Lab.qs: struct Outer { «In» : Inner }
        "#]],
    );
    check_definition(
        V0_11,
        "
        namespace A {
            newtype Pair = (First : Int, Second : Int);
            function F(p : Pair, First : Int) : Pair { return p w/ $0First <- $0First; }
        }",
        expect![[r#"
            Field First Lab.qs: newtype Pair = («First» : Int, Second : Int);
            Parameter First Lab.qs: function F(p : Pair, «First» : Int) : Pair { return p w/ First <- First; }
        "#]],
    );
}

#[test]
fn definition_of_namespaces_aliases_and_library_items() {
    check_definition(
        Modern,
        "
        import Std.$0Math as M, Lib.Gates.$0Flip as Turn;
        operation F(q : Qubit) : Double {
            $0Turn(q); $0H(q); $0Lib.Gates.$0Toggle(q);
            $0M.$0PI() + $0Microsoft.Quantum.Math.E()
        }
        //- Gates.qs in Lib
        operation Flip(q : Qubit) : Unit {}
        export Flip, Flip as Toggle;",
        expect![[r#"
            Namespace Std.Math <std>/modern/standard/Std.Math.qs: Std.Math
            Operation Flip Gates.qs: operation «Flip»(q : Qubit) : Unit {}
            Operation Turn Lab.qs: import Std.Math as M, Lib.Gates.Flip as «Turn»;
            Operation H <std>/modern/standard/Std.Intrinsic.qs: H
            Namespace Gates Gates.qs: «»        operation Flip(q : Qubit) : Unit {}
            Operation Toggle Gates.qs: export Flip, Flip as «Toggle»;
            Namespace M Lab.qs: import Std.Math as «M», Lib.Gates.Flip as Turn;
            Function PI <std>/modern/standard/Std.Math.qs: PI
            Namespace Std.Math <std>/modern/standard/Std.Math.qs: Std.Math
        "#]],
    );
}

#[test]
fn an_open_in_a_block_wins_over_a_local_outside_it() {
    check_definition(
        Modern,
        "
        function F(PI : Int, n : Int) : Unit {
            { open Std.Math; let _ = ($0PI(), $0n); }
        }",
        expect![[r#"
            Function PI <std>/modern/standard/Std.Math.qs: PI
            Parameter n Lab.qs: function F(PI : Int, «n» : Int) : Unit {
        "#]],
    );
}

#[test]
fn definition_in_documentation() {
    check_definition(
        V0_28,
        r#"
        namespace A.B {
            /// # Summary
            /// Like @"a.b.$0other".
            /// # Input
            /// ## $0n
            /// # Type Parameters
            /// ## $0T
            /// # See Also
            /// - $0A.B.$0Other
            @$0Deprecated("A.B.$0Other")
            function F<'T>(n : 'T) : Unit {}
            function Other() : Unit {}
        }"#,
        expect![[r#"
            Function Other Lab.qs: function «Other»() : Unit {}
            Parameter n Lab.qs: function F<'T>(«n» : 'T) : Unit {}
            TypeParameter 'T Lab.qs: function F<«'T»>(n : 'T) : Unit {}
            Namespace A.B Lab.qs: namespace «A.B» {
            Function Other Lab.qs: function «Other»() : Unit {}
            Type Deprecated <std>/0.28/core/Microsoft.Quantum.Core.qs: Deprecated
            Function Other Lab.qs: function «Other»() : Unit {}
        "#]],
    );
}

#[test]
fn references_tell_reads_from_writes() {
    check_references(
        Modern,
        "
        function F() : Int {
            mutable $0n = 0;
            set n += 1;
            (n, _) = (2, 3);
            n
        }",
        expect![[r#"
            Declaration Lab.qs: mutable «n» = 0;
            Write Lab.qs: set «n» += 1;
            Write Lab.qs: («n», _) = (2, 3);
            Read Lab.qs: «n»
        "#]],
    );
}

#[test]
fn references_follow_aliases_into_other_packages() {
    check_references(
        Modern,
        "
        import Lib.Exported as Local;
        function F() : Unit { Local(); }
        //- Other.qs
        function G() : Unit { Lib.Exported(); }
        //- Main.qs in Lib
        function $0Origin() : Unit {}
        export Origin as Exported;",
        expect![[r#"
            Declaration Main.qs: function «Origin»() : Unit {}
            Import Main.qs: export «Origin» as Exported;
            Declaration Main.qs: export Origin as «Exported»;
            Import Lab.qs: import Lib.«Exported» as Local;
            Declaration Lab.qs: import Lib.Exported as «Local»;
            Read Lab.qs: function F() : Unit { «Local»(); }
            Read Other.qs: function G() : Unit { Lib.«Exported»(); }
        "#]],
    );
}

#[test]
fn references_to_a_library_item() {
    check_references(
        Modern,
        "operation F(q : Qubit) : Unit { $0H(q); }",
        expect![[r#"
        Read Lab.qs: operation F(q : Qubit) : Unit { «H»(q); }
        Declaration <std>/modern/standard/Std.Intrinsic.qs: H
    "#]],
    );
}

#[test]
fn call_hierarchy() {
    let text = "
        newtype Wrapped = Int;
        operation Top(qs : Qubit[]) : Unit { ApplyToEach(Middle, qs); Middle(qs[0]); }
        /// See @\"Lab.Middle\".
        operation $0Middle(q : Qubit) : Unit { let _ = Wrapped(1); H(q); Adjoint H(q); }";
    check_cursors(
        Modern,
        text,
        expect![[r#"
        from Top x2
        to H x2
    "#]],
        |snapshot, file, offset| {
            let item = snapshot.definition(file, offset).unwrap().unwrap().item.unwrap();
            let ends =
                [("from", snapshot.incoming_calls(&item)), ("to", snapshot.outgoing_calls(&item))];
            let calls = ends
                .into_iter()
                .flat_map(|(end, calls)| calls.unwrap().into_iter().map(move |it| (end, it)));
            calls
                .map(|(end, it)| format!("{end} {} x{}\n", it.item.name, it.locations.len()))
                .collect()
        },
    );
}

#[test]
fn workspace_symbols_come_best_first() {
    let text = "$0
        function RunAll() : Unit {} function Run() : Unit {} function Other() : Unit {}
        //- Gates.qs in Lib
        function ReturnUnit() : Unit {} function runner() : Unit {}";
    check_cursors(
        Modern,
        text,
        expect![[r#"
        Run: ["Lab.Run", "Lab.RunAll", "Gates.runner", "Gates.ReturnUnit"]
        : ["Lab.Other", "Gates.ReturnUnit"]
        lab.o: ["Lab.Other"]
    "#]],
        |snapshot, _, _| {
            let line = |(query, limit)| {
                let found = snapshot.workspace_symbols(query, limit).unwrap();
                format!(
                    "{query}: {:?}\n",
                    found.iter().map(|it| it.full_name()).collect::<Vec<_>>()
                )
            };
            [("Run", 9), ("", 2), ("lab.o", 9)].map(line).concat()
        },
    );
}
