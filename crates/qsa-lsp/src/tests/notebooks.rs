//! Notebooks, whose cells are documents with the URIs `cell:NAME`.

use expect_test::expect;
use serde_json::{Value, json};

use super::PROJECT;
use super::editor::{Editor, range};

/// A name, a language and a text.
type Cell<'a> = (&'a str, &'a str, &'a str);

fn entries(cells: &[Cell<'_>]) -> Vec<Value> {
    cells
        .iter()
        .map(|(name, ..)| json!({ "kind": 2, "document": format!("cell:{name}") }))
        .collect()
}

fn documents(cells: &[Cell<'_>]) -> Vec<Value> {
    let document = |(name, language, text): &Cell<'_>| json!({ "uri": format!("cell:{name}"), "languageId": language, "version": 0, "text": text });
    cells.iter().map(document).collect()
}

fn open(files: &[(&str, &str)], name: &str, cells: &[Cell<'_>]) -> Editor {
    let actions = json!({ "codeAction": { "codeActionLiteralSupport": {} } });
    let mut editor = Editor::with(files, json!({ "capabilities": { "textDocument": actions } }));
    let notebook = json!({ "uri": editor.uri(name), "version": 0, "cells": entries(cells) });
    let params = json!({ "notebookDocument": notebook, "cellTextDocuments": documents(cells) });
    editor.tell("notebookDocument/didOpen", params);
    editor
}

fn change(editor: &mut Editor, cells: Value) {
    let notebook = json!({ "uri": editor.uri("N.ipynb"), "version": 1 });
    let params = json!({ "notebookDocument": notebook, "change": { "cells": cells } });
    editor.tell("notebookDocument/didChange", params);
}

fn edit(editor: &mut Editor, cell: &str, range: Value, text: &str) {
    let document = json!({ "uri": format!("cell:{cell}"), "version": 1 });
    let changes = json!([{ "range": range, "text": text }]);
    change(editor, json!({ "textContent": [{ "document": document, "changes": changes }] }));
}

fn at(cell: &str, line: u32, character: u32) -> Value {
    json!({
        "textDocument": { "uri": format!("cell:{cell}") },
        "position": { "line": line, "character": character },
        "range": range((line, character), (line, character)),
        "context": { "diagnostics": [], "triggerKind": 1 },
        "newName": "Other",
        "options": { "tabSize": 4, "insertSpaces": true },
    })
}

const SESSION: &[Cell<'_>] = &[
    ("a", "qsharp", "%%qsharp\nfunction Two():Int { 2 }"),
    ("b", "python", "qsharp.eval('\"\\u00e9\"; Two()')\nqsharp.eval('not Two()')"),
];

#[test]
fn an_edit_in_one_cell_mends_another() {
    let mut editor = open(&[], "N.ipynb", SESSION);
    editor.check(expect![[r#"
        cell:b 0:13-0:21 warning no-effect
        cell:b 1:17-1:22 error type-mismatch
    "#]]);
    edit(&mut editor, "a", range((1, 15), (1, 22)), "Bool { true");
    editor.check(expect![[r#"
        cell:b 0:13-0:21 warning no-effect
    "#]]);
}

#[test]
fn cells_come_and_go() {
    let mut editor = open(&[], "N.ipynb", SESSION);
    let new = [("c", "python", "%%qsharp\nfunction Two() : Bool { 2 }")];
    let array = json!({ "start": 0, "deleteCount": 1, "cells": entries(&new) });
    let closed = json!([{ "uri": "cell:a" }]);
    change(
        &mut editor,
        json!({ "structure": { "array": array, "didOpen": documents(&new), "didClose": closed } }),
    );
    editor.check(expect![[r#"
        cell:b 0:13-0:21 warning no-effect
        cell:c 1:24-1:25 error type-mismatch
    "#]]);

    edit(&mut editor, "c", range((0, 0), (0, 8)), "%%bash");
    editor.check(expect![[r#"
        cell:b 0:23-0:26 error unresolved-name
        cell:b 1:17-1:20 error unresolved-name
    "#]]);

    let notebook = json!({ "uri": editor.uri("N.ipynb") });
    editor.tell(
        "notebookDocument/didClose",
        json!({ "notebookDocument": notebook, "cellTextDocuments": [] }),
    );
    editor.check(expect![[""]]);
}

#[test]
fn a_notebook_follows_the_unsaved_text_of_its_project() {
    let cells = [
        ("a", "python", "qsharp.init(project_root='.')"),
        ("b", "python", "%%qsharp\nLib.Two() + 1"),
    ];
    let mut editor = open(PROJECT, "N.ipynb", &cells);
    editor.check(expect![[""]]);
    editor.open("src/Lib.qs", "function Two() : Double { let idle = 1; 2.0 }");
    editor.check(expect![[r#"
        cell:b 1:12-1:13 error type-mismatch
        src/Lib.qs 0:30-0:34 warning unused-variable
        src/Main.qs 0:31-0:48 error type-mismatch
    "#]]);
}

#[test]
fn a_broken_project_leaves_the_cells_checked() {
    let cells = [("a", "python", "qsharp.init(project_root='.')\nqsharp.eval('1 + true')")];
    open(&[("qsharp.json", "{")], "N.ipynb", &cells).check(expect![[r#"
        cell:a 1:17-1:21 error type-mismatch
        qsharp.json 0:0-1:0 error qsharp.json:1: malformed manifest: EOF while parsing an object
    "#]]);
}

#[test]
fn cells_of_qsharp_alone_are_classic_and_need_no_file() {
    let cells = [
        ("a", "qsharp", "function F() : Int[] { return new Int[true]; }"),
        ("b", "qsharp", "%simulate F"),
    ];
    open(&[], "untitled:Untitled-1.ipynb", &cells).check(expect![[r#"
        cell:a 0:38-0:42 error type-mismatch
    "#]]);
}

#[test]
fn positions_are_those_of_the_cell() {
    let mut editor = open(&[], "N.ipynb", SESSION);
    editor.check_answer(
        "definition",
        at("b", 0, 24),
        expect![[r#"
        {"range":"1:9-1:12","uri":"cell:a"}
    "#]],
    );
    editor.check_answer("rename", at("a", 1, 10), expect![[r#"
        {"changes":{"cell:a":[{"newText":"Other","range":"1:9-1:12"}],"cell:b":[{"newText":"Other","range":"0:23-0:26"},{"newText":"Other","range":"1:17-1:20"}]}}
    "#]]);
    editor.check_answer(
        "formatting",
        at("a", 0, 0),
        expect![[r#"
        {"newText":" ","range":"1:14-1:14"}
        {"newText":" ","range":"1:15-1:15"}
    "#]],
    );
}

#[test]
fn python_is_left_to_other_servers() {
    let mut editor = open(&[], "N.ipynb", SESSION);
    for method in ["completion", "hover", "formatting", "semanticTokens/full"] {
        assert_eq!(editor.ask(&format!("textDocument/{method}"), at("b", 0, 3)), Value::Null);
    }
}

#[test]
fn a_fix_in_a_string_is_spelt_as_python() {
    let mut editor = open(&[], "N.ipynb", &[("a", "python", "qsharp.eval('PI()')")]);
    editor.check_answer("codeAction", at("a", 0, 14), expect![[r#"
        {"diagnostics":[{"code":"unresolved-name","message":"cannot find `PI` in this scope\nhelp: `import Std.Math.PI;` would bring it in","range":"0:13-0:15","severity":1,"source":"qsa"}],"edit":{"changes":{"cell:a":[{"newText":"import Std.Math.PI;\\n\\n","range":"0:13-0:13"}]}},"kind":"quickfix","title":"add `import Std.Math.PI;`"}
    "#]]);
}

#[test]
fn a_circuit_is_found_and_not_renamed() {
    let main = "operation Run() : Unit { Drawn.Drawn(); }";
    let files =
        [("qsharp.json", "{}"), ("src/Main.qs", main), ("src/Drawn.qsc", r#"{"qubits":[]}"#)];
    let mut editor = Editor::new(&files);
    let cursor = editor.at("src/Main.qs", "Drawn()", json!({ "newName": "Other" }));
    editor.check_answer(
        "definition",
        cursor.clone(),
        expect![[r#"
        {"range":"0:0-0:0","uri":"src/Drawn.qsc"}
    "#]],
    );
    editor.check_answer(
        "rename",
        cursor,
        expect![[r#"
        {"code":-32803,"message":"a circuit is named after its file"}
    "#]],
    );
}
