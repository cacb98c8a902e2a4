//! Any text, as a file and as a cell, gives a tree that prints back and errors that lie in it.

#![no_main]

use std::sync::Arc;

use qsa_syntax::{Edition, Parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the edition, so that a plain `.qs` file can seed the corpus.
    let edition = Edition::ALL[bytes.len() % Edition::ALL.len()];
    let text: Arc<str> = String::from_utf8_lossy(bytes).into();
    for parse in [qsa_syntax::parse, qsa_syntax::parse_cell] {
        let Parse { tree, errors } = parse(text.clone(), edition.into());
        let printed: String = tree.pieces().into_iter().map(|(_, range)| &text[range]).collect();
        assert_eq!(printed, *text);
        for node in tree.root().descendants() {
            assert!(node.parent().is_none_or(|parent| parent.range().contains_range(node.range())));
        }
        assert!(
            errors
                .iter()
                .all(|it| text.get(it.range.start().into()..it.range.end().into()).is_some())
        );
    }
});
