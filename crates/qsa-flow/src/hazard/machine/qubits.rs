//! Allocating, changing and releasing qubits.

use std::ops::Range;

use qsa_hir::body::{ExprId, PatId};
use qsa_hir::{Site, index};
use qsa_syntax::{Edition, Release};

use super::array::short;
use super::{Evaluated, Machine, Stop};
use crate::hazard::HazardKind;
use crate::hazard::qubit::{Axis, Gate, State};
use crate::hazard::value::{QubitId, Qubits, Value};

/// From this classic release on, a qubit may be released right after it is measured.
const RELEASES_MEASURED: u8 = 12;

#[derive(Clone, Copy)]
pub(super) struct Qubit {
    pub(super) state: State,
    /// It stands for all the qubits of an array.
    pub(super) is_register: bool,
    /// What binds it, if this body allocates it.
    pub(super) allocation: Option<Site>,
    pub(super) last_change: Option<ExprId>,
    /// The clock when it was last changed, and when it was last part of any operation.
    pub(super) changed_at: u32,
    pub(super) used_at: u32,
}

pub(super) struct Allocation {
    pat: PatId,
    qubits: Range<QubitId>,
    is_borrow: bool,
}

impl<'db> Machine<'db> {
    pub(super) fn add_qubit(&mut self, state: State, is_register: bool) -> QubitId {
        let qubit = Qubit {
            state,
            is_register,
            allocation: None,
            last_change: None,
            changed_at: 0,
            used_at: 0,
        };
        self.qubits.push(qubit);
        self.qubits.len() - 1
    }

    pub(super) fn new_qubits(&mut self, count: Option<ExprId>) -> Evaluated<'db> {
        let Some(count) = count else {
            return Ok(Value::Qubit(self.add_qubit(State::ZERO, false)));
        };
        let length = self.expr(count)?.number().unwrap_or_else(|| self.symbol());
        let Some(count) = short(length) else {
            return Ok(Value::Register(length, self.add_qubit(State::ZERO, true)));
        };
        self.spend(count)?;
        Ok(Value::array(
            (0..count).map(|_| Value::Qubit(self.add_qubit(State::ZERO, false))).collect(),
        ))
    }

    pub(super) fn qubit_statement(
        &mut self,
        is_borrow: bool,
        pat: PatId,
        init: ExprId,
        block: Option<ExprId>,
    ) -> Evaluated<'db> {
        let first = self.qubits.len();
        let value = self.expr(init)?;
        for qubit in self.qubits[first..].iter_mut().filter(|it| it.state != State::Released) {
            qubit.allocation = Some(self.body.pats[pat].site);
            if is_borrow {
                qubit.state = State::Unknown;
            }
        }
        self.bind(pat, &value);
        let outer = self.allocations.len();
        self.allocations.push(Allocation { pat, qubits: first..self.qubits.len(), is_borrow });
        let Some(block) = block else { return Ok(Value::Opaque) };
        let value = self.expr(block);
        self.release(outer, block, &value);
        value
    }

    /// Releases all but the `outer` allocations, at the end of `scope`.
    pub(super) fn release(&mut self, outer: usize, scope: ExprId, ending: &Evaluated<'db>) {
        let is_reached = !matches!(ending, Err(Stop::Fail | Stop::GaveUp));
        for Allocation { pat, qubits, is_borrow } in self.allocations.split_off(outer) {
            for id in qubits {
                if is_reached && !is_borrow && self.qubits[id].state.may_be_one() {
                    self.report_unreset(id, pat, scope);
                }
                self.qubits[id].state = State::Released;
                self.has_released = true;
            }
        }
    }

    fn report_unreset(&mut self, id: QubitId, pat: PatId, scope: ExprId) {
        let mut local = None;
        self.body.for_each_binding(pat, &mut |bound| {
            if self.locals[index(bound)].qubits().contains(&id) {
                local = Some(bound);
            }
        });
        let Qubit { state, last_change, .. } = self.qubits[id];
        let site = local.map_or(self.body.pats[pat].site, |local| self.body.locals[local].site);
        let is_measured = state == State::Measured;
        self.report(site, HazardKind::UnresetQubit { local, last_change, is_measured, scope });
    }

    pub(super) fn check_returned(&mut self, at: ExprId, value: &Value<'db>) {
        if let Some(allocation) = value.qubits().iter().find_map(|&id| self.qubits[id].allocation) {
            self.report(at, HazardKind::EscapingQubit { allocation, is_returned: true });
        }
    }

    pub(super) fn check_alive(&mut self, at: ExprId, value: &Value<'db>) {
        if !self.has_released {
            return;
        }
        let qubits = value.qubits().into_iter().map(|id| self.qubits[id]);
        let mut released = qubits.filter(|qubit| qubit.state == State::Released);
        if let Some(allocation) = released.find_map(|qubit| qubit.allocation) {
            self.report(at, HazardKind::EscapingQubit { allocation, is_returned: false });
        }
    }

    pub(super) fn check_distinct(&mut self, at: ExprId, mut qubits: Qubits) {
        qubits.extend_from_slice(&self.controls);
        qubits.retain(|&mut id| !self.qubits[id].is_register);
        qubits.sort_unstable();
        if qubits.windows(2).any(|pair| pair[0] == pair[1]) {
            self.report(at, HazardKind::DuplicateQubit);
        }
    }

    pub(super) fn set_state(&mut self, id: QubitId, state: State, at: ExprId) {
        self.change(id, Some(state), at);
    }

    /// Notes that a qubit is part of an operation, which may leave it as it is.
    pub(super) fn change(&mut self, id: QubitId, state: Option<State>, at: ExprId) {
        self.clock += 1;
        let qubit = &mut self.qubits[id];
        qubit.used_at = self.clock;
        if let Some(state) = state.filter(|_| qubit.state != State::Released) {
            qubit.state = state;
            qubit.changed_at = self.clock;
            qubit.last_change = Some(at);
        }
    }

    /// Makes the qubits that a value may hold unknown.
    pub(super) fn forget(&mut self, value: &Value<'db>, at: ExprId) {
        if value.has_unknown() {
            self.forget_all(at);
        }
        value.qubits().into_iter().for_each(|id| self.set_state(id, State::Unknown, at));
    }

    pub(super) fn forget_all(&mut self, at: ExprId) {
        self.out.changes_any = true;
        self.fuel = self.fuel.saturating_sub(self.qubits.len() / 16);
        (0..self.qubits.len()).for_each(|id| self.set_state(id, State::Unknown, at));
    }

    /// From here on some condition holds, and it may be that measurements gave zero.
    pub(super) fn assume(&mut self) {
        self.out.assumes = true;
        self.fuel = self.fuel.saturating_sub(self.qubits.len() / 16);
        for qubit in &mut self.qubits {
            qubit.state = qubit.state.after_assumption().unwrap_or(qubit.state);
        }
    }

    /// A gate under a condition may undo what the condition reveals, so only a state that both ways
    /// left alone, or made exactly the same, is kept.
    pub(super) fn join_qubits(&mut self, others: &[Qubit]) {
        for (qubit, other) in self.qubits.iter_mut().zip(others) {
            let is_untouched = qubit.changed_at == other.changed_at;
            let is_exact = matches!(qubit.state, State::Pure { .. } | State::Released);
            if qubit.state != other.state || !is_untouched && !is_exact {
                qubit.state = State::Unknown;
            }
            qubit.changed_at = qubit.changed_at.max(other.changed_at);
            qubit.used_at = qubit.used_at.max(other.used_at);
        }
    }

    /// Applies a gate to one qubit. Each of `controls` is a qubit or an array of them.
    pub(super) fn gate(
        &mut self,
        at: ExprId,
        gate: Gate,
        controls: &[Value<'db>],
        target: &Value<'db>,
    ) {
        let control_ids: Qubits = controls.iter().flat_map(Value::qubits).collect();
        if !matches!(gate, Gate::Identity) {
            self.check_distinct(at, control_ids.iter().copied().chain(target.qubits()).collect());
        }
        let is_listed = |value: &Value<'db>| {
            !value.any(&mut |it| !matches!(it, Value::Qubit(_) | Value::Array(_)))
        };
        let bit =
            |id: QubitId| self.qubits[id].state.bit().filter(|_| !self.qubits[id].is_register);
        let is_off = control_ids.iter().any(|&id| bit(id) == Some(false));
        let open: Qubits = control_ids.iter().copied().filter(|&id| bit(id).is_none()).collect();
        // Entangled controls may never be one together.
        let are_independent =
            open.len() < 2 || open.iter().all(|&id| self.qubits[id].state != State::Entangled);
        let can_act = are_independent && open.iter().all(|&id| self.qubits[id].state.may_be_one());
        let are_listed = controls.iter().all(is_listed);

        if controls.iter().chain([target]).any(Value::has_unknown) {
            return self.forget_all(at);
        }
        let target = match *target {
            Value::Qubit(id) => Some(id),
            _ => None,
        };
        if let (&[control], Some(target), true) = (&open[..], target, are_listed && !is_off)
            && matches!(gate, Gate::Pauli(Axis::X | Axis::Y))
            && self.qubits[control].state.is_superposed()
            && self.qubits[target].state.bit().is_some()
        {
            self.set_state(control, State::Entangled, at);
            return self.set_state(target, State::Entangled, at);
        }
        for &id in &control_ids {
            self.change(id, self.qubits[id].state.as_control().filter(|_| !is_off), at);
        }
        let Some(id) = target else { return };
        let state = self.qubits[id].state;
        let new = match are_listed && open.is_empty() {
            _ if is_off => None,
            true => state.after(gate),
            false => state.after_controlled(gate, can_act),
        };
        self.change(id, new, at);
    }

    /// Measures one qubit in the computational basis.
    pub(super) fn measure(&mut self, at: ExprId, target: &Value<'db>) -> Value<'db> {
        let Value::Qubit(id) = *target else {
            self.forget(target, at);
            return Value::Opaque;
        };
        let bit = self.qubits[id].state.bit();
        let new = match bit {
            Some(false) => None,
            None if self.qubits[id].state == State::Undone => None,
            _ if self.releases_measured_qubits() => Some(State::Unknown),
            Some(true) => None,
            None => Some(State::Measured),
        };
        self.change(id, new, at);
        bit.map_or(Value::Opaque, Value::Bool)
    }

    pub(super) fn releases_measured_qubits(&self) -> bool {
        let dialect = self.item.file(self.db).dialect(self.db);
        let mut lenient = Release::all().filter(|release| release.minor() >= RELEASES_MEASURED);
        dialect.edition() != Edition::Modern && lenient.any(|release| dialect.covers(release))
    }

    pub(super) fn reset(&mut self, at: ExprId, targets: &Value<'db>) {
        self.forget(targets, at);
        targets.qubits().into_iter().for_each(|id| self.set_state(id, State::ZERO, at));
    }
}
