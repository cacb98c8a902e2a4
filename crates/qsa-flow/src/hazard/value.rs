//! What is known of a value.

use std::sync::Arc;

use qsa_hir::Item;
use qsa_hir::body::ExprId;
use qsa_syntax::BinaryOp;
use smallvec::SmallVec;

use super::qubit::Axis;

/// Of a longer array only the length is kept.
pub(super) const MAX_ITEMS: usize = 32;
/// Bounds on the nodes and the depth of a value, and so on every walk over one.
const MAX_SIZE: usize = 256;
const MAX_DEPTH: usize = 12;

/// The position of a qubit among those that one run of a body knows.
pub(super) type QubitId = usize;
pub(super) type Qubits = SmallVec<[QubitId; 6]>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) enum Value<'db> {
    /// Anything at all, so it may hold any of the known qubits.
    #[default]
    Unknown,
    /// Anything that holds none of the known qubits.
    Opaque,
    Int(Number),
    /// Its bits.
    Double(u64),
    /// Also a `Result`, with `One` as true.
    Bool(bool),
    Pauli(Axis),
    /// Shared, since it is twice as large as any other.
    Range(Arc<Range>),
    Qubit(QubitId),
    Array(Arc<[Value<'db>]>),
    /// An array of opaque items.
    Sized(Number),
    /// An array of qubits that are all in one state, and are known as one.
    Register(Number, QubitId),
    /// Also a value of a user-defined type.
    Tuple(Arc<[Value<'db>]>),
    Callable(Arc<Callable<'db>>),
    /// The `_` of a partial application.
    Hole,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) struct Callable<'db> {
    pub(super) target: Target<'db>,
    /// The captures of a lambda, or the callee and argument of a partial application.
    pub(super) held: Vec<Value<'db>>,
    pub(super) is_adjoint: bool,
    pub(super) controls: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(super) enum Target<'db> {
    Item(Item<'db>),
    Lambda(Item<'db>, ExprId),
    Partial,
}

/// An integer, or an unknown one plus an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Number {
    pub(super) symbol: Option<u32>,
    pub(super) offset: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Range {
    pub(super) start: Number,
    pub(super) step: i64,
    pub(super) end: Number,
}

impl Number {
    pub(super) fn of(offset: i64) -> Number {
        Number { symbol: None, offset }
    }

    pub(super) fn known(self) -> Option<i64> {
        self.symbol.is_none().then_some(self.offset)
    }

    pub(super) fn plus(self, amount: i64) -> Option<Number> {
        Some(Number { offset: self.offset.checked_add(amount)?, ..self })
    }

    /// How much greater it is than another, if that is known.
    pub(super) fn minus(self, other: Number) -> Option<i64> {
        self.offset.checked_sub(other.offset).filter(|_| self.symbol == other.symbol)
    }

    fn binary<'db>(self, op: BinaryOp, right: Number) -> Option<Value<'db>> {
        let compare =
            |test: fn(&i64, &i64) -> bool| Some(Value::Bool(test(&self.minus(right)?, &0)));
        let compute = |compute: fn(i64, i64) -> Option<i64>| {
            Some(Value::int(compute(self.known()?, right.known()?)?))
        };
        match op {
            BinaryOp::Eq => compare(i64::eq),
            BinaryOp::NotEq => compare(i64::ne),
            BinaryOp::Less => compare(i64::lt),
            BinaryOp::LessEq => compare(i64::le),
            BinaryOp::Greater => compare(i64::gt),
            BinaryOp::GreaterEq => compare(i64::ge),
            BinaryOp::Add if self.symbol.is_none() => right.plus(self.offset).map(Value::Int),
            BinaryOp::Add => self.plus(right.known()?).map(Value::Int),
            BinaryOp::Sub if self.symbol == right.symbol => self.minus(right).map(Value::int),
            BinaryOp::Sub => self.plus(right.known()?.checked_neg()?).map(Value::Int),
            BinaryOp::Mul => compute(i64::checked_mul),
            BinaryOp::Div => compute(i64::checked_div),
            BinaryOp::Rem => compute(i64::checked_rem),
            BinaryOp::Pow => compute(|a, b| a.checked_pow(b.try_into().ok()?)),
            BinaryOp::Shl => compute(|a, b| a.checked_shl(b.try_into().ok()?)),
            BinaryOp::Shr => compute(|a, b| a.checked_shr(b.try_into().ok()?)),
            BinaryOp::BitAnd => compute(|a, b| Some(a & b)),
            BinaryOp::BitOr => compute(|a, b| Some(a | b)),
            BinaryOp::BitXor => compute(|a, b| Some(a ^ b)),
            BinaryOp::And | BinaryOp::Or => None,
        }
    }
}

impl Range {
    pub(super) fn count(self) -> Option<i64> {
        let distance = self.end.minus(self.start)?;
        if distance != 0 && (distance < 0) != (self.step < 0) {
            return Some(0);
        }
        distance.checked_div(self.step)?.checked_add(1)
    }

    pub(super) fn nth(self, position: i64) -> Option<Number> {
        self.start.plus(position.checked_mul(self.step)?)
    }

    /// Its last number, unless it is known to have none.
    pub(super) fn last(self) -> Option<Number> {
        match self.count() {
            Some(0) => None,
            Some(count) => self.nth(count - 1),
            None => matches!(self.step, 1 | -1).then_some(self.end),
        }
    }
}

impl<'db> Value<'db> {
    pub(super) fn int(value: i64) -> Value<'db> {
        Value::Int(Number::of(value))
    }

    pub(super) fn double(value: f64) -> Value<'db> {
        Value::Double(value.to_bits())
    }

    pub(super) fn range(range: Range) -> Value<'db> {
        Value::Range(Arc::new(range))
    }

    pub(super) fn array(items: Vec<Value<'db>>) -> Value<'db> {
        let length = Number::of(items.len() as i64);
        let is_short = items.len() <= MAX_ITEMS;
        let array = Value::Array(items.into());
        match is_short && array.is_small() {
            true => array,
            false if array.holds_qubits() => Value::Unknown,
            false => Value::Sized(length),
        }
    }

    pub(super) fn tuple(items: Vec<Value<'db>>) -> Value<'db> {
        Value::Tuple(items.into()).bounded()
    }

    pub(super) fn callable(target: Target<'db>, held: Vec<Value<'db>>) -> Value<'db> {
        Value::Callable(Arc::new(Callable { target, held, is_adjoint: false, controls: 0 }))
            .bounded()
    }

    fn bounded(self) -> Value<'db> {
        if self.is_small() { self } else { self.vague() }
    }

    fn is_small(&self) -> bool {
        fn fits(value: &Value<'_>, depth: usize, size: &mut usize) -> bool {
            *size += 1;
            depth <= MAX_DEPTH
                && *size <= MAX_SIZE
                && value.children().iter().all(|child| fits(child, depth + 1, size))
        }
        let children = self.children();
        let is_flat =
            children.len() < MAX_SIZE && children.iter().all(|it| it.children().is_empty());
        is_flat || fits(self, 0, &mut 0)
    }

    pub(super) fn children(&self) -> &[Value<'db>] {
        match self {
            Value::Array(items) | Value::Tuple(items) => items,
            Value::Callable(callable) => &callable.held,
            _ => &[],
        }
    }

    pub(super) fn any(&self, test: &mut impl FnMut(&Value<'db>) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// The same value with each leaf replaced.
    pub(super) fn map(&self, leaf: &mut impl FnMut(&Value<'db>) -> Value<'db>) -> Value<'db> {
        match self {
            Value::Array(items) => Value::Array(items.iter().map(|it| it.map(leaf)).collect()),
            Value::Tuple(items) => Value::Tuple(items.iter().map(|it| it.map(leaf)).collect()),
            Value::Callable(callable) if callable.held.is_empty() => self.clone(),
            Value::Callable(callable) => {
                let held = callable.held.iter().map(|it| it.map(leaf)).collect();
                Value::Callable(Arc::new(Callable { held, ..**callable }))
            }
            _ => leaf(self),
        }
    }

    pub(super) fn has_unknown(&self) -> bool {
        self.any(&mut |it| matches!(it, Value::Unknown))
    }

    pub(super) fn holds_qubits(&self) -> bool {
        self.any(&mut |it| matches!(it, Value::Unknown | Value::Qubit(_) | Value::Register(..)))
    }

    /// The qubits that it is known to hold, as often as it does.
    pub(super) fn qubits(&self) -> Qubits {
        let mut qubits = Qubits::new();
        self.any(&mut |value| {
            if let Value::Qubit(id) | Value::Register(_, id) = *value {
                qubits.push(id);
            }
            false
        });
        qubits
    }

    /// Some value that is made from this one.
    pub(super) fn vague(&self) -> Value<'db> {
        if self.holds_qubits() { Value::Unknown } else { Value::Opaque }
    }

    /// Some value that is made from these two.
    pub(super) fn vague_with(&self, other: &Value<'db>) -> Value<'db> {
        if other.holds_qubits() { Value::Unknown } else { self.vague() }
    }

    /// A value that is one of these two.
    pub(super) fn or(&self, other: &Value<'db>) -> Value<'db> {
        if self == other {
            return self.clone();
        }
        match (self.vague_with(other), self.length()) {
            (Value::Opaque, Some(length)) if other.length() == Some(length) => Value::Sized(length),
            (vague, _) => vague,
        }
    }

    pub(super) fn length(&self) -> Option<Number> {
        match self {
            Value::Array(items) => Some(Number::of(items.len() as i64)),
            Value::Sized(length) | Value::Register(length, _) => Some(*length),
            _ => None,
        }
    }

    pub(super) fn number(&self) -> Option<Number> {
        match self {
            Value::Int(number) => Some(*number),
            _ => None,
        }
    }

    pub(super) fn part(&self, position: usize) -> Value<'db> {
        match self {
            Value::Tuple(items) if position < items.len() => items[position].clone(),
            _ => self.vague(),
        }
    }

    pub(super) fn binary(&self, op: BinaryOp, right: &Value<'db>) -> Value<'db> {
        let is_equality = matches!(op, BinaryOp::Eq | BinaryOp::NotEq);
        let known = match (self, right) {
            (Value::Int(left), Value::Int(right)) => left.binary(op, *right),
            (Value::Bool(_), Value::Bool(_)) | (Value::Pauli(_), Value::Pauli(_))
                if is_equality =>
            {
                Some(Value::Bool((self == right) == (op == BinaryOp::Eq)))
            }
            (Value::Double(left), Value::Double(right)) => {
                double_binary(f64::from_bits(*left), op, f64::from_bits(*right)).map(Value::double)
            }
            (Value::Array(left), Value::Array(right)) if op == BinaryOp::Add => {
                Some(Value::array([&left[..], right].concat()))
            }
            _ if op == BinaryOp::Add && self.vague_with(right) == Value::Opaque => {
                let lengths = self.length().zip(right.length());
                lengths.and_then(|(left, right)| left.binary(op, right)?.number()).map(Value::Sized)
            }
            _ => None,
        };
        known.unwrap_or_else(|| self.vague_with(right))
    }

    /// The argument of a partial application, with `given` in its holes.
    pub(super) fn filled(&self, given: &Value<'db>) -> Value<'db> {
        let Value::Tuple(items) = self else {
            return if *self == Value::Hole { given.clone() } else { self.vague_with(given) };
        };
        let is_spread = items.iter().filter(|item| item.has_hole()).count() > 1;
        let mut positions = 0..;
        let fill = |item: &Value<'db>| match item.has_hole() {
            false => item.clone(),
            true if is_spread => item.filled(&given.part(positions.next().unwrap_or(0))),
            true => item.filled(given),
        };
        Value::tuple(items.iter().map(fill).collect())
    }

    pub(super) fn has_hole(&self) -> bool {
        match self {
            Value::Tuple(items) => items.iter().any(Value::has_hole),
            _ => *self == Value::Hole,
        }
    }
}

fn double_binary(left: f64, op: BinaryOp, right: f64) -> Option<f64> {
    match op {
        BinaryOp::Add => Some(left + right),
        BinaryOp::Sub => Some(left - right),
        BinaryOp::Mul => Some(left * right),
        BinaryOp::Div => Some(left / right),
        _ => None,
    }
}
