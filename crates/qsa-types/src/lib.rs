//! Signatures, type inference, and the checks that need types.
//!
//! What is wrong is reported as the enums of [`diagnostics`]; `qsa-diagnostics` words them.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod check;
mod cycles;
pub mod diagnostics;
mod display;
mod infer;
mod result;
mod signatures;
mod ty;
mod variables;
mod written;

pub use cycles::cycle_errors;
pub use display::signature_text;
pub use infer::{Replacement, inference, replacement_fits};
pub use result::{Inference, Instance};
pub use signatures::{RANGE_FIELDS, Signature, signature};
pub use ty::{Arrow, Class, FunctorSet, Ty};

/// How many parts a type may have. It bounds every walk over a type, and so keeps inference linear
/// and its recursion shallow.
pub const MAX_TYPE_SIZE: u32 = 1000;
