//! The language server behind `qsa lsp`.
//!
//! This crate is internal to `qsa`, and uses only the public API of `qsharp-analyzer`.
//!
//! The thread that reads messages is the only one that changes the workspace. Workers answer
//! requests, and one more thread checks the whole project. A change holds the workspace's lock
//! while it waits for every view to be dropped, so **no thread takes that lock, or writes to the
//! client, while it holds a view**.

mod capabilities;
mod checker;
mod client;
mod error;
mod handlers;
mod library;
mod notifications;
mod requests;
mod server;
mod settings;
mod source;
#[cfg(test)]
mod tests;
mod transport;
mod view;
mod workspace;

use std::io;
use std::process::ExitCode;

pub use crate::server::serve;

/// Serves one client on standard input and output, until it exits.
///
/// The code is a failure if the client left without asking for a shutdown.
pub fn run_stdio() -> io::Result<ExitCode> {
    serve(io::stdin().lock(), io::stdout(), library::user_cache_dir())
}
