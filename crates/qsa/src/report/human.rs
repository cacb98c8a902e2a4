//! `--format human`: each diagnostic with the source that it is about.

use std::io;

use codespan_reporting::diagnostic::{self as codespan, LabelStyle};
use codespan_reporting::files;
use codespan_reporting::term::termcolor::WriteColor;
use codespan_reporting::term::{self, Config};
use qsharp_analyzer::{Diagnostic, Severity};

use super::excerpt::{Excerpt, Excerpts};
use super::sources::Sources;
use crate::terminal::printable;

pub(super) fn write(
    out: &mut impl WriteColor,
    sources: &Sources,
    diagnostic: &Diagnostic,
) -> io::Result<()> {
    let mut labels = vec![(LabelStyle::Primary, &diagnostic.location, "")];
    labels.extend(
        diagnostic.labels.iter().map(|it| (LabelStyle::Secondary, &it.location, &*it.message)),
    );

    let mut rendered = match diagnostic.severity {
        Severity::Error => codespan::Diagnostic::error(),
        _ => codespan::Diagnostic::warning(),
    };
    let mut excerpts = Vec::new();
    while let Some(file) = labels.first().map(|label| label.1.file) {
        let in_file: Vec<_> = labels.extract_if(.., |label| label.1.file == file).collect();
        let marks = in_file.iter().flat_map(|(_, it, _)| [it.range.start, it.range.end]);
        let excerpt = Excerpt::new(sources.get(file), marks.collect());
        rendered.labels.extend(in_file.into_iter().map(|(style, location, message)| {
            codespan::Label::new(style, excerpts.len(), excerpt.range(&location.range))
                .with_message(printable(message))
        }));
        excerpts.push(excerpt);
    }

    let help = diagnostic.help.iter().map(|help| format!("help: {}", printable(help)));
    let fixes = diagnostic.fixes.iter().map(|fix| format!("fix: {}", printable(&fix.title)));
    let rendered = rendered
        .with_code(diagnostic.code)
        .with_message(printable(&diagnostic.message))
        .with_notes(help.chain(fixes).collect());
    term::emit_to_write_style(out, &Config::default(), &Excerpts(excerpts), &rendered).map_err(
        |error| match error {
            files::Error::Io(error) => error,
            other => io::Error::other(other),
        },
    )
}
