//! Modern projects: `qsharp.json` and the `src` folder beside it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use qsa_syntax::{Dialect, SyntaxKind, is_valid_name};
use serde::Deserialize;
use serde_json::Value;

use crate::github::Repository;
use crate::location::Location;
use crate::namespace::Naming;
use crate::plan::{self, PlannedFile, PlannedPackage};
use crate::read::read_manifest;
use crate::vfs::Vfs;
use crate::{Edition, LoadError, Package, SourceFile, lints, path, walk};

pub(crate) const FILE_NAME: &str = "qsharp.json";
pub(crate) const SOURCE_FOLDER: &str = "src";

pub(crate) fn is_manifest(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name == FILE_NAME)
}

/// Whether a project has the source file at this path from its folder.
pub(crate) fn includes(relative_path: &Path) -> bool {
    relative_path.starts_with(SOURCE_FOLDER) && !relative_path.iter().any(walk::is_hidden)
}

/// Unknown keys are ignored, as the QDK ignores them.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(crate) struct Manifest {
    pub(crate) dependencies: BTreeMap<String, Source>,
    author: Value,
    license: Value,
    files: Vec<String>,
    language_features: Vec<String>,
    lints: Vec<Lint>,
    package_type: Option<PackageType>,
    target_profile: Option<String>,
}

/// Where a dependency is.
#[derive(Deserialize)]
#[serde(try_from = "SourceKeys")]
pub(crate) enum Source {
    Path(PathBuf),
    GitHub(Repository),
}

#[derive(Deserialize)]
#[serde(expecting = "an object with `path` or `github`")]
struct SourceKeys {
    path: Option<String>,
    github: Option<Repository>,
}

impl TryFrom<SourceKeys> for Source {
    type Error = &'static str;

    fn try_from(keys: SourceKeys) -> Result<Source, Self::Error> {
        match (keys.path, keys.github) {
            (Some(path), None) => Ok(Source::Path(path::from_manifest(&path))),
            (None, Some(repository)) => Ok(Source::GitHub(repository)),
            _ => Err("a dependency needs either `path` or `github`"),
        }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "LintKeys")]
struct Lint {
    name: String,
    level: String,
    /// Whether the QDK has a lint, or a group, of this name.
    is_portable: bool,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with `lint` and `level`")]
struct LintKeys {
    lint: Option<String>,
    group: Option<String>,
    level: String,
}

impl TryFrom<LintKeys> for Lint {
    type Error = &'static str;

    fn try_from(LintKeys { lint, group, level }: LintKeys) -> Result<Lint, Self::Error> {
        match (lint, group) {
            (Some(name), None) => Ok(Lint { is_portable: lints::is_qdk_lint(&name), name, level }),
            (None, Some(name)) => Ok(Lint { is_portable: lints::is_qdk_group(&name), name, level }),
            _ => Err("an entry of `lints` needs either `lint` or `group`"),
        }
    }
}

#[derive(PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum PackageType {
    Exe,
    Lib,
}

impl Manifest {
    pub(crate) fn read(vfs: &Vfs, path: &Path) -> Result<Manifest, LoadError> {
        let text = read_manifest(vfs, path)?;
        // Serde would take an array for the fields in order.
        if text.trim_start().starts_with('[') {
            let line = text.lines().take_while(|line| line.trim().is_empty()).count() + 1;
            let cause = "malformed manifest: expected an object, found an array";
            return Err(LoadError::new(path, cause).at_line(line as u32));
        }
        serde_json::from_str(&text).map_err(|error| LoadError::json(path, "manifest", &error))
    }

    /// The package in `root`, without its dependencies.
    pub(crate) fn plan(
        self,
        vfs: &Vfs,
        root: &Location,
        is_fetched: bool,
    ) -> Result<PlannedPackage, LoadError> {
        let manifest = path::join(&root.path, FILE_NAME);
        let listed: BTreeSet<PathBuf> = self
            .files
            .iter()
            .map(|file| vfs.tidy(&root.path.join(path::from_manifest(file))))
            .collect();
        let mut notices = Vec::new();
        let mut refusals = self.refusals(is_fetched);
        let mut canonical_source_folder = None;
        let mut found;
        if is_fetched && !listed.is_empty() {
            // `files` says what a published package consists of.
            found = walk::files(vfs, root, |_| false, is_source_or_circuit).complete()?;
            found.retain(|file| listed.contains(&file.path));
        } else {
            let folder = source_folder(vfs, root, &manifest)?;
            found = walk::files(vfs, &folder, |_| false, is_source_or_circuit).complete()?;
            canonical_source_folder = Some(folder.identity);
            if !listed.is_empty() {
                let present = found.iter().map(|file| file.path.clone()).collect();
                refusals.extend(unlisted_sources(&listed, &present));
                notices.extend(unread_entries(&listed, &present, &manifest));
            }
        }

        if found.is_empty() {
            notices.push(format!("`{}` has no Q# files in `src`", root.path.display()));
        }

        let relative_path = |file: &Location| path::below(&file.path, &root.path).to_owned();
        let naming = Naming::BelowSharedFolder(found.iter().map(relative_path).collect());
        let files = found.into_iter().map(|file| PlannedFile::new(relative_path(&file), file));
        let package = Package {
            name: root.name(),
            root: root.path.clone(),
            canonical_root: root.identity.clone(),
            canonical_source_folder,
            naming,
            manifest: Some(manifest),
            edition: Some(Edition::Modern),
            executable: self.package_type == Some(PackageType::Exe),
            target_profile: self.target_profile,
            language_features: self.language_features,
            lints: self.lints.into_iter().map(|it| (it.name, it.level)).collect(),
            notices,
            refusals,
            ..Package::default()
        };
        Ok(PlannedPackage { package, files: files.collect() })
    }

    fn refusals(&self, is_fetched: bool) -> Vec<String> {
        let mut refusals = Vec::new();
        for (key, value) in [("author", &self.author), ("license", &self.license)] {
            if !value.is_null() && !value.is_string() {
                refusals.push(format!("the QDK takes only a string for `{key}`"));
            }
        }
        for Lint { name, .. } in self.lints.iter().filter(|lint| !lint.is_portable) {
            refusals.push(format!("the QDK rejects the entry for `{name}` in `lints`"));
        }
        if is_fetched && self.files.is_empty() {
            refusals.push("the QDK sees nothing of a `github` dependency without `files`".into());
        }
        refusals
    }
}

fn is_source_or_circuit(path: &Path) -> bool {
    path::is_source(path) || path::is_circuit(path)
}

fn source_folder(vfs: &Vfs, root: &Location, manifest: &Path) -> Result<Location, LoadError> {
    let folder = path::join(&root.path, SOURCE_FOLDER);
    if !vfs.is_folder(&folder) {
        return Err(LoadError::new(manifest, "the project has no `src` folder for its Q# files"));
    }
    Location::of_folder(vfs, &folder)
}

/// A project on disk is its `src` folder whatever `files` says, so a difference is only reported.
fn unlisted_sources(listed: &BTreeSet<PathBuf>, present: &BTreeSet<PathBuf>) -> Option<String> {
    let files = plan::first_of(&present.difference(listed).collect::<Vec<_>>())?;
    Some(format!("`files` leaves out part of `src`, which the QDK rejects: {files}"))
}

fn unread_entries(
    listed: &BTreeSet<PathBuf>,
    present: &BTreeSet<PathBuf>,
    manifest: &Path,
) -> Option<String> {
    let files = plan::first_of(&listed.difference(present).collect::<Vec<_>>())?;
    let manifest = manifest.display();
    Some(format!(
        "`files` in `{manifest}` lists what is not a source in `src`, and so is not read: {files}"
    ))
}

/// Adds a refusal for the files of a modern project that need a namespace from their path, where
/// that is not made of names.
pub(crate) fn check_file_names(package: &mut Package) {
    if !package.manifest.as_deref().is_some_and(is_manifest) {
        return;
    }
    let is_refused = |file: &&SourceFile| {
        let stem = file.path.file_stem().unwrap_or_default().to_string_lossy();
        let is_name = |part| is_valid_name(part, Dialect::MODERN);
        let has_name = !stem.contains('.') && file.namespace.split('.').all(is_name);
        !has_name && !has_namespace_block(&file.text)
    };
    let refused: Vec<_> = package.files.iter().filter(is_refused).map(|it| &it.path).collect();
    package.refusals.extend(plan::first_of(&refused).map(|files| {
        format!("the QDK rejects a file without `namespace` whose path is not a namespace: {files}")
    }));
}

fn has_namespace_block(text: &str) -> bool {
    let parse = qsa_syntax::parse(text.into(), Dialect::MODERN);
    parse.tree.root().child(SyntaxKind::Namespace).is_some()
}
