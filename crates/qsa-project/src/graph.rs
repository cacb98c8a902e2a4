//! Follows dependencies from manifest to manifest, and plans each package once.

use std::collections::BTreeSet;
use std::mem;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::github::Cache;
use crate::location::Location;
use crate::plan::PlannedPackage;
use crate::qsharp_json::{self, Manifest, Source};
use crate::vfs::Vfs;
use crate::{Dependency, LoadError, csproj, path};

/// The longest chain of dependencies, which bounds the recursion.
const MAX_DEPTH: usize = 100;

pub(crate) struct Graph<'a> {
    /// Dependencies come before their dependents.
    pub(crate) packages: Vec<PlannedPackage>,
    pub(crate) vfs: &'a Vfs,
    cache: &'a mut Cache,
    /// By the identity of the manifest.
    added: FxHashMap<PathBuf, Added>,
    /// The manifests whose dependencies are being added.
    chain: Vec<Location>,
    pub(crate) with_dependencies: bool,
}

/// What a manifest brought, and what it passes on to a `.csproj` that references it.
#[derive(Clone, Default)]
struct Added {
    /// `None` for a `.csproj` without Q#.
    package: Option<usize>,
    references: BTreeSet<usize>,
    libraries: csproj::Libraries,
}

/// The fetched repository that a project is in.
#[derive(Clone)]
struct Checkout {
    name: String,
    root: Location,
}

impl<'a> Graph<'a> {
    pub(crate) fn new(vfs: &'a Vfs, cache: &'a mut Cache, with_dependencies: bool) -> Graph<'a> {
        Graph {
            packages: Vec::new(),
            vfs,
            cache,
            added: FxHashMap::default(),
            chain: Vec::new(),
            with_dependencies,
        }
    }

    /// Adds a project after its dependencies, and returns its index if it has Q#.
    ///
    /// A failure leaves the graph as it was.
    pub(crate) fn add(&mut self, manifest: &Path) -> Result<Option<usize>, LoadError> {
        let known = self.packages.len();
        let result = self.add_once(manifest, None);
        if result.is_err() {
            self.packages.truncate(known);
            self.added.retain(|_, it| it.package.iter().chain(&it.references).all(|&i| i < known));
        }
        Ok(result?.package)
    }

    fn add_once(&mut self, path: &Path, checkout: Option<&Checkout>) -> Result<Added, LoadError> {
        let manifest = Location::of_file(self.vfs, path)?;
        if let Some(added) = self.added.get(&manifest.identity) {
            return Ok(added.clone());
        }
        self.check_chain(&manifest)?;
        self.chain.push(manifest.clone());
        let result = if qsharp_json::is_manifest(path) {
            self.add_qsharp_json(path, checkout)
        } else {
            self.add_csproj(path)
        };
        self.chain.pop();
        let added = result?;
        self.added.insert(manifest.identity, added.clone());
        Ok(added)
    }

    fn check_chain(&self, next: &Location) -> Result<(), LoadError> {
        if let Some(start) = self.chain.iter().position(|it| it.identity == next.identity) {
            let cycle = self.chain[start..].iter().chain([&self.chain[start]]);
            let cycle: Vec<_> = cycle.map(|it| format!("`{}`", it.path.display())).collect();
            let cause = format!("dependency cycle: {}", cycle.join(" -> "));
            return Err(LoadError::new(&self.chain[start].path, cause));
        }
        if self.chain.len() > MAX_DEPTH {
            let cause = format!("dependencies are nested deeper than the limit of {MAX_DEPTH}");
            return Err(LoadError::new(&next.path, cause));
        }
        Ok(())
    }

    fn add_qsharp_json(
        &mut self,
        path: &Path,
        checkout: Option<&Checkout>,
    ) -> Result<Added, LoadError> {
        let mut manifest = Manifest::read(self.vfs, path)?;
        let sources = mem::take(&mut manifest.dependencies);
        let with_dependencies = self.with_dependencies;
        let root = Location::of_folder(self.vfs, path::folder_of(path))?;
        let mut plan = manifest.plan(self.vfs, &root, checkout.is_some())?;
        if let Some(checkout) = checkout.filter(|it| it.root.identity == root.identity) {
            plan.package.name = checkout.name.clone();
        }
        for (alias, source) in sources.into_iter().filter(|_| with_dependencies) {
            if checkout.is_some() && matches!(source, Source::Path(_)) {
                plan.package.refusals.push(format!(
                    "the QDK rejects a `path` dependency of a `github` dependency: `{alias}`"
                ));
            }
            if alias.contains('.') {
                plan.package.notices.push(format!(
                    "{}: the QDK cannot reach the dependency `{alias}`, since its name has a dot",
                    path.display()
                ));
            }
            let (manifest, checkout) = self.locate(&alias, source, path, checkout)?;
            if let Some(package) = self.add_once(&manifest, checkout.as_ref())?.package {
                plan.package.dependencies.push(Dependency { alias: Some(alias), package });
            }
        }
        Ok(Added { package: Some(self.push(plan)), ..Added::default() })
    }

    /// The manifest of a dependency of `dependent`, and the checkout that it is in.
    fn locate(
        &mut self,
        alias: &str,
        source: Source,
        dependent: &Path,
        checkout: Option<&Checkout>,
    ) -> Result<(PathBuf, Option<Checkout>), LoadError> {
        let (folder, checkout) = match source {
            Source::Path(path) => (path::folder_of(dependent).join(path), checkout.cloned()),
            Source::GitHub(repository) => {
                let root = self.cache.checkout(self.vfs, &repository, dependent)?;
                let root = Location::of_folder(self.vfs, &root)?;
                let folder = root.path.join(repository.project_folder());
                (folder, Some(Checkout { name: repository.to_string(), root }))
            }
        };
        let error =
            |cause: &str| LoadError::new(dependent, format!("dependency `{alias}` {cause}"));
        let manifest = self.vfs.tidy(&folder.join(qsharp_json::FILE_NAME));
        if !self.vfs.exists(&manifest) {
            return Err(error(&format!("has no manifest at `{}`", manifest.display())));
        }
        if let Some(checkout) = &checkout
            && !Location::of_file(self.vfs, &manifest)?
                .identity
                .starts_with(&checkout.root.identity)
        {
            return Err(error(&format!("has a path that leads out of `{}`", checkout.name)));
        }
        Ok((manifest, checkout))
    }

    fn add_csproj(&mut self, path: &Path) -> Result<Added, LoadError> {
        let project = csproj::Project::read(self.vfs, path)?;
        let plan = project.plan()?;
        let mut added = Added { libraries: project.libraries(), ..Added::default() };
        let references = if self.with_dependencies { project.references()? } else { Vec::new() };
        for reference in references {
            let referenced = self.add_once(&reference, None)?;
            added.references.extend(referenced.package.into_iter().chain(referenced.references));
            added.libraries.extend(referenced.libraries);
        }
        if let Some(mut plan) = plan {
            let references = added.references.iter();
            plan.package.dependencies =
                references.map(|&package| Dependency { alias: None, package }).collect();
            plan.package.unknown_libraries = added.libraries.unknown.iter().cloned().collect();
            plan.package.domain_libraries = added.libraries.domains.iter().copied().collect();
            plan.package.core_library_only = !added.libraries.has_standard;
            added.package = Some(self.push(plan));
        }
        Ok(added)
    }

    pub(crate) fn push(&mut self, plan: PlannedPackage) -> usize {
        self.packages.push(plan);
        self.packages.len() - 1
    }
}
