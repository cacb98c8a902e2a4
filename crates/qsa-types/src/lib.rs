//! Signatures, type inference, and the checks that need types.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod check;
mod cycles;
mod display;
mod infer;
mod signatures;
mod ty;
mod written;

pub use check::offer_functors;
pub use cycles::cycle_findings;
pub use display::signature_text;
pub use infer::{Inference, inference};
pub use signatures::{Class, Signature, signature};
pub use ty::{Arrow, FunctorSet, Ty};

/// How many parts a type may have. It bounds every walk over a type, and so keeps inference linear
/// and its recursion shallow.
pub const MAX_TYPE_SIZE: u32 = 1000;
