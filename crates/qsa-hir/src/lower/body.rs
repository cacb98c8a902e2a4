//! Lowers blocks, statements and patterns, and keeps track of which locals are in scope.

use la_arena::Arena;
use qsa_db::Name;
use qsa_syntax::ast::{self, View};
use qsa_syntax::rules::Rule;
use qsa_syntax::{Node, NodeId, SyntaxKind, TextRange, TextSize};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::decl::spec_kind;
use super::refs::RefLowering;
use super::{FileLowering, Parenthesized, exact};
use crate::body::{
    Body, ClassicAttribute, Expr, ExprId, Local, LocalId, LocalKind, Pat, PatId, PatKind, Stmt,
    StmtKind, WrittenSpec,
};
use crate::decl::SpecKind;
use crate::refs::Wanted;
use crate::{Scope, ScopeKind, Site, Variable, index, inherited_variables};

pub(super) struct Lowered<'db> {
    pub(super) body: Body,
    pub(super) scopes: Vec<Scope<'db>>,
    pub(super) sites: Vec<NodeId>,
    pub(super) expr_nodes: Vec<NodeId>,
    pub(super) local_reach: Vec<TextRange>,
}

pub(super) fn lower<'db>(
    file: &mut FileLowering<'db>,
    scope: Scope<'db>,
    owner: Name,
    syntax: ast::Item<'db>,
) -> Lowered<'db> {
    let mut lowering = BodyLowering::new(file, scope, owner, syntax.node());
    if !lowering.refs.file.dialect.follows(Rule::BuiltInAttributes) {
        lowering.body.attributes =
            syntax.attributes().filter_map(|attribute| lowering.attribute(attribute)).collect();
    }
    if let ast::Item::Callable(callable) = syntax {
        lowering.callable(callable);
    }
    lowering.finish()
}

/// Lowers the statements of a cell as the one block of a body.
pub(super) fn lower_statements<'db>(
    file: &mut FileLowering<'db>,
    scope: Scope<'db>,
    owner: Name,
    cell: Node<'db>,
) -> Lowered<'db> {
    let inheritable = inherited_variables(file.db, file.file).cloned().unwrap_or_default();
    let mut lowering = BodyLowering { inheritable, ..BodyLowering::new(file, scope, owner, cell) };
    let outer = lowering.enter();
    let mut stmts = Vec::new();
    for stmt in ast::children::<ast::Stmt<'db>>(cell) {
        let kind = lowering.stmt(stmt);
        stmts.push(Stmt { kind, site: lowering.refs.site(stmt.node()) });
    }
    let block = lowering.alloc(cell, Expr::Block(stmts.into()));
    lowering.body.specializations =
        [WrittenSpec { kind: SpecKind::Body, controls: None, block }].into();

    let bound = lowering.hidden.iter().filter_map(|(name, _)| lowering.visible.get(name));
    let mut kept: Vec<_> = bound.copied().collect();
    kept.sort_unstable();
    kept.dedup();
    lowering.body.top_level.get_or_insert_default().kept = kept;
    lowering.leave(outer, cell);
    lowering.finish()
}

pub(super) struct BodyLowering<'a, 'db> {
    pub(super) refs: RefLowering<'a, 'db>,
    pub(super) body: Body,
    owner: Name,
    scope: Scope<'db>,
    scopes: Vec<Scope<'db>>,
    expr_nodes: Vec<NodeId>,
    local_reach: Vec<TextRange>,
    visible: FxHashMap<Name, LocalId>,
    /// The variables of earlier cells that have no local yet.
    inheritable: FxHashMap<Name, Variable>,
    /// What each name meant before it was bound or hidden, to put back when its block ends.
    hidden: Vec<(Name, Option<LocalId>)>,
    /// Locals with a lower index were bound outside a block that opens a namespace.
    pub(super) locals_before_opens: u32,
}

/// The state to go back to when a block ends.
pub(super) struct Outer<'db> {
    hidden: usize,
    scope: Scope<'db>,
    scope_index: Option<u32>,
    locals_before_opens: u32,
}

/// How the names of one pattern are bound.
#[derive(Clone, Copy)]
pub(super) struct Binder {
    kind: LocalKind,
    /// A name is a duplicate if a local from this index on has it.
    first: u32,
    visible_from: TextSize,
}

impl<'a, 'db> BodyLowering<'a, 'db> {
    fn new(
        file: &'a mut FileLowering<'db>,
        scope: Scope<'db>,
        owner: Name,
        item: Node<'db>,
    ) -> Self {
        let is_damaged = file.damage.touches(item.range());
        // Room for a typical body of this length spares most of the growing.
        let exprs = usize::from(item.range().len()).min(1 << 14) / 10;
        let locals = exprs / 4;
        BodyLowering {
            refs: RefLowering::with_capacity(file, Site::Body, exprs),
            body: Body {
                is_damaged,
                exprs: Arena::with_capacity(exprs),
                pats: Arena::with_capacity(locals),
                locals: Arena::with_capacity(locals),
                ..Body::default()
            },
            owner,
            scope,
            scopes: Vec::new(),
            expr_nodes: Vec::with_capacity(exprs),
            local_reach: Vec::with_capacity(locals),
            visible: FxHashMap::with_capacity_and_hasher(locals.min(28), FxBuildHasher),
            inheritable: FxHashMap::default(),
            hidden: Vec::with_capacity(locals),
            locals_before_opens: 0,
        }
    }

    fn finish(self) -> Lowered<'db> {
        let BodyLowering { refs, mut body, scopes, expr_nodes, local_reach, .. } = self;
        let (refs, sites) = refs.finish();
        body.refs = refs;
        body.exprs = exact::arena(body.exprs);
        body.pats = exact::arena(body.pats);
        body.locals = exact::arena(body.locals);
        Lowered { body, scopes, sites, expr_nodes, local_reach }
    }

    /// The local that a name means. A variable of an earlier cell gets one at its first mention.
    pub(super) fn local_named(&mut self, name: Name, mention: Node<'db>) -> Option<LocalId> {
        if let Some(&local) = self.visible.get(&name) {
            return Some(local);
        }
        let variable = self.inheritable.remove(&name)?;
        let site = self.refs.site(mention);
        let local = Local { name, kind: variable.kind, site, shadows: None, is_duplicate: false };
        let local = self.body.locals.alloc(local);
        self.visible.insert(name, local);
        self.local_reach.push(mention.tree().root().range());
        self.body.top_level.get_or_insert_default().inherited.push((local, variable));
        Some(local)
    }

    pub(super) fn alloc(&mut self, node: Node<'db>, expr: Expr) -> ExprId {
        let id = self.body.exprs.alloc(expr);
        self.expr_nodes.push(node.id());
        id
    }

    fn attribute(&mut self, syntax: ast::Attribute<'db>) -> Option<ClassicAttribute> {
        let argument = ast::Expr::Tuple(syntax.arguments()?);
        let path = self.refs.path(syntax.path()?.node(), Wanted::Type)?;
        Some(ClassicAttribute { path, argument: self.expr(argument) })
    }

    fn callable(&mut self, syntax: ast::Callable<'db>) {
        let outer = self.enter();
        let binder = self
            .binder(LocalKind::Parameter, syntax.parameters().map_or(syntax.node(), View::node));
        let mut params = Vec::new();
        self.body.input = syntax.parameters().map(|pat| self.parameters(pat, binder, &mut params));
        self.body.params = params[..].into();
        let mut written = Vec::new();
        if let Some(block) = syntax.block() {
            written.push(WrittenSpec {
                kind: SpecKind::Body,
                controls: None,
                block: self.block(block),
            });
        }
        for spec in syntax.specializations() {
            let Some(block) = spec.block() else { continue };
            let outer = self.enter();
            let controls = match spec.parameters() {
                Some(ast::Pat::Tuple(tuple)) if spec.is_controlled() => tuple.items().next(),
                _ => None,
            };
            let binder = Binder { visible_from: block.node().range().start(), ..binder };
            let controls = controls
                .filter(|pat| !matches!(pat, ast::Pat::Elided(_)))
                .map(|pat| self.pat(pat, binder));
            written.push(WrittenSpec { kind: spec_kind(spec), controls, block: self.block(block) });
            self.leave(outer, spec.node());
        }
        self.body.specializations = written[..].into();
        self.leave(outer, syntax.node());
    }

    /// The types of parameters belong to the declaration, so only the names are taken here.
    fn parameters(
        &mut self,
        pat: ast::Pat<'db>,
        binder: Binder,
        params: &mut Vec<Option<LocalId>>,
    ) -> PatId {
        let kind = match pat {
            ast::Pat::Tuple(_) => match self.refs.file.parenthesized(pat.node()) {
                Parenthesized::Single(only) => return self.parameters(only, binder, params),
                Parenthesized::Tuple(items) => PatKind::Tuple(
                    items.map(|item| self.parameters(item, binder, params)).collect(),
                ),
            },
            ast::Pat::Bind(bind) => {
                let local = bind.name().map(|name| self.bind(name, binder));
                params.push(local);
                PatKind::Single(local, None)
            }
            ast::Pat::Discard(_) | ast::Pat::Elided(_) | ast::Pat::Missing(_) => {
                params.push(None);
                PatKind::Single(None, None)
            }
        };
        self.alloc_pat(pat.node(), kind)
    }

    pub(super) fn enter(&self) -> Outer<'db> {
        Outer {
            hidden: self.hidden.len(),
            scope: self.scope,
            scope_index: self.refs.scope,
            locals_before_opens: self.locals_before_opens,
        }
    }

    /// Ends the bindings made since `outer`, at the end of `node`.
    pub(super) fn leave(&mut self, outer: Outer<'db>, node: Node<'db>) {
        for (name, before) in self.hidden.drain(outer.hidden..).rev() {
            let ended = match before {
                Some(before) => self.visible.insert(name, before),
                None => self.visible.remove(&name),
            };
            if let Some(local) = ended {
                let reach = &mut self.local_reach[index(local)];
                *reach = reach.cover_offset(node.range().end());
            }
        }
        self.scope = outer.scope;
        self.refs.scope = outer.scope_index;
        self.locals_before_opens = outer.locals_before_opens;
    }

    /// For names that are visible after `node`.
    pub(super) fn binder(&self, kind: LocalKind, node: Node<'db>) -> Binder {
        Binder { kind, first: self.body.locals.len() as u32, visible_from: node.range().end() }
    }

    fn bind(&mut self, token: Node<'db>, binder: Binder) -> LocalId {
        let name = self.refs.file.name(token);
        let site = self.refs.site(token);
        let shadows = self.visible.get(&name).copied();
        let is_duplicate =
            shadows.is_some_and(|earlier| earlier.into_raw().into_u32() >= binder.first);
        let local =
            self.body.locals.alloc(Local { name, kind: binder.kind, site, shadows, is_duplicate });
        self.visible.insert(name, local);
        self.hidden.push((name, shadows));
        self.local_reach.push(TextRange::empty(binder.visible_from));
        local
    }

    pub(super) fn pat_in(
        &mut self,
        owner: Node<'db>,
        pat: Option<ast::Pat<'db>>,
        binder: Binder,
    ) -> PatId {
        match pat {
            Some(pat) => self.pat(pat, binder),
            None => self.alloc_pat(owner, PatKind::Missing),
        }
    }

    fn pat(&mut self, syntax: ast::Pat<'db>, binder: Binder) -> PatId {
        let kind = match syntax {
            ast::Pat::Bind(bind) => {
                let ty = bind.ty().map(|ty| self.refs.ty(ty));
                PatKind::Single(bind.name().map(|name| self.bind(name, binder)), ty)
            }
            ast::Pat::Discard(discard) => {
                PatKind::Single(None, discard.ty().map(|ty| self.refs.ty(ty)))
            }
            ast::Pat::Tuple(tuple) => match self.refs.file.parenthesized(tuple.node()) {
                Parenthesized::Tuple(items) => {
                    PatKind::Tuple(items.map(|item| self.pat(item, binder)).collect())
                }
                Parenthesized::Single(only) => return self.pat(only, binder),
            },
            ast::Pat::Elided(_) | ast::Pat::Missing(_) => PatKind::Missing,
        };
        self.alloc_pat(syntax.node(), kind)
    }

    fn alloc_pat(&mut self, node: Node<'db>, kind: PatKind) -> PatId {
        let site = self.refs.site(node);
        self.body.pats.alloc(Pat { kind, site })
    }

    pub(super) fn block_in(&mut self, owner: Node<'db>, block: Option<ast::Block<'db>>) -> ExprId {
        self.expr_in(owner, block.map(ast::Expr::Block))
    }

    pub(super) fn block(&mut self, block: ast::Block<'db>) -> ExprId {
        let outer = self.enter();
        let id = self.open_block(block);
        self.leave(outer, block.node());
        id
    }

    /// Lowers a block and leaves its bindings in scope.
    pub(super) fn open_block(&mut self, block: ast::Block<'db>) -> ExprId {
        let node = block.node();
        if ast::children::<ast::Item<'db>>(node).next().is_some() {
            self.local_scope(node);
        }
        let mut stmts =
            Vec::with_capacity(node.children().filter(|it| !it.kind().is_token()).count());
        for child in node.children() {
            let kind = if let Some(stmt) = ast::Stmt::cast(child) {
                self.stmt(stmt)
            } else if let Some(item) = ast::Item::cast(child) {
                self.refs.file.item(self.scope, item);
                StmtKind::Item
            } else {
                continue;
            };
            stmts.push(Stmt { kind, site: self.refs.site(child) });
        }
        self.alloc(node, Expr::Block(stmts.into()))
    }

    /// Declarations and imports hold for their whole block, and hide the locals outside it.
    fn local_scope(&mut self, block: Node<'db>) {
        let db = self.refs.file.db;
        self.scope = self.refs.file.scope(
            ScopeKind::Block,
            self.scope.namespace(db),
            Some(self.scope),
            Some(self.owner),
            &[block],
        );
        self.refs.scope = Some(self.scopes.len() as u32);
        self.scopes.push(self.scope);
        let declared: Vec<_> = ast::children(block)
            .filter_map(ast::Item::name)
            .map(|name| self.refs.file.name(name))
            .collect();
        let imported = self.scope.imports(db).iter().map(|import| import.bound_name());
        for name in declared.into_iter().map(Some).chain(imported) {
            match name {
                Some(name) => {
                    let outer = self.local_named(name, block);
                    self.visible.remove(&name);
                    self.hidden.push((name, outer));
                }
                None => self.locals_before_opens = self.body.locals.len() as u32,
            }
        }
    }

    fn stmt(&mut self, syntax: ast::Stmt<'db>) -> StmtKind {
        let node = syntax.node();
        match syntax {
            ast::Stmt::Let(stmt) => {
                let value = self.expr_in(node, stmt.value());
                let is_mutable = stmt.mutable().is_some();
                let binder =
                    self.binder(if is_mutable { LocalKind::Mutable } else { LocalKind::Let }, node);
                StmtKind::Let { is_mutable, pat: self.pat_in(node, stmt.pattern(), binder), value }
            }
            ast::Stmt::Qubit(stmt) => {
                let init = match stmt.initializer() {
                    Some(init) => self.qubit_init(init),
                    None => self.alloc(node, Expr::Missing),
                };
                let outer = self.enter();
                let binder =
                    self.binder(LocalKind::Qubit, stmt.initializer().map_or(node, View::node));
                let pat = self.pat_in(node, stmt.pattern(), binder);
                let block = stmt.block().map(|block| self.block(block));
                if block.is_some() {
                    self.leave(outer, node);
                }
                StmtKind::Qubit { is_borrow: stmt.is_borrow(), pat, init, block }
            }
            ast::Stmt::Expr(stmt) => {
                let has_semicolon = node.child(SyntaxKind::Semi).is_some();
                StmtKind::Expr { expr: self.expr_in(node, stmt.expr()), has_semicolon }
            }
            ast::Stmt::Skipped(_) | ast::Stmt::Missing(_) => {
                StmtKind::Expr { expr: self.alloc(node, Expr::Missing), has_semicolon: false }
            }
        }
    }

    fn qubit_init(&mut self, syntax: ast::QubitInit<'db>) -> ExprId {
        let node = syntax.node();
        let expr = match syntax {
            ast::QubitInit::Single(_) => Expr::NewQubits { count: None },
            ast::QubitInit::Array(array) => {
                Expr::NewQubits { count: Some(self.expr_in(node, array.count())) }
            }
            ast::QubitInit::Tuple(_) => match self.refs.file.parenthesized(node) {
                Parenthesized::Tuple(items) => {
                    Expr::Tuple(items.map(|item| self.qubit_init(item)).collect())
                }
                Parenthesized::Single(only) => return self.qubit_init(only),
            },
            ast::QubitInit::Missing(_) => Expr::Missing,
        };
        self.alloc(node, expr)
    }
}
