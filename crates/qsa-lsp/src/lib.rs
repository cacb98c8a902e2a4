//! The language server behind `qsa lsp`.
