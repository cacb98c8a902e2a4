//! The fixes for a name that cannot be found: another spelling, another qualifier, or an import.

use qsa_db::{Name, Span};
use qsa_hir::refs::{Prim, Wanted};
use qsa_resolve::{Def, Importable, Lookup, fits, importables};
use qsa_syntax::{Node, TextRange};
use qsa_types::{Replacement, Ty, inference};

use super::mention::{Mention, PathReporter, name_range, qualifier_range};
use crate::diagnostic::{Diagnostic, Fix};
use crate::importer::{Access, Importer, Preference};
use crate::suggest::nearest;

const CONSTANTS: [(&str, Prim); 8] = [
    ("true", Prim::Bool),
    ("false", Prim::Bool),
    ("Zero", Prim::Result),
    ("One", Prim::Result),
    ("PauliI", Prim::Pauli),
    ("PauliX", Prim::Pauli),
    ("PauliY", Prim::Pauli),
    ("PauliZ", Prim::Pauli),
];

/// Each is tried out on the whole body.
const MOST_IMPORTS: usize = 3;

/// A name that may have been meant.
#[derive(Clone)]
pub(super) struct Candidate<'db> {
    pub(super) name: &'db str,
    meaning: Replacement<'db>,
}

impl<'db> PathReporter<'db> {
    /// The locals, constants or built-in types that could stand at a mention.
    pub(super) fn simple_candidates(&self, mention: &Mention<'db>) -> Vec<Candidate<'db>> {
        let db = self.db;
        let of_type = |name, ty| Candidate { name, meaning: Replacement::Value(ty) };
        if mention.wanted == Wanted::Type {
            return Prim::ALL.map(|prim| of_type(prim.name(), Ty::Prim(prim))).into();
        }
        let Some(owner) = mention.owner else { return Vec::new() };
        let locals = mention.locals(db).into_iter();
        let locals = locals.map(|(name, id)| of_type(name, inference(db, owner).local(id).clone()));
        locals.chain(CONSTANTS.map(|(name, prim)| of_type(name, Ty::Prim(prim)))).collect()
    }

    /// Those of the definitions that can stand where this is wanted.
    pub(super) fn item_candidates(
        &self,
        defs: impl Iterator<Item = (Name, Def<'db>)>,
        wanted: Wanted,
    ) -> impl Iterator<Item = Candidate<'db>> {
        let db = self.db;
        defs.filter_map(move |(name, def)| match def {
            Def::Item(item) if fits(db, item, wanted) => {
                Some(Candidate { name: name.text(db), meaning: Replacement::Item(item) })
            }
            _ => None,
        })
    }

    pub(super) fn nearest_candidate(
        &self,
        mention: &Mention<'db>,
        candidates: &[Candidate<'db>],
    ) -> Option<Candidate<'db>> {
        let near = nearest(mention.name.text(self.db), candidates.iter().map(|it| it.name))?;
        let mut namesakes = candidates.iter().filter(|it| it.name == near);
        // The latest variable of a name hides all else.
        let variable = namesakes.clone().rfind(|it| matches!(it.meaning, Replacement::Value(_)));
        variable.or(namesakes.next()).cloned()
    }

    /// Names the candidate, and offers it if its type fits.
    pub(super) fn with_candidate(
        &self,
        diagnostic: Diagnostic,
        mention: &Mention<'db>,
        candidate: Option<Candidate<'db>>,
    ) -> Diagnostic {
        let db = self.db;
        let Some(Candidate { name, meaning }) = candidate else { return diagnostic };
        let diagnostic = diagnostic.with_help(format!("did you mean `{name}`?"));
        let repeats = mention.repeats(db, |path| mention.is_spelt_like(path));
        let is_ambiguous = matches!(meaning, Replacement::Item(_))
            && (Lookup::new(db, mention.scope))
                .item(mention.qualifier, Name::new(db, name), mention.wanted)
                .found
                .is_none();
        if is_ambiguous || !mention.can_become(db, meaning) {
            return diagnostic;
        }
        diagnostic.with_fix(Fix::replace(self.spans(repeats, name_range), name))
    }

    /// Where else the name could come from: the likeliest few, less those whose type does not fit.
    /// If none fits, the fault is more likely in the arguments, and all stay.
    fn importable(&self, mention: &Mention<'db>) -> Vec<Importable<'db>> {
        let db = self.db;
        let mut found = importables(db, self.file.package(db), mention.name);
        found.retain(|it| fits(db, it.item, mention.wanted));
        found.sort_by_key(|&it| Preference::of(db, it));
        found.truncate(MOST_IMPORTS);
        if found.len() < 2 {
            return found;
        }
        let mut fitting = found.clone();
        fitting.retain(|it| mention.can_become(db, Replacement::Item(it.item)));
        if fitting.is_empty() { found } else { fitting }
    }

    /// For a name without a qualifier.
    pub(super) fn with_imports(
        &self,
        mut diagnostic: Diagnostic,
        mention: &Mention<'db>,
    ) -> Diagnostic {
        let db = self.db;
        let importer = Importer::new(db, mention.scope);
        for found in self.importable(mention) {
            let (help, fix) = match importer.access(found.namespace, mention.name) {
                Access::Import { directive, edit } => (
                    format!("`{directive}` would bring it in"),
                    Fix::new(format!("add `{directive}`"), vec![edit]),
                ),
                Access::Qualifier(qualifier) => {
                    let path = format!("{qualifier}.{}", mention.name.text(db));
                    (format!("it is `{path}`"), self.replace_paths(mention, &path))
                }
            };
            diagnostic.help.get_or_insert(help);
            diagnostic.fixes.push(fix);
        }
        diagnostic
    }

    /// For a name with the wrong qualifier. `None` if no namespace has it.
    pub(super) fn with_right_path(
        &self,
        diagnostic: &Diagnostic,
        mention: &Mention<'db>,
    ) -> Option<Diagnostic> {
        let db = self.db;
        let found = *self.importable(mention).first()?;
        let qualifier = Importer::new(db, mention.scope).qualifier(found.namespace);
        let path = format!("{qualifier}.{}", mention.name.text(db));
        let diagnostic = diagnostic.clone().with_help(format!("did you mean `{path}`?"));
        if !mention.can_become(db, Replacement::Item(found.item)) {
            return Some(diagnostic);
        }
        Some(diagnostic.with_fix(self.replace_paths(mention, &path)))
    }

    /// Writes another qualifier wherever the item has that of this mention.
    pub(super) fn replace_qualifiers(&self, mention: &Mention<'db>, qualifier: &str) -> Fix {
        let repeats = mention.repeats(self.db, |path| path.qualifier == mention.qualifier);
        Fix::replace(self.spans(repeats, qualifier_range), qualifier)
    }

    fn replace_paths(&self, mention: &Mention<'db>, path: &str) -> Fix {
        let repeats = mention.repeats(self.db, |path| mention.is_spelt_like(path));
        Fix::replace(self.spans(repeats, Node::range), path)
    }

    fn spans(&self, paths: Vec<Node<'db>>, part: fn(Node<'db>) -> TextRange) -> Vec<Span> {
        paths.into_iter().map(|path| self.span(part(path))).collect()
    }
}
