//! What the library's gates, measurements and commonest helpers are documented to do.
//!
//! They are known by name, which is the same in every edition that has them. Any other callable of
//! the library makes its qubits unknown.

use std::f64::consts::PI;

use qsa_db::Db;
use qsa_hir::Item;

use super::array::{item, slice};
use super::call::Call;
use super::{Evaluated, Machine, Stop};
use crate::hazard::qubit::{Axis, Gate, State};
use crate::hazard::value::{Number, Range, Value};

/// A gate of the library. Its last operand is the target.
struct Signature {
    gate: Gate,
    /// How many operands come before the qubits.
    parameters: usize,
    qubits: usize,
}

fn signature(name: &str) -> Option<Signature> {
    let (gate, parameters, qubits) = match name {
        "I" => (Gate::Identity, 0, 1),
        "X" => (Gate::Pauli(Axis::X), 0, 1),
        "Y" => (Gate::Pauli(Axis::Y), 0, 1),
        "Z" => (Gate::Pauli(Axis::Z), 0, 1),
        "H" => (Gate::Hadamard, 0, 1),
        "S" | "T" => (Gate::Rotation(Axis::Z), 0, 1),
        "SX" => (Gate::Rotation(Axis::X), 0, 1),
        "Rx" => (Gate::Rotation(Axis::X), 1, 1),
        "Ry" => (Gate::Rotation(Axis::Y), 1, 1),
        "Rz" | "R1" => (Gate::Rotation(Axis::Z), 1, 1),
        "R1Frac" => (Gate::Rotation(Axis::Z), 2, 1),
        "CNOT" | "CX" => (Gate::Pauli(Axis::X), 0, 2),
        "CY" => (Gate::Pauli(Axis::Y), 0, 2),
        "CZ" => (Gate::Pauli(Axis::Z), 0, 2),
        "CCNOT" => (Gate::Pauli(Axis::X), 0, 3),
        _ => return None,
    };
    Some(Signature { gate, parameters, qubits })
}

/// The other operations that need distinct qubits.
const OTHER_GATES: [&str; 5] = ["SWAP", "Rxx", "Ryy", "Rzz", "AND"];

/// Whether it is an operation of the library that needs distinct qubits.
pub(in crate::hazard) fn is_gate<'db>(db: &'db dyn Db, item: Item<'db>) -> bool {
    let name = item.name(db).text(db);
    let acts = signature(name).is_some_and(|it| it.gate != Gate::Identity);
    (acts || OTHER_GATES.contains(&name)) && item.package(db).is_library(db)
}

impl<'db> Machine<'db> {
    /// `None` if nothing is known of it.
    pub(super) fn library_call(
        &mut self,
        call: &Call<'db>,
        name: &str,
        argument: &Value<'db>,
    ) -> Option<Evaluated<'db>> {
        if call.is_function {
            return function(name, argument);
        }
        if let Some(signature) = signature(name) {
            self.library_gate(call, signature, argument);
            return Some(Ok(Value::Opaque));
        }
        if OTHER_GATES.contains(&name) {
            let operands = call.controls.iter().chain([argument]);
            self.check_distinct(call.at, operands.flat_map(Value::qubits).collect());
        }
        let at = call.at;
        let value = match name {
            "ApplyToEach" | "ApplyToEachA" | "ApplyToEachC" | "ApplyToEachCA" | "ForEach" => {
                return self.for_each(call, &argument.part(0), &argument.part(1));
            }
            "ApplyControlledOnInt" | "ApplyControlledOnBitString" => {
                return self.controlled_on_pattern(call, argument);
            }
            _ if call.has_functors() => return None,
            "M" => self.measure(at, argument),
            "Measure" => self.measure_in_basis(call, argument)?,
            "MeasureEachZ" | "MultiM" => {
                argument.length()?;
                for id in argument.qubits() {
                    self.measure(at, &Value::Qubit(id));
                }
                self.forget_unlisted(call, argument);
                results(argument)
            }
            "Reset" | "ResetAll" | "MResetX" | "MResetY" | "MResetZ" | "MResetEachZ"
            | "MeasureInteger" => {
                self.reset(at, argument);
                if name == "MResetEachZ" { results(argument) } else { Value::Opaque }
            }
            "SWAP" => self.swap(call, argument)?,
            "ApplyQFT" => {
                let qubits = argument.qubits();
                qubits.iter().try_for_each(|&id| self.qubits[id].state.bit().map(drop))?;
                qubits.into_iter().for_each(|id| self.set_state(id, State::Uncertain, at));
                self.forget_unlisted(call, argument);
                Value::Opaque
            }
            _ => return None,
        };
        Some(Ok(value))
    }

    fn forget_unlisted(&mut self, call: &Call<'db>, argument: &Value<'db>) {
        if argument.has_unknown() {
            self.forget_all(call.at);
        }
    }

    fn library_gate(&mut self, call: &Call<'db>, signature: Signature, argument: &Value<'db>) {
        let Signature { mut gate, parameters, qubits } = signature;
        let last = parameters + qubits - 1;
        let operand = |position| if last == 0 { argument.clone() } else { argument.part(position) };
        if let (Gate::Rotation(Axis::X | Axis::Y), Value::Double(angle)) = (gate, operand(0)) {
            let half_turns = f64::from_bits(angle) / PI;
            if (half_turns - half_turns.round()).abs() < 1e-4 {
                gate = Gate::Other;
            }
        }
        let mut controls = call.controls.clone();
        controls.extend((parameters..last).map(operand));
        self.gate(call.at, gate, &controls, &operand(last));
    }

    fn for_each(
        &mut self,
        call: &Call<'db>,
        callee: &Value<'db>,
        array: &Value<'db>,
    ) -> Option<Evaluated<'db>> {
        let mut items = match array {
            Value::Array(items) => items.to_vec(),
            // One call stands for all only if it involves no other qubit.
            Value::Register(_, id) if !callee.holds_qubits() && call.controls.is_empty() => {
                vec![Value::Qubit(*id)]
            }
            _ => return None,
        };
        if call.is_adjoint {
            items.reverse();
        }
        let apply = |item| self.nested(|machine| machine.apply(call.clone(), callee, item));
        let results: Result<Vec<_>, _> = items.into_iter().map(apply).collect();
        Some(results.map(|results| match array {
            Value::Array(_) => Value::array(results),
            _ => Value::Unknown,
        }))
    }

    /// The controls that must be zero are flipped before and after.
    fn controlled_on_pattern(
        &mut self,
        call: &Call<'db>,
        argument: &Value<'db>,
    ) -> Option<Evaluated<'db>> {
        let [pattern, oracle, controls @ Value::Array(qubits), target] = argument.children() else {
            return None;
        };
        let bit = |position: usize| match (pattern, pattern.children().get(position)) {
            (Value::Int(number), _) => Some(number.known()?.checked_shr(position as u32)? & 1 == 1),
            (_, Some(Value::Bool(bit))) => Some(*bit),
            _ => None,
        };
        let bits: Vec<_> = (0..qubits.len()).map(bit).collect::<Option<_>>()?;
        let flip = |machine: &mut Self| {
            for (qubit, _) in qubits.iter().zip(&bits).filter(|(_, bit)| !**bit) {
                machine.gate(call.at, Gate::Pauli(Axis::X), &[], qubit);
            }
        };
        let mut inner = call.clone();
        inner.controls.push(controls.clone());
        flip(self);
        let value = self.nested(|machine| machine.apply(inner, oracle, target.clone()));
        flip(self);
        Some(value)
    }

    fn measure_in_basis(&mut self, call: &Call<'db>, argument: &Value<'db>) -> Option<Value<'db>> {
        let bases = argument.part(0);
        let qubits = argument.part(1);
        match (bases.children(), qubits.children()) {
            ([Value::Pauli(Axis::Z)], [qubit]) => Some(self.measure(call.at, qubit)),
            ([Value::Pauli(_)], [Value::Qubit(id)]) if !self.releases_measured_qubits() => {
                self.set_state(*id, State::Uncertain, call.at);
                Some(Value::Opaque)
            }
            _ => None,
        }
    }

    fn swap(&mut self, call: &Call<'db>, argument: &Value<'db>) -> Option<Value<'db>> {
        let [Value::Qubit(first), Value::Qubit(second)] = *argument.children() else { return None };
        let states = [first, second].map(|id| self.qubits[id].state);
        if states.contains(&State::Released) {
            return None;
        }
        self.set_state(first, states[1], call.at);
        self.set_state(second, states[0], call.at);
        Some(Value::Opaque)
    }
}

/// One result for each qubit.
fn results<'db>(qubits: &Value<'db>) -> Value<'db> {
    qubits.length().map_or(Value::Opaque, Value::Sized)
}

fn function<'db>(name: &str, argument: &Value<'db>) -> Option<Evaluated<'db>> {
    let zero = Number::of(0);
    let last = || argument.length()?.plus(-1);
    let range = |start, step, end| Range { start, step, end };
    Some(Ok(match name {
        "Message" | "DumpMachine" | "DumpRegister" => Value::Opaque,
        "Fact" => match argument.part(0) {
            Value::Bool(true) => Value::Opaque,
            Value::Bool(false) => return Some(Err(Stop::Fail)),
            _ => return None,
        },
        "PI" => Value::double(PI),
        "IntAsDouble" => Value::double(argument.number()?.known()? as f64),
        "Length" => Value::Int(argument.length()?),
        "IndexRange" => Value::range(range(zero, 1, last()?)),
        "Head" => item(argument, zero)?,
        "Tail" => item(argument, last()?)?,
        "Rest" => slice(argument, range(Number::of(1), 1, last()?))?,
        "Most" => slice(argument, range(zero, 1, last()?.plus(-1)?))?,
        "Reversed" => slice(argument, range(last()?, -1, zero))?,
        "Zipped" | "Zip" => {
            let [Value::Array(left), Value::Array(right)] = argument.children() else {
                return None;
            };
            let pairs = left.iter().zip(right.iter());
            Value::array(pairs.map(|(a, b)| Value::tuple(vec![a.clone(), b.clone()])).collect())
        }
        _ => return None,
    }))
}
