//! Questions about a type that may have to wait until the type is known.

use qsa_db::{Code, Name};
use qsa_names::body::ExprId;
use qsa_names::refs::{CallableKind, Prim};
use qsa_names::{Finding, Functors, Site};

use super::Inferrer;
use crate::{Class, FunctorSet, Ty, signature};

#[derive(Clone)]
pub(super) enum Goal<'db> {
    /// The type supports a class. `what` asks for it, and is for the message.
    Supports {
        class: Class<'db>,
        what: Asker,
    },
    /// The result of calling it. With `holes`, a callable that takes those.
    Call {
        argument: Ty<'db>,
        at: ExprId,
        holes: Option<Ty<'db>>,
    },
    Functor(Functors),
    Index {
        index: Ty<'db>,
        at: ExprId,
    },
    Field(Name, Site),
    Unwrap,
    /// What a `for` loop over it gives.
    Item,
}

#[derive(Clone, Copy)]
pub(super) enum Asker {
    Operator(&'static str),
    Interpolation,
    Bound(Name),
}

pub(super) struct Waiting<'db> {
    subject: Ty<'db>,
    site: Site,
    goal: Goal<'db>,
    answer: Ty<'db>,
}

/// The variable that must be bound before a goal can be answered.
pub(super) struct Blocked(pub(super) u32);

impl<'db> Inferrer<'db> {
    /// Answers a goal about `subject`, the type of what is at `site`, now or through a variable.
    pub(super) fn ask(&mut self, subject: &Ty<'db>, site: Site, goal: Goal<'db>) -> Ty<'db> {
        self.attempt(subject, site, &goal).unwrap_or_else(|Blocked(var)| {
            let answer = if matches!(goal, Goal::Supports { .. }) {
                Ty::UNIT
            } else {
                self.table.fresh(site)
            };
            self.table.wait_for(var, self.waiting.len() as u32);
            self.waiting.push(Some(Waiting {
                subject: subject.clone(),
                site,
                goal,
                answer: answer.clone(),
            }));
            answer
        })
    }

    /// Tries the goals whose variable has been bound. A call from inside one of them does
    /// nothing, so that a chain of goals is a loop here and not a recursion.
    pub(super) fn wake(&mut self) {
        if self.table.ready.is_empty() || std::mem::replace(&mut self.is_waking, true) {
            return;
        }
        while !self.table.ready.is_empty() {
            for number in std::mem::take(&mut self.table.ready) {
                let Some(waiting) = self.waiting[number as usize].take() else { continue };
                match self.attempt(&waiting.subject, waiting.site, &waiting.goal) {
                    Ok(ty) => _ = self.coerce(&waiting.answer, &ty, waiting.site),
                    Err(Blocked(var)) => {
                        self.table.wait_for(var, number);
                        self.waiting[number as usize] = Some(waiting);
                    }
                }
            }
        }
        self.is_waking = false;
    }

    /// The outermost form of a type, once it has one.
    pub(super) fn known(&self, ty: &Ty<'db>) -> Result<Ty<'db>, Blocked> {
        match self.table.shallow(ty) {
            Ty::Var(var) => Err(Blocked(var)),
            ty => Ok(ty),
        }
    }

    fn attempt(
        &mut self,
        subject: &Ty<'db>,
        site: Site,
        goal: &Goal<'db>,
    ) -> Result<Ty<'db>, Blocked> {
        let subject = self.known(subject)?;
        let invalid = |this: &Self, complaint: &str| {
            Finding::new(
                Code::InvalidOperand,
                site,
                format!("`{}` {complaint}", this.show(&subject)),
            )
        };
        Ok(match (goal, &subject) {
            (_, Ty::Unknown) => Ty::Unknown,
            (Goal::Supports { class, what }, _) => self.supports(&subject, site, class, *what)?,
            (Goal::Call { argument, at, holes }, Ty::Arrow(arrow)) => {
                self.coerce(&arrow.input, argument, Site::Expr(*at));
                holes.clone().map_or(arrow.output.clone(), |holes| {
                    Ty::arrow(arrow.kind, holes, arrow.output.clone(), arrow.functors)
                })
            }
            (Goal::Call { .. }, Ty::Array(_)) => {
                let finding = Finding::new(Code::NotCallable, site, "an array cannot be called");
                self.error(finding.help("an index goes in `[` and `]`"))
            }
            (Goal::Call { .. }, _) => self.error(Finding::new(
                Code::NotCallable,
                site,
                format!("a value of type `{}` cannot be called", self.show(&subject)),
            )),
            (&Goal::Functor(functor), _) => self.functor(&subject, site, functor),
            (Goal::Index { index, at }, Ty::Array(item)) => match self.known(index)? {
                Ty::Unknown => Ty::Unknown,
                Ty::Prim(Prim::Int) => (**item).clone(),
                Ty::Prim(Prim::Range) | Ty::OpenRange { .. } => subject,
                index => self.error(Finding::new(
                    Code::TypeMismatch,
                    *at,
                    format!("expected `Int` or `Range`, found `{}`", self.show(&index)),
                )),
            },
            (Goal::Index { .. }, _) => {
                self.error(invalid(self, "is not an array, so it cannot be indexed"))
            }
            (&Goal::Field(name, at), _) => self.field(&subject, name, at),
            (Goal::Unwrap, Ty::User(item)) => signature(self.db, *item).input.clone(),
            (Goal::Unwrap, _) => {
                self.error(invalid(self, "is not a user-defined type, so `!` cannot unwrap it"))
            }
            (Goal::Item, Ty::Array(item)) => (**item).clone(),
            (Goal::Item, Ty::Prim(Prim::Range)) => Ty::INT,
            (Goal::Item, _) => self.error(
                invalid(self, "cannot be looped over")
                    .help("a `for` loop takes an array, or a range with both ends"),
            ),
        })
    }

    fn functor(&mut self, operation: &Ty<'db>, site: Site, functor: Functors) -> Ty<'db> {
        let name = functor.applied_names();
        let Some(arrow) =
            operation.as_arrow().filter(|arrow| arrow.kind == CallableKind::Operation)
        else {
            let message =
                format!("{name} applies to operations, and this is `{}`", self.show(operation));
            return self.error(Finding::new(Code::InvalidOperand, site, message));
        };
        if self.table.relate_functors(FunctorSet::Known(functor), arrow.functors).is_err() {
            let finding = Finding::new(
                Code::MissingFunctor,
                site,
                format!("{name} cannot be applied to `{}`", self.show(operation)),
            );
            return self.error(self.with_functor_advice(finding, site, functor));
        }
        if functor == Functors::ADJ {
            return operation.clone();
        }
        let input = Ty::Tuple([Ty::array(Ty::QUBIT), arrow.input.clone()].into());
        Ty::arrow(arrow.kind, input, arrow.output.clone(), arrow.functors)
    }
}
