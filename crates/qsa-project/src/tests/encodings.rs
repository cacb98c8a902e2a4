//! Files as people save them.

use expect_test::{Expect, expect};

use super::Tree;
use crate::{Encoding, read_source};

/// Reads `bytes`, and makes sure that the text encodes back to them.
#[track_caller]
fn check(bytes: &[u8], expect: Expect) {
    let tree = Tree::new("");
    tree.write("A.qs", bytes);
    let (text, encoding) = read_source(&tree.path("A.qs")).unwrap();
    expect.assert_eq(&format!("{encoding:?} {text:?}"));
    assert_eq!(encoding.encode(&text), bytes);
}

#[test]
fn empty() {
    check(b"", expect![[r#"Utf8 """#]]);
}

#[test]
fn utf8() {
    check(b"a\xC3\xA9\n", expect![[r#"Utf8 "aé\n""#]]);
}

#[test]
fn utf8_with_mark() {
    check(b"\xEF\xBB\xBFa\xC3\xA9\n", expect![[r#"Utf8Bom "aé\n""#]]);
}

#[test]
fn utf16_little_endian() {
    check(b"\xFF\xFEa\0\x3D\xD8\x00\xDE\n\0", expect![[r#"Utf16LeBom "a😀\n""#]]);
}

#[test]
fn utf16_big_endian() {
    check(b"\xFE\xFF\0a\0\xE9\0\n", expect![[r#"Utf16BeBom "aé\n""#]]);
}

#[test]
fn utf16_little_endian_without_mark() {
    check(b"a\0\xE9\0\n\0", expect![[r#"Utf16Le "aé\n""#]]);
}

#[test]
fn utf16_big_endian_without_mark() {
    check(b"\0a\0\xE9\0\n", expect![[r#"Utf16Be "aé\n""#]]);
}

#[test]
fn windows_1252() {
    check(b"\x93a\xE9\x94\x81\n", expect![[r#"Windows1252 "“aé”\u{81}\n""#]]);
}

#[test]
fn crlf() {
    check(b"a\r\nb\r\n", expect![[r#"Utf8 "a\r\nb\r\n""#]]);
}

#[test]
fn lone_cr() {
    check(b"a\rb\r", expect![[r#"Utf8 "a\rb\r""#]]);
}

#[test]
fn no_final_newline() {
    check(b"a\nb", expect![[r#"Utf8 "a\nb""#]]);
}

#[test]
fn damaged_text_is_still_read() {
    let decode = |bytes: &[u8]| crate::encoding::decode(bytes.to_vec()).0;
    assert_eq!(decode(b"\xEF\xBB\xBFa\xE9"), "a\u{FFFD}");
    assert_eq!(decode(b"\xFF\xFEa\0b"), "a\u{FFFD}");
}

#[test]
fn text_beyond_windows_1252_is_not_lost() {
    assert_eq!(Encoding::Windows1252.encode("|ψ⟩"), "\u{FEFF}|ψ⟩".as_bytes());
}

/// Expects the same of a manifest in every encoding and with every line end.
#[track_caller]
fn check_manifest(name: &str, text: &str, expect: Expect) {
    use Encoding::*;
    let tree = Tree::new("//- src/Größe.qs");
    for encoding in [Utf8, Utf8Bom, Utf16Le, Utf16LeBom, Utf16Be, Utf16BeBom, Windows1252] {
        for line_end in ["\n", "\r\n", "\r"] {
            tree.write(name, encoding.encode(&text.replace('\n', line_end)));
            expect.assert_eq(&tree.describe(&[name]));
        }
    }
}

#[test]
fn qsharp_json() {
    check_manifest(
        "qsharp.json",
        "{\n\"files\": [\"src/Größe.qs\"]\n}",
        expect![[r#"
        0: root* (qsharp.json, modern)
          src/Größe.qs* Größe
    "#]],
    );
    check_manifest(
        "qsharp.json",
        "{\n\n]",
        expect![[r#"
        error: qsharp.json:3: malformed manifest: key must be a string
    "#]],
    );
}

#[test]
fn csproj() {
    let project = "<?xml version='1.0' encoding='utf-16'?>\n<!-- é -->\n\
                   <Project Sdk='Microsoft.Quantum.Sdk/0.28.1' />";
    check_manifest(
        "P.csproj",
        project,
        expect![[r#"
        0: P* (P.csproj, 0.28)
          src/Größe.qs* src.Größe
    "#]],
    );
    check_manifest(
        "P.csproj",
        "<Project>\n\n</A>",
        expect![[r#"
        error: P.csproj:3: malformed project file: expected 'Project' tag, not 'A'
    "#]],
    );
}
