//! Decides what the paths that a user names stand for: projects, parts of them, or loose files.

use std::collections::BTreeMap;
use std::mem;
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::github::Cache;
use crate::graph::Graph;
use crate::location::Location;
use crate::namespace::Naming;
use crate::notebook::{NotebookRequest, is_notebook};
use crate::owner::Owners;
use crate::plan::{Plan, PlannedFile, PlannedPackage, first_of};
use crate::vfs::Vfs;
use crate::walk::Contents;
use crate::workspace::Grouping;
use crate::{EntryKind, LoadError, LoadOptions, Package, csproj, left_out, path, qsharp_json};

/// A source file that the user named.
struct NamedFile {
    path: PathBuf,
    link_target: Option<PathBuf>,
}

/// What has been planned so far. One part that fails does not stop the others.
struct Request<'a> {
    graph: Graph<'a>,
    /// Whether a broken `.csproj` that was only found is an error. Without `keep_going` that would
    /// hide its files, so it gets a notice.
    keep_going: bool,
    named_files: Vec<NamedFile>,
    /// The named folders that are projects, and may hold more than those.
    project_folders: Vec<Contents>,
    notebooks: NotebookRequest,
    errors: Vec<LoadError>,
    notices: Vec<String>,
}

pub(crate) fn plan(vfs: &Vfs, paths: &[PathBuf], cache: &mut Cache, options: &LoadOptions) -> Plan {
    let mut request = Request {
        graph: Graph::new(vfs, cache, options.with_dependencies),
        keep_going: options.keep_going,
        named_files: Vec::new(),
        project_folders: Vec::new(),
        notebooks: NotebookRequest::new(options.notebooks),
        errors: Vec::new(),
        notices: Vec::new(),
    };
    let current_folder = paths.is_empty().then(|| PathBuf::from("."));
    for written in paths.iter().chain(&current_folder) {
        let result = request.path(written);
        request.errors.extend(result.err());
    }
    let result = request.files();
    request.errors.extend(result.err());

    let Request { mut graph, project_folders, notebooks, mut errors, mut notices, .. } = request;
    notices.extend(left_out::notices(vfs, &project_folders, &graph.packages, &errors));
    notebooks.plan(&mut graph, &mut errors, &mut notices);
    Plan { packages: graph.packages, errors, notices }
}

/// Plans `files` as the loose files of `folder`.
pub(crate) fn plan_loose(vfs: &Vfs, folder: &Path, files: &[PathBuf]) -> Plan {
    let named = files.iter().filter_map(|file| {
        let path = vfs.tidy(file);
        Some(NamedFile { link_target: vfs.follow(&path).ok()?.link_target, path })
    });
    let package = Location::of_folder(vfs, &vfs.tidy(folder)).and_then(|folder| {
        Ok(loose_folder(&folder, locate_files(vfs, &named.collect::<Vec<_>>())?))
    });
    match package {
        Ok(package) => Plan { packages: vec![package], ..Plan::default() },
        Err(error) => Plan { errors: vec![error], ..Plan::default() },
    }
}

impl Request<'_> {
    fn path(&mut self, written: &Path) -> Result<(), LoadError> {
        let vfs = self.graph.vfs;
        // Tidied, an empty path would be the current folder.
        let path = if written.as_os_str().is_empty() { PathBuf::new() } else { vfs.tidy(written) };
        let followed = vfs.follow(&path).map_err(|error| LoadError::io(written, &error))?;
        if followed.kind == EntryKind::Folder {
            self.folder(Location::of_folder(vfs, &path)?)?;
        } else if path::is_source(&path) {
            self.named_files.push(NamedFile { path, link_target: followed.link_target });
        } else if is_notebook(&path) {
            self.notebooks.name(Location::of_file(vfs, &path)?)?;
        } else if path::is_circuit(&path) {
            return Err(LoadError::new(&path, "a circuit is read with its project; name that"));
        } else if !is_manifest(&path) {
            let cause =
                "expected a `.qs` file, a notebook, a `qsharp.json`, a `.csproj` or a folder";
            return Err(LoadError::new(&path, cause));
        } else if !request_project(&mut self.graph, &path)? {
            return Err(LoadError::new(&path, "the project has no Q#"));
        }
        Ok(())
    }

    fn folder(&mut self, folder: Location) -> Result<(), LoadError> {
        let vfs = self.graph.vfs;
        let manifest = path::join(&folder.path, qsharp_json::FILE_NAME);
        let manifests = if vfs.exists(&manifest) {
            vec![manifest]
        } else {
            csproj::files_in(vfs, &folder.path)
        };
        let mut is_project = false;
        for manifest in manifests {
            match request_project(&mut self.graph, &manifest) {
                Ok(has_qsharp) => is_project |= has_qsharp,
                Err(error) => self.errors.push(error),
            }
        }
        let mut contents = Contents::of(vfs, folder);
        if !is_project {
            return self.contents(contents);
        }
        self.notebooks.find(&contents.folder, mem::take(&mut contents.notebooks));
        self.project_folders.push(contents);
        Ok(())
    }

    /// Requests each project below a folder, and the other files there as loose files.
    fn contents(&mut self, contents: Contents) -> Result<(), LoadError> {
        let vfs = self.graph.vfs;
        let Contents { ref folder, mut sources, manifests, notebooks, error } = contents;
        self.errors.extend(error);

        let mut has_qsharp = !sources.is_empty();
        let mut passed_over = Vec::new();
        let mut unchecked_folders = FxHashSet::default();
        for Location { path: manifest, .. } in &manifests {
            match request_project(&mut self.graph, manifest) {
                Ok(is_project) => has_qsharp |= is_project,
                Err(error) => {
                    unchecked_folders.extend(unchecked_folder(vfs, manifest));
                    passed_over.extend(self.pass_over(manifest, error));
                }
            }
        }
        if has_qsharp || !self.errors.is_empty() {
            self.notebooks.find(folder, notebooks);
        } else {
            return self.notebooks.find_alone(folder, notebooks);
        }

        drop_requested(&self.graph, &mut sources);
        if self.keep_going {
            self.drop_below(&unchecked_folders, &mut sources);
        }
        // The folder may be `src`, or a part of it.
        let enclosing = Owners::default().manifest_of(vfs, &path::join(&folder.path, "Any.qs"));
        if let Some(manifest) = enclosing.filter(|manifest| qsharp_json::is_manifest(manifest)) {
            sources = request_part(&mut self.graph, &manifest, &sources)?;
        }
        if !sources.is_empty() {
            add_loose(&mut self.graph, loose_folder(folder, sources), &passed_over);
        }
        Ok(())
    }

    /// Records the error of a manifest that was found, or gives it back if it is worth only a notice.
    fn pass_over(&mut self, manifest: &Path, error: LoadError) -> Option<LoadError> {
        let is_error = qsharp_json::is_manifest(manifest)
            || self.keep_going && csproj::mentions_qsharp(self.graph.vfs, manifest);
        if !is_error {
            return Some(error);
        }
        self.errors.push(error);
        None
    }

    fn drop_below(&mut self, folders: &FxHashSet<PathBuf>, sources: &mut Vec<Location>) {
        let is_below = |file: &mut Location| {
            let mut above = file.path.ancestors().skip(1);
            above.any(|it| folders.contains(it)) || folders.contains(Path::new("."))
        };
        let dropped: Vec<_> = sources.extract_if(.., is_below).map(|file| file.path).collect();
        self.notices.extend(first_of(&dropped).map(|files| {
            format!("the files of a project that cannot be loaded are not checked: {files}")
        }));
    }

    fn files(&mut self) -> Result<(), LoadError> {
        let graph = &mut self.graph;
        let mut files = locate_files(graph.vfs, &self.named_files)?;
        drop_requested(graph, &mut files);

        let mut owners = Owners::default();
        let mut by_manifest: BTreeMap<PathBuf, Vec<Location>> = BTreeMap::new();
        let mut others = Vec::new();
        let mut owners_of_others = Vec::new();
        for file in files {
            match owners.manifest_of(graph.vfs, &file.path) {
                Some(manifest) if qsharp_json::is_manifest(&manifest) => {
                    by_manifest.entry(manifest).or_default().push(file);
                }
                owner => {
                    others.push(file);
                    owners_of_others.push(owner);
                }
            }
        }

        let mut passed_over = owners.unreadable;
        if let Some(manifest) = sole_owner(graph.vfs, owners_of_others) {
            match request_part(graph, &manifest, &others) {
                Ok(left_over) => others = left_over,
                Err(error) => passed_over.push(error),
            }
        }
        for (manifest, files) in by_manifest {
            match request_part(graph, &manifest, &files) {
                Ok(left_over) => others.extend(left_over),
                Err(error) => self.errors.push(error),
            }
        }
        add_named_loose(graph, others, &passed_over)
    }
}

/// The folder whose files would give only false errors without this manifest, which failed to load.
fn unchecked_folder(vfs: &Vfs, manifest: &Path) -> Option<PathBuf> {
    let folder = path::folder_of(manifest);
    if qsharp_json::is_manifest(manifest) {
        return Some(path::join(folder, qsharp_json::SOURCE_FOLDER));
    }
    let is_too_old = csproj::Project::read(vfs, manifest).is_ok_and(|it| it.is_too_old());
    is_too_old.then(|| folder.to_owned())
}

pub(crate) fn is_manifest(path: &Path) -> bool {
    qsharp_json::is_manifest(path) || csproj::is_manifest(path)
}

/// Requests all of a project, and says whether it has Q#.
fn request_project(graph: &mut Graph<'_>, manifest: &Path) -> Result<bool, LoadError> {
    // What a project without Q# references is of no interest.
    if csproj::is_manifest(manifest) && !csproj::Project::read(graph.vfs, manifest)?.has_qsharp() {
        return Ok(false);
    }
    let Some(index) = graph.add(manifest)? else { return Ok(false) };
    request_all(&mut graph.packages[index]);
    Ok(true)
}

fn request_all(plan: &mut PlannedPackage) {
    plan.package.requested = true;
    plan.files.iter_mut().for_each(|file| file.requested = true);
}

/// The distinct files among `named`, at the cost of one canonical path for each folder.
fn locate_files(vfs: &Vfs, named: &[NamedFile]) -> Result<Vec<Location>, LoadError> {
    let mut folders = FxHashMap::default();
    let mut seen = FxHashSet::default();
    let mut files = Vec::new();
    for NamedFile { path, link_target } in named {
        let folder = path::folder_of(path);
        let folder = folders.entry(folder).or_insert_with(|| Location::of_folder(vfs, folder));
        let file = folder.clone()?.child(path.file_name().unwrap_or_default());
        if seen.insert(file.identity.clone()) {
            files.push(Location { link_target: link_target.clone(), ..file });
        }
    }
    Ok(files)
}

/// The manifest that every one of `owners` is, however each was written.
fn sole_owner(vfs: &Vfs, mut owners: Vec<Option<PathBuf>>) -> Option<PathBuf> {
    owners.dedup();
    let mut owners = owners.into_iter().map(|owner| Location::of_file(vfs, &owner?).ok());
    let first = owners.next()??;
    owners.all(|it| it.is_some_and(|it| it.identity == first.identity)).then_some(first.path)
}

/// Requests some files of a project, and returns those that it turns out not to have.
fn request_part(
    graph: &mut Graph<'_>,
    manifest: &Path,
    files: &[Location],
) -> Result<Vec<Location>, LoadError> {
    let Some(index) = graph.add(manifest)? else { return Ok(files.to_vec()) };
    let plan = &mut graph.packages[index];
    let mut wanted: BTreeMap<_, _> = files.iter().map(|file| (&file.identity, file)).collect();
    for file in &mut plan.files {
        if let Some(named) = wanted.remove(&file.location.identity) {
            file.location.path.clone_from(&named.path);
            file.requested = true;
            plan.package.requested = true;
            plan.package.grouping = Grouping::NamedFiles;
        }
    }
    Ok(wanted.into_values().cloned().collect())
}

fn drop_requested(graph: &Graph<'_>, files: &mut Vec<Location>) {
    let planned = graph.packages.iter().flat_map(|plan| &plan.files);
    let requested: FxHashSet<&PathBuf> =
        planned.filter(|file| file.requested).map(|file| &file.location.identity).collect();
    files.retain(|file| !requested.contains(&file.identity));
}

fn add_named_loose(
    graph: &mut Graph<'_>,
    files: Vec<Location>,
    passed_over: &[LoadError],
) -> Result<(), LoadError> {
    let Some(first) = files.first() else { return Ok(()) };
    let identity = path::common_folder(files.iter().map(|file| &*file.identity)).to_owned();
    let first_folder = Location::of_folder(graph.vfs, path::folder_of(&first.path))?;
    let path = first_folder.path_to(graph.vfs, &identity);
    let root = Location { path, identity, link_target: None };
    let name = if files.len() == 1 { first.name() } else { root.name() };
    let files = files.into_iter().map(|file| {
        let relative_path = path::relative(&file.identity, &root.identity);
        PlannedFile::new(relative_path, file)
    });
    let package = Package::loose(name, &root.path, &root.identity);
    add_loose(graph, loose_plan(package, files), passed_over);
    Ok(())
}

fn loose_folder(folder: &Location, files: Vec<Location>) -> PlannedPackage {
    let package = Package {
        naming: Naming::BELOW_ROOT,
        grouping: Grouping::Folder,
        ..Package::loose(folder.name(), &folder.path, &folder.identity)
    };
    let files = files.into_iter().map(|file| {
        let relative_path = path::below(&file.path, &folder.path).to_owned();
        PlannedFile::new(relative_path, file)
    });
    loose_plan(package, files)
}

fn loose_plan(package: Package, files: impl Iterator<Item = PlannedFile>) -> PlannedPackage {
    let mut plan = PlannedPackage { package, files: files.collect() };
    request_all(&mut plan);
    plan
}

/// `passed_over` has the errors of each `.csproj` that the files might have belonged to.
fn add_loose(graph: &mut Graph<'_>, mut plan: PlannedPackage, passed_over: &[LoadError]) {
    let mut notices: Vec<_> =
        passed_over.iter().map(|error| format!("a `.csproj` is ignored: {error}")).collect();
    // Every project that references a broken one has the same error.
    notices.sort();
    notices.dedup();
    plan.package.notices = notices;
    graph.push(plan);
}
