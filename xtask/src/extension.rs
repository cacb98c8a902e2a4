//! The npm package of the VS Code extension.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process;

/// The extension, with the packages of its lock file installed.
pub(crate) struct Extension(());

impl Extension {
    /// Installs them, unless that is done.
    pub(crate) fn install_tools() -> Result<Extension> {
        let lock = folder().join("package-lock.json");
        let wanted = fs::read(&lock).with_context(|| format!("cannot read {}", lock.display()))?;
        let marker = folder().join("node_modules/.installed");
        if !fs::read(&marker).is_ok_and(|installed| installed == wanted) {
            process::run(process::npm(&folder()).args(["ci", "--ignore-scripts"]))
                .context("cannot install the extension's npm packages")?;
            fs::write(marker, wanted).context("cannot record that they are installed")?;
        }
        Ok(Extension(()))
    }

    /// Writes a `.vsix` with this server in it into `out`, and says where it is.
    pub(crate) fn package(&self, server: &Path, out: &Path) -> Result<PathBuf> {
        let version = env!("CARGO_PKG_VERSION");
        let vsix = out.join(format!("qsharp-analyzer-{version}-{OS}-{ARCH}.vsix"));
        process::run(self.script("package").env("QSA_SERVER", server).env("QSA_VSIX", &vsix))
            .context("cannot package the extension")?;
        Ok(vsix)
    }

    /// Runs a script of `package.json`. Give it paths as variables, since npm uses a shell.
    pub(crate) fn script(&self, name: &str) -> Command {
        let mut command = process::npm(&folder());
        command.args(["run", name]);
        command
    }
}

fn folder() -> PathBuf {
    process::root().join("crates/qsa-lsp/vscode")
}

#[cfg(test)]
mod tests {
    use qsharp_analyzer::{Edition, TargetProfile};
    use serde_json::{Value, json};

    fn manifest() -> Value {
        let text = std::fs::read_to_string(super::folder().join("package.json")).unwrap();
        serde_json::from_str(&text).unwrap()
    }

    /// The values that a setting offers besides `auto`.
    fn choices(setting: &str) -> Vec<String> {
        let properties = &manifest()["contributes"]["configuration"]["properties"];
        let values = properties[setting]["enum"].as_array().unwrap();
        let names = values.iter().map(|value| value.as_str().unwrap().to_owned());
        names.filter(|name| name != "auto").collect()
    }

    #[test]
    fn the_extension_has_the_version_of_the_workspace() {
        assert_eq!(manifest()["version"], json!(env!("CARGO_PKG_VERSION")));
    }

    #[test]
    fn the_settings_offer_what_the_server_takes() {
        let editions: Vec<_> = Edition::ALL.iter().map(Edition::to_string).collect();
        assert_eq!(choices("qsa.edition"), editions);
        for profile in choices("qsa.targetProfile") {
            assert!(TargetProfile::from_name(&profile).is_some(), "`{profile}` is no profile");
        }
    }
}
