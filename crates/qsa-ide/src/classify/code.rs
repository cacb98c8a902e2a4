//! The names in one item's declaration and body.

use qsa_db::Name;
use qsa_hir::body::{AssignOp, Expr, ExprId};
use qsa_hir::refs::Wanted;
use qsa_hir::refs::{Refs, TypeKind};
use qsa_hir::{Item, Site};
use qsa_resolve::{Res, Resolutions, resolved_names};
use qsa_syntax::{Node, ast};
use qsa_types::{Ty, inference, signature};
use rustc_hash::FxHashSet;

use super::{Classifier, Role};
use crate::{Symbol, SymbolKind};

impl<'db> Classifier<'db> {
    pub(super) fn item(&mut self, item: Item<'db>) {
        let db = self.db;
        let decl = item.decl(db);
        let body = item.body(db);
        let source = item.source(db);
        let type_params = decl.callable().into_iter().flat_map(|callable| &callable.type_params);
        let fields = decl.user_type().into_iter().flat_map(|ty| &ty.fields);
        let own_locals = body.locals.iter().filter(|&(id, _)| body.inherited(id).is_none());
        let declared = (body.top_level.is_none().then_some((Site::Name, Symbol::Item(item))))
            .into_iter()
            .chain(type_params.map(|param| (param.site, Symbol::TypeParam(item, param.name))))
            .chain(fields.map(|field| (field.site, Symbol::Field(item, field.name))))
            .chain(own_locals.map(|(id, local)| (local.site, Symbol::Local(item, id))));
        for (site, symbol) in declared {
            self.add(source.node(site).range(), symbol, Role::Declaration);
        }
        self.refs(item, &decl.refs, &signature(db, item).resolutions);
        self.refs(item, &body.refs, resolved_names(db, item));
        self.expressions(item);
        self.documentation(item);
    }

    fn refs(&mut self, item: Item<'db>, refs: &Refs, resolutions: &Resolutions<'db>) {
        let db = self.db;
        let source = item.source(self.db);
        for (id, path) in refs.paths.iter() {
            let node = source.node(path.site);
            let target = match resolutions[id] {
                Res::Item(target) => Some(target),
                Res::Unknown if path.wanted == Wanted::Shadowing => continue,
                Res::Unknown => None,
                Res::Prim(_) => {
                    self.built_in(node, SymbolKind::BuiltInType);
                    continue;
                }
            };
            let scope = item.scope_of(db, path);
            self.path(scope, &ast::segments(node).collect::<Vec<_>>(), target, None);
        }
        let declared = &signature(db, item).type_params;
        for written in refs.types.values() {
            if let TypeKind::Param(name) = written.kind
                && declared.iter().any(|&(param, _)| param == name)
            {
                let range = source.node(written.site).range();
                self.add(range, Symbol::TypeParam(item, name), Role::Read);
            }
        }
    }

    fn expressions(&mut self, item: Item<'db>) {
        let db = self.db;
        let body = item.body(self.db);
        let source = item.source(self.db);
        let types = inference(db, item);
        let node = |expr: ExprId| source.node(expr);
        let mut assigned = FxHashSet::default();
        let mut field_names = FxHashSet::default();
        // Parents come first this way round, and they decide what their children are.
        for (id, expr) in body.exprs.iter().rev() {
            if let Expr::Assign { target, .. } = *expr {
                body.for_each_assigned(target, true, &mut |variable| _ = assigned.insert(variable));
            }
            match *expr {
                Expr::Local { .. } if !field_names.contains(&id) => {
                    if let Some(local) = resolved_names(db, item).local_of(expr) {
                        let role = if assigned.contains(&id) { Role::Write } else { Role::Read };
                        self.add(node(id).range(), Symbol::of_local(db, item, local), role);
                    }
                }
                Expr::Field { container, name, .. } => {
                    let token = ast::segments(node(id)).next().unwrap_or(node(id));
                    self.field(token, types.expr(container), name, Role::Read);
                }
                Expr::Update { container, index, .. }
                | Expr::Assign { target: container, op: AssignOp::Update(index), .. } => {
                    if let Some(name) = types.selected_field(body, index) {
                        field_names.insert(index);
                        self.field(node(index), types.expr(container), name, Role::Write);
                    }
                }
                Expr::NewStruct { ref fields, .. } => {
                    for field in fields {
                        self.field(
                            source.node(field.site),
                            types.expr(id),
                            field.name,
                            Role::Write,
                        );
                    }
                }
                _ => {}
            }
        }
    }

    fn field(&mut self, token: Node<'db>, container: &Ty<'db>, name: Name, role: Role) {
        if container.field(self.db, self.file.dialect(self.db), name).is_some() {
            let symbol = match *container {
                Ty::User(item) => Symbol::Field(item, name),
                _ => Symbol::BuiltIn(SymbolKind::Field, name),
            };
            self.add(token.range(), symbol, role);
        }
    }
}
