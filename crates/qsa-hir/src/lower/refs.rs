//! Lowers paths and types, for a declaration or a body.

use la_arena::Arena;
use qsa_syntax::ast::{self, View};
use qsa_syntax::{Node, NodeId};
use smallvec::SmallVec;

use super::{FileLowering, Parenthesized, exact};
use crate::decl::Field;
use crate::refs::{CallableKind, Path, PathId, Refs, TypeId, TypeKind, TypeRef, Wanted};
use crate::{Functors, Site};

pub(super) struct RefLowering<'a, 'db> {
    pub(super) file: &'a mut FileLowering<'db>,
    pub(super) refs: Refs,
    pub(super) sites: Vec<NodeId>,
    /// The named items met so far.
    pub(super) fields: Vec<Field>,
    /// The innermost local scope, for the paths made from here on.
    pub(super) scope: Option<u32>,
    make_site: fn(u32) -> Site,
}

pub(super) fn functors(clause: ast::FunctorClause<'_>) -> Functors {
    let (adjoint, controlled) = clause.evaluate();
    Functors { adjoint, controlled }
}

impl<'a, 'db> RefLowering<'a, 'db> {
    pub(super) fn new(file: &'a mut FileLowering<'db>, make_site: fn(u32) -> Site) -> Self {
        RefLowering::with_capacity(file, make_site, 16)
    }

    pub(super) fn with_capacity(
        file: &'a mut FileLowering<'db>,
        make_site: fn(u32) -> Site,
        sites: usize,
    ) -> Self {
        let refs = Refs { paths: Arena::with_capacity(sites / 2), types: Arena::new() };
        let sites = Vec::with_capacity(sites);
        RefLowering { file, refs, sites, fields: Vec::new(), scope: None, make_site }
    }

    /// The paths and types, and the node of each site.
    pub(super) fn finish(self) -> (Refs, Vec<NodeId>) {
        let Refs { paths, types } = self.refs;
        (Refs { paths: exact::arena(paths), types: exact::arena(types) }, self.sites)
    }

    pub(super) fn site(&mut self, node: Node<'db>) -> Site {
        self.sites.push(node.id());
        (self.make_site)(self.sites.len() as u32 - 1)
    }

    /// `None` for a path that ends in a dot.
    pub(super) fn path(&mut self, node: Node<'db>, wanted: Wanted) -> Option<PathId> {
        let segments: SmallVec<[_; 4]> = ast::segments(node).collect();
        let (&last, qualifier) =
            segments.split_last().filter(|(last, _)| last.range().end() == node.range().end())?;
        let qualifier = self.file.dotted(qualifier);
        let name = self.file.name(last);
        let site = self.site(node);
        Some(self.refs.paths.alloc(Path { qualifier, name, wanted, scope: self.scope, site }))
    }

    /// `owner` stands in for a type that is absent.
    pub(super) fn ty_in(&mut self, owner: Node<'db>, ty: Option<ast::Type<'db>>) -> TypeId {
        match ty {
            Some(ty) => self.ty(ty),
            None => self.alloc_type(owner, TypeKind::Missing),
        }
    }

    pub(super) fn ty(&mut self, syntax: ast::Type<'db>) -> TypeId {
        let node = syntax.node();
        let kind = match syntax {
            ast::Type::Missing(_) => TypeKind::Missing,
            ast::Type::Hole(_) => TypeKind::Hole,
            ast::Type::Path(_) => {
                self.path(node, Wanted::Type).map_or(TypeKind::Missing, TypeKind::Path)
            }
            ast::Type::Param(_) => TypeKind::Param(self.file.name(node)),
            ast::Type::Tuple(_) => match self.file.parenthesized(node) {
                Parenthesized::Tuple(items) => {
                    TypeKind::Tuple(items.map(|item| self.ty(item)).collect())
                }
                Parenthesized::Single(only) => return self.ty(only),
            },
            ast::Type::Array(array) => TypeKind::Array(self.ty_in(node, array.item())),
            ast::Type::Arrow(arrow) => TypeKind::Arrow {
                kind: if arrow.is_function() {
                    CallableKind::Function
                } else {
                    CallableKind::Operation
                },
                input: self.ty_in(node, arrow.input()),
                output: self.ty_in(node, arrow.output()),
                functors: arrow.functors().map_or(Functors::NONE, functors),
            },
            ast::Type::Functors(outer) => {
                let inner = self.ty_in(node, outer.inner());
                if let TypeKind::Arrow { functors: inside, .. } = &mut self.refs.types[inner].kind {
                    *inside = inside.union(outer.functors().map_or(Functors::NONE, functors));
                }
                return inner;
            }
            ast::Type::Field(field) => {
                let ty = self.ty_in(node, field.ty());
                if let Some(name) = field.name() {
                    let field = Field { name: self.file.name(name), ty, site: self.site(name) };
                    self.fields.push(field);
                }
                return ty;
            }
        };
        self.alloc_type(node, kind)
    }

    pub(super) fn alloc_type(&mut self, node: Node<'db>, kind: TypeKind) -> TypeId {
        let site = self.site(node);
        self.refs.types.alloc(TypeRef { kind, site })
    }
}
