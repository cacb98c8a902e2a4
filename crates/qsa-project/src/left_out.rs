//! Names the Q# in a project's folder that is not checked with the project.

use std::path::Path;

use rustc_hash::FxHashSet;

use crate::location::Location;
use crate::plan::{PlannedPackage, first_of};
use crate::vfs::Vfs;
use crate::walk::Contents;
use crate::{LoadError, csproj, path, qsharp_json};

/// The notices for `folders`, once all that was named has been planned.
pub(crate) fn notices(
    vfs: &Vfs,
    folders: &[Contents],
    plans: &[PlannedPackage],
    errors: &[LoadError],
) -> Vec<String> {
    let mut planned = FxHashSet::default();
    for plan in plans {
        planned.insert(plan.package.identity());
        for file in plan.files.iter().map(|file| &file.location) {
            planned.extend(file.link_target.iter().chain([&file.identity]).cloned());
        }
    }
    let is_unplanned = |file: &&Location| !planned.contains(&file.identity);
    let mut notices = Vec::new();
    for Contents { folder, sources, manifests, .. } in folders {
        let sources = sources.iter().filter(is_unplanned).map(|file| &*file.path);
        let mut manifests: Vec<_> =
            manifests.iter().filter(is_unplanned).map(|file| &*file.path).collect();
        manifests
            .retain(|it| has_qsharp(vfs, it) && errors.iter().all(|error| error.path() != *it));

        let below = manifests.iter().map(|it| path::folder_of(it)).filter(|it| *it != folder.path);
        let below: FxHashSet<_> = below.collect();
        let is_stray = |file: &&Path| !file.ancestors().any(|it| below.contains(it));
        let strays: Vec<_> = sources.filter(is_stray).collect();
        let root = folder.path.display();
        notices.extend(first_of(&strays).map(|files| {
            format!("files that are not part of the project in `{root}` are not checked: {files}")
        }));
        notices.extend(first_of(&manifests).map(|projects| {
            format!("other projects in `{root}` are checked only when named: {projects}")
        }));
    }
    notices
}

fn has_qsharp(vfs: &Vfs, manifest: &Path) -> bool {
    qsharp_json::is_manifest(manifest)
        || csproj::Project::read(vfs, manifest)
            .map_or_else(|_| csproj::mentions_qsharp(vfs, manifest), |it| it.has_qsharp())
}
