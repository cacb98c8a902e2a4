//! `qsa fmt`.

use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use clap::ColorChoice;
use qsharp_analyzer::render::printable;
use qsharp_analyzer::{CellOrigin, FormatError, Levels, LoadedFile, MemoryFileSystem, Project};

use crate::args::{FmtArgs, Format};
use crate::rewrite::{self, NewText, Rewrite};
use crate::terminal::{self, count};
use crate::workspace::Workspace;
use crate::{Verdict, report};

/// The name that standard input has in diagnostics and diffs.
const STDIN_NAME: &str = "stdin.qs";

/// What became of the files.
#[derive(Default)]
struct Tally {
    changed: usize,
    unchanged: usize,
    /// Those with a syntax error.
    broken: usize,
    /// Those that we failed on, through no fault of their Q#.
    failed: usize,
}

pub(crate) fn run(args: &FmtArgs, color: ColorChoice) -> Result<Verdict> {
    if args.paths.iter().any(|path| path == Path::new("-")) {
        return format(args, &load_stdin(args)?, !args.is_dry_run(), color);
    }
    Workspace::with_what_loads(&args.paths, args.load_options(), Levels::default(), |workspace| {
        format(args, workspace, false, color)
    })
}

/// As a filter, it prints the result and no summary.
fn format(
    args: &FmtArgs,
    workspace: &Workspace,
    is_filter: bool,
    color: ColorChoice,
) -> Result<Verdict> {
    let snapshot = workspace.snapshot();
    let files = formattable(workspace);
    let ids: Vec<_> = files.iter().map(|file| file.id).collect();
    let results = snapshot.format_files(&ids, &args.format_options())?;
    let results: Vec<_> = files.into_iter().zip(results).collect();

    let mut tally = Tally::default();
    // A notebook has a result for each cell.
    for results in results.chunk_by(|(a, _), (b, _)| a.path == b.path) {
        let mut changes = Vec::new();
        let mut is_broken = false;
        let mut has_failed = false;
        for (file, result) in results {
            match result {
                Ok(new) if is_filter => terminal::print_bytes(&file.encode(new))?,
                Ok(new) if new == snapshot.text(file.id) => {}
                Ok(text) => changes.push(NewText { file, text }),
                Err(FormatError::Syntax(errors)) => {
                    _ = report::write(
                        &mut terminal::stderr(color),
                        Format::Human,
                        workspace,
                        errors,
                    );
                    is_broken = true;
                }
                Err(error) => {
                    let path = file.path.display();
                    terminal::say(format_args!("error: cannot format `{path}`: {error}"));
                    has_failed = true;
                }
            }
        }
        for rewrite in rewrite::rewrites(&snapshot, &changes) {
            let outcome: Result<()> = match rewrite {
                Ok(rewrite) if args.is_dry_run() => Ok(show_change(args, &rewrite)?),
                Ok(rewrite) => rewrite.save().map_err(Into::into),
                Err(error) => Err(error.into()),
            };
            match outcome {
                Ok(()) => tally.changed += 1,
                Err(error) => {
                    terminal::say(format_args!("error: {error}"));
                    has_failed = true;
                }
            }
        }
        tally.unchanged += usize::from(changes.is_empty() && !is_broken && !has_failed);
        tally.broken += usize::from(is_broken);
        tally.failed += usize::from(has_failed);
    }

    if !is_filter {
        terminal::say(tally.summary(args));
    }
    if tally.failed > 0 {
        bail!("{} could not be formatted", count(tally.failed, "file"));
    }
    let is_unformatted = args.is_dry_run() && tally.changed > 0;
    Ok(if tally.broken > 0 || is_unformatted { Verdict::Errors } else { Verdict::Clean })
}

/// The margins of Q# in a Python string belong to the Python around it, so that is left alone.
fn formattable(workspace: &Workspace) -> Vec<&LoadedFile> {
    let snapshot = workspace.snapshot();
    let is_quoted =
        |file: &&LoadedFile| snapshot.cell_origin(file.id).is_some_and(CellOrigin::is_quoted);
    let (quoted, others): (Vec<_>, Vec<_>) =
        workspace.files_to_write().into_iter().partition(is_quoted);
    if !quoted.is_empty() {
        let strings = count(quoted.len(), "Python string");
        terminal::say(format_args!("note: the Q# in {strings} is not formatted"));
    }
    others
}

/// Loads standard input like a loose file, which decodes it and detects its edition.
fn load_stdin(args: &FmtArgs) -> Result<Workspace> {
    /// Just past the limit on a file, which loading then reports.
    const MOST_BYTES: u64 = (64 << 20) + 1;
    if args.paths.len() > 1 {
        bail!("`-` reads standard input, and cannot be given with other paths");
    }
    let mut bytes = Vec::new();
    io::stdin().take(MOST_BYTES).read_to_end(&mut bytes).context("cannot read standard input")?;
    let mut memory = MemoryFileSystem::new();
    memory.insert(STDIN_NAME, &bytes);
    let mut options = args.load_options();
    options.file_system = Arc::new(memory);

    let mut workspace = Workspace::new(Levels::default());
    workspace.update(&Project::load(&[STDIN_NAME], &options)?);
    let snapshot = workspace.snapshot();
    if workspace.requested_files().any(|file| file.encode(snapshot.text(file.id)) != bytes) {
        bail!("standard input has bytes that are not valid in its encoding, which would be lost");
    }
    Ok(workspace)
}

fn show_change(args: &FmtArgs, rewrite: &Rewrite) -> io::Result<()> {
    if args.diff {
        return rewrite.print_diff();
    }
    let line = format!("{}\n", printable(&rewrite.file.path.to_string_lossy()));
    terminal::print_bytes(line.as_bytes())
}

impl Tally {
    fn summary(&self, args: &FmtArgs) -> String {
        let verb = if args.is_dry_run() { "would change" } else { "changed" };
        let changed = count(self.changed, "file");
        let mut summary = format!("{changed} {verb}, {} already formatted", self.unchanged);
        if self.broken > 0 {
            summary += &format!(", {} left alone because of syntax errors", self.broken);
        }
        summary
    }
}
