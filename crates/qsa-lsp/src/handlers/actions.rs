//! Code actions, as edits or, for a client that takes no others, as commands.

use gen_lsp_types::{self as lsp, CodeActionKind};
use lsp_server::ErrorCode;
use qsharp_analyzer::{Diagnostic, Edit, FileId, Fix, Fixes};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::diagnostics;
use super::edits::{check_current, check_editable, workspace_edit};
use crate::capabilities::APPLY_COMMAND;
use crate::error::{Error, Result};
use crate::view::View;

struct Action {
    kind: CodeActionKind,
    fix: Fix,
    diagnostic: Option<Diagnostic>,
}

/// The argument of a command. It holds no edits, since the text may change before it is run.
#[derive(Serialize, Deserialize)]
struct Choice {
    request: lsp::CodeActionParams,
    version: Option<i32>,
    index: usize,
    title: String,
}

pub(super) fn code_actions(
    view: &View,
    params: lsp::CodeActionParams,
) -> Result<Option<Vec<lsp::CodeActionResponse>>> {
    let capabilities = &view.capabilities;
    if !capabilities.takes_actions && !capabilities.takes_commands {
        return Ok(None);
    }
    let Some(actions) = actions(view, &params)? else { return Ok(None) };
    let responses = actions.into_iter().enumerate().map(|(index, action)| {
        if capabilities.takes_actions {
            return literal(view, action);
        }
        let title = action.fix.title;
        let version = view.version(&params.text_document.uri);
        let choice = Choice { request: params.clone(), version, index, title: title.clone() };
        let command = json!({ "title": title, "command": APPLY_COMMAND, "arguments": [choice] });
        Ok(lsp::CodeActionResponse::Command(serde_json::from_value(command)?))
    });
    responses.collect::<Result<_>>().map(Some)
}

/// Gives the parameters of the `workspace/applyEdit` that carries out a command.
pub(super) fn execute(view: &View, params: &Value) -> Result<Value> {
    if params["command"] != APPLY_COMMAND {
        let cause = format!("there is no command {}", params["command"]);
        return Err(Error::new(ErrorCode::InvalidParams, cause));
    }
    let Choice { request, version, index, title } = Choice::deserialize(&params["arguments"][0])?;
    let action = actions(view, &request)?.into_iter().flatten().nth(index);
    let is_unchanged = view.version(&request.text_document.uri) == version;
    let Some(action) = action.filter(|action| is_unchanged && action.fix.title == title) else {
        return Err(Error::refusal("the text has changed since this action was offered"));
    };
    Ok(json!({ "label": title, "edit": workspace_edit(view, &action.fix.edits)? }))
}

fn literal(
    view: &View,
    Action { kind, fix, diagnostic }: Action,
) -> Result<lsp::CodeActionResponse> {
    let is_preferred = view.capabilities.takes_preferred && diagnostic.is_some() && fix.is_safe;
    Ok(lsp::CodeActionResponse::CodeAction(lsp::CodeAction {
        edit: Some(workspace_edit(view, &fix.edits)?),
        is_preferred: is_preferred.then_some(true),
        title: fix.title,
        kind: Some(kind),
        diagnostics: diagnostic.map(|it| vec![diagnostics::convert(view, &it)]),
        ..lsp::CodeAction::default()
    }))
}

/// `None` if the document is not the user's to change.
fn actions(view: &View, params: &lsp::CodeActionParams) -> Result<Option<Vec<Action>>> {
    let is_editable = |file| check_editable(view, file).is_ok();
    let uri = &params.text_document.uri;
    let file = view.file_at(uri, params.range.start).or_else(|| view.file(uri));
    let Some(file) = file.filter(|&it| is_editable(it)) else { return Ok(None) };
    check_current(view, file)?;
    let only = params.context.only.as_ref();
    // A kind is wanted by its own name, or by that of a kind that it is a part of.
    let is_wanted =
        |kinds: &[CodeActionKind]| only.is_none_or(|only| only.iter().any(|it| kinds.contains(it)));
    let is_possible =
        |edit: &Edit| is_editable(edit.location.file) && view.text_edit(edit).is_some();
    let mut actions = Vec::new();
    for action in view.snapshot.code_actions(file, view.offsets(file, params.range))? {
        let kinds: &[_] = match action.diagnostic {
            Some(_) => &[CodeActionKind::QuickFix],
            None => &[CodeActionKind::RefactorRewrite, CodeActionKind::Refactor],
        };
        if is_wanted(kinds) && action.fix.edits.iter().all(is_possible) {
            let kind = kinds[0].clone();
            actions.push(Action { kind, fix: action.fix, diagnostic: action.diagnostic });
        }
    }
    for kind in [CodeActionKind::SourceFixAll, CodeActionKind::SourceOrganizeImports] {
        // An editor asks for actions at each move of the cursor, and for these two by name.
        if only.is_some()
            && is_wanted(&[kind.clone(), CodeActionKind::Source])
            && let Some(fix) = source_action(view, file, &kind)?
        {
            actions.push(Action { kind, fix, diagnostic: None });
        }
    }
    Ok(Some(actions))
}

fn source_action(view: &View, file: FileId, kind: &CodeActionKind) -> Result<Option<Fix>> {
    if *kind == CodeActionKind::SourceOrganizeImports {
        return Ok(view.snapshot.organize_imports(file)?);
    }
    let fixed = view.snapshot.fix(&[file], Fixes::Safe)?.files.pop();
    Ok(fixed.map(|fixed| Fix::new("apply all safe fixes", fixed.edits)))
}
