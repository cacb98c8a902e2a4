//! The summary of a specialization: what a call to it gives and needs, for each kind of argument.
//!
//! The query takes the summaries of the callees as part of its key, and never asks for one. So it
//! cannot be on a cycle or nest, and after an edit that keeps a summary, the keys of the callers are
//! the same and their results are reused.

use std::sync::Arc;

use qsa_db::{Db, FileKind, Package, TargetProfile};
use qsa_hir::Site;
use qsa_hir::body::ExprId;
use qsa_hir::decl::{Attribute, SpecKind};
use qsa_specialize::generated;
use qsa_types::signature;
use rustc_hash::FxHashMap;

use super::feature::{Feature, Features};
use super::pass::{Pass, PassResult, Subject};
use super::types::{Form, TypeFacts};
use super::value::{Definition, Kind, Shape, Value};
use crate::code::is_operation;

/// Parameters after these get no cells, since each cell is a pass over the body.
const MAX_PARAMETERS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Mode {
    /// Each callable as it is written.
    Library,
    /// Each callable once for each list of types and callables that it is given.
    Program,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Settings {
    pub(super) profile: TargetProfile,
    pub(super) mode: Mode,
    /// The package that errors are reported in. What others need is reported at the calls to them.
    pub(super) package: Package,
}

/// One specialization, with what is substituted in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) struct Instance<'db> {
    pub(super) definition: Definition<'db>,
    pub(super) kind: SpecKind,
    /// For each parameter the value that it is known to have, if any. Empty if none has.
    pub(super) substituted: Vec<Option<Value<'db>>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) struct Summary<'db> {
    /// With every argument static.
    pub(super) inherent: Cell,
    pub(super) parameters: Vec<ParameterCells>,
    /// The inherent features that are not reported where they arise.
    pub(super) unreported: Features,
    /// The callables in the result.
    pub(super) returned: Shape<'db>,
    /// It allocates a qubit or has an unresolved call, so it cannot stay a call in the output.
    pub(super) must_inline: bool,
    /// `adaptive` keeps calls to it in the output, which makes their results variable.
    pub(super) stays_a_call: bool,
}

/// The kind of the result, and the features of the whole body.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Cell {
    pub(super) kind: Kind,
    pub(super) features: Features,
}

/// What one argument adds to the inherent cell, if the others are static.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct ParameterCells {
    pub(super) constant: Cell,
    pub(super) variable: Cell,
    pub(super) variable_size: Cell,
}

/// The summaries that an analysis may read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) struct Callees<'db>(pub(super) Vec<(Instance<'db>, Arc<Summary<'db>>)>);

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub(super) struct Analysis<'db> {
    pub(super) summary: Arc<Summary<'db>>,
    /// The callees whose summaries were not given. With any, the rest is provisional.
    pub(super) wanted: Vec<Instance<'db>>,
    /// Empty if they are left to the callers.
    pub(super) findings: Vec<Finding>,
    pub(super) calls: Vec<Call<'db>>,
    /// The call that the result depends on.
    pub(super) result_source: Option<Site>,
    pub(super) lambdas: Vec<ExprId>,
}

#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub(super) struct Call<'db> {
    pub(super) site: Site,
    pub(super) callee: Instance<'db>,
}

/// A place that needs what the profile lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Finding {
    pub(super) site: Site,
    pub(super) features: Features,
    /// The call that gave the value at fault.
    pub(super) source: Option<Site>,
    /// It is the callee of the call at `site` that needs them.
    pub(super) is_in_callee: bool,
}

impl Summary<'_> {
    /// For a callee that is not known, or is still being analysed.
    pub(super) fn unresolved() -> Self {
        let inherent = Cell { kind: Kind::Constant, features: Features::NONE };
        Summary { inherent, must_inline: true, ..Summary::default() }
    }
}

impl ParameterCells {
    pub(super) fn select(&self, argument: &Value<'_>) -> Cell {
        match argument.kind {
            Kind::Static => Cell::default(),
            Kind::Constant => self.constant,
            Kind::Variable if argument.has_variable_size => self.variable_size,
            Kind::Variable => self.variable,
        }
    }
}

#[salsa::tracked]
pub(super) fn analysis<'db>(
    db: &'db dyn Db,
    settings: Settings,
    instance: Instance<'db>,
    callees: Callees<'db>,
) -> Analysis<'db> {
    let Definition { item, lambda, .. } = instance.definition;
    qsa_db::log(db, "profile_summary", item);
    if lambda.is_none() && item.decl(db).is_intrinsic() {
        let summary = Arc::new(intrinsic(db, settings, &instance.definition));
        return Analysis { summary, ..Analysis::default() };
    }
    let callees: FxHashMap<_, _> = callees.0.iter().map(|(key, it)| (key, &**it)).collect();
    let code = generated(db, item, lambda.map_or(instance.kind, |(_, outer)| outer));
    match code.and_then(|code| Subject::new(db, settings, &instance, code, &callees)) {
        Some(subject) => written(&subject),
        None => Analysis { summary: Arc::new(Summary::unresolved()), ..Analysis::default() },
    }
}

fn written<'db>(subject: &Subject<'_, 'db>) -> Analysis<'db> {
    let inherent = Pass::run(subject, |_| Value::default());
    if !inherent.wanted.is_empty() {
        return Analysis { wanted: inherent.wanted, ..Analysis::default() };
    }
    let mut wanted = Vec::new();
    let mut run = |argument: &dyn Fn(usize) -> Value<'db>| {
        let PassResult { result, features, wanted: more, .. } = Pass::run(subject, argument);
        wanted.extend(more);
        Cell { kind: result.kind, features }
    };
    let variable = Value::of(Kind::Variable);
    let variable_size = Value { has_variable_size: true, ..variable.clone() };

    let mut parameters = Vec::new();
    let types = subject.parameter_types();
    for (position, facts) in types.iter().enumerate().take(MAX_PARAMETERS) {
        let mut cell = |value: &Value<'db>| {
            let cell = run(&|it| if it == position { value.clone() } else { Value::default() });
            Cell { features: cell.features.without(inherent.features), ..cell }
        };
        let mut cells = ParameterCells { variable: cell(&variable), ..ParameterCells::default() };
        cells.variable_size =
            if facts.form == Form::Array { cell(&variable_size) } else { cells.variable };
        if facts.holds_result || facts.holds_array {
            cells.constant = cell(&Value::of(Kind::Constant));
        }
        parameters.push(cells);
    }

    let may_stay = may_stay_a_call(subject.settings, subject.output()) && !inherent.must_inline;
    let stays_a_call = may_stay && {
        let is_array = |position: usize| types[position].form == Form::Array;
        let cell = run(&|it| if is_array(it) { variable_size.clone() } else { variable.clone() });
        cell.kind != Kind::Static && cell.features.intersection(subject.lacking).is_empty()
    };

    let is_reported = is_reported(subject);
    let found = inherent.findings.iter().fold(Features::NONE, |all, it| all | it.features);
    let returns_callable =
        subject.settings.mode == Mode::Program && inherent.result.holds_callable();
    let summary = Summary {
        inherent: Cell { kind: inherent.result.kind, features: inherent.features },
        parameters,
        unreported: if is_reported { Features::NONE } else { found },
        returned: match returns_callable {
            true => inherent.result.merged().without_sources().shape,
            false => Shape::Opaque,
        },
        must_inline: inherent.must_inline,
        stays_a_call,
    };
    Analysis {
        summary: Arc::new(summary),
        wanted,
        findings: if is_reported { inherent.findings } else { Vec::new() },
        calls: inherent.calls,
        result_source: inherent.result.source.map(|expr| subject.code.site(expr)),
        lambdas: inherent.lambdas,
    }
}

/// What a measured value that is substituted causes is the caller's doing, and is reported there.
fn is_reported(subject: &Subject<'_, '_>) -> bool {
    let item = subject.instance.definition.item;
    let is_given_variable =
        subject.instance.substituted.iter().flatten().any(|it| it.any(Value::is_variable));
    item.package(subject.db) == subject.settings.package
        && item.decl(subject.db).attribute(Attribute::Test).is_none()
        && !is_given_variable
}

fn may_stay_a_call(settings: Settings, output: TypeFacts) -> bool {
    settings.profile == TargetProfile::Adaptive && matches!(output.form, Form::Unit | Form::Scalar)
}

fn intrinsic<'db>(
    db: &'db dyn Db,
    settings: Settings,
    definition: &Definition<'db>,
) -> Summary<'db> {
    let item = definition.item;
    let facts = |ty| TypeFacts::of(db, ty, settings.mode, &definition.type_arguments);
    let has = |attribute| item.decl(db).attribute(attribute).is_some();
    let output = facts(&signature(db, item).output);
    let inputs: Vec<_> = signature(db, item).params.iter().map(facts).collect();

    let kind = match output.form {
        _ if !is_operation(db, item) => Kind::Static,
        Form::Unit | Form::Qubit | Form::Result => Kind::Constant,
        // A circuit gives the same number of results every time.
        _ if item.file(db).kind(db) == FileKind::Circuit => Kind::Constant,
        _ => Kind::Variable,
    };
    let has_tuple = inputs.iter().chain([&output]).any(|facts| facts.form == Form::Tuple);
    let features = Feature::CustomMeasurement.when(has(Attribute::Measurement))
        | Feature::CustomReset.when(has(Attribute::Reset))
        | Feature::IntrinsicTuple.when(has_tuple && settings.mode == Mode::Program);
    let cells = |facts: &TypeFacts| {
        let variable = Cell { kind: Kind::Variable, features: facts.features };
        let constant = Cell { kind: Kind::Constant, features: Features::NONE };
        ParameterCells { constant, variable, variable_size: variable }
    };
    let parameters = inputs.iter().map(cells).collect();
    Summary {
        inherent: Cell { kind, features },
        parameters,
        unreported: features,
        ..Summary::default()
    }
}
