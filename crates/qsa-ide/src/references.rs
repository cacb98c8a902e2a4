//! Every mention of a symbol.

use qsa_db::{Db, File, Location, Package, Span};
use qsa_syntax::TextSize;

use crate::{Occurrence, Role, Symbol, occurrence_at, occurrences};

/// One mention of a name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Reference {
    /// The name, without a qualifier.
    pub location: Location,
    /// What it does there.
    pub role: Role,
}

impl Reference {
    fn new(file: File, mention: Occurrence<'_>) -> Reference {
        Reference { location: Span { file, range: mention.range }.into(), role: mention.role }
    }
}

/// The mentions in one file of the name at `offset`.
pub fn highlights(db: &dyn Db, file: File, offset: TextSize) -> Vec<Reference> {
    let Some(at) = occurrence_at(db, file, offset) else { return Vec::new() };
    mentions_in(db, file, at.symbol).map(|it| Reference::new(file, it)).collect()
}

/// The mentions of the name at `offset`, in `packages` and in the library files that declare it.
pub fn references(
    db: &dyn Db,
    packages: &[Package],
    file: File,
    offset: TextSize,
) -> Vec<Reference> {
    let Some(at) = occurrence_at(db, file, offset) else { return Vec::new() };
    let declarations = at.symbol.declarations(db, file.package(db));
    let mut library: Vec<_> = declarations.iter().map(|span| span.file).collect();
    library.dedup();
    library.extend(Some(file).filter(|file| !library.contains(file)));
    library.retain(|file| file.package(db).is_library(db));
    let mut found = mentions(db, packages, at.symbol);
    if at.symbol.only_file(db).is_none() {
        for file in library {
            found.extend(mentions_in(db, file, at.symbol).map(|it| (file, it)));
        }
    }
    found.into_iter().map(|(file, mention)| Reference::new(file, mention)).collect()
}

/// By package, path and position. For an item, the mentions of its aliases too.
pub(crate) fn mentions<'db>(
    db: &'db dyn Db,
    packages: &[Package],
    symbol: Symbol<'db>,
) -> Vec<(File, Occurrence<'db>)> {
    if let Some(file) = symbol.only_file(db) {
        return mentions_in(db, file, symbol).map(|it| (file, it)).collect();
    }
    let files: Vec<_> = packages.iter().flat_map(|package| package.files_and_cells(db)).collect();
    let mut found: Vec<Option<Vec<_>>> = vec![None; files.len()];
    // Only a file that spells one of the symbol's names is classified. A namespace has too many.
    let first = if matches!(symbol, Symbol::Namespace(_)) { "" } else { symbol.name(db) };
    let mut names = vec![first];
    let mut next = 0;
    while let Some(name) = names.get(next).map(|name| name.to_ascii_lowercase()) {
        for (&file, slot) in files.iter().zip(&mut found) {
            if slot.is_none() && may_mention(db, file, &name) {
                for mention in slot.insert(mentions_in(db, file, symbol).collect()).iter() {
                    if let Symbol::Alias(alias) = mention.symbol
                        && !names.contains(&alias.name.text(db))
                    {
                        names.push(alias.name.text(db));
                    }
                }
            }
        }
        next += 1;
    }
    let by_file = files.into_iter().zip(found);
    by_file.flat_map(|(file, all)| all.into_iter().flatten().map(move |it| (file, it))).collect()
}

/// Documentation may write a name in any case.
pub(crate) fn may_mention(db: &dyn Db, file: File, lower_case_name: &str) -> bool {
    file.text(db).to_ascii_lowercase().contains(lower_case_name)
}

fn mentions_in<'db>(
    db: &'db dyn Db,
    file: File,
    symbol: Symbol<'db>,
) -> impl Iterator<Item = Occurrence<'db>> {
    (occurrences(db, file).iter().copied())
        .filter(move |it| it.symbol == symbol || it.symbol.item().map(Symbol::Item) == Some(symbol))
}
