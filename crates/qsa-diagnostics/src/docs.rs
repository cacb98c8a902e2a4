//! Lints on documentation comments.

use qsa_db::{Db, File, Name, Span, parse};
use qsa_hir::decl::DeclKind;
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, Scope, item_tree, lowered_file};
use qsa_resolve::{Def, Lookup, Namespace, importables, members, visible_namespaces};
use qsa_syntax::docs::DocComment;
use qsa_syntax::{Node, SyntaxKind};

use crate::code::{Code, CodeSet};
use crate::diagnostic::{Diagnostic, Fix};
use crate::suggest::nearest;

pub(crate) fn report(db: &dyn Db, file: File, shown: CodeSet, out: &mut Vec<Diagnostic>) {
    if shown.contains(Code::UnresolvedDocReference) {
        for &scope in &item_tree(db, file).scopes {
            for doc in scope.source(db).doc_comments(&parse(db, file).tree) {
                references(db, scope, &doc, out);
            }
        }
        for &item in &lowered_file(db, file).items {
            let node = item.syntax(db);
            let listed =
                node.child(SyntaxKind::SpecializationList).into_iter().flat_map(Node::children);
            let specializations = listed.filter(|child| child.kind() == SyntaxKind::Specialization);
            for doc in specializations.chain([node]).filter_map(DocComment::of) {
                references(db, item.scope(db), &doc, out);
            }
        }
    }
    if shown.contains(Code::UnknownDocParameter) {
        for &item in &lowered_file(db, file).items {
            if let Some(doc) = DocComment::of(item.syntax(db)) {
                parameters(db, item, &doc, out);
            }
        }
    }
}

/// The item that a cross reference in the documentation of `scope` names. The generated pages
/// of classic Q# had lower-case addresses, so a full name may be in any case.
pub fn resolve_doc_reference<'db>(
    db: &'db dyn Db,
    scope: Scope<'db>,
    reference: &str,
) -> Option<Item<'db>> {
    if let Some(exact) = Lookup::new(db, scope).item_by_text(reference, Wanted::Value) {
        return Some(exact);
    }
    let (qualifier, name) = reference.rsplit_once('.')?;
    let members = members(db, namespace_in_any_case(db, scope, qualifier)?).iter(db);
    let alike = members.filter(|(member, _)| member.text(db).eq_ignore_ascii_case(name));
    match alike.min_by_key(|(member, _)| member.text(db))? {
        (_, Def::Item(item)) => Some(item),
        _ => None,
    }
}

fn namespace_in_any_case<'db>(
    db: &'db dyn Db,
    scope: Scope<'db>,
    name: &str,
) -> Option<Namespace<'db>> {
    let mut namespaces = visible_namespaces(db, scope.file(db).package(db)).iter().copied();
    namespaces.find(|namespace| namespace.name(db).text(db).eq_ignore_ascii_case(name))
}

fn references<'db>(
    db: &'db dyn Db,
    scope: Scope<'db>,
    doc: &DocComment,
    out: &mut Vec<Diagnostic>,
) {
    let file = scope.file(db);
    for (reference, range) in doc.references() {
        if resolve_doc_reference(db, scope, reference).is_some()
            || namespace_in_any_case(db, scope, reference).is_some()
        {
            continue;
        }
        let last = reference.rsplit('.').next().unwrap_or(reference);
        let elsewhere = importables(db, file.package(db), Name::new(db, last)).into_iter().next();
        let full = elsewhere.map(|it| format!("{}.{last}", it.namespace.name(db).text(db)));
        let span = Span { file, range };
        let message = format!("the documentation refers to `{reference}`, which cannot be found");
        out.push(
            Diagnostic::of(Code::UnresolvedDocReference, span, message)
                .with_near_name(span, full.as_deref()),
        );
    }
}

fn parameters<'db>(db: &'db dyn Db, item: Item<'db>, doc: &DocComment, out: &mut Vec<Diagnostic>) {
    for section in doc.sections() {
        let title = section.title.to_ascii_lowercase();
        let (what, declared): (_, Vec<Name>) = match (title.as_str(), &item.decl(db).kind) {
            ("input", DeclKind::Callable(callable)) => (
                "parameter",
                callable.input.leaves().into_iter().filter_map(|(name, _)| name).collect(),
            ),
            ("type parameters", DeclKind::Callable(callable)) => {
                ("type parameter", callable.type_params.iter().map(|param| param.name).collect())
            }
            ("named items", DeclKind::Type(ty)) => {
                ("item", ty.fields.iter().map(|field| field.name).collect())
            }
            _ => continue,
        };
        let declared = || declared.iter().map(|name| name.text(db));
        for part in doc.subsections(&section) {
            // A title may go on to give the type, and may leave out the tick.
            let name =
                part.title.trim_matches('`').split([' ', ':', '`']).next().unwrap_or_default();
            if declared().any(|it| it.trim_start_matches('\'') == name.trim_start_matches('\'')) {
                continue;
            }
            let span = Span { file: item.file(db), range: part.range };
            let message = format!("`{}` has no {what} named `{name}`", item.name(db).text(db));
            let mut diagnostic = Diagnostic::of(Code::UnknownDocParameter, span, message);
            if let Some(near) = nearest(name, declared()) {
                diagnostic = diagnostic.with_help(format!("did you mean `{near}`?")).with_fix(
                    Fix::edit(format!("write `{near}`"), span, part.title.replacen(name, near, 1)),
                );
            }
            out.push(diagnostic);
        }
    }
}
