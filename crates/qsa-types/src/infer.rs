//! Type inference for one item.
//!
//! Every signature is written in full, so a body is inferred by itself, in one pass in the order of
//! the text:
//!
//! 1. Each expression gets its type from its parts. What is not known yet, such as a type argument
//!    or the item type of `[]`, is a fresh variable of the [`Table`].
//! 2. Where a type is expected, the one that was found is coerced to it. That is unification, but
//!    for operations, where more functors stand in for fewer.
//! 3. An operation that must see its operand's type, such as a call or `+`, is a [`goal`]. If that
//!    type is still a variable, the goal waits until the variable is bound.
//! 4. At the end, what is still open takes its [`default`], lambdas get their functors, a variable
//!    that is left is an error, and all others are replaced by their values.
//!
//! After an error the type is unknown, which fits everything, so one mistake gives one error.
//!
//! The query runs again when the item's body or signature changes, when one of its names changes
//! meaning, or when a signature that it mentions changes.

mod attribute;
mod call;
mod coerce;
mod control;
mod default;
mod expr;
mod goal;
mod lambda;
mod operator;
mod pattern;
mod record;
mod table;
mod trial;

use la_arena::ArenaMap;
use qsa_db::Db;
use qsa_hir::body::{Body, ExprId};
use qsa_hir::refs::TypeId;
use qsa_hir::{Item, Site, index};
use qsa_resolve::{Resolutions, resolved_names};
use qsa_syntax::Dialect;

use self::call::OpenCallable;
use self::default::EarlyExit;
use self::goal::PendingGoal;
use self::table::Table;
use self::trial::Replacements;
pub use self::trial::{Replacement, replacement_fits};
use crate::check;
use crate::diagnostics::{InferenceError, TypeDiagnostic, WrittenTypeError};
use crate::result::{Inference, TypeList};
use crate::signatures::{Signature, signature};
use crate::ty::Ty;
use crate::variables::variable_type;
use crate::written::{Reader, Written};

#[salsa::tracked]
pub fn inference<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference<'db> {
    qsa_db::log(db, "inference", item);
    let mut inference = trial::infer_in_any_release(db, item);
    let checked = check::item(db, item, &inference);
    inference.diagnostics.extend(checked);
    inference
}

struct InferenceContext<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    dialect: Dialect,
    body: &'db Body,
    signature: &'db Signature<'db>,
    resolutions: &'db Resolutions<'db>,
    table: Table<'db>,
    /// The goals that had to wait, by their number; `None` once solved.
    pending: Vec<Option<PendingGoal<'db>>>,
    /// Empty, except in a [`trial`].
    replacements: Replacements<'db>,
    is_waking: bool,
    early_exits: Vec<EarlyExit<'db>>,
    /// While the callee of a call is itself a call: the callables in it whose type is still open.
    open_in_callee: Option<Vec<OpenCallable<'db>>>,
    /// The type of each expression.
    exprs: Vec<Ty<'db>>,
    out: Inference<'db>,
    /// The variable for the functors of each operation lambda.
    lambda_vars: ArenaMap<ExprId, u32>,
    /// Inside a lambda, what `return` must give.
    lambda_output: Option<Ty<'db>>,
    /// Whether every path so far has returned, failed or jumped.
    diverges: bool,
    /// Some mistake is already reported, so a type that stays unknown is no news.
    is_tainted: bool,
}

/// In a body, `_` is a type to infer.
impl<'db> Reader<'db> for InferenceContext<'db> {
    fn hole(&mut self, site: Site) -> Ty<'db> {
        self.table.fresh(site)
    }

    fn invalid(&mut self, error: WrittenTypeError) {
        self.is_tainted = true;
        self.out.diagnostics.push(TypeDiagnostic::Written(error));
    }
}

impl<'db> InferenceContext<'db> {
    fn new(db: &'db dyn Db, item: Item<'db>, replacements: Replacements<'db>) -> Self {
        let body = item.body(db);
        InferenceContext {
            db,
            item,
            dialect: item.file(db).dialect(db),
            body,
            signature: signature(db, item),
            resolutions: resolved_names(db, item),
            table: Table::default(),
            pending: Vec::new(),
            replacements,
            is_waking: false,
            early_exits: Vec::new(),
            open_in_callee: None,
            exprs: vec![Ty::Unknown; body.exprs.len()],
            out: Inference { locals: vec![Ty::Unknown; body.locals.len()], ..Inference::default() },
            lambda_vars: ArenaMap::default(),
            lambda_output: None,
            diverges: false,
            is_tainted: body.is_damaged,
        }
    }

    fn run(mut self) -> Inference<'db> {
        self.item_body();
        self.finish()
    }

    fn item_body(&mut self) {
        for (local, ty) in self.body.params.iter().zip(&self.signature.params) {
            if let Some(local) = *local {
                self.bind_local(local, ty.clone());
            }
        }
        for &(local, variable) in self.body.top_level.iter().flat_map(|it| &it.inherited) {
            self.bind_local(local, variable_type(self.db, variable.cell, variable.name).clone());
        }
        for &attribute in &self.body.attributes {
            self.attribute(attribute);
        }
        for spec in &self.body.specializations {
            if let Some(controls) = spec.controls {
                self.pattern(controls, Ty::array(Ty::QUBIT), self.body.pats[controls].site);
            }
            self.diverges = false;
            if self.body.top_level.is_some() {
                self.infer(spec.block);
            } else {
                self.callable_block(spec.block);
            }
        }
    }

    /// Of an expression that has been inferred.
    fn type_of(&self, expr: ExprId) -> &Ty<'db> {
        &self.exprs[index(expr)]
    }

    /// Reports an error, and gives the type of the expression that has it.
    fn error(&mut self, error: InferenceError<'db>) -> Ty<'db> {
        self.is_tainted = true;
        self.out.diagnostics.push(TypeDiagnostic::Inference(error));
        Ty::Unknown
    }

    /// What made one type too large soon makes another, so only the first error counts.
    fn too_large(&mut self, site: Site) -> Ty<'db> {
        if self.is_tainted { Ty::Unknown } else { self.error(InferenceError::TypeTooLarge(site)) }
    }

    fn written(&mut self, ty: TypeId) -> Ty<'db> {
        let written = Written {
            refs: &self.body.refs,
            resolutions: self.resolutions,
            type_params: self.item.decl(self.db).type_params(),
        };
        written.ty(ty, self)
    }

    fn finish(mut self) -> Inference<'db> {
        self.apply_defaults();
        self.settle_lambdas();

        self.is_tainted |= self.table.met_unknown || self.exprs.contains(&Ty::Unknown);
        if !self.is_tainted
            && let Some(origin) = self.table.first_unsolved()
        {
            self.error(InferenceError::Ambiguous(origin));
        }
        if self.table.has_variables() {
            self.replace_variables();
        }
        self.out.exprs = TypeList::new(self.exprs);
        self.out.instances.sort_by_key(|instance| instance.expr);
        self.out.locals_as_fields.sort();
        self.out
    }

    fn replace_variables(&mut self) {
        let Inference { locals, instances, .. } = &mut self.out;
        let arguments = instances.iter_mut().flat_map(|it| &mut it.arguments).map(|(_, ty)| ty);
        let mut all_fit = true;
        for ty in self.exprs.iter_mut().chain(locals).chain(arguments) {
            all_fit &= self.table.resolve_in_place(ty);
        }
        if !all_fit {
            self.too_large(Site::Name);
        }
    }
}
