//! The folder given by `--out`. Every file that the command writes goes through here.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Component, Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::paths::{canonical, entries_below};
use crate::workspace::Workspace;

/// The contents of files, by their paths from the folder.
pub(crate) type Files = BTreeMap<PathBuf, Vec<u8>>;

pub(crate) struct OutDir {
    shown: PathBuf,
    /// Absolute and free of links, whether it exists or not.
    real: PathBuf,
}

impl OutDir {
    pub(crate) fn new(path: &Path) -> Result<OutDir> {
        let mut real = PathBuf::new();
        for component in path::absolute(path)?.components() {
            if component == Component::ParentDir {
                real.pop();
                continue;
            }
            real.push(component);
            if real.symlink_metadata().is_ok() {
                real = canonical(&real)?;
            }
        }
        Ok(OutDir { shown: path.to_owned(), real })
    }

    pub(crate) fn real(&self) -> &Path {
        &self.real
    }

    pub(crate) fn shown(&self) -> &Path {
        &self.shown
    }

    pub(crate) fn require_empty(&self) -> Result<()> {
        let shown = self.shown.display();
        match fs::read_dir(&self.real).map(|mut entries| entries.next()) {
            Ok(Some(_)) => bail!("`--out` must be new or empty, and `{shown}` is not empty"),
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                Err(error).context(format!("cannot use `{shown}` as a folder"))
            }
            _ => Ok(()),
        }
    }

    /// Fails if the folder holds any of the input, or if what is written there would become input.
    pub(crate) fn require_apart_from(
        &self,
        paths: &[PathBuf],
        workspace: &Workspace,
    ) -> Result<()> {
        let mut inputs = BTreeSet::new();
        let projects = workspace.packages.iter().filter(|package| package.manifest.is_some());
        let roots: BTreeSet<_> = projects.map(|package| &package.root).chain(paths).collect();
        for root in roots {
            let root = canonical(root)?;
            let links = entries_below(&root).flatten().filter(|entry| entry.path_is_symlink());
            // The loader does not follow a link to a folder above the root.
            inputs.extend(
                links.flat_map(|it| it.path().canonicalize()).filter(|it| !root.starts_with(it)),
            );
            inputs.insert(root);
        }
        match inputs.iter().find(|it| self.real.starts_with(it) || it.starts_with(&self.real)) {
            Some(input) => bail!(
                "`--out` must be apart from the input, and `{}` overlaps `{}`",
                self.shown.display(),
                input.display()
            ),
            None => Ok(()),
        }
    }

    /// Writes new files. It never replaces one.
    pub(crate) fn write(&self, files: &Files) -> Result<()> {
        for path in files.keys() {
            let descends = path.components().all(|it| matches!(it, Component::Normal(_)));
            ensure!(descends, "`{}` would be outside `--out`", path.display());
        }
        files.iter().try_for_each(|(path, bytes)| {
            create(&self.real.join(path), bytes)
                .with_context(|| format!("cannot write `{}`", self.shown.join(path).display()))
        })
    }
}

fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    File::create_new(path)?.write_all(bytes)
}
