//! Completion and signature help.

use gen_lsp_types::{self as lsp, CompletionItemKind, ParameterInformationLabel};
use qsharp_analyzer::SymbolKind;

use super::edits::check_current;
use crate::error::Result;
use crate::view::View;

#[expect(deprecated, reason = "older clients know only the field `deprecated`")]
pub(super) fn completion(
    view: &View,
    params: lsp::CompletionParams,
) -> Result<Option<lsp::CompletionResponse>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    check_current(view, file)?;
    // `:` is a trigger for the sake of `::`, and alone should bring up no menu.
    let trigger = params.context.and_then(|context| context.trigger_character);
    if trigger.is_some_and(|it| it == ":") && !view.snapshot.text(file)[..offset].ends_with("::") {
        return Ok(None);
    }
    let found = view.snapshot.completions(file, offset)?;
    let range = view.range(file, &found.range);
    let capabilities = &view.capabilities;
    let takes_tag = capabilities.completion_tags.contains(lsp::CompletionItemTag::Deprecated);
    let takes_flag = capabilities.takes_deprecated_flag && !takes_tag;
    let items = found.items.into_iter().enumerate().filter_map(|(rank, it)| {
        let import = it.import.as_ref();
        // Items of one name differ only in their import, and every editor shows the detail.
        let detail: Vec<_> =
            import.map(|it| &*it.title).into_iter().chain(it.detail.as_deref()).collect();
        // The protocol lets no further edit touch the main one, so a qualifier joins that.
        let (qualifier, elsewhere): (Vec<_>, Vec<_>) = (import.iter().flat_map(|fix| &fix.edits))
            .partition(|edit| edit.location.range.start == found.range.start);
        let new_text = qualifier.iter().map(|edit| &*edit.text).chain([&*it.label]).collect();
        let elsewhere: Vec<_> =
            elsewhere.iter().map(|it| view.text_edit(it)).collect::<Option<_>>()?;
        Some(lsp::CompletionItem {
            kind: completion_kinds(it.kind)
                .iter()
                .copied()
                .find(|kind| capabilities.completion_kinds.contains(kind)),
            detail: Some(detail.join(" ")).filter(|it| !it.is_empty()),
            documentation: it
                .summary
                .map(|it| documentation(capabilities.completes_in_markdown, it)),
            deprecated: (it.is_deprecated && takes_flag).then_some(true),
            tags: (it.is_deprecated && takes_tag).then(|| vec![lsp::CompletionItemTag::Deprecated]),
            sort_text: Some(format!("{rank:05}")),
            text_edit: Some(lsp::TextEdit { range, new_text }.into()),
            additional_text_edits: (!elsewhere.is_empty()).then_some(elsewhere),
            label: it.label,
            ..lsp::CompletionItem::default()
        })
    });
    let list = lsp::CompletionList {
        is_incomplete: found.is_incomplete,
        items: items.collect(),
        ..Default::default()
    };
    Ok(Some(list.into()))
}

/// Best first, since a client may know only some.
fn completion_kinds(kind: SymbolKind) -> &'static [CompletionItemKind] {
    use CompletionItemKind as Kind;
    match kind {
        SymbolKind::Namespace => &[Kind::Module],
        SymbolKind::Function => &[Kind::Function],
        SymbolKind::Operation => &[Kind::Method, Kind::Function],
        SymbolKind::Type | SymbolKind::BuiltInType => &[Kind::Struct, Kind::Class],
        SymbolKind::Field => &[Kind::Field],
        SymbolKind::TypeParameter => &[Kind::TypeParameter, Kind::Class],
        SymbolKind::Parameter | SymbolKind::Variable => &[Kind::Variable],
        SymbolKind::Attribute => &[Kind::Property],
        SymbolKind::Keyword => &[Kind::Keyword],
        _ => &[Kind::Text],
    }
}

pub(super) fn signature_help(
    view: &View,
    params: lsp::SignatureHelpParams,
) -> Result<Option<lsp::SignatureHelp>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    let Some(help) = view.snapshot.signature_help(file, offset)? else { return Ok(None) };
    let document = |summary| documentation(view.capabilities.signs_in_markdown, summary);
    // The protocol counts these in UTF-16, whichever encoding positions have.
    let units = |offset: usize| help.label[..offset].encode_utf16().count() as u32;
    let parameters = help.parameters.into_iter().map(|parameter| lsp::ParameterInformation {
        label: if view.capabilities.takes_label_offsets {
            ParameterInformationLabel::Tuple((
                units(parameter.range.start),
                units(parameter.range.end),
            ))
        } else {
            ParameterInformationLabel::String(help.label[parameter.range].to_owned())
        },
        documentation: parameter.summary.map(document),
    });
    let parameters: Vec<_> = parameters.collect();
    // Leaving it out would mean the first.
    let active = help.active_parameter.unwrap_or(parameters.len());
    let signature = lsp::SignatureInformation {
        label: help.label,
        documentation: help.summary.map(document),
        parameters: Some(parameters),
        active_parameter: None,
    };
    Ok(Some(lsp::SignatureHelp {
        signatures: vec![signature],
        active_signature: Some(0),
        active_parameter: Some(lsp::ActiveParameter::Int(active as u32)),
    }))
}

fn documentation(is_markdown: bool, value: String) -> lsp::Documentation {
    if is_markdown {
        lsp::MarkupContent { kind: lsp::MarkupKind::Markdown, value }.into()
    } else {
        value.into()
    }
}
