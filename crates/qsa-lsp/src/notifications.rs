//! What the client tells the server. Each is applied before the next message is looked at.

mod notebook;

use std::path::PathBuf;
use std::sync::Mutex;

use crossbeam_channel::Sender;
use gen_lsp_types::{self as lsp, MessageType};
use lsp_server::Notification;
use qsharp_analyzer::{ColumnUnit, Lines};
use serde::Deserialize;
use serde_json::{Value, from_value, json};

use crate::capabilities::Capabilities;
use crate::checker::Event;
use crate::client::{Client, lock};
use crate::error::{Error, Result, catch_panic};
use crate::settings::{SECTION, Settings};
use crate::source::path_of;
use crate::view::offsets;
use crate::watchers;
use crate::workspace::Workspace;

/// Applies notifications, on the dispatcher's thread.
pub(crate) struct Notifications<'a> {
    client: &'a Client,
    workspace: &'a Mutex<Workspace>,
    capabilities: &'a Capabilities,
    checker: Sender<Event>,
    /// The `initializationOptions`, which each later configuration is put on top of.
    initial_settings: Settings,
    /// The request for the settings, unless it was answered or newer settings came.
    settings_request: Option<i32>,
}

/// The protocol's own type would take a change with a malformed range for the whole text.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct DidChange {
    text_document: lsp::VersionedTextDocumentIdentifier,
    content_changes: Vec<Change>,
}

#[derive(Deserialize)]
struct Change {
    range: Option<lsp::Range>,
    text: String,
}

impl<'a> Notifications<'a> {
    pub(crate) fn new(
        client: &'a Client,
        workspace: &'a Mutex<Workspace>,
        capabilities: &'a Capabilities,
        checker: Sender<Event>,
    ) -> Self {
        let initial_settings = Settings::default();
        Notifications {
            client,
            workspace,
            capabilities,
            checker,
            initial_settings,
            settings_request: None,
        }
    }

    pub(crate) fn start(&mut self, options: &Value, folders: Vec<PathBuf>) {
        self.initial_settings = self.read_settings(options);
        let outcome = catch_panic(|| {
            self.change_all(|workspace| {
                workspace.configure(self.initial_settings.clone());
                workspace.change_folders(folders, &[]);
            });
            Ok(())
        });
        self.report("initialize", outcome);
    }

    pub(crate) fn handle(&mut self, Notification { method, params }: Notification) {
        let outcome = catch_panic(|| self.apply(&method, params));
        self.report(&method, outcome);
    }

    pub(crate) fn handle_reply(&mut self, id: &Value, result: &Value) {
        let is_awaited = self.settings_request.take_if(|request| *id == *request).is_some();
        // Null says that the client has no such section, so any that it pushed still holds.
        if is_awaited && !result[0].is_null() {
            let outcome = catch_panic(|| {
                self.configure(&json!({ SECTION: result[0] }));
                Ok(())
            });
            self.report("workspace/configuration", outcome);
        }
    }

    /// A notification has no reply to carry an error.
    fn report(&self, method: &str, outcome: Result<()>) {
        if let Err(error) = outcome {
            self.client.show(MessageType::Error, format!("`{method}` failed: {}", error.message));
        }
    }

    fn apply(&mut self, method: &str, params: Value) -> Result<()> {
        match method {
            "initialized" => {
                if self.capabilities.watches_files {
                    watchers::watch_workspace(self.client);
                }
                if self.capabilities.registers_settings {
                    let method = "workspace/didChangeConfiguration";
                    self.client.register("settings", method, json!({ "section": SECTION }));
                }
                self.request_settings();
            }
            "textDocument/didOpen" => {
                let lsp::DidOpenTextDocumentParams { text_document: it } = from_value(params)?;
                self.change(|workspace| {
                    Some(Event::Edited(workspace.open(it.uri, it.version, it.text)))
                });
            }
            "textDocument/didChange" => self.edit(from_value(params)?)?,
            "textDocument/didSave" => {
                let params: lsp::DidSaveTextDocumentParams = from_value(params)?;
                self.change_all(|workspace| workspace.save(&params.text_document.uri));
            }
            "textDocument/didClose" => {
                let params: lsp::DidCloseTextDocumentParams = from_value(params)?;
                self.change_all(|workspace| workspace.close(&params.text_document.uri));
            }
            "notebookDocument/didOpen" => self.open_notebook(from_value(params)?),
            "notebookDocument/didChange" => self.edit_notebook(from_value(params)?)?,
            "notebookDocument/didSave" => self.change_all(Workspace::read_disk_again),
            "notebookDocument/didClose" => self.close_notebook(from_value(params)?),
            "workspace/didChangeWatchedFiles" => {
                let lsp::DidChangeWatchedFilesParams { changes } = from_value(params)?;
                let uris = changes.into_iter().map(|change| change.uri);
                self.change(|workspace| workspace.follow_disk(uris).then_some(Event::Changed));
            }
            "workspace/didChangeWorkspaceFolders" => {
                let lsp::DidChangeWorkspaceFoldersParams { event } = from_value(params)?;
                let [added, removed] = [event.added, event.removed].map(|folders| {
                    folders.iter().filter_map(|folder| path_of(&folder.uri)).collect::<Vec<_>>()
                });
                self.change_all(|workspace| workspace.change_folders(added, &removed));
            }
            "workspace/didChangeConfiguration" => {
                let settings = &params["settings"];
                self.settings_request = None;
                if !settings.is_null() {
                    self.configure(settings);
                }
                // A client that is asked for its settings may say only that they have changed.
                if settings.as_object().is_none_or(|it| it.is_empty()) {
                    self.request_settings();
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn edit(&self, DidChange { text_document, content_changes }: DidChange) -> Result<()> {
        let uri = text_document.text_document_identifier.uri;
        let version = text_document.version;
        let apply =
            |text: &mut String| apply_changes(text, content_changes, self.capabilities.unit);
        let is_open =
            self.change(|workspace| workspace.edit(&uri, version, apply).map(Event::Edited));
        is_open.then_some(()).ok_or_else(|| Error::not_open(&uri))
    }

    fn request_settings(&mut self) {
        if self.capabilities.gives_settings {
            let params = json!({ "items": [{ "section": SECTION }] });
            self.settings_request =
                Some(self.client.request("workspace/configuration", Some(params)));
        }
    }

    fn configure(&self, json: &Value) {
        let settings = self.read_settings(json);
        self.change_all(|workspace| workspace.configure(settings));
    }

    fn read_settings(&self, json: &Value) -> Settings {
        let (settings, complaints) = self.initial_settings.with(json);
        for complaint in complaints {
            self.client.show(MessageType::Warning, format!("a setting is ignored: {complaint}"));
        }
        settings
    }

    /// The checker is told before the lock is released, so it never sees a change unannounced.
    fn change(&self, change: impl FnOnce(&mut Workspace) -> Option<Event>) -> bool {
        let mut workspace = lock(self.workspace);
        change(&mut workspace).map(|event| self.checker.send(event)).is_some()
    }

    fn change_all(&self, change: impl FnOnce(&mut Workspace)) {
        self.change(|workspace| {
            change(workspace);
            Some(Event::Changed)
        });
    }
}

fn apply_changes(text: &mut String, changes: Vec<Change>, unit: ColumnUnit) {
    for Change { range, text: new } in changes {
        match range.map(|range| offsets(&Lines::new(text), range, unit)) {
            Some(range) => text.replace_range(range, &new),
            None => *text = new,
        }
    }
}
