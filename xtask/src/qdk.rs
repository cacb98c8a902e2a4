//! Microsoft's compiler and simulator, in a Python virtual environment under `target/`.

use std::process::Command;

use crate::process::root;
use crate::venv::Venv;

const PACKAGE: &str = "qdk";
const VERSION: &str = "1.33.1";

pub(crate) struct Qdk(Venv);

impl Qdk {
    /// Installs it with `python3` and `pip`, unless that is done.
    pub(crate) fn install() -> anyhow::Result<Qdk> {
        Venv::install(PACKAGE, VERSION).map(Qdk)
    }

    /// Never uses the network.
    pub(crate) fn installed() -> Option<Qdk> {
        Venv::installed(PACKAGE, VERSION).map(Qdk)
    }

    /// Runs a file of `xtask/python/`, with the QDK's telemetry off.
    pub(crate) fn script(&self, name: &str) -> Command {
        let mut command = self.0.command("python");
        command.env("QDK_PYTHON_TELEMETRY", "none").arg(root().join("xtask/python").join(name));
        command
    }
}
