//! Text, positions and URIs on their way between the editor and the server.

use expect_test::expect;
use serde_json::{Value, json};

use super::editor::{Editor, range};
use super::{LIB, PROJECT, RIGHT, WRONG};

fn speaking(encoding: &str) -> Editor {
    let general = json!({ "positionEncodings": [encoding] });
    let editor = Editor::with(&[], json!({ "capabilities": { "general": general } }));
    assert_eq!(editor.capabilities["positionEncoding"], encoding);
    editor
}

fn check_changes(encoding: &str, before: &str, changes: &[(Value, &str)], after: &str) {
    let mut editor = speaking(encoding);
    editor.open("A.qs", before);
    let changes = changes.iter().map(|(range, text)| json!({ "range": range, "text": text }));
    editor.change("A.qs", changes.collect());
    assert_eq!(editor.ask("test/text", editor.document("A.qs")), after);
}

#[test]
fn columns_count_the_agreed_unit() {
    check_changes(
        "utf-16",
        "//\r\n// é🎲x\r\n",
        &[(range((1, 6), (1, 7)), "y")],
        "//\r\n// é🎲y\r\n",
    );
    check_changes(
        "utf-8",
        "//\r\n// é🎲x\r\n",
        &[(range((1, 9), (1, 10)), "y")],
        "//\r\n// é🎲y\r\n",
    );
}

#[test]
fn each_change_refers_to_the_text_after_the_last() {
    let changes =
        [(Value::Null, "a\rb\r\nc"), (range((1, 0), (1, 0)), "🎲\n"), (range((2, 1), (3, 0)), "")];
    check_changes("utf-16", "gone", &changes, "a\r🎲\nbc");
}

#[test]
fn a_range_that_is_out_of_place_moves_to_the_nearest_one() {
    check_changes("utf-16", "🎲\r\nb", &[(range((0, 99), (0, 99)), "x")], "🎲x\r\nb");
    check_changes("utf-16", "🎲\r\nb", &[(range((9, 0), (u32::MAX, u32::MAX)), "x")], "🎲\r\nbx");
    check_changes("utf-16", "🎲\r\nb", &[(range((1, 0), (0, 2)), "")], "🎲b");
    check_changes("utf-8", "🎲\r\nb", &[(range((0, 1), (0, 2)), "x")], "x🎲\r\nb");
}

#[test]
fn diagnostics_count_the_agreed_unit_and_every_line_end() {
    for (encoding, expected) in [
        (
            "utf-16",
            expect![[r#"
        A.qs 4:31-4:43 error type-mismatch
    "#]],
        ),
        (
            "utf-8",
            expect![[r#"
        A.qs 4:31-4:45 error type-mismatch
    "#]],
        ),
    ] {
        let mut editor = speaking(encoding);
        editor.open("A.qs", &format!("\r\n\r\r\n\n{WRONG}"));
        editor.check(expected);
    }
}

#[test]
fn unsaved_text_wins_until_the_document_is_closed() {
    let mut editor = Editor::new(PROJECT);
    editor.open("src/Lib.qs", "function Two() : Bool { true }");
    editor.write("src/Lib.qs", LIB);
    editor.open("src/Other.qs", RIGHT);
    editor.check(expect![[r#"
        src/Main.qs 0:31-0:48 error type-mismatch
    "#]]);
    editor.close("src/Lib.qs");
    editor.check(expect![""]);
}

#[test]
fn untitled_documents_stand_alone() {
    let mut editor = Editor::new(PROJECT);
    editor.open("untitled:Untitled-1", RIGHT);
    editor.open("untitled:Untitled-2", RIGHT);
    editor.replace("untitled:Untitled-2", WRONG);
    editor.check(expect![[r#"
        untitled:Untitled-2 0:31-0:43 error type-mismatch
    "#]]);
    editor.close("untitled:Untitled-2");
    editor.check(expect![""]);
}

#[test]
fn an_open_document_keeps_the_clients_spelling_of_its_uri() {
    let name = "my 100% #1 [é🎲]+";
    let mut editor = Editor::new(&[
        (&format!("{name}/qsharp.json"), "{}"),
        (&format!("{name}/src/A.qs"), WRONG),
    ]);
    editor.check(expect![[r#"
        my%20100%25%20%231%20%5B%C3%A9%F0%9F%8E%B2%5D+/src/A.qs 0:31-0:43 error type-mismatch
    "#]]);

    let folder = editor.uri("").trim_end_matches('/').to_owned();
    let uri = format!("{folder}/my%20100%25%20%231%20%5b%c3%a9%f0%9f%8e%b2%5d%2b/src/%41.qs");
    editor.open(&uri, &format!("\r\n{WRONG}"));
    editor.check(expect![[r#"
        my%20100%25%20%231%20%5b%c3%a9%f0%9f%8e%b2%5d%2b/src/%41.qs 1:31-1:43 error type-mismatch
    "#]]);
    editor.close(&uri);
    editor.check(expect![[r#"
        my%20100%25%20%231%20%5B%C3%A9%F0%9F%8E%B2%5D+/src/A.qs 0:31-0:43 error type-mismatch
    "#]]);
}

#[cfg(unix)]
#[test]
fn a_file_opened_through_a_link_is_the_projects_file() {
    let mut editor = Editor::new(PROJECT);
    std::os::unix::fs::symlink(editor.path(""), editor.path("../link")).unwrap();
    editor.open(&editor.uri("src/Lib.qs").replace("/work/src", "/link/src"), "");
    editor.check(expect![[r#"
        src/Main.qs 0:42-0:45 error unresolved-name
    "#]]);
}
