//! The project's own automation, run as `cargo xtask`.

mod bench;
mod code_server;
mod conformance;
mod differential;
mod dist;
mod editor;
mod extension;
mod incremental;
mod process;
mod qdk;
mod venv;
mod vscode;

use clap::Parser;

/// The allocator of `qsa`, so that benchmarks measure what users run.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[derive(Parser)]
enum Task {
    /// Runs every test, documentation examples included. It needs nothing but Rust.
    Test,
    /// Checks what must hold of correct code, on every project and loose folder below some folders.
    Conformance(conformance::Options),
    /// Compares generated specializations and the `openqasm` example with the QDK, on its
    /// simulator. It needs Python, and the network once, to install `qdk` under `target/`.
    Differential(differential::Options),
    /// Makes random edits in every edition, and compares all answers after each with those of a
    /// fresh database, in a release build.
    Incremental(incremental::Options),
    /// Drives the language server from headless Neovim, which must be installed.
    Editor,
    /// Installs the extension into VS Code, drives it in Chromium, and saves screenshots in
    /// `target/vscode`. It needs Chromium, Node.js 20, a C++ compiler and the network.
    Vscode,
    /// Builds the command, the wheel, its source archive and the VS Code extension into
    /// `target/dist`. It needs Python, Node.js and the network.
    Dist(dist::Options),
    /// Times cold checks, edits and completion in a release build, beside the QDK if
    /// `differential` has installed it.
    Bench(bench::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test => process::run(process::cargo().args(["test", "--workspace", "--locked"])),
        Task::Conformance(options) => conformance::run(&options, &mut std::io::stdout()),
        Task::Differential(options) => differential::run(options),
        Task::Incremental(options) => incremental::run(&options),
        Task::Editor => editor::run(),
        Task::Vscode => vscode::run(),
        Task::Dist(options) => dist::run(&options),
        Task::Bench(options) => bench::run(options),
    }
}
