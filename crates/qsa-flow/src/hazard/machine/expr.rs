//! Names, literals, operators and assignment.

use std::sync::Arc;

use qsa_db::Name;
use qsa_hir::body::{AssignOp, Expr, ExprId, FieldInit};
use qsa_hir::index;
use qsa_hir::refs::Prim;
use qsa_syntax::{BinaryOp, PrefixOp, double_value, int_value};

use super::{Evaluated, Machine, Stop, may_hold_qubits};
use crate::code::{captures, field_position};
use crate::hazard::qubit::Axis;
use crate::hazard::value::{Callable, Target, Value};

/// With the depth of calls, this bounds the stack.
const MAX_NESTING: u32 = 28;

impl<'db> Machine<'db> {
    pub(super) fn expr(&mut self, id: ExprId) -> Evaluated<'db> {
        self.spend(1)?;
        let value = match self.body.exprs[id] {
            // Nearly half of all expressions.
            Expr::Local { local, shadowed_by: None } => Ok(self.locals[index(local)].clone()),
            _ => self.nested(|machine| machine.dispatch(id)),
        };
        match value {
            Ok(Value::Unknown) if !may_hold_qubits(self.types.expr(id)) => Ok(Value::Opaque),
            value => value,
        }
    }

    /// Every recursion of the machine goes through here.
    pub(super) fn nested(
        &mut self,
        run: impl FnOnce(&mut Self) -> Evaluated<'db>,
    ) -> Evaluated<'db> {
        if self.nesting == MAX_NESTING {
            return Err(Stop::GaveUp);
        }
        self.nesting += 1;
        let value = run(self);
        self.nesting -= 1;
        value
    }

    // Each arm is one call, which keeps the frames of this recursion small.
    fn dispatch(&mut self, id: ExprId) -> Evaluated<'db> {
        match self.body.exprs[id] {
            Expr::Missing | Expr::Incomplete(_) => Err(Stop::GaveUp),
            Expr::Literal(prim, ref text) => Ok(literal(prim, text)),
            Expr::Imaginary(_) | Expr::FieldName(_) => Ok(Value::Opaque),
            Expr::Hole => Ok(Value::Hole),
            Expr::Local { .. } | Expr::Item { .. } => Ok(self.name(id)),
            Expr::Interpolation(_) => self.children(id).map(|_| Value::Opaque),
            Expr::Tuple(ref items) => self.list(items).map(Value::tuple),
            Expr::Array(ref items) => self.list(items).map(Value::array),
            Expr::SizedArray { value, size } => self.sized_array(Some(value), size),
            Expr::NewArray { size, .. } => self.sized_array(None, size),
            Expr::NewStruct { spread, ref fields, .. } => self.new_struct(id, spread, fields),
            Expr::NewQubits { count } => self.new_qubits(count),
            Expr::Range { .. } => self.range(id, None),
            Expr::Index { container, index } => self.index(container, index),
            Expr::Field { container, name, .. } => self.field(container, name),
            Expr::Unwrap(operand) => self.expr(operand),
            Expr::Update { container, index, value } => self.update(container, index, value),
            Expr::Prefix(op, operand) => self.expr(operand).map(|value| prefix(op, value)),
            Expr::Binary(..) => self.binary_chain(id),
            Expr::Assign { target, op, value, .. } => self.assignment(target, op, value),
            Expr::Block(_) => self.block(id),
            Expr::If { ref branches, otherwise } => self.conditional(branches, otherwise),
            Expr::Conditional { condition, if_true, if_false } => {
                self.conditional(&[(condition, if_true)], Some(if_false))
            }
            Expr::For { pat, iterable, body } => self.for_loop(pat, iterable, body),
            Expr::While { condition, body } => self.while_loop(id, condition, body),
            Expr::Repeat { body, condition, fixup } => self.repeat_loop(id, body, condition, fixup),
            Expr::Conjugation { within, apply } => self.conjugation(within, apply),
            Expr::Parallel { .. } => self.children(id).map(|mut all| all.pop().unwrap_or_default()),
            Expr::Return(value) => self.return_value(value),
            Expr::Fail(_) => Err(Stop::Fail),
            Expr::Break => Err(Stop::Break),
            Expr::Continue => Err(Stop::Continue),
            Expr::Lambda { .. } => self.lambda(id),
            Expr::Call { callee, argument } => self.call(id, callee, argument),
            Expr::Partial { .. } => self.children(id).map(partial),
        }
    }

    fn list(&mut self, items: &[ExprId]) -> Result<Vec<Value<'db>>, Stop> {
        let mut values = Vec::with_capacity(items.len());
        for &item in items {
            values.push(self.expr(item)?);
        }
        Ok(values)
    }

    fn children(&mut self, id: ExprId) -> Result<Vec<Value<'db>>, Stop> {
        let mut values = Vec::new();
        let mut stop = None;
        self.body.exprs[id].for_each_child(|child| {
            if stop.is_none() {
                stop = self.expr(child).map(|value| values.push(value)).err();
            }
        });
        stop.map_or(Ok(values), Err)
    }

    fn name(&self, id: ExprId) -> Value<'db> {
        let expr = &self.body.exprs[id];
        match (self.names.item_of(expr), expr) {
            (Some(item), _) => Value::callable(Target::Item(item), Vec::new()),
            (None, &Expr::Local { local, .. }) => self.locals[index(local)].clone(),
            (None, _) => Value::Opaque,
        }
    }

    fn lambda(&mut self, id: ExprId) -> Evaluated<'db> {
        self.spend(8)?;
        let captured = captures(self.body, id).into_iter();
        let held = captured.map(|local| self.locals[index(local)].clone()).collect();
        Ok(Value::callable(Target::Lambda(self.item, id), held))
    }

    fn return_value(&mut self, expr: ExprId) -> Evaluated<'db> {
        let value = self.expr(expr)?;
        self.give_back(expr, value);
        Err(Stop::Return)
    }

    fn new_struct(
        &mut self,
        id: ExprId,
        spread: Option<ExprId>,
        fields: &[FieldInit],
    ) -> Evaluated<'db> {
        let mut whole = spread.map_or(Ok(Value::Opaque), |spread| self.expr(spread))?;
        for field in fields {
            let value = self.expr(field.value)?;
            whole = self.with_field(id, &whole, field.name, &value);
        }
        Ok(whole)
    }

    /// A copy of `whole`, which has the type of `typed`, with another value in one field.
    fn with_field(
        &self,
        typed: ExprId,
        whole: &Value<'db>,
        name: Name,
        value: &Value<'db>,
    ) -> Value<'db> {
        let ty = self.types.expr(typed);
        let Some(position) = field_position(self.db, ty, name) else {
            return whole.vague_with(value);
        };
        let count = ty.fields(self.db, qsa_syntax::Dialect::MODERN).len();
        let part = |it| if it == position { value.clone() } else { whole.part(it) };
        Value::tuple((0..count).map(part).collect())
    }

    fn field(&mut self, container: ExprId, name: Name) -> Evaluated<'db> {
        let whole = self.expr(container)?;
        let position = field_position(self.db, self.types.expr(container), name);
        Ok(position.map_or_else(|| whole.vague(), |position| whole.part(position)))
    }

    fn update(&mut self, container: ExprId, index: ExprId, value: ExprId) -> Evaluated<'db> {
        let whole = self.expr(container)?;
        let value = self.expr(value)?;
        match self.types.selected_field(self.body, index) {
            Some(name) => Ok(self.with_field(container, &whole, name, &value)),
            None => self.with_item(&whole, index, &value),
        }
    }

    fn binary_chain(&mut self, id: ExprId) -> Evaluated<'db> {
        let chain = self.body.binary_chain(id);
        let mut left = self.expr(chain.first)?;
        for link in chain.links {
            left = self.binary(&left, link.op, link.right)?;
        }
        Ok(left)
    }

    fn binary(&mut self, left: &Value<'db>, op: BinaryOp, right: ExprId) -> Evaluated<'db> {
        let decisive = match op {
            BinaryOp::And => Value::Bool(false),
            BinaryOp::Or => Value::Bool(true),
            _ => return Ok(left.binary(op, &self.expr(right)?)),
        };
        match left {
            _ if *left == decisive => Ok(decisive),
            Value::Bool(_) => self.expr(right),
            _ => self.either(|machine| machine.expr(right), |_| Ok(decisive)),
        }
    }

    fn assignment(&mut self, target: ExprId, op: AssignOp, value: ExprId) -> Evaluated<'db> {
        let new = match op {
            AssignOp::Plain => self.expr(value)?,
            AssignOp::Compound(op) => {
                let old = self.expr(target)?;
                self.binary(&old, op, value)?
            }
            AssignOp::Update(index) => self.update(target, index, value)?,
        };
        self.assign(target, new)?;
        Ok(Value::Opaque)
    }

    fn assign(&mut self, target: ExprId, value: Value<'db>) -> Result<(), Stop> {
        match self.body.exprs[target] {
            Expr::Local { local, .. } => {
                self.locals[index(local)] = value;
                self.name_unknown(local);
            }
            Expr::Tuple(ref items) => {
                for (position, &item) in items.iter().enumerate() {
                    self.assign(item, value.part(position))?;
                }
            }
            Expr::Index { container, index } => {
                let array = self.expr(container)?;
                let updated = self.with_item(&array, index, &value)?;
                self.assign(container, updated)?;
            }
            _ => {}
        }
        Ok(())
    }
}

fn literal<'db>(prim: Prim, text: &str) -> Value<'db> {
    match (prim, text) {
        (Prim::Int, _) => int_value(text).map_or(Value::Opaque, Value::int),
        (Prim::Double, _) => double_value(text).map_or(Value::Opaque, Value::double),
        (Prim::Bool | Prim::Result, _) => Value::Bool(matches!(text, "true" | "One")),
        (Prim::Pauli, "PauliX") => Value::Pauli(Axis::X),
        (Prim::Pauli, "PauliY") => Value::Pauli(Axis::Y),
        (Prim::Pauli, "PauliZ") => Value::Pauli(Axis::Z),
        _ => Value::Opaque,
    }
}

fn prefix(op: PrefixOp, operand: Value<'_>) -> Value<'_> {
    match (op, &operand) {
        (PrefixOp::Plus, _) => operand,
        (PrefixOp::Minus, Value::Int(_)) => Value::int(0).binary(BinaryOp::Sub, &operand),
        (PrefixOp::Minus, Value::Double(bits)) => Value::double(-f64::from_bits(*bits)),
        (PrefixOp::Not, Value::Bool(value)) => Value::Bool(!value),
        (PrefixOp::Adjoint | PrefixOp::Controlled, Value::Callable(callable)) => {
            let mut callable = Callable::clone(callable);
            callable.is_adjoint ^= op == PrefixOp::Adjoint;
            callable.controls += usize::from(op == PrefixOp::Controlled);
            Value::Callable(Arc::new(callable))
        }
        _ => operand.vague(),
    }
}

fn partial(callee_and_argument: Vec<Value<'_>>) -> Value<'_> {
    Value::callable(Target::Partial, callee_and_argument)
}
