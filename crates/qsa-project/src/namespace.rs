//! The namespace that a file's path implies.

use std::path::Path;

/// The namespace of the file at a relative path: `my-lib/Gates.qs` gives `my_lib.Gates`.
///
/// As in the QDK, every part loses its extension, a folder's too, and only dashes are replaced.
pub(crate) fn implied_by(path: &Path) -> String {
    let stems = path.iter().filter_map(|part| Path::new(part).file_stem());
    stems.map(|stem| stem.to_string_lossy().replace('-', "_")).collect::<Vec<_>>().join(".")
}

/// The namespace of a file that stands alone.
pub(crate) fn implied_by_name(path: &Path) -> String {
    implied_by(Path::new(path.file_name().unwrap_or_default()))
}

/// The namespace of a file that has no project: from its path below `src`, or else from its name.
pub fn implicit_namespace(path: &Path) -> String {
    let sources = path.ancestors().skip(1).find(|folder| folder.ends_with("src"));
    sources
        .and_then(|folder| path.strip_prefix(folder).ok())
        .map_or_else(|| implied_by_name(path), implied_by)
}
