//! Runs one body on abstract values.

mod array;
mod call;
mod control;
mod expr;
mod library;
mod loops;
mod qubits;

use qsa_db::Db;
use qsa_hir::body::{Body, Expr, ExprId, LocalId, PatId, PatKind, WrittenSpec};
use qsa_hir::decl::SpecKind;
use qsa_hir::refs::Prim;
use qsa_hir::{Item, Site, index};
use qsa_resolve::{Resolutions, resolved_names};
use qsa_types::{Inference, Ty, inference};
use rustc_hash::FxHashMap;

use self::call::Role;
pub(super) use self::library::is_gate;
use self::qubits::{Allocation, Qubit};
use super::qubit::State;
use super::summary::{Invocation, Summary};
use super::value::{Number, QubitId, Target, Value};
use super::{Hazard, HazardKind};
use crate::Place;
use crate::code::captures;

/// Loops are unrolled only during the first so many steps of a run.
const LOOP_FUEL: usize = 300;
const MAX_HAZARDS: usize = 64;

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stop {
    Return,
    Break,
    Continue,
    Fail,
    /// The run is too long or too deep to go on with.
    GaveUp,
}

type Evaluated<'db> = Result<Value<'db>, Stop>;

pub(super) struct Machine<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    body: &'db Body,
    names: &'db Resolutions<'db>,
    types: &'db Inference<'db>,
    roles: FxHashMap<Item<'db>, Role<'db>>,

    locals: Vec<Value<'db>>,
    qubits: Vec<Qubit>,
    /// The allocations that are not yet released, innermost last.
    allocations: Vec<Allocation>,
    /// The controls that the caller puts on every gate.
    controls: Vec<QubitId>,
    /// Counts the changes to qubits.
    clock: u32,
    symbols: u32,

    /// The calls between the callable that is checked and this one.
    depth: usize,
    followed: FxHashMap<Invocation<'db>, &'db Summary<'db>>,
    nesting: u32,
    fuel: usize,
    /// Loops are unrolled while there is more fuel than this.
    reserve: usize,

    /// The values at hand are those of one call or one round, of many.
    is_particular: bool,
    /// The code is guarded by an unknown condition, which may well rule out those values.
    is_doubtful: bool,
    is_probing: bool,
    /// An unknown condition guards a `break` or `continue` of the innermost loop.
    may_have_jumped: bool,
    /// The same for a `return`.
    may_have_returned: bool,
    returned: Option<Value<'db>>,
    out: Summary<'db>,
}

impl<'db> Machine<'db> {
    /// Runs a specialization with nothing known of its arguments.
    pub(super) fn run_alone(
        db: &'db dyn Db,
        item: Item<'db>,
        spec: WrittenSpec,
    ) -> Vec<Hazard<'db>> {
        let mut machine = Machine::new(db, item, 0);
        for &local in machine.body.params.iter().flatten() {
            machine.locals[index(local)] = match *machine.types.local(local) {
                Ty::QUBIT => Value::Qubit(machine.add_qubit(State::Uncertain, false)),
                _ => Value::Opaque,
            };
            machine.name_unknown(local);
        }
        if let Some(controls) = spec.controls {
            machine.bind(controls, &Value::Opaque);
        }
        if machine.body.top_level.is_some() {
            // The qubits of a cell outlive it.
            _ = machine.statements(spec.block);
        } else {
            _ = machine.run(spec.block);
        }
        machine.out.hazards
    }

    pub(super) fn run_call(
        db: &'db dyn Db,
        item: Item<'db>,
        invocation: &Invocation<'db>,
        depth: usize,
    ) -> Summary<'db> {
        let mut machine = Machine::new(db, item, depth);
        for given in &invocation.qubits {
            machine.add_qubit(given.state, given.is_register);
        }
        machine.controls.clone_from(&invocation.controls);
        let ending = match machine.enter(invocation) {
            Some(root) => machine.run(root),
            None => Err(Stop::GaveUp),
        };
        machine.summary(ending, invocation.qubits.len())
    }

    fn new(db: &'db dyn Db, item: Item<'db>, depth: usize) -> Machine<'db> {
        db.unwind_if_revision_cancelled();
        let body = item.body(db);
        let reserve = 1000 + 8 * body.exprs.len();
        Machine {
            db,
            item,
            body,
            names: resolved_names(db, item),
            types: inference(db, item),
            roles: FxHashMap::default(),
            locals: vec![Value::Unknown; body.locals.len()],
            qubits: Vec::new(),
            allocations: Vec::new(),
            controls: Vec::new(),
            clock: 0,
            symbols: 0,
            depth,
            followed: FxHashMap::default(),
            nesting: 0,
            fuel: reserve + LOOP_FUEL,
            reserve,
            is_particular: depth > 0,
            is_doubtful: false,
            is_probing: false,
            may_have_jumped: false,
            may_have_returned: false,
            returned: None,
            out: Summary::default(),
        }
    }

    /// Binds the parameters, and gives the expression to run.
    fn enter(&mut self, invocation: &Invocation<'db>) -> Option<ExprId> {
        if self.body.is_damaged {
            return None;
        }
        let Target::Lambda(_, lambda) = invocation.target else {
            self.bind(self.body.input?, &invocation.argument);
            return Some(self.body.written(SpecKind::Body)?.block);
        };
        // The key may be from before an edit to this body.
        let expr = (index(lambda) < self.body.exprs.len()).then(|| &self.body.exprs[lambda])?;
        let Expr::Lambda { pat, body, .. } = *expr else { return None };
        for (local, value) in captures(self.body, lambda).into_iter().zip(&invocation.captures) {
            self.locals[index(local)] = value.clone();
        }
        self.bind(pat, &invocation.argument);
        Some(body)
    }

    fn run(&mut self, root: ExprId) -> Result<(), Stop> {
        match self.expr(root) {
            Ok(value) => self.give_back(self.body.tail(root).unwrap_or(root), value),
            Err(Stop::Return) => {}
            Err(stop) => return Err(stop),
        }
        Ok(())
    }

    fn give_back(&mut self, at: ExprId, value: Value<'db>) {
        self.check_returned(at, &value);
        self.returned = Some(self.returned.as_ref().map_or(value.clone(), |it| it.or(&value)));
    }

    fn summary(mut self, ending: Result<(), Stop>, given: usize) -> Summary<'db> {
        self.out.always_fails = ending == Err(Stop::Fail) && !self.may_have_returned;
        let is_exact = ending.is_ok() && !self.may_have_returned;
        let change = |qubit: &Qubit| match ending {
            Err(Stop::GaveUp) => Some(State::Unknown),
            _ if qubit.changed_at == 0 => None,
            _ if is_exact => Some(qubit.state),
            _ => Some(State::Unknown),
        };
        self.out.changes = self.qubits[..given].iter().map(change).collect();
        self.out.changes_any |= ending == Err(Stop::GaveUp);
        let result = self.returned.filter(|_| ending != Err(Stop::GaveUp)).unwrap_or_default();
        self.out.result = result.map(&mut |leaf| match *leaf {
            Value::Qubit(id) | Value::Register(_, id) if id >= given => Value::Opaque,
            _ => without_symbols(leaf),
        });
        self.out
    }

    fn bind(&mut self, pat: PatId, value: &Value<'db>) {
        match &self.body.pats[pat].kind {
            PatKind::Missing | PatKind::Single(None, _) => {}
            PatKind::Single(Some(local), _) => {
                self.locals[index(*local)] = value.clone();
                self.name_unknown(*local);
            }
            PatKind::Tuple(items) => {
                for (position, &item) in items.iter().enumerate() {
                    self.bind(item, &value.part(position));
                }
            }
        }
    }

    /// Gives a symbol to the number or the length that a local has, if that is not known.
    fn name_unknown(&mut self, local: LocalId) {
        let ty = self.types.local(local);
        let value = &self.locals[index(local)];
        if *value == Value::Opaque || *value == Value::Unknown && !may_hold_qubits(ty) {
            self.locals[index(local)] = match ty {
                Ty::Prim(Prim::Int) => Value::Int(self.symbol()),
                Ty::Array(_) => Value::Sized(self.symbol()),
                _ => Value::Opaque,
            };
        }
    }

    fn symbol(&mut self) -> Number {
        self.symbols += 1;
        Number { symbol: Some(self.symbols), offset: 0 }
    }

    fn spend(&mut self, steps: usize) -> Result<(), Stop> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Stop::GaveUp)?;
        Ok(())
    }

    fn report(&mut self, site: impl Into<Site>, kind: HazardKind) {
        let place = Place { item: self.item, site: site.into() };
        self.add_hazard(Hazard { kind, place, calls: Vec::new() });
    }

    fn add_hazard(&mut self, hazard: Hazard<'db>) {
        let depends_on_values =
            matches!(hazard.kind, HazardKind::DuplicateQubit | HazardKind::IndexOutOfRange(_));
        let found = &mut self.out.hazards;
        let is_new = found.len() < MAX_HAZARDS && !found.iter().any(|it| it.repeats(&hazard));
        if is_new && !(depends_on_values && self.is_doubtful) {
            found.push(hazard);
        }
    }
}

fn may_hold_qubits(ty: &Ty<'_>) -> bool {
    match ty {
        Ty::Prim(prim) => *prim == Prim::Qubit,
        Ty::OpenRange { .. } => false,
        Ty::Array(item) => may_hold_qubits(item),
        Ty::Tuple(items) => items.iter().any(may_hold_qubits),
        Ty::Unknown | Ty::Arrow(_) | Ty::User(_) | Ty::Param(_) | Ty::Var(_) => true,
    }
}

/// A leaf for use in another run, where the symbols of this one mean nothing.
fn without_symbols<'db>(leaf: &Value<'db>) -> Value<'db> {
    match *leaf {
        Value::Int(number) | Value::Sized(number) if number.symbol.is_some() => Value::Opaque,
        Value::Range(range) if range.start.symbol.or(range.end.symbol).is_some() => Value::Opaque,
        Value::Register(length, _) if length.symbol.is_some() => Value::Unknown,
        _ => leaf.clone(),
    }
}
