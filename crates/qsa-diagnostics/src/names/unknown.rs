//! Names and namespaces that cannot be found, and what was likely meant.

use qsa_db::{Name, Span};
use qsa_hir::refs::Wanted;
use qsa_hir::{ItemKind, inherited_variables, top_level_binding};
use qsa_resolve::{Lookup, Namespace, Presence, importables, members, visible_namespaces};
use qsa_syntax::ast::{self, View};
use qsa_syntax::rules::{Form, Rule};
use qsa_syntax::{Node, SyntaxKind};

use super::library::other_library;
use super::mention::{Mention, PathReporter, name_range};
use crate::code::Code;
use crate::diagnostic::Diagnostic;
use crate::suggest::nearest;

/// The gates moved from the first to the second after 0.3.
const GATE_NAMESPACES: [&str; 2] = ["Microsoft.Quantum.Primitive", "Microsoft.Quantum.Intrinsic"];

impl<'db> PathReporter<'db> {
    pub(super) fn not_found(&mut self, mention: &Mention<'db>) -> Diagnostic {
        let db = self.db;
        if let Some(qualifier) = mention.qualifier {
            let span = self.span(mention.qualifier_range());
            return self
                .field_with_dot(mention)
                .unwrap_or_else(|| self.unknown_namespace(span, qualifier, Some(mention)));
        }
        let span = self.span(mention.node.range());
        if let Some(diagnostic) = self.unseen(span, mention.name.text(db)) {
            return diagnostic;
        }
        if !mention.is_like_variable(db)
            && let Some(diagnostic) = self.unknown_library(span, mention.name.text(db))
            && !mention.is_near_a_local(db)
        {
            return diagnostic;
        }
        let message = format!("cannot find {} in this scope", mention.describe(db));
        let diagnostic = Diagnostic::of(Code::UnresolvedName, span, message);
        if self.may_suggest() { self.with_suggestion(diagnostic, mention) } else { diagnostic }
    }

    pub(super) fn not_in(
        &mut self,
        mention: &Mention<'db>,
        namespace: Namespace<'db>,
    ) -> Diagnostic {
        let db = self.db;
        let name = mention.name.text(db);
        let span = self.span(name_range(mention.node));
        if let Some(diagnostic) = self.unseen(span, name).or(self.unknown_library(span, name)) {
            return diagnostic;
        }
        let container = namespace.name(db).text(db);
        let message =
            format!("cannot find {} in the namespace `{container}`", mention.describe(db));
        let diagnostic = Diagnostic::of(Code::UnresolvedName, span, message);
        if !self.may_suggest() {
            return diagnostic;
        }
        if let Some(diagnostic) = self.with_right_path(&diagnostic, mention) {
            return diagnostic;
        }
        let candidates = self.item_candidates(members(db, namespace).iter(db), mention.wanted);
        let near = self.nearest_candidate(mention, &candidates.collect::<Vec<_>>());
        self.with_candidate(self.with_other_library(diagnostic, name), mention, near)
    }

    /// `mention` is the path that the namespace qualifies, if it qualifies one.
    pub(super) fn unknown_namespace(
        &mut self,
        span: Span,
        name: Name,
        mention: Option<&Mention<'db>>,
    ) -> Diagnostic {
        let text = name.text(self.db);
        if let Some(diagnostic) = self.unseen(span, text).or(self.unknown_library(span, text)) {
            return diagnostic;
        }
        let message = format!("cannot find the namespace `{text}`");
        let diagnostic = Diagnostic::of(Code::UnresolvedNamespace, span, message);
        if !self.may_suggest() {
            return diagnostic;
        }
        let mut diagnostic = self.with_other_library(diagnostic, text);
        let has_member = |namespace: &&str| {
            mention.is_none_or(|mention| {
                let qualifier = Some(Name::new(self.db, namespace));
                let lookup = Lookup::new(self.db, mention.scope);
                lookup.item(qualifier, mention.name, mention.wanted).found.is_some()
            })
        };
        let Some(near) = self.near_namespace(text).filter(has_member) else {
            let mention = mention.filter(|_| diagnostic.help.is_none());
            return mention
                .and_then(|it| self.with_right_path(&diagnostic, it))
                .unwrap_or(diagnostic);
        };
        let before = diagnostic.help.take().map(|help| help + "; ").unwrap_or_default();
        let diagnostic = diagnostic.with_help(format!("{before}a namespace named `{near}` exists"));
        match mention {
            Some(mention) => diagnostic.with_fix(self.replace_qualifiers(mention, near)),
            None => diagnostic.with_replacement(span, near),
        }
    }

    /// The other home of the gates, or a namespace that is spelt nearly so, or one that ends so.
    fn near_namespace(&self, text: &'db str) -> Option<&'db str> {
        let db = self.db;
        let package = self.file.package(db);
        if GATE_NAMESPACES.contains(&text) {
            let exists = |other: &&str| {
                members(db, Namespace::new(db, package, Name::new(db, other))).presence
                    > Presence::Prefix
            };
            if let Some(other) = GATE_NAMESPACES.into_iter().find(exists) {
                return Some(other);
            }
        }
        let known =
            || visible_namespaces(db, package).iter().map(|namespace| namespace.name(db).text(db));
        let last = |name: &'db str| name.rsplit('.').next().unwrap_or(name);
        let ends_alike = |other: &&'db str| last(other) == last(text);
        // A long shared prefix makes any two library namespaces look near.
        let is_plausible =
            |other: &&'db str| ends_alike(other) || nearest(last(text), [last(other)]).is_some();
        nearest(text, known().filter(is_plausible))
            .or_else(|| known().filter(ends_alike).min_by_key(|other| other.len()))
    }

    /// Stands in for an error in a cell that follows code which we cannot see.
    fn unseen(&self, span: Span, name: &str) -> Option<Diagnostic> {
        self.file.follows_unseen_code(self.db).then(|| {
            let message = format!("cannot find `{name}`, which code outside the cells may declare");
            let help = "what cannot be found is taken to come from there, and is not checked";
            Diagnostic::of(Code::UnseenDeclaration, span, message).with_help(help)
        })
    }

    /// Stands in for an error if the package uses one whose declarations we lack.
    fn unknown_library(&self, span: Span, name: &str) -> Option<Diagnostic> {
        let libraries = self.file.package(self.db).unknown_libraries(self.db);
        if libraries.is_empty() {
            return None;
        }
        let libraries = libraries.join("` or `");
        let message = format!(
            "there are no declarations for the package `{libraries}`, which `{name}` may come from"
        );
        let help = "what cannot be found is taken to be that package's, and is not checked";
        Some(Diagnostic::of(Code::UnknownLibrary, span, message).with_help(help))
    }

    /// Says which other library has the name.
    fn with_other_library(&self, diagnostic: Diagnostic, name: &str) -> Diagnostic {
        match other_library(self.db, self.file.package(self.db), name) {
            Some(help) => diagnostic.with_help(help),
            None => diagnostic,
        }
    }

    /// `value.Item`, in an edition that reads it as a path.
    fn field_with_dot(&self, mention: &Mention<'db>) -> Option<Diagnostic> {
        let dialect = self.file.dialect(self.db);
        let first = ast::segments(mention.node).next()?;
        let is_local = !dialect.follows(Rule::FieldsInPaths)
            && self.has_suggestions_left()
            && mention.locals(self.db).iter().any(|&(name, _)| name == first.text());
        let dot = self.span(first.next_sibling().filter(|_| is_local)?.range());
        Some(Diagnostic::of_form(Form::DotAccess, dialect, dot)?.with_replacement(dot, "::"))
    }

    /// The likeliest explanation of a name without a qualifier: a misuse, a variable whose block has
    /// ended, a slip in a variable, a missing import, and last a slip in an item.
    fn with_suggestion(&self, mut diagnostic: Diagnostic, mention: &Mention<'db>) -> Diagnostic {
        let db = self.db;
        let name = mention.name.text(db);
        let lookup = Lookup::new(db, mention.scope);
        if let Some(help) = self.misuse(mention, &lookup) {
            return diagnostic.with_help(help);
        }
        if let Some(declaration) = self.ended_local(mention) {
            return self.out_of_scope(diagnostic, mention, declaration);
        }

        let mut candidates = self.simple_candidates(mention);
        if mention.is_like_variable(db) {
            if is_assigned(mention.node) {
                diagnostic = diagnostic.with_help("declare it first, with `let` or `mutable`");
            }
            let near = self.nearest_candidate(mention, &candidates);
            return self.with_candidate(diagnostic, mention, near);
        }
        let visible = lookup.tables().iter().flat_map(|table| table.entries(db));
        candidates.extend(self.item_candidates(visible, mention.wanted));
        let near = self.nearest_candidate(mention, &candidates);
        if !near.as_ref().is_some_and(|near| near.name.eq_ignore_ascii_case(name)) {
            diagnostic = self.with_imports(diagnostic, mention);
        }
        if !diagnostic.fixes.is_empty() {
            return diagnostic;
        }
        self.with_candidate(self.with_other_library(diagnostic, name), mention, near)
    }

    /// Advice for a name that means something, but nothing that can stand here.
    fn misuse(&self, mention: &Mention<'db>, lookup: &Lookup<'db, 'db>) -> Option<String> {
        let db = self.db;
        let name = mention.name.text(db);
        let is_type = mention.wanted == Wanted::Type;
        if name == "Qubit" && !is_type {
            Some("qubits are allocated by a statement such as `use q = Qubit();`".to_owned())
        } else if self.is_variable_of_cell(mention) {
            Some("a callable cannot use the variables of cells; pass it as an argument".to_owned())
        } else if is_type && name.len() == 1 {
            Some(format!("a type parameter has a tick, as in `F<'{name}>(x : '{name})`"))
        } else if is_type && lookup.item(None, mention.name, Wanted::Value).found.is_some() {
            Some(format!("`{name}` is a callable, not a type"))
        } else {
            let is_namespace = lookup.namespace(mention.name).found.is_some()
                && importables(db, self.file.package(db), mention.name).is_empty();
            is_namespace.then(|| format!("`{name}` is a namespace; name an item in it"))
        }
    }

    fn is_variable_of_cell(&self, mention: &Mention<'db>) -> bool {
        let db = self.db;
        let is_in_callable = mention.owner.is_some_and(|it| it.kind(db) == ItemKind::Callable);
        if !self.file.is_cell(db) || !is_in_callable || mention.wanted == Wanted::Type {
            return false;
        }
        top_level_binding(db, self.file, mention.name).is_some()
            || inherited_variables(db, self.file).is_some_and(|it| it.contains_key(&mention.name))
    }

    /// The declaration of a local of this name whose block has ended.
    fn ended_local(&self, mention: &Mention<'db>) -> Option<Node<'db>> {
        let owner = mention.owner.filter(|_| mention.wanted != Wanted::Type)?;
        let source = owner.source(self.db);
        let is_over = |local| source.local_reach()[local].end() <= mention.node.range().start();
        let mut locals = owner.body(self.db).locals.iter();
        let (_, local) = locals.rfind(|&(id, local)| local.name == mention.name && is_over(id))?;
        Some(source.node(local.site))
    }

    fn out_of_scope(
        &self,
        diagnostic: Diagnostic,
        mention: &Mention<'db>,
        declaration: Node<'db>,
    ) -> Diagnostic {
        const OF_REPEAT: &str = "in modern Q#, unlike classic, `until` and `fixup` do not see the \
            loop's bindings; declare a `mutable` before the loop";
        const OF_BLOCK: &str = "declare a `mutable` before the block, and assign it inside";
        let block = declaration.ancestors().find(|outer| outer.kind() == SyntaxKind::Block);
        let is_same_repeat = block.and_then(Node::parent).is_some_and(|owner| {
            owner.kind() == SyntaxKind::RepeatExpr
                && owner.range().contains_range(mention.node.range())
        });
        diagnostic
            .with_label(self.span(declaration.range()), "this one ends with its block")
            .with_help(if is_same_repeat { OF_REPEAT } else { OF_BLOCK })
    }
}

fn is_assigned(path: Node<'_>) -> bool {
    let assignment = path.parent().and_then(ast::AssignExpr::cast);
    assignment.and_then(ast::AssignExpr::target).map(View::node) == Some(path)
}
