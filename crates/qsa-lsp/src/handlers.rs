//! The answer to each request, as a function of a view.

mod actions;
pub(crate) mod diagnostics;
mod display;
mod edits;
mod format;
mod hover;
mod navigation;
mod package;
mod specializations;
mod symbols;
mod typing;

use gen_lsp_types as lsp;
use lsp_server::ErrorCode;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::error::{Error, Result};
use crate::view::View;

/// Its answer is not for the reply, but the edit that the client is to be asked to apply.
pub(crate) const EXECUTE_COMMAND: &str = "workspace/executeCommand";

/// Those of our own requests.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct DocumentParams {
    text_document: lsp::TextDocumentIdentifier,
}

pub(crate) fn answer(view: &View, method: &str, params: &Value) -> Result<Value> {
    macro_rules! route {
        ($($request:ident => $handler:path,)*) => {$(
            if method == <lsp::$request as lsp::Request>::METHOD.as_str() {
                return call_standard::<lsp::$request>(view, params, $handler);
            }
        )*};
    }
    route! {
        DocumentDiagnosticRequest => diagnostics::pull,
        HoverRequest => hover::hover,
        CompletionRequest => typing::completion,
        SignatureHelpRequest => typing::signature_help,
        DefinitionRequest => navigation::definition,
        ReferencesRequest => navigation::references,
        DocumentHighlightRequest => navigation::highlights,
        CallHierarchyPrepareRequest => navigation::prepare_calls,
        CallHierarchyIncomingCallsRequest => navigation::incoming_calls,
        CallHierarchyOutgoingCallsRequest => navigation::outgoing_calls,
        PrepareRenameRequest => edits::prepare_rename,
        RenameRequest => edits::rename,
        CodeActionRequest => actions::code_actions,
        DocumentFormattingRequest => format::document,
        DocumentRangeFormattingRequest => format::range,
        DocumentSymbolRequest => symbols::of_document,
        WorkspaceSymbolRequest => symbols::of_workspace,
        SemanticTokensRequest => display::all_tokens,
        SemanticTokensRangeRequest => display::range_tokens,
        InlayHintRequest => display::inlay_hints,
        FoldingRangeRequest => display::folds,
    }
    match method {
        EXECUTE_COMMAND => return actions::execute(view, params),
        package::METHOD => return call(view, params, package::describe),
        specializations::METHOD => return call(view, params, specializations::of_document),
        _ => {}
    }
    #[cfg(test)]
    if let Some(result) = crate::tests::probe::answer(view, method, params) {
        return result;
    }
    Err(Error::new(ErrorCode::MethodNotFound, format!("there is no method `{method}`")))
}

/// Holds a handler to the types that the protocol gives its request.
fn call_standard<R: lsp::Request>(
    view: &View,
    params: &Value,
    handler: fn(&View, R::Params) -> Result<R::Result>,
) -> Result<Value> {
    call(view, params, handler)
}

fn call<Params: DeserializeOwned, Answer: Serialize>(
    view: &View,
    params: &Value,
    handler: fn(&View, Params) -> Result<Answer>,
) -> Result<Value> {
    Ok(serde_json::to_value(handler(view, Params::deserialize(params)?)?)?)
}
