//! Writing a loaded file back to the disk.

use crate::{LoadedFile, SaveError};

impl LoadedFile {
    /// Replaces the file on disk, if it still holds `old_text`, the text that was read from it.
    ///
    /// For a cell, both texts are those of the whole notebook, as
    /// [`Snapshot::rewrite_notebook`](crate::Snapshot::rewrite_notebook) takes and gives them.
    ///
    /// The replacement is atomic: after a crash or on a full disk the file is whole, old or new.
    /// It keeps its encoding, byte order mark and permissions. A symbolic link is followed and
    /// stays a link; another hard link to the file keeps the old text. The host is not told.
    ///
    /// It refuses a file that has changed, is read-only, or has bytes that decoding had to
    /// replace, and a text that the encoding cannot hold.
    ///
    /// ```no_run
    /// # use qsharp_analyzer::{Host, LoadOptions, Project};
    /// let mut host = Host::new();
    /// let packages = host.load(&Project::load(&["Main.qs"], &LoadOptions::default())?);
    /// let file = &packages[0].files[0];
    /// let snapshot = host.snapshot();
    /// let text = snapshot.text(file.id);
    /// file.save(text, &format!("// Checked.\n{text}"))?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn save(&self, old_text: &str, new_text: &str) -> Result<(), SaveError> {
        qsa_project::save_source(&self.path, old_text, new_text)
    }
}
