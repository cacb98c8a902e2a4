//! The requests that are our own.

use expect_test::{Expect, expect};
use serde_json::json;

use super::editor::Editor;
use super::{CALLER, LIB, PROJECT};

const CLASSIC: &str = "namespace N { operation F() : Unit { using (_ = Qubit()) { } } }";

fn check(editor: &mut Editor, method: &str, name: &str, expected: Expect) {
    let answer = editor.ask(method, editor.document(name));
    editor.check_json(&answer, expected);
}

#[test]
fn the_package_of_a_project() {
    let mut editor = Editor::new(PROJECT);
    check(
        &mut editor,
        "qsa/package",
        "src/Main.qs",
        expect![[r#"
        {"edition":"modern","editionSource":"manifest","looseFiles":[],"manifest":"qsharp.json","release":null,"targetProfile":"unrestricted"}
    "#]],
    );
    check(
        &mut editor,
        "qsa/package",
        "qsharp.json",
        expect![[r#"
        null
    "#]],
    );
}

#[test]
fn settings_overrule_a_pinned_release_and_the_profile() {
    let project = r#"<Project Sdk="Microsoft.Quantum.Sdk/0.12.20072031" />"#;
    let mut editor = Editor::new(&[("Lab.csproj", project), ("A.qs", CLASSIC)]);
    check(
        &mut editor,
        "qsa/package",
        "A.qs",
        expect![[r#"
        {"edition":"0.11","editionSource":"manifest","looseFiles":[],"manifest":"Lab.csproj","release":"0.12","targetProfile":"unrestricted"}
    "#]],
    );
    let settings = json!({ "edition": "modern", "targetProfile": "base" });
    editor.tell("workspace/didChangeConfiguration", json!({ "settings": settings }));
    check(
        &mut editor,
        "qsa/package",
        "A.qs",
        expect![[r#"
        {"edition":"modern","editionSource":"settings","looseFiles":[],"manifest":"Lab.csproj","release":null,"targetProfile":"base"}
    "#]],
    );
}

#[test]
fn a_package_without_a_manifest_lists_its_files() {
    let mut editor = Editor::new(&[("Main.qs", CALLER), ("Lib.qs", LIB)]);
    editor.open("Main.qs", CALLER);
    editor.open("untitled:1", CLASSIC);
    check(
        &mut editor,
        "qsa/package",
        "Main.qs",
        expect![[r#"
        {"edition":"modern","editionSource":"detected","looseFiles":["Lib.qs","Main.qs"],"manifest":null,"release":null,"targetProfile":"unrestricted"}
    "#]],
    );
    check(
        &mut editor,
        "qsa/package",
        "untitled:1",
        expect![[r#"
        {"edition":"0.11","editionSource":"detected","looseFiles":["untitled:1"],"manifest":null,"release":null,"targetProfile":"unrestricted"}
    "#]],
    );
}

#[test]
fn a_broken_manifest_still_gives_the_edition() {
    let mut editor = Editor::new(&[("qsharp.json", "{"), ("src/Lib.qs", LIB)]);
    editor.open("src/Lib.qs", LIB);
    check(
        &mut editor,
        "qsa/package",
        "src/Lib.qs",
        expect![[r#"
        {"edition":"modern","editionSource":"manifest","looseFiles":[],"manifest":"qsharp.json","release":null,"targetProfile":"unrestricted"}
    "#]],
    );
}

#[test]
fn specializations_follow_the_text() {
    let mut editor = Editor::new(&[]);
    editor.open(
        "A.qs",
        "function F() : Unit { }\noperation Turn(q : Qubit) : Unit is Adj { H(q); S(q); }",
    );
    check(
        &mut editor,
        "qsa/specializations",
        "A.qs",
        expect![[r#"
        {"hasErrors":false,"name":"Turn","namespace":"A","origins":["`body` is written out","`adjoint` is generated from `body` by `invert`"],"range":"1:0-1:55","text":"operation Turn(q : Qubit) : Unit is Adj {\n    body (...) { H(q); S(q); }\n    adjoint (...) {\n        Adjoint S(q);\n        Adjoint H(q);\n    }\n}"}
    "#]],
    );
    editor.replace(
        "A.qs",
        "operation Turn(q : Qubit) : Unit is Adj { Reset(q); }\n\
         operation Outer() : Unit { operation Inner() : Unit { } Inner(); }",
    );
    check(
        &mut editor,
        "qsa/specializations",
        "A.qs",
        expect![[r#"
        {"hasErrors":true,"name":"Turn","namespace":"A","origins":["`body` is written out","`adjoint` is generated from `body` by `invert`"],"range":"0:0-0:53","text":"operation Turn(q : Qubit) : Unit is Adj {\n    body (...) { Reset(q); }\n    adjoint (...) {\n        Adjoint Reset(q);\n    }\n}"}
        {"hasErrors":false,"name":"Outer","namespace":"A","origins":["`body` is written out"],"range":"1:0-1:66","text":"operation Outer() : Unit { operation Inner() : Unit { } Inner(); }"}
    "#]],
    );
}

#[test]
fn a_request_without_a_document_is_refused() {
    let mut editor = Editor::new(&[]);
    let answer = editor.ask("qsa/specializations", json!({}));
    editor.check_json(
        &answer,
        expect![[r#"
        {"code":-32602,"message":"invalid parameters: missing field `textDocument`"}
    "#]],
    );
}
