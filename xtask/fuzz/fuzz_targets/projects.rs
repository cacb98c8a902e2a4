//! Any bytes, as each kind of manifest, as a circuit and as a notebook, load or give an error.

#![no_main]

use std::sync::Arc;

use qsharp_analyzer::{LoadOptions, MemoryFileSystem, Project, Threads};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let as_cell = |language: &str| {
        let cell =
            serde_json::json!({ "cell_type": "code", "source": String::from_utf8_lossy(bytes) });
        let metadata = serde_json::json!({ "language_info": { "name": language } });
        serde_json::json!({ "cells": [cell], "metadata": metadata }).to_string()
    };
    let mut files = MemoryFileSystem::new();
    for path in ["/a/qsharp.json", "/b/B.csproj", "/c/src/C.qsc", "/d/D.ipynb"] {
        files.insert(path, bytes);
    }
    files.insert("/c/qsharp.json", "{}");
    files.insert("/d/Python.ipynb", as_cell("python"));
    files.insert("/d/Classic.ipynb", as_cell("qsharp"));
    for path in ["/a/src/A.qs", "/b/B.qs", "/c/src/Main.qs"] {
        files.insert(path, "namespace N {}");
    }
    let mut options = LoadOptions::default();
    options.file_system = Arc::new(files);
    options.threads = Threads::None;
    options.keep_going = true;
    let project = Project::load(&["/a", "/b", "/c", "/d"], &options).unwrap();
    assert!(project.errors().iter().all(|error| !error.path().as_os_str().is_empty()));
});
