use expect_test::{Expect, expect};
use serde_json::json;

use crate::sandbox::{Sandbox, WRONG, check};

/// The first cell is Markdown, so these are numbered from 2.
fn notebook(language: &str, cells: &[&str]) -> String {
    let code = cells.iter().map(|text| {
        json!({ "cell_type": "code", "source": text.split_inclusive('\n').collect::<Vec<_>>() })
    });
    let title = json!({ "cell_type": "markdown", "source": "# Title" });
    let cells: Vec<_> = [title].into_iter().chain(code).collect();
    json!({ "cells": cells, "metadata": { "kernelspec": { "language": language } } }).to_string()
}

fn check_cells(language: &str, cells: &[&str], beside: &[(&str, &str)], expect: Expect) {
    let sandbox = Sandbox::new(beside);
    sandbox.write("N.ipynb", notebook(language, cells));
    sandbox.check("check --format short N.ipynb", expect);
}

#[test]
fn magic_cells_and_literal_strings_are_one_session() {
    let cells = [
        "from qdk import qsharp as qs",
        "%%qsharp\nfunction First() : Int { 1 }",
        "qs.eval('let s = \"é\\t\"; let n = First() + s;')  # qs.eval('wrong')\nqs.eval(r\"\"\"\nn + true\"\"\")",
        "%%qsharp\n\nnot First()",
    ];
    check_cells(
        "python",
        &cells,
        &[],
        expect![[r#"
            N.ipynb:cell 4:1:43: error[type-mismatch]: expected `Int`, found `String`
            N.ipynb:cell 5:3:5: error[type-mismatch]: expected `Bool`, found `Int`
            stderr: checked 1 file as edition modern (from the notebook): 2 errors, 0 warnings
            exit 1
        "#]],
    );
}

#[test]
fn init_starts_afresh_with_its_project_and_profile() {
    let cells = [
        "import qsharp\nqsharp.eval('function Old() : Unit {}')",
        "qsharp.init(project_root='./kit', target_profile=qsharp.TargetProfile.Base)",
        "%%qsharp\nOld();",
        "%%qsharp\noperation Branch(q : Qubit) : Unit { if M(q) == One { Gates.Flip(q); } }",
    ];
    let kit = [
        ("kit/qsharp.json", "{}"),
        ("kit/src/Gates.qs", "operation Flip(q : Qubit) : Unit { X(q); }"),
    ];
    check_cells(
        "python",
        &cells,
        &kit,
        expect![[r#"
            N.ipynb:cell 4:2:1: error[unresolved-name]: cannot find `Old` in this scope
            N.ipynb:cell 5:2:41: error[unsupported-by-target]: the `base` profile cannot use a `Bool` that depends on a measurement
            stderr: checked 2 files as edition modern (from the notebook): 2 errors, 0 warnings
            exit 1
        "#]],
    );
}

#[test]
fn a_name_that_python_may_have_declared_is_no_error() {
    let cells = [
        "import qsharp\nqsharp.eval('Before()')",
        "qsharp.eval(f'let size = {size};')",
        "%%qsharp\nuse qs = Qubit[size];\n1 + true",
        "qsharp.init()\nqsharp.eval('size')",
    ];
    check_cells(
        "python",
        &cells,
        &[],
        expect![[r#"
        N.ipynb:cell 2:2:14: error[unresolved-name]: cannot find `Before` in this scope
        N.ipynb:cell 4:2:16: warning[unseen-declaration]: cannot find `size`, which code outside the cells may declare
        N.ipynb:cell 4:3:5: error[type-mismatch]: expected `Int`, found `Bool`
        N.ipynb:cell 5:2:14: error[unresolved-name]: cannot find `size` in this scope
        stderr: checked 1 file as edition modern (from the notebook): 3 errors, 1 warning
        exit 1
    "#]],
    );
}

#[test]
fn a_project_that_is_missing_is_told() {
    let cells = ["import qsharp\nqsharp.init(project_root='made')", "%%qsharp\nMade.Later()"];
    check_cells(
        "python",
        &cells,
        &[],
        expect![[r#"
        N.ipynb:cell 3:2:1: warning[unseen-declaration]: cannot find `Made`, which code outside the cells may declare
        stderr: note: `N.ipynb` uses the project `made/qsharp.json`, which is not there
        stderr: checked 1 file as edition modern (from the notebook): 0 errors, 1 warning
        exit 0
    "#]],
    );
}

#[test]
fn classic_cells_have_magics_and_the_files_beside_them() {
    let cells = [
        "%package Microsoft.Quantum.Numerics",
        "open Kit;\noperation Run(qs : Qubit[]) : Unit { ApplyToEach(Flip, qs); }",
        "%simulate Run",
        "Run?",
        "%kata T1_Test\n\nfunction Answer() : Int { return true; }",
    ];
    let kit =
        "namespace Kit { operation Flip(q : Qubit) : Unit { Microsoft.Quantum.Intrinsic.X(q); } }";
    check_cells(
        "qsharp",
        &cells,
        &[("Kit.qs", kit)],
        expect![[r#"
        N.ipynb:cell 6:3:34: error[type-mismatch]: expected `Int`, found `Bool`
        stderr: checked 2 files as edition 0.28 (detected from the code): 1 error, 0 warnings
        exit 1
    "#]],
    );
}

#[test]
fn json_counts_all_cells_and_the_lines_of_one() {
    let notebook = notebook("python", &["%%qsharp\n1 + true"]);
    let sandbox = Sandbox::new(&[("N.ipynb", &notebook), ("A.qs", WRONG)]);
    let found = sandbox.run("check --notebooks --format json").json();
    let places: Vec<_> =
        found.iter().map(|it| json!([it["file"], it["cell"], it["line"]])).collect();
    expect![[r#"[["A.qs",null,1],["N.ipynb",2,2]]"#]].assert_eq(&json!(places).to_string());
}

#[test]
fn a_folders_notebooks_are_checked_on_request_or_when_alone() {
    let notebook = notebook("python", &["%%qsharp\n1 + true"]);
    check(
        &[("N.ipynb", &notebook)],
        "check",
        expect![[r#"
        error[type-mismatch]: expected `Int`, found `Bool`
          ┌─ N.ipynb:cell 2:2:5
          │
        2 │ 1 + true
          │ -   ^^^^
          │ │
          │ this is `Int`

        stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
        exit 1
    "#]],
    );
    check(
        &[("N.ipynb", &notebook), ("A.qs", "")],
        "check",
        expect![[r#"
        stderr: note: in `.`, 1 notebook is not read without `--notebooks`
        stderr: checked 1 file as edition modern (detected from the code): 0 errors, 0 warnings
        exit 0
    "#]],
    );
    check(
        &[("N.ipynb", &notebook)],
        "expand N.ipynb",
        expect![[r#"
        stderr: error: N.ipynb: a notebook can only be checked and formatted
        exit 2
    "#]],
    );
}

#[test]
fn a_broken_notebook_is_named_and_the_rest_is_checked() {
    let files = [
        ("Cut.ipynb", "{\n\"cells\": ["),
        ("List.ipynb", "[]"),
        ("Old.ipynb", r#"{"nbformat": 3, "worksheets": []}"#),
        ("Plain.ipynb", &notebook("python", &["print(1)"])),
        ("Wrong.ipynb", &notebook("python", &["%%qsharp\n1 + true"])),
    ];
    check(
        &files,
        "check --format short",
        expect![[r#"
        Wrong.ipynb:cell 2:2:5: error[type-mismatch]: expected `Int`, found `Bool`
        stderr: error: Cut.ipynb:2: malformed notebook: EOF while parsing a list
        stderr: error: List.ipynb: malformed notebook: expected an object, found an array
        stderr: error: Old.ipynb: notebook format 3 is not read; save it as format 4
        stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
        stderr: loading failed with 3 errors
        exit 2
    "#]],
    );
    check(
        &files,
        "check Plain.ipynb",
        expect![[r#"
        stderr: note: `Plain.ipynb` has no Q#
        stderr: checked 0 files: 0 errors, 0 warnings
        exit 0
    "#]],
    );
}

const ODDLY_SAVED: &str = r#"{"metadata": {"x": 1.50},
  "cells": [
    {"source": [
       "%%qsharp\n",
       "// caf\u00E9 \/\n",
       "function F():Int{mutable n=1;n}"
     ], "cell_type": "code", "outputs": [{"text": "mutable n=1;"}]},
    {"cell_type": "code", "source": "qsharp.eval('function G():String{mutable s=\"\\'\";s}')"}]}
"#;

fn check_rewritten(arguments: &str, printed: Expect, saved: Expect) {
    let sandbox = Sandbox::new(&[("N.ipynb", ODDLY_SAVED)]);
    sandbox.check(arguments, printed);
    saved.assert_eq(&String::from_utf8_lossy(&sandbox.files("")["N.ipynb"]));
}

#[test]
fn formatting_changes_no_byte_outside_the_code() {
    check_rewritten(
        "fmt N.ipynb",
        expect![[r#"
        stderr: note: the Q# in 1 Python string is not formatted
        stderr: 1 file changed, 0 already formatted
        exit 0
    "#]],
        expect![[r#"
        {"metadata": {"x": 1.50},
          "cells": [
            {"source": [
               "%%qsharp\n",
               "// caf\u00E9 \/\n",
               "function F() : Int {\n",
               "    mutable n = 1;\n",
               "    n\n",
               "}"
             ], "cell_type": "code", "outputs": [{"text": "mutable n=1;"}]},
            {"cell_type": "code", "source": "qsharp.eval('function G():String{mutable s=\"\\'\";s}')"}]}
    "#]],
    );
}

#[test]
fn fixing_reaches_into_python_strings() {
    check_rewritten(
        "check --fix N.ipynb",
        expect![[r#"
        stderr: fixed 2 problems in 1 file
        stderr: checked 1 file as edition modern (from the notebook): 0 errors, 0 warnings
        exit 0
    "#]],
        expect![[r#"
        {"metadata": {"x": 1.50},
          "cells": [
            {"source": [
               "%%qsharp\n",
               "// caf\u00E9 \/\n",
               "function F():Int{let n=1;n}"
             ], "cell_type": "code", "outputs": [{"text": "mutable n=1;"}]},
            {"cell_type": "code", "source": "qsharp.eval('function G():String{let s=\"\\'\";s}')"}]}
    "#]],
    );
}

#[test]
fn a_diff_is_of_the_notebooks_file() {
    check(
        &[("N.ipynb", ODDLY_SAVED)],
        "fmt --diff",
        expect![[r#"
        --- a/N.ipynb
        +++ b/N.ipynb
        @@ -3,6 +3,9 @@
             {"source": [
                "%%qsharp\n",
                "// caf\u00E9 \/\n",
        -       "function F():Int{mutable n=1;n}"
        +       "function F() : Int {\n",
        +       "    mutable n = 1;\n",
        +       "    n\n",
        +       "}"
              ], "cell_type": "code", "outputs": [{"text": "mutable n=1;"}]},
             {"cell_type": "code", "source": "qsharp.eval('function G():String{mutable s=\"\\'\";s}')"}]}
        stderr: note: the Q# in 1 Python string is not formatted
        stderr: 1 file would change, 0 already formatted
        exit 1
    "#]],
    );
}
