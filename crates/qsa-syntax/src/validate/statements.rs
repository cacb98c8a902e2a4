//! Forms of statements.

use text_size::TextRange;

use super::{Validator, head, parent_kind, parenthesize};
use crate::SyntaxKind::{self, *};
use crate::ast::{self, View};
use crate::error::Edits;
use crate::rules::Form;
use crate::{ErrorKind, Node};

impl Validator<'_> {
    pub(super) fn statement(&mut self, node: Node<'_>) {
        match node.kind() {
            QubitStmt => self.qubit_statement(node),
            ExprStmt => self.expression_statement(node),
            EmptyStmt => self.stray_semicolon(node),
            QubitTuple => self.trailing_comma(node),
            ForExpr => self.header(node),
            IfExpr => self.conditions(node, &[IfKw, ElifKw]),
            WhileExpr if self.form(Form::While, head(node)).is_none() => {
                self.conditions(node, &[WhileKw])
            }
            RepeatExpr => {
                self.conditions(node, &[UntilKw]);
                if node.child(FixupKw).is_none() {
                    self.form(Form::RepeatWithoutFixup, head(node));
                }
            }
            ConjugationExpr => _ = self.form(Form::Conjugation, head(node)),
            ParallelExpr => _ = self.form(Form::Parallel, head(node)),
            BreakExpr | ContinueExpr => _ = self.form(Form::LoopControl, head(node)),
            AssignExpr => self.assignment(node),
            _ => {}
        }
        if !self.accepts(Form::StatementAsExpression)
            && is_statement_like(node)
            && parent_kind(node) != ExprStmt
        {
            self.form(Form::StatementAsExpression, head(node));
        }
    }

    fn qubit_statement(&mut self, node: Node<'_>) {
        let Some(keyword) = node.first_child() else { return };
        let (form, replacement) = match keyword.kind() {
            UsingKw => (Form::Using, "use"),
            BorrowingKw => (Form::Borrowing, "borrow"),
            UseKw => (Form::Use, "using"),
            _ => (Form::Borrow, "borrowing"),
        };
        let has_block = node.child(Block).is_some();
        let is_old = matches!(form, Form::Using | Form::Borrowing);
        if is_old && !has_block && !self.is_damaged(node) && self.accepts(form) {
            self.error(
                ErrorKind::Grammar,
                keyword.range(),
                format!("`{}` needs a block", keyword.text()),
            );
        }
        // The keyword and the parentheses changed together, so they make one diagnostic.
        let header_edits = self.header_edits(node).map(|(_, _, edits)| edits);
        let is_damaged = self.is_damaged(node);
        let Some(error) = self.form(form, keyword.range()) else { return self.header(node) };
        if (is_old || has_block) && !is_damaged {
            let mut edits = vec![(keyword.range(), replacement.to_owned())];
            edits.extend(header_edits.into_iter().flatten());
            error.fix(format!("write `{replacement}`"), edits);
        }
    }

    fn header(&mut self, node: Node<'_>) {
        if let Some((form, range, edits)) = self.header_edits(node)
            && let Some(error) = self.form(form, range)
        {
            let title =
                if form == Form::BareHeader { "add parentheses" } else { "remove the parentheses" };
            error.fix(title, edits);
        }
    }

    /// How to mend the header of a `for` or qubit statement, if its parentheses are out of place.
    fn header_edits(&self, node: Node<'_>) -> Option<(Form, TextRange, Edits)> {
        let first = node.children().nth(1)?;
        let form =
            if first.kind() == LParen { Form::ParenthesizedHeader } else { Form::BareHeader };
        if self.accepts(form) || self.is_damaged(node) {
            return None;
        }
        let last = node.children().nth(node.children().count().checked_sub(2)?)?;
        let range = first.range().cover(last.range());
        if form == Form::BareHeader {
            return Some((form, range, parenthesize(range)));
        }
        let gap = if head(node).end() == range.start() { " " } else { "" };
        Some((form, range, vec![(first.range(), gap.to_owned()), (last.range(), String::new())]))
    }

    fn conditions(&mut self, node: Node<'_>, keywords: &[SyntaxKind]) {
        if self.accepts(Form::BareHeader) {
            return;
        }
        for keyword in node.children().filter(|child| keywords.contains(&child.kind())) {
            if let Some(condition) = keyword.next_sibling()
                && condition.kind() != TupleExpr
                && !self.is_damaged(condition)
            {
                self.form_parenthesized(Form::BareHeader, condition.range());
            }
        }
    }

    fn expression_statement(&mut self, node: Node<'_>) {
        let Some(expr) = node.first_child() else { return };
        let semicolon = expr.next_sibling().filter(|next| next.kind() == Semi);
        let ends_with_block = matches!(
            expr.kind(),
            Block | IfExpr | ForExpr | WhileExpr | ConjugationExpr | ParallelExpr
        ) || expr.kind() == RepeatExpr && expr.child(FixupKw).is_some();
        let is_top_level = parent_kind(node) == Cell;
        if self.accepts(Form::TailExpression) || self.is_damaged(node) || is_top_level {
        } else if expr.kind() == Block {
            self.form(Form::BareBlock, head(expr));
        } else if ends_with_block {
            if let Some(semicolon) = semicolon {
                self.form_replaced(Form::StraySemicolon, semicolon.range(), "");
            }
        } else if semicolon.is_none() {
            self.tail_expression(expr);
        } else if !is_statement_like(expr)
            && !matches!(expr.kind(), CallExpr | BreakExpr | ContinueExpr)
        {
            self.form(Form::ValueStatement, expr.range());
        }
    }

    fn tail_expression(&mut self, expr: Node<'_>) {
        let mut outer = expr.ancestors().skip(1).take_while(|outer| outer.kind() != Callable);
        // A block that is used as a value is reported as that.
        if outer.any(|outer| is_statement_like(outer) && parent_kind(outer) != ExprStmt) {
            return;
        }
        let output = expr.ancestors().find_map(ast::Callable::cast).and_then(ast::Callable::output);
        let is_result = !is_statement_like(expr)
            && ends_callable(expr)
            && output.is_some_and(|output| !matches!(output.node().text(), "Unit" | "()"));
        if let Some(error) = self.form(Form::TailExpression, expr.range()) {
            let (title, before) =
                if is_result { ("write `return`", "return ") } else { ("add `;`", "") };
            error.fix(title, vec![(expr.range(), format!("{before}{};", expr.text()))]);
        }
    }

    /// An assignment is never a `Bool`, so as a condition it is a comparison that lost an `=`.
    fn is_comparison(assignment: ast::AssignExpr<'_>) -> bool {
        let whole = assignment
            .node()
            .ancestors()
            .take_while(|outer| *outer == assignment.node() || outer.kind() == TupleExpr)
            .last();
        let keyword = whole.and_then(Node::previous_token).map(Node::kind);
        assignment.set().is_none() && matches!(keyword, Some(IfKw | ElifKw | WhileKw | UntilKw))
    }

    fn stray_semicolon(&mut self, node: Node<'_>) {
        if node.parent().is_some_and(|block| self.is_damaged(block)) {
        } else if self.accepts(Form::StraySemicolon) {
            self.error(ErrorKind::RedundantSemicolon, node.range(), "this `;` ends no statement")
                .fix("remove it", vec![(node.range(), String::new())]);
        } else {
            self.form_replaced(Form::StraySemicolon, node.range(), "");
        }
    }

    fn assignment(&mut self, node: Node<'_>) {
        let Some(assignment) = ast::AssignExpr::cast(node) else { return };
        if self.is_damaged(node) {
            return;
        }
        let (Some(target), Some(operator)) = (assignment.target(), assignment.operator()) else {
            self.form(Form::SetWithoutAssignment, node.range());
            return;
        };
        if operator.kind() == Eq && Self::is_comparison(assignment) {
            let error =
                self.error(ErrorKind::Grammar, operator.range(), "expected `==`, found `=`");
            return error.fix("write `==`", vec![(operator.range(), "==".to_owned())]);
        }
        if assignment.set().is_none()
            && let Some(error) = self.form(Form::AssignmentWithoutSet, target.node().range())
        {
            error.fix(
                "add `set`",
                vec![(TextRange::empty(node.range().start()), "set ".to_owned())],
            );
        }
        if operator.kind() != Eq
            && let Some(error) = self.form(Form::CompoundAssignment, operator.range())
            && let (Some(op), Some(value)) = (assignment.op(), assignment.value().map(View::node))
        {
            let (open, close) = if matches!(value.kind(), Literal | Path | TupleExpr | ArrayExpr) {
                ("", "")
            } else {
                ("(", ")")
            };
            let text =
                format!("= {} {} {open}{}{close}", target.node().text(), op.text(), value.text());
            error.fix(
                format!("write `{text}`"),
                vec![(operator.range().cover(value.range()), text)],
            );
        }
        if let ast::Expr::Index(item) = target
            && let Some(error) = self.form(Form::ItemAssignment, item.node().range())
            && let (Some(ast::Expr::Path(array)), Some(index), Eq) =
                (item.container(), item.index(), operator.kind())
        {
            let text = format!("{} w/= {} <-", array.node().text(), index.node().text());
            error.fix("write `w/=`", vec![(item.node().range().cover(operator.range()), text)]);
        }
    }
}

/// Whether nothing of its callable runs after this expression.
fn ends_callable(expr: Node<'_>) -> bool {
    let mut outer = expr.ancestors().skip(1);
    let end = outer.find(|node| match node.kind() {
        ExprStmt | QubitStmt => node.next_sibling().is_some_and(|next| next.kind() != RBrace),
        Block | IfExpr => false,
        _ => true,
    });
    end.is_some_and(|node| matches!(node.kind(), Callable | Specialization))
}

/// Whether classic Q# has this expression only as a statement.
fn is_statement_like(node: Node<'_>) -> bool {
    match node.kind() {
        IfExpr | ForExpr | WhileExpr | RepeatExpr | ConjugationExpr | ReturnExpr | FailExpr
        | AssignExpr => true,
        Block => !matches!(
            parent_kind(node),
            Callable
                | Specialization
                | QubitStmt
                | IfExpr
                | ForExpr
                | WhileExpr
                | RepeatExpr
                | ConjugationExpr
                | ParallelExpr
        ),
        _ => false,
    }
}
