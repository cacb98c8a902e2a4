//! The catalogs of a package, and the narrow queries through which all others read them.
//!
//! A catalog is not compared, so its direct readers run again whenever it does. Each asks one small
//! question, and a change stops there unless it is to the answer.

use std::sync::Arc;

use qsa_db::catalog::{Catalog, Fact, Statement, Topic};
use qsa_db::{Db, File, Name, Package, cells};
use qsa_hir::item_tree;
use rustc_hash::FxHashSet;

use crate::check::is_main;
use crate::index::file_namespaces;

/// Each costs every keystroke a confirmation, until the host renews the baseline.
const MOST_CHANGED_FILES: usize = 8;

/// [`qsa_db::catalog`] says how this avoids reading every file.
#[salsa::tracked(no_eq)]
pub fn catalog(db: &dyn Db, package: Package, topic: Topic) -> Catalog {
    qsa_db::log(db, "catalog", package);
    let baseline = package.baseline(db, topic);
    let mut catalog = baseline.map(|it| it.catalog.clone()).unwrap_or_default();
    let changed: Vec<_> = match baseline {
        Some(baseline) => {
            baseline.changed.iter().map(|(&file, &is_present)| (file, is_present)).collect()
        }
        None => package.files_and_cells(db).map(|file| (file, true)).collect(),
    };
    let statements = match topic {
        Topic::Outline => outline,
        Topic::Members => member_names,
    };
    for &(file, is_present) in &changed {
        catalog.set(file, if is_present { statements(db, file).clone() } else { Arc::default() });
    }
    if changed.len() > MOST_CHANGED_FILES && !package.is_library(db) {
        db.overdue().add(package, topic);
    }
    catalog
}

/// Computes a file's share of the namespace map, which other threads can do for other files.
pub fn prepare(db: &dyn Db, file: File) {
    outline(db, file);
}

/// The files that state a fact, in the order of their package.
pub(crate) fn files_stating(db: &dyn Db, package: Package, fact: Fact) -> Vec<File> {
    let postings = catalog(db, package, Topic::Outline).postings(fact);
    in_order(db, postings.iter().map(|posting| posting.file).collect())
}

/// The first of those that is not a cell.
#[salsa::tracked(returns(copy))]
pub(crate) fn first_file_stating(db: &dyn Db, package: Package, fact: Fact) -> Option<File> {
    qsa_db::log(db, "first_file_stating", package);
    files_stating(db, package, fact).into_iter().find(|file| !file.is_cell(db))
}

pub(crate) fn in_order(db: &dyn Db, mut files: Vec<File>) -> Vec<File> {
    if files.len() > 1 {
        cells::sort(db, &mut files);
        files.dedup();
    }
    files
}

#[salsa::tracked]
fn outline(db: &dyn Db, file: File) -> Arc<[Statement]> {
    qsa_db::log(db, "outline", file);
    // A library's file is not parsed until its namespace is used.
    if file.package(db).is_library(db) {
        return namespace_statements(db, file.namespace(db)).collect();
    }
    let mut statements = FxHashSet::default();
    for (&namespace, part) in file_namespaces(db, file) {
        statements.extend(namespace_statements(db, namespace));
        statements.extend((!part.exports.is_empty()).then_some((Fact::Exports, namespace)));
    }
    for entry in &item_tree(db, file).entries {
        let facts = [
            entry.is_entry_point.then_some(Fact::EntryPoint),
            is_main(db, entry.item).then_some(Fact::Main),
            entry.is_intrinsic.then(|| Fact::Intrinsic(entry.item.name(db))),
        ];
        let state = |fact| (fact, entry.item.scope(db).namespace(db));
        statements.extend(facts.into_iter().flatten().map(state));
    }
    statements.into_iter().collect()
}

fn namespace_statements(db: &dyn Db, namespace: Name) -> impl Iterator<Item = Statement> {
    let text = namespace.text(db);
    let prefixes = text.match_indices('.').map(|(end, _)| Fact::Below(Name::new(db, &text[..end])));
    prefixes.chain([Fact::Namespace(namespace)]).map(move |fact| (fact, namespace))
}

#[salsa::tracked]
fn member_names(db: &dyn Db, file: File) -> Arc<[Statement]> {
    qsa_db::log(db, "member_names", file);
    let mut statements = FxHashSet::default();
    for (&namespace, part) in file_namespaces(db, file) {
        let items = part.items.iter().map(|(item, _)| item.name(db));
        let exports = part.exports.iter().map(|&(name, _)| name);
        let names = items.chain(exports).chain(part.dropped.iter().copied());
        statements.extend(names.map(|name| (Fact::Member(name), namespace)));
    }
    statements.into_iter().collect()
}
