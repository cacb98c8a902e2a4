//! Lowers the part of an item that its users can see.

use qsa_syntax::ast::{self, View};
use qsa_syntax::{Node, NodeId, SyntaxKind, TextRange};

use super::refs::{self, RefLowering};
use super::{FileLowering, Parenthesized};
use crate::decl::{
    Attribute, BoundRef, CallableDecl, Decl, DeclKind, Generator, Param, SpecDecl, SpecKind,
    TypeDecl, TypeParam,
};
use crate::refs::{CallableKind, TypeKind};
use crate::{Functors, Site};

pub(super) fn lower<'db>(
    file: &mut FileLowering<'db>,
    syntax: ast::Item<'db>,
    attributes: &[(Attribute, Node<'db>)],
) -> (Decl, Vec<NodeId>) {
    let node = syntax.node();
    let mut lowering = RefLowering::new(file, Site::Decl);
    let mut header = node.range();
    let kind = match syntax {
        ast::Item::Callable(callable) => {
            let body = callable.block().map(View::node).or(callable.specialization_list());
            header =
                body.map_or(header, |body| TextRange::new(header.start(), body.range().start()));
            DeclKind::Callable(lowering.callable(callable))
        }
        _ => DeclKind::Type(lowering.user_type(node)),
    };
    let attributes =
        attributes.iter().map(|&(attribute, node)| (attribute, lowering.site(node))).collect();
    let is_damaged = lowering.file.damage.touches(header);
    let decl = Decl {
        refs: lowering.refs,
        kind,
        is_internal: syntax.internal().is_some(),
        attributes,
        is_damaged,
    };
    (decl, lowering.sites)
}

/// The statements of a cell are those of an operation that takes nothing and may give anything.
pub(super) fn of_statements<'db>(
    file: &mut FileLowering<'db>,
    cell: Node<'db>,
) -> (Decl, Vec<NodeId>) {
    let mut lowering = RefLowering::new(file, Site::Decl);
    let site = lowering.site(cell);
    let callable = CallableDecl {
        kind: CallableKind::Operation,
        is_function_with_functors: false,
        type_params: Box::default(),
        input: Param::Tuple(Box::default()),
        output: lowering.alloc_type(cell, TypeKind::Missing),
        declared: None,
        specializations: [SpecDecl { kind: SpecKind::Body, generator: Generator::Written, site }]
            .into(),
    };
    let decl = Decl {
        refs: lowering.refs,
        kind: DeclKind::Callable(callable),
        is_internal: false,
        attributes: Box::default(),
        is_damaged: false,
    };
    (decl, lowering.sites)
}

pub(super) fn spec_kind(syntax: ast::Specialization<'_>) -> SpecKind {
    SpecKind::of(Functors { adjoint: syntax.is_adjoint(), controlled: syntax.is_controlled() })
}

impl<'db> RefLowering<'_, 'db> {
    fn user_type(&mut self, node: Node<'db>) -> TypeDecl {
        let mut items: Vec<_> = ast::children(node).map(|item| self.ty(item)).collect();
        let base = match items.pop_if(|_| node.kind() == SyntaxKind::Newtype) {
            Some(definition) => definition,
            None => self.alloc_type(node, TypeKind::Tuple(items.into())),
        };
        let fields = std::mem::take(&mut self.fields);
        let field_types = || fields.iter().map(|field| field.ty);
        let is_struct = node.kind() == SyntaxKind::Struct
            || !fields.is_empty()
                && matches!(&self.refs.types[base].kind, TypeKind::Tuple(items) if field_types().eq(items.iter().copied()));
        TypeDecl { base, fields: fields.into(), is_struct }
    }

    fn callable(&mut self, syntax: ast::Callable<'db>) -> CallableDecl {
        let plain = syntax.block().map(|block| SpecDecl {
            kind: SpecKind::Body,
            generator: Generator::Written,
            site: self.site(block.node()),
        });
        let listed: Vec<_> =
            syntax.specializations().map(|spec| self.specialization(spec)).collect();
        let mut decl = CallableDecl {
            kind: CallableKind::Operation,
            is_function_with_functors: false,
            type_params: syntax.type_params().filter_map(|param| self.type_param(param)).collect(),
            input: syntax.parameters().map_or(Param::Tuple([].into()), |pat| self.param(pat)),
            output: self.ty_in(syntax.node(), syntax.output()),
            declared: syntax
                .functors()
                .map(|clause| (refs::functors(clause), self.site(clause.node()))),
            specializations: plain.into_iter().chain(listed).collect(),
        };
        if syntax.is_function() && decl.functors().is_empty() {
            decl.kind = CallableKind::Function;
        } else {
            decl.is_function_with_functors = syntax.is_function();
        }
        decl
    }

    fn type_param(&mut self, syntax: ast::TypeParam<'db>) -> Option<TypeParam> {
        let name = syntax.name()?;
        let bounds = syntax.bounds().filter_map(|bound| {
            let name = self.file.name(bound.name()?);
            Some(BoundRef {
                name,
                site: self.site(bound.node()),
                arguments: bound.arguments().map(|ty| self.ty(ty)).collect(),
            })
        });
        Some(TypeParam {
            bounds: bounds.collect(),
            name: self.file.name(name),
            site: self.site(name),
        })
    }

    fn param(&mut self, pat: ast::Pat<'db>) -> Param {
        let node = pat.node();
        let (name, ty) = match pat {
            ast::Pat::Tuple(_) => {
                return match self.file.parenthesized(node) {
                    Parenthesized::Tuple(items) => {
                        Param::Tuple(items.map(|item| self.param(item)).collect())
                    }
                    Parenthesized::Single(only) => self.param(only),
                };
            }
            ast::Pat::Bind(bind) => (bind.name(), bind.ty().map(|ty| self.ty(ty))),
            ast::Pat::Discard(discard) => (None, discard.ty().map(|ty| self.ty(ty))),
            ast::Pat::Elided(_) | ast::Pat::Missing(_) => {
                (None, Some(self.alloc_type(node, TypeKind::Missing)))
            }
        };
        Param::Single { name: name.map(|name| self.file.name(name)), ty, site: self.site(node) }
    }

    fn specialization(&mut self, syntax: ast::Specialization<'db>) -> SpecDecl {
        let generator = match syntax.directive().map(Node::kind) {
            Some(SyntaxKind::AutoKw) => Generator::Auto,
            Some(SyntaxKind::IntrinsicKw) => Generator::Intrinsic,
            Some(SyntaxKind::SelfKw) => Generator::Itself,
            Some(SyntaxKind::InvertKw) => Generator::Invert,
            Some(SyntaxKind::DistributeKw) => Generator::Distribute,
            _ => Generator::Written,
        };
        SpecDecl { kind: spec_kind(syntax), generator, site: self.site(syntax.node()) }
    }
}
