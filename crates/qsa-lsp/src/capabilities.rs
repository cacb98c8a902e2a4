//! What the client can do, and what the server offers it.

use qsharp_analyzer::ColumnUnit;
use serde::Serialize;
use serde_json::{Value, json};

use crate::legend::Legend;
use crate::notebook;

/// The command that applies a code action, for a client that takes only commands.
pub(crate) const APPLY_COMMAND: &str = "qsa.applyCodeAction";
/// The first version of the protocol had 18 kinds of symbol, and as many of completion.
const LAST_ORIGINAL_KIND: u32 = 18;

#[derive(Debug)]
pub(crate) struct Capabilities {
    pub(crate) unit: ColumnUnit,
    /// Diagnostics are pulled or pushed, never both, which would show each twice.
    pub(crate) pulls_diagnostics: bool,
    pub(crate) watches_files: bool,
    pub(crate) takes_relative_patterns: bool,
    pub(crate) gives_settings: bool,
    pub(crate) registers_settings: bool,
    pub(crate) versions_edits: bool,
    pub(crate) prepares_renames: bool,
    /// Code actions with their edits. Without these, a client that applies edits gets commands.
    pub(crate) takes_actions: bool,
    pub(crate) takes_commands: bool,
    pub(crate) takes_preferred: bool,
    pub(crate) takes_related_places: bool,
    pub(crate) takes_deprecated_flag: bool,
    pub(crate) diagnostic_tags: ValueSet,
    pub(crate) completion_tags: ValueSet,
    pub(crate) completion_kinds: ValueSet,
    pub(crate) document_symbol_kinds: ValueSet,
    pub(crate) workspace_symbol_kinds: ValueSet,
    pub(crate) fold_kinds: ValueSet,
    pub(crate) most_folds: usize,
    pub(crate) legend: Legend,
    /// The requests that the client sends again after `ContentModified`.
    pub(crate) retried_methods: Vec<String>,
    pub(crate) nests_symbols: bool,
    pub(crate) takes_label_offsets: bool,
    pub(crate) hovers_in_markdown: bool,
    pub(crate) completes_in_markdown: bool,
    pub(crate) signs_in_markdown: bool,
    /// The requests that make the client ask again for what a change elsewhere may have altered.
    pub(crate) refreshes: Vec<&'static str>,
}

/// The members of one of the protocol's enumerations that the client knows.
#[derive(Debug)]
pub(crate) struct ValueSet(Vec<Value>);

impl ValueSet {
    pub(crate) fn contains(&self, member: impl Serialize) -> bool {
        self.0.contains(&json!(member))
    }
}

impl Capabilities {
    /// Reads only what matters, so an odd value elsewhere in a client's list does no harm.
    pub(crate) fn of_client(client: &Value) -> Capabilities {
        const SIGNATURE: &str = "/textDocument/signatureHelp/signatureInformation";
        const COMPLETION: &str = "/textDocument/completion/completionItem";
        let has = |pointer| client.pointer(pointer).is_some_and(|value| !value.is_null());
        let is_on = |pointer: &str| client.pointer(pointer) == Some(&Value::Bool(true));
        let list = |pointer: &str| client.pointer(pointer).and_then(Value::as_array);
        let strings = |pointer: &str| -> Vec<_> {
            list(pointer).into_iter().flatten().filter_map(Value::as_str).collect()
        };
        // Formats are listed best first.
        let prefers_markdown = |pointer: &str| {
            let mut formats = strings(pointer).into_iter();
            formats.find(|&it| matches!(it, "markdown" | "plaintext")) == Some("markdown")
        };
        let set_or = |pointer: &str, default: Vec<Value>| {
            ValueSet(list(&format!("{pointer}/valueSet")).cloned().unwrap_or(default))
        };
        let kinds = |pointer| set_or(pointer, (1..=LAST_ORIGINAL_KIND).map(Value::from).collect());
        let pulled_tags = set_or("/textDocument/diagnostic/tagSupport", Vec::new());
        let most_folds =
            client.pointer("/textDocument/foldingRange/rangeLimit").and_then(Value::as_u64);
        let retried_methods = strings("/general/staleRequestSupport/retryOnContentModified");
        let takes_actions = has("/textDocument/codeAction/codeActionLiteralSupport");

        // A client that cannot be told to pull again would keep stale errors in other files.
        let pulls_again = is_on("/workspace/diagnostics/refreshSupport");
        let pulls_diagnostics = has("/textDocument/diagnostic")
            && (pulls_again || !has("/textDocument/publishDiagnostics"));
        let refreshes = [
            (pulls_diagnostics && pulls_again, "workspace/diagnostic/refresh"),
            (is_on("/workspace/semanticTokens/refreshSupport"), "workspace/semanticTokens/refresh"),
            (is_on("/workspace/inlayHint/refreshSupport"), "workspace/inlayHint/refresh"),
        ];
        let has_utf8 = strings("/general/positionEncodings").contains(&"utf-8");
        Capabilities {
            unit: if has_utf8 { ColumnUnit::Utf8 } else { ColumnUnit::Utf16 },
            pulls_diagnostics,
            watches_files: is_on("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            versions_edits: is_on("/workspace/workspaceEdit/documentChanges"),
            takes_relative_patterns: is_on(
                "/workspace/didChangeWatchedFiles/relativePatternSupport",
            ),
            gives_settings: is_on("/workspace/configuration"),
            registers_settings: is_on("/workspace/didChangeConfiguration/dynamicRegistration"),
            prepares_renames: is_on("/textDocument/rename/prepareSupport"),
            takes_actions,
            takes_commands: !takes_actions && is_on("/workspace/applyEdit"),
            takes_preferred: is_on("/textDocument/codeAction/isPreferredSupport"),
            takes_related_places: is_on("/textDocument/publishDiagnostics/relatedInformation")
                || is_on("/textDocument/diagnostic/relatedInformation"),
            takes_deprecated_flag: is_on(&format!("{COMPLETION}/deprecatedSupport")),
            diagnostic_tags: set_or("/textDocument/publishDiagnostics/tagSupport", pulled_tags.0),
            completion_tags: set_or(&format!("{COMPLETION}/tagSupport"), Vec::new()),
            completion_kinds: kinds("/textDocument/completion/completionItemKind"),
            document_symbol_kinds: kinds("/textDocument/documentSymbol/symbolKind"),
            workspace_symbol_kinds: kinds("/workspace/symbol/symbolKind"),
            fold_kinds: set_or(
                "/textDocument/foldingRange/foldingRangeKind",
                vec!["comment".into(), "imports".into()],
            ),
            most_folds: most_folds.and_then(|it| it.try_into().ok()).unwrap_or(usize::MAX),
            legend: Legend::new(
                &strings("/textDocument/semanticTokens/tokenTypes"),
                &strings("/textDocument/semanticTokens/tokenModifiers"),
            ),
            retried_methods: retried_methods.into_iter().map(str::to_owned).collect(),
            nests_symbols: is_on("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            takes_label_offsets: is_on(&format!(
                "{SIGNATURE}/parameterInformation/labelOffsetSupport"
            )),
            hovers_in_markdown: prefers_markdown("/textDocument/hover/contentFormat"),
            completes_in_markdown: prefers_markdown(&format!("{COMPLETION}/documentationFormat")),
            signs_in_markdown: prefers_markdown(&format!("{SIGNATURE}/documentationFormat")),
            refreshes: refreshes.into_iter().filter_map(|(on, name)| on.then_some(name)).collect(),
        }
    }

    pub(crate) fn of_server(&self) -> Value {
        const INCREMENTAL: u8 = 2;
        let cells = notebook::LANGUAGES.map(|language| json!({ "language": language }));
        let mut server = json!({
            "positionEncoding": if self.unit == ColumnUnit::Utf8 { "utf-8" } else { "utf-16" },
            "textDocumentSync": { "openClose": true, "change": INCREMENTAL, "save": {} },
            "notebookDocumentSync": {
                "notebookSelector": [{ "notebook": "jupyter-notebook", "cells": cells }],
                "save": true,
            },
            "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            "hoverProvider": true,
            "completionProvider": { "triggerCharacters": [".", ":", "@"] },
            "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
            "definitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "callHierarchyProvider": true,
            "renameProvider": true,
            "codeActionProvider": self.takes_commands,
            "documentFormattingProvider": true,
            "documentRangeFormattingProvider": true,
            "documentSymbolProvider": true,
            "workspaceSymbolProvider": true,
            "semanticTokensProvider": { "legend": self.legend.names(), "full": true, "range": true },
            "inlayHintProvider": true,
            "foldingRangeProvider": true,
        });
        if self.prepares_renames {
            server["renameProvider"] = json!({ "prepareProvider": true });
        }
        if self.takes_actions {
            let kinds = ["quickfix", "refactor.rewrite", "source.fixAll", "source.organizeImports"];
            server["codeActionProvider"] = json!({ "codeActionKinds": kinds });
        }
        if self.takes_commands {
            server["executeCommandProvider"] = json!({ "commands": [APPLY_COMMAND] });
        }
        if self.pulls_diagnostics {
            server["diagnosticProvider"] =
                json!({ "interFileDependencies": true, "workspaceDiagnostics": true });
        }
        server
    }
}
