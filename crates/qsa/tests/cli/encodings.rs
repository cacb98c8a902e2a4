//! However a project was saved, it gives what the plain UTF-8 one does.

use crate::sandbox::{Sandbox, TURN};

type Encode = fn(&str) -> Vec<u8>;

const MANIFEST: &str =
    "{\n  \"author\": \"Zoë\",\n  \"dependencies\": { \"Lib\": { \"path\": \"../lib\" } }\n}\n";
const FAULTY: &str =
    "// Zoë\nfunction F() : Int {\n    let café = \"é\"; Mesage(café);\n    true\n}\n";

const WAYS_TO_SAVE: [(&str, Encode); 9] = [
    ("UTF-8 with a mark", |text| format!("\u{feff}{text}").into()),
    ("UTF-16LE", |text| utf16(text, u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(text, u16::to_be_bytes)),
    ("UTF-16LE with a mark", |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)),
    ("UTF-16BE with a mark", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
    ("Windows-1252", |text| text.chars().map(|c| u8::try_from(c).unwrap()).collect()),
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("no final newline", |text| text.trim_end().into()),
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn project(source: &str, encode: Encode) -> Sandbox {
    let sandbox = Sandbox::new(&[("lib/qsharp.json", "{}"), ("lib/src/Lib.qs", "")]);
    sandbox.write("app/qsharp.json", encode(MANIFEST));
    sandbox.write("app/src/Main.qs", encode(source));
    sandbox
}

#[test]
fn diagnostics_are_the_same() {
    for format in ["human", "json"] {
        let report = |encode| {
            let run = project(FAULTY, encode).run(&format!("check app --format {format}"));
            (run.code, run.stdout, run.stderr)
        };
        let clean = report(|text| text.into());
        assert!(clean.2.contains("2 errors"), "{clean:?}");
        for (name, encode) in WAYS_TO_SAVE {
            assert_eq!(report(encode), clean, "{name}");
        }
    }
}

#[test]
fn an_expansion_is_saved_as_its_source_was() {
    let copy = |encode| {
        let sandbox = project(&format!("// Zoë\n{TURN}"), encode);
        sandbox.run("expand app --out out").succeeds();
        sandbox.files("out")
    };
    let clean = copy(|text| text.into());
    for (name, encode) in WAYS_TO_SAVE {
        let saved = copy(encode);
        for file in ["src/Main.qs", "qsharp.json"] {
            assert_eq!(
                saved[file],
                encode(str::from_utf8(&clean[file]).unwrap()),
                "{name}: {file}"
            );
        }
    }
}

#[test]
fn any_file_name_will_do() {
    let text = format!("namespace Lab {{ {FAULTY} }}");
    let report = |name| {
        Sandbox::new(&[(name, &text)]).run("check --format short").stdout.replace(name, "FILE")
    };
    assert!(report("Main.qs").contains("FILE:3:21: error"));
    for name in ["Main.QS", "Größe.qs", "my file.qs"] {
        assert_eq!(report(name), report("Main.qs"));
    }
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_ends() {
    let sandbox = project(TURN, |text| text.into());
    std::os::unix::fs::symlink("..", sandbox.path("app/src/loop")).unwrap();
    assert!(sandbox.run("check app").succeeds().stderr.starts_with("checked 2 files"));
    sandbox.run("expand app --out out").succeeds();
}
