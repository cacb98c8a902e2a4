//! Makes a package of each session, which depends on the projects that the session runs against.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::{Era, Setup, read_sessions};
use crate::graph::Graph;
use crate::location::Location;
use crate::plan::{PlannedFile, PlannedPackage};
use crate::read::read_text;
use crate::workspace::NotebookPart;
use crate::{Dependency, Edition, LoadError, Package, csproj, path, qsharp_json, walk};

pub(super) struct Planner<'g, 'a> {
    graph: &'g mut Graph<'a>,
    /// The package of the `.qs` files in each folder that has a classic notebook, by its identity.
    workspaces: FxHashMap<PathBuf, Option<usize>>,
    /// A project that cannot be loaded does not keep the cells from being checked.
    pub(super) errors: Vec<LoadError>,
}

impl<'g, 'a> Planner<'g, 'a> {
    pub(super) fn new(graph: &'g mut Graph<'a>) -> Self {
        Planner { graph, workspaces: FxHashMap::default(), errors: Vec::new() }
    }

    /// Plans the sessions of a notebook, and returns whether it has Q#.
    pub(super) fn notebook(&mut self, file: &Location) -> Result<bool, LoadError> {
        let vfs = self.graph.vfs;
        let (text, encoding) = read_text(&*vfs.file_system, &vfs.resolve(&file.path), &file.path)?;
        let sessions = read_sessions(&file.path, &text)?;
        let folder = Location::of_folder(vfs, path::folder_of(&file.path))?;
        let has_qsharp = !sessions.is_empty();
        for (index, session) in sessions.into_iter().enumerate() {
            let setup = session.setup.clone();
            let mut package = Package {
                first_file: Some(file.identity.join(index.to_string())),
                target_profile: Some(setup.profile.name().to_owned()),
                language_features: setup.language_features.clone(),
                ..Package::loose(file.name(), &folder.path, &folder.identity)
            };
            let is_classic = self.is_classic(&setup, &folder);
            let is_all_found = if is_classic {
                self.classic(&mut package, &setup, &folder)
            } else {
                self.modern(&mut package, &setup, &folder)
            };
            let starts_unseen = !is_all_found || self.imports_helper(&setup, &folder);
            let path = file.path.clone();
            package.notebook =
                Some(NotebookPart { path, encoding, index, session, is_classic, starts_unseen });
            self.graph.push(PlannedPackage { package, files: Vec::new() });
        }
        Ok(has_qsharp)
    }

    fn is_classic(&self, setup: &Setup, folder: &Location) -> bool {
        setup.era == Era::Classic
            || setup.era == Era::Either && !self.projects_in(folder).is_empty()
    }

    /// The cells see all of their project, and its dependencies as it does.
    fn modern(&mut self, package: &mut Package, setup: &Setup, folder: &Location) -> bool {
        package.edition = (setup.era == Era::Modern).then_some(Edition::Modern);
        setup.projects.iter().all(|root| {
            let manifest = folder.path.join(path::from_manifest(root)).join(qsharp_json::FILE_NAME);
            self.add_project(package, &manifest)
        })
    }

    /// IQ# loads the project beside a notebook, or else the files beside it.
    fn classic(&mut self, package: &mut Package, setup: &Setup, folder: &Location) -> bool {
        let mut manifests = self.projects_in(folder);
        if manifests.is_empty() {
            let files = self.workspace(folder).map(|package| Dependency { alias: None, package });
            package.dependencies.extend(files);
        }
        manifests.extend(setup.projects.iter().map(|it| folder.path.join(path::from_manifest(it))));
        let mut is_all_found = true;
        for manifest in manifests {
            is_all_found &= self.add_project(package, &manifest);
        }

        let mut libraries = csproj::Libraries::default();
        for written in &setup.packages {
            libraries.add(written.split("::").next().unwrap_or(written));
        }
        libraries.unknown.extend(package.unknown_libraries.drain(..));
        package.unknown_libraries.extend(libraries.unknown);
        is_all_found
    }

    /// Returns false if the project cannot be loaded.
    fn add_project(&mut self, session: &mut Package, manifest: &Path) -> bool {
        let vfs = self.graph.vfs;
        let manifest = vfs.tidy(manifest);
        if !self.graph.with_dependencies {
            return false;
        }
        // Python may make it, or run in another folder.
        if !vfs.is_file(&manifest) {
            let notice = format!(
                "`{}` uses the project `{}`, which is not there",
                session.name,
                manifest.display()
            );
            session.notices.push(notice);
            return false;
        }
        let index = match self.graph.add(&manifest) {
            Ok(Some(index)) => index,
            Ok(None) => return true,
            Err(error) => {
                self.errors.push(error);
                return false;
            }
        };
        let project = &self.graph.packages[index].package;
        let itself = Dependency { alias: None, package: index };
        for dependency in project.dependencies.iter().chain([&itself]) {
            if !session.dependencies.contains(dependency) {
                session.dependencies.push(dependency.clone());
            }
        }
        session.unknown_libraries.extend_from_slice(&project.unknown_libraries);
        true
    }

    fn projects_in(&self, folder: &Location) -> Vec<PathBuf> {
        let mut manifests = csproj::files_in(self.graph.vfs, &folder.path);
        manifests.retain(|manifest| csproj::mentions_qsharp(self.graph.vfs, manifest));
        manifests
    }

    /// The package of the `.qs` files that are directly in a folder, if it has any.
    fn workspace(&mut self, folder: &Location) -> Option<usize> {
        let graph = &mut *self.graph;
        *self.workspaces.entry(folder.identity.clone()).or_insert_with(|| {
            let sources = walk::files(graph.vfs, folder, |_| true, path::is_source).files;
            let plan = |file: Location| {
                PlannedFile::new(path::below(&file.path, &folder.path).to_owned(), file)
            };
            let files: Vec<_> = sources.into_iter().map(plan).collect();
            let package = Package {
                requested: false,
                // The folder may also be loaded for its own sake.
                first_file: Some(folder.identity.join("*.qs")),
                ..Package::loose(folder.name(), &folder.path, &folder.identity)
            };
            (graph.with_dependencies && !files.is_empty())
                .then(|| graph.push(PlannedPackage { package, files }))
        })
    }

    /// Whether the notebook imports Python of its own that may run Q#.
    fn imports_helper(&self, setup: &Setup, folder: &Location) -> bool {
        let vfs = self.graph.vfs;
        let uses_qsharp = |script: &Path| {
            let bytes = vfs.file_system.read(script).unwrap_or_default();
            ["qsharp", "qdk"]
                .iter()
                .any(|name| memchr::memmem::find(&bytes, name.as_bytes()).is_some())
        };
        setup.modules.iter().any(|module| {
            let place = folder.identity.join(module);
            let script = place.with_extension("py");
            if vfs.is_file(&script) {
                return uses_qsharp(&vfs.resolve(&script));
            }
            let is_script = |name: &Path| path::has_extension(name, "py");
            let package = Location::of_folder(vfs, &place).ok().filter(|_| vfs.is_folder(&place));
            let mut scripts = package
                .into_iter()
                .flat_map(|it| walk::files(vfs, &it, |_| false, is_script).files);
            scripts.any(|script| uses_qsharp(&script.identity))
        })
    }
}
