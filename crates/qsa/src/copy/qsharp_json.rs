//! Points the path dependencies of a `qsharp.json` at their copies, and changes no other byte.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use qsharp_analyzer::Project;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{canonical, normalize, read};

pub(super) const FILE_NAME: &str = "qsharp.json";

pub(super) struct Manifest {
    bytes: Vec<u8>,
    text: String,
    /// In the order of the text.
    dependencies: Vec<PathDependency>,
}

struct PathDependency {
    /// Where its string is in the text.
    literal: Range<usize>,
    written: PathBuf,
    /// Canonical.
    folder: PathBuf,
}

#[derive(Deserialize)]
struct Keys<'a> {
    #[serde(borrow, default)]
    dependencies: BTreeMap<String, DependencyKeys<'a>>,
}

#[derive(Deserialize)]
struct DependencyKeys<'a> {
    #[serde(borrow)]
    path: Option<&'a RawValue>,
}

impl Manifest {
    pub(super) fn read(root: &Path) -> Result<Manifest> {
        let path = root.join(FILE_NAME);
        let text = Project::read_source(&path)?;
        let keys: Keys = serde_json::from_str(&text).context(path.display().to_string())?;
        let mut dependencies = Vec::new();
        for literal in keys.dependencies.values().filter_map(|it| it.path).map(RawValue::get) {
            let start = literal.as_ptr().addr() - text.as_ptr().addr();
            let written =
                PathBuf::from(serde_json::from_str::<String>(literal)?.replace('\\', "/"));
            let folder = root.join(&written);
            // The loader folds `missing/..`, which the system does not.
            let folder = canonical(&folder).or_else(|_| canonical(&normalize(&folder)))?;
            dependencies.push(PathDependency {
                literal: start..start + literal.len(),
                written,
                folder,
            });
        }
        dependencies.sort_by_key(|dependency| dependency.literal.start);
        Ok(Manifest { bytes: read(&path)?, text, dependencies })
    }

    pub(super) fn dependencies(&self) -> impl Iterator<Item = &Path> {
        self.dependencies.iter().map(|dependency| &*dependency.folder)
    }

    /// The manifest for a copy of its project at `home`, given where each dependency's copy is.
    pub(super) fn relocated(
        &self,
        home: &Path,
        place: impl Fn(&Path) -> PathBuf,
    ) -> Result<Vec<u8>> {
        let mut text = self.text.clone();
        for dependency in self.dependencies.iter().rev() {
            let target = place(&dependency.folder);
            if normalize(&home.join(&dependency.written)) != target {
                let path = pathdiff::diff_paths(&target, home).unwrap_or(target);
                let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
                let literal = serde_json::to_string(&parts.join("/"))?;
                text.replace_range(dependency.literal.clone(), &literal);
            }
        }
        Ok(if text == self.text { self.bytes.clone() } else { self.encode(&text) })
    }

    /// Encodes as the original was, byte order mark included. Windows-1252 becomes UTF-8.
    fn encode(&self, text: &str) -> Vec<u8> {
        let encodings: [fn(&str) -> Vec<u8>; 3] = [
            |text| text.into(),
            |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ];
        let as_original = encodings.into_iter().find_map(|encode| {
            Some([self.bytes.strip_suffix(&*encode(&self.text))?, &encode(text)].concat())
        });
        as_original.unwrap_or_else(|| text.into())
    }
}
