//! Every question, asked of one text. The fuzz target shares this file.

use qsharp_analyzer::{
    Cancelled, Diagnostic, Edition, Host, Level, Levels, Lines, Location, PackageConfig,
};

/// Asks about the whole file and some places in it, and returns its diagnostics. Panics if an answer is malformed.
pub(crate) fn ask_everything(edition: Edition, text: &str) -> Result<Vec<Diagnostic>, Cancelled> {
    let (mut host, mut levels) = (Host::new(), Levels::default());
    levels.set("unresolved-doc-reference", Level::Warn).unwrap();
    host.set_levels(levels);
    let package = host.add_package(PackageConfig::new(edition));
    let file = host.set_file(package, "Main.qs", text);
    let snapshot = host.snapshot();
    let assert_in_file = |location: &Location| {
        assert!(snapshot.text(location.file).get(location.range.clone()).is_some(), "{location:?}")
    };

    let tree = snapshot.syntax_tree(file)?;
    assert!(
        tree.iter()
            .filter(|element| element.is_token)
            .map(|token| &text[token.range.clone()])
            .collect::<String>()
            == text
    );
    let (diagnostics, lines) = (snapshot.diagnostics()?, Lines::new(text));
    for diagnostic in &diagnostics {
        assert_in_file(&diagnostic.location);
        diagnostic.labels.iter().for_each(|label| assert_in_file(&label.location));
        diagnostic
            .fixes
            .iter()
            .flat_map(|fix| &fix.edits)
            .for_each(|edit| assert_in_file(&edit.location));
        let unit = qsharp_analyzer::ColumnUnit::Utf16;
        assert!(
            lines.offset(lines.position(diagnostic.location.range.start, unit), unit)
                <= diagnostic.location.range.start
        );
    }
    for item in snapshot.items(file)? {
        assert_in_file(&item.location);
        snapshot.documentation(&item)?;
        snapshot.specializations(&item)?;
    }
    snapshot.expand_file(file)?;
    snapshot.semantic_tokens(file)?;
    snapshot.document_symbols(file)?;
    snapshot.folds(file)?;
    snapshot.inlay_hints(file, 0..text.len())?;
    for offset in [text.len() / 3, text.len() / 2, text.len()] {
        snapshot.hover(file, offset)?;
        snapshot.definition(file, offset)?;
        snapshot.references(file, offset)?;
        snapshot.completions(file, offset)?;
        snapshot.signature_help(file, offset)?;
        snapshot.code_actions(file, offset..offset)?;
    }
    Ok(diagnostics)
}
