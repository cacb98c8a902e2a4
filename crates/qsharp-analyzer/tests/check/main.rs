//! The rules of the language, as programs and the diagnostics that they get.
//!
//! `check` also applies every fix that is offered, so each test here is a test of its fixes.

mod cells;
mod classic;
mod lints;
mod messages;
mod names;
mod packages;
mod releases;
#[path = "../support/mod.rs"]
mod support;
mod types;

use std::fmt::Write;

use expect_test::Expect;
use qsharp_analyzer::{Diagnostic, Edition, Fix, Level, Levels, Location, Severity, Snapshot};

use crate::support::Fixture;

#[derive(Clone, Copy, PartialEq)]
enum Show {
    /// A line for each error.
    Errors,
    /// A line for each diagnostic, the lints that are off by default included.
    All,
    /// Errors with their labels, help and fixes.
    Details,
}

/// Checks a fixture in each edition. Neighbours that agree are shown once.
fn check(editions: &[Edition], show: Show, text: &str, expected: Expect) {
    let mut groups: Vec<(Vec<&str>, String)> = Vec::new();
    for &edition in editions {
        let report = report(edition, show, text);
        match groups.last_mut() {
            Some((names, same)) if *same == report => names.push(edition.name()),
            _ => groups.push((vec![edition.name()], report)),
        }
    }
    let show_group = |(names, report): &(Vec<&str>, String)| {
        if editions.len() == 1 {
            report.clone()
        } else {
            format!("[{}]\n{report}", names.join(", "))
        }
    };
    expected.assert_eq(&groups.iter().map(show_group).collect::<String>());
}

const MODERN: &[Edition] = &[Edition::Modern];
const EVERY: &[Edition] = Edition::ALL;

fn fixture(edition: Edition, text: &str) -> Fixture {
    let mut fixture = Fixture::new(edition, text);
    let mut levels = Levels::default();
    for lint in ["unresolved-doc-reference", "unknown-doc-parameter"] {
        levels.set(lint, Level::Warn).unwrap();
    }
    fixture.host.set_levels(levels);
    fixture
}

fn report(edition: Edition, show: Show, text: &str) -> String {
    let snapshot = fixture(edition, text).host.snapshot();
    let diagnostics = snapshot.diagnostics().unwrap();
    let mut report = String::new();
    for (index, diagnostic) in diagnostics.iter().enumerate() {
        (0..diagnostic.fixes.len())
            .for_each(|fix| assert_fix_mends(fixture(edition, text), index, fix));
        if show != Show::All && diagnostic.severity != Severity::Error {
            continue;
        }
        let mark = if diagnostic.severity == Severity::Error { "" } else { "warning " };
        writeln!(
            report,
            "{mark}{} at {}: {}",
            diagnostic.code,
            quote(&snapshot, &diagnostic.location),
            diagnostic.message
        )
        .unwrap();
        if show == Show::Details {
            for label in &diagnostic.labels {
                writeln!(
                    report,
                    "  label at {}: {}",
                    quote(&snapshot, &label.location),
                    label.message
                )
                .unwrap();
            }
            report.extend(diagnostic.help.iter().map(|help| format!("  help: {help}\n")));
            report.extend(diagnostic.fixes.iter().map(|fix| format!("  fix: {}\n", fix.title)));
        }
    }
    report
}

fn quote(snapshot: &Snapshot, location: &Location) -> String {
    let text = &snapshot.text(location.file)[location.range.clone()];
    format!("«{}»", text.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// A fix must remove its diagnostic and add no syntax error.
fn assert_fix_mends(mut fixture: Fixture, index: usize, fix: usize) {
    let before = fixture.host.snapshot().diagnostics().unwrap();
    let Fix { title, edits, .. } = &before[index].fixes[fix];
    let mut edits = edits.clone();
    edits.sort_by_key(|edit| std::cmp::Reverse(edit.location.range.start));
    for edit in edits {
        let mut text = fixture.host.snapshot().text(edit.location.file).to_owned();
        text.replace_range(edit.location.range, &edit.text);
        fixture.host.set_text(edit.location.file, &text);
    }
    let after = fixture.host.snapshot().diagnostics().unwrap();
    let count = |all: &[Diagnostic], test: &dyn Fn(&Diagnostic) -> bool| {
        all.iter().filter(|diagnostic| test(diagnostic)).count()
    };
    let is_same = |other: &Diagnostic| {
        (other.code, &other.message) == (before[index].code, &before[index].message)
    };
    assert!(
        count(&after, &is_same) < count(&before, &is_same),
        "`{title}` leaves {:?}",
        before[index].message
    );
    let is_syntax = |other: &Diagnostic| other.code == "syntax-error";
    assert!(
        count(&after, &is_syntax) <= count(&before, &is_syntax),
        "`{title}` adds a syntax error: {after:?}"
    );
}
