//! Takes modern files out of a `.csproj` that was left beside them.
//!
//! The QDK ignores a `.csproj`, so people who moved to it often kept theirs. If no file of the
//! project needs a classic edition, all of them become loose files. Otherwise the modern ones do.

use std::path::Path;

use qsa_diagnostics::syntax_objections;

use crate::eras::{self, Eras};
use crate::outline::Outline;
use crate::plan::first_of;
use crate::workspace::Grouping;
use crate::{Edition, LoadOptions, Package, SourceFile, parallel_map, programs};

/// Fewer forms of modern Q# than this may be slips, such as a forgotten `;`.
const FEWEST_TELLING_FORMS: usize = 3;

/// The modern files of a classic project as packages of loose files. It keeps the others.
pub(crate) fn take_modern_files(project: &mut Package, options: &LoadOptions) -> Vec<Package> {
    let threads = options.threads;
    let edition = project.edition.unwrap_or(Edition::V0_28);
    let is_doubtful = |(): &(), file: &SourceFile| {
        let parse = qsa_syntax::parse(file.text.clone(), edition.into());
        syntax_objections(&parse) > 0 || file.text.contains("Std.")
    };
    if !parallel_map(threads, &project.files, || (), is_doubtful).contains(&true) {
        return Vec::new();
    }
    let outlines = programs::outlines(&project.files, threads);
    let is_taken = which_are_modern(&outlines);
    let files = project.files.iter().zip(&is_taken);
    let files: Vec<_> = files
        .map(|(file, &is_taken)| SourceFile {
            requested: file.requested && is_taken,
            ..file.clone()
        })
        .collect();
    let taken: Vec<_> = files.iter().filter(|it| it.requested).map(|it| &*it.path).collect();
    let notice = notice(project, &taken);

    let mut is_taken = is_taken.into_iter();
    project.files.retain(|_| is_taken.next() == Some(false));
    project.requested = project.files.iter().any(|file| file.requested);
    let Some(notice) = notice else { return Vec::new() };
    let mut loose = Package::loose(project.name.clone(), &project.root, &project.canonical_root);
    loose.first_file = files.iter().find(|it| it.requested).map(|it| it.identity.clone());
    loose.notices.push(notice);
    if project.grouping == Grouping::NamedFiles {
        loose.files = files.into_iter().filter(|file| file.requested).collect();
        for file in &mut loose.files {
            file.namespace = loose.naming.namespace(&file.relative_path);
        }
        return vec![loose];
    }
    let folder = Package { files, naming: project.naming.clone(), ..loose };
    programs::divide(folder, &outlines, options.edition)
}

fn which_are_modern(outlines: &[Outline]) -> Vec<bool> {
    let eras = eras::of_files(outlines);
    let is_modern = |(outline, &eras): (&Outline, &Eras)| {
        let [.., in_classic, in_modern] = outline.objections;
        let is_telling = in_classic >= in_modern + FEWEST_TELLING_FORMS;
        eras == Eras::MODERN && (outline.is_plainly_modern || is_telling)
    };
    let are_modern: Vec<_> = outlines.iter().zip(&eras).map(is_modern).collect();
    if are_modern.contains(&true) && eras.iter().all(|eras| eras.has(Edition::Modern)) {
        return vec![true; outlines.len()];
    }
    are_modern
}

fn notice(project: &Package, taken: &[&Path]) -> Option<String> {
    let manifest = project.manifest.as_ref()?.display();
    let files = first_of(taken)?;
    Some(format!("`{manifest}` is for classic Q#, so modern files are checked without it: {files}"))
}
