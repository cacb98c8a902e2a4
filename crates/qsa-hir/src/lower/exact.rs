//! Copies of exactly the right size, for what is kept. Allocators shrink a block only on paper.

use la_arena::Arena;
use smallvec::SmallVec;

pub(super) fn arena<T>(grown: Arena<T>) -> Arena<T> {
    let mut exact = Arena::with_capacity(grown.len());
    exact.alloc_many(grown.into_iter().map(|(_, value)| value));
    exact
}

/// For an iterator that does not know its length.
pub(super) fn slice<T: Copy>(items: impl Iterator<Item = T>) -> Box<[T]> {
    items.collect::<SmallVec<[T; 4]>>()[..].into()
}
