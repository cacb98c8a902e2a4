//! How locals are bound, read, assigned and captured.

use la_arena::ArenaMap;
use qsa_hir::body::{AssignOp, Expr, ExprId, LocalId, LocalKind, PatId, StmtKind};
use qsa_syntax::rules::{Form, Rule};
use rustc_hash::FxHashMap;

use super::Checker;
use super::context::{Context, Contexts};
use crate::diagnostics::{CheckError, Lint};
use crate::ty::Ty;

#[derive(Clone, Copy, Default)]
struct Usage {
    /// The lambda that binds it, if it is mutable.
    lambda: Option<ExprId>,
    mentions: u32,
    /// The mentions that only overwrite it.
    overwrites: u32,
    is_assigned: bool,
    is_captured: bool,
}

type Usages = ArenaMap<LocalId, Usage>;

impl Checker<'_, '_> {
    pub(super) fn variables(&mut self, contexts: &Contexts) {
        let body = self.body;
        let mut usages: Usages =
            body.locals.iter().map(|(local, _)| (local, Usage::default())).collect();
        let mut mutable_patterns = Vec::new();
        for (id, context) in contexts.iter() {
            for stmt in body.statements(id) {
                if let StmtKind::Let { is_mutable: true, pat, .. } = stmt.kind {
                    body.for_each_binding(pat, &mut |local| usages[local].lambda = context.lambda);
                    mutable_patterns.push(pat);
                }
            }
        }
        for (id, context) in contexts.iter() {
            match body.exprs[id] {
                Expr::Local { .. } => self.mention(id, context, &mut usages),
                Expr::Assign { target, op, .. } => self.assignment(target, op, &mut usages),
                Expr::Conjugation { within, apply } => self.conjugation(within, apply),
                _ => {}
            }
        }
        self.rebindings();

        // A broken statement or a misspelt name may be the use that seems to be missing.
        let has_bad_target =
            self.errors.iter().any(|it| matches!(it, CheckError::NotAssignable(_)));
        if !body.is_damaged && !has_bad_target && self.inference.is_complete() {
            self.unused(&usages);
            for pat in mutable_patterns {
                self.needless_mutable(pat, &usages);
            }
        }
    }

    fn is_mutable(&self, local: LocalId) -> bool {
        self.body.locals[local].kind == LocalKind::Mutable
    }

    /// A leading `_` says that the lints on variables are not wanted. They cannot judge one that
    /// other cells share.
    fn is_exempt(&self, local: LocalId) -> bool {
        self.body.locals[local].name.text(self.db).starts_with('_') || self.body.is_shared(local)
    }

    fn mention(&mut self, mention: ExprId, context: Context, usages: &mut Usages) {
        let Some(local) = self.resolutions.local_of(&self.body.exprs[mention]) else { return };
        let usage = &mut usages[local];
        usage.mentions += 1;
        let is_capture = usage.lambda != context.lambda
            || context.is_partial_callee && self.dialect.follows(Rule::PartialCapturesCallee);
        if is_capture && self.is_mutable(local) && !usage.is_captured {
            usage.is_captured = true;
            self.errors.push(CheckError::MutableCapture { mention, local });
        }
    }

    fn assignment(&mut self, target: ExprId, op: AssignOp, usages: &mut Usages) {
        let body = self.body;
        let takes_item = match body.exprs[target] {
            Expr::Index { .. } => !matches!(op, AssignOp::Update(_)),
            Expr::Tuple(_) => self.dialect.follows(Rule::ItemsInSetTuples),
            _ => false,
        };
        body.for_each_assigned(target, takes_item, &mut |part| {
            let Some(local) = self.resolutions.local_of(&body.exprs[part]) else {
                return self.not_a_variable(part);
            };
            let usage = &mut usages[local];
            if op == AssignOp::Plain && !takes_item {
                usage.overwrites += 1;
            }
            if !usage.is_assigned && !self.is_mutable(local) {
                self.errors.push(CheckError::Immutable { mention: part, local });
            }
            usage.is_assigned = true;
        });
    }

    fn not_a_variable(&mut self, target: ExprId) {
        match self.body.exprs[target] {
            Expr::Hole | Expr::Missing | Expr::Incomplete(_) => {}
            // The name is already reported as unknown.
            Expr::Item { .. } if *self.inference.expr(target) == Ty::Unknown => {}
            _ => self.errors.push(CheckError::NotAssignable(target)),
        }
    }

    /// The `within` block runs again, backwards, and must see the same values then.
    fn conjugation(&mut self, within: ExprId, apply: ExprId) {
        let body = self.body;
        let mut readers = FxHashMap::default();
        body.walk(within, |id, expr| {
            if let Expr::Local { local, .. } = *expr
                && self.is_mutable(local)
            {
                readers.entry(local).or_insert(id);
            }
            true
        });
        body.walk(apply, |_, expr| {
            if let Expr::Assign { target, .. } = *expr {
                body.for_each_assigned(target, true, &mut |target| {
                    if let Expr::Local { local, .. } = body.exprs[target]
                        && let Some(reader) = readers.remove(&local)
                    {
                        self.errors.push(CheckError::AssignmentInApply { target, local, reader });
                    }
                });
            }
            !readers.is_empty()
        });
    }

    fn rebindings(&mut self) {
        for (id, local) in self.body.locals.iter() {
            let Some(first) = local.shadows else { continue };
            if local.is_duplicate {
                self.errors.push(CheckError::BoundTwice { local: id, first });
            } else {
                self.repetition(Form::ShadowedLocal, local.site, self.body.locals[first].site);
            }
        }
    }

    /// Parameters are left alone, as their callers often dictate them. So are loop variables, since
    /// a loop that only counts still needs one.
    fn unused(&mut self, usages: &Usages) {
        for (id, local) in self.body.locals.iter() {
            let usage = usages[id];
            let is_read = usage.mentions > usage.overwrites;
            if !is_read
                && !matches!(local.kind, LocalKind::Parameter | LocalKind::Loop)
                && !local.is_duplicate
                && !self.is_exempt(id)
            {
                self.lints.push(Lint::Unused { local: id, is_assigned: usage.is_assigned });
            }
        }
    }

    fn needless_mutable(&mut self, pat: PatId, usages: &Usages) {
        let mut is_used = false;
        let mut is_needed = false;
        self.body.for_each_binding(pat, &mut |local| {
            let usage = usages[local];
            is_used |= usage.mentions > 0;
            is_needed |= usage.is_assigned || usage.is_captured || self.is_exempt(local);
        });
        if is_used && !is_needed {
            self.lints.push(Lint::NeedlessMutable(self.body.pats[pat].site));
        }
    }
}
