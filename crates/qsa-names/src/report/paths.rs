//! Explains paths that do not resolve, and those that name something deprecated.

use qsa_db::{Code, Db, Diagnostic, File, Fix, Name, Span};
use qsa_syntax::rules::{Form, Rule};
use qsa_syntax::{Node, SyntaxKind, TextRange, ast};
use rustc_hash::FxHashSet;

use super::{import_edit, nearest};
use crate::refs::{Prim, Refs};
use crate::{
    Def, Item, ItemKind, Link, Lookup, Namespace, Problem, Res, Resolutions, Scope, Site, Wanted,
    homes, members, visible_namespaces,
};

/// Each suggestion looks at every name in scope, so a file gets only so many.
const SUGGESTIONS_PER_FILE: u32 = 50;

pub struct PathReporter<'db> {
    db: &'db dyn Db,
    file: File,
    suggestions_left: u32,
}

/// A path that has a problem.
pub(super) struct Mention<'db> {
    pub(super) scope: Scope<'db>,
    pub(super) node: Node<'db>,
    pub(super) qualifier: Option<Name>,
    pub(super) name: Name,
    pub(super) wanted: Wanted,
    /// The item that it stands in; `None` for a directive.
    pub(super) owner: Option<Item<'db>>,
}

impl<'db> PathReporter<'db> {
    pub fn new(db: &'db dyn Db, file: File) -> Self {
        PathReporter { db, file, suggestions_left: SUGGESTIONS_PER_FILE }
    }

    fn span(&self, range: TextRange) -> Span {
        Span { file: self.file, range }
    }

    /// Reports on an item's declaration and body, each given with its resolutions.
    pub fn report_item(
        &mut self,
        item: Item<'db>,
        parts: [(&Refs, &Resolutions<'db>); 2],
        out: &mut Vec<Diagnostic>,
    ) {
        let db = self.db;
        // One forgotten declaration is one error, however often the name is used.
        let mut unknown = FxHashSet::default();
        for (refs, resolutions) in parts {
            let mention = |index: u32| {
                let (path, (tree, source)) =
                    (&refs.paths[la_arena::Idx::from_raw(index.into())], item.source(db));
                let scope = item.scope_of(db, path);
                let node = source.node(tree, path.site);
                Mention {
                    scope,
                    node,
                    qualifier: path.qualifier,
                    name: path.name,
                    wanted: path.wanted,
                    owner: Some(item),
                }
            };
            for &(index, problem) in &resolutions.problems {
                let mention = mention(index);
                let first = ast::segments(mention.node).next().map(Node::text);
                if problem != Problem::NotFound || unknown.insert(first) {
                    out.extend(self.explain(&mention, problem));
                }
            }
            for (meaning, index) in resolutions.meanings().iter().zip(0..) {
                if let Res::Item(used) = *meaning
                    && used.is_flagged(db)
                    && !item.is_flagged(db)
                {
                    out.push(self.flagged(&mention(index), used));
                }
            }
            for &(index, shadowed) in &resolutions.shadowed_items {
                let span =
                    item.span(db, item.body(db).locals[la_arena::Idx::from_raw(index.into())].site);
                let diagnostic =
                    Diagnostic::of_form(Form::ShadowedItem, self.file.edition(db), span);
                out.extend(diagnostic.map(|it| {
                    it.label(shadowed.span(db, Site::Name), "the item is declared here")
                }));
            }
        }
    }

    pub(super) fn explain(
        &mut self,
        mention: &Mention<'db>,
        problem: Problem<'db>,
    ) -> Option<Diagnostic> {
        let (db, span) = (self.db, self.span(mention.node.range()));
        let name = mention.name.text(db);
        let qualifier = self.span(qualifier_range(mention.node));
        Some(match problem {
            Problem::NotFound => self.not_found(mention),
            Problem::NotIn(namespace) => self.not_in(mention, namespace),
            Problem::Ambiguous(first, second) => self.ambiguous(mention, [first, second]),
            Problem::Inaccessible(item) => {
                let help = if item.decl(db).is_internal { "it is `internal`" } else { "its package does not `export` it" };
                Diagnostic::new(Code::InaccessibleItem, span, format!("`{name}` cannot be used outside its package"))
                    .label(item.span(db, Site::Name), "declared here")
                    .help(help)
            }
            Problem::Dropped => Diagnostic::new(Code::UnavailableItem, span, format!("`{name}` is not available for this target profile"))
                .help("its `@Config` attribute leaves it out; `targetProfile` in `qsharp.json` sets the profile"),
            Problem::Relative(namespace) => self.relative(qualifier, namespace),
            Problem::NotPortable => self.not_portable(qualifier, mention.qualifier?)?,
        })
    }

    pub(super) fn relative(&self, span: Span, namespace: Namespace<'db>) -> Diagnostic {
        let full = namespace.name(self.db).text(self.db);
        Diagnostic::new(
            Code::RelativeNamespace,
            span,
            "a namespace cannot be named relative to another",
        )
        .help(format!("dots make no hierarchy, so write `{full}` in full"))
        .fix(format!("write `{full}`"), span, full)
    }

    pub(super) fn not_portable(&self, span: Span, written: Name) -> Option<Diagnostic> {
        let diagnostic =
            Diagnostic::of_form(Form::LibraryRootAlias, self.file.edition(self.db), span)?;
        let new = written
            .text(self.db)
            .strip_prefix("Microsoft.Quantum.")
            .map(|rest| format!("Std.{rest}"))?;
        Some(diagnostic.fix(format!("write `{new}`"), span, new))
    }

    fn may_suggest(&mut self) -> bool {
        let left = self.suggestions_left;
        self.suggestions_left = left.saturating_sub(1);
        left > 0
    }

    pub(super) fn unknown_namespace(&mut self, span: Span, name: Name) -> Diagnostic {
        let (db, text) = (self.db, name.text(self.db));
        if let libraries @ [_, ..] = self.file.package(db).unknown_libraries(db) {
            let message = format!(
                "there are no declarations for the package `{}`, which `{text}` may come from",
                libraries.join("` or `")
            );
            return Diagnostic::new(Code::UnknownLibrary, span, message)
                .help("what cannot be found is taken to be that package's, and is not checked");
        }
        let diagnostic = Diagnostic::new(
            Code::UnresolvedNamespace,
            span,
            format!("cannot find the namespace `{text}`"),
        );
        if !self.may_suggest() {
            return diagnostic;
        }
        let known = || {
            visible_namespaces(db, self.file.package(db))
                .iter()
                .map(|namespace| namespace.name(db).text(db))
        };
        let last = |name: &'db str| name.rsplit('.').next().unwrap_or(name);
        // A long shared prefix makes any two library namespaces look near.
        let is_plausible = |near: &&'db str| {
            last(near) == last(text) || nearest(last(text), [last(near)]).is_some()
        };
        match nearest(text, known().filter(is_plausible))
            .or_else(|| known().rfind(|known| last(known) == last(text)))
        {
            Some(near) => diagnostic.help(format!("a namespace named `{near}` exists")).fix(
                format!("write `{near}`"),
                span,
                near,
            ),
            None => diagnostic,
        }
    }

    fn not_found(&mut self, mention: &Mention<'db>) -> Diagnostic {
        let (db, span, name) =
            (self.db, self.span(mention.node.range()), mention.name.text(self.db));
        let lookup = Lookup::new(db, mention.scope);
        if let Some(qualifier) = mention.qualifier {
            let first = ast::segments(mention.node).next().unwrap_or(mention.node);
            if !self.file.edition(db).follows(Rule::FieldsInPaths)
                && self.suggestions_left > 0
                && self.locals(mention).any(|local| local == first.text())
            {
                let dot = self.span(first.next_sibling().unwrap_or(first).range());
                if let Some(diagnostic) =
                    Diagnostic::of_form(Form::DotAccess, self.file.edition(db), dot)
                {
                    return diagnostic.fix("write `::`", dot, "::");
                }
            }
            return self.unknown_namespace(self.span(qualifier_range(mention.node)), qualifier);
        }
        let what = if mention.wanted == Wanted::Type { "the type " } else { "" };
        let diagnostic = Diagnostic::new(
            Code::UnresolvedName,
            span,
            format!("cannot find {what}`{name}` in this scope"),
        );
        if name == "Qubit" && mention.wanted == Wanted::Value {
            return diagnostic
                .help("qubits are allocated by a statement such as `use q = Qubit();`");
        }
        if mention.wanted == Wanted::Type
            && lookup.item(None, mention.name, Wanted::Value).0.is_some()
        {
            return diagnostic.help(format!("`{name}` is a callable, not a type"));
        }
        if lookup
            .namespace(mention.name)
            .0
            .is_some_and(|_| homes(db, self.file.package(db)).get(&mention.name).is_none())
        {
            return diagnostic.help(format!("`{name}` is a namespace; name an item in it"));
        }
        if !self.may_suggest() {
            return diagnostic;
        }
        let diagnostic = self.with_imports(diagnostic, mention);
        if !diagnostic.fixes.is_empty() {
            return diagnostic;
        }
        let mut candidates: Vec<&str> = match mention.wanted {
            Wanted::Type => Prim::ALL.map(Prim::name).into(),
            _ => self.locals(mention).collect(),
        };
        for table in lookup.tables() {
            let visible = table
                .own
                .iter()
                .chain(&table.opens)
                .chain(&table.prelude)
                .flat_map(|members| members.iter());
            let defs = visible.chain(table.named.iter().map(|(&name, &def)| (name, def)));
            candidates.extend(
                defs.filter(|&(_, def)| fits(db, def, mention.wanted))
                    .map(|(name, _)| name.text(db)),
            );
        }
        diagnostic.near_name(span, nearest(name, candidates))
    }

    fn with_imports(&self, mut diagnostic: Diagnostic, mention: &Mention<'db>) -> Diagnostic {
        let db = self.db;
        let mut found: Vec<_> = homes(db, self.file.package(db))
            .get(&mention.name)
            .into_iter()
            .flatten()
            .copied()
            .collect();
        found.retain(|&(_, item)| fits(db, Def::Item(item), mention.wanted));
        // The namespace that declares it comes before those that pass it on, and a current item first of all.
        found.sort_by_key(|&(namespace, item)| {
            (item.is_flagged(db), item.scope(db).namespace(db) != namespace.name(db))
        });
        for &(namespace, _) in found.iter().take(3) {
            let (directive, edit) = import_edit(db, mention.scope, namespace, mention.name);
            diagnostic.help.get_or_insert_with(|| format!("`{directive}` would bring it in"));
            diagnostic.fixes.push(Fix { title: format!("add `{directive}`"), edits: vec![edit] });
        }
        diagnostic
    }

    fn locals(&self, mention: &Mention<'db>) -> impl Iterator<Item = &'db str> {
        let (db, offset) = (self.db, mention.node.range().start());
        mention.owner.into_iter().flat_map(move |owner| {
            let (_, source) = owner.source(db);
            let visible = owner
                .body(db)
                .locals
                .iter()
                .filter(move |(local, _)| source.local_reach[*local].contains(offset));
            visible.map(move |(_, local)| local.name.text(db))
        })
    }

    fn not_in(&mut self, mention: &Mention<'db>, namespace: Namespace<'db>) -> Diagnostic {
        let (db, name) = (self.db, mention.name.text(self.db));
        let span = self.span(mention.node.tokens().next_back().unwrap_or(mention.node).range());
        let what = if mention.wanted == Wanted::Type { "the type " } else { "" };
        let message = format!(
            "cannot find {what}`{name}` in the namespace `{}`",
            namespace.name(db).text(db)
        );
        let diagnostic = Diagnostic::new(Code::UnresolvedName, span, message);
        if !self.may_suggest() {
            return diagnostic;
        }
        let elsewhere = homes(db, self.file.package(db)).get(&mention.name).into_iter().flatten();
        if let Some((home, _)) =
            elsewhere.copied().find(|&(_, item)| fits(db, Def::Item(item), mention.wanted))
        {
            let full = format!("{}.{name}", home.name(db).text(db));
            return diagnostic.near_name(self.span(mention.node.range()), Some(&full));
        }
        let candidates =
            members(db, namespace).iter().filter(|&(_, def)| fits(db, def, mention.wanted));
        diagnostic.near_name(span, nearest(name, candidates.map(|(name, _)| name.text(db))))
    }

    fn ambiguous(&self, mention: &Mention<'db>, namespaces: [Namespace<'db>; 2]) -> Diagnostic {
        let (db, span, name) =
            (self.db, self.span(mention.node.range()), mention.name.text(self.db));
        let [first, second] =
            namespaces.map(|namespace| format!("{}.{name}", namespace.name(db).text(db)));
        let mut diagnostic = Diagnostic::new(
            Code::AmbiguousName,
            span,
            format!("`{name}` could be `{first}` or `{second}`"),
        )
        .help("write the name in full");
        let scopes = || mention.scope.chain(db);
        for (namespace, full) in namespaces.into_iter().zip([first, second]) {
            let mut links = scopes().flat_map(|scope| Link::imports(db, scope));
            if let Some(link) = links.find(|link| link.target(db).namespace == Some(namespace)) {
                diagnostic = diagnostic.label(link.span(db), format!("this brings in `{full}`"));
            }
            diagnostic = diagnostic.fix(format!("write `{full}`"), span, full);
        }
        diagnostic
    }

    fn flagged(&self, mention: &Mention<'db>, used: Item<'db>) -> Diagnostic {
        let (db, span, name) =
            (self.db, self.span(mention.node.range()), mention.name.text(self.db));
        let Some(replacement) = used.decl(db).deprecation() else {
            return Diagnostic::new(
                Code::UnavailableItem,
                span,
                format!("`{name}` is not implemented"),
            )
            .label(used.span(db, Site::Name), "marked `@Unimplemented` here");
        };
        let diagnostic =
            Diagnostic::new(Code::DeprecatedItem, span, format!("`{name}` is deprecated"));
        let Some(replacement) = replacement.map(|name| name.text(db)) else { return diagnostic };
        let diagnostic = diagnostic.help(format!("use `{replacement}`"));
        let (qualifier, last) = replacement
            .rsplit_once('.')
            .map_or((None, replacement), |(namespace, last)| (Some(namespace), last));
        let lookup = Lookup::new(db, mention.scope);
        let find = |qualifier: Option<&str>| {
            lookup
                .item(qualifier.map(|it| Name::new(db, it)), Name::new(db, last), mention.wanted)
                .0
        };
        match find(qualifier).filter(|new| !new.is_flagged(db)) {
            Some(new) => {
                let text = if find(None) == Some(new) { last } else { replacement };
                diagnostic.fix(format!("write `{text}`"), span, text)
            }
            None => diagnostic,
        }
    }
}

fn fits<'db>(db: &'db dyn Db, def: Def<'db>, wanted: Wanted) -> bool {
    matches!(def, Def::Item(item) if wanted != Wanted::Type || item.kind(db) == ItemKind::Type)
}

/// Everything before the last dot of a path, or all of it if it has none.
fn qualifier_range(path: Node<'_>) -> TextRange {
    let last_dot = path.tokens().rfind(|token| token.kind() == SyntaxKind::Dot);
    last_dot.map_or(path.range(), |dot| TextRange::new(path.range().start(), dot.range().start()))
}
