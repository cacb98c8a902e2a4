//! The text of a hover.

use gen_lsp_types::{self as lsp, MarkupKind};
use qsharp_analyzer::{Origin, Specialization, TargetProfile};

use crate::error::Result;
use crate::view::View;

pub(super) fn hover(view: &View, params: lsp::HoverParams) -> Result<Option<lsp::Hover>> {
    let Some((file, offset)) = view.cursor(&params.text_document_position_params) else {
        return Ok(None);
    };
    let Some(hover) = view.snapshot.hover(file, offset)? else { return Ok(None) };
    let is_markdown = view.capabilities.hovers_in_markdown;
    let code = |text: &str| if is_markdown { fenced(text) } else { text.to_owned() };

    let container = hover.container.map(|name| format!("// in {name}\n")).unwrap_or_default();
    let mut parts = vec![code(&format!("{container}{}", hover.signature))];
    parts.extend(hover.summary);
    // A written body alone goes without saying.
    if hover.specializations.len() > 1
        || hover.specializations.iter().any(|it| it.origin != Origin::Written)
    {
        let lines: Vec<_> =
            hover.specializations.iter().map(|it| format!("- {}", origin(it))).collect();
        parts.push(lines.join("\n"));
    }
    // So does what runs on any target.
    let profile = hover.lowest_profile.filter(|&it| it != TargetProfile::Base);
    parts.extend(profile.map(|it| format!("Needs the `{}` profile.", it.name())));
    if let Some(applied) = hover.applied {
        parts.push(origin(&applied));
        parts.extend(applied.code.map(|it| code(&it.text)));
    }
    let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    let contents = lsp::MarkupContent { kind, value: parts.join("\n\n") }.into();
    Ok(Some(lsp::Hover { contents, range: Some(view.range(file, &hover.range)) }))
}

pub(super) fn origin(Specialization { kind, origin, .. }: &Specialization) -> String {
    match origin {
        Origin::Generated { directive, from, .. } => {
            format!("`{kind}` is generated from `{from}` by `{directive}`")
        }
        Origin::Intrinsic => format!("`{kind}` is intrinsic"),
        Origin::Library => {
            format!("`{kind}` is in the standard library, whose code is not at hand")
        }
        _ => format!("`{kind}` is written out"),
    }
}

/// The fence is longer than any run of backticks in the code, which a string may hold.
fn fenced(code: &str) -> String {
    let longest = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}qsharp\n{code}\n{fence}")
}
