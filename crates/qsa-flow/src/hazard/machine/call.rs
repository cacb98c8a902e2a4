//! Calls, and the summaries of those that are followed.

use qsa_db::Db;
use qsa_hir::body::ExprId;
use qsa_hir::decl::Generator;
use qsa_hir::refs::CallableKind;
use qsa_hir::{Item, ItemKind, Site};
use qsa_types::Ty;

use super::{Evaluated, Machine, Stop, without_symbols};
use crate::Place;
use crate::hazard::qubit::State;
use crate::hazard::summary::{CALLS_AT_DEPTH, GivenQubit, Invocation, Summary, summary};
use crate::hazard::value::{Callable, QubitId, Qubits, Target, Value};
use crate::hazard::{Hazard, HazardKind};

/// A written call, with the functors that have been applied on the way to its callee.
#[derive(Clone)]
pub(super) struct Call<'db> {
    pub(super) at: ExprId,
    pub(super) is_function: bool,
    pub(super) is_adjoint: bool,
    /// Each is an array of qubits.
    pub(super) controls: Vec<Value<'db>>,
}

/// What it means to call an item.
#[derive(Clone, Copy)]
pub(super) enum Role<'db> {
    Constructor,
    Library(&'db str),
    Intrinsic,
    /// With other code, the body does not say what a call under functors does.
    Written {
        has_other_code: bool,
    },
}

impl<'db> Role<'db> {
    fn of(db: &'db dyn Db, item: Item<'db>) -> Role<'db> {
        if item.kind(db) == ItemKind::Type {
            return Role::Constructor;
        }
        if item.package(db).is_library(db) {
            return Role::Library(item.name(db).text(db));
        }
        match item.decl(db).callable() {
            Some(decl) if !decl.has_intrinsic_body() => {
                let specs = decl.specializations.iter();
                let written = specs.filter(|spec| spec.generator == Generator::Written);
                Role::Written { has_other_code: written.count() > 1 }
            }
            _ => Role::Intrinsic,
        }
    }
}

impl Call<'_> {
    pub(super) fn has_functors(&self) -> bool {
        self.is_adjoint || !self.controls.is_empty()
    }
}

impl<'db> Machine<'db> {
    pub(super) fn call(&mut self, at: ExprId, callee: ExprId, argument: ExprId) -> Evaluated<'db> {
        let arrow = self.types.expr(callee).as_arrow();
        let is_function = arrow.is_some_and(|arrow| arrow.kind == CallableKind::Function);
        let written = callee;
        let callee = self.expr(written)?;
        // A callable that is known carries its functors.
        let is_adjoint =
            !matches!(callee, Value::Callable(_)) && self.body.callee(written).is_adjoint;
        let argument = self.expr(argument)?;
        if !is_function {
            self.check_alive(at, &argument);
        }
        self.apply(Call { at, is_function, is_adjoint, controls: Vec::new() }, &callee, argument)
    }

    pub(super) fn apply(
        &mut self,
        mut call: Call<'db>,
        callee: &Value<'db>,
        mut argument: Value<'db>,
    ) -> Evaluated<'db> {
        self.spend(1)?;
        let Value::Callable(callable) = callee else {
            let value = self.unknown_call(&call, callee, &argument);
            self.note_adjoint(&call, &argument);
            return Ok(value);
        };
        call.is_adjoint ^= callable.is_adjoint;
        for _ in 0..callable.controls {
            call.controls.push(argument.part(0));
            argument = argument.part(1);
        }
        let role = match callable.target {
            Target::Item(item) => {
                *self.roles.entry(item).or_insert_with(|| Role::of(self.db, item))
            }
            Target::Lambda(..) => Role::Written { has_other_code: false },
            Target::Partial => match &callable.held[..] {
                [callee, partial] if partial.has_hole() => {
                    return self.nested(|it| it.apply(call, callee, partial.filled(&argument)));
                }
                _ => Role::Intrinsic,
            },
        };
        let known = match role {
            Role::Constructor => return Ok(argument),
            Role::Library(name) => self.library_call(&call, name, &argument),
            Role::Intrinsic => None,
            Role::Written { has_other_code: true } if call.has_functors() => None,
            Role::Written { .. } => self.follow(&call, callable, &argument),
        };
        let value = known.unwrap_or_else(|| Ok(self.unknown_call(&call, callee, &argument)));
        if !matches!(role, Role::Library(_)) {
            self.note_adjoint(&call, &argument);
        }
        value
    }

    /// The adjoint of a program's own operation is most often there to undo it.
    fn note_adjoint(&mut self, call: &Call<'db>, argument: &Value<'db>) {
        if call.is_adjoint {
            argument.qubits().into_iter().for_each(|id| self.set_state(id, State::Undone, call.at));
        }
    }

    pub(super) fn unknown_call(
        &mut self,
        call: &Call<'db>,
        callee: &Value<'db>,
        argument: &Value<'db>,
    ) -> Value<'db> {
        if !call.is_function {
            call.controls.iter().chain([callee, argument]).for_each(|it| self.forget(it, call.at));
        } else if *self.types.expr(call.at) == Ty::UNIT {
            // All that such a function can do is check something.
            self.assume();
        }
        callee.vague_with(argument)
    }

    /// `None` if the call is not worth following, or one too many.
    fn follow(
        &mut self,
        call: &Call<'db>,
        callable: &Callable<'db>,
        argument: &Value<'db>,
    ) -> Option<Evaluated<'db>> {
        let limit = *CALLS_AT_DEPTH.get(self.depth)?;
        let (invocation, ids) = self.invocation(call, callable, argument);
        if !self.is_informative(call, &invocation, &ids) {
            return None;
        }
        let found = match self.followed.get(&invocation) {
            Some(&found) => found,
            None if self.followed.len() == limit => return None,
            None => {
                let found = summary(self.db, invocation.clone(), self.depth + 1);
                self.followed.insert(invocation, found);
                found
            }
        };
        Some(self.apply_summary(call, found, &ids))
    }

    /// The call in the callee's terms, and the qubit here that each of its qubits is.
    fn invocation(
        &self,
        call: &Call<'db>,
        callable: &Callable<'db>,
        argument: &Value<'db>,
    ) -> (Invocation<'db>, Qubits) {
        let mut ids = Qubits::new();
        let mut renumber = |id: QubitId| {
            ids.iter().position(|&it| it == id).unwrap_or_else(|| {
                ids.push(id);
                ids.len() - 1
            })
        };
        let mut leaf = |leaf: &Value<'db>| match without_symbols(leaf) {
            Value::Qubit(id) => Value::Qubit(renumber(id)),
            Value::Register(length, id) => Value::Register(length, renumber(id)),
            leaf => leaf,
        };
        let argument = argument.map(&mut leaf);
        let captures = callable.held.iter().map(|it| it.map(&mut leaf)).collect();
        // A control that the callee is not given cannot meet itself there.
        let controls =
            call.controls.iter().flat_map(Value::qubits).chain(self.controls.iter().copied());
        let controls = controls.filter_map(|id| ids.iter().position(|&it| it == id)).collect();
        let given = |&id: &QubitId| GivenQubit {
            state: if call.has_functors() { State::Unknown } else { self.qubits[id].state },
            is_register: self.qubits[id].is_register,
        };
        let qubits = ids.iter().map(given).collect();
        (Invocation { target: callable.target, captures, argument, qubits, controls }, ids)
    }

    /// Whether more may come of the call than the callee shows by itself.
    fn is_informative(
        &self,
        call: &Call<'db>,
        invocation: &Invocation<'db>,
        ids: &[QubitId],
    ) -> bool {
        let values = || invocation.captures.iter().chain([&invocation.argument]);
        let mut is_structure = |value: &Value<'db>| {
            matches!(
                value,
                Value::Array(_) | Value::Sized(_) | Value::Register(..) | Value::Callable(_)
            )
        };
        if values().any(|it| it.any(&mut is_structure)) {
            return true;
        }
        if call.is_function {
            // A function of numbers matters only if it may give a length or an index.
            let is_known = !values().any(|it| it.any(&mut |it| *it == Value::Opaque));
            return !ids.is_empty()
                || is_known && matches!(self.types.expr(call.at), &Ty::INT | Ty::Array(_));
        }
        let is_repeated = values().map(|it| it.qubits().len()).sum::<usize>() > ids.len();
        let is_own = |&id: &QubitId| self.depth > 0 || self.qubits[id].allocation.is_some();
        is_repeated
            || !invocation.controls.is_empty()
            || ids.iter().any(is_own)
            || values().any(|it| it.any(&mut |it| matches!(it, Value::Int(_))))
    }

    fn apply_summary(
        &mut self,
        call: &Call<'db>,
        found: &Summary<'db>,
        ids: &[QubitId],
    ) -> Evaluated<'db> {
        let here = Place { item: self.item, site: Site::Expr(call.at) };
        for hazard in &found.hazards {
            // Under functors it is not the written gates that run.
            if !(call.has_functors() && matches!(hazard.kind, HazardKind::UnresetQubit { .. })) {
                let calls = [&[here], &hazard.calls[..]].concat();
                self.add_hazard(Hazard { calls, ..*hazard });
            }
        }
        if found.always_fails {
            return Err(Stop::Fail);
        }
        if found.changes_any {
            self.forget_all(call.at);
        }
        if found.assumes {
            self.assume();
        }
        for (&id, &change) in ids.iter().zip(&found.changes) {
            let change = if call.has_functors() { Some(State::Unknown) } else { change };
            // What is unknown here may be a state that the call changes.
            let is_unknown = self.qubits[id].state == State::Unknown && !call.is_function;
            self.change(id, change.or(is_unknown.then_some(State::Unknown)), call.at);
        }
        call.controls.iter().for_each(|controls| self.forget(controls, call.at));
        Ok(found.result.map(&mut |leaf| match *leaf {
            Value::Qubit(id) => Value::Qubit(ids[id]),
            Value::Register(length, id) => Value::Register(length, ids[id]),
            _ => leaf.clone(),
        }))
    }
}
