//! An edit recomputes only what it touched, and the answers are those of a fresh start.

mod cells;
mod edits;
mod random;
mod scaling;
mod session;
#[path = "../support/mod.rs"]
mod support;
