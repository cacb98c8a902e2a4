//! Keeps a syntax error from being followed by errors about the parser's guess at what was meant.

use qsa_db::{Code, Diagnostic};
use qsa_syntax::{Node, NodeId, Parse, SyntaxKind, Tree};
use rustc_hash::FxHashSet;

pub(super) struct Fallout<'t> {
    tree: &'t Tree,
    /// The statements and declarations that an error stands directly in.
    units: FxHashSet<NodeId>,
    /// The names in those, any of which may have been meant as a declaration, each with the
    /// callable that it would belong to.
    names: FxHashSet<(Option<NodeId>, &'t str)>,
}

impl<'t> Fallout<'t> {
    pub(super) fn new(parse: &'t Parse) -> Fallout<'t> {
        let tree = &parse.tree;
        let places = qsa_syntax::Damage::of(&parse.errors);
        let tokens = places.culprits().iter().filter_map(|&culprit| tree.token_from(culprit));
        let mut fallout = Fallout {
            tree,
            units: tokens.map(|token| unit(token).id()).collect(),
            names: FxHashSet::default(),
        };
        let mut pending: Vec<_> = fallout.units.iter().map(|&unit| tree.node(unit)).collect();
        while let Some(node) = pending.pop() {
            if node.kind() == SyntaxKind::Ident {
                fallout.names.insert((owner(node), node.text()));
            }
            pending.extend(node.children().filter(|&child| !is_unit(child)));
        }
        fallout
    }

    pub(super) fn drop_consequences(&self, diagnostics: &mut Vec<Diagnostic>) {
        if self.units.is_empty() {
            return;
        }
        diagnostics.retain(|diagnostic| {
            let Some(token) = self.tree.token_from(diagnostic.span.range.start()) else {
                return true;
            };
            let is_excused = match diagnostic.code {
                Code::UnresolvedName | Code::UnresolvedNamespace => [None, owner(token)]
                    .into_iter()
                    .any(|owner| self.names.contains(&(owner, token.text()))),
                code => code == Code::UnusedImport,
            };
            !is_excused && !self.units.contains(&unit(token).id())
        });
    }
}

fn is_unit(node: Node<'_>) -> bool {
    use SyntaxKind::*;
    match node.kind() {
        LetStmt | QubitStmt | ExprStmt | Specialization => true,
        Open | Import | Export | Newtype | Struct | Callable | Namespace => true,
        Skipped => node
            .parent()
            .is_some_and(|parent| matches!(parent.kind(), Block | Namespace | SourceFile)),
        _ => false,
    }
}

fn unit(token: Node<'_>) -> Node<'_> {
    token.ancestors().find(|&node| is_unit(node)).unwrap_or(token)
}

/// The outermost callable around a token, unless it is too broken to have a name.
fn owner(token: Node<'_>) -> Option<NodeId> {
    let callables = token.ancestors().filter(|node| node.kind() == SyntaxKind::Callable);
    callables.last().filter(|callable| callable.child(SyntaxKind::Ident).is_some()).map(Node::id)
}
