//! Every question, asked of one text. The fuzz target shares this file.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use qsharp_analyzer::model::{Body, ExprId, ExprKind, Pattern, PatternKind, StmtKind};
use qsharp_analyzer::{
    Cancelled, Diagnostic, Edition, FileId, Host, Item, Level, Lines, Location, PackageConfig,
    Snapshot, SpecializationKind, render,
};

/// The largest inputs repeat one item, and walking every copy would only cost time.
const MOST_ITEMS_WALKED: usize = 1_000;

thread_local! {
    pub(crate) static STEPS: Arc<AtomicU64> = Arc::default();
    /// Kept from one text to the next, which spares parsing the library and makes each an edit.
    static HOST: RefCell<Host> = RefCell::new(Host::counting_steps(STEPS.with(Arc::clone)));
}

/// Asks about the whole file and some places in it, and returns its diagnostics. Panics if an
/// answer is malformed.
pub(crate) fn ask_everything(edition: Edition, text: &str) -> Result<Vec<Diagnostic>, Cancelled> {
    HOST.with_borrow_mut(|host| {
        let mut config = PackageConfig::new(edition);
        config.levels.set("unresolved-doc-reference", Level::Warn).unwrap();
        let first = host.snapshot().packages().first().copied();
        let package = first.unwrap_or_else(|| host.add_package(config.clone()));
        host.configure_package(package, config).unwrap();
        let file = host.set_file(package, "Main.qs", text);
        ask(host, file, text)
    })
}

fn ask(host: &Host, file: FileId, text: &str) -> Result<Vec<Diagnostic>, Cancelled> {
    let snapshot = host.snapshot();
    let assert_in_file = |location: &Location| assert_in_file(&snapshot, location);

    let tree = snapshot.syntax_tree(file)?;
    assert!(
        tree.iter()
            .filter(|element| element.is_token)
            .map(|token| &text[token.range.clone()])
            .collect::<String>()
            == text
    );
    let diagnostics = snapshot.diagnostics()?;
    let lines = Lines::new(text);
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
    render::short(std::io::sink(), &snapshot, &diagnostics).unwrap();
    let items = snapshot.items(file)?;
    for item in &items {
        assert_in_file(&item.location);
        snapshot.documentation(item)?;
        snapshot.specializations(item)?;
    }
    for item in items.iter().take(MOST_ITEMS_WALKED) {
        ask_model(&snapshot, item)?;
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

fn ask_model(snapshot: &Snapshot, item: &Item) -> Result<(), Cancelled> {
    let id = item.id();
    assert_eq!(snapshot.item(id)?.as_ref(), Some(item));
    assert!(snapshot.fingerprint(id)?.is_some());
    let signature = snapshot.signature(id)?.unwrap();
    signature.parameters.iter().for_each(|it| assert_in_file(snapshot, &it.location));
    signature.attributes.iter().for_each(|it| assert_in_file(snapshot, &it.location));
    snapshot.type_text(&signature.input, Edition::Modern)?;
    for &kind in SpecializationKind::ALL {
        let origin = snapshot.origin(id, kind)?;
        if let Some(body) = snapshot.body(id, kind)? {
            assert!(origin.is_some());
            walk(snapshot, &body, &mut HashSet::new());
        }
    }
    Ok(())
}

/// Visits generated code too. That shares expressions with its source, which `seen` skips.
fn walk(snapshot: &Snapshot, body: &Body, seen: &mut HashSet<ExprId>) {
    body.input().into_iter().chain(body.controls()).for_each(|it| walk_pattern(snapshot, it));
    let mut pending = vec![body.root()];
    while let Some(expr) = pending.pop() {
        if !seen.insert(expr.id()) {
            continue;
        }
        assert_in_file(snapshot, &expr.location());
        match expr.kind() {
            ExprKind::Conjugation { undo, .. } => pending.push(undo),
            ExprKind::For { pattern, .. } => walk_pattern(snapshot, pattern),
            ExprKind::Lambda(lambda) => {
                let versions = SpecializationKind::ALL.iter().filter_map(|&kind| lambda.body(kind));
                versions.for_each(|version| walk(snapshot, &version, seen));
            }
            ExprKind::Block(statements) => {
                for statement in statements {
                    assert_in_file(snapshot, &statement.location);
                    if let StmtKind::Let { pattern, .. } | StmtKind::Qubits { pattern, .. } =
                        statement.kind
                    {
                        walk_pattern(snapshot, pattern);
                    }
                }
            }
            _ => {}
        }
        pending.extend(expr.children());
    }
}

fn walk_pattern(snapshot: &Snapshot, pattern: Pattern<'_>) {
    assert_in_file(snapshot, &pattern.location());
    match pattern.kind() {
        PatternKind::Bind(local) => assert_in_file(snapshot, &local.location()),
        PatternKind::Tuple(items) => items.into_iter().for_each(|it| walk_pattern(snapshot, it)),
        _ => {}
    }
}

fn assert_in_file(snapshot: &Snapshot, location: &Location) {
    assert!(snapshot.text(location.file).get(location.range.clone()).is_some(), "{location:?}");
}
