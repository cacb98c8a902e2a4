//! code-server, which is VS Code served to a browser, installed under `target/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::process::{self, npm};

/// It holds VS Code 1.100, and runs on Node.js 20.
const VERSION: &str = "4.100.3";

const NEEDED_EXTENSIONS: &[&str] = &["ipynb", "python", "theme-defaults", "theme-seti"];

/// Installs it, unless that is done, and returns the script that starts it.
pub(crate) fn install() -> Result<PathBuf> {
    let name = format!("code-server-{VERSION}");
    let folder = process::root().join("target").join(&name);
    let marker = folder.join("installed");
    if !marker.exists() {
        eprintln!("installing code-server {VERSION} into {}", folder.display());
        install_into(&process::empty_folder(&name)?).context("cannot install code-server")?;
        fs::write(marker, "").context("cannot record that code-server is installed")?;
    }
    Ok(folder.join("node_modules/code-server/out/node/entry.js"))
}

/// The packages' own install scripts download binaries, so this does the part that is needed.
fn install_into(folder: &Path) -> Result<()> {
    let install = ["install", "--prefix=.", "--omit=dev", "--ignore-scripts"];
    process::run(npm(folder).args(install).arg(format!("code-server@{VERSION}")))?;
    let vscode = folder.join("node_modules/code-server/lib/vscode");
    process::run(npm(&vscode).args(install))?;
    remove_unneeded(&vscode.join("extensions"))?;

    let node = node_prefix()?;
    let build = |folder: &Path, modules: &[&str]| {
        let mut command = npm(folder);
        command.env("npm_config_nodedir", &node).env("npm_config_build_from_source", "true");
        process::run(command.arg("rebuild").args(modules))
    };
    build(folder, &["argon2"])?;
    build(&vscode, &["@vscode/spdlog", "native-watchdog"])?;
    link_modules(&vscode)
}

/// Some built-in extensions try to send telemetry in spite of `--disable-telemetry`.
fn remove_unneeded(extensions: &Path) -> Result<()> {
    for entry in fs::read_dir(extensions)? {
        let path = entry?.path();
        if path.is_dir() && !NEEDED_EXTENSIONS.iter().any(|name| path.ends_with(name)) {
            fs::remove_dir_all(&path)
                .with_context(|| format!("cannot remove {}", path.display()))?;
        }
    }
    Ok(())
}

/// The folder that Node.js is installed in, whose headers native modules are built against.
fn node_prefix() -> Result<PathBuf> {
    let output = Command::new("node")
        .args(["--print", "path.resolve(process.execPath, '../..')"])
        .output()
        .context("cannot start `node`; install Node.js 20")?;
    let prefix = PathBuf::from(String::from_utf8(output.stdout)?.trim_end());
    let headers = prefix.join("include/node");
    ensure!(headers.exists(), "the headers of Node.js are not in {}", headers.display());
    Ok(prefix)
}

/// VS Code looks for its modules under the name of the archive that the desktop build has.
#[cfg(unix)]
fn link_modules(vscode: &Path) -> Result<()> {
    std::os::unix::fs::symlink("node_modules", vscode.join("node_modules.asar"))
        .context("cannot link `node_modules.asar`")
}

#[cfg(not(unix))]
fn link_modules(_vscode: &Path) -> Result<()> {
    anyhow::bail!("code-server needs Linux or macOS")
}
