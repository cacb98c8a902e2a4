//! Decides which packages there are, and reads them into the host.
//!
//! Every reload starts again from the disk and the open documents, so the result never depends on
//! the order of events. The host recomputes only what differs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use qsharp_analyzer::{
    DomainLibrary, Edition, EditionSource, LoadError, LoadOptions, LoadedPackage, Notebooks,
    OverlayFileSystem, PackageConfig, PackageId, Project, RecordingFileSystem,
};
use rustc_hash::FxHashSet;

use super::discover::Search;
use super::group::Group;
use super::{Workspace, discover, watched};
use crate::index::{Index, PackageOrigin, Problem};
use crate::source::{Source, Sources, canonical, describes_project, is_qsharp, path_of, uri_of};

/// An open document of Q#.
struct Open {
    source: Source,
    /// As the client wrote it, if it is a `.qs` file of the user's.
    path: Option<PathBuf>,
    manifest: Option<PathBuf>,
}

/// What a reload has found so far.
#[derive(Default)]
struct Found {
    index: Index,
    sources: Sources,
    packages: FxHashSet<PackageId>,
    broken: FxHashSet<Source>,
}

impl Workspace {
    pub(crate) fn reload(&mut self) {
        let mut options = self.load_options();
        let open = self.open_sources(&options);
        let recording = Arc::new(RecordingFileSystem::new(options.file_system));
        options.file_system = recording.clone();
        let mut found = Found::default();
        let borrowed = self.load_projects(&open, &options, &mut found);
        self.load_loose_files(&open, options, &mut found);
        borrowed.iter().for_each(|package| found.add_package(package));

        let mut groups: BTreeMap<Group, Vec<Open>> = BTreeMap::new();
        for open in open {
            if found.index.files(&open.source).is_empty() {
                groups.entry(found.group_of(&open)).or_default().push(open);
            }
        }
        self.detected.retain(|group| groups.contains_key(group));
        for (group, open) in groups {
            self.load_group(group, open, &mut found);
        }

        for &package in self.host.snapshot().packages() {
            if !found.packages.contains(&package) {
                self.host.remove_package(package);
            }
        }
        for (source, uri) in &self.active {
            found.index.respell(source.clone(), uri);
            if self.documents[uri].notebook.is_some() {
                continue;
            }
            // Positions refer to the editor's very text, and loading drops a byte order mark.
            for &file in found.index.files(source) {
                self.host.set_text(file, &self.texts[uri]);
            }
        }
        found.index.inputs = recording.accesses().read;
        found.index.watched = watched::beyond(&self.folders, &found.index.inputs);
        self.index = Arc::new(found.index);
    }

    fn open_sources(&self, options: &LoadOptions) -> Vec<Open> {
        let by_source: BTreeMap<_, _> = self.active.iter().collect();
        let is_manifest = |uri| path_of(uri).is_some_and(|path| describes_project(&path));
        let open = by_source
            .into_iter()
            .filter(|&(_, uri)| !is_manifest(uri) && self.documents[uri].notebook.is_none());
        open.map(|(source, uri)| {
            let path =
                path_of(uri).filter(|it| is_qsharp(it) && self.library_edition(source).is_none());
            let manifest = path.as_deref().and_then(|path| discover::manifest_of(path, options));
            Open { source: source.clone(), path, manifest }
        })
        .collect()
    }

    fn library_edition(&self, source: &Source) -> Option<Edition> {
        self.library.edition_at(source.path()?)
    }

    /// All projects and notebooks load as one, so that a library keeps its warnings when another
    /// depends on it. It returns the packages of loose files that are only dependencies, which
    /// must not keep those files from being checked for their own sake.
    fn load_projects(
        &mut self,
        open: &[Open],
        options: &LoadOptions,
        found: &mut Found,
    ) -> Vec<LoadedPackage> {
        let mut seen = FxHashSet::default();
        let mut manifests: Vec<_> = (self.manifests.iter())
            .chain(open.iter().filter_map(|open| open.manifest.as_ref()))
            .filter(|manifest| options.file_system.canonicalize(manifest).is_ok())
            // Two projects may have links to one manifest.
            .filter(|it| seen.insert((it.parent().map(canonical), it.file_name())))
            .collect();
        let notebooks = self.notebook_paths();
        let load = |manifests: &[&PathBuf], keep_going| {
            let paths: Vec<_> = manifests.iter().copied().chain(&notebooks).collect();
            let mut options = options.clone();
            options.keep_going = keep_going;
            options.notebooks = Notebooks::Named;
            // No paths would mean the current folder.
            (!paths.is_empty()).then(|| Project::load(&paths, &options))
        };

        let mut project = load(&manifests, false);
        if let Some(Err(_)) = project {
            manifests.retain(|manifest| {
                let error = Project::load(&[manifest], options).err();
                error.inspect(|error| found.add_broken(manifest, error)).is_none()
            });
            // A notebook is checked even if its project is broken.
            project = load(&manifests, !notebooks.is_empty());
        }
        let mut packages = Vec::new();
        let mut errors = Vec::new();
        match project {
            Some(Ok(project)) => {
                packages = self.host.load(&project);
                errors = project.errors();
            }
            Some(Err(error)) => {
                manifests.iter().for_each(|manifest| found.add_broken(manifest, &error));
            }
            None => {}
        }
        self.index_notebooks(&packages, &errors, &mut found.index);
        let is_borrowed =
            |package: &LoadedPackage| package.manifest.is_none() && !package.is_requested;
        let (borrowed, own): (Vec<_>, Vec<_>) = packages.into_iter().partition(is_borrowed);
        own.iter().for_each(|package| found.add_package(package));
        borrowed
    }

    /// Loads the programs that open loose files are in, as `qsa check` in their workspace folder
    /// would make them. Outside those folders, a file has only the others in its own.
    fn load_loose_files(&mut self, open: &[Open], mut options: LoadOptions, found: &mut Found) {
        let mut searches: BTreeMap<Search, Vec<PathBuf>> = BTreeMap::new();
        for open in open {
            let is_loose = found.index.files(&open.source).is_empty()
                && matches!(found.group_of(open), Group::Alone(_));
            if let Some(path) = open.path.as_ref().filter(|_| is_loose) {
                searches.entry(Search::around(path, &self.folders)).or_default().push(path.clone());
            }
        }
        options.keep_going = true;
        for (search, open) in searches {
            let mut files = open.clone();
            files.extend(search.sources().filter(|path| found.is_loose(path)));
            if let Ok(project) = Project::load_programs(&search.folder, &files, &open, &options) {
                self.host.load(&project).iter().for_each(|package| found.add_package(package));
            }
        }
    }

    /// The open files lie over the disk, so one that is not saved yet loads as if it were.
    fn load_options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        let mut overlay = OverlayFileSystem::new(options.file_system);
        for uri in self.active.values() {
            if let Some(path) = path_of(uri).filter(|it| is_qsharp(it) || describes_project(it)) {
                overlay.insert(path, &self.texts[uri]);
            }
        }
        for notebook in self.notebooks.values() {
            overlay.insert(&notebook.path, notebook.to_ipynb(&self.texts));
        }
        options.file_system = Arc::new(overlay);
        options.notebooks = Notebooks::None;
        options.edition = self.settings.edition;
        options.qdk_compatible = self.settings.levels.is_qdk_compatible();
        options.target_profile = self.settings.target_profile;
        options.cache_dir.clone_from(&self.cache_dir);
        options
    }

    fn load_group(&mut self, group: Group, open: Vec<Open>, found: &mut Found) {
        let on_disk = files_on_disk(&group);
        let edition = self.group_edition(&group);
        let package = self.group_package(&group, edition);
        found.packages.insert(package);
        if let Some(origin) = self.group_origin(&group) {
            found.index.add_origin(package, origin);
        }

        let mut members: BTreeMap<_, _> =
            on_disk.into_iter().map(|path| (found.sources.of(&path), Some(path))).collect();
        members.extend(open.into_iter().map(|open| (open.source, open.path)));
        members.retain(|source, _| found.index.files(source).is_empty());
        let mut leftovers: FxHashSet<_> = self.host.snapshot().files(package).into_iter().collect();
        for (source, path) in members {
            let path = path
                .or_else(|| source.path().map(Path::to_owned))
                .unwrap_or_else(|| "Untitled.qs".into());
            let text = self.text(&source).cloned();
            let Some(text) = text.or_else(|| Project::read_source(&path).ok()) else { continue };
            // The host takes the implicit namespace from the path, and no folder above should count.
            let relative_path = group
                .project_folder()
                .or(path.parent())
                .and_then(|root| path.strip_prefix(root).ok());
            let file = self.host.set_file(package, relative_path.unwrap_or(&path), &text);
            leftovers.remove(&file);
            found.index.add_file(source, uri_of(&path), file);
        }
        leftovers.into_iter().for_each(|file| self.host.remove_file(file));
        if edition.is_none() && self.detected.insert(group) {
            self.host.detect_edition(package);
        }
    }

    /// `None` if it is to be detected.
    fn group_edition(&self, group: &Group) -> Option<Edition> {
        match group {
            Group::Alone(source) => self.library_edition(source).or(self.settings.edition),
            _ => self.settings.edition.or(group.is_modern_project().then_some(Edition::Modern)),
        }
    }

    /// `None` for a copy from the standard library, whose edition is nobody's choice.
    fn group_origin(&self, group: &Group) -> Option<PackageOrigin> {
        let edition_source = match group {
            Group::Alone(source) if self.library_edition(source).is_some() => return None,
            _ if self.settings.edition.is_some() => EditionSource::Options,
            _ if group.is_modern_project() => EditionSource::Manifest,
            _ => EditionSource::Detected,
        };
        Some(PackageOrigin { manifest: group.manifest().map(uri_of), edition_source })
    }

    /// Without an edition, the package keeps the one that it has.
    fn group_package(&mut self, group: &Group, edition: Option<Edition>) -> PackageId {
        let package = *(self.groups.entry(group.clone()))
            .or_insert_with(|| self.host.add_package(PackageConfig::default()));
        let mut config = self.host.snapshot().config(package).cloned().unwrap_or_default();
        config.edition = edition.unwrap_or(config.edition);
        config.domain_libraries = DomainLibrary::ALL.to_vec();
        self.host.configure_package(package, config).expect("a group has no dependencies");
        package
    }
}

fn files_on_disk(group: &Group) -> Vec<PathBuf> {
    match group.project_folder() {
        Some(root) if group.is_modern_project() => {
            discover::sources_below(&root.join("src")).collect()
        }
        Some(root) => discover::sources_below(root).collect(),
        None => Vec::new(),
    }
}

impl Found {
    fn group_of(&mut self, open: &Open) -> Group {
        match &open.manifest {
            Some(manifest) if self.broken.contains(&self.sources.of(manifest)) => {
                Group::Project(manifest.clone())
            }
            _ => Group::Alone(open.source.clone()),
        }
    }

    /// Whether no project has the file, not even one that is broken.
    fn is_loose(&mut self, path: &Path) -> bool {
        let source = self.sources.of(path);
        let mut broken_folders = self.broken.iter().filter_map(|it| it.path()?.parent());
        self.index.files(&source).is_empty()
            && !broken_folders.any(|folder| source.path().is_some_and(|it| it.starts_with(folder)))
    }

    fn add_package(&mut self, package: &LoadedPackage) {
        self.packages.insert(package.id);
        let origin = PackageOrigin {
            manifest: package.manifest.as_deref().map(uri_of),
            edition_source: package.edition_source,
        };
        self.index.add_origin(package.id, origin);
        for file in &package.files {
            self.index.add_file(self.sources.of(&file.path), uri_of(&file.path), file.id);
        }
        let Some(manifest) = package.manifest.as_ref().filter(|_| package.is_requested) else {
            return;
        };
        for notice in &package.notices {
            let problem = Problem { is_fatal: false, line: 0, message: notice.clone() };
            self.index.add_problem(self.sources.of(manifest), uri_of(manifest), problem);
        }
    }

    fn add_broken(&mut self, manifest: &Path, error: &LoadError) {
        let source = self.sources.of(manifest);
        let line = error.line().filter(|_| self.sources.of(error.path()) == source);
        let line = line.unwrap_or(1).saturating_sub(1);
        let problem = Problem { is_fatal: true, line, message: error.to_string() };
        self.broken.insert(source.clone());
        self.index.add_problem(source, uri_of(manifest), problem);
    }
}
