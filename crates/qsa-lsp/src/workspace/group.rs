//! The packages that the loader cannot make.

use std::path::{Path, PathBuf};

use crate::source::Source;

/// Files that are a package though no manifest says so. It lasts while one of them is open.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Group {
    /// The files of a project whose manifest is broken.
    Project(PathBuf),
    /// A document that is not a `.qs` file on disk, or is a copy from the standard library.
    Alone(Source),
}

impl Group {
    pub(super) fn manifest(&self) -> Option<&Path> {
        match self {
            Group::Project(manifest) => Some(manifest),
            Group::Alone(_) => None,
        }
    }

    /// The folder of the manifest, if it is a project.
    pub(super) fn project_folder(&self) -> Option<&Path> {
        self.manifest()?.parent()
    }

    pub(super) fn is_modern_project(&self) -> bool {
        matches!(self, Group::Project(manifest) if manifest.ends_with("qsharp.json"))
    }

    pub(super) fn may_hold(&self, source: &Source) -> bool {
        match self {
            Group::Project(_) => true,
            Group::Alone(own) => own == source,
        }
    }
}
