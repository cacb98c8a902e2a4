//! The server as an editor sees it: bytes over pipes, and files in a temporary folder.

mod capabilities;
mod diagnostics;
mod documents;
mod editor;
mod edits;
mod extensions;
mod features;
mod format;
mod library;
mod notebooks;
pub(crate) mod probe;
mod protocol;
mod settings;
mod sync;
mod workspace;

// Each text has an emoji, most of them before what is looked at, and ends its line with CRLF.
const WRONG: &str = "function F() : (String, Int) { (\"🎲\", true) }\r\n";
const RIGHT: &str = "function F() : (String, Int) { (\"🎲\", 1) }\r\n";
const CALLER: &str = "function G() : (String, Int) { (\"🎲\", Lib.Two()) }\r\n";
const LIB: &str = "function Two() : Int { 2 } // 🎲\r\n";

const PROJECT: &[(&str, &str)] =
    &[("qsharp.json", "{}"), ("src/Main.qs", CALLER), ("src/Lib.qs", LIB)];
