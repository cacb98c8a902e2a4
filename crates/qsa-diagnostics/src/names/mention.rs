//! A path that has something to report, and the state that the reports of one file share.

use qsa_db::{Db, File, Name, Span};
use qsa_hir::body::LocalId;
use qsa_hir::refs::{Path, Wanted};
use qsa_hir::{Item, Scope};
use qsa_resolve::resolved_names;
use qsa_syntax::{Node, SyntaxKind, TextRange};
use qsa_types::{Replacement, replacement_fits, signature};

use crate::suggest::nearest;

/// Each suggestion looks at every name in scope and is tried out, so a file gets only so many.
const SUGGESTIONS_PER_FILE: u32 = 50;

pub(crate) struct PathReporter<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) file: File,
    suggestions_left: u32,
}

pub(super) struct Mention<'db> {
    pub(super) scope: Scope<'db>,
    pub(super) node: Node<'db>,
    pub(super) qualifier: Option<Name>,
    pub(super) name: Name,
    pub(super) wanted: Wanted,
    /// The item that it stands in; `None` for an import.
    pub(super) owner: Option<Item<'db>>,
}

impl<'db> PathReporter<'db> {
    pub(crate) fn new(db: &'db dyn Db, file: File, with_suggestions: bool) -> Self {
        let suggestions_left = if with_suggestions { SUGGESTIONS_PER_FILE } else { 0 };
        PathReporter { db, file, suggestions_left }
    }

    pub(super) fn span(&self, range: TextRange) -> Span {
        Span { file: self.file, range }
    }

    pub(super) fn has_suggestions_left(&self) -> bool {
        self.suggestions_left > 0
    }

    /// Spends one of the file's suggestions, if any is left.
    pub(super) fn may_suggest(&mut self) -> bool {
        let may = self.has_suggestions_left();
        self.suggestions_left -= u32::from(may);
        may
    }
}

impl<'db> Mention<'db> {
    pub(super) fn describe(&self, db: &dyn Db) -> String {
        let kind = if self.wanted == Wanted::Type { "the type " } else { "" };
        format!("{kind}`{}`", self.name.text(db))
    }

    pub(super) fn qualifier_range(&self) -> TextRange {
        qualifier_range(self.node)
    }

    /// Whether it looks like a variable rather than an item.
    pub(super) fn is_like_variable(&self, db: &dyn Db) -> bool {
        let is_called =
            self.node.next_token().is_some_and(|next| next.kind() == SyntaxKind::LParen);
        self.owner.is_some()
            && self.wanted != Wanted::Type
            && !is_called
            && self.name.text(db).starts_with(char::is_lowercase)
    }

    /// The locals that are in scope here, with their names, the latest last.
    pub(super) fn locals(&self, db: &'db dyn Db) -> Vec<(&'db str, LocalId)> {
        let Some(owner) = self.owner else { return Vec::new() };
        let offset = self.node.range().start();
        let source = owner.source(db);
        let visible = owner
            .body(db)
            .locals
            .iter()
            .filter(|&(local, _)| source.local_reach(local).contains(offset));
        visible.map(|(id, local)| (local.name.text(db), id)).collect()
    }

    /// Whether it is spelt like a variable, and nearly as one that is in scope.
    pub(super) fn is_near_a_local(&self, db: &'db dyn Db) -> bool {
        let name = self.name.text(db);
        name.starts_with(char::is_lowercase)
            && nearest(name, self.locals(db).into_iter().map(|(local, _)| local)).is_some()
    }

    /// This mention, and the others of its item that fail and are `alike`. Only the first of them
    /// is reported, so its fix must mend them all.
    pub(super) fn repeats(&self, db: &'db dyn Db, alike: impl Fn(&Path) -> bool) -> Vec<Node<'db>> {
        let Some(owner) = self.owner else { return vec![self.node] };
        let parts = [
            (&owner.decl(db).refs, &signature(db, owner).resolutions),
            (&owner.body(db).refs, resolved_names(db, owner)),
        ];
        let failed = parts.into_iter().flat_map(|(refs, resolutions)| {
            resolutions.errors.iter().map(|error| &refs.paths[error.path])
        });
        failed.filter(|path| alike(path)).map(|path| owner.source(db).node(path.site)).collect()
    }

    pub(super) fn is_spelt_like(&self, path: &Path) -> bool {
        path.qualifier == self.qualifier && path.name == self.name
    }

    /// Whether the types fit when this mention and its repeats are replaced.
    pub(super) fn can_become(&self, db: &'db dyn Db, replacement: Replacement<'db>) -> bool {
        let Some(owner) = self.owner.filter(|_| self.wanted != Wanted::Type) else { return true };
        let paths = &owner.body(db).refs.paths;
        let failed = resolved_names(db, owner).errors.iter().map(|error| error.path);
        let repeats = failed.filter(|&path| self.is_spelt_like(&paths[path]));
        replacement_fits(db, owner, repeats.collect(), replacement)
    }
}

/// Everything before the last dot of a path, or all of it if it has none.
pub(super) fn qualifier_range(path: Node<'_>) -> TextRange {
    let whole = path.range();
    let last_dot = path.tokens().rfind(|token| token.kind() == SyntaxKind::Dot);
    last_dot.map_or(whole, |dot| TextRange::new(whole.start(), dot.range().start()))
}

/// The last name of a path.
pub(super) fn name_range(path: Node<'_>) -> TextRange {
    path.tokens().next_back().unwrap_or(path).range()
}
