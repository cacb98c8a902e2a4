//! `qsa explain`.

use std::io::{self, Write};

use anyhow::{Result, bail};
use qsharp_analyzer::{Explanation, Level};

use crate::Verdict;
use crate::suggest::did_you_mean;

pub(crate) fn run(code: Option<&str>) -> Result<Verdict> {
    io::stdout().write_all(code.map_or_else(|| Ok(list()), one)?.as_bytes())?;
    Ok(Verdict::Clean)
}

fn one(code: &str) -> Result<String> {
    let Some(explanation) = Explanation::of(code) else {
        let codes = Explanation::all().into_iter().map(|it| it.code.to_owned());
        bail!("there is no diagnostic code `{code}`{}", did_you_mean(code, codes));
    };
    Ok(format!("{code} ({})\n\n{}\n", level_name(&explanation), explanation.markdown))
}

fn list() -> String {
    let all = Explanation::all();
    let width = all.iter().map(|it| it.code.len()).max().unwrap_or_default();
    all.iter()
        .map(|it| format!("{:width$}  {:7}  {}\n", it.code, level_name(it), it.summary))
        .collect()
}

fn level_name(explanation: &Explanation) -> &'static str {
    match explanation.default_level {
        Level::Deny => "error",
        Level::Warn => "warning",
        _ => "off",
    }
}
