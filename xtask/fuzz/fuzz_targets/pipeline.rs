//! Any text, in any edition, goes through every query.

#![no_main]

#[path = "../../../crates/qsharp-analyzer/tests/robustness/queries.rs"]
mod queries;

use qsharp_analyzer::Edition;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the edition, so that a plain `.qs` file can seed the corpus.
    let edition = Edition::ALL[bytes.len() % Edition::ALL.len()];
    queries::ask_everything(edition, &String::from_utf8_lossy(bytes)).unwrap();
});
