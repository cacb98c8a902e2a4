//! A private copy of a snapshot, on which changes can be tried out.

use std::iter;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::files::FileInput;
use crate::{Cancelled, Cell, FileId, Host, PackageConfig, Snapshot};

pub(crate) struct Fork {
    pub(crate) host: Host,
    /// The copy of each file of the snapshot.
    pub(crate) files: FxHashMap<FileId, FileId>,
}

impl Fork {
    /// Nothing that was computed is copied.
    pub(crate) fn of(snapshot: &Snapshot) -> Result<Fork, Cancelled> {
        let mut host = Host::new();
        let settings = Arc::make_mut(&mut host.settings);
        settings.levels = snapshot.settings.levels.clone();
        settings.threads = snapshot.settings.threads;

        // A package can depend on a later one, so all exist before any gets its dependencies.
        let mut packages = FxHashMap::default();
        for &package in snapshot.packages() {
            packages.insert(package, host.add_package(PackageConfig::default()));
        }
        let mut files = FxHashMap::default();
        for &package in snapshot.packages() {
            let copy = packages[&package];
            let mut config = snapshot.settings.configs[&package].clone();
            config.dependencies.retain(|it| packages.contains_key(&it.package));
            config.dependencies.iter_mut().for_each(|it| it.package = packages[&it.package]);
            host.apply_config(copy, config);

            let mut copies = Vec::new();
            for file in snapshot.file_table.files(package.0).iter().copied().map(FileId) {
                let namespace = snapshot.with_db(|db| file.0.namespace(db).text(db).to_owned())?;
                let kind = snapshot.with_db(|db| file.0.kind(db))?;
                let path = snapshot.path(file);
                let text = snapshot.text(file);
                let input = FileInput { identity: path, path, namespace: &namespace, text, kind };
                let file_copy = host.input(copy.0, input);
                files.insert(file, FileId(file_copy));
                copies.push(file_copy);
            }
            host.set_files(copy.0, &copies);

            let originals = snapshot.cells(package);
            let mut cells = Vec::new();
            for &original in &originals {
                let mut cell = Cell::new(snapshot.text(original));
                cell.follows_unseen_code =
                    snapshot.with_db(|db| original.0.follows_unseen_code(db))?;
                cells.push(cell);
            }
            if let Some(&first) = originals.first() {
                files.extend(iter::zip(
                    originals,
                    host.set_cells(copy, snapshot.path(first), &cells),
                ));
            }
        }
        Ok(Fork { host, files })
    }
}
