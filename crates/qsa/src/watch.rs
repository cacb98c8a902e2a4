//! `qsa check --watch`: one database, brought up to date after each change on disk.

mod changes;
mod inputs;

use std::env;
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Context, Result};
use clap::ColorChoice;
use qsharp_analyzer::{Diagnostic, Levels, Project, RecordingFileSystem};

use self::changes::Changes;
use self::inputs::{Effect, Inputs};
use crate::args::CheckArgs;
use crate::check::Findings;
use crate::workspace::Workspace;
use crate::{Verdict, report, terminal};

/// What one check has to say.
#[derive(Default, PartialEq)]
struct Outcome {
    load_errors: Vec<String>,
    notices: Vec<String>,
    diagnostics: Vec<Diagnostic>,
    /// `None` if nothing could be loaded.
    summary: Option<String>,
}

pub(crate) fn run(args: &CheckArgs, levels: Levels, color: ColorChoice) -> Result<Verdict> {
    // A mistyped path is not worth waiting for.
    if !args.input.paths.iter().all(|path| path.exists()) {
        Project::load(&args.input.paths, &args.load_options())?;
    }
    let mut changes = Changes::new().context("cannot watch for changes")?;
    let mut workspace = Workspace::new(levels);
    let first_folder = env::current_dir().ok();
    let mut last_outcome = Outcome::default();
    let mut effect = Effect::Certain;
    loop {
        let start = Instant::now();
        // Another folder may have taken its place.
        _ = first_folder.as_ref().map(env::set_current_dir);
        let mut options = args.load_options();
        let recording = Arc::new(RecordingFileSystem::new(options.file_system));
        options.file_system = recording.clone();
        options.keep_going = true;
        let project = Project::load(&args.input.paths, &options)?;
        let inputs = Inputs::new(recording.accesses(), first_folder.clone());
        // A change between the load and a new watch would be missed, so load again.
        if changes.watch(&inputs)? {
            continue;
        }
        let outcome = check(&project, &mut workspace)?;
        let milliseconds = start.elapsed().as_secs_f64() * 1000.0;
        if outcome != last_outcome || (effect == Effect::Certain && outcome.summary.is_some()) {
            for error in &outcome.load_errors {
                terminal::say(format_args!("error: {error}"));
            }
            if let Some(summary) = &outcome.summary {
                workspace.print_notices();
                let out = &mut terminal::stdout(color);
                report::write(out, args.format, &workspace, &outcome.diagnostics)?;
                terminal::say(format_args!("{summary} in {milliseconds:.1} ms"));
            }
        }
        last_outcome = outcome;
        effect = changes.wait(&inputs)?;
    }
}

fn check(project: &Project, workspace: &mut Workspace) -> Result<Outcome> {
    workspace.update(project);
    let load_errors: Vec<_> = project.errors().iter().map(ToString::to_string).collect();
    if workspace.packages.is_empty() && !load_errors.is_empty() {
        return Ok(Outcome { load_errors, ..Outcome::default() });
    }
    let of_packages = workspace.packages.iter().flat_map(|package| &package.notices);
    let notices = project.notices().iter().chain(of_packages).cloned().collect();
    let findings = Findings::of(workspace)?;
    let summary = Some(findings.summary(workspace));
    Ok(Outcome { load_errors, notices, diagnostics: findings.diagnostics, summary })
}
