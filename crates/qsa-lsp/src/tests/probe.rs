//! Work that panics or never ends, which no real input gives.

use std::sync::{Condvar, Mutex};
use std::thread;

use gen_lsp_types::Uri;
use qsharp_analyzer::FileId;
use serde_json::Value;

use super::editor::PATIENCE;
use crate::client::lock;
use crate::error::Result;
use crate::source::Source;
use crate::view::View;

/// The check of a file with this text goes on until it is cancelled.
pub(super) const ENDLESS: &str = "// endless";
/// The check of a file with this text panics.
pub(super) const PANIC: &str = "// panic";

static SPINNING: Mutex<Vec<Uri>> = Mutex::new(Vec::new());
static STARTED: Condvar = Condvar::new();

pub(crate) fn answer(view: &View, method: &str, params: &Value) -> Option<Result<Value>> {
    let file = view.file(&params["textDocument"]["uri"].as_str()?.into())?;
    match method {
        "test/text" => Some(Ok(view.snapshot.text(file).into())),
        "test/check" => Some(misbehave(view, file).map(|()| "checked".into())),
        _ => None,
    }
}

pub(crate) fn before_check(view: &View, source: &Source) -> Result<()> {
    view.index.files(source).iter().try_for_each(|&file| misbehave(view, file))
}

fn misbehave(view: &View, file: FileId) -> Result<()> {
    let text = view.snapshot.text(file);
    assert!(text != PANIC, "asked for");
    if text != ENDLESS {
        return Ok(());
    }
    lock(&SPINNING).push(view.uri(file)?);
    STARTED.notify_all();
    loop {
        view.snapshot.file_diagnostics(file)?;
        thread::yield_now();
    }
}

/// Waits until one more endless check of a document has begun.
pub(super) fn await_spin(uri: &str) {
    let position = |all: &[Uri]| all.iter().position(|it| it.0 == uri);
    let waited =
        STARTED.wait_timeout_while(lock(&SPINNING), PATIENCE, |all| position(all).is_none());
    let (mut all, _) = waited.unwrap();
    let begun = position(&all).expect("the check never began");
    all.remove(begun);
}
