//! The questions that editors and build tools ask, answered from the layers below.
//!
//! This crate is internal to `qsharp-analyzer` and makes no promise of stability.

mod diagnostics;

pub use diagnostics::{file_diagnostics, resolve_doc_reference};
