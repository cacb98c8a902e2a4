//! Clashes between a file's declarations and the rest of its package.

use qsa_db::{Db, File, Span};
use qsa_hir::{Item, Site, item_tree};
use qsa_resolve::check::{DeclarationError, declaration_error, lacks_entry_point};
use qsa_syntax::TextRange;
use qsa_syntax::rules::Form;

use crate::code::Code;
use crate::diagnostic::Diagnostic;

pub(crate) fn report_declarations(db: &dyn Db, file: File, out: &mut Vec<Diagnostic>) {
    for &entry in &item_tree(db, file).entries {
        out.extend(
            declaration_error(db, entry).and_then(|error| diagnostic(db, entry.item, error)),
        );
    }
    // What is wrong with the package as a whole is told once, at the start of its first file.
    let package = file.package(db);
    if package.needs_entry_point(db)
        && package.files(db).first() == Some(&file)
        && lacks_entry_point(db, package)
    {
        let start = Span { file, range: TextRange::default() };
        let message = "this package is an executable and has no entry point";
        let help = "name a callable `Main`, or mark one with `@EntryPoint()`";
        out.push(Diagnostic::of(Code::InvalidEntryPoint, start, message).with_help(help));
    }
}

fn diagnostic<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    error: DeclarationError<'db>,
) -> Option<Diagnostic> {
    let name = item.name(db).text(db);
    let name_of = |item: Item<'db>| item.span(db, Site::Name);
    let duplicate =
        |message: String| Diagnostic::of(Code::DuplicateDeclaration, name_of(item), message);
    let entry_point =
        |message: &str| Diagnostic::of(Code::InvalidEntryPoint, name_of(item), message);
    let form = |form| Diagnostic::of_form(form, item.file(db).dialect(db), name_of(item));
    Some(match error {
        DeclarationError::DeclaredTwice { first } => {
            let place = match item.is_in_namespace(db) {
                true => format!("the namespace `{}`", item.scope(db).namespace(db).text(db)),
                false => "this cell".to_owned(),
            };
            duplicate(format!("`{name}` is declared twice in {place}"))
                .with_label(name_of(first), "first declared here")
        }
        DeclarationError::HidesLibraryItem => form(Form::RedeclaredLibraryItem)?,
        DeclarationError::NamedLikeLibraryIntrinsic => form(Form::LibraryIntrinsicName)?,
        DeclarationError::NamedLikeNamespace => {
            duplicate(format!("`{}` is also the name of a namespace", item.full_name(db)))
        }
        DeclarationError::IntrinsicTwice { first } => {
            duplicate(format!("there is already an intrinsic named `{name}`"))
                .with_label(name_of(first), "first declared here")
                .with_help("the target knows an intrinsic by its name alone")
        }
        DeclarationError::SecondEntryPoint { first } => {
            entry_point("this package already has an entry point")
                .with_label(name_of(first), "the other is here")
        }
        DeclarationError::EntryPointWithParameters => {
            entry_point("an entry point cannot have parameters")
        }
        DeclarationError::IntrinsicEntryPoint => entry_point("an entry point cannot be intrinsic"),
    })
}
