//! `qsa check`.

use anyhow::Result;
use clap::ColorChoice;
use qsharp_analyzer::{Diagnostic, EditionSource, Fixes, Levels, LoadedPackage, Severity};
use rustc_hash::FxHashSet;
use termcolor::WriteColor;

use crate::args::{CheckArgs, Format};
use crate::terminal::{self, count};
use crate::workspace::Workspace;
use crate::{Verdict, fix, report};

pub(crate) fn run(args: &CheckArgs, levels: Levels, color: ColorChoice) -> Result<Verdict> {
    Workspace::with_what_loads(&args.input.paths, args.load_options(), levels, |workspace| {
        report_findings(&mut terminal::stdout(color), args.format, workspace, None)
    })
}

/// Prints the diagnostics to `out`, and their summary on standard error. The summary does not
/// offer the fixes that have been `tried`.
pub(crate) fn report_findings(
    out: &mut impl WriteColor,
    format: Format,
    workspace: &Workspace,
    tried: Option<Fixes>,
) -> Result<Verdict> {
    let findings = Findings { tried, ..Findings::of(workspace)? };
    match report::write(out, format, workspace, &findings.diagnostics) {
        Ok(()) => terminal::say(findings.summary(workspace)),
        // A reader that has seen enough does not change the verdict.
        Err(error) if terminal::is_closed_pipe(&error) => {}
        Err(error) => return Err(error.into()),
    }
    Ok(if findings.errors() == 0 { Verdict::Clean } else { Verdict::Errors })
}

/// For the commands that need a correct program: prints its errors, if any, on standard error.
pub(crate) fn require_no_errors(workspace: &Workspace, color: ColorChoice) -> Result<Verdict> {
    let errors = workspace.errors()?;
    if errors.is_empty() {
        return Ok(Verdict::Clean);
    }
    _ = report::write(&mut terminal::stderr(color), Format::Human, workspace, &errors);
    terminal::say(format_args!("nothing was written, because of {}", count(errors.len(), "error")));
    Ok(Verdict::Errors)
}

pub(crate) struct Findings {
    pub(crate) diagnostics: Vec<Diagnostic>,
    files: usize,
    tried: Option<Fixes>,
}

impl Findings {
    pub(crate) fn of(workspace: &Workspace) -> Result<Findings> {
        let snapshot = workspace.snapshot();
        let files = workspace.reported_files();
        let ids: Vec<_> = files.iter().map(|file| file.id).collect();
        let requested: FxHashSet<_> = workspace.requested_files().map(|file| file.id).collect();
        let mut diagnostics = snapshot.diagnostics_of(&ids)?;
        // `--warn CODE` reaches dependencies too, whose warnings are their authors' business.
        diagnostics
            .retain(|it| it.severity == Severity::Error || requested.contains(&it.location.file));
        workspace.drop_repeats(&mut diagnostics);
        let paths: FxHashSet<_> = files.iter().map(|file| &file.path).collect();
        Ok(Findings { diagnostics, files: paths.len(), tried: None })
    }

    fn errors(&self) -> usize {
        self.diagnostics.iter().filter(|it| it.severity == Severity::Error).count()
    }

    pub(crate) fn summary(&self, workspace: &Workspace) -> String {
        let mut editions: Vec<_> = workspace.requested_packages().map(edition_and_source).collect();
        editions.sort();
        editions.dedup();
        let rules = if editions.is_empty() { "" } else { " as " };
        format!(
            "checked {}{rules}{}: {}, {}{}",
            count(self.files, "file"),
            editions.join(" and "),
            count(self.errors(), "error"),
            count(self.diagnostics.len() - self.errors(), "warning"),
            fix::advice(&self.diagnostics, self.tried),
        )
    }
}

fn edition_and_source(package: &LoadedPackage) -> String {
    let source = match (package.edition_source, &package.manifest) {
        (EditionSource::Options, _) => "from --edition",
        (EditionSource::Manifest, Some(path)) if path.ends_with("qsharp.json") => {
            "from qsharp.json"
        }
        (EditionSource::Manifest, _) => "from .csproj",
        (EditionSource::Notebook, _) => "from the notebook",
        _ => "detected from the code",
    };
    format!("edition {} ({source})", package.edition)
}
