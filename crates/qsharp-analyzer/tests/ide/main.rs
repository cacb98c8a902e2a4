//! The editor queries, through the public API.

mod assist;
mod completion;
mod display;
mod fixture;
mod navigation;
mod rename;
mod robustness;
