//! What names mean: the namespace map merged over files and packages, scopes, and name resolution.
//!
//! The modules build on each other in this order:
//!
//! 1. `import`, `namespace` and `scope` define the data.
//! 2. `facts` and `index` know which files declare a namespace.
//! 3. `lookup` finds a name in the tables of some scopes, and `link` resolves imports with it.
//!    Each is given its view of the namespaces.
//! 4. `map`, `exports` and `scopes` are the queries that tie those together.
//! 5. `resolve` gives the paths of an item their meanings, and `check` finds what clashes.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

pub mod check;
mod exports;
mod facts;
mod import;
mod importable;
mod index;
mod link;
mod lookup;
mod map;
mod namespace;
mod resolve;
mod scope;
mod scopes;

pub use facts::{catalog, prepare};
pub use import::{ImportId, ImportTarget, Namespace, PathError};
pub use importable::{Importable, importable_names, importables};
pub use index::{NameInDependency, names_in_dependency, namespace_files, visible_namespaces};
pub use lookup::{Lookup, Resolved, fits};
pub use map::members;
pub use namespace::{Def, Members, Presence};
pub use resolve::{Res, Resolutions, ShadowedItem, UnresolvedPath, resolve_refs, resolved_names};
pub use scope::ScopeTable;
pub use scopes::scope_table;
