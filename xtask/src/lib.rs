//! Runs the Rust code of the manual as documentation tests.

#[cfg(doctest)]
#[doc = include_str!("../../docs/embedding.md")]
struct Embedding;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
