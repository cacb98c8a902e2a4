//! Specializations: which exist and from what, whether they can be generated, the generated code,
//! and that code as Q#.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod expand;
mod generate;
mod legality;
mod plan;
mod print;

pub use expand::{expand_file, expand_item, expansion_edits, print_specialization};
pub use generate::{Generated, generated};
pub use plan::{Directive, Origin, Specializations, specializations};
pub use print::{Printed, PrintedStatement};
