//! The item that an error was found in: its places, and its types as text.

use std::cell::{Cell, OnceCell};

use qsa_db::{Db, Name, Span};
use qsa_hir::body::{Body, ExprId, LocalId};
use qsa_hir::refs::Wanted;
use qsa_hir::{Item, ItemSource, Site};
use qsa_resolve::{Lookup, resolved_names};
use qsa_syntax::rules::Form;
use qsa_syntax::{Dialect, Node, SyntaxKind, TextRange};
use qsa_types::Ty;
use rustc_hash::FxHashSet;

use crate::code::Code;
use crate::diagnostic::Diagnostic;

const TRIALS_PER_ITEM: u32 = 16;

pub(crate) struct ItemContext<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) item: Item<'db>,
    pub(crate) dialect: Dialect,
    pub(crate) body: &'db Body,
    source: ItemSource<'db>,
    names: OnceCell<FxHashSet<&'db str>>,
    trials_left: Cell<u32>,
}

impl<'db> ItemContext<'db> {
    pub(crate) fn new(db: &'db dyn Db, item: Item<'db>) -> ItemContext<'db> {
        ItemContext {
            db,
            item,
            dialect: item.file(db).dialect(db),
            body: item.body(db),
            source: item.source(db),
            names: OnceCell::new(),
            trials_left: Cell::new(TRIALS_PER_ITEM),
        }
    }

    /// A diagnostic on all of a site.
    pub(crate) fn at(
        &self,
        code: Code,
        site: impl Into<Site>,
        message: impl Into<String>,
    ) -> Diagnostic {
        Diagnostic::of(code, self.span(site), message)
    }

    pub(crate) fn form(&self, form: Form, span: Span) -> Option<Diagnostic> {
        Diagnostic::of_form(form, self.dialect, span)
    }

    pub(crate) fn show(&self, ty: &Ty<'db>) -> String {
        ty.text(self.db, self.dialect)
    }

    pub(crate) fn text(&self, name: Name) -> &'db str {
        name.text(self.db)
    }

    pub(crate) fn local_name(&self, local: LocalId) -> &'db str {
        self.text(self.body.locals[local].name)
    }

    /// Whether a variable of the item, or an item that it can see, has this name.
    pub(crate) fn has_name(&self, name: &str) -> bool {
        let names = || {
            let locals = self.body.locals.values().map(|local| local.name);
            let mentioned = self.body.refs.paths.values().map(|path| path.name);
            locals.chain(mentioned).map(|name| self.text(name)).collect()
        };
        let lookup = Lookup::new(self.db, self.item.scope(self.db));
        self.names.get_or_init(names).contains(name)
            || lookup.item_by_text(name, Wanted::Value).is_some()
    }

    /// Spends one of the item's trials of a fix, if any is left. Each reads a whole body.
    pub(crate) fn may_try(&self) -> bool {
        let left = self.trials_left.get();
        self.trials_left.set(left.saturating_sub(1));
        left > 0
    }

    /// The syntax at a site. For a variable that is the whole path, not the name in it.
    pub(crate) fn node(&self, site: impl Into<Site>) -> Node<'db> {
        let node = self.source.node(site.into());
        let is_whole_path =
            |it: &Node<'_>| it.kind() == SyntaxKind::Path && it.last_child() == Some(node);
        node.parent().filter(is_whole_path).unwrap_or(node)
    }

    /// The item that an expression names, under any functors.
    pub(crate) fn named_item(&self, expr: ExprId) -> Option<Item<'db>> {
        resolved_names(self.db, self.item).named_item(self.body, expr)
    }

    pub(crate) fn span(&self, site: impl Into<Site>) -> Span {
        self.source.span(site)
    }

    /// It may be in an earlier cell.
    pub(crate) fn declaration(&self, local: LocalId) -> Span {
        let (item, local) = self.item.binding_of(self.db, local);
        item.span(self.db, item.body(self.db).locals[local].site)
    }

    /// The name of another item.
    pub(crate) fn name_of(&self, item: Item<'db>) -> Span {
        item.span(self.db, Site::Name)
    }

    /// The expression that gives a block its value, which is a tighter place for an error.
    pub(crate) fn value_site(&self, site: impl Into<Site>) -> Site {
        let mut site = site.into();
        while let Site::Expr(expr) = site
            && let Some(tail) = self.body.tail(expr)
        {
            site = Site::Expr(tail);
        }
        site
    }

    pub(crate) fn first_token(&self, site: impl Into<Site>) -> Span {
        self.token(site, |node| node.tokens().next())
    }

    pub(crate) fn last_token(&self, site: impl Into<Site>) -> Span {
        self.token(site, |node| node.tokens().next_back())
    }

    /// The `function` or `operation` of the item.
    pub(crate) fn callable_keyword(&self) -> Span {
        self.token(Site::Name, Node::previous_token)
    }

    pub(crate) fn lambda_arrow(&self, lambda: ExprId) -> Span {
        self.token(lambda, |node| node.children().find(|child| child.kind().is_token()))
    }

    /// The `let` or `mutable` of the statement around a site.
    pub(crate) fn binding_keyword(&self, site: Site) -> Span {
        self.token(site, |node| {
            node.ancestors().find(|it| it.kind() == SyntaxKind::LetStmt)?.first_child()
        })
    }

    /// A token near a site, or all of the site if broken code lacks it.
    fn token(
        &self,
        site: impl Into<Site>,
        find: impl FnOnce(Node<'db>) -> Option<Node<'db>>,
    ) -> Span {
        let site = site.into();
        let whole = self.span(site);
        find(self.source.node(site)).map_or(whole, |token| Span { range: token.range(), ..whole })
    }
}

/// The empty span where another starts.
pub(crate) fn before(span: Span) -> Span {
    Span { range: TextRange::empty(span.range.start()), ..span }
}

/// The empty span where another ends.
pub(crate) fn after(span: Span) -> Span {
    Span { range: TextRange::empty(span.range.end()), ..span }
}
