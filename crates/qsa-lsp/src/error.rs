//! Why a message could not be handled.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use lsp_server::ErrorCode;
use qsharp_analyzer::Cancelled;

pub(crate) type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub(crate) struct Error {
    pub(crate) code: ErrorCode,
    pub(crate) message: String,
    /// Whether reading the disk again may help.
    pub(crate) is_behind_disk: bool,
}

impl Error {
    pub(crate) fn not_open(uri: &gen_lsp_types::Uri) -> Error {
        Error::new(ErrorCode::InvalidParams, format!("`{uri}` is not open"))
    }

    pub(crate) fn new(code: ErrorCode, message: impl fmt::Display) -> Error {
        Error { code, message: message.to_string(), is_behind_disk: false }
    }

    /// The request was sound, and cannot be granted.
    pub(crate) fn refusal(reason: impl fmt::Display) -> Error {
        Error::new(ErrorCode::RequestFailed, reason)
    }

    pub(crate) fn is_stale(&self) -> bool {
        matches!(self.code, ErrorCode::ContentModified)
    }
}

impl From<Cancelled> for Error {
    fn from(cancelled: Cancelled) -> Error {
        Error::new(ErrorCode::ContentModified, cancelled)
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Error {
        Error::new(ErrorCode::InvalidParams, format!("invalid parameters: {error}"))
    }
}

/// Turns a panic into an error, so that a bug in one handler does not end the server.
pub(crate) fn catch_panic<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let cause = formatted.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
        Err(Error::new(ErrorCode::InternalError, format!("a bug in qsa: {cause}")))
    })
}
