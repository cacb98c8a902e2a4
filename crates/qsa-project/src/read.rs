//! Reads one file, within the size limit.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use crate::{Encoding, LoadError, encoding};

/// The size of the largest source file or manifest that is read: 64 MiB.
pub const MAX_FILE_BYTES: u64 = 64 << 20;

/// The text of a file, without a byte order mark, and how it was saved.
pub fn read_source(path: &Path) -> Result<(String, Encoding), LoadError> {
    let io_error = |error| LoadError::io(path, &error);
    // Opening a FIFO waits for a writer, so the kind of file is checked first.
    let metadata = fs::metadata(path).map_err(io_error)?;
    if !metadata.is_file() {
        return Err(LoadError::new(path, "not a regular file"));
    }
    check_size(path, metadata.len())?;

    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    let file = File::open(path).map_err(io_error)?;
    // The file may have grown since it was measured.
    file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(io_error)?;
    check_size(path, bytes.len() as u64)?;
    Ok(encoding::decode(bytes))
}

/// The text of a manifest with `\n` for every line end, the only one that its parser counts.
pub(crate) fn read_manifest(path: &Path) -> Result<String, LoadError> {
    let (text, _) = read_source(path)?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn check_size(path: &Path, bytes: u64) -> Result<(), LoadError> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    let limit = MAX_FILE_BYTES >> 20;
    Err(LoadError::new(path, format!("the file is larger than the limit of {limit} MiB")))
}
