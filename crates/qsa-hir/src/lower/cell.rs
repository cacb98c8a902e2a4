//! Lowers a cell: its declarations, its namespace blocks, and its statements as one more item.

use qsa_db::Name;
use qsa_syntax::Node;
use qsa_syntax::ast::{self, View};

use super::{FileLowering, Header, body, decl};
use crate::{ItemKind, ScopeKind};

/// No identifier is spelt so.
const STATEMENTS_NAME: &str = "<cell>";

impl<'db> FileLowering<'db> {
    pub(super) fn cell(&mut self, root: Node<'db>) {
        let no_namespace = Name::new(self.db, "");
        let scope = self.scope(ScopeKind::Cell, no_namespace, None, None, &[root]);
        for (namespace, blocks) in self.namespace_blocks(root) {
            self.namespace(namespace, Some(scope), &blocks);
        }
        for item in ast::children(root) {
            self.item(scope, item);
        }

        let Some(first) = ast::children::<ast::Stmt<'db>>(root).next() else { return };
        let name_token = first.node().tokens().next().unwrap_or(first.node());
        let name = Name::new(self.db, STATEMENTS_NAME);
        let (decl, decl_sites) = decl::of_statements(self, root);
        let body = body::lower_statements(self, scope, name, root);
        let kind = ItemKind::Statements;
        let header = Header { name, kind, decl, decl_sites, node: root, name_token };
        self.out.tree.statements = Some(self.add_item(scope, header, body));
    }
}
