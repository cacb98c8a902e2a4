//! Hands requests to the workers, which answer each from the newest state that it is valid for.

use std::sync::Mutex;
use std::time::Duration;

use crossbeam_channel::{Receiver, Sender};
use gen_lsp_types::Uri;
use lsp_server::{ErrorCode, Request, RequestId};
use serde_json::Value;

use crate::capabilities::Capabilities;
use crate::checker::Event;
use crate::client::{Client, lock};
use crate::error::{Error, Result, catch_panic};
use crate::handlers::{self, EXECUTE_COMMAND};
use crate::source::Source;
use crate::workspace::Workspace;

/// How long a change waits for the requests before it. After that they get `ContentModified`.
const PATIENCE: Duration = Duration::from_secs(5);
/// How often one request reads the disk before it gives up on a file that keeps changing.
const MOST_READS: usize = 3;

/// Takes each request from the dispatcher.
pub(crate) struct Requests<'a> {
    pub(crate) client: &'a Client,
    pub(crate) workspace: &'a Mutex<Workspace>,
    pub(crate) capabilities: &'a Capabilities,
    pub(crate) jobs: Sender<Job>,
    pub(crate) checker: Sender<Event>,
    /// The requests that a change to their document waits for.
    pub(crate) awaited: Vec<(Source, RequestId)>,
}

/// Answers requests, on a thread of its own.
pub(crate) struct Worker<'a> {
    pub(crate) client: &'a Client,
    pub(crate) workspace: &'a Mutex<Workspace>,
    pub(crate) checker: Sender<Event>,
}

/// It holds no view, which could be stale by the time that a worker is free.
pub(crate) struct Job {
    request: Request,
    anchor: Option<Anchor>,
}

/// The open document that a request's positions refer to, and its revision then.
struct Anchor {
    uri: Uri,
    revision: u64,
}

impl Requests<'_> {
    pub(crate) fn handle(&mut self, request: Request) {
        if request.method == "workspace/diagnostic" {
            match serde_json::from_value(request.params) {
                Ok(params) => _ = self.checker.send(Event::Report(request.id, params)),
                Err(error) => self.client.finish(&request.id, Err(error.into())),
            }
            return;
        }
        match catch_panic(|| Ok(self.anchor(&request))) {
            Ok(anchor) => _ = self.jobs.send(Job { request, anchor }),
            Err(error) => self.client.finish(&request.id, Err(error)),
        }
    }

    /// Lets the requests about a document finish, before a message changes it.
    pub(crate) fn await_replies(&self, uri: &Uri) {
        if self.awaited.is_empty() {
            return;
        }
        let source = lock(self.workspace).document(uri).map(|it| it.source.clone());
        let source = source.unwrap_or_else(|| Source::of_uri(uri));
        let about_it = self.awaited.iter().filter(|(other, _)| *other == source);
        let ids: Vec<_> = about_it.map(|(_, id)| id).collect();
        self.client.await_finished(&ids, PATIENCE);
    }

    fn anchor(&mut self, request: &Request) -> Option<Anchor> {
        let uri = document_of(&request.params)?;
        let document = lock(self.workspace).document(&uri)?.clone();
        if !lock(self.workspace).is_active(&uri) {
            self.await_replies(&uri);
            lock(self.workspace).activate(&uri);
        }
        // Diagnostics of newer text are still what the client wants.
        if request.method == "textDocument/diagnostic" {
            return None;
        }
        self.awaited.retain(|(_, id)| self.client.is_pending(id));
        if self.is_useful_after_change(request) {
            self.awaited.push((document.source, request.id.clone()));
        }
        Some(Anchor { uri, revision: document.revision })
    }

    /// A client can adjust or drop an answer about older text. But it applies some edits unseen,
    /// and unless they carry a version they would land on the newer text.
    fn is_useful_after_change(&self, request: &Request) -> bool {
        match &*request.method {
            method if self.capabilities.retried_methods.iter().any(|it| it == method) => false,
            "textDocument/formatting" | "textDocument/rangeFormatting" => false,
            _ if is_sweeping_edit(request) => self.capabilities.versions_edits,
            _ => true,
        }
    }
}

/// The documents that a notification is about, the cells that it edits among them.
pub(crate) fn documents_of(params: &Value) -> impl Iterator<Item = Uri> {
    let edits = params["change"]["cells"]["textContent"].as_array().into_iter().flatten();
    let cells = edits.filter_map(|edit| edit["document"]["uri"].as_str()).map(Uri::from);
    document_of(params).into_iter().chain(cells)
}

fn document_of(params: &Value) -> Option<Uri> {
    params["textDocument"]["uri"].as_str().map(Uri::from)
}

/// Whether a request gives edits that are applied unseen, and that any other file may bear on.
fn is_sweeping_edit(Request { method, params, .. }: &Request) -> bool {
    let mut kinds = params["context"]["only"].as_array().into_iter().flatten();
    match &**method {
        "textDocument/rename" => true,
        "textDocument/codeAction" => {
            kinds.any(|kind| kind.as_str().is_some_and(|it| it.starts_with("source")))
        }
        _ => false,
    }
}

impl Worker<'_> {
    pub(crate) fn run(&self, queue: &Receiver<Job>) {
        for job in queue {
            let Some(mut result) = self.answer(&job) else { continue };
            if job.request.method == EXECUTE_COMMAND {
                result = result.map(|edit| {
                    self.client.request("workspace/applyEdit", Some(edit));
                    Value::Null
                });
            }
            self.client.finish(&job.request.id, result);
        }
    }

    /// `None` if the client no longer wants it.
    ///
    /// Watchers may be missing or late, so a sweeping edit starts by reading the disk. Any other
    /// edit reads it on finding that a closed file has changed.
    fn answer(&self, job: &Job) -> Option<Result<Value>> {
        let mut needs_disk = is_sweeping_edit(&job.request);
        let mut reads = 0;
        while self.client.is_pending(&job.request.id) {
            if needs_disk {
                reads += 1;
                if let Err(error) = catch_panic(|| self.read_disk()) {
                    return Some(Err(error));
                }
            }
            match self.attempt(job) {
                None => needs_disk = false,
                Some(Err(error)) if error.is_behind_disk && reads < MOST_READS => needs_disk = true,
                answer => return answer,
            }
        }
        None
    }

    fn read_disk(&self) -> Result<()> {
        let mut workspace = lock(self.workspace);
        workspace.search_and_reload();
        _ = self.checker.send(Event::Changed);
        Ok(())
    }

    /// `None` if a change cancelled the work, and it is to be tried again.
    fn attempt(&self, job: &Job) -> Option<Result<Value>> {
        let workspace = lock(self.workspace);
        if let Some(Anchor { uri, revision }) = &job.anchor {
            let is_same = workspace.document(uri).is_some_and(|it| it.revision == *revision);
            if !is_same || !workspace.is_active(uri) {
                return Some(Err(Error::new(
                    ErrorCode::ContentModified,
                    "the document has changed",
                )));
            }
        }
        let view = workspace.view();
        drop(workspace);
        let Request { method, params, .. } = &job.request;
        let result = catch_panic(|| handlers::answer(&view, method, params));
        (!result.as_ref().is_err_and(Error::is_stale)).then_some(result)
    }
}
