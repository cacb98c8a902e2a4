//! Microsoft's compiler and simulator, in a Python virtual environment under `target/`.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Context;

use crate::process::{root, run};

const VERSION: &str = "1.33.1";

/// An environment whose installation ran to its end.
pub(crate) struct Qdk {
    folder: PathBuf,
}

impl Qdk {
    /// Installs it with `python3` and `pip`, unless that is done.
    pub(crate) fn install() -> anyhow::Result<Qdk> {
        if let Some(qdk) = Qdk::installed() {
            return Ok(qdk);
        }
        let qdk = Qdk::location();
        eprintln!("installing qdk {VERSION} into {}", qdk.folder.display());
        let python = if cfg!(windows) { "python" } else { "python3" };
        run(Command::new(python).args(["-m", "venv", "--clear"]).arg(&qdk.folder))
            .context("cannot make a Python virtual environment")?;
        let install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
        run(qdk.python().args(install).arg(format!("qdk=={VERSION}")))
            .context("cannot install the `qdk` package")?;
        fs::write(qdk.marker(), "").context("cannot record that `qdk` is installed")?;
        Ok(qdk)
    }

    /// Never uses the network.
    pub(crate) fn installed() -> Option<Qdk> {
        Some(Qdk::location()).filter(|qdk| qdk.marker().exists() && qdk.interpreter().exists())
    }

    /// Runs a file of `xtask/python/`, with the QDK's telemetry off.
    pub(crate) fn script(&self, name: &str) -> Command {
        let mut command = self.python();
        command.arg(root().join("xtask/python").join(name));
        command
    }

    fn location() -> Qdk {
        Qdk { folder: root().join(format!("target/qdk-{VERSION}")) }
    }

    fn marker(&self) -> PathBuf {
        self.folder.join("installed")
    }

    fn interpreter(&self) -> PathBuf {
        self.folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" })
    }

    fn python(&self) -> Command {
        let mut command = Command::new(self.interpreter());
        command.env("QDK_PYTHON_TELEMETRY", "none");
        command
    }
}
