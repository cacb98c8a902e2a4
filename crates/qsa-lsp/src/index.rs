//! Which files of the host a document is, and the other way round.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use qsharp_analyzer::{EditionSource, FileId, PackageId};
use rustc_hash::FxHashMap;

use crate::source::Source;
use crate::watchers::Watched;

#[derive(Default)]
pub(crate) struct Index {
    entries: BTreeMap<Source, Entry>,
    sources: FxHashMap<FileId, Source>,
    origins: FxHashMap<PackageId, PackageOrigin>,
    /// Every file that loading read, manifests and their imports too.
    pub(crate) inputs: BTreeSet<PathBuf>,
    pub(crate) watched: BTreeSet<Watched>,
}

struct Entry {
    /// The client's spelling while the document is open.
    uri: Uri,
    /// One for each package that it is in. A manifest has none.
    files: Vec<FileId>,
    problems: Vec<Problem>,
}

/// What loading knows of a package, and the host does not keep.
pub(crate) struct PackageOrigin {
    pub(crate) manifest: Option<Uri>,
    pub(crate) edition_source: EditionSource,
}

/// Something to say about a manifest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    /// Whether it kept the project from loading.
    pub(crate) is_fatal: bool,
    /// From 0.
    pub(crate) line: u32,
    pub(crate) message: String,
}

impl Index {
    pub(crate) fn add_file(&mut self, source: Source, uri: Uri, file: FileId) {
        self.sources.insert(file, source.clone());
        self.entry(source, uri).files.push(file);
    }

    pub(crate) fn add_problem(&mut self, source: Source, uri: Uri, problem: Problem) {
        self.entry(source, uri).problems.push(problem);
    }

    pub(crate) fn add_origin(&mut self, package: PackageId, origin: PackageOrigin) {
        self.origins.insert(package, origin);
    }

    pub(crate) fn respell(&mut self, source: Source, uri: &Uri) {
        self.entry(source, uri.clone()).uri.clone_from(uri);
    }

    fn entry(&mut self, source: Source, uri: Uri) -> &mut Entry {
        self.entries.entry(source).or_insert(Entry { uri, files: Vec::new(), problems: Vec::new() })
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = &Source> {
        self.entries.keys()
    }

    pub(crate) fn source(&self, file: FileId) -> Option<&Source> {
        self.sources.get(&file)
    }

    pub(crate) fn uri(&self, source: &Source) -> Option<&Uri> {
        self.entries.get(source).map(|entry| &entry.uri)
    }

    pub(crate) fn files(&self, source: &Source) -> &[FileId] {
        self.entries.get(source).map_or(&[], |entry| &entry.files)
    }

    pub(crate) fn origin(&self, package: PackageId) -> Option<&PackageOrigin> {
        self.origins.get(&package)
    }

    pub(crate) fn problems(&self, source: &Source) -> &[Problem] {
        self.entries.get(source).map_or(&[], |entry| &entry.problems)
    }

    pub(crate) fn has_files_below(&self, folder: &Path) -> bool {
        let source = self.entries.range(Source::Disk(folder.to_owned())..).next();
        let input = self.inputs.range(folder.to_owned()..).next().map(PathBuf::as_path);
        let mut paths = source.and_then(|(source, _)| source.path()).into_iter().chain(input);
        paths.any(|path| path.starts_with(folder))
    }
}
