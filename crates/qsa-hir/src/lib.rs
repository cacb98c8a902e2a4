//! One file, lowered from syntax: its scopes, its items, and the declaration and body of each.
//!
//! Nothing here looks at another file, except that a cell knows the variables of those before it.
//! Nothing but a source map holds a position, so text that only moved compares equal.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

pub mod body;
pub mod decl;
mod functors;
mod item;
mod lower;
pub mod refs;
mod source;
mod variables;

pub use functors::Functors;
pub use item::{Entry, Import, ImportKind, Item, ItemKind, ItemTree, Scope, ScopeKind};
pub use lower::{
    AttributeError, AttributeErrorKind, LoweredFile, built_in_attributes, entry_point_profile,
    item_tree, lowered_file,
};
pub use source::{ItemSource, ScopeSource, Site};
pub use variables::{Variable, inherited_variables, top_level_binding};

/// The position of an arena's entry, for tables that are plain vectors.
pub fn index<T>(id: la_arena::Idx<T>) -> usize {
    id.into_raw().into_u32() as usize
}
