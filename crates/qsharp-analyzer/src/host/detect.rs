//! Tries packages in one edition after another, for [`qsa_diagnostics::detect_edition`].

use std::sync::Arc;

use qsa_db::{Db, File, parse};
use qsa_diagnostics::{Findings, Subject};
use rustc_hash::FxHashSet;

use crate::{Diagnostic, Edition, FileId, Host, PackageConfig, PackageId};

/// What the edition of a package was last detected from. While that stays, so does the edition.
#[derive(PartialEq)]
pub(super) struct Evidence {
    config: Option<PackageConfig>,
    is_qdk_compatible: bool,
    texts: Vec<(File, Arc<str>)>,
}

/// The warnings that detection gave a file. They hold for that text only.
#[derive(Clone)]
pub(crate) struct DetectionWarnings {
    pub(crate) text: Arc<str>,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// Packages that must have one edition.
struct Family<'a> {
    host: &'a mut Host,
    packages: &'a [PackageId],
    files: Vec<File>,
    /// Those that are checked in another package. Only their syntax counts here.
    borrowed: &'a FxHashSet<File>,
}

impl Host {
    /// Sets a package's edition to the newest that its files fit best, and returns it.
    ///
    /// Their syntax and namespaces count most, then the library items that they use. Code that only
    /// its errors keep from being modern is classic, and has a `not-portable` warning at each until
    /// its file changes; with [`Levels::set_qdk_compatible`](crate::Levels::set_qdk_compatible) it
    /// is modern. Later edits do not change the choice until this is called again.
    pub fn detect_edition(&mut self, package: PackageId) -> Edition {
        self.detect_family(&[package], &FxHashSet::default());
        package.0.dialect(&self.db).edition()
    }

    pub(super) fn detect_family(&mut self, packages: &[PackageId], borrowed: &FxHashSet<File>) {
        // A change in a dependency would go unseen.
        let is_settled = |&package: &PackageId| {
            self.evidence.get(&package) == Some(&self.evidence_of(package))
                && self.settings.configs.get(&package).is_some_and(|it| it.dependencies.is_empty())
        };
        if packages.iter().all(is_settled) {
            return;
        }
        // Cells that could be of either era are far likelier to be today's.
        let prefers_modern =
            |&it: &PackageId| self.is_qdk_compatible(it) || !it.0.cells(&self.db).is_empty();
        let prefers_modern = packages.iter().any(prefers_modern);
        let files = packages.iter().flat_map(|it| it.0.files_and_cells(&self.db)).collect();
        let mut family = Family { host: self, packages, files, borrowed };
        let detection = qsa_diagnostics::detect_edition(&mut family, prefers_modern);
        family.set_edition(detection.edition);

        for &package in packages {
            self.forget_detection(package);
            self.evidence.insert(package, self.evidence_of(package));
        }
        for warning in detection.warnings {
            let file = warning.location.file;
            let text = file.0.text(&self.db).clone();
            let entry = Arc::make_mut(&mut self.settings).detection_warnings.entry(file);
            entry
                .or_insert(DetectionWarnings { text, warnings: Vec::new() })
                .warnings
                .push(warning);
        }
    }

    pub(super) fn forget_detection(&mut self, package: PackageId) {
        let Some(evidence) = self.evidence.remove(&package) else { return };
        for (file, _) in evidence.texts {
            Arc::make_mut(&mut self.settings).detection_warnings.remove(&FileId(file));
        }
    }

    fn evidence_of(&self, package: PackageId) -> Evidence {
        let files = package.0.files_and_cells(&self.db);
        Evidence {
            config: self.settings.configs.get(&package).cloned(),
            is_qdk_compatible: self.is_qdk_compatible(package),
            texts: files.map(|file| (file, file.text(&self.db).clone())).collect(),
        }
    }

    fn is_qdk_compatible(&self, package: PackageId) -> bool {
        self.settings.levels.is_qdk_compatible()
            || self.settings.configs.get(&package).is_some_and(|it| it.levels.is_qdk_compatible())
    }
}

impl Family<'_> {
    fn set_edition(&mut self, edition: Edition) {
        for &package in self.packages {
            if let Some(config) = self.host.settings.configs.get(&package).cloned() {
                self.host.apply_config(package, PackageConfig { edition, ..config });
            }
        }
    }

    /// Nothing can cancel it, since the host is borrowed.
    fn sum(&self, of_file: impl Fn(&dyn Db, File) -> Findings + Sync) -> Findings {
        self.host.snapshot().for_each_file(&self.files, of_file).into_iter().flatten().sum()
    }
}

impl Subject for Family<'_> {
    fn is_classic(&self) -> bool {
        let mut notebooks = self.packages.iter().filter_map(|it| self.host.notebooks.get(it));
        notebooks.any(|notebook| notebook.is_classic)
    }

    fn parse_as(&mut self, edition: Edition) -> Findings {
        self.sum(|db, file| {
            if file.dialect(db) == edition.into() {
                return Findings::of_syntax(parse(db, file), edition);
            }
            Findings::of_syntax(&qsa_db::parse_as(db, file, edition.into()), edition)
        })
    }

    fn check_as(&mut self, edition: Edition) -> Findings {
        self.set_edition(edition);
        let borrowed = self.borrowed;
        self.sum(|db, file| {
            if borrowed.contains(&file) {
                return Findings::of_syntax(parse(db, file), edition);
            }
            Findings::of_file(db, file)
        })
    }
}
