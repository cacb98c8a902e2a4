//! Drives the packaged extension in real VS Code. The steps are in the extension's `e2e` folder.

use anyhow::{Context, Result};

use crate::extension::Extension;
use crate::{code_server, process};

pub(crate) fn run() -> Result<()> {
    let code_server = code_server::install()?;
    let extension = Extension::install_tools()?;
    let server = process::build(&["--package", "qsa"])?;
    let out = process::empty_folder("vscode")?;
    let vsix = extension.package(&server, &out)?;

    let mut steps = extension.script("e2e");
    steps.env("CODE_SERVER", code_server).env("QSA_VSIX", vsix).env("QSA_RESULTS", &out);
    process::run(&mut steps)
        .with_context(|| format!("a step failed; screenshots and logs are in {}", out.display()))?;
    println!("screenshots are in {}", out.display());
    Ok(())
}
