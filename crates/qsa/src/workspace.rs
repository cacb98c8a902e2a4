//! The packages that a command works on, in a host.

use std::mem::{self, ManuallyDrop};
use std::path::{Path, PathBuf};

use anyhow::Result;
use qsharp_analyzer::{
    Cancelled, Diagnostic, Edition, EditionSource, Host, Levels, LoadOptions, LoadedFile,
    LoadedPackage, Location, Project, Severity, Snapshot,
};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Verdict;
use crate::args::Input;
use crate::terminal::{self, count};

pub(crate) struct Workspace {
    /// The system takes the memory back at exit far sooner than the database could free it.
    host: ManuallyDrop<Host>,
    /// Dependencies come before their dependents.
    pub(crate) packages: Vec<LoadedPackage>,
    /// Those that concern no one package.
    notices: Vec<String>,
}

impl Workspace {
    pub(crate) fn new(levels: Levels) -> Workspace {
        let mut host = Host::new();
        host.set_levels(levels);
        Workspace { host: ManuallyDrop::new(host), packages: Vec::new(), notices: Vec::new() }
    }

    pub(crate) fn load(input: &Input, levels: Levels) -> Result<Workspace> {
        let mut workspace = Workspace::new(levels);
        workspace.update(&Project::load(&input.paths, &input.options())?);
        workspace.print_notices();
        Ok(workspace)
    }

    /// Runs a command on all that can be loaded. What cannot is reported, and spoils the verdict.
    pub(crate) fn with_what_loads(
        paths: &[PathBuf],
        mut options: LoadOptions,
        levels: Levels,
        command: impl FnOnce(&mut Workspace) -> Result<Verdict>,
    ) -> Result<Verdict> {
        options.keep_going = true;
        let project = Project::load(paths, &options)?;
        let mut workspace = Workspace::new(levels);
        workspace.update(&project);
        let failures = project.errors();
        failures.iter().for_each(|error| terminal::say(format_args!("error: {error}")));
        if workspace.packages.is_empty() && !failures.is_empty() {
            return Ok(Verdict::Incomplete);
        }
        workspace.print_notices();
        let verdict = command(&mut workspace)?;
        if failures.is_empty() {
            return Ok(verdict);
        }
        terminal::say(format_args!("loading failed with {}", count(failures.len(), "error")));
        Ok(Verdict::Incomplete)
    }

    /// Makes the host hold this project and nothing else.
    pub(crate) fn update(&mut self, project: &Project) {
        let packages = self.host.load(project);
        let kept: FxHashSet<_> = packages.iter().map(|package| package.id).collect();
        for vanished in self.packages.iter().filter(|package| !kept.contains(&package.id)) {
            self.host.remove_package(vanished.id);
        }
        self.packages = packages;
        self.notices = project.notices().to_vec();
    }

    /// Follows writes to files and notebooks, in each package that has them.
    pub(crate) fn set_texts(&mut self, written: &FxHashMap<&Path, &str>) {
        let mut notebooks = FxHashSet::default();
        for package in &self.packages {
            for file in &package.files {
                if let Some(text) = written.get(file.path.as_path()) {
                    self.host.set_text(file.id, text);
                }
            }
            if let Some(cell) = package.cells.first()
                && let Some(text) = written.get(cell.path.as_path())
                && notebooks.insert(&cell.path)
            {
                self.host.set_notebook(&cell.path, text);
            }
        }
        // Cells that are alike may have swapped their identifiers.
        let snapshot = self.host.snapshot();
        for package in &mut self.packages {
            for (cell, id) in package.cells.iter_mut().zip(snapshot.cells(package.id)) {
                cell.id = id;
            }
        }
    }

    /// Gives each package of loose files whose edition changes, with the one that it had.
    pub(crate) fn detect_editions_again(&mut self) -> Vec<(&LoadedPackage, Edition)> {
        let mut changed = Vec::new();
        for package in &mut self.packages {
            if package.edition_source == EditionSource::Detected && package.manifest.is_none() {
                let before =
                    mem::replace(&mut package.edition, self.host.detect_edition(package.id));
                changed.extend((package.edition != before).then_some((&*package, before)));
            }
        }
        changed
    }

    pub(crate) fn print_notices(&self) {
        let of_packages = self.packages.iter().flat_map(|package| &package.notices);
        // Projects that import one file have the same notices about it.
        let mut seen = FxHashSet::default();
        for notice in self.notices.iter().chain(of_packages).filter(|&it| seen.insert(it)) {
            terminal::say(format_args!("note: {notice}"));
        }
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        self.host.snapshot()
    }

    pub(crate) fn requested_packages(&self) -> impl Iterator<Item = &LoadedPackage> {
        self.packages.iter().filter(|package| package.is_requested)
    }

    /// Cells too.
    pub(crate) fn requested_files(&self) -> impl Iterator<Item = &LoadedFile> {
        self.packages.iter().flat_map(files_and_cells).filter(|file| file.is_requested)
    }

    /// The requested files, each once, though several projects share it or it has several names.
    /// Then the cells, notebook by notebook.
    pub(crate) fn files_to_write(&self) -> Vec<&LoadedFile> {
        let mut seen = FxHashSet::default();
        let identity = |file: &LoadedFile| file.path.canonicalize().unwrap_or(file.path.clone());
        let files = self.packages.iter().flat_map(|package| &package.files);
        let files = files.filter(|file| file.is_requested && seen.insert(identity(file)));
        files.chain(self.packages.iter().flat_map(|package| &package.cells)).collect()
    }

    /// The requested files, and all that a wholly requested package depends on.
    pub(crate) fn reported_files(&self) -> Vec<&LoadedFile> {
        let snapshot = self.snapshot();
        let mut needed = FxHashSet::default();
        for package in self.packages.iter().rev() {
            let is_whole = package.is_requested && package.files.iter().all(|it| it.is_requested);
            if let Some(config) = snapshot.config(package.id)
                && (is_whole || needed.contains(&package.id))
            {
                needed.extend(config.dependencies.iter().map(|dependency| dependency.package));
            }
        }
        let files = self.packages.iter().flat_map(|package| {
            let is_needed = needed.contains(&package.id);
            files_and_cells(package).filter(move |file| is_needed || file.is_requested)
        });
        files.collect()
    }

    /// The errors of every file, requested or not.
    pub(crate) fn errors(&self) -> Result<Vec<Diagnostic>, Cancelled> {
        let mut diagnostics = self.snapshot().diagnostics()?;
        diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
        self.drop_repeats(&mut diagnostics);
        Ok(diagnostics)
    }

    /// Keeps one of the diagnostics that a file has in each of several packages.
    pub(crate) fn drop_repeats(&self, diagnostics: &mut Vec<Diagnostic>) {
        let snapshot = self.snapshot();
        let mut first_files = FxHashMap::default();
        diagnostics.retain(|it| {
            let Location { file, range, .. } = &it.location;
            let cell = snapshot.cell_origin(*file).map(|it| (it.number(), it.range()));
            let key = (snapshot.path(*file), cell, range.clone(), it.code, it.severity);
            first_files.entry(key).or_insert(*file) == file
        });
    }
}

fn files_and_cells(package: &LoadedPackage) -> impl Iterator<Item = &LoadedFile> {
    package.files.iter().chain(&package.cells)
}
