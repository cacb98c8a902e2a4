//! Gathers what every layer found in a file.

use qsa_db::{Db, File, FileKind, Name, parse};
use qsa_hir::{Item, item_tree, lowered_file};
use qsa_resolve::check::ImportUse;
use qsa_resolve::{ImportId, resolved_names};
use qsa_specialize::specialization_errors;
use qsa_syntax::TextRange;
use qsa_types::diagnostics::TypeDiagnostic;
use qsa_types::{cycle_errors, inference, signature};
use rustc_hash::FxHashSet;

use crate::cascade::Recovery;
use crate::code::{Code, CodeSet, Level};
use crate::diagnostic::{Diagnostic, Edit};
use crate::item_context::ItemContext;
use crate::names::PathReporter;
use crate::{
    ancient, attributes, docs, hazards, names, profiles, specializations, style, syntax, types,
};

/// Which diagnostics are wanted, and in how much detail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    shown: CodeSet,
    /// Whether to look for what an unknown name was meant to be, which reads the whole library.
    with_suggestions: bool,
    /// Whether to follow values through calls, which reads the bodies of other files.
    with_flow: bool,
}

impl Request {
    pub fn showing(shown: CodeSet) -> Request {
        Request { shown, with_suggestions: true, with_flow: true }
    }

    /// What is on by default, for a caller that weighs diagnostics and does not show them.
    pub fn verdict_only() -> Request {
        let shown = CodeSet::of(|code| code.default_level() != Level::Allow);
        Request { shown, with_suggestions: false, with_flow: false }
    }
}

/// The diagnostics of a file at their default severities, in order of position.
///
/// It runs again on every edit to the file, but only collects and words: the work is in the queries
/// of each item. A lint that is not shown gets no words, and one that needs a pass of its own is not
/// looked for.
#[salsa::tracked(returns(deref))]
pub fn file_diagnostics(db: &dyn Db, file: File, request: Request) -> Vec<Diagnostic> {
    qsa_db::log(db, "diagnostics", file);
    if file.kind(db) == FileKind::Circuit {
        return Vec::new();
    }
    let parse = parse(db, file);
    if let Some(diagnostic) = ancient::diagnostic(file, file.dialect(db), parse) {
        return vec![diagnostic];
    }
    let mut diagnostics = semantic(db, file, request);
    Recovery::new(parse).drop_consequences(&mut diagnostics);
    diagnostics.extend(parse.errors.iter().map(|error| syntax::diagnostic(file, error)));
    if let Some(diagnostic) = ancient::instead_of(&diagnostics, file.dialect(db), parse) {
        return vec![diagnostic];
    }
    if request.with_flow {
        hazards::report(db, file, request.shown, &mut diagnostics);
        profiles::report(db, file, request.shown, &mut diagnostics);
    }
    docs::report(db, file, request.shown, &mut diagnostics);
    style::report(db, file, request.shown, &mut diagnostics);

    diagnostics.retain(|it| it.built_in_code().is_some_and(|code| request.shown.contains(code)));
    diagnostics
        .sort_by_key(|it| (it.location.range.start, it.location.range.end, it.built_in_code()));
    // Two layers can object to the same text, such as a form of another edition and its type.
    diagnostics.dedup_by(|later, earlier| {
        let is_decisive = earlier.built_in_code().is_some_and(Code::is_always_error);
        later.location == earlier.location && (later.code == earlier.code || is_decisive)
    });
    let mut told = FxHashSet::default();
    diagnostics.retain(|it| !is_for_package(it) || told.insert(it.code));
    for diagnostic in &mut diagnostics {
        diagnostic.fixes.retain(|fix| fix.edits.iter().all(|edit| keeps_comments(db, edit)));
    }
    diagnostics
}

/// Whether each comment in what an edit replaces is also in what it writes.
pub fn keeps_comments(db: &dyn Db, Edit { location, text }: &Edit) -> bool {
    let tree = &parse(db, location.file.0).tree;
    let [start, end] = [location.range.start, location.range.end].map(|at| (at as u32).into());
    tree.comments(TextRange::new(start, end)).all(|(_, range)| text.contains(&tree.text()[range]))
}

/// Of the diagnostics of several files, keeps the first of those that speak for a whole package.
pub fn drop_repeats(db: &dyn Db, diagnostics: impl Iterator<Item = Diagnostic>) -> Vec<Diagnostic> {
    let mut told = FxHashSet::default();
    let is_news = |it: &Diagnostic| {
        !is_for_package(it) || told.insert((it.code, it.location.file.0.package(db)))
    };
    diagnostics.filter(is_news).collect()
}

/// Nothing more is learnt from the second name that may come from code which we cannot see.
fn is_for_package(diagnostic: &Diagnostic) -> bool {
    diagnostic.is(Code::UnknownLibrary)
        || diagnostic.is(Code::UnseenDeclaration)
        || ancient::is_its_diagnostic(diagnostic)
}

fn semantic(db: &dyn Db, file: File, request: Request) -> Vec<Diagnostic> {
    let lowered = lowered_file(db, file);
    let tree = item_tree(db, file);
    let mut paths = PathReporter::new(db, file, request.with_suggestions);
    let mut out = Vec::new();
    out.extend(
        lowered.attribute_errors.iter().map(|&error| attributes::diagnostic(db, file, error)),
    );
    names::report_declarations(db, file, &mut out);
    for &item in &lowered.items {
        paths.report_item(item, &mut out);
        report_code(db, item, request.shown, &mut out);
    }
    for &scope in &tree.scopes {
        names::report_imports(db, scope, &mut paths, &mut out);
    }
    if request.shown.contains(Code::UnusedImport) {
        out.extend(unused_imports(db, file).into_iter().map(|it| names::unused_import(db, it)));
    }
    out
}

/// What types and specializations have to say about an item.
fn report_code<'db>(db: &'db dyn Db, item: Item<'db>, shown: CodeSet, out: &mut Vec<Diagnostic>) {
    let in_signature = signature(db, item).errors.iter().copied().map(TypeDiagnostic::Written);
    let on_cycles = cycle_errors(db, item).into_iter().map(TypeDiagnostic::Cycle);
    let outside_body: Vec<_> = in_signature.chain(on_cycles).collect();
    let in_body = &inference(db, item).diagnostics;
    let of_specializations = specialization_errors(db, item);
    if outside_body.is_empty() && in_body.is_empty() && of_specializations.is_empty() {
        return;
    }

    let cx = ItemContext::new(db, item);
    // One forgotten declaration is one error, however often the name is used.
    let mut unknown_names = FxHashSet::<Name>::default();
    for found in outside_body.iter().chain(in_body) {
        if types::unknown_name(found).is_none_or(|name| unknown_names.insert(name)) {
            out.extend(types::diagnostic(&cx, found, shown));
        }
    }
    out.extend(
        of_specializations.iter().filter_map(|&error| specializations::diagnostic(&cx, error)),
    );
}

pub fn unused_imports(db: &dyn Db, file: File) -> Vec<ImportId<'_>> {
    // What `@Config` removed may be what an import is for.
    if !item_tree(db, file).dropped.is_empty() {
        return Vec::new();
    }
    let scopes = &item_tree(db, file).scopes;
    let mut uses = ImportUse::default();
    for &item in &lowered_file(db, file).items {
        uses.add_paths(db, item, &item.decl(db).refs, &signature(db, item).resolutions);
        uses.add_paths(db, item, &item.body(db).refs, resolved_names(db, item));
    }
    for &scope in scopes {
        uses.add_imports(db, scope);
    }
    scopes.iter().flat_map(|&scope| uses.unused(db, scope)).collect()
}
