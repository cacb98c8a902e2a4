//! The `qsa` command.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use qsharp_analyzer::{
    ColumnUnit, Edition, Host, Levels, Lines, LoadOptions, Project, Severity, StandardLibrary,
};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[derive(Parser)]
enum Command {
    /// Reports errors and warnings.
    Check {
        paths: Vec<PathBuf>,
        #[arg(long, default_value = "auto")]
        edition: String,
        #[arg(long)]
        std: Option<String>,
        #[arg(long)]
        qdk_compat: bool,
        #[arg(long, value_parser = ["json"])]
        format: Option<String>,
    },
}

fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

fn run(
    Command::Check { paths, edition, std, qdk_compat, .. }: Command,
) -> Result<ExitCode, Box<dyn std::error::Error>> {
    let mut options = LoadOptions::default();
    options.edition = Edition::from_name(&edition);
    options.standard_library = std.map(|name| match name.as_str() {
        "core" => StandardLibrary::Core,
        "none" => StandardLibrary::None,
        _ => StandardLibrary::Full,
    });
    let (mut host, mut levels) = (Host::new(), Levels::default());
    levels.set_qdk_compatible(qdk_compat);
    host.set_levels(levels);
    host.load(&Project::load(&paths, &options)?);
    let snapshot = host.snapshot();
    let diagnostics = snapshot.diagnostics()?;
    for diagnostic in &diagnostics {
        let location = &diagnostic.location;
        let lines = Lines::new(snapshot.text(location.file));
        let [start, end] = [location.range.start, location.range.end]
            .map(|offset| lines.position(offset, ColumnUnit::Character));
        let object = serde_json::json!({
            "severity": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
            "code": diagnostic.code, "message": diagnostic.message, "file": snapshot.path(location.file).to_string_lossy(),
            "line": start.line + 1, "column": start.column + 1, "end_line": end.line + 1, "end_column": end.column + 1,
        });
        println!("{object}");
    }
    Ok(ExitCode::from(u8::from(
        diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error),
    )))
}
