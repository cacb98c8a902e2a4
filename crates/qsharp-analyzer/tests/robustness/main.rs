//! No input makes a query panic, hang or overflow its stack.

mod large;
mod mangled;
mod queries;
