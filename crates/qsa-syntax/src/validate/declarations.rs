//! Forms of declarations, types and patterns.

use text_size::{TextRange, TextSize};

use super::{Validator, head, parent_kind};
use crate::SyntaxKind::*;
use crate::ast::{self, View};
use crate::rules::Form;
use crate::{ErrorKind, Node, Tree};

impl Validator<'_> {
    pub(super) fn declaration(&mut self, node: Node<'_>) {
        match node.kind() {
            SourceFile => self.top_level(node),
            Cell => self.cell(node),
            Namespace => self.namespace(node),
            Open | Import | Export | Newtype | Struct | Callable => self.item(node),
            Alias => self.alias(node),
            Attribute => _ = self.form(Form::Attribute, node.range()),
            Bound => _ = self.form(Form::Bounds, node.range()),
            FieldDef => self.field(node),
            Specialization => self.specialization(node),
            FunctorClause => self.functor_clause(node),
            FunctorsType => self.form_at_child(Form::OuterFunctors, node, FunctorClause),
            ArrowType
                if !node.parent().is_some_and(|parent| {
                    parent.kind() == TupleType && ast::is_parenthesized(parent)
                }) =>
            {
                self.form_parenthesized(Form::BareArrow, node.range());
            }
            TupleType if node.children().count() == 2 => {
                self.form_replaced(Form::EmptyTupleType, node.range(), "Unit");
            }
            TupleType | TuplePat => self.trailing_comma(node),
            BindPat | DiscardPat => self.annotation(node),
            ElidedPat if pattern_owner(node).kind() != Specialization => {
                self.error(
                    ErrorKind::Grammar,
                    node.range(),
                    "`...` stands only for the arguments of a specialization",
                );
            }
            _ => {}
        }
    }

    fn top_level(&mut self, file: Node<'_>) {
        let mut items = ast::children::<ast::Item<'_>>(file).map(View::node);
        let Some(loose) = items.clone().find(|item| item.kind() != Namespace) else { return };
        // A lost or surplus brace moves items out of their namespace.
        if self.damage.touches(TextRange::up_to(loose.range().start())) {
            return;
        }
        if self.form(Form::TopLevelItem, head(loose)).is_none()
            && let Some(namespace) = items.find(|item| item.kind() == Namespace)
        {
            let message = "a file with a `namespace` block cannot have declarations outside it";
            let error = self.error(ErrorKind::Grammar, head(loose), message);
            error.label = Some((head(namespace), "the block is here"));
        }
    }

    fn cell(&mut self, cell: Node<'_>) {
        // After a slip, what reads as a statement may be the rest of a declaration.
        if self.damage.culprits().is_empty()
            && let Some(first) = ast::children::<ast::Stmt<'_>>(cell).next()
        {
            self.form(Form::StatementInCell, head(first.node()));
        }
    }

    fn namespace(&mut self, node: Node<'_>) {
        if parent_kind(node) == Cell {
            self.form(Form::NamespaceInCell, head(node));
        } else if parent_kind(node) != SourceFile {
            let error = self.error(ErrorKind::Grammar, head(node), "namespaces do not nest");
            error.help = Some("declare it at the top of the file, with a dotted name".to_owned());
        }
        if !self.accepts(Form::LateOpen) {
            let is_declaration =
                |child: &Node<'_>| matches!(child.kind(), Newtype | Struct | Callable);
            for late in node.children().skip_while(|child| !is_declaration(child)) {
                if late.kind() == Open {
                    self.form(Form::LateOpen, late.range());
                }
            }
        }
    }

    fn item(&mut self, node: Node<'_>) {
        if parent_kind(node) == Block {
            if node.kind() == Export {
                self.error(
                    ErrorKind::Grammar,
                    head(node),
                    "`export` cannot stand inside a callable",
                );
            } else if self.damage.culprits().is_empty() {
                self.form(Form::LocalItem, head(node));
            }
        }
        if node.kind() == Export && parent_kind(node) == Cell {
            let message = "`export` cannot stand directly in a cell";
            let error = self.error(ErrorKind::Grammar, head(node), message);
            error.help = Some("later cells see every declaration without it".to_owned());
        }
        self.form_at_child(Form::Internal, node, InternalKw);
        match node.kind() {
            Import => self.import(node),
            Export => self.form_at_child(Form::Export, node, ExportKw),
            Struct => self.form_at_child(Form::Struct, node, StructKw),
            _ => {}
        }
    }

    fn import(&mut self, node: Node<'_>) {
        let Some(keyword) = node.child(ImportKw) else { return };
        let Some(error) = self.form(Form::Import, keyword.range()) else { return };
        let mut items = ast::children::<ast::ImportItem<'_>>(node);
        if let (Some(item), None) = (items.next(), items.next())
            && let (Some(path), Some(_), None) = (item.path(), item.star(), item.alias())
        {
            error
                .fix("write `open`", vec![(node.range(), format!("open {};", path.node().text()))]);
        }
    }

    fn alias(&mut self, alias: Node<'_>) {
        let Some(item) = alias.parent() else { return };
        if parent_kind(item) == Open {
            self.form(Form::OpenAlias, alias.range());
        }
        if alias.child(Dot).is_some() {
            self.form(Form::DottedAlias, alias.range());
        }
        if let (Some(dot), Some(star)) = (item.child(Dot), item.child(Star)) {
            self.form_replaced(Form::WildcardAlias, dot.range().cover(star.range()), "");
        }
    }

    fn field(&mut self, node: Node<'_>) {
        let owner = node.ancestors().skip(1).find(|ancestor| ancestor.kind() != TupleType);
        match owner.map(Node::kind) {
            Some(Newtype) if self.form(Form::NamedItem, head(node)).is_some() => {}
            Some(Newtype) if parent_kind(node) == Newtype => {
                self.form_parenthesized(Form::BareNamedItem, node.range())
            }
            Some(Newtype | Struct) => {}
            _ => {
                _ = self.error(
                    ErrorKind::Grammar,
                    node.range(),
                    "an item of an array or callable type cannot have a name",
                )
            }
        }
    }

    fn specialization(&mut self, node: Node<'_>) {
        let Some(specialization) = ast::Specialization::cast(node) else { return };
        let keywords =
            specialization.keywords().fold(head(node), |range, word| range.cover(word.range()));
        if specialization.is_controlled()
            && node.first_child().is_some_and(|first| first.kind() == AdjointKw)
        {
            self.form_replaced(Form::AdjointControlled, keywords, "controlled adjoint");
        }
        if specialization.block().is_none() || self.is_damaged(node) {
            return;
        }
        let is_controlled = specialization.is_controlled();
        let insertion = match specialization.parameters() {
            None if !is_controlled => Some((keywords.end(), " (...)")),
            Some(ast::Pat::Elided(dots)) if !is_controlled => {
                return self.form_replaced(Form::BareEllipsis, dots.node().range(), "(...)");
            }
            Some(ast::Pat::Tuple(tuple)) => {
                let is_controls = |pat: &ast::Pat<'_>| {
                    pat.node().descendants().all(|node| node.kind() != ElidedPat)
                };
                let mut items = tuple.items().map(without_parentheses);
                match (is_controlled, items.next(), items.next(), items.next()) {
                    (false, Some(ast::Pat::Elided(_)), None, _) => return,
                    (true, Some(first), Some(ast::Pat::Elided(_)), None) if is_controls(&first) => {
                        return;
                    }
                    // The QDK lets a controlled specialization ignore its controls.
                    (true, Some(ast::Pat::Elided(_)), None, _)
                        if self.accepts(Form::BareEllipsis) =>
                    {
                        return;
                    }
                    (false, None, ..) => Some((head(tuple.node()).end(), "...")),
                    (true, Some(first), None, _) if is_controls(&first) => {
                        Some((first.node().range().end(), ", ..."))
                    }
                    _ => None,
                }
            }
            Some(ast::Pat::Elided(_)) if self.accepts(Form::BareEllipsis) => return,
            _ => None,
        };
        let range =
            specialization.parameters().map_or(keywords, |pat| keywords.cover(pat.node().range()));
        if let Some((offset, text)) = insertion {
            if let Some(error) = self.form(Form::MissingEllipsis, range) {
                error.fix("add `...`", vec![(TextRange::empty(offset), text.to_owned())]);
            }
        } else {
            let wanted = if is_controlled { "(controls, ...)" } else { "(...)" };
            self.error(
                ErrorKind::Grammar,
                range,
                format!("the arguments of this specialization must be `{wanted}`"),
            );
        }
    }

    fn functor_clause(&mut self, node: Node<'_>) {
        let Some(clause) = ast::FunctorClause::cast(node) else { return };
        let (adjoint, controlled) = clause.evaluate();
        let spell = |names: [&str; 2], separator| {
            let present =
                names.into_iter().zip([adjoint, controlled]).filter(|(_, granted)| *granted);
            present.map(|(name, _)| name).collect::<Vec<_>>().join(separator)
        };
        if let Some(colon) = node.child(Colon) {
            let keyword = super::spaced(colon, "is");
            let text = format!("{} {}", keyword.trim_end(), spell(["Adj", "Ctl"], " + "));
            self.form_replaced(Form::ColonFunctors, node.range(), &text);
        } else if self.accepts(Form::IsFunctors) {
        } else if parent_kind(node) == ArrowType && (adjoint || controlled) {
            let text = format!(": {}", spell(["Adjoint", "Controlled"], ", "));
            self.form_replaced(Form::IsFunctors, node.range(), &text);
        } else {
            self.form(Form::IsFunctors, node.range());
        }
    }

    fn annotation(&mut self, pattern: Node<'_>) {
        if !self.accepts(Form::LocalTypeAnnotation)
            && pattern.child(Colon).is_some()
            && pattern_owner(pattern).kind() != Callable
        {
            let range = TextRange::new(head(pattern).end(), pattern.range().end());
            let value = pattern_owner(pattern).child(Eq).and_then(Node::next_sibling);
            if let Some(error) = self.form(Form::LocalTypeAnnotation, range)
                && value.is_some_and(super::expressions::shows_its_type)
            {
                error.unsafe_fix("remove it", vec![(range, String::new())]);
            }
        }
    }

    /// Reports each run of `///` lines that stands before something it cannot document.
    pub(super) fn doc_comments(&mut self, tree: &Tree) {
        if self.accepts(Form::FloatingDocComment) || !self.damage.culprits().is_empty() {
            return;
        }
        let mut checked_until = TextSize::new(0);
        for (kind, range) in tree.comments(tree.root().range()) {
            if kind != DocComment || range.start() < checked_until {
                continue;
            }
            let next = tree.token_from(range.end());
            checked_until = next.map_or(tree.root().range().end(), |token| token.range().start());
            let is_placed = next.map_or(tree.root().first_child().is_none(), can_be_documented);
            if is_placed {
                continue;
            }
            let run = tree.comments(TextRange::new(range.start(), checked_until));
            let edits = run
                .filter(|(kind, _)| *kind == DocComment)
                .map(|(_, line)| (TextRange::at(line.start(), 1.into()), String::new()))
                .collect();
            if let Some(error) = self.form(Form::FloatingDocComment, range) {
                error.fix("write `//`", edits);
            }
        }
    }
}

/// What a pattern belongs to: a statement, lambda, callable or specialization.
fn pattern_owner(pattern: Node<'_>) -> Node<'_> {
    pattern.ancestors().skip(1).find(|ancestor| ancestor.kind() != TuplePat).unwrap_or(pattern)
}

/// Whether `///` may stand directly before this token.
fn can_be_documented(token: Node<'_>) -> bool {
    match token.kind() {
        NamespaceKw | OpenKw | ImportKw | ExportKw | At | InternalKw => true,
        NewtypeKw | StructKw | FunctionKw | OperationKw => true,
        LBrace => token.parent().is_some_and(|braces| parent_kind(braces) == Callable),
        _ => {
            token.parent().filter(|owner| owner.first_child() == Some(token)).is_some_and(|owner| {
                owner.kind() == TypeParam
                    || ast::Type::cast(owner).is_some()
                    || ast::Pat::cast(owner).is_some()
            })
        }
    }
}

fn without_parentheses(mut pattern: ast::Pat<'_>) -> ast::Pat<'_> {
    while let ast::Pat::Tuple(tuple) = pattern
        && let Some(only) = tuple.items().next().filter(|_| ast::is_parenthesized(tuple.node()))
        && matches!(only, ast::Pat::Tuple(_) | ast::Pat::Elided(_))
    {
        pattern = only;
    }
    pattern
}
