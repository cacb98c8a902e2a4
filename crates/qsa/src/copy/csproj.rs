//! Finds what a `.csproj` needs besides its Q#: host programs, references and shared settings.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use qsharp_analyzer::Project;

use crate::paths::{canonical, files_below, normalize};

/// MSBuild reads the nearest of each, in or above the project's folder.
const SETTINGS: [&str; 4] =
    ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props", "global.json"];

/// The absolute paths of the project, its folder's files, and what it refers to in any configuration.
pub(super) fn companions(project: &Path) -> Result<BTreeSet<PathBuf>> {
    let mut files = BTreeSet::new();
    let mut seen = BTreeSet::new();
    let mut pending = vec![(project.to_owned(), project.with_file_name(""))];
    while let Some((file, mut project_folder)) = pending.pop() {
        if !seen.insert(canonical(&file)?) {
            continue;
        }
        if file.extension().is_some_and(|it| it.eq_ignore_ascii_case("csproj")) {
            project_folder = file.with_file_name("");
            files.extend(files_below(&project_folder)?);
            let nearest = |name| {
                project_folder.ancestors().map(|folder| folder.join(name)).find(|it| it.is_file())
            };
            pending.extend(
                SETTINGS.into_iter().filter_map(nearest).map(|it| (it, project_folder.clone())),
            );
        }
        let referred = references(&file, &project_folder)?;
        pending.extend(referred.into_iter().map(|it| (it, project_folder.clone())));
        files.insert(file);
    }
    Ok(files)
}

/// The files that `Import` and `ProjectReference` name by a path that moves with the project.
fn references(file: &Path, project_folder: &Path) -> Result<Vec<PathBuf>> {
    let text = Project::read_source(file)?;
    // The loader has read all that matters, so this is `global.json` or is never imported.
    let Ok(document) = roxmltree::Document::parse(&text) else { return Ok(Vec::new()) };
    let own_folder = file.with_file_name("");
    let mut found = Vec::new();
    for node in document.descendants() {
        let (attribute, folder) = match node.tag_name().name() {
            "Import" => ("Project", &*own_folder),
            "ProjectReference" => ("Include", project_folder),
            _ => continue,
        };
        for written in node.attribute(attribute).unwrap_or_default().replace('\\', "/").split(';') {
            let written = written.trim();
            let (folder, rest) = [
                ("$(MSBuildThisFileDirectory)", &*own_folder),
                ("$(MSBuildProjectDirectory)", project_folder),
            ]
            .into_iter()
            .find_map(|(name, it)| Some((it, written.strip_prefix(name)?.trim_start_matches('/'))))
            .unwrap_or((folder, written));
            if Path::new(rest).is_relative() {
                found.extend(file_in_any_case(&normalize(&folder.join(rest))));
            }
        }
    }
    Ok(found)
}

/// Most projects were written on a system that ignores case.
fn file_in_any_case(path: &Path) -> Option<PathBuf> {
    let corrected = path.iter().try_fold(PathBuf::new(), |folder, name| {
        Some(folder.join(name)).filter(|exact| exact.exists()).or_else(|| {
            let entries = fs::read_dir(&folder).ok()?.flatten();
            entries.filter(|it| it.file_name().eq_ignore_ascii_case(name)).map(|it| it.path()).min()
        })
    });
    corrected.filter(|path| path.is_file())
}
