//! Gives projects that are connected by references one edition and release.
//!
//! Each dialect has its own library, and a `LittleEndian` of one is not that of another. So a
//! family takes the newest edition in it, as NuGet takes the newest library. It keeps a release
//! only if all agree on that, since each project was compiled by its own.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use crate::{Edition, Package};

/// Sets [`Package::family`], and the edition and release of each package to those of its family.
pub(crate) fn unite(packages: &mut [Package]) {
    let mut families = UnionFind::new(packages.len());
    for (index, package) in packages.iter().enumerate() {
        for dependency in &package.dependencies {
            families.union(index, dependency.package);
        }
    }
    let mut members: FxHashMap<usize, Vec<&mut Package>> = FxHashMap::default();
    for (package, family) in packages.iter_mut().zip(families.into_labeling()) {
        package.family = family;
        members.entry(family).or_default().push(package);
    }
    members.values_mut().for_each(|family| agree(family));
}

fn agree(family: &mut [&mut Package]) {
    let Some(edition) = family.iter().filter_map(|package| package.edition).max() else { return };
    // A notebook has no say: it is compiled by the release of its project.
    let mut releases = family.iter().filter(|it| it.notebook.is_none()).map(|it| it.release);
    let release = releases.next().flatten().filter(|&first| releases.all(|it| it == Some(first)));
    for package in family {
        if package.edition != Some(edition) {
            package.notices.extend(notice(package, edition));
        }
        package.edition = Some(edition);
        package.release = release;
    }
}

fn notice(package: &Package, edition: Edition) -> Option<String> {
    Some(format!(
        "`{}` is checked as edition {edition}, like a project that references connect it to",
        package.manifest.as_ref()?.display()
    ))
}
