//! Applies fixes until none is left.
//!
//! The work is done on a [`Fork`], in rounds. A round takes the best fix of each diagnostic, less
//! those that overlap an earlier one, applies them together and checks the project again. If that
//! finds a new error, the round is undone and each half of it is tried by itself, down to the single
//! fixes that are at fault. Those are refused from then on.

use std::path::Path;

use qsa_diagnostics::batch::{Claims, apply_edits, has_new_error, line_edits};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::host::Fork;
use crate::{Cancelled, Diagnostic, Edit, FileId, Fix, Fixes, Host, Snapshot};

/// A fix that overlaps another waits for the next round, so this bounds how deeply fixes can nest.
const MOST_ROUNDS: usize = 300;
/// Each costs a check of the project. Past this, a batch that fails is refused whole.
const MOST_FAILED_TRIALS: usize = 400;

/// What [`Snapshot::fix`] arrived at.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fixed {
    /// Those that changed, in the order in which they were asked for.
    pub files: Vec<FixedFile>,
    /// How many fixes went into them.
    pub applied: usize,
    /// How many were left out because they would have brought a new error.
    pub refused: usize,
}

/// One file after its fixes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FixedFile {
    /// Which.
    pub file: FileId,
    /// All of its new text.
    pub text: String,
    /// The same change, as edits to the snapshot's text.
    pub edits: Vec<Edit>,
}

impl Snapshot {
    /// Applies the fixes of these files' diagnostics until none is left, and gives the new texts.
    /// Neither the host nor the disk changes, nor any other file.
    ///
    /// No package has an error afterwards that it did not have before. If several packages have a
    /// file, all get the change, and it is given once.
    ///
    /// ```
    /// # use qsharp_analyzer::{Fixes, Host, PackageConfig};
    /// let mut host = Host::new();
    /// let package = host.add_package(PackageConfig::default());
    /// let file = host.set_file(package, "Main.qs", "function F() : Int { mutable n = 1;; n }");
    /// let fixed = host.snapshot().fix(&[file], Fixes::Safe)?;
    /// assert_eq!(fixed.files[0].text, "function F() : Int { let n = 1; n }");
    /// # Ok::<(), qsharp_analyzer::Cancelled>(())
    /// ```
    pub fn fix(&self, files: &[FileId], which: Fixes) -> Result<Fixed, Cancelled> {
        if self.diagnostics_of(files)?.iter().all(|it| it.best_fix(which).is_none()) {
            return Ok(Fixed::default());
        }
        let Fork { host, files: copies } = Fork::of(self)?;
        let mut paths = FxHashSet::default();
        let mut originals = files.to_vec();
        let mut is_first =
            |file| paths.insert((self.path(file), self.cell_origin(file).map(|_| file)));
        originals.retain(|&file| copies.contains_key(&file) && is_first(file));

        let mut fixer = Fixer::new(self, host, originals.iter().map(|file| copies[file]).collect());
        for _ in 0..MOST_ROUNDS {
            let batch = fixer.next_batch(which)?;
            if batch.is_empty() {
                break;
            }
            fixer.apply_what_holds(&batch)?;
        }

        let result = fixer.host.snapshot();
        let changed = originals.into_iter().filter_map(|file| {
            let text = result.text(copies[&file]);
            let edits = line_edits(file, self.text(file), text);
            (!edits.is_empty()).then(|| FixedFile { file, text: text.to_owned(), edits })
        });
        Ok(Fixed { files: changed.collect(), applied: fixer.applied, refused: fixer.left_alone })
    }

    /// Sorts the `open` and `import` directives of a file, and removes those that are unused or
    /// repeated. `None` if there is nothing to do, or the file has a syntax error.
    pub fn organize_imports(&self, file: FileId) -> Result<Option<Fix>, Cancelled> {
        self.with_db(|db| qsa_ide::organize_imports(db, file.0))
    }
}

/// A fix, and what tells it from others after the text around it has moved.
struct Candidate {
    fix: Fix,
    identity: Identity,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Identity {
    file: FileId,
    title: String,
    message: String,
    /// From the diagnostic to the end of its line.
    code: String,
}

struct Fixer<'a> {
    /// Only to notice that it was cancelled.
    original: &'a Snapshot,
    host: Host,
    files: Vec<FileId>,
    /// For each of `files`, itself and its namesakes in other packages.
    twins: FxHashMap<FileId, Vec<FileId>>,
    refused: FxHashSet<Identity>,
    /// How many diagnostics of the latest round had a fix that was refused.
    left_alone: usize,
    applied: usize,
    failed_trials: usize,
}

impl<'a> Fixer<'a> {
    fn new(original: &'a Snapshot, host: Host, files: Vec<FileId>) -> Fixer<'a> {
        let snapshot = host.snapshot();
        let mut by_path: FxHashMap<&Path, Vec<FileId>> = FxHashMap::default();
        for file in snapshot.packages().iter().flat_map(|&package| snapshot.files(package)) {
            by_path.entry(snapshot.path(file)).or_default().push(file);
        }
        let twins_of = |file| {
            if snapshot.cell_origin(file).is_some() {
                return vec![file];
            }
            let namesakes = by_path[snapshot.path(file)].iter().copied();
            namesakes.filter(|&other| snapshot.text(other) == snapshot.text(file)).collect()
        };
        Fixer {
            original,
            twins: files.iter().map(|&file| (file, twins_of(file))).collect(),
            host,
            files,
            refused: FxHashSet::default(),
            left_alone: 0,
            applied: 0,
            failed_trials: 0,
        }
    }

    fn next_batch(&mut self, which: Fixes) -> Result<Vec<Candidate>, Cancelled> {
        const MOST_CODE: usize = 200;
        let snapshot = self.host.snapshot();
        let mut claims = Claims::default();
        let mut batch = Vec::new();
        self.left_alone = 0;
        for diagnostic in snapshot.diagnostics_of(&self.files)? {
            let Some(fix) = diagnostic.best_fix(which).cloned() else { continue };
            let Diagnostic { location, message, .. } = diagnostic;
            let rest = snapshot.text(location.file)[location.range.start..].chars();
            let code = rest.take(MOST_CODE).take_while(|&c| c != '\n').collect();
            let identity =
                Identity { file: location.file, title: fix.title.clone(), message, code };
            let is_allowed = fix.edits.iter().all(|it| self.twins.contains_key(&it.location.file));
            if self.refused.contains(&identity) {
                self.left_alone += 1;
            } else if is_allowed && claims.take(&fix.edits) {
                batch.push(Candidate { fix, identity });
            }
        }
        Ok(batch)
    }

    /// Keeps as much of a batch as brings no new error.
    fn apply_what_holds(&mut self, batch: &[Candidate]) -> Result<(), Cancelled> {
        // All edits of the batch refer to these texts.
        let base = self.host.snapshot();
        let before = base.diagnostics()?;
        let mut kept: Vec<&Candidate> = Vec::new();
        let mut pending = vec![batch];
        while let Some(part) = pending.pop() {
            self.original.with_db(|_| ())?;
            let kept_before = kept.len();
            kept.extend(part);
            let edits = self.write(&base, batch, &kept);
            if !has_new_error(&before, &edits, &self.host.snapshot().diagnostics()?) {
                continue;
            }
            kept.truncate(kept_before);
            self.failed_trials += 1;
            if part.len() == 1 || self.failed_trials > MOST_FAILED_TRIALS {
                self.refused.extend(part.iter().map(|candidate| candidate.identity.clone()));
            } else {
                let (first, second) = part.split_at(part.len() / 2);
                pending.extend([second, first]);
            }
        }
        self.write(&base, batch, &kept);
        self.applied += kept.len();
        Ok(())
    }

    /// Gives each file that the batch touches its text in `base` with only the `chosen` fixes, and
    /// returns their edits by file.
    fn write<'c>(
        &mut self,
        base: &Snapshot,
        batch: &[Candidate],
        chosen: &[&'c Candidate],
    ) -> FxHashMap<FileId, Vec<&'c Edit>> {
        let touched = batch.iter().flat_map(|candidate| &candidate.fix.edits);
        let touched = touched.flat_map(|edit| &self.twins[&edit.location.file]);
        let mut by_file: FxHashMap<_, _> = touched.map(|&file| (file, Vec::new())).collect();
        for edit in chosen.iter().flat_map(|candidate| &candidate.fix.edits) {
            for &twin in &self.twins[&edit.location.file] {
                by_file.entry(twin).or_default().push(edit);
            }
        }
        for (&file, edits) in &by_file {
            self.host.set_text(file, &apply_edits(base.text(file), edits));
        }
        by_file
    }
}
