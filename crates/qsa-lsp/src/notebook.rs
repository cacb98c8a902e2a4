//! A notebook that is open in the editor. Its cells are documents of their own.

use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use qsharp_analyzer::FileId;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::Deserialize;
use serde_json::json;

use crate::source::{has_extension, path_of};

/// The languages of the cells that the client is asked for.
pub(crate) const LANGUAGES: [&str; 3] = ["python", "qsharp", "q#"];

pub(crate) struct Notebook {
    /// Where the loader is shown it. For one that is not saved, there is no such file.
    pub(crate) path: PathBuf,
    pub(crate) cells: Vec<Cell>,
    /// By the URI of a cell.
    pub(crate) languages: FxHashMap<Uri, String>,
    /// The Q# that the last load found.
    pub(crate) fragments: Vec<Fragment>,
}

#[derive(Deserialize)]
pub(crate) struct Cell {
    kind: u32,
    pub(crate) document: Uri,
}

/// A piece of Q# in a cell. A cell of Python may have several.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fragment {
    pub(crate) file: FileId,
    /// Of the cell, from 1.
    pub(crate) number: usize,
}

impl Notebook {
    /// One that has no path is taken to run in `default_folder`.
    pub(crate) fn new(uri: &Uri, default_folder: &Path, cells: Vec<Cell>) -> Notebook {
        let stand_in = format!("{:x}.ipynb", FxBuildHasher.hash_one(uri));
        let path = match path_of(uri) {
            Some(path) if has_extension(&path, "ipynb") => path,
            Some(path) => path.with_file_name(stand_in),
            None => default_folder.join(stand_in),
        };
        Notebook { path, cells, languages: FxHashMap::default(), fragments: Vec::new() }
    }

    pub(crate) fn set_kind(&mut self, changed: Cell) {
        if let Some(cell) = self.cells.iter_mut().find(|cell| cell.document == changed.document) {
            *cell = changed;
        }
    }

    /// The text of a file with these cells, and nothing else.
    ///
    /// Clients differ in what they tell of the kernel, so the cells decide. An editor may call a
    /// `%%qsharp` cell Q#, though it is Python that runs it.
    pub(crate) fn to_ipynb(&self, texts: &FxHashMap<Uri, String>) -> String {
        const CODE: u32 = 2;
        let mut has_python = false;
        let mut cells = Vec::new();
        for Cell { kind, document } in &self.cells {
            let language =
                self.languages.get(document).filter(|it| LANGUAGES.contains(&it.as_str()));
            cells.push(match language.zip(texts.get(document)).filter(|_| *kind == CODE) {
                Some((language, text)) => {
                    has_python |= language == "python" || text.trim_start().starts_with("%%qsharp");
                    json!({ "cell_type": "code", "source": text })
                }
                None => json!({ "cell_type": "raw" }),
            });
        }
        let language = if has_python { "python" } else { "qsharp" };
        json!({ "cells": cells, "metadata": { "language_info": { "name": language } } }).to_string()
    }
}
