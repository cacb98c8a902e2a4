//! The order of a package's cells, for the queries that carry something from one to the next.

use rustc_hash::FxHashMap;

use crate::{Db, File, Package};

/// What `query` gives for the cell before this one, if there is one.
///
/// A query that builds on its own result for the previous cell would recurse through all of them.
/// So it is first asked for some earlier cells, at distances that halve: for the cell at position
/// 24, those at 16, 20 and 22, and then 23. Each finds its own earlier ones already done, so queries
/// nest only logarithmically deep, and a cell asks for two others on average.
pub fn previous<T>(db: &dyn Db, cell: File, mut query: impl FnMut(File) -> T) -> Option<T> {
    let mut last = None;
    for &earlier in earlier_cells(db, cell) {
        last = Some(query(earlier));
    }
    last
}

/// Whether a cell runs after another of its package.
pub fn is_after(db: &dyn Db, cell: File, other: File) -> bool {
    let positions = positions(db, cell.package(db));
    positions.get(&cell).zip(positions.get(&other)).is_some_and(|(cell, other)| cell > other)
}

/// Sorts the files of a package by path, and after them its cells in the order in which they run.
pub fn sort(db: &dyn Db, files: &mut [File]) {
    let position =
        |file: File| file.is_cell(db).then(|| positions(db, file.package(db)).get(&file));
    files.sort_by_cached_key(|&file| (position(file), file.path(db)));
}

#[salsa::tracked(returns(deref))]
fn earlier_cells(db: &dyn Db, cell: File) -> Vec<File> {
    crate::log(db, "earlier_cells", cell);
    let package = cell.package(db);
    let Some(&position @ 1..) = positions(db, package).get(&cell) else { return Vec::new() };
    let distances = (0..=position.trailing_zeros()).rev().map(|exponent| 1 << exponent);
    distances.map(|distance: usize| package.cells(db)[position - distance]).collect()
}

#[salsa::tracked]
fn positions(db: &dyn Db, package: Package) -> FxHashMap<File, usize> {
    crate::log(db, "cell_positions", package);
    package.cells(db).iter().copied().zip(0..).collect()
}
