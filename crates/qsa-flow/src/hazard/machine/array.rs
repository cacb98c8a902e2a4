//! Arrays and ranges, and the check of each index.

use qsa_hir::body::{Expr, ExprId};
use qsa_types::Ty;

use super::{Evaluated, Machine};
use crate::hazard::value::{MAX_ITEMS, Number, Range, Value};
use crate::hazard::{BadIndex, HazardKind};

impl<'db> Machine<'db> {
    pub(super) fn sized_array(&mut self, item: Option<ExprId>, size: ExprId) -> Evaluated<'db> {
        let item = item.map_or(Ok(Value::Opaque), |item| self.expr(item))?;
        let size = self.expr(size)?.number();
        Ok(match size {
            Some(size) if short(size).is_some() => Value::array(vec![item; size.offset as usize]),
            Some(size) if !item.holds_qubits() => Value::Sized(size),
            _ => item.vague(),
        })
    }

    /// `length` is that of the array that it indexes, which gives the ends that it lacks.
    pub(super) fn range(&mut self, id: ExprId, length: Option<Number>) -> Evaluated<'db> {
        let Expr::Range { start, step, end } = self.body.exprs[id] else { return self.expr(id) };
        let mut part = |part: Option<ExprId>| part.map(|part| self.expr(part)).transpose();
        let start = part(start)?;
        let step = part(step)?;
        let end = part(end)?;
        let range = || {
            let step = step.map_or(Some(1), |step| step.number()?.known()).filter(|&it| it != 0)?;
            let first = length.map(|_| Number::of(0));
            let last = length.and_then(|length| length.plus(-1));
            let start = start.map_or(if step > 0 { first } else { last }, |it| it.number())?;
            let end = end.map_or(if step > 0 { last } else { first }, |it| it.number())?;
            Some(Range { start, step, end })
        };
        Ok(range().map_or(Value::Opaque, Value::range))
    }

    pub(super) fn index(&mut self, container: ExprId, index: ExprId) -> Evaluated<'db> {
        let array = self.expr(container)?;
        let selected = match self.checked_index(&array, index)? {
            Value::Int(position) => item(&array, position),
            Value::Range(ref range) => slice(&array, **range),
            _ => None,
        };
        Ok(selected.unwrap_or_else(|| array.vague()))
    }

    /// A copy of an array with other items at an index or a range.
    pub(super) fn with_item(
        &mut self,
        array: &Value<'db>,
        index: ExprId,
        value: &Value<'db>,
    ) -> Evaluated<'db> {
        // A range may be longer than the array if fewer items are put in.
        let position = match *self.types.expr(index) {
            Ty::INT => self.checked_index(array, index)?.number(),
            _ => self.expr(index).map(|_| None)?,
        };
        if let (Value::Array(items), Some(position)) = (array, position.and_then(short))
            && position < items.len()
        {
            self.spend(items.len() / 8)?;
            let mut items = items.to_vec();
            items[position] = value.clone();
            return Ok(Value::array(items));
        }
        Ok(match (array.vague_with(value), array.length()) {
            (Value::Opaque, Some(length)) => Value::Sized(length),
            (vague, _) => vague,
        })
    }

    fn checked_index(&mut self, array: &Value<'db>, index: ExprId) -> Evaluated<'db> {
        let value = self.range(index, array.length())?;
        let reached = match value {
            Value::Int(position) => [Some(position), None],
            Value::Range(ref range) if range.count() > Some(0) => [Some(range.start), range.last()],
            // From a known start, a range up to the length is not empty for most lengths.
            Value::Range(ref range) if range.step == 1 && range.start == Number::of(0) => {
                [range.last(), None]
            }
            _ => [None, None],
        };
        let bad = reached.into_iter().flatten().find_map(|it| bad_index(it, array.length()));
        if let Some(bad) = bad {
            self.report(index, HazardKind::IndexOutOfRange(bad));
        }
        Ok(value)
    }
}

fn bad_index(position: Number, length: Option<Number>) -> Option<BadIndex> {
    let is_past_end = length.and_then(|length| position.minus(length)) >= Some(0);
    match (position.known(), length.and_then(Number::known)) {
        (Some(index), _) if index < 0 => Some(BadIndex::Negative(index)),
        (Some(index), Some(length)) if is_past_end => Some(BadIndex::Known { index, length }),
        _ => is_past_end.then_some(BadIndex::ReachesLength),
    }
}

/// The number, if an array with so many items can be tracked.
pub(super) fn short(number: Number) -> Option<usize> {
    usize::try_from(number.known()?).ok().filter(|&it| it <= MAX_ITEMS)
}

pub(super) fn item<'db>(array: &Value<'db>, position: Number) -> Option<Value<'db>> {
    let Value::Array(items) = array else { return None };
    items.get(short(position)?).cloned()
}

pub(super) fn slice<'db>(array: &Value<'db>, range: Range) -> Option<Value<'db>> {
    let count = range.count()?;
    if !matches!(array, Value::Array(_)) {
        return (!array.holds_qubits()).then_some(Value::Sized(Number::of(count)));
    }
    let items = (0..count).map(|position| item(array, range.nth(position)?));
    items.collect::<Option<_>>().map(Value::array)
}
