//! Puts a project that was read into the host.

use std::collections::BTreeMap;
use std::iter;

use qsa_db::FileKind;
use qsa_project::{Layout, Package, SourceFile};

use super::files::FileInput;
use crate::{
    Dependency, Edition, EditionSource, FileId, Host, LoadedFile, LoadedPackage, PackageConfig,
    PackageId, Project, StandardLibrary,
};

impl Host {
    /// Adds the packages of a project, dependencies first.
    ///
    /// A package that was loaded before, from the same manifest, folder or program, is brought up to date
    /// instead, and only what differs is computed again. However its path is spelled now, it and
    /// its files keep their identifiers, and take the new spelling. A package that the project no
    /// longer has stays until it is [removed](Self::remove_package).
    pub fn load(&mut self, project: &Project) -> Vec<LoadedPackage> {
        let mut loaded: Vec<LoadedPackage> = Vec::new();
        for package in &project.workspace.packages {
            let config = config(package, project, &loaded);
            let edition = project.options.edition.or(package.edition);
            let id = self.load_package(package, config, edition);
            let files = self.load_files(id, package);
            let cells = self.load_cells(id, package);
            self.layouts.insert(id.0, Layout::new(&project.workspace, package));
            let edition_source = match (project.options.edition, package.edition) {
                (Some(_), _) => EditionSource::Options,
                (None, Some(_)) if package.notebook.is_some() => EditionSource::Notebook,
                (None, Some(_)) => EditionSource::Manifest,
                (None, None) => EditionSource::Detected,
            };
            let dialect = id.0.dialect(&self.db);
            loaded.push(LoadedPackage {
                id,
                name: package.name.clone(),
                root: package.root.clone(),
                manifest: package.manifest.clone(),
                edition: dialect.edition(),
                release: dialect.pin(),
                edition_source,
                is_requested: package.requested,
                files,
                cells,
                notices: package.notices.clone(),
            });
        }
        self.detect_editions(project, &mut loaded);
        loaded
    }

    fn detect_editions(&mut self, project: &Project, loaded: &mut [LoadedPackage]) {
        let mut families: BTreeMap<usize, Vec<&mut LoadedPackage>> = BTreeMap::new();
        for (package, loaded) in project.workspace.packages.iter().zip(loaded) {
            if loaded.edition_source == EditionSource::Detected {
                families.entry(package.family).or_default().push(loaded);
            } else {
                self.forget_detection(loaded.id);
            }
        }
        for family in families.into_values() {
            let ids: Vec<_> = family.iter().map(|package| package.id).collect();
            let loose = family.iter().filter(|it| it.manifest.is_none()).flat_map(|it| &it.files);
            let borrowed = loose.filter(|file| !file.is_requested).map(|file| file.id.0).collect();
            self.detect_family(&ids, &borrowed);
            for package in family {
                package.edition = package.id.0.dialect(&self.db).edition();
            }
        }
    }

    /// The loader has already refused cycles, and every dependency has its new settings by now.
    fn load_package(
        &mut self,
        package: &Package,
        mut config: PackageConfig,
        edition: Option<Edition>,
    ) -> PackageId {
        let identity = package.identity();
        let known = self.loaded.get(&identity).copied();
        config.edition =
            edition.or(known.map(|id| id.0.dialect(&self.db).edition())).unwrap_or(Edition::Modern);
        let Some(id) = known else {
            let id = self.add_package(config);
            self.loaded.insert(identity, id);
            return id;
        };
        self.apply_config(id, config);
        id
    }

    fn load_files(&mut self, id: PackageId, package: &Package) -> Vec<LoadedFile> {
        let mut load = |source: &SourceFile, kind| {
            let SourceFile { identity, path, namespace, text, .. } = source;
            self.input(id.0, FileInput { identity, path, namespace, text, kind })
        };
        let mut all: Vec<_> = package.files.iter().map(|it| load(it, FileKind::Source)).collect();
        let loaded = iter::zip(&package.files, &all).map(|(source, &file)| LoadedFile {
            id: FileId(file),
            path: source.path.clone(),
            relative_path: source.relative_path.clone(),
            is_requested: source.requested,
            encoding: source.encoding,
        });
        let loaded = loaded.collect();
        if !package.circuits.is_empty() {
            all.extend(package.circuits.iter().map(|it| load(it, FileKind::Circuit)));
            all.sort_by_key(|file| file.path(&self.db));
        }
        self.set_files(id.0, &all);
        loaded
    }

    fn load_cells(&mut self, id: PackageId, package: &Package) -> Vec<LoadedFile> {
        let Some(notebook) = &package.notebook else { return Vec::new() };
        let loaded = |id| LoadedFile {
            id,
            path: notebook.path.clone(),
            relative_path: notebook.path.file_name().unwrap_or_default().into(),
            is_requested: true,
            encoding: notebook.encoding,
        };
        self.set_session(id, notebook.clone()).into_iter().map(loaded).collect()
    }
}

fn config(package: &Package, project: &Project, loaded: &[LoadedPackage]) -> PackageConfig {
    let own_library =
        if package.core_library_only { StandardLibrary::Core } else { StandardLibrary::Full };
    PackageConfig {
        name: package.name.clone(),
        standard_library: project.options.standard_library.unwrap_or(own_library),
        release: package.release,
        domain_libraries: package.domain_libraries.clone(),
        target_profile: crate::profile::target_profile(package, &project.options),
        needs_entry_point: package.needs_entry_point(),
        language_features: package.language_features.clone(),
        unknown_libraries: package.unknown_libraries.clone(),
        dependencies: package
            .dependencies
            .iter()
            .map(|dependency| {
                Dependency::new(dependency.alias.as_deref(), loaded[dependency.package].id)
            })
            .collect(),
        levels: package.levels.clone(),
        reports_errors_only: !package.requested,
        ..PackageConfig::default()
    }
}
