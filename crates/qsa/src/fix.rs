//! `qsa check --fix` and `qsa check --diff`.

use anyhow::{Result, ensure};
use clap::ColorChoice;
use qsharp_analyzer::{Diagnostic, Fixes, Levels};
use rustc_hash::FxHashMap;

use crate::Verdict;
use crate::args::CheckArgs;
use crate::check::report_findings;
use crate::rewrite::{self, NewText};
use crate::terminal::{self, count};
use crate::workspace::Workspace;

pub(crate) fn run(args: &CheckArgs, levels: Levels, color: ColorChoice) -> Result<Verdict> {
    Workspace::with_what_loads(&args.input.paths, args.load_options(), levels, |workspace| {
        fix(args, workspace, color)
    })
}

fn fix(args: &CheckArgs, workspace: &mut Workspace, color: ColorChoice) -> Result<Verdict> {
    let files: Vec<_> = workspace.files_to_write().iter().map(|file| file.id).collect();
    let which = if args.unsafe_fixes { Fixes::All } else { Fixes::Safe };
    let fixed = workspace.snapshot().fix(&files, which)?;
    if fixed.refused > 0 {
        let problems = count(fixed.refused, "problem");
        terminal::say(format_args!(
            "note: left {problems} alone, since the fix would bring an error"
        ));
    }

    let loaded: FxHashMap<_, _> = workspace.requested_files().map(|it| (it.id, it)).collect();
    let texts = fixed.files.iter().map(|it| NewText { file: loaded[&it.file], text: &it.text });
    let rewrites = rewrite::rewrites(&workspace.snapshot(), &texts.collect::<Vec<_>>());
    let files = count(rewrites.len(), "file");
    let extent = format!("{} in {files}", count(fixed.applied, "problem"));

    let mut saved = Vec::new();
    let mut failed = 0;
    for rewrite in rewrites {
        let outcome: Result<()> = match rewrite {
            Ok(rewrite) if args.diff => Ok(rewrite.print_diff()?),
            Ok(rewrite) => rewrite.save().map(|()| saved.push(rewrite)).map_err(Into::into),
            Err(error) => Err(error.into()),
        };
        if let Err(error) = outcome {
            terminal::say(format_args!("error: {error}"));
            failed += 1;
        }
    }

    let written = saved.iter().map(|it| (it.file.path.as_path(), it.new.as_str()));
    workspace.set_texts(&written.collect());

    let verdict = if args.diff {
        terminal::say(format_args!("would fix {extent}"));
        // Standard output holds the diff alone, so that it can be applied.
        report_findings(&mut terminal::stderr(color), args.format, workspace, None)?
    } else {
        note_new_editions(workspace);
        if failed == 0 {
            terminal::say(format_args!("fixed {extent}"));
        }
        report_findings(&mut terminal::stdout(color), args.format, workspace, Some(which))?
    };
    ensure!(failed == 0, "{failed} of {files} could not be written");
    Ok(verdict)
}

/// What the summary adds about the fixes that are on offer.
pub(crate) fn advice(diagnostics: &[Diagnostic], tried: Option<Fixes>) -> String {
    let fixable = |which| diagnostics.iter().filter(|it| it.best_fix(which).is_some()).count();
    let safe = fixable(Fixes::Safe);
    let guesses = fixable(Fixes::All) - safe;
    let untried = match tried {
        None => (safe, guesses),
        Some(Fixes::Safe) => (0, guesses),
        Some(_) => (0, 0),
    };
    match untried {
        (0, 0) => String::new(),
        (safe, 0) => format!("; {safe} can be fixed with `--fix`"),
        (0, guesses) => format!("; {guesses} can be fixed with `--fix --unsafe-fixes`"),
        (safe, guesses) => {
            format!("; {safe} can be fixed with `--fix`, and {guesses} more with `--unsafe-fixes`")
        }
    }
}

/// A fix can remove the last form that told the edition of loose files.
fn note_new_editions(workspace: &mut Workspace) {
    for (package, before) in workspace.detect_editions_again() {
        terminal::say(format_args!(
            "note: the code in `{}` now reads as edition {}; give `--edition {before}` to keep its own",
            package.root.display(),
            package.edition,
        ));
    }
}
