//! The life of a connection: initialization, the loop that reads messages, and shutdown.

use std::io::{self, BufRead, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::thread::{self, Scope, ScopedJoinHandle};

use crossbeam_channel::{Receiver, Sender};
use gen_lsp_types::Uri;
use lsp_server::{ErrorCode, Request, RequestId};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::capabilities::Capabilities;
use crate::checker::Checker;
use crate::client::Client;
use crate::error::Error;
use crate::notifications::Notifications;
use crate::requests::{Requests, Worker, documents_of};
use crate::source::path_of;
use crate::transport::{self, Incoming};
use crate::workspace::Workspace;

/// Enough that a slow search for references holds up no hover.
const WORKERS: usize = 4;

/// Applies messages in order. It is not the thread that reads them, since it may have to wait.
struct Dispatcher<'a> {
    client: &'a Client,
    requests: Requests<'a>,
    notifications: Notifications<'a>,
}

/// Serves one client on any two streams, such as pipes in memory, until it exits.
///
/// `cache_dir` gets the copies of the standard library, and holds `github` dependencies.
pub fn serve(
    mut input: impl BufRead,
    output: impl Write + Send + 'static,
    cache_dir: Option<PathBuf>,
) -> io::Result<ExitCode> {
    let client = &Client::new(output);
    let Some(Request { id, params, .. }) = await_initialize(&mut input, client)? else {
        return Ok(ExitCode::FAILURE);
    };
    let capabilities = &Arc::new(Capabilities::of_client(&params["capabilities"]));
    let info = json!({ "name": "qsa", "version": env!("CARGO_PKG_VERSION") });
    client.reply(id, Ok(json!({ "capabilities": capabilities.of_server(), "serverInfo": info })));

    let workspace = &Mutex::new(Workspace::new(capabilities.clone(), cache_dir));
    thread::scope(|scope| {
        let (jobs, queue) = crossbeam_channel::unbounded();
        let (checker, events) = crossbeam_channel::unbounded();
        for _ in 0..WORKERS {
            let queue = queue.clone();
            let worker = Worker { client, workspace, checker: checker.clone() };
            spawn(scope, "worker", move || worker.run(&queue))?;
        }
        spawn(scope, "checker", move || {
            Checker::new(client, workspace, capabilities).run(&events)
        })?;

        let (messages, inbox) = crossbeam_channel::unbounded();
        let dispatcher = spawn(scope, "dispatcher", move || {
            let mut notifications =
                Notifications::new(client, workspace, capabilities, checker.clone());
            notifications.start(&params["initializationOptions"], folders(&params));
            let requests =
                Requests { client, workspace, capabilities, jobs, checker, awaited: Vec::new() };
            Dispatcher { client, requests, notifications }.run(&inbox)
        })?;
        let outcome = forward(&mut input, client, messages);
        let code = dispatcher.join().unwrap_or(ExitCode::FAILURE);
        client.abandon_pending();
        outcome.map(|()| code)
    })
}

/// Passes messages on until the client leaves. A cancellation goes ahead of those that wait.
fn forward(
    input: &mut impl BufRead,
    client: &Client,
    messages: Sender<Incoming>,
) -> io::Result<()> {
    while let Some(incoming) = read(input, client)? {
        match incoming {
            Incoming::Notification(it) if it.method == "$/cancelRequest" => {
                if let Ok(id) = RequestId::deserialize(&it.params["id"]) {
                    client.finish(&id, Err(Error::new(ErrorCode::RequestCanceled, "cancelled")));
                }
            }
            Incoming::Request(Request { id, .. }) if !client.begin(&id) => {
                client.reply(id, Err(Error::new(ErrorCode::InvalidRequest, "the `id` is in use")));
            }
            incoming => _ = messages.send(incoming),
        }
    }
    Ok(())
}

impl Dispatcher<'_> {
    fn run(mut self, inbox: &Receiver<Incoming>) -> ExitCode {
        let invalid = |cause| Err(Error::new(ErrorCode::InvalidRequest, cause));
        let mut is_shut_down = false;
        for incoming in inbox {
            match incoming {
                Incoming::Request(Request { id, .. }) if is_shut_down => {
                    self.client.finish(&id, invalid("the server was shut down"));
                }
                _ if is_shut_down => {}
                Incoming::Request(Request { id, method, .. }) if method == "initialize" => {
                    self.client.finish(&id, invalid("the server is initialized already"));
                }
                Incoming::Request(Request { id, method, .. }) if method == "shutdown" => {
                    is_shut_down = true;
                    self.client.finish(&id, Ok(Value::Null));
                }
                Incoming::Request(request) => self.requests.handle(request),
                Incoming::Notification(notification) => {
                    for uri in documents_of(&notification.params) {
                        self.requests.await_replies(&uri);
                    }
                    self.notifications.handle(notification);
                }
                Incoming::Reply { id, result } => self.notifications.handle_reply(&id, &result),
                Incoming::Malformed { .. } => {}
            }
        }
        if is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}

fn await_initialize(input: &mut impl BufRead, client: &Client) -> io::Result<Option<Request>> {
    while let Some(incoming) = read(input, client)? {
        match incoming {
            Incoming::Request(request) if request.method == "initialize" => {
                return Ok(Some(request));
            }
            Incoming::Request(Request { id, .. }) => {
                let cause = "the first request must be `initialize`";
                client.reply(id, Err(Error::new(ErrorCode::ServerNotInitialized, cause)));
            }
            _ => {}
        }
    }
    Ok(None)
}

/// The next well-formed message, or `None` once the client has left.
fn read(input: &mut impl BufRead, client: &Client) -> io::Result<Option<Incoming>> {
    loop {
        match transport::read(input)? {
            Some(Incoming::Malformed { id, error }) => client.reply(id, Err(error)),
            Some(Incoming::Notification(it)) if it.method == "exit" => return Ok(None),
            incoming => return Ok(incoming),
        }
    }
}

fn folders(params: &Value) -> Vec<PathBuf> {
    let uris = match params["workspaceFolders"].as_array().filter(|it| !it.is_empty()) {
        Some(folders) => folders.iter().map(|folder| &folder["uri"]).collect(),
        None if params["rootUri"].is_string() => vec![&params["rootUri"]],
        None => return params["rootPath"].as_str().map(PathBuf::from).into_iter().collect(),
    };
    uris.into_iter().filter_map(|uri| path_of(&Uri::from(uri.as_str()?))).collect()
}

fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    name: &str,
    work: impl FnOnce() -> T + Send + 'scope,
) -> io::Result<ScopedJoinHandle<'scope, T>> {
    // As much as a main thread has, so that what `qsa check` can check, the server can.
    const STACK_BYTES: usize = 8 << 20;
    let builder = thread::Builder::new().name(name.to_owned()).stack_size(STACK_BYTES);
    builder.spawn_scoped(scope, work)
}
