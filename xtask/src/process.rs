//! Running other programs from the root of the repository.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, ensure};
use serde_json::Value;

pub(crate) fn root() -> &'static Path {
    let manifest_dir = Path::new(env!("CARGO_MANIFEST_DIR"));
    manifest_dir.parent().unwrap_or(manifest_dir)
}

/// Makes an empty folder of this name under `target/`.
pub(crate) fn empty_folder(name: &str) -> anyhow::Result<PathBuf> {
    let folder = root().join("target").join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)
            .with_context(|| format!("cannot remove {}", folder.display()))?;
    }
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    Ok(folder)
}

pub(crate) fn npm(folder: &Path) -> Command {
    let mut command = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    command.current_dir(folder).args(["--loglevel=error", "--no-audit", "--no-fund"]);
    command
}

pub(crate) fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root());
    command
}

/// Runs a command to its end, and fails if it does.
pub(crate) fn run(command: &mut Command) -> anyhow::Result<()> {
    let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}

/// Runs this very task in a release build.
pub(crate) fn run_again_in_release() -> anyhow::Result<()> {
    let release = ["run", "--quiet", "--release", "--package", "xtask", "--manifest-path"];
    let mut command = cargo();
    command.current_dir(std::env::current_dir()?).args(release).arg(root().join("Cargo.toml"));
    run(command.arg("--").args(std::env::args_os().skip(1)))
}

/// Builds the executable that these arguments of `cargo build` select, and says where it is.
pub(crate) fn build(target: &[&str]) -> anyhow::Result<PathBuf> {
    let output = cargo()
        .args(["build", "--locked", "--message-format=json-render-diagnostics"])
        .args(target)
        .stderr(Stdio::inherit())
        .output()
        .context("cannot start cargo")?;
    ensure!(output.status.success(), "cannot build `{}`", target.join(" "));
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let path =
        messages.flatten().find_map(|message| message["executable"].as_str().map(PathBuf::from));
    path.context("cargo built no executable")
}
