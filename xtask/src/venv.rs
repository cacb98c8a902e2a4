//! Python virtual environments under `target/`, each for one package.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Context;

use crate::process::{root, run};

/// An environment whose installation ran to its end.
pub(crate) struct Venv {
    folder: PathBuf,
}

impl Venv {
    /// Installs the package with `python3` and `pip`, unless that is done.
    pub(crate) fn install(package: &str, version: &str) -> anyhow::Result<Venv> {
        if let Some(venv) = Venv::installed(package, version) {
            return Ok(venv);
        }
        let venv = Venv::location(package, version);
        eprintln!("installing {package} {version} into {}", venv.folder.display());
        let python = if cfg!(windows) { "python" } else { "python3" };
        run(Command::new(python).args(["-m", "venv", "--clear"]).arg(&venv.folder))
            .context("cannot make a Python virtual environment")?;
        let install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
        run(venv.command("python").args(install).arg(format!("{package}=={version}")))
            .with_context(|| format!("cannot install the `{package}` package"))?;
        fs::write(venv.marker(), "")
            .with_context(|| format!("cannot record that `{package}` is installed"))?;
        Ok(venv)
    }

    /// Never uses the network.
    pub(crate) fn installed(package: &str, version: &str) -> Option<Venv> {
        Some(Venv::location(package, version))
            .filter(|venv| venv.marker().exists() && venv.program("python").exists())
    }

    pub(crate) fn command(&self, program: &str) -> Command {
        Command::new(self.program(program))
    }

    fn location(package: &str, version: &str) -> Venv {
        Venv { folder: root().join(format!("target/{package}-{version}")) }
    }

    fn marker(&self) -> PathBuf {
        self.folder.join("installed")
    }

    fn program(&self, name: &str) -> PathBuf {
        let path =
            if cfg!(windows) { format!("Scripts/{name}.exe") } else { format!("bin/{name}") };
        self.folder.join(path)
    }
}
