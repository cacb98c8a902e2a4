//! Modern projects.

use expect_test::expect;

use super::{Tree, check};

#[test]
fn settings() {
    check(
        r#"
        //- qsharp.json
        {
        "author": "A", "packageType": "exe", "targetProfile": "base",
        "languageFeatures": ["v2-preview-syntax"],
        "lints": [
        { "lint": "needlessParens", "level": "error" },
        { "group": "deprecations", "level": "allow" }
        ]
        }
        //- src/Main.qs
        "#,
        &["."],
        expect![[r#"
            0: root* (qsharp.json, modern)
              executable
              profile base
              feature v2-preview-syntax
              lint needlessParens error
              lint deprecations allow
              src/Main.qs* Main
        "#]],
    );
}

#[test]
fn namespaces() {
    check(
        r"
        //- qsharp.json
        {}
        //- src/Main.qs
        //- src/my-lib/two-qubit.qs
        //- src/v1.2/Old.qs
        //- src/bin/Kept.qs
        //- src/.Hidden.qs
        //- Outside.qs
        ",
        &["."],
        expect![[r#"
            0: root* (qsharp.json, modern)
              src/Main.qs* Main
              src/bin/Kept.qs* bin.Kept
              src/my-lib/two-qubit.qs* my_lib.two_qubit
              src/v1.2/Old.qs* v1.Old
        "#]],
    );
}

#[test]
fn namespaces_start_below_the_shared_folder() {
    check(
        r"
        //- qsharp.json
        {}
        //- src/Lib/A.qs
        //- src/Lib/Sub/B.qs
        ",
        &["."],
        expect![[r#"
            0: root* (qsharp.json, modern)
              src/Lib/A.qs* A
              src/Lib/Sub/B.qs* Sub.B
        "#]],
    );
}

#[test]
fn files_that_differ_from_src() {
    check(
        r#"
        //- qsharp.json
        { "files": ["./src\\A.qs", "src/Gone.qs", "lib/C.qs"] }
        //- src/A.qs
        //- src/B.qs
        //- lib/C.qs
        "#,
        &["."],
        expect![[r#"
            0: root* (qsharp.json, modern)
              notice: `files` in `qsharp.json` lists what is not a source in `src`, and so is not read: `lib/C.qs`, `src/Gone.qs`
              notice: qsharp.json: `files` leaves out part of `src`, which the QDK rejects: `src/B.qs`
              src/A.qs* A
              src/B.qs* B
        "#]],
    );
}

#[test]
fn circuits() {
    let tree = Tree::new(
        r#"
        //- qsharp.json
        {}
        //- src/Main.qs
        //- src/Bell.qsc
        {"qubits": []}
        //- src/Ghz.qsc
        "#,
    );
    tree.check(&["."], expect![[r#"
        0: root* (qsharp.json, modern)
          notice: a circuit declares nothing: src/Ghz.qsc:1: malformed circuit: EOF while parsing a value
          src/Main.qs* Main
    "#]]);
    tree.check(
        &["src/Bell.qsc"],
        expect![[r#"
            error: src/Bell.qsc: a circuit is read with its project; name that
        "#]],
    );
}

#[test]
fn no_sources() {
    let tree = Tree::new(
        r"
        //- empty/qsharp.json
        {}
        //- empty/src/README.md
        //- flat/qsharp.json
        {}
        //- flat/Main.qs
        ",
    );
    tree.check(
        &["empty"],
        expect![[r#"
        0: empty* (empty/qsharp.json, modern)
          notice: `empty` has no Q# files in `src`
    "#]],
    );
    tree.check(
        &["flat"],
        expect![[r#"
        error: flat/qsharp.json: the project has no `src` folder for its Q# files
    "#]],
    );
}

#[test]
fn diamond() {
    check(
        r#"
        //- app/qsharp.json
        { "dependencies": { "L": { "path": "../left" }, "B": { "path": "..\\base\\" } } }
        //- app/src/Main.qs
        //- left/qsharp.json
        { "dependencies": { "Base": { "path": "../base" } } }
        //- left/src/Main.qs
        //- base/qsharp.json
        {}
        //- base/src/Main.qs
        "#,
        &["app"],
        expect![[r#"
            0: base (base/qsharp.json, modern)
              base/src/Main.qs Main
            1: left (left/qsharp.json, modern)
              uses 0 as Base
              left/src/Main.qs Main
            2: app* (app/qsharp.json, modern)
              uses 0 as B
              uses 1 as L
              app/src/Main.qs* Main
        "#]],
    );
}

#[test]
fn cycle() {
    check(
        r#"
        //- a/qsharp.json
        { "dependencies": { "B": { "path": "../b" } } }
        //- a/src/Main.qs
        //- b/qsharp.json
        { "dependencies": { "A": { "path": "../a" } } }
        //- b/src/Main.qs
        "#,
        &["a"],
        expect![[r#"
            error: a/qsharp.json: dependency cycle: `a/qsharp.json` -> `b/qsharp.json` -> `a/qsharp.json`
        "#]],
    );
}

#[test]
fn missing_dependency() {
    check(
        r#"
        //- qsharp.json
        { "dependencies": { "Gone\u001b[2J": { "path": "gone" } } }
        //- src/Main.qs
        "#,
        &["."],
        expect![[r#"
            error: qsharp.json: dependency `Gone\u{1b}[2J` has no manifest at `gone/qsharp.json`
        "#]],
    );
}

#[test]
fn malformed() {
    let tree = Tree::new(
        r#"
        //- empty/qsharp.json
        //- array/qsharp.json
        []
        //- comma/qsharp.json
        {
        "author": "A",
        }
        //- type/qsharp.json
        {
        "packageType": "dll" }
        //- source/qsharp.json
        { "dependencies": { "A": {} } }
        "#,
    );
    tree.check(
        &["empty"],
        expect![[r#"
        error: empty/qsharp.json:1: malformed manifest: EOF while parsing a value
    "#]],
    );
    tree.check(
        &["array"],
        expect![[r#"
        error: array/qsharp.json:1: malformed manifest: expected an object, found an array
    "#]],
    );
    tree.check(
        &["comma"],
        expect![[r#"
        error: comma/qsharp.json:3: malformed manifest: trailing comma
    "#]],
    );
    tree.check(&["type"], expect![[r#"
        error: type/qsharp.json:2: malformed manifest: unknown variant `dll`, expected `exe` or `lib`
    "#]]);
    tree.check(&["source"], expect![[r#"
        error: source/qsharp.json:1: malformed manifest: a dependency needs either `path` or `github`
    "#]]);
}

#[test]
fn long_chain() {
    let tree = Tree::new("");
    for index in 0..110 {
        let manifest = format!(r#"{{"dependencies": {{"A": {{"path": "../{}"}}}}}}"#, index + 1);
        tree.write(&format!("{index}/qsharp.json"), manifest);
        tree.write(&format!("{index}/src/Main.qs"), "");
    }
    tree.check(
        &["0"],
        expect![[r#"
        error: 101/qsharp.json: dependencies are nested deeper than the limit of 100
    "#]],
    );
}
