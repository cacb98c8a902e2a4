//! The project's own automation, run as `cargo xtask`.

mod differential;
mod editor;
mod process;
mod qdk;

use clap::Parser;

#[derive(Parser)]
enum Task {
    /// Runs every test, documentation examples included. It needs nothing but Rust.
    Test,
    /// Compares generated specializations with the QDK's, on its simulator. It needs Python, and
    /// the network once, to install the `qdk` package under `target/`.
    Differential(differential::Options),
    /// Drives the language server from headless Neovim, which must be installed.
    Editor,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test => process::run(process::cargo().args(["test", "--workspace", "--locked"])),
        Task::Differential(options) => differential::run(options),
        Task::Editor => editor::run(),
    }
}
