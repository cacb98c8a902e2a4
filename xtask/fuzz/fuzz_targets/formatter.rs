//! Whatever parses is formatted, and a second run changes nothing.

#![no_main]

use qsa_format::Refusal;
use qsa_syntax::{Edition, TextRange, TextSize};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let dialect = Edition::ALL[bytes.len() % Edition::ALL.len()].into();
    let width = [20, 60, 100][bytes.len() % 3];
    for parse in [qsa_syntax::parse, qsa_syntax::parse_cell] {
        let format = |text: &str| {
            let whole = TextRange::up_to(TextSize::of(text));
            match qsa_format::format(&parse(text.into(), dialect), dialect, whole, width) {
                Ok(formatted) => Some(formatted.text),
                Err(Refusal::Syntax(_)) => None,
                Err(Refusal::ChangesProgram) => panic!("formatting would change {text:?}"),
            }
        };
        if let Some(once) = format(&String::from_utf8_lossy(bytes)) {
            assert_eq!(format(&once), Some(once));
        }
    }
});
