use std::io::Read;
use std::process::Stdio;

use expect_test::expect;

use crate::sandbox::{Sandbox, WRONG, check};

const UNUSED: &str = "function F() : Unit { let n = 1; }\n";
const TYPO: &str =
    "function Twice(n : Int) : Int { 2 * n }\nfunction F() : Int { let _ = \"🎲\"; Twise(1) }\n";

fn many_errors_on_one_line(count: usize) -> Sandbox {
    let text =
        format!("function F() : Unit {{ {} }}", "Message(true); Message(\"é\"); ".repeat(count));
    Sandbox::new(&[("A.qs", &text)])
}

#[test]
fn human_output_has_labels_in_other_files_and_the_library() {
    let files = [
        ("A.qs", "namespace N { function F() : Unit {} }\n"),
        (
            "B.qs",
            "namespace N {\n    function F() : Unit {}\n    operation G() : Unit { H(1); Mesage(\"\"); }\n}\n",
        ),
    ];
    check(
        &files,
        "check A.qs B.qs",
        expect![[r#"
            error[duplicate-declaration]: `F` is declared twice in the namespace `N`
              ┌─ B.qs:2:14
              │
            2 │     function F() : Unit {}
              │              ^
              │
              ┌─ A.qs:1:24
              │
            1 │ namespace N { function F() : Unit {} }
              │                        - first declared here

            error[type-mismatch]: expected `Qubit`, found `Int`
               ┌─ B.qs:3:30
               │
             3 │     operation G() : Unit { H(1); Mesage(""); }
               │                              ^
               │
               ┌─ <std>/modern/standard/Std.Intrinsic.qs:37:17
               │
            37 │     operation H(qubit : Qubit) : Unit is Adj + Ctl {
               │                 ------------- the parameter is declared here

            error[unresolved-name]: cannot find `Mesage` in this scope
              ┌─ B.qs:3:34
              │
            3 │     operation G() : Unit { H(1); Mesage(""); }
              │                                  ^^^^^^
              │
              = help: did you mean `Message`?
              = fix: write `Message`

            stderr: checked 2 files as edition modern (detected from the code): 3 errors, 0 warnings; 1 can be fixed with `--fix --unsafe-fixes`
            exit 1
        "#]],
    );
}

#[test]
fn a_label_over_many_lines_shows_its_ends() {
    let text = format!("function F() : Int {{\n    [\n{}    ]\n}}\n", "        1,\n".repeat(30));
    check(
        &[("A.qs", &text)],
        "check",
        expect![[r#"
            error[type-mismatch]: expected `Int`, found `Int[]`
               ┌─ A.qs:2:5
               │
             1 │   function F() : Int {
               │                  --- expected because of this result type
             2 │ ╭     [
             3 │ │         1,
             4 │ │         1,
             5 │ │         1,
               · │
            32 │ │         1,
            33 │ │     ]
               │ ╰─────^
               │
               = help: pick one item with `[index]`, or loop over them

            stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
            exit 1
        "#]],
    );
}

#[test]
fn an_error_at_the_end_of_the_file() {
    check(
        &[("A.qs", "function F("), ("B.qs", "function F(\r\n")],
        "check --edition modern",
        expect![[r#"
            error[syntax-error]: expected a name, found the end of the file
              ┌─ A.qs:1:12
              │
            1 │ function F(
              │            ^

            error[syntax-error]: expected a name, found the end of the file
              ┌─ B.qs:2:1
              │
            2 │
              │ ^

            stderr: checked 2 files as edition modern (from --edition): 2 errors, 0 warnings
            exit 1
        "#]],
    );
}

#[test]
fn machine_formats() {
    let files = [("é 1.qs", "function F() : Unit { let é = 1; }"), ("B.qs", WRONG)];
    check(
        &files[1..],
        "check --format short",
        expect![[r#"
        B.qs:1:22: error[type-mismatch]: expected `Int`, found `Bool`
        stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
        exit 1
    "#]],
    );
    check(
        &[("A.qs", TYPO), files[1]],
        "check --format json",
        expect![[r#"
            {"severity":"error","code":"unresolved-name","message":"cannot find `Twise` in this scope","file":"A.qs","line":2,"column":35,"end_line":2,"end_column":40,"labels":[],"help":"did you mean `Twice`?","fixes":[{"title":"write `Twice`","safe":false,"edits":[{"text":"Twice","file":"A.qs","line":2,"column":35,"end_line":2,"end_column":40}]}]}
            {"severity":"error","code":"type-mismatch","message":"expected `Int`, found `Bool`","file":"B.qs","line":1,"column":22,"end_line":1,"end_column":26,"labels":[{"message":"expected because of this result type","file":"B.qs","line":1,"column":16,"end_line":1,"end_column":19}],"help":null,"fixes":[]}
            stderr: checked 2 files as edition modern (detected from the code): 2 errors, 0 warnings; 1 can be fixed with `--fix --unsafe-fixes`
            exit 1
        "#]],
    );
    let log = Sandbox::new(&files[..1]).run("check --format sarif").succeeds().json().remove(0);
    assert_eq!(log["version"], "2.1.0");
    assert_eq!(log["runs"][0]["tool"]["driver"]["rules"][0]["id"], "unused-variable");
    expect![[r#"[{"fixes":[{"artifactChanges":[{"artifactLocation":{"uri":"%C3%A9%201.qs"},"replacements":[{"deletedRegion":{"endColumn":28,"endLine":1,"startColumn":27,"startLine":1},"insertedContent":{"text":"_é"}}]}],"description":{"text":"write `_é`"}}],"level":"warning","locations":[{"physicalLocation":{"artifactLocation":{"uri":"%C3%A9%201.qs"},"region":{"endColumn":28,"endLine":1,"startColumn":27,"startLine":1}}}],"message":{"text":"`é` is never used\nhelp: if that is meant, name it `_é`"},"partialFingerprints":{"primaryLocationLineHash":"38094037c2ab48c2:1"},"relatedLocations":[],"ruleId":"unused-variable"}]"#]].assert_eq(&log["runs"][0]["results"].to_string());
}

#[test]
fn a_sarif_result_keeps_its_fingerprint_when_it_moves() {
    let log = |text: &str| {
        Sandbox::new(&[("A.qs", text)]).run("check --format sarif").json().remove(0)["runs"][0]
            .take()
    };
    let first = log("function F() : Int { true }\n");
    let moved = log("// Above.\r\n    function F() : Int { true }\r\n");
    let other = log("function G() : Int { true }\n");
    let [a, b, c] = [&first, &moved, &other].map(|run| &run["results"][0]["partialFingerprints"]);
    assert!(a == b && a != c, "{a} {b} {c}");
    expect![[r#"
        {
          "defaultConfiguration": {
            "enabled": true,
            "level": "error"
          },
          "fullDescription": {
            "text": "A value is not of the type that its place needs. Q# converts nothing implicitly, not even an `Int` to a `Double`."
          },
          "help": {
            "markdown": "A value is not of the type that its place needs.\n\nQ# converts nothing implicitly, not even an `Int` to a `Double`.\n\nWrong:\n\n```qsharp\noperation Tilt(q : Qubit) : Unit {{ Rx(1, q); }}\n```\n\nMended:\n\n```qsharp\noperation Tilt(q : Qubit) : Unit {{ Rx(1.0, q); }}\n```",
            "text": "A value is not of the type that its place needs.\n\nQ# converts nothing implicitly, not even an `Int` to a `Double`.\n\nWrong:\n\noperation Tilt(q : Qubit) : Unit {{ Rx(1, q); }}\n\nMended:\n\noperation Tilt(q : Qubit) : Unit {{ Rx(1.0, q); }}"
          },
          "id": "type-mismatch",
          "shortDescription": {
            "text": "A value is not of the type that its place needs."
          }
        }"#]].assert_eq(&format!("{:#}", first["tool"]["driver"]["rules"][0]));
}

#[test]
fn the_summary_says_where_the_edition_came_from() {
    let classic = "namespace N { operation F() : Unit { using (_ = Qubit()) {} } }";
    let csproj = r#"<Project Sdk="Microsoft.Quantum.Sdk/0.11.2004.2825" />"#;
    check(
        &[("A.qs", classic)],
        "check",
        expect![[r#"
        stderr: checked 1 file as edition 0.11 (detected from the code): 0 errors, 0 warnings
        exit 0
    "#]],
    );
    check(
        &[("A.qs", classic)],
        "check --edition 0.11",
        expect![[r#"
        stderr: checked 1 file as edition 0.11 (from --edition): 0 errors, 0 warnings
        exit 0
    "#]],
    );
    check(
        &[("A.qs", classic), ("A.csproj", csproj)],
        "check",
        expect![[r#"
        stderr: checked 1 file as edition 0.11 (from .csproj): 0 errors, 0 warnings
        exit 0
    "#]],
    );
    check(
        &[("qsharp.json", "{}"), ("src/A.qs", ""), ("src/B.qsc", "")],
        "check",
        expect![[r#"
            stderr: note: a circuit declares nothing: src/B.qsc:1: malformed circuit: EOF while parsing a value
            stderr: checked 1 file as edition modern (from qsharp.json): 0 errors, 0 warnings
            exit 0
        "#]],
    );
}

#[test]
fn a_whole_package_has_the_errors_of_its_dependencies_and_a_file_only_its_own() {
    let sandbox = Sandbox::new(&[
        ("app/qsharp.json", r#"{ "dependencies": { "Lib": { "path": "../lib" } } }"#),
        ("app/src/A.qs", UNUSED),
        ("app/src/B.qs", WRONG),
        ("lib/qsharp.json", "{}"),
        ("lib/src/A.qs", UNUSED),
        ("lib/src/B.qs", WRONG),
    ]);
    sandbox.check(
        "check app --format short --warn unused-variable",
        expect![[r#"
            lib/src/B.qs:1:22: error[type-mismatch]: expected `Int`, found `Bool`
            app/src/A.qs:1:27: warning[unused-variable]: `n` is never used
            app/src/B.qs:1:22: error[type-mismatch]: expected `Int`, found `Bool`
            stderr: checked 4 files as edition modern (from qsharp.json): 2 errors, 1 warning; 1 can be fixed with `--fix`
            exit 1
        "#]],
    );
    sandbox.check(
        "check app/src/A.qs --format short",
        expect![[r#"
            app/src/A.qs:1:27: warning[unused-variable]: `n` is never used
            stderr: checked 1 file as edition modern (from qsharp.json): 0 errors, 1 warning; 1 can be fixed with `--fix`
            exit 0
        "#]],
    );
}

#[test]
fn the_last_level_wins() {
    let sandbox = Sandbox::new(&[("A.qs", UNUSED)]);
    for (flags, expected) in [
        ("", Some("warning")),
        ("--deny warnings", Some("error")),
        ("--deny warnings --allow warnings", None),
        ("--allow unused-variable --deny unused-variable", Some("error")),
        ("--deny unused-variable --allow unused-variable", None),
        ("--allow unused-variable --deny unused-variable --warn unused-variable", Some("warning")),
        ("--allow unused-variable --deny warnings", None),
    ] {
        let run = sandbox.run(&format!("check --format json {flags}"));
        assert_eq!(run.json().first().and_then(|it| it["severity"].as_str()), expected, "{flags}");
        assert_eq!(run.code, i32::from(expected == Some("error")), "{flags}");
    }
}

#[test]
fn the_library_and_compatibility_flags_reach_the_compiler() {
    let text = "operation F(q : Qubit) : Unit { body ... { H(q); } adjoint controlled auto; }";
    let sandbox = Sandbox::new(&[("A.qs", text)]);
    let codes = ["", "--qdk-compat", "--std none"]
        .map(|flags| sandbox.run(&format!("check --edition modern {flags}")).code);
    assert_eq!(codes, [0, 1, 1]);
}

#[test]
fn bad_arguments_exit_with_2() {
    check(
        &[],
        "check Missing.qs",
        expect![[r#"
        stderr: error: Missing.qs: no such file or folder
        exit 2
    "#]],
    );
    check(
        &[],
        "check --watch Missing.qs",
        expect![[r#"
        stderr: error: Missing.qs: no such file or folder
        exit 2
    "#]],
    );
    check(
        &[("A.qs", "")],
        "check --allow unused-qbit",
        expect![[r#"
        stderr: error: there is no diagnostic code `unused-qbit`; did you mean `unused-qubit`?
        exit 2
    "#]],
    );
    check(
        &[("A.qs", "")],
        "check --allow type-mismatch",
        expect![[r#"
        stderr: error: `type-mismatch` is always an error
        exit 2
    "#]],
    );
    check(
        &[("qsharp.json", "{\n,")],
        "check --format sarif",
        expect![[r#"
        stderr: error: qsharp.json:2: malformed manifest: key must be a string
        exit 2
    "#]],
    );
}

#[test]
fn unprintable_characters_are_escaped_in_every_format() {
    let text = "function F() : Int { \"\u{1b}[2J\u{7f}\u{9b}\u{202e}\" }";
    let name = if cfg!(unix) { "A\u{1b}\u{2066}.qs" } else { "A\u{2066}.qs" };
    let sandbox = Sandbox::new(&[(name, text)]);
    for arguments in ["human", "short", "json", "sarif"].map(|it| format!("check --format {it}")) {
        let run = sandbox.run(&arguments);
        let is_raw = |c| matches!(c, '\u{1b}' | '\u{7f}' | '\u{9b}' | '\u{202e}' | '\u{2066}');
        assert!(run.code == 1 && !(run.stdout + &run.stderr).contains(is_raw), "{arguments}");
    }
    assert_eq!(sandbox.run("check --format json").json()[0]["file"], name);
    check(
        &[("A.qs", text)],
        "check",
        expect![[r#"
        error[type-mismatch]: expected `Int`, found `String`
          ┌─ A.qs:1:22
          │
        1 │ function F() : Int { "\u{1b}[2J\u{7f}\u{9b}\u{202e}" }
          │                ---   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
          │                │
          │                expected because of this result type

        stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
        exit 1
    "#]],
    );
}

#[test]
fn a_long_line_is_cut_down_to_its_labels() {
    let padding = "Message(\"é\"); ".repeat(50);
    let text = format!("function F() : Int {{ {padding} return true; {}}}", " ".repeat(300));
    check(
        &[("A.qs", &text)],
        "check",
        expect![[r#"
        error[type-mismatch]: expected `Int`, found `Bool`
          ┌─ A.qs:1:730
          │
        1 │ function F() : Int { Message("é"); Message("é"); Message…; Message("é"); Message("é");  return true;                                                                               …
          │                ---                                                                             ^^^^
          │                │
          │                expected because of this result type

        stderr: checked 1 file as edition modern (detected from the code): 1 error, 0 warnings
        exit 1
    "#]],
    );
    let [few, many] =
        [100, 1000].map(|count| many_errors_on_one_line(count).run("check").stdout.len());
    assert!(many < few * 11, "{few} bytes grew to {many}");
}

#[test]
fn colour_is_off_in_a_pipe_unless_asked_for() {
    let sandbox = Sandbox::new(&[("A.qs", WRONG)]);
    let is_coloured = ["", "--color never", "--color always", "--color always --format json"]
        .map(|flags| sandbox.run(&format!("check {flags}")).stdout.contains('\u{1b}'));
    assert_eq!(is_coloured, [false, false, true, false]);
}

#[test]
fn a_closed_pipe_ends_quietly_and_keeps_the_verdict() {
    let sandbox = many_errors_on_one_line(1000);
    for (arguments, code) in
        [("check", 1), ("check --format sarif", 1), ("explain", 0), ("completions zsh", 0)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child =
            sandbox.command(arguments).stdout(writer).stderr(Stdio::piped()).spawn().unwrap();
        let mut stderr = String::new();
        child.stderr.take().unwrap().read_to_string(&mut stderr).unwrap();
        assert_eq!((child.wait().unwrap().code(), &*stderr), (Some(code), ""), "{arguments}");
    }
}

#[test]
fn version_and_completions() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.run("--version").stdout, concat!("qsa ", env!("CARGO_PKG_VERSION"), "\n"));
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(
            sandbox.run(&format!("completions {shell}")).succeeds().stdout.contains("qdk-compat")
        );
    }
}

#[test]
fn a_dependency_has_no_warnings_to_deny_and_a_profile_whatever_the_order() {
    let uses = |profile| {
        format!(
            r#"{{"targetProfile": "{profile}", "dependencies": {{"L": {{"path": "../lib"}}}}}}"#
        )
    };
    let sandbox = crate::sandbox::Sandbox::new(&[
        ("lib/qsharp.json", "{}"),
        ("lib/src/Main.qs", "@Config(Base) function F() : Unit { let idle = 1; } export F;"),
        ("a/qsharp.json", &uses("base")),
        ("a/src/A.qs", "function G() : Unit { L.F(); }"),
        ("b/qsharp.json", &uses("unrestricted")),
        ("b/src/B.qs", ""),
    ]);
    sandbox.run("check a --deny unused-variable").succeeds();
    assert_eq!(sandbox.run("check a b").stdout, sandbox.run("check b a").stdout);
}

#[test]
fn a_loose_file_takes_the_profile_of_its_entry_point_unless_one_is_given() {
    let text = "@EntryPoint(Adaptive_RI) operation Go() : Double { 0.5 }";
    let sandbox = crate::sandbox::Sandbox::new(&[("Go.qs", text)]);
    assert!(sandbox.run("check Go.qs").stdout.contains("the `adaptive_ri` profile cannot"));
    sandbox.run("check Go.qs --target-profile Adaptive_RIF").succeeds();
}

#[test]
fn a_misspelt_lint_in_the_manifest_is_refused() {
    let manifest = r#"{"lints": [{"lint": "redundantSemicolon", "level": "error"}]}"#;
    crate::sandbox::check(
        &[("qsharp.json", manifest), ("src/A.qs", "")],
        "check",
        expect![[r#"
            stderr: error: qsharp.json: there is no lint `redundantSemicolon`; did you mean `redundantSemicolons`?
            stderr: checked 1 file as edition modern (from qsharp.json): 0 errors, 0 warnings
            stderr: loading failed with 1 error
            exit 2
        "#]],
    );
}

#[test]
fn a_package_without_declarations_is_mentioned_once() {
    let project = r#"<Project Sdk="Microsoft.Quantum.Sdk/0.28.1"><ItemGroup><PackageReference Include="Acme.Numerics" /></ItemGroup></Project>"#;
    let files = [
        ("P.csproj", project),
        ("A.qs", "namespace A { function F(x : FixedPoint) : Unit { AddI(x, typo); } }"),
        ("B.qs", "namespace B { open Far.Away; }"),
    ];
    crate::sandbox::check(
        &files,
        "check --format short",
        expect![[r#"
            A.qs:1:30: warning[unknown-library]: there are no declarations for the package `Acme.Numerics`, which `FixedPoint` may come from
            A.qs:1:59: error[unresolved-name]: cannot find `typo` in this scope
            stderr: checked 2 files as edition 0.28 (from .csproj): 1 error, 1 warning
            exit 1
        "#]],
    );
}

#[test]
fn one_slip_does_not_change_the_detected_edition() {
    let code = "namespace A { open Microsoft.Quantum.Math; function F() : Double[] { mutable b = new Double[1]; for (i in 0..0) { set b[i] = PI(); } return b; } }";
    crate::sandbox::check(
        &[("A.qs", code)],
        "check A.qs --format short",
        expect![[r#"
            A.qs:1:119: error[wrong-edition]: assignment to an array item is not allowed in Q# 0.11
            stderr: checked 1 file as edition 0.11 (detected from the code): 1 error, 0 warnings; 1 can be fixed with `--fix`
            exit 1
        "#]],
    );
}
