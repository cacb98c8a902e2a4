//! Renaming. Rather than repeat the rules of lookup, it tries the edits on a copy of the program.

mod trial;

use std::fmt;

use qsa_db::{Db, File, FileKind, Package, Span, parse};
use qsa_diagnostics::Edit;
use qsa_syntax::{TextRange, TextSize, is_valid_name};

use self::trial::Replacement;
use crate::references::mentions;
use crate::{Alias, Occurrence, Symbol, occurrence_at};

/// Why a name cannot be changed. It prints as one line for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RenameError {
    /// There is no name at the position, or it does not resolve.
    NoName,
    /// The name is built in, or is the standard library's.
    Library,
    /// The name is a namespace's, or is given to one by an `export`.
    Namespace,
    /// The edition cannot declare this name.
    InvalidName(String),
    /// The new name would collide, capture or be ambiguous, as the text explains.
    Conflict(String),
}

pub fn prepare_rename(db: &dyn Db, file: File, offset: TextSize) -> Result<TextRange, RenameError> {
    renamable(db, file, offset).map(|at| at.range)
}

/// `scratch` is an empty database, for the trial.
pub fn rename(
    db: &dyn Db,
    scratch: &mut dyn Db,
    packages: &[Package],
    (file, offset): (File, TextSize),
    new_name: &str,
) -> Result<Vec<Edit>, RenameError> {
    let symbol = renamable(db, file, offset)?.symbol;
    let is_type_param = matches!(symbol, Symbol::TypeParam(..));
    let plain = new_name.strip_prefix('\'').filter(|_| is_type_param).unwrap_or(new_name);
    let dialect = file.dialect(db);
    let is_valid = match symbol {
        Symbol::Alias(Alias { item: None, .. }) => {
            plain.split('.').all(|segment| is_valid_name(segment, dialect))
        }
        _ => is_valid_name(plain, dialect),
    };
    if !is_valid {
        return Err(RenameError::InvalidName(new_name.to_owned()));
    }
    let old_name = symbol.name(db).trim_start_matches('\'');
    if plain == old_name {
        return Ok(Vec::new());
    }
    let own = mentions(db, packages, symbol).into_iter().filter(|(_, it)| it.symbol == symbol);
    let edits: Vec<_> = own
        .map(|(file, mention)| Replacement {
            span: Span { file, range: mention.range },
            text: respell(&parse(db, file).tree.text()[mention.range], old_name, plain),
        })
        .collect();
    trial::run(db, scratch, packages, symbol, plain, &edits).map_err(RenameError::Conflict)?;
    Ok(edits.into_iter().map(|edit| Edit::new(edit.span.into(), edit.text)).collect())
}

/// Keeps a tick, and the lower case of a classic cross reference.
fn respell(written: &str, old_name: &str, new_name: &str) -> String {
    if written.starts_with('\'') {
        format!("'{new_name}")
    } else if written != old_name && written == old_name.to_ascii_lowercase() {
        new_name.to_ascii_lowercase()
    } else {
        new_name.to_owned()
    }
}

fn renamable(db: &dyn Db, file: File, offset: TextSize) -> Result<Occurrence<'_>, RenameError> {
    let at = occurrence_at(db, file, offset).ok_or(RenameError::NoName)?;
    if let Symbol::Namespace(_) | Symbol::Alias(Alias { scope: None, item: None, .. }) = at.symbol {
        return Err(RenameError::Namespace);
    }
    let declarations = at.symbol.declarations(db, file.package(db));
    let is_fixed = |span: &Span| span.file.package(db).is_library(db);
    if declarations.is_empty() || declarations.iter().any(is_fixed) {
        return Err(RenameError::Library);
    }
    if declarations.iter().any(|span| span.file.kind(db) == FileKind::Circuit) {
        return Err(RenameError::Conflict("a circuit is named after its file".to_owned()));
    }
    Ok(at)
}

impl fmt::Display for RenameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            RenameError::NoName => f.write_str("there is no name here that resolves"),
            RenameError::Library => {
                f.write_str("this name belongs to the language or its standard library")
            }
            RenameError::Namespace => f.write_str("a namespace cannot be renamed"),
            RenameError::InvalidName(name) => {
                let name = name.replace(char::is_control, " ");
                write!(f, "`{name}` is not a name that this edition can declare")
            }
            RenameError::Conflict(reason) => f.write_str(reason),
        }
    }
}

impl std::error::Error for RenameError {}
