//! What may happen where: quantum code in functions, jumps, and statements that editions limit.

use qsa_db::Code;
use qsa_names::body::{Expr, ExprId, Stmt, StmtKind};
use qsa_names::refs::CallableKind;
use qsa_names::{Anchor, Finding, Part, Site};
use qsa_syntax::rules::Form;

use super::Checker;
use super::context::{Context, Jump, QubitScope};
use crate::Ty;

impl<'db> Checker<'_, 'db> {
    pub(super) fn effects(&mut self, id: ExprId, context: Context) {
        let is_function = context.kind == CallableKind::Function;
        let keyword = Site::Expr(id).part(Part::FirstToken);
        match self.body.exprs[id] {
            Expr::Call { callee, .. }
                if self.inference.expr(callee).operation_functors().is_some() =>
            {
                if is_function {
                    self.quantum_in_function(id.into(), "call an operation", context);
                } else if context.is_conditional {
                    self.form(Form::ConditionalCall, id);
                }
            }
            Expr::Block(ref stmts) => stmts.iter().for_each(|stmt| self.statement(stmt, context)),
            Expr::Conjugation { .. } if is_function => {
                self.quantum_in_function(keyword, "use `within`", context)
            }
            Expr::Repeat { .. } if is_function => self.form(Form::RepeatInFunction, keyword),
            Expr::While { .. } if !is_function => self.form(Form::WhileInOperation, keyword),
            Expr::Return(_) if context.is_in_apply => {
                let finding =
                    Finding::new(Code::MisplacedJump, id, "`return` cannot leave an `apply` block");
                self.findings.push(finding.help("the `within` block would not be undone; keep the value and return it afterwards"));
            }
            Expr::Return(_)
                if context.qubits != QubitScope::Outside
                    && !self.accepts(Form::ReturnFromQubits) =>
            {
                self.form(Form::ReturnFromQubits, id);
            }
            Expr::Return(_) if context.qubits == QubitScope::BeforeEnd => {
                self.form(Form::EarlyReturnFromQubits, id)
            }
            ref jump @ (Expr::Break | Expr::Continue) => {
                let complaint = match context.jump {
                    Jump::Allowed => return,
                    Jump::NoLoop => "is outside any loop",
                    Jump::InCondition => "cannot stand in the condition of a loop",
                    Jump::InFixup => "cannot stand in a `fixup` block",
                    Jump::InApply => "cannot leave an `apply` block",
                };
                let word = if *jump == Expr::Break { "break" } else { "continue" };
                self.findings.push(Finding::new(
                    Code::MisplacedJump,
                    id,
                    format!("`{word}` {complaint}"),
                ));
            }
            _ => {}
        }
    }

    fn statement(&mut self, stmt: &Stmt, context: Context) {
        let keyword = stmt.site.part(Part::FirstToken);
        match stmt.kind {
            StmtKind::Qubit { .. } if context.kind == CallableKind::Function => {
                self.quantum_in_function(keyword, "allocate or borrow qubits", context)
            }
            StmtKind::Qubit { block: Some(_), .. }
                if self.item.package(self.db).previews_syntax(self.db) =>
            {
                self.previewed(keyword, "a qubit statement with a block")
            }
            StmtKind::Expr { expr, has_semicolon } => match self.body.exprs[expr] {
                Expr::Call { .. } | Expr::Partial { .. }
                    if has_semicolon
                        && !matches!(*self.inference.expr(expr), Ty::UNIT | Ty::Unknown) =>
                {
                    let finding = Finding::of_form(Form::IgnoredResult, self.edition, expr);
                    self.findings.extend(finding.map(|it| {
                        it.fix("add `let _ =`", stmt.site.part(Part::Start), "let _ = ")
                    }));
                }
                Expr::Assign { has_set: true, .. }
                    if self.item.package(self.db).previews_syntax(self.db) =>
                {
                    self.previewed(keyword, "`set`")
                }
                _ => {}
            },
            _ => {}
        }
    }

    fn previewed(&mut self, anchor: Anchor<'db>, what: &str) {
        self.findings.push(Finding::new(
            Code::WrongEdition,
            anchor,
            format!("{what} is not allowed with the feature `v2-preview-syntax`"),
        ));
    }

    /// One wrong keyword is one mistake, so each further effect is a label on the first.
    fn quantum_in_function(&mut self, anchor: Anchor<'db>, action: &str, context: Context) {
        const MOST_LABELS: usize = 4;
        let Some((index, labels)) = self.quantum_functions.get_mut(&context.lambda) else {
            self.quantum_functions.insert(context.lambda, (self.findings.len(), 0));
            let finding = Finding::new(
                Code::QuantumInFunction,
                anchor,
                format!("a function cannot {action}"),
            );
            return self.findings.push(match context.lambda {
                Some(lambda) => {
                    let arrow = Site::Expr(lambda).part(Part::Operator);
                    finding
                        .label(arrow, "this makes the lambda a function")
                        .help("write `=>` for an operation")
                        .fix("write `=>`", arrow, "=>")
                }
                None => finding
                    .label(Site::Name, "this is a function")
                    .help("declare it with `operation`")
                    .fix("write `operation`", Site::Name.part(Part::PreviousToken), "operation"),
            });
        };
        if *labels < MOST_LABELS {
            *labels += 1;
            self.findings[*index] =
                self.findings[*index].clone().label(anchor, format!("nor {action} here"));
        }
    }
}
