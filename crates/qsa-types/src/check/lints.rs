//! Warnings about single expressions and statements that are legal and likely wrong.

use qsa_db::Code;
use qsa_names::body::{AssignOp, Expr, ExprId, StmtKind};
use qsa_names::refs::Prim;
use qsa_names::{Finding, Part};
use qsa_syntax::rules::Rule;
use qsa_syntax::{BinaryOp, int_value};

use super::Checker;
use crate::Ty;

impl Checker<'_, '_> {
    pub(super) fn lints(&mut self, id: ExprId) {
        let exprs = &self.body.exprs;
        match exprs[id] {
            Expr::Binary(BinaryOp::Div | BinaryOp::Rem, _, divisor)
            | Expr::Assign {
                op: AssignOp::Compound(BinaryOp::Div | BinaryOp::Rem),
                value: divisor,
                ..
            } if is_whole_zero(&exprs[divisor]) => {
                self.findings.push(
                    Finding::new(Code::DivisionByZero, id, "this divides by zero")
                        .help("it fails when it runs"),
                );
            }
            // Comparing a variable with itself is the test for NaN.
            Expr::Binary(BinaryOp::Eq | BinaryOp::NotEq, left, right)
                if *self.inference.expr(left) == Ty::Prim(Prim::Double)
                    && *self.inference.expr(right) == Ty::Prim(Prim::Double)
                    && !(matches!(exprs[left], Expr::Local { .. })
                        && exprs[left] == exprs[right]) =>
            {
                let finding = Finding::new(
                    Code::DoubleEquality,
                    id,
                    "this compares two `Double` values exactly",
                );
                self.findings.push(finding.help(
                    "rounding can make them differ; compare their distance with a tolerance",
                ));
            }
            Expr::Assign { value, .. } if matches!(exprs[value], Expr::Assign { .. }) => {
                let finding = Finding::new(
                    Code::ChainedAssignment,
                    id,
                    "this assigns the result of an assignment, which is `()`",
                );
                self.findings.push(finding.help("write two statements"));
            }
            Expr::Block(ref stmts) if self.edition.follows(Rule::BorrowIsDiscouraged) => {
                for stmt in stmts
                    .iter()
                    .filter(|stmt| matches!(stmt.kind, StmtKind::Qubit { is_borrow: true, .. }))
                {
                    let keyword = stmt.site.part(Part::FirstToken);
                    let finding =
                        Finding::new(Code::DeprecatedBorrow, keyword, "`borrow` is deprecated");
                    self.findings.push(finding.help("allocate with `use`").fix(
                        "write `use`",
                        keyword,
                        "use",
                    ));
                }
            }
            _ => {}
        }
    }
}

fn is_whole_zero(expr: &Expr) -> bool {
    matches!(expr, Expr::Literal(Prim::Int | Prim::BigInt, text) if int_value(text.trim_end_matches(['L', 'l'])) == Some(0))
}
