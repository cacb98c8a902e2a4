//! The syntax of Q#.

mod edition;

pub use edition::Edition;
