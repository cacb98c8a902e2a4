//! Decides what is checked, and makes one error of all that one measurement causes.

use qsa_db::{Db, File, Package, TargetProfile};
use qsa_hir::decl::{Attribute, SpecKind};
use qsa_hir::{Item, ItemKind, Site, lowered_file};
use qsa_resolve::check::entry_point;
use qsa_syntax::Edition;
use qsa_types::signature;
use rustc_hash::FxHashMap;

use super::feature::Features;
use super::library;
use super::solver::Solver;
use super::summary::{Analysis, Call, Finding, Instance, Mode, Settings};
use super::types::TypeFacts;
use super::value::Definition;
use crate::Place;

/// A value is traced back through at most so many calls.
const MAX_TRACE: usize = 64;

const RESTRICTED: [TargetProfile; 4] = [
    TargetProfile::Base,
    TargetProfile::AdaptiveRi,
    TargetProfile::AdaptiveRif,
    TargetProfile::Adaptive,
];

/// All that one cause needs and the profile lacks.
#[derive(Clone, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct ProfileError<'db> {
    pub first: Use<'db>,
    /// A later use that needs a higher profile than the first; of those, the highest.
    pub highest: Option<Use<'db>>,
    /// The calls that the value came through, ending with the one that measured it.
    pub trace: Vec<Place<'db>>,
    /// The lowest profile that accepts every use.
    pub accepted_by: TargetProfile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, salsa::SalsaValue)]
pub struct Use<'db> {
    pub place: Place<'db>,
    pub features: Features,
    /// The place is a call, and it is the callee that needs them.
    pub is_in_callee: bool,
}

/// The errors in a file under the profile of its package. Nothing is analysed if that is
/// `unrestricted`.
pub fn profile_errors(db: &dyn Db, file: File) -> impl Iterator<Item = &ProfileError<'_>> {
    let package = file.package(db);
    let is_checked = package.profile(db) != TargetProfile::Unrestricted
        && package.dialect(db).edition() == Edition::Modern;
    is_checked.then(|| package_errors(db, package).get(&file)).flatten().into_iter().flatten()
}

/// The lowest profile under which a program can call this with static arguments. `None` for a type,
/// and in the classic editions.
#[salsa::tracked(returns(copy))]
pub fn lowest_profile<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<TargetProfile> {
    qsa_db::log(db, "lowest_profile", item);
    let package = item.package(db);
    if item.kind(db) != ItemKind::Callable || package.dialect(db).edition() != Edition::Modern {
        return None;
    }
    let accepts = |&profile: &TargetProfile| {
        let settings = Settings { profile, mode: Mode::Program, package };
        let lacking = Features::lacking_in(profile);
        if package.is_library(db) {
            let summary = library::summary(db, item, SpecKind::Body, settings);
            return summary.inherent.features.intersection(lacking).is_empty();
        }
        let solver = solve(db, settings, &[item]);
        let has_needs = |(instance, found): &(Instance<'db>, &Analysis<'db>)| {
            let is_root = instance.definition.item == item;
            !found.findings.is_empty()
                || is_root && !found.summary.unreported.intersection(lacking).is_empty()
        };
        let is_entry_point = entry_point(db, package) == Some(item);
        !solver.finished.iter().any(has_needs)
            && (!is_entry_point || output_error(db, item, profile).is_none())
    };
    Some(RESTRICTED.into_iter().find(accepts).unwrap_or(TargetProfile::Unrestricted))
}

/// It runs again after any edit to the package, but then only looks the summaries up.
#[salsa::tracked]
fn package_errors(db: &dyn Db, package: Package) -> FxHashMap<File, Vec<ProfileError<'_>>> {
    qsa_db::log(db, "profile_errors", package);
    let profile = package.profile(db);
    let mut errors = errors_under(db, package, profile);
    // `adaptive` makes more values variable, so it rejects some code that lower profiles accept.
    if profile == TargetProfile::Adaptive && !errors.is_empty() {
        let lower = RESTRICTED[..3].iter().find(|&&it| errors_under(db, package, it).is_empty());
        for error in &mut errors {
            error.accepted_by = lower.copied().unwrap_or(error.accepted_by);
        }
    }
    let mut by_file: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for error in errors {
        by_file.entry(error.first.place.item.file(db)).or_default().push(error);
    }
    by_file
}

fn errors_under(db: &dyn Db, package: Package, profile: TargetProfile) -> Vec<ProfileError<'_>> {
    let entry_point = entry_point(db, package);
    let (mode, roots) = match entry_point {
        Some(item) => (Mode::Program, vec![item]),
        None => (Mode::Library, callables(db, package)),
    };
    let solver = solve(db, Settings { profile, mode, package }, &roots);

    let mut errors: Vec<ProfileError<'_>> = Vec::new();
    let mut by_cause = FxHashMap::default();
    for (instance, analysis) in &solver.finished {
        let item = instance.definition.item;
        for &Finding { site, features, source, is_in_callee } in &analysis.findings {
            let found = Use { place: Place { item, site }, features, is_in_callee };
            let trace = trace(db, &solver, item, analysis, source);
            let cause = trace.last().copied().unwrap_or(found.place);
            let known = by_cause.get(&cause).or(by_cause.get(&found.place)).copied();
            let position = known.unwrap_or_else(|| {
                let accepted_by = features.lowest_profile();
                errors.push(ProfileError { first: found, highest: None, trace, accepted_by });
                errors.len() - 1
            });
            by_cause.entry(cause).or_insert(position);
            by_cause.entry(found.place).or_insert(position);
            errors[position].add(found);
        }
    }
    errors.extend(entry_point.and_then(|item| output_error(db, item, profile)));
    errors
}

impl<'db> ProfileError<'db> {
    fn add(&mut self, found: Use<'db>) {
        let needed = found.features.lowest_profile();
        let is_higher = needed as u8 > self.accepted_by as u8;
        if found.place == self.first.place {
            self.first.features |= found.features;
        } else if is_higher {
            self.highest = Some(found);
        }
        if is_higher {
            self.accepted_by = needed;
        }
    }
}

fn callables(db: &dyn Db, package: Package) -> Vec<Item<'_>> {
    let items = package.files_and_cells(db).flat_map(|file| &lowered_file(db, file).items);
    let is_checked = |item: &Item<'_>| {
        item.kind(db) == ItemKind::Callable && item.decl(db).attribute(Attribute::Test).is_none()
    };
    items.copied().filter(is_checked).collect()
}

/// Analyses the roots and what they reach. Of the package's own callables, every specialization
/// counts, and in a library every lambda too.
fn solve<'db>(db: &'db dyn Db, settings: Settings, roots: &[Item<'db>]) -> Solver<'db> {
    let plain = |item, lambda| Instance {
        definition: Definition { item, lambda, type_arguments: Vec::new() },
        kind: SpecKind::Body,
        substituted: Vec::new(),
    };
    let mut solver = Solver::new(db, settings);
    roots.iter().for_each(|&item| solver.solve(&plain(item, None)));
    let mut next = 0;
    while let Some((instance, analysis)) = solver.finished.get(next).cloned() {
        next += 1;
        let Definition { item, lambda, .. } = instance.definition;
        if item.package(db) != settings.package {
            continue;
        }
        if settings.mode == Mode::Library {
            let outer = lambda.map_or(instance.kind, |(_, outer)| outer);
            analysis.lambdas.iter().for_each(|&it| solver.solve(&plain(item, Some((it, outer)))));
        }
        if let (None, Some(decl)) = (lambda, item.decl(db).callable()) {
            let kinds = SpecKind::ALL.into_iter();
            for kind in kinds.filter(|kind| decl.functors().contains(kind.functors())) {
                solver.solve(&Instance { kind, ..instance.clone() });
            }
        }
    }
    solver
}

/// Follows a value from the call that gave it into that callee's result, and so on, as long as the
/// callees are in the same package.
fn trace<'db>(
    db: &'db dyn Db,
    solver: &Solver<'db>,
    mut item: Item<'db>,
    mut analysis: &'db Analysis<'db>,
    mut source: Option<Site>,
) -> Vec<Place<'db>> {
    let package = item.package(db);
    let mut trace = Vec::new();
    while let Some(site) = source.filter(|_| trace.len() < MAX_TRACE) {
        trace.push(Place { item, site });
        let Some(Call { callee, .. }) = analysis.calls.iter().find(|call| call.site == site) else {
            break;
        };
        item = callee.definition.item;
        let Some(inner) = solver.get(callee).filter(|_| item.package(db) == package) else { break };
        analysis = inner;
        source = inner.result_source;
    }
    trace
}

fn output_error<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    profile: TargetProfile,
) -> Option<ProfileError<'db>> {
    let output = TypeFacts::of(db, &signature(db, item).output, Mode::Program, &[]);
    let features = output.output_features().intersection(Features::lacking_in(profile));
    (!features.is_empty()).then(|| ProfileError {
        first: Use { place: Place { item, site: Site::Name }, features, is_in_callee: false },
        highest: None,
        trace: Vec::new(),
        accepted_by: features.lowest_profile(),
    })
}
