use std::{borrow::Cow, collections::BTreeSet, fs, path::Path};

use expect_test::{Expect, expect};
use qsa_syntax::Edition;

use crate::{Part, files, select, table};

const SAMPLE: &str = r#"namespace N {

    /// Only the oldest.
    @Editions("0.3")
    newtype First = Int;

    @Editions("0.3", "0.11")
    newtype Second = Int;

    /// On its way out.
    @Editions("0.11")
    @Deprecated("N.Second")
    newtype Third = Int;
}
"#;

fn check(edition: Edition, expect: Expect) {
    let selected = select(SAMPLE, edition);
    // Git may check the files out with Windows line ends.
    assert_eq!(selected, select(&SAMPLE.replace('\n', "\r\n"), edition));
    expect.assert_eq(selected.as_deref().unwrap_or("dropped"));
}

fn is_declaration(line: &str) -> bool {
    matches!(line.split_whitespace().next(), Some("function" | "operation" | "newtype" | "struct"))
}

/// The runs of lines between blank ones, trimmed, without the namespace's own two lines.
fn paragraphs(text: &str) -> Vec<Vec<&str>> {
    let mut lines: Vec<_> = text.lines().collect();
    assert_eq!(lines.pop(), Some("}"));
    let paragraphs = lines.split(|line| line.is_empty()).skip(1);
    paragraphs.map(|lines| lines.iter().map(|line| line.trim()).collect()).collect()
}

#[test]
fn selection_drops_the_last_declaration() {
    check(
        Edition::V0_3,
        expect![[r#"
            namespace N {

                /// Only the oldest.
                newtype First = Int;

                newtype Second = Int;
            }
        "#]],
    );
}

#[test]
fn selection_drops_the_first_declaration_and_keeps_other_attributes() {
    check(
        Edition::V0_11,
        expect![[r#"
            namespace N {

                newtype Second = Int;

                /// On its way out.
                @Deprecated("N.Second")
                newtype Third = Int;
            }
        "#]],
    );
}

#[test]
fn selection_drops_a_file_with_nothing_left() {
    check(Edition::V0_28, expect!["dropped"]);
}

#[test]
fn size_of_each_edition() {
    let mut sizes = String::new();
    for &edition in Edition::ALL {
        let files = files(edition);
        assert!(files.iter().all(|file| !file.text.contains("@Editions")));
        let lines = files.iter().flat_map(|file| file.text.lines());
        let declarations = lines.filter(|line| is_declaration(line)).count();
        sizes += &format!("{edition}: {declarations} declarations in {} files\n", files.len());
    }
    expect![[r#"
        0.3: 483 declarations in 8 files
        0.11: 829 declarations in 29 files
        0.28: 898 declarations in 36 files
        modern: 443 declarations in 24 files
    "#]]
    .assert_eq(&sizes);
}

#[test]
fn modern_text_is_borrowed() {
    assert!(files(Edition::Modern).iter().all(|file| matches!(file.text, Cow::Borrowed(_))));
}

#[test]
fn table_lists_every_file_once() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("library");
    for (library, sources) in [("modern", table::MODERN), ("classic", table::CLASSIC)] {
        for (folder, part) in [("core", Part::Core), ("standard", Part::Standard)] {
            let entries = fs::read_dir(root.join(library).join(folder)).unwrap();
            let names: Vec<_> =
                entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
            let on_disk: BTreeSet<_> =
                names.iter().filter_map(|name| name.strip_suffix(".qs")).collect();
            let listed = sources.iter().filter(|source| source.part == part);
            let listed: Vec<_> = listed.map(|source| source.namespace).collect();
            assert_eq!(listed, Vec::from_iter(on_disk), "{library}/{folder}, in sorted order");
        }
    }
}

#[test]
fn files_are_named_after_their_namespace() {
    for source in table::MODERN.iter().chain(table::CLASSIC) {
        let header = format!("namespace {} {{", source.namespace);
        assert_eq!(source.text.lines().next(), Some(header.as_str()));
    }
}

#[test]
fn modern_declarations_have_a_summary() {
    for lines in table::MODERN.iter().flat_map(|source| paragraphs(source.text)) {
        let declarations = lines.iter().filter(|line| is_declaration(line)).count();
        assert_eq!(declarations, usize::from(lines[0].starts_with("/// ")), "{lines:#?}");
    }
}

/// `select` relies on this layout, and would silently misplace a declaration that broke it.
#[test]
fn classic_declarations_stand_alone_and_name_their_editions() {
    for lines in table::CLASSIC.iter().flat_map(|source| paragraphs(source.text)) {
        assert_eq!(lines.iter().filter(|line| is_declaration(line)).count(), 1, "{lines:#?}");
        let marks: Vec<_> =
            lines.iter().filter_map(|line| line.strip_prefix("@Editions(\"")).collect();
        assert_eq!(marks.len(), 1, "{lines:#?}");
        for name in marks[0].trim_end_matches("\")").split("\", \"") {
            let classic = Edition::from_name(name).is_some_and(|edition| edition < Edition::Modern);
            assert!(classic, "{lines:#?}");
        }
    }
}
