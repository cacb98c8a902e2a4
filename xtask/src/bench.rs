//! Times cold checks, edits and completion, beside the QDK where it is installed.

mod measure;
mod workload;

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};

use crate::process::{run as run_command, run_again_in_release};
use crate::qdk::Qdk;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Projects to measure. Without any, one is generated for each size.
    projects: Vec<PathBuf>,
    /// The sizes of the generated projects, in lines.
    #[arg(long, value_delimiter = ',', default_value = "10000,100000,1000000")]
    lines: Vec<usize>,
    /// Also makes 10,000 edits, and compares memory with that after 1,000.
    #[arg(long)]
    soak: bool,
    /// Measures one project in this process, so that its peak memory is that project's.
    #[arg(long, hide = true)]
    measure: bool,
}

pub(crate) fn run(options: Options) -> anyhow::Result<()> {
    if cfg!(debug_assertions) {
        return run_again_in_release();
    }
    if options.measure {
        return options
            .projects
            .iter()
            .try_for_each(|project| measure::report(project, qdk_seconds(project)?, options.soak));
    }
    let scratch = tempfile::tempdir()?;
    let mut projects = options.projects;
    for lines in if projects.is_empty() { options.lines } else { Vec::new() } {
        let folder = scratch.path().join(format!("generated-{lines}"));
        workload::write(&folder, lines)?;
        projects.push(folder);
    }
    for project in projects {
        let mut command = Command::new(std::env::current_exe()?);
        run_command(
            command
                .args(["bench", "--measure"])
                .args(options.soak.then_some("--soak"))
                .arg("--")
                .arg(project),
        )?;
    }
    Ok(())
}

/// `None` if the QDK is not installed, or the project is not one to give it.
fn qdk_seconds(project: &Path) -> anyhow::Result<Option<f64>> {
    let Some(qdk) = Qdk::installed() else { return Ok(None) };
    // The QDK would download a `github` dependency by itself.
    let manifests = qsharp_analyzer::Host::new()
        .load(&qsharp_analyzer::Project::load(&[project], &Default::default())?);
    let is_local = |manifest: &PathBuf| {
        manifest.ends_with("qsharp.json")
            && std::fs::read_to_string(manifest).is_ok_and(|text| !text.contains("github"))
    };
    if !project.join("qsharp.json").exists()
        || !manifests.iter().all(|package| package.manifest.as_ref().is_some_and(is_local))
    {
        return Ok(None);
    }
    let output = qdk.script("compile_time.py").arg(project).output()?;
    ensure!(output.status.success(), "the QDK failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(Some(
        String::from_utf8_lossy(&output.stdout)
            .trim()
            .parse()
            .context("the QDK's time is not a number")?,
    ))
}
