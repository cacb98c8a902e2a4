//! Chooses the edition of code that has no manifest to say.
//!
//! Only evidence leads to an older edition, never an error that happens to be none there:
//!
//! 1. Keep the editions that lack least of the code's syntax and namespaces, and of those, the
//!    ones that lack least of the library items that it names.
//! 2. Of the classic ones, take the newest. An older one wins if less is deprecated in it and it
//!    has no more errors.
//! 3. Modern Q# wins if it was kept. But if it has more errors than that classic edition, the code
//!    may be right for its time: it is classic, with a warning for each error of modern Q#.

use std::cell::LazyCell;
use std::cmp::Reverse;
use std::iter::Sum;

use qsa_db::{Db, File, parse};
use qsa_stdlib::homes;
use qsa_syntax::ast::{BindPat, View};
use qsa_syntax::rules::Verdict;
use qsa_syntax::{Edition, ErrorKind, Node, Parse, SyntaxError};
use rustc_hash::FxHashSet;

use crate::ancient;
use crate::code::Code;
use crate::diagnostic::{Diagnostic, Severity};
use crate::verdict::{Request, file_diagnostics};

/// The code whose edition is being chosen.
pub trait Subject {
    /// Whether it is known not to be modern.
    fn is_classic(&self) -> bool;
    /// The sum of [`Findings::of_syntax`] for its files.
    fn parse_as(&mut self, edition: Edition) -> Findings;
    /// The sum of [`Findings::of_file`] for its files, once they are in this edition.
    fn check_as(&mut self, edition: Edition) -> Findings;
}

/// What speaks against one edition.
#[derive(Default)]
pub struct Findings {
    /// Forms and namespaces that the edition lacks.
    foreign: usize,
    /// Items that its library lacks and another has.
    missing_items: usize,
    deprecations: usize,
    errors: Vec<Diagnostic>,
}

pub struct Detection {
    pub edition: Edition,
    /// For classic code that only errors keep from being modern, a warning at each.
    pub warnings: Vec<Diagnostic>,
}

struct Trial {
    edition: Edition,
    findings: Findings,
}

/// With `prefers_modern`, code that could be of either era is modern.
pub fn detect_edition(subject: &mut impl Subject, prefers_modern: bool) -> Detection {
    let mut trials = try_editions(subject);
    let least = trials.iter().map(|trial| trial.findings.lacking()).min();
    trials.retain(|trial| Some(trial.findings.lacking()) == least);
    trials.sort_by_key(|trial| Reverse(trial.edition));

    let modern = trials.iter().find(|trial| trial.edition == Edition::Modern);
    let classic = trials.iter().filter(|trial| trial.edition != Edition::Modern);
    let classic = classic.reduce(|newer, older| {
        let is_better = older.findings.deprecations < newer.findings.deprecations
            && older.findings.errors.len() <= newer.findings.errors.len();
        if is_better { older } else { newer }
    });
    match (modern, classic) {
        (None, Some(classic)) => Detection { edition: classic.edition, warnings: Vec::new() },
        (Some(modern), Some(classic))
            if !prefers_modern && classic.findings.errors.len() < modern.findings.errors.len() =>
        {
            Detection { edition: classic.edition, warnings: warnings(modern, classic) }
        }
        _ => Detection { edition: Edition::Modern, warnings: Vec::new() },
    }
}

/// Checks the code in each edition that can win. Changing the edition discards all that was
/// computed, so the likeliest come first, and their syntax alone rules out most others.
fn try_editions(subject: &mut impl Subject) -> Vec<Trial> {
    let mut trials = Vec::new();
    let mut untried = Edition::ALL.to_vec();
    if subject.is_classic() {
        untried.retain(|&edition| edition != Edition::Modern);
    } else if subject.parse_as(Edition::Modern).foreign == 0 {
        untried.retain(|&edition| edition != Edition::Modern);
        trials
            .push(Trial { edition: Edition::Modern, findings: subject.check_as(Edition::Modern) });
    }
    let is_settled = |trials: &[Trial]| trials.last().is_some_and(Trial::is_flawless);
    if is_settled(&trials) {
        return trials;
    }
    let mut untried: Vec<_> = untried.into_iter().map(|it| (it, subject.parse_as(it))).collect();
    untried
        .sort_by_key(|(edition, syntax)| (syntax.foreign, syntax.deprecations, Reverse(*edition)));
    for (edition, syntax) in untried {
        if is_settled(&trials) || trials.iter().any(|it| it.findings.foreign < syntax.foreign) {
            break;
        }
        trials.push(Trial { edition, findings: subject.check_as(edition) });
    }
    trials
}

/// A warning for each error that the code has only as modern Q#.
fn warnings(modern: &Trial, classic: &Trial) -> Vec<Diagnostic> {
    let place = |error: &Diagnostic| (error.location.file, error.location.range.start);
    let shared: FxHashSet<_> = classic.findings.errors.iter().map(place).collect();
    let help = format!(
        "only this keeps the code from being modern Q#, so it is checked as edition `{}`",
        classic.edition
    );
    let errors = modern.findings.errors.iter().filter(|error| !shared.contains(&place(error)));
    let warnings = errors.map(|error| {
        let message = format!("the QDK rejects this: {}", error.message);
        Diagnostic::new(Code::NotPortable.name(), error.location.clone(), message).with_help(&help)
    });
    warnings.collect()
}

impl Trial {
    fn is_flawless(&self) -> bool {
        let Findings { deprecations, errors, .. } = &self.findings;
        self.findings.lacking() == (0, 0)
            && errors.is_empty()
            && (self.edition == Edition::Modern || *deprecations == 0)
    }
}

impl Findings {
    /// What can be told from a parse alone.
    pub fn of_syntax(parse: &Parse, edition: Edition) -> Findings {
        // All editions deprecate those forms alike, but they point to the oldest.
        let is_outdated = edition > Edition::V0_3 && ancient::has_only_old_forms(parse);
        let is_deprecated = |it: &&SyntaxError| it.kind == ErrorKind::Form(Verdict::Discouraged);
        Findings {
            foreign: syntax_objections(parse),
            deprecations: parse.errors.iter().filter(is_deprecated).count()
                + usize::from(is_outdated),
            ..Findings::default()
        }
    }

    /// Checks a file in the edition of its package.
    pub fn of_file(db: &dyn Db, file: File) -> Findings {
        let mut findings = Findings::of_syntax(parse(db, file), file.dialect(db).edition());
        let variables = LazyCell::new(|| variables(parse(db, file)));
        for diagnostic in file_diagnostics(db, file, Request::verdict_only()) {
            match diagnostic.built_in_code() {
                Some(Code::UnresolvedNamespace | Code::UnknownLibrary) => findings.foreign += 1,
                Some(Code::UnresolvedName) => {
                    let path = file.text(db).get(diagnostic.location.range.clone());
                    let name = path.and_then(|path| path.rsplit('.').next()).unwrap_or_default();
                    let is_library_item = !homes(name).is_empty() && !variables.contains(name);
                    findings.missing_items += usize::from(is_library_item);
                }
                Some(Code::DeprecatedItem) => findings.deprecations += 1,
                _ => {}
            }
            if diagnostic.severity == Severity::Error {
                findings.errors.push(diagnostic.clone());
            }
        }
        findings
    }

    fn lacking(&self) -> (usize, usize) {
        (self.foreign, self.missing_items)
    }
}

fn variables(parse: &Parse) -> FxHashSet<&str> {
    let patterns = parse.tree.root().descendants().filter_map(BindPat::cast);
    patterns.filter_map(BindPat::name).map(Node::text).collect()
}

impl Sum for Findings {
    fn sum<I: Iterator<Item = Findings>>(parts: I) -> Findings {
        let mut sum = Findings::default();
        for part in parts {
            sum.foreign += part.foreign;
            sum.missing_items += part.missing_items;
            sum.deprecations += part.deprecations;
            sum.errors.extend(part.errors);
        }
        sum
    }
}

/// How often a file breaks the syntax of the dialect that it was parsed in.
pub fn syntax_objections(parse: &Parse) -> usize {
    let is_tolerated = |error: &&SyntaxError| {
        matches!(
            error.kind,
            ErrorKind::RedundantSemicolon
                | ErrorKind::Form(Verdict::Discouraged | Verdict::NotPortable)
        )
    };
    parse.errors.iter().filter(|error| !is_tolerated(error)).count()
}
