//! Which changes on disk can alter a check, going by what the last load asked for.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use qsharp_analyzer::Accesses;
use rustc_hash::{FxHashMap, FxHashSet};

const INPUT_EXTENSIONS: [&str; 4] = ["qs", "qsc", "ipynb", "csproj"];

/// What a change does to the inputs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect {
    None,
    /// A folder has gained or lost an entry that the loader may want.
    Possible,
    Certain,
}

pub(super) struct Inputs {
    /// Each file, folder or link that the load depends on, as a name in a canonical folder.
    entries: FxHashSet<PathBuf>,
    listed: BTreeSet<PathBuf>,
}

impl Inputs {
    /// A path changes its meaning when any folder or link on the way to it is replaced. So each
    /// path brings in its parent, and each link its target. A missing path counts through the first
    /// of its names that is missing.
    pub(super) fn new(accesses: Accesses, current_folder: Option<PathBuf>) -> Inputs {
        let Accesses { read, listed, probed, .. } = accesses;
        let mut pending: Vec<_> = read.into_iter().chain(probed).chain(current_folder).collect();
        pending.extend(listed.iter().cloned());
        let mut canonical_folders = FxHashMap::default();
        let mut entries = FxHashSet::default();
        while let Some(path) = pending.pop() {
            let Some(parent) = path.parent() else { continue };
            let folder = canonical_folders.entry(parent.to_owned()).or_insert_with(|| {
                pending.push(parent.to_owned());
                parent.canonicalize().ok().filter(|it| it.is_dir())
            });
            if let Some((folder, name)) = folder.as_ref().zip(path.file_name())
                && entries.insert(folder.join(name))
                && let Ok(target) = fs::read_link(&path)
            {
                pending.push(folder.join(target));
            }
        }
        Inputs { entries, listed }
    }

    /// The folders to watch, each without those below it.
    pub(super) fn folders(&self) -> BTreeSet<&Path> {
        let parents = self.entries.iter().filter_map(|entry| entry.parent());
        parents.chain(self.listed.iter().map(PathBuf::as_path)).collect()
    }

    /// `is_move` says that the path appeared, vanished or was renamed.
    pub(super) fn effect(&self, path: &Path, is_move: bool) -> Effect {
        if self.entries.contains(path) {
            return if is_move || !path.is_dir() { Effect::Certain } else { Effect::Possible };
        }
        let is_listed = path.parent().is_some_and(|folder| self.listed.contains(folder));
        let extension = path.extension().unwrap_or_default();
        let is_input = INPUT_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
            || path.ends_with("qsharp.json");
        if is_listed && is_move && (is_input || path.is_dir() || path.is_symlink()) {
            return Effect::Possible;
        }
        Effect::None
    }
}
