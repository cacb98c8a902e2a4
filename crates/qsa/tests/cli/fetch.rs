use std::process::Command;

use expect_test::expect;

use crate::sandbox::{Run, Sandbox, check};

#[test]
fn nothing_to_fetch() {
    check(
        &[("A.qs", "")],
        "fetch",
        expect![[r#"
        stderr: there are no `github` dependencies to fetch
        exit 0
    "#]],
    );
}

/// Git is told that GitHub is a local folder, and may use no other protocol.
#[test]
fn a_github_dependency_is_missing_until_it_is_fetched() {
    let manifest = r#"{ "dependencies": { "Lib": { "github": { "owner": "acme", "repo": "lib", "ref": "v1" } } } }"#;
    let sandbox = Sandbox::new(&[
        ("app/qsharp.json", manifest),
        ("app/src/Main.qs", "function F() : Int { Lib.Numbers.Two() }"),
        ("hub/acme/lib.git/qsharp.json", "{}"),
        ("hub/acme/lib.git/src/Numbers.qs", "function Two() : Int { 2 } export Two;"),
    ]);
    let hub = sandbox.path("hub/").to_string_lossy().replace('\\', "/");
    sandbox.write(
        "gitconfig",
        format!("[url \"{hub}\"]\ninsteadOf = https://github.com/\n[user]\nname = A\nemail = a@example.com\n"),
    );
    let run_with_git = |command: &mut Command| {
        command.env("GIT_CONFIG_GLOBAL", sandbox.path("gitconfig"));
        Run::of(command.env("GIT_CONFIG_NOSYSTEM", "1").env("GIT_ALLOW_PROTOCOL", "file"))
            .succeeds()
    };
    for arguments in ["init", "add .", "commit -m First", "tag v1"] {
        let repository = sandbox.path("hub/acme/lib.git");
        run_with_git(Command::new("git").args(arguments.split(' ')).current_dir(repository));
    }

    sandbox.check(
        "check app",
        expect![[r#"
        stderr: error: app/qsharp.json: `acme/lib@v1` has not been fetched; run `qsa fetch`
        exit 2
    "#]],
    );
    for verb in ["fetched acme/lib", "already have acme/lib"] {
        let stderr = run_with_git(&mut sandbox.command("fetch app")).stderr;
        assert!(stderr.starts_with(verb), "{stderr}");
    }
    sandbox.run("check app").succeeds();
    sandbox.run("expand app --out out").succeeds();
    assert_eq!(sandbox.files("out"), sandbox.files("app"));
}
