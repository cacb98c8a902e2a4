//! Drives the built `qsa` on temporary folders.

mod check;
mod circuits;
mod doc;
mod encodings;
mod examples;
mod expand;
mod explain;
mod fetch;
mod fix;
mod fmt;
mod folders;
mod migrate;
mod notebooks;
mod sandbox;
mod watch;
