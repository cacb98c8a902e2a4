//! Checks the whole workspace in the background, and is the only one to push diagnostics.
//!
//! It checks one file at a time and on one thread. So it notices news between any two files, and
//! leaves the other cores to requests.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;
use std::sync::Mutex;
use std::time::{Duration, Instant};
use std::{mem, thread};

use crossbeam_channel::{Receiver, RecvTimeoutError};
use gen_lsp_types::{self as lsp, MessageType, Uri};
use lsp_server::RequestId;
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde_json::{Value, json};

use crate::capabilities::Capabilities;
use crate::client::{Client, lock};
use crate::error::catch_panic;
use crate::handlers::diagnostics;
use crate::source::Source;
use crate::watchers::{self, Watched};
use crate::workspace::Workspace;

/// How long after the last change the other files are checked.
const QUIET_TIME: Duration = Duration::from_millis(150);

pub(crate) enum Event {
    /// A document was opened or edited.
    Edited(Source),
    /// Anything else changed.
    Changed,
    /// A `workspace/diagnostic` request, to be answered once every file is checked.
    Report(RequestId, lsp::WorkspaceDiagnosticParams),
}

pub(crate) struct Checker<'a> {
    client: &'a Client,
    workspace: &'a Mutex<Workspace>,
    capabilities: &'a Capabilities,
    /// To be checked at once, last first.
    edited: Vec<Source>,
    /// When the quiet time ends, if there was a change.
    due: Option<Instant>,
    /// What is left of the whole check, last first.
    remaining: Vec<Source>,
    reports: Vec<(RequestId, lsp::WorkspaceDiagnosticParams)>,
    /// The documents that have diagnostics.
    results: BTreeMap<Source, lsp::PublishDiagnosticsParams>,
    /// The load errors that the user has been shown, and that are still so.
    load_errors: BTreeSet<String>,
    /// The documents whose check has panicked, which the user is told once.
    failed: FxHashSet<Source>,
    /// What the client has been asked to watch besides the workspace folders.
    watched: BTreeSet<Watched>,
}

impl<'a> Checker<'a> {
    pub(crate) fn new(
        client: &'a Client,
        workspace: &'a Mutex<Workspace>,
        capabilities: &'a Capabilities,
    ) -> Self {
        Checker {
            client,
            workspace,
            capabilities,
            edited: Vec::new(),
            due: None,
            remaining: Vec::new(),
            reports: Vec::new(),
            results: BTreeMap::new(),
            load_errors: BTreeSet::new(),
            failed: FxHashSet::default(),
            watched: BTreeSet::new(),
        }
    }

    pub(crate) fn run(mut self, events: &Receiver<Event>) {
        loop {
            // For a client that pulls, nothing is urgent, and waking at each keystroke would take a
            // core from its request.
            if let Some(due) = self.due.filter(|_| !self.pushes()) {
                thread::sleep(due.saturating_duration_since(Instant::now()));
                events.try_iter().for_each(|event| self.note(event));
                if self.due != Some(due) {
                    continue;
                }
            }
            let event = match self.next_step() {
                Some(deadline) => events.recv_deadline(deadline),
                None => events.recv().map_err(RecvTimeoutError::from),
            };
            match event {
                Ok(event) => self.note(event),
                Err(RecvTimeoutError::Timeout) => self.step(events),
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    fn pushes(&self) -> bool {
        !self.capabilities.pulls_diagnostics
    }

    /// When there is next something to do. A client that pulls may never want the whole check.
    fn next_step(&self) -> Option<Instant> {
        let has_work = !self.reports.is_empty() || (self.pushes() && !self.remaining.is_empty());
        if self.edited.is_empty() {
            self.due.or(has_work.then(Instant::now))
        } else {
            Some(Instant::now())
        }
    }

    fn note(&mut self, event: Event) {
        match event {
            Event::Report(id, params) => return self.reports.push((id, params)),
            Event::Edited(source) if self.pushes() => {
                self.edited.retain(|other| *other != source);
                self.edited.push(source);
            }
            Event::Edited(_) | Event::Changed => {}
        }
        self.due = Some(Instant::now() + QUIET_TIME);
    }

    fn step(&mut self, events: &Receiver<Event>) {
        if let Some(source) = self.edited.pop() {
            if !self.check(&source, true, events) {
                self.edited.push(source);
            }
        } else if self.due.take().is_some() {
            self.begin_whole_check();
        } else if let Some(source) = self.remaining.pop() {
            if !self.check(&source, false, events) {
                self.remaining.push(source);
            }
        } else {
            for (id, params) in mem::take(&mut self.reports) {
                self.client.finish(&id, Ok(self.report(params)));
            }
        }
    }

    fn begin_whole_check(&mut self) {
        let view = lock(self.workspace).view();
        let index = &view.index;
        let open: FxHashSet<_> = view.documents.values().map(|it| &it.source).collect();
        let gone = self.results.keys().filter(|source| index.uri(source).is_none());
        self.remaining = index.sources().chain(gone).cloned().collect();
        self.remaining.sort_by_key(|source| open.contains(source));

        // Few editors show the diagnostics of a file that is not open, as a manifest seldom is.
        let closed = index.sources().filter(|source| !open.contains(source));
        let problems = closed.flat_map(|source| index.problems(source));
        let errors: BTreeSet<_> =
            problems.filter(|it| it.is_fatal).map(|it| it.message.clone()).collect();
        for error in errors.difference(&self.load_errors) {
            self.client.show(MessageType::Warning, format!("cannot load a project: {error}"));
        }
        self.load_errors = errors;
        if self.capabilities.watches_files && self.watched != index.watched {
            watchers::watch_others(self.client, self.capabilities, &self.watched, &index.watched);
            self.watched.clone_from(&index.watched);
        }
        for method in &self.capabilities.refreshes {
            self.client.request(method, None);
        }
    }

    /// Returns false if news came meanwhile, so that the result may be stale.
    fn check(&mut self, source: &Source, is_edited: bool, events: &Receiver<Event>) -> bool {
        let view = lock(self.workspace).view();
        // The change that held the lock may have brought a more urgent file.
        if !events.is_empty() {
            return false;
        }
        let outcome = catch_panic(|| {
            #[cfg(test)]
            crate::tests::probe::before_check(&view, source)?;
            diagnostics::of_source(&view, source)
        });
        let uri = view.index.uri(source).cloned();
        let version = uri.as_ref().and_then(|uri| view.version(uri));
        let diagnostics = match outcome {
            _ if !events.is_empty() => return false,
            Err(error) if error.is_stale() => return false,
            Err(error) => {
                if let Some(uri) = uri.as_ref().filter(|_| self.failed.insert(source.clone())) {
                    self.client.show(
                        MessageType::Error,
                        format!("cannot check `{uri}`: {}", error.message),
                    );
                }
                Vec::new()
            }
            Ok(diagnostics) => diagnostics,
        };

        let mut old = self.results.remove(source);
        // The old spelling is cleared first, since the client may know that both are one file.
        if let Some(old) = old.take_if(|old| Some(&old.uri) != uri.as_ref()) {
            self.push(lsp::PublishDiagnosticsParams {
                uri: old.uri,
                version: None,
                diagnostics: Vec::new(),
            });
        }
        let Some(uri) = uri else { return true };
        let is_new = old.map(|old| old.diagnostics).unwrap_or_default() != diagnostics;
        let result = lsp::PublishDiagnosticsParams { uri, version, diagnostics };
        if is_new || is_edited {
            self.push(result.clone());
        }
        if !result.diagnostics.is_empty() {
            self.results.insert(source.clone(), result);
        }
        true
    }

    fn push(&self, result: lsp::PublishDiagnosticsParams) {
        if self.pushes() {
            self.client.notify::<lsp::PublishDiagnosticsNotification>(result);
        }
    }

    /// The documents that have diagnostics, and those that the client thinks have some.
    fn report(&self, params: lsp::WorkspaceDiagnosticParams) -> Value {
        let mut previous: BTreeMap<_, _> = (params.previous_result_ids.into_iter())
            .map(|it| (Source::of_uri(&it.uri), (it.uri, it.value)))
            .collect();
        let item = |uri: &Uri, version, items: &[lsp::Diagnostic], previous_id: Option<String>| {
            let items = json!(items);
            let id = format!("{:x}", FxBuildHasher.hash_one(&items));
            let mut item =
                json!({ "uri": uri, "version": version, "resultId": id, "kind": "unchanged" });
            if previous_id != Some(id) {
                item["kind"] = "full".into();
                item["items"] = items;
            }
            item
        };
        let mut items: Vec<_> = (self.results.iter())
            .map(|(source, it)| {
                item(
                    &it.uri,
                    it.version,
                    &it.diagnostics,
                    previous.remove(source).map(|(_, id)| id),
                )
            })
            .collect();
        items.extend(previous.into_values().map(|(uri, id)| item(&uri, None, &[], Some(id))));
        json!({ "items": items })
    }
}
