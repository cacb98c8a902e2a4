//! What the client can do, and what the server offers it.

use qsharp_analyzer::ColumnUnit;
use serde_json::{Value, json};

#[derive(Debug)]
pub(crate) struct Capabilities {
    pub(crate) unit: ColumnUnit,
    /// Diagnostics are pulled or pushed, never both, which would show each twice.
    pub(crate) pulls_diagnostics: bool,
    pub(crate) watches_files: bool,
    /// The requests that make the client ask again for what a change elsewhere may have altered.
    pub(crate) refreshes: Vec<&'static str>,
}

impl Capabilities {
    /// Reads only what matters, so an odd value elsewhere in a client's list does no harm.
    pub(crate) fn of_client(client: &Value) -> Capabilities {
        let has = |pointer| client.pointer(pointer).is_some_and(|value| !value.is_null());
        let is_on = |pointer| client.pointer(pointer) == Some(&Value::Bool(true));
        let lists = |pointer, item: &str| {
            let list = client.pointer(pointer).and_then(Value::as_array);
            list.is_some_and(|list| list.iter().any(|it| it == item))
        };

        // A client that cannot be told to pull again would keep stale errors in other files.
        let pulls_again = is_on("/workspace/diagnostics/refreshSupport");
        let pulls_diagnostics = has("/textDocument/diagnostic")
            && (pulls_again || !has("/textDocument/publishDiagnostics"));
        let refreshes = [
            (pulls_diagnostics && pulls_again, "workspace/diagnostic/refresh"),
            (is_on("/workspace/semanticTokens/refreshSupport"), "workspace/semanticTokens/refresh"),
            (is_on("/workspace/inlayHint/refreshSupport"), "workspace/inlayHint/refresh"),
        ];
        let has_utf8 = lists("/general/positionEncodings", "utf-8");
        Capabilities {
            unit: if has_utf8 { ColumnUnit::Utf8 } else { ColumnUnit::Utf16 },
            pulls_diagnostics,
            watches_files: is_on("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            refreshes: refreshes.into_iter().filter_map(|(on, name)| on.then_some(name)).collect(),
        }
    }

    pub(crate) fn of_server(&self) -> Value {
        const INCREMENTAL: u8 = 2;
        let mut server = json!({
            "positionEncoding": if self.unit == ColumnUnit::Utf8 { "utf-8" } else { "utf-16" },
            "textDocumentSync": { "openClose": true, "change": INCREMENTAL, "save": {} },
            "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
        });
        if self.pulls_diagnostics {
            server["diagnosticProvider"] =
                json!({ "interFileDependencies": true, "workspaceDiagnostics": true });
        }
        server
    }
}

/// The parameters of the request that makes the client watch the disk.
pub(crate) fn watchers() -> Value {
    const CREATED_OR_DELETED: u8 = 1 | 4;
    json!({ "registrations": [{
        "id": "sources",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": { "watchers": [
            { "globPattern": "**/*.{qs,csproj,props,targets}" },
            { "globPattern": "**/{qsharp,global}.json" },
            // A folder that is moved gives one event, and none for its files.
            { "globPattern": "**/*", "kind": CREATED_OR_DELETED },
        ] },
    }] })
}
