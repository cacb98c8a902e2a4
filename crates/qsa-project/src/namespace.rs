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
