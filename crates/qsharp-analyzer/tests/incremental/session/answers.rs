//! Everything that can be asked of a snapshot, without the identifiers that belong to one host.

use qsharp_analyzer::model::ExprKind;
use qsharp_analyzer::{
    Cancelled, Edition, FileId, ItemId, Location, Member, Snapshot, SpecializationKind,
};

/// `chosen` picks the file, and the places in it, that the editor's questions are about.
pub(crate) fn answers(snapshot: &Snapshot, chosen: usize) -> Result<String, Cancelled> {
    let mut lines = diagnostics(snapshot)?;
    let mut files = Vec::new();
    for &package in snapshot.packages() {
        for namespace in ["A", "B", "C", "Dep"] {
            for Member { name, item, .. } in snapshot.namespace_members(package, namespace)? {
                lines.push(format!(
                    "{name} {} {}",
                    item.signature,
                    place(snapshot, &item.location)
                ));
            }
        }
        files.extend(snapshot.files(package));
        files.extend(snapshot.cells(package));
    }
    files.retain(|&file| !snapshot.path(file).starts_with("src/filler"));
    for &file in &files {
        lines.push(snapshot.expand_file(file)?);
        for item in snapshot.items(file)? {
            lines.extend(typed_program(snapshot, item.id())?);
        }
    }
    if let Some(&file) = chosen.checked_rem(files.len()).map(|index| &files[index]) {
        lines.extend(editor_answers(snapshot, file, chosen)?);
    }
    Ok(lines.join("\n"))
}

fn place(snapshot: &Snapshot, location: &Location) -> String {
    let cell = snapshot.cell_origin(location.file).map(|origin| origin.number());
    format!("{}{cell:?}{:?}", snapshot.path(location.file).display(), location.range)
}

fn diagnostics(snapshot: &Snapshot) -> Result<Vec<String>, Cancelled> {
    let mut lines = Vec::new();
    for it in snapshot.diagnostics()? {
        lines.push(format!("{} {} {:?}", place(snapshot, &it.location), it.message, it.help));
        lines.extend(it.labels.iter().map(|label| place(snapshot, &label.location)));
        let edits = it.fixes.iter().flat_map(|fix| &fix.edits);
        lines.extend(edits.map(|edit| place(snapshot, &edit.location) + &edit.text));
    }
    Ok(lines)
}

fn editor_answers(
    snapshot: &Snapshot,
    file: FileId,
    chosen: usize,
) -> Result<Vec<String>, Cancelled> {
    let text = snapshot.text(file);
    let mut lines = vec![
        format!("{:?}", snapshot.semantic_tokens(file)?),
        format!("{:?}", snapshot.document_symbols(file)?),
        format!("{:?}", snapshot.inlay_hints(file, 0..text.len())?),
    ];
    // Just after the first letter of every third name.
    let names = text.match_indices(char::is_uppercase).map(|(at, _)| at + 1);
    for offset in names.skip(chosen % 3).step_by(3).take(4) {
        let hover = snapshot.hover(file, offset)?;
        lines.push(format!("{:?}", hover.map(|it| (it.signature, it.summary, it.lowest_profile))));
        let definitions =
            snapshot.definition(file, offset)?.into_iter().flat_map(|it| it.locations);
        lines.extend(definitions.map(|location| place(snapshot, &location)));
        lines.extend(
            snapshot.references(file, offset)?.iter().map(|it| place(snapshot, &it.location)),
        );
        for it in snapshot.completions(file, offset)?.items {
            lines.push(format!(
                "{} {:?} {:?}",
                it.label,
                it.detail,
                it.import.map(|fix| fix.title)
            ));
        }
        lines.push(format!("{:?}", snapshot.signature_help(file, offset + 1)?.map(|it| it.label)));
        lines.extend(
            snapshot.code_actions(file, offset..offset)?.into_iter().map(|it| it.fix.title),
        );
    }
    Ok(lines)
}

/// What the model says of one item.
fn typed_program(snapshot: &Snapshot, id: ItemId) -> Result<Vec<String>, Cancelled> {
    let declaration = |id| Ok(place(snapshot, &snapshot.item(id)?.unwrap().location));
    let signature = snapshot.signature(id)?.unwrap();
    let mut lines = vec![
        declaration(id)?,
        format!("{:?}", snapshot.lowest_profile(id)?),
        snapshot.fingerprint(id)?.unwrap().to_string(),
        snapshot.type_text(&signature.input, Edition::Modern)?,
        snapshot.type_text(&signature.output, Edition::Modern)?,
    ];
    for &kind in SpecializationKind::ALL {
        lines.push(format!("{:?}", snapshot.origin(id, kind)?));
        let Some(body) = snapshot.body(id, kind)? else { continue };
        for expr in body.root().descendants() {
            let ty = snapshot.type_text(expr.ty(), Edition::Modern)?;
            lines.push(format!("{:?} {ty}", expr.location().range));
            if let ExprKind::Item { item, .. } = expr.kind() {
                lines.push(declaration(item)?);
            }
        }
    }
    Ok(lines)
}
