//! Drives the built server from a real, headless Neovim. The steps are in `editor/drive.lua`.

use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, Result, bail, ensure};

use crate::process;

/// Each step has a shorter limit of its own. This one is for a Neovim that hangs.
const TIME_LIMIT: Duration = Duration::from_secs(120);

pub(crate) fn run() -> Result<()> {
    let server = process::build(&["--package", "qsa"])?;
    let search_path = env::var_os("PATH").unwrap_or_default();
    let search_path =
        server.parent().map(Path::to_owned).into_iter().chain(env::split_paths(&search_path));

    // Nothing of the user's is read or written.
    let scratch = tempfile::tempdir()?;
    let folders =
        ["QSA_CACHE_DIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"];
    let verdict = scratch.path().join("passed");
    let mut neovim = Command::new("nvim")
        .args([
            "--headless",
            "--clean",
            "-n",
            "--cmd",
            "set noshowmode shortmess+=c",
            "-c",
            "lua dofile(vim.env.DRIVER)",
        ])
        .current_dir(scratch.path())
        .env("PATH", env::join_paths(search_path)?)
        .envs(folders.map(|name| (name, scratch.path().join(name))))
        .env("DRIVER", process::root().join("xtask/editor/drive.lua"))
        .env("MANUAL", process::root().join("docs/editors.md"))
        .env("VERDICT", &verdict)
        .stdin(Stdio::null())
        .spawn()
        .context("cannot start `nvim`; install Neovim 0.7 or later")?;
    let status = wait(&mut neovim)?;
    ensure!(status.success(), "Neovim ended with {status}");
    ensure!(verdict.exists(), "Neovim ended before the last step");
    Ok(())
}

fn wait(child: &mut Child) -> Result<ExitStatus> {
    let start = Instant::now();
    while start.elapsed() < TIME_LIMIT {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        thread::sleep(Duration::from_millis(50));
    }
    child.kill()?;
    child.wait()?;
    bail!("Neovim did not finish in {} seconds", TIME_LIMIT.as_secs())
}
