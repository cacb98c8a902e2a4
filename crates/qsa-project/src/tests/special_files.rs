//! Links, FIFOs and files that are too large.

use std::fs::File;
use std::os::unix::fs::symlink;
use std::process::Command;

use expect_test::expect;

use super::Tree;
use crate::MAX_FILE_BYTES;

fn with_links(fixture: &str, links: &[(&str, &str)]) -> Tree {
    let tree = Tree::new(fixture);
    for (link, target) in links {
        symlink(target, tree.path(link)).unwrap();
    }
    tree
}

#[test]
fn loops_of_links_end() {
    let links = [
        ("app/again", "."),
        ("app/up", ".."),
        ("app/alias", "sub"),
        ("app/lib", "../lib"),
        ("lib/back", "../app"),
        ("app/Own.qs", "Own.qs"),
        ("app/Dangling.qs", "nowhere"),
        ("app/Linked.qs", "../Outside.qs"),
    ];
    let tree = with_links("//- app/sub/A.qs\n//- lib/B.qs\n//- Outside.qs", &links);
    tree.check(
        &["app"],
        expect![[r#"
        0: app* (app, detect)
          app/Linked.qs* Linked
          app/lib/B.qs* lib.B
          app/sub/A.qs* sub.A
    "#]],
    );
}

#[test]
fn parent_of_a_link_is_not_folded() {
    let fixture = r#"
        //- real/app/qsharp.json
        { "dependencies": { "Lib": { "path": "../lib" } } }
        //- real/app/src/Main.qs
        //- real/lib/qsharp.json
        {}
        //- real/lib/src/Main.qs
    "#;
    with_links(fixture, &[("link", "real/app")]).check(
        &["link", "real/lib"],
        expect![[r#"
        0: lib* (link/../lib/qsharp.json, modern)
          link/../lib/src/Main.qs* Main
        1: app* (link/qsharp.json, modern)
          uses 0 as Lib
          link/src/Main.qs* Main
    "#]],
    );
}

#[test]
fn fifos_are_never_opened() {
    let tree = Tree::new("//- loose/A.qs\n//- project/src/A.qs");
    let fifos = ["loose/Pipe.qs", "loose/Pipe.csproj", "project/qsharp.json"];
    assert!(Command::new("mkfifo").args(fifos.map(|it| tree.path(it))).status().unwrap().success());
    tree.check(
        &["loose"],
        expect![[r#"
        0: loose* (loose, detect)
          loose/A.qs* A
    "#]],
    );
    tree.check(
        &["loose/Pipe.qs"],
        expect![[r#"
        error: loose/Pipe.qs: not a regular file
    "#]],
    );
    tree.check(
        &["project"],
        expect![[r#"
        error: project/qsharp.json: not a regular file
    "#]],
    );
}

#[test]
fn file_over_the_limit() {
    let tree = Tree::new("");
    File::create(tree.path("Big.qs")).unwrap().set_len(MAX_FILE_BYTES + 1).unwrap();
    tree.check(
        &["."],
        expect![[r#"
        error: Big.qs: the file is larger than the limit of 64 MiB
    "#]],
    );
}
