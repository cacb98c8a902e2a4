//! Which specializations an operation has, and where each comes from.

use qsa_db::{Code, Db};
use qsa_names::decl::{CallableDecl, Generator, SpecDecl, SpecKind};
use qsa_names::{Finding, Item, Part, Site};
use qsa_syntax::Edition;
use qsa_syntax::rules::{Form, Rule};
use qsa_types::{Ty, signature};

use crate::legality;

#[derive(Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Specializations<'db> {
    origins: [Option<Origin>; 4],
    pub findings: Vec<Finding<'db>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Written,
    Intrinsic,
    Generated { directive: Directive, from: SpecKind },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Itself,
    Invert,
    Distribute,
}

impl Specializations<'_> {
    /// `None` if the callable does not have this specialization.
    pub fn origin(&self, kind: SpecKind) -> Option<Origin> {
        self.origins[kind as usize]
    }

    /// The written specialization that this one is made from, and the directives that lead from
    /// there, each with what it makes. `None` if it goes back to an intrinsic.
    pub(crate) fn derivation(
        &self,
        kind: SpecKind,
    ) -> Option<(SpecKind, Vec<(Directive, SpecKind)>)> {
        match self.origin(kind)? {
            Origin::Written => Some((kind, Vec::new())),
            Origin::Intrinsic => None,
            Origin::Generated { directive, from } => {
                let (source, mut steps) = self.derivation(from)?;
                steps.push((directive, kind));
                Some((source, steps))
            }
        }
    }
}

/// Runs for every callable, since `within` blocks and lambdas are inverted too.
#[salsa::tracked]
pub fn specializations<'db>(db: &'db dyn Db, item: Item<'db>) -> Specializations<'db> {
    qsa_db::log(db, "specializations", item);
    let decl = item.decl(db);
    let Some(callable) = decl.callable().filter(|_| !decl.is_damaged) else {
        return Specializations::default();
    };
    let mut planner =
        Planner { callable, edition: item.file(db).edition(db), out: Specializations::default() };
    let functors = callable.functors();
    for kind in SpecKind::ALL.into_iter().filter(|kind| functors.contains(kind.functors())) {
        planner.out.origins[kind as usize] = Some(planner.origin(kind));
    }
    planner.check_declarations();
    if !functors.is_empty() && !matches!(signature(db, item).output, Ty::UNIT | Ty::Unknown) {
        let finding = Finding::new(
            Code::InvalidSpecialization,
            decl.refs.types[callable.output].site,
            "an operation with functors must give `Unit`",
        );
        let asked =
            SpecKind::ALL.into_iter().skip(1).find(|kind| functors.contains(kind.functors()));
        planner.out.findings.push(
            finding.label(
                asker(callable, asked.unwrap_or(SpecKind::Body)),
                "a functor is declared here",
            ),
        );
    }
    let mut out = planner.out;
    // While the declaration is wrong, what it asks of its blocks may be too.
    let is_sound = out.findings.iter().all(|finding| finding.code != Code::InvalidSpecialization);
    let findings = legality::check(db, item, callable, is_sound.then_some(&out));
    out.findings.extend(findings);
    out
}

/// What asks for a specialization: its directive, or else the declaration of a functor.
pub(crate) fn asker(callable: &CallableDecl, kind: SpecKind) -> Site {
    let is_related =
        |functors: qsa_names::Functors| !functors.intersection(kind.functors()).is_empty();
    let own = callable.specialization(kind).map(|spec| spec.site);
    let clause =
        callable.declared.filter(|&(functors, _)| is_related(functors)).map(|(_, site)| site);
    let sibling = callable
        .specializations
        .iter()
        .find(|spec| is_related(spec.kind.functors()))
        .map(|spec| spec.site);
    own.or(clause).or(sibling).unwrap_or(Site::Name)
}

struct Planner<'a, 'db> {
    callable: &'a CallableDecl,
    edition: Edition,
    out: Specializations<'db>,
}

fn is_valid(spec: SpecDecl) -> bool {
    match spec.generator {
        Generator::Written | Generator::Intrinsic => true,
        Generator::Auto => spec.kind != SpecKind::Body,
        Generator::Itself | Generator::Invert => spec.kind.functors().adjoint,
        Generator::Distribute => spec.kind.functors().controlled,
    }
}

impl<'db> Planner<'_, 'db> {
    fn generator(&self, kind: SpecKind) -> Generator {
        self.callable
            .specialization(kind)
            .filter(|&spec| is_valid(spec))
            .map_or(Generator::Auto, |spec| spec.generator)
    }

    fn is_intrinsic(&self) -> bool {
        let spreads = self.edition.follows(Rule::IntrinsicSpreads);
        self.generator(SpecKind::Body) != Generator::Written
            || spreads
                && SpecKind::ALL.iter().any(|&kind| self.generator(kind) == Generator::Intrinsic)
    }

    fn is_self_adjoint(&self) -> bool {
        self.generator(SpecKind::Adjoint) == Generator::Itself
            || self.edition.follows(Rule::SelfSpreads)
                && self.generator(SpecKind::ControlledAdjoint) == Generator::Itself
    }

    fn origin(&self, kind: SpecKind) -> Origin {
        let is_written = |kind| self.generator(kind) == Generator::Written;
        let directive = match self.generator(kind) {
            Generator::Written => return Origin::Written,
            Generator::Intrinsic => return Origin::Intrinsic,
            Generator::Itself => Directive::Itself,
            Generator::Auto if kind.functors().adjoint && self.is_self_adjoint() => {
                Directive::Itself
            }
            _ if self.is_intrinsic() => return Origin::Intrinsic,
            Generator::Invert => Directive::Invert,
            Generator::Distribute => Directive::Distribute,
            Generator::Auto => match kind {
                SpecKind::Adjoint => Directive::Invert,
                SpecKind::ControlledAdjoint
                    if is_written(SpecKind::Controlled) && !is_written(SpecKind::Adjoint) =>
                {
                    Directive::Invert
                }
                _ => Directive::Distribute,
            },
        };
        let undone = if directive == Directive::Distribute {
            qsa_names::Functors::CTL
        } else {
            qsa_names::Functors::ADJ
        };
        Origin::Generated { directive, from: SpecKind::of(kind.functors().without(undone)) }
    }

    fn invalid(
        &mut self,
        site: Site,
        message: impl Into<String>,
        finish: impl FnOnce(Finding<'db>) -> Finding<'db>,
    ) {
        self.out.findings.push(finish(Finding::new(Code::InvalidSpecialization, site, message)));
    }

    fn form(&mut self, form: Form, anchor: impl Into<qsa_names::Anchor<'db>>) {
        self.out.findings.extend(Finding::of_form(form, self.edition, anchor));
    }

    fn check_declarations(&mut self) {
        let callable = self.callable;
        if callable.is_function_with_functors {
            let site = asker(callable, SpecKind::of(callable.functors()));
            return self.invalid(site, "a function cannot have functors", |it| {
                let keyword = Site::Name.part(Part::PreviousToken);
                it.help("only an `operation` has an adjoint or controlled version").fix(
                    "write `operation`",
                    keyword,
                    "operation",
                )
            });
        }
        for &spec in &callable.specializations {
            self.check_specialization(spec);
        }
        if callable.specialization(SpecKind::Body).is_none() {
            self.form(Form::MissingBody, Site::Name);
        } else if !callable.functors().is_empty()
            && let Some(intrinsic) =
                callable.specializations.iter().find(|spec| spec.generator == Generator::Intrinsic)
        {
            self.form(Form::IntrinsicFunctors, intrinsic.site);
        }
    }

    fn check_specialization(&mut self, spec: SpecDecl) {
        let name = spec.kind.keywords();
        if let Some(first) =
            self.callable.specialization(spec.kind).filter(|first| first.site != spec.site)
        {
            return self.invalid(spec.site, format!("`{name}` is declared twice"), |it| {
                it.label(first.site, "first declared here")
            });
        }
        if !is_valid(spec) {
            let help = match spec.kind {
                SpecKind::Body => "write a block, or `intrinsic`",
                SpecKind::Adjoint => "write `invert`, `self` or `auto`",
                _ => "write `distribute` or `auto`",
            };
            return self.invalid(
                spec.site,
                format!("`{}` cannot generate `{name}`", spec.generator.keyword()),
                |it| it.help(help),
            );
        }
        let is_declared_intrinsic =
            self.callable.specializations.iter().any(|spec| spec.generator == Generator::Intrinsic);
        let keyword = spec.site.part(Part::FirstToken);
        match spec.generator {
            Generator::Written if is_declared_intrinsic => {
                self.form(Form::IntrinsicWithBlock, keyword)
            }
            Generator::Written | Generator::Invert | Generator::Distribute
                if spec.kind.functors().adjoint && self.is_self_adjoint() =>
            {
                self.form(Form::HalfSelfAdjoint, keyword);
            }
            Generator::Invert | Generator::Distribute if is_declared_intrinsic => {
                self.form(Form::IntrinsicWithDirective, spec.site)
            }
            _ => {}
        }
    }
}
