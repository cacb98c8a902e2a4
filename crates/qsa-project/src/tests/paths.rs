//! What named files and folders stand for.

use std::path::PathBuf;

use expect_test::{Expect, expect};

use super::{Tree, check};

const MIXED: &str = r#"
        //- modern/qsharp.json
        {}
        //- modern/src/Main.qs
        //- modern/src/sub/Other.qs
        //- modern/Scratch.qs
        //- classic/Classic.csproj
        <Project Sdk="Microsoft.Quantum.Sdk/0.28.302812" />
        //- classic/A.qs
        //- classic/B.qs
        //- host/Host.csproj
        <Project Sdk="Microsoft.NET.Sdk" />
        //- my notes/Größe-1.QS
        //- README.md
        //- .hidden/Skipped.qs
        //- bin/Skipped.qs
        //- obj/Skipped.qs
        //- target/Skipped.qs
        //- node_modules/Skipped.qs
        "#;

#[test]
fn folder_has_projects_and_loose_files() {
    check(
        MIXED,
        &["."],
        expect![[r#"
        0: Classic* (classic/Classic.csproj, 0.28)
          classic/A.qs* A
          classic/B.qs* B
        1: modern* (modern/qsharp.json, modern)
          modern/src/Main.qs* Main
          modern/src/sub/Other.qs* sub.Other
        2: root* (., detect)
          modern/Scratch.qs* modern.Scratch
          my notes/Größe-1.QS* my notes.Größe_1
    "#]],
    );
}

#[test]
fn files_of_a_modern_project() {
    check(
        MIXED,
        &["modern/src/Main.qs", "classic/A.qs"],
        expect![[r#"
        0: Classic* (classic/Classic.csproj, 0.28)
          classic/A.qs* A
          classic/B.qs B
        1: modern* (modern/qsharp.json, modern)
          modern/src/Main.qs* Main
          modern/src/sub/Other.qs sub.Other
    "#]],
    );
}

#[test]
fn folder_inside_a_modern_project() {
    check(
        MIXED,
        &["modern/src/sub"],
        expect![[r#"
        0: modern* (modern/qsharp.json, modern)
          modern/src/Main.qs Main
          modern/src/sub/Other.qs* sub.Other
    "#]],
    );
}

#[test]
fn files_of_one_classic_project() {
    check(
        MIXED,
        &["classic/A.qs"],
        expect![[r#"
        0: Classic* (classic/Classic.csproj, 0.28)
          classic/A.qs* A
          classic/B.qs B
    "#]],
    );
}

#[test]
fn files_of_no_single_project_are_loose() {
    check(
        MIXED,
        &["classic/A.qs", "modern/Scratch.qs", "my notes/Größe-1.QS"],
        expect![[r#"
        0: root* (., detect)
          classic/A.qs* A
          modern/Scratch.qs* Scratch
          my notes/Größe-1.QS* Größe_1
    "#]],
    );
}

#[test]
fn overlapping_paths_load_once() {
    check(
        MIXED,
        &[
            "modern",
            "modern/qsharp.json",
            "classic/../modern/src/Main.qs",
            "my notes",
            "my notes",
            "my notes/Größe-1.QS",
        ],
        expect![[r#"
            0: modern* (modern/qsharp.json, modern)
              modern/src/Main.qs* Main
              modern/src/sub/Other.qs* sub.Other
            1: my notes* (my notes, detect)
              my notes/Größe-1.QS* Größe_1
        "#]],
    );
}

#[test]
fn paths_without_qsharp() {
    check(
        MIXED,
        &["missing.qs"],
        expect![[r#"
        error: missing.qs: no such file or folder
    "#]],
    );
    check(
        MIXED,
        &["README.md"],
        expect![[r#"
            error: README.md: expected a `.qs` file, a notebook, a `qsharp.json`, a `.csproj` or a folder
        "#]],
    );
    check(
        MIXED,
        &["host"],
        expect![[r#"
        error: host: the folder has no Q# files
    "#]],
    );
    check(
        MIXED,
        &["host/Host.csproj"],
        expect![[r#"
        error: host/Host.csproj: the project has no Q#
    "#]],
    );
}

#[test]
fn discovered_csproj_may_be_unusable() {
    let tree = Tree::new(
        r#"
        //- broken/P.csproj
        <Project
        //- broken/A.qs
        //- old/P.csproj
        <Project Sdk="Microsoft.Quantum.Sdk/0.2.1" />
        //- old/B.qs
        //- partial/P.csproj
        <Project Sdk="Microsoft.Quantum.Sdk/0.28.302812"><ItemGroup>
        <ProjectReference Include="../zlib/Lib.csproj;../old/P.csproj" />
        </ItemGroup></Project>
        //- partial/C.qs
        //- zlib/Lib.csproj
        <Project Sdk="Microsoft.Quantum.Sdk/0.28.302812" />
        //- zlib/Lib.qs
        "#,
    );
    tree.check(&["broken/A.qs"], expect![[r#"
        0: A.qs* (broken, detect)
          notice: a `.csproj` is ignored: broken/P.csproj:1: malformed project file: unexpected end of stream
          broken/A.qs* A
    "#]]);
    tree.check(&["partial/C.qs"], expect![[r#"
        0: C.qs* (partial, detect)
          notice: a `.csproj` is ignored: old/P.csproj:1: the project is for Q# 0.2.1, from before 0.3, the oldest release that can be checked
          partial/C.qs* C
    "#]]);
    tree.check(&["."], expect![[r#"
        0: Lib* (zlib/Lib.csproj, 0.28)
          zlib/Lib.qs* Lib
        1: root* (., detect)
          notice: a `.csproj` is ignored: broken/P.csproj:1: malformed project file: unexpected end of stream
          notice: a `.csproj` is ignored: old/P.csproj:1: the project is for Q# 0.2.1, from before 0.3, the oldest release that can be checked
          broken/A.qs* broken.A
          old/B.qs* old.B
          partial/C.qs* partial.C
    "#]]);
}

#[test]
fn many_files_keep_their_order() {
    let tree = Tree::new("");
    let names: Vec<_> = (0..200).map(|index| format!("F{index:03}")).collect();
    names.iter().for_each(|name| tree.write(&format!("{name}.qs"), name));
    let workspace = tree.load(&["."]).unwrap();
    let texts: Vec<_> = workspace.packages[0].files.iter().map(|file| &*file.text).collect();
    assert_eq!(texts, names);
}

#[track_caller]
fn check_paths(tree: &Tree, paths: impl Iterator<Item = Option<PathBuf>>, expect: Expect) {
    let lines = paths.map(|path| format!("{}\n", path.unwrap_or("none".into()).display()));
    expect.assert_eq(&tree.without_root(&lines.collect::<String>()));
}

#[test]
fn manifests_below_a_folder() {
    let tree = Tree::new(MIXED);
    check_paths(
        &tree,
        crate::find_manifests(&tree.root, &tree.options()).into_iter().map(Some),
        expect![[r#"
        classic/Classic.csproj
        modern/qsharp.json
    "#]],
    );
}

#[test]
fn enclosing_manifests() {
    let tree = Tree::new(MIXED);
    let files = [
        "modern/src/Main.qs",
        "modern/src/new/Unsaved.qs",
        "classic/Unsaved.qs",
        "modern/Scratch.qs",
        "classic/obj/Generated.qs",
        "host/A.qs",
    ];
    let manifests =
        files.iter().map(|file| crate::enclosing_manifest(&tree.path(file), &tree.options()));
    check_paths(
        &tree,
        manifests,
        expect![[r#"
        modern/qsharp.json
        modern/qsharp.json
        classic/Classic.csproj
        none
        none
        none
    "#]],
    );
}
