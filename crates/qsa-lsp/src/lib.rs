//! The language server behind `qsa lsp`.
//!
//! This crate is internal to `qsa`, and uses only the public API of `qsharp-analyzer`.
//!
//! One thread reads messages, and a dispatcher applies them in order. Workers answer requests, and
//! one more thread checks the whole project. They take the workspace's lock only to get a view, or
//! to read the disk before an edit. A change cancels the older views, and the work on them starts
//! again on new ones. So that no request loses its text, a change first waits for the requests
//! about its own document.
//!
//! Each module uses only those in the rows below its own, or after it in its row:
//!
//! | Modules | Job |
//! |---|---|
//! | `server` | The life of a connection |
//! | `requests`, `notifications`, `checker` | What each thread does with a message |
//! | `workspace`, `handlers` | Changing the state, and answering from it |
//! | `view`, `index`, `document`, `library` | The state at one moment |
//! | `watchers`, `capabilities`, `legend`, `settings` | What was agreed with the client |
//! | `client`, `transport`, `source`, `error` | The wire |

mod capabilities;
mod checker;
mod client;
mod document;
mod error;
mod handlers;
mod index;
mod legend;
mod library;
mod notebook;
mod notifications;
mod requests;
mod server;
mod settings;
mod source;
#[cfg(test)]
mod tests;
mod transport;
mod view;
mod watchers;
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
