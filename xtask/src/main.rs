//! The project's own automation, run as `cargo xtask`.

mod process;

use clap::Parser;

#[derive(Parser)]
enum Task {
    /// Runs every test, documentation examples included. It needs nothing but Rust.
    Test,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test => process::run(process::cargo().args(["test", "--workspace", "--locked"])),
    }
}
