//! Keeps a syntax error from being followed by errors about the parser's guess at what was meant.

use qsa_syntax::{Node, NodeId, Parse, SyntaxKind, TextSize, Tree};
use rustc_hash::FxHashSet;

use crate::code::Code;
use crate::diagnostic::Diagnostic;

/// The parts of a file in which the parser recovered from an error.
pub(crate) struct Recovery<'t> {
    tree: &'t Tree,
    /// The statements and declarations that an error stands directly in.
    units: FxHashSet<NodeId>,
    /// The names in those, any of which may have been meant as a declaration, each with the
    /// callable that it would belong to.
    names: FxHashSet<(Option<NodeId>, &'t str)>,
}

impl<'t> Recovery<'t> {
    pub(crate) fn new(parse: &'t Parse) -> Recovery<'t> {
        let tree = &parse.tree;
        let places = qsa_syntax::Damage::of(&parse.errors);
        let tokens = places.culprits().iter().filter_map(|&culprit| tree.token_from(culprit));
        let mut recovery = Recovery {
            tree,
            units: tokens.map(|token| unit(token).id()).collect(),
            names: FxHashSet::default(),
        };
        let mut pending: Vec<_> = recovery.units.iter().map(|&unit| tree.node(unit)).collect();
        while let Some(node) = pending.pop() {
            if node.kind() == SyntaxKind::Ident {
                recovery.names.insert((owner(node), node.text()));
            }
            pending.extend(node.children().filter(|&child| !is_unit(child)));
        }
        recovery
    }

    pub(crate) fn drop_consequences(&self, diagnostics: &mut Vec<Diagnostic>) {
        if self.units.is_empty() {
            return;
        }
        diagnostics.retain(|diagnostic| {
            let Some(token) =
                self.tree.token_from(TextSize::new(diagnostic.location.range.start as u32))
            else {
                return true;
            };
            let is_excused = match diagnostic.built_in_code() {
                Some(Code::UnresolvedName | Code::UnresolvedNamespace) => [None, owner(token)]
                    .into_iter()
                    .any(|owner| self.names.contains(&(owner, token.text()))),
                code => code == Some(Code::UnusedImport),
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
            .is_some_and(|parent| matches!(parent.kind(), Block | Namespace | SourceFile | Cell)),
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
