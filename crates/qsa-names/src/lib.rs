//! From syntax to meaning: item trees, lowered bodies, the namespace map and name resolution.
//!
//! Nothing here but a source map holds a position, so text that only moved compares equal.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

pub mod body;
pub mod decl;
mod finding;
mod functors;
mod item;
mod link;
mod lookup;
mod lower;
mod namespace;
pub mod refs;
pub mod report;
mod resolve;
mod scope;
mod source;

pub use finding::{Anchor, Finding, Part};
pub use functors::Functors;
pub use item::{Directive, DirectiveKind, Entry, Item, ItemKind, ItemTree, Scope, item_tree};
pub use link::{Link, Target};
pub use lookup::{Lookup, Problem, Wanted};
pub use lower::{LoweredFile, lowered_file};
pub use namespace::{
    Def, Members, Namespace, Presence, homes, members, names_in_dependency, namespace_index,
    visible_namespaces,
};
pub use resolve::{Res, Resolutions, resolve_refs, resolved_names};
pub use scope::{ScopeTable, scope_table};
pub use source::{ItemSource, ScopeSource, Site};
