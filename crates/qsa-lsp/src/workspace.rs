//! The host, kept in step with the disk and the editor's open documents.

mod discover;
mod group;
mod load;
mod notebooks;
mod watched;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gen_lsp_types::Uri;
use qsharp_analyzer::{Host, PackageId, Project};
use rustc_hash::{FxHashMap, FxHashSet};

use self::group::Group;
use crate::capabilities::Capabilities;
use crate::document::Document;
use crate::index::Index;
use crate::library::Library;
use crate::notebook::Notebook;
use crate::settings::Settings;
use crate::source::{Source, describes_project, has_extension, is_qsharp, path_of};
use crate::view::View;

pub(crate) struct Workspace {
    host: Host,
    capabilities: Arc<Capabilities>,
    library: Arc<Library>,
    cache_dir: Option<PathBuf>,
    settings: Settings,
    folders: Vec<PathBuf>,
    /// What the last search of `folders` found.
    manifests: Vec<PathBuf>,
    /// The open documents, under the client's own spelling, so that a keystroke asks no disk.
    documents: Arc<FxHashMap<Uri, Document>>,
    texts: FxHashMap<Uri, String>,
    /// The document whose text the host has. A file may be open under several names, each with a
    /// text of its own, and the last that was used stands for it.
    active: FxHashMap<Source, Uri>,
    /// By URI.
    notebooks: BTreeMap<String, Notebook>,
    /// Counts the edits of all documents.
    revision: u64,
    index: Arc<Index>,
    /// The package of every group there has been, since the host never frees one.
    groups: FxHashMap<Group, PackageId>,
    /// The groups whose edition has been detected since one of their files was opened or saved.
    detected: FxHashSet<Group>,
}

impl Workspace {
    pub(crate) fn new(capabilities: Arc<Capabilities>, cache_dir: Option<PathBuf>) -> Workspace {
        Workspace {
            host: Host::new(),
            capabilities,
            library: Arc::new(Library::new(cache_dir.as_deref())),
            cache_dir,
            settings: Settings::default(),
            folders: Vec::new(),
            manifests: Vec::new(),
            documents: Arc::default(),
            texts: FxHashMap::default(),
            active: FxHashMap::default(),
            notebooks: BTreeMap::new(),
            revision: 0,
            index: Arc::default(),
            groups: FxHashMap::default(),
            detected: FxHashSet::default(),
        }
    }

    pub(crate) fn view(&self) -> View {
        View {
            snapshot: self.host.snapshot(),
            capabilities: self.capabilities.clone(),
            library: self.library.clone(),
            documents: self.documents.clone(),
            index: self.index.clone(),
            lines: Default::default(),
        }
    }

    pub(crate) fn document(&self, uri: &Uri) -> Option<&Document> {
        self.documents.get(uri)
    }

    pub(crate) fn is_active(&self, uri: &Uri) -> bool {
        self.documents.get(uri).is_some_and(|it| self.active.get(&it.source) == Some(uri))
    }

    pub(crate) fn activate(&mut self, uri: &Uri) {
        if let Some(document) = self.documents.get(uri).filter(|_| !self.is_active(uri)) {
            self.active.insert(document.source.clone(), uri.clone());
            self.reload();
        }
    }

    /// The editor's text, if the file is open.
    fn text(&self, source: &Source) -> Option<&String> {
        self.texts.get(self.active.get(source)?)
    }

    pub(crate) fn configure(&mut self, settings: Settings) {
        self.host.set_levels(settings.levels.clone());
        let may_change_editions = settings.edition != self.settings.edition
            || settings.levels.is_qdk_compatible() != self.settings.levels.is_qdk_compatible();
        let has_new_profile = settings.target_profile != self.settings.target_profile;
        self.settings = settings;
        if may_change_editions {
            self.detected.clear();
        }
        if may_change_editions || has_new_profile {
            self.reload();
        }
    }

    pub(crate) fn change_folders(&mut self, added: Vec<PathBuf>, removed: &[PathBuf]) {
        self.folders.retain(|folder| !removed.contains(folder));
        self.folders.extend(added);
        self.search_and_reload();
    }

    pub(crate) fn open(&mut self, uri: Uri, version: i32, text: String) -> Source {
        let source = Source::of_uri(&uri);
        self.remember(
            uri,
            Document { source: source.clone(), notebook: None, version, revision: 0 },
            text,
        );
        self.recheck_disk(&source);
        source
    }

    fn remember(&mut self, uri: Uri, document: Document, text: String) {
        self.forget(&uri);
        self.revision += 1;
        self.active.insert(document.source.clone(), uri.clone());
        let document = Document { revision: self.revision, ..document };
        Arc::make_mut(&mut self.documents).insert(uri.clone(), document);
        self.texts.insert(uri, text);
    }

    /// The keystroke path. For a source file it reads no disk, and its work does not grow with the project.
    pub(crate) fn edit(
        &mut self,
        uri: &Uri,
        version: i32,
        edit: impl FnOnce(&mut String),
    ) -> Option<Source> {
        self.activate(uri);
        let source = self.edit_text(uri, version, edit)?;
        if let Some(notebook) = self.documents[uri].notebook.clone() {
            self.update_notebook(&notebook);
            return Some(source);
        }
        self.index
            .files(&source)
            .iter()
            .for_each(|&file| self.host.set_text(file, &self.texts[uri]));
        if path_of(uri).is_some_and(|path| describes_project(&path)) {
            self.reload();
        } else if source.path().is_none() {
            self.detect_again(&Group::Alone(source.clone()));
        }
        Some(source)
    }

    /// Changes a document, and does not tell the host.
    pub(crate) fn edit_text(
        &mut self,
        uri: &Uri,
        version: i32,
        edit: impl FnOnce(&mut String),
    ) -> Option<Source> {
        edit(self.texts.get_mut(uri)?);
        self.revision += 1;
        let document = Arc::make_mut(&mut self.documents).get_mut(uri)?;
        document.version = version;
        document.revision = self.revision;
        Some(document.source.clone())
    }

    /// A document that is not on disk has no save to wait for.
    fn detect_again(&mut self, group: &Group) {
        if let Some(&package) = self.groups.get(group).filter(|_| self.detected.contains(group)) {
            self.host.detect_edition(package);
        }
    }

    pub(crate) fn save(&mut self, uri: &Uri) {
        self.recheck_disk(&Source::of_uri(uri));
    }

    pub(crate) fn close(&mut self, uri: &Uri) {
        if let Some(source) = self.forget(uri) {
            self.recheck_disk(&source);
        }
    }

    fn forget(&mut self, uri: &Uri) -> Option<Source> {
        let Document { source, .. } = Arc::make_mut(&mut self.documents).remove(uri)?;
        self.texts.remove(uri);
        let others = self.documents.iter().filter(|(_, document)| document.source == source);
        match others.max_by_key(|(_, document)| document.revision) {
            Some((other, _)) => self.active.insert(source.clone(), other.clone()),
            None => self.active.remove(&source),
        };
        Some(source)
    }

    /// Follows the client's watchers, and returns whether any of the paths mattered.
    pub(crate) fn follow_disk(&mut self, uris: impl Iterator<Item = Uri>) -> bool {
        let mut needs_search = false;
        let mut needs_reload = false;
        for uri in uris {
            let Some(path) = path_of(&uri) else { continue };
            let source = Source::of_uri(&uri);
            needs_search |= describes_project(&path) || self.holds_input(&source);
            // The editor's text stands for an open file, and saving it has its own message.
            let is_open = self.active.contains_key(&source) && !path.is_symlink();
            needs_reload |= (is_qsharp(&path) || has_extension(&path, "qsc")) && !is_open;
        }
        if needs_search {
            self.search_and_reload();
        } else if needs_reload {
            self.reload();
        }
        needs_search || needs_reload
    }

    /// Whether a path is, or was, a folder with Q# in it or a file that a manifest imports.
    fn holds_input(&self, source: &Source) -> bool {
        let holds_qsharp = |folder: &Path| {
            self.index.has_files_below(folder) || discover::sources_below(folder).next().is_some()
        };
        source.path().is_some_and(|path| !is_qsharp(path) && holds_qsharp(path))
    }

    fn recheck_disk(&mut self, source: &Source) {
        self.detected.retain(|group| !group.may_hold(source));
        self.read_disk_again();
    }

    /// Without watchers, opening, saving and closing are the only times to notice the disk.
    pub(crate) fn read_disk_again(&mut self) {
        if self.capabilities.watches_files { self.reload() } else { self.search_and_reload() }
    }

    pub(crate) fn search_and_reload(&mut self) {
        self.manifests = self.folders.iter().flat_map(|it| Project::find_manifests(it)).collect();
        self.reload();
    }
}
