//! Which queries each kind of edit runs again, and what the new answer is.

use std::collections::BTreeMap;

use expect_test::{Expect, expect};
use qsharp_analyzer::{ColumnUnit, Edition, Lines, Snapshot};

use crate::support::Fixture;

const PROJECT: &str = "
//- package kit
//- src/Main.qs
function Version() : Int { 1 }
export Version;
//- package app Kit=kit
//- src/Gates.qs
import Std.Math.*;
/// A quarter turn.
operation Turn(q : Qubit) : Unit is Adj { Rx(PI() / 2.0, q); }
function Count() : Int { Kit.Version() }
function Wrong() : Int { true }
//- src/User.qs
import Gates.*;
operation Undo(q : Qubit) : Unit is Adj { Adjoint Turn(q); }
function Twice() : Int { 2 * Count() }
//- src/Apart.qs
function Alone() : Int { 3 }
";

/// The diagnostics and the generated code of the whole project.
fn answers(snapshot: &Snapshot) -> Vec<String> {
    let mut answers = Vec::new();
    for diagnostic in snapshot.diagnostics().unwrap() {
        let file = diagnostic.location.file;
        let line = Lines::new(snapshot.text(file))
            .position(diagnostic.location.range.start, ColumnUnit::Utf8)
            .line
            + 1;
        answers.push(format!("{}:{line} {}", snapshot.path(file).display(), diagnostic.message));
    }
    for file in snapshot.packages().iter().flat_map(|&package| snapshot.files(package)) {
        for item in snapshot.items(file).unwrap() {
            let generated = snapshot
                .specializations(&item)
                .unwrap()
                .into_iter()
                .skip(1)
                .filter_map(|version| version.code);
            answers.extend(generated.map(|code| {
                format!(
                    "{} {}",
                    item.name,
                    code.text.split_whitespace().collect::<Vec<_>>().join(" ")
                )
            }));
        }
    }
    answers
}

/// Shows what ran again after the edit, and how the answers changed.
fn check(edit: impl FnOnce(&mut Fixture), expected: Expect) {
    let mut fixture = Fixture::new(Edition::Modern, PROJECT);
    let before = answers(&fixture.host.snapshot());
    fixture.host.set_query_log(true);
    edit(&mut fixture);
    let after = answers(&fixture.host.snapshot());
    let mut log = fixture.host.take_query_log();
    let mut by_query = BTreeMap::<_, Vec<_>>::new();
    log.sort();
    log.dedup();
    log.into_iter().for_each(|run| by_query.entry(run.query).or_default().push(run.subject));
    let ran = by_query.iter().map(|(query, subjects)| match subjects.len() {
        0..=6 => format!("{query}: {}\n", subjects.join(", ")),
        count => format!("{query}: {count} keys\n"),
    });
    let gone = before
        .iter()
        .filter(|answer| !after.contains(answer))
        .map(|answer| format!("- {answer}\n"));
    let new = after
        .iter()
        .filter(|answer| !before.contains(answer))
        .map(|answer| format!("+ {answer}\n"));
    expected.assert_eq(&ran.chain(gone).chain(new).collect::<String>());
}

/// Replaces text in the one file that has it.
fn replace(old: &'static str, new: &'static str) -> impl FnOnce(&mut Fixture) {
    move |fixture| {
        let text = |&file| (file, fixture.host.snapshot().text(file).to_owned());
        let (file, text) =
            fixture.files.iter().map(text).find(|(_, text)| text.contains(old)).unwrap();
        fixture.host.set_text(file, &text.replacen(old, new, 1));
    }
}

#[test]
fn the_same_text_runs_nothing() {
    check(replace("true", "true"), expect![[""]]);
}

#[test]
fn the_same_settings_run_nothing() {
    check(
        |fixture| {
            let config = fixture.host.snapshot().config(fixture.packages[1]).unwrap().clone();
            fixture.host.configure_package(fixture.packages[1], config).unwrap();
        },
        expect![[""]],
    );
}

#[test]
fn white_space_and_comments_move_only_positions() {
    check(
        replace(
            "/// A quarter turn.\noperation Turn(q : Qubit)",
            "// Note.\n\n/// Half of a half.\noperation  Turn( q:Qubit )",
        ),
        expect![[r#"
            diagnostics: src/Gates.qs
            item_tree: src/Gates.qs
            lowered_file: src/Gates.qs
            parse: src/Gates.qs
            - src/Gates.qs:5 expected `Int`, found `Bool`
            + src/Gates.qs:7 expected `Int`, found `Bool`
        "#]],
    );
}

#[test]
fn moving_an_item_moves_only_positions() {
    check(
        replace(
            "function Count() : Int { Kit.Version() }\nfunction Wrong() : Int { true }",
            "function Wrong() : Int { true }\nfunction Count() : Int { Kit.Version() }",
        ),
        expect![[r#"
            diagnostics: src/Gates.qs
            item_tree: src/Gates.qs
            lowered_file: src/Gates.qs
            parse: src/Gates.qs
            - src/Gates.qs:5 expected `Int`, found `Bool`
            + src/Gates.qs:4 expected `Int`, found `Bool`
        "#]],
    );
}

#[test]
fn a_body_reaches_no_other_callable() {
    check(
        replace("Rx(PI() / 2.0, q);", "Rx(PI() / 2.0, q); S(q);"),
        expect![[r#"
            diagnostics: src/Gates.qs
            generated: Gates.Turn
            hazards: Gates.Turn
            inference: Gates.Turn
            item_tree: src/Gates.qs
            lowered_file: src/Gates.qs
            mentioned_files: src/Gates.qs
            parse: src/Gates.qs
            resolved_names: Gates.Turn
            signature: Std.Intrinsic.S
            specializations: Gates.Turn
            - Turn adjoint (...) { Adjoint Rx(PI() / 2.0, q); }
            + Turn adjoint (...) { Adjoint S(q); Adjoint Rx(PI() / 2.0, q); }
        "#]],
    );
}

#[test]
fn a_body_that_breaks_reaches_no_other_callable() {
    check(
        replace("Kit.Version() }", "Kit.Version() + }"),
        expect![[r#"
        diagnostics: src/Gates.qs
        generated: Gates.Count
        inference: Gates.Count
        item_tree: src/Gates.qs
        lowered_file: src/Gates.qs
        parse: src/Gates.qs
        resolved_names: Gates.Count
        specializations: Gates.Count
        + src/Gates.qs:4 expected an expression, found `}`
    "#]],
    );
}

#[test]
fn a_signature_reaches_those_that_mention_it() {
    check(
        replace("Count() : Int", "Count(n : Int) : Int"),
        expect![[r#"
            diagnostics: src/Gates.qs, src/User.qs
            generated: Gates.Count
            inference: Gates.Count, User.Twice
            interface: src/Gates.qs
            item_tree: src/Gates.qs
            lowered_file: src/Gates.qs
            parse: src/Gates.qs
            resolved_names: Gates.Count
            signature: Gates.Count
            specializations: Gates.Count
            + src/User.qs:3 expected `Int`, found `Unit`
        "#]],
    );
}

#[test]
fn an_import_that_changes_no_meaning_infers_nothing() {
    check(
        replace("import Std.Math.*;", "import Std.Math.PI, Apart.*;"),
        expect![[r#"
            declared_members: Std, Std.Math.PI
            diagnostics: src/Gates.qs
            extent: Std, Std.Math.PI
            interface: src/Gates.qs
            item_tree: src/Gates.qs
            lowered_file: src/Gates.qs
            members: Std, Std.Math.PI
            parse: src/Gates.qs
            resolved_names: Gates.Count, Gates.Turn
            scope_table: Gates in src/Gates.qs
            signature: Gates.Count, Gates.Turn, Gates.Wrong
            + src/Gates.qs:1 nothing from `Apart` is used here
        "#]],
    );
}

#[test]
fn an_import_that_changes_a_meaning_infers_there() {
    check(
        replace("import Gates.*;", "import Gates.*, Apart.Alone as Count;"),
        expect![[r#"
            declared_members: Apart.Alone
            diagnostics: src/User.qs
            extent: Apart.Alone
            inference: User.Twice
            interface: src/User.qs
            item_tree: src/User.qs
            lowered_file: src/User.qs
            members: Apart.Alone
            mentioned_files: src/User.qs
            parse: src/User.qs
            resolved_names: User.Twice, User.Undo
            scope_table: User in src/User.qs
            signature: User.Twice, User.Undo
        "#]],
    );
}

#[test]
fn a_new_item_is_resolved_where_its_namespace_is_visible() {
    check(
        replace("function Wrong", "function Fresh() : Int { 0.5 } function Wrong"),
        expect![[r#"
            declared_members: Gates
            diagnostics: src/Gates.qs, src/User.qs
            file_namespaces: src/Gates.qs
            generated: Gates.Fresh
            inference: Gates.Fresh
            interface: src/Gates.qs
            item_tree: src/Gates.qs
            items_by_namespace: src/Gates.qs
            lowered_file: src/Gates.qs
            members: Gates
            mentioned_files: src/Gates.qs
            namespace_keys: Gates
            outline: src/Gates.qs
            parse: src/Gates.qs
            resolved_names: Gates.Count, Gates.Fresh, Gates.Turn, User.Twice, User.Undo
            scope_table: Gates in src/Gates.qs, User in src/User.qs
            signature: Gates.Count, Gates.Fresh, Gates.Turn, Gates.Wrong, User.Twice, User.Undo
            specializations: Gates.Fresh
            + src/Gates.qs:5 expected `Int`, found `Double`
        "#]],
    );
}

#[test]
fn a_renamed_item_infers_those_that_lost_it() {
    check(
        replace("function Count", "function Total"),
        expect![[r#"
            catalog: app, core, kit, standard
            declared_members: Count, Gates, Std.Arrays, User.Count
            diagnostics: src/Gates.qs, src/User.qs
            extent: Count, Std.Arrays, User.Count
            file_namespaces: 19 keys
            generated: Gates.Total
            inference: Gates.Total, User.Twice
            interface: src/Gates.qs
            item_tree: 19 keys
            items_by_namespace: src/Gates.qs
            lowered_file: 19 keys
            member_names: 28 keys
            members: Count, Gates, Std.Arrays, User.Count
            mentioned_files: src/Gates.qs, src/User.qs
            namespace_keys: Gates
            outline: src/Gates.qs
            parse: 19 keys
            resolved_names: Gates.Total, Gates.Turn, User.Twice, User.Undo
            scope_table: Gates in src/Gates.qs, User in src/User.qs
            signature: Gates.Total, Gates.Turn, Gates.Wrong, User.Twice, User.Undo
            specializations: Gates.Total
            + src/User.qs:3 cannot find `Count` in this scope
        "#]],
    );
}

#[test]
fn a_new_file() {
    check(
        |fixture| {
            _ = fixture.host.set_file(
                fixture.packages[1],
                "src/New.qs",
                "function Fresh() : Bool { Apart.Alone() }",
            )
        },
        expect![[r#"
            catalog: app
            declared_members: New
            diagnostics: src/New.qs
            extent: 11 keys
            file_namespaces: src/New.qs
            generated: New.Fresh
            inference: New.Fresh
            interface: src/New.qs
            item_tree: src/New.qs
            items_by_namespace: src/New.qs
            lowered_file: src/New.qs
            members: New
            mentioned_files: src/New.qs
            namespace_keys: Apart, Gates, New, User
            outline: src/New.qs
            parse: src/New.qs
            resolved_names: New.Fresh
            scope_table: New in src/New.qs
            signature: New.Fresh
            specializations: New.Fresh
            + src/New.qs:1 expected `Bool`, found `Int`
        "#]],
    );
}

#[test]
fn a_removed_file() {
    check(
        |fixture| fixture.host.remove_file(fixture.files[3]),
        expect![[r#"
            catalog: app
            extent: 9 keys
            lowered_file: src/Apart.qs
            namespace_keys: Gates, User
            parse: src/Apart.qs
        "#]],
    );
}

#[test]
fn a_body_in_a_dependency_stays_there() {
    check(
        replace("{ 1 }", "{ 1.5 }"),
        expect![[r#"
        diagnostics: src/Main.qs
        generated: Main.Version
        inference: Main.Version
        item_tree: src/Main.qs
        lowered_file: src/Main.qs
        parse: src/Main.qs
        resolved_names: Main.Version
        specializations: Main.Version
        + src/Main.qs:1 expected `Int`, found `Double`
    "#]],
    );
}

#[test]
fn a_signature_in_a_dependency_reaches_its_users() {
    check(
        replace("Version() : Int { 1 }", "Version() : Bool { true }"),
        expect![[r#"
            diagnostics: src/Gates.qs, src/Main.qs
            generated: Main.Version
            inference: Gates.Count, Main.Version
            interface: src/Main.qs
            item_tree: src/Main.qs
            lowered_file: src/Main.qs
            parse: src/Main.qs
            resolved_names: Main.Version
            signature: Main.Version
            specializations: Main.Version
            + src/Gates.qs:4 expected `Int`, found `Bool`
        "#]],
    );
}

#[test]
fn a_change_of_edition_leaves_other_packages_alone() {
    check(
        |fixture| {
            let mut config = fixture.host.snapshot().config(fixture.packages[0]).unwrap().clone();
            config.edition = Edition::V0_28;
            fixture.host.configure_package(fixture.packages[0], config).unwrap();
        },
        expect![[r#"
            catalog: core, kit, standard
            declared_members: Main, Microsoft.Quantum.Core, Version
            diagnostics: src/Main.qs
            extent: Main, Microsoft.Quantum.Core, Version
            file_namespaces: <std>/0.28/core/Microsoft.Quantum.Core.qs
            generated: Main.Version
            inference: Main.Version
            item_tree: <std>/0.28/core/Microsoft.Quantum.Core.qs, src/Main.qs
            lowered_file: <std>/0.28/core/Microsoft.Quantum.Core.qs, src/Main.qs
            members: Microsoft.Quantum.Core
            namespace_keys: Main
            outline: 38 keys
            parse: <std>/0.28/core/Microsoft.Quantum.Core.qs, src/Main.qs
            prelude: kit
            resolved_names: Main.Version
            scope_exports: Main in src/Main.qs
            scope_table: Main in src/Main.qs
            signature: Main.Version
            specializations: Main.Version
            + src/Main.qs:1 a declaration outside a namespace is not allowed in Q# 0.28
            + src/Main.qs:1 a final expression without `;` is not allowed in Q# 0.28
            + src/Main.qs:2 `export` is not allowed in Q# 0.28
        "#]],
    );
}

#[test]
fn only_the_library_namespaces_that_are_touched_are_parsed() {
    let mut fixture = Fixture::new(Edition::Modern, "function F() : Double { Std.Math.PI() }");
    fixture.host.set_query_log(true);
    assert_eq!(fixture.host.snapshot().diagnostics().unwrap(), []);
    let mut parsed: Vec<_> = fixture
        .host
        .take_query_log()
        .into_iter()
        .filter(|run| run.query == "parse")
        .map(|run| run.subject + "\n")
        .collect();
    parsed.sort();
    expect![[r#"
        <std>/modern/core/Std.Core.qs
        <std>/modern/standard/Std.Canon.qs
        <std>/modern/standard/Std.Intrinsic.qs
        <std>/modern/standard/Std.Math.qs
        <std>/modern/standard/Std.Measurement.qs
        <std>/modern/standard/Std.Range.qs
        Main.qs
    "#]]
    .assert_eq(&parsed.concat());
}

#[test]
fn the_library_and_removed_packages_ignore_changes() {
    let Fixture { mut host, packages, .. } = Fixture::new(Edition::Modern, PROJECT);
    let gate =
        host.snapshot().find_item(packages[1], "Std.Intrinsic.H").unwrap().unwrap().location.file;
    let library = host.snapshot().package_of(gate);
    host.remove_package(packages[0]);
    let before = answers(&host.snapshot());
    host.set_text(gate, "");
    host.remove_file(gate);
    host.configure_package(library, Default::default()).unwrap();
    for package in [library, packages[0]] {
        host.set_file(package, "src/Main.qs", "function Version() : Int { 1 } export Version;");
        host.remove_package(package);
    }
    assert_eq!(answers(&host.snapshot()), before);
}

#[test]
fn a_package_cannot_be_made_to_depend_on_itself() {
    let Fixture { mut host, packages, .. } = Fixture::new(Edition::Modern, PROJECT);
    let mut config = host.snapshot().config(packages[0]).unwrap().clone();
    config.dependencies.push(qsharp_analyzer::Dependency::new(Some("App"), packages[1]));
    expect!["the package `kit` would depend on itself"]
        .assert_eq(&host.configure_package(packages[0], config).unwrap_err().to_string());
}
