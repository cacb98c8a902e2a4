//! Builds all that a user can install, for this platform.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::extension::Extension;
use crate::process;
use crate::venv::Venv;

const MATURIN_VERSION: &str = "1.16.0";

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Packs a debug build, which is much quicker to make.
    #[arg(long)]
    debug: bool,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    // The tools come first, so that a missing one is noticed before the long build.
    let maturin = Venv::install("maturin", MATURIN_VERSION)?;
    let extension = Extension::install_tools()?;

    let profile = if options.debug { "dev" } else { "release" };
    let built = process::build(&["--package", "qsa", "--profile", profile])?;
    let out = process::empty_folder("dist")?;
    let binary = out.join(format!("qsa{EXE_SUFFIX}"));
    fs::copy(&built, &binary).with_context(|| format!("cannot copy {}", built.display()))?;

    run_maturin(&maturin, &["build", "--locked", "--profile", profile], &out)
        .context("cannot build the wheel")?;
    run_maturin(&maturin, &["sdist"], &out).context("cannot build the source archive")?;
    extension.package(&binary, &out)?;

    for entry in fs::read_dir(&out)? {
        println!("{}", entry?.path().display());
    }
    Ok(())
}

fn run_maturin(maturin: &Venv, arguments: &[&str], out: &Path) -> Result<()> {
    let mut command = maturin.command("maturin");
    command.current_dir(process::root().join("crates/qsa")).args(arguments).arg("--out").arg(out);
    process::run(&mut command)
}
