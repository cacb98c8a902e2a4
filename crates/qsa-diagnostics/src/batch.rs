//! Applying many fixes at once.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use qsa_db::{FileId, Location};
use rustc_hash::FxHashMap;
use similar::{DiffTag, TextDiff};

use crate::code::{Code, Level};
use crate::diagnostic::{Diagnostic, Edit, Fix, Severity};

/// Which fixes to apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fixes {
    /// Those that keep the meaning.
    Safe,
    /// Also the guesses. Of several for one diagnostic, the first.
    All,
}

impl Diagnostic {
    /// Its best fix among these.
    pub fn best_fix(&self, which: Fixes) -> Option<&Fix> {
        self.fixes.iter().find(|fix| fix.is_safe || which == Fixes::All)
    }

    /// Whether some compiler refuses the program for it. Raising a lint's level does not count.
    fn breaks_build(&self) -> bool {
        self.built_in_code().is_some_and(|code| {
            code == Code::NotPortable
                || code.default_level() == Level::Deny && self.severity == Severity::Error
        })
    }
}

/// The ranges that the fixes of one batch have taken so far, by their start.
#[derive(Default)]
pub struct Claims(FxHashMap<FileId, BTreeMap<usize, usize>>);

impl Claims {
    /// Takes the ranges of edits that belong together, unless one overlaps a range that is taken. Two removals may be
    /// neighbours. Anything else must keep its distance, or the order of the two would matter.
    pub fn take(&mut self, edits: &[Edit]) -> bool {
        let is_free = |Edit { location: Location { file, range, .. }, text, .. }: &Edit| {
            let Some(taken) = self.0.get(file) else { return true };
            let is_removal = text.is_empty();
            if is_removal {
                taken.range(..range.end).next_back().is_none_or(|(_, &end)| end <= range.start)
                    && !taken.contains_key(&range.start)
            } else {
                taken.range(..=range.end).next_back().is_none_or(|(_, &end)| end < range.start)
            }
        };
        if !edits.iter().all(is_free) {
            return false;
        }
        for Edit { location, .. } in edits {
            self.0
                .entry(location.file)
                .or_default()
                .insert(location.range.start, location.range.end);
        }
        true
    }
}

/// Whether a project has an error after some edits that it did not have before them. An error is
/// the same if it has the same words, and is where the edits have moved the old one.
pub fn has_new_error(
    before: &[Diagnostic],
    edits: &FxHashMap<FileId, Vec<&Edit>>,
    after: &[Diagnostic],
) -> bool {
    let shifts: FxHashMap<_, _> = edits.iter().map(|(&file, it)| (file, Shifts::of(it))).collect();
    // Diagnostics come in order of position, and edits keep that order.
    let mut known: FxHashMap<_, Vec<Range<usize>>> = FxHashMap::default();
    for Diagnostic { location, message, .. } in before.iter().filter(|it| it.breaks_build()) {
        let range = location.range.clone();
        let moved = shifts.get(&location.file).map_or(range.clone(), |it| it.apply(range));
        known.entry((location.file, message)).or_default().push(moved);
    }
    after.iter().filter(|it| it.breaks_build()).any(|Diagnostic { location, message, .. }| {
        let Some(ranges) = known.get(&(location.file, message)) else { return true };
        let started = ranges.partition_point(|old| old.start <= location.range.end);
        !ranges[..started].iter().rev().any(|old| location.range.start <= old.end)
    })
}

/// Where each edit of a file is, before and after all of them, in order.
struct Shifts(Vec<Shift>);

struct Shift {
    old: Range<usize>,
    new: Range<usize>,
}

impl Shifts {
    fn of(edits: &[&Edit]) -> Shifts {
        let mut shifts: Vec<Shift> = Vec::with_capacity(edits.len());
        for edit in in_order(edits) {
            let old = edit.location.range.clone();
            let start = shifts.last().map_or(old.start, |it| it.new.end + old.start - it.old.end);
            shifts.push(Shift { old, new: start..start + edit.text.len() });
        }
        Shifts(shifts)
    }

    /// An end that is inside an edit moves out to take in all of its new text.
    fn apply(&self, range: Range<usize>) -> Range<usize> {
        self.places_of(range.start).start..self.places_of(range.end).end
    }

    fn places_of(&self, offset: usize) -> Range<usize> {
        let started = self.0.partition_point(|shift| shift.old.start <= offset);
        match self.0[..started].last() {
            Some(shift) if offset <= shift.old.end => shift.new.clone(),
            Some(shift) => {
                let moved = shift.new.end + offset - shift.old.end;
                moved..moved
            }
            None => offset..offset,
        }
    }
}

fn in_order<'a>(edits: &[&'a Edit]) -> Vec<&'a Edit> {
    let mut edits = edits.to_vec();
    edits.sort_by_key(|edit| (edit.location.range.start, edit.location.range.end));
    edits
}

/// The text after edits that do not overlap.
pub fn apply_edits(text: &str, edits: &[&Edit]) -> String {
    let edits = in_order(edits).into_iter().map(|it| (it.location.range.clone(), &*it.text));
    qsa_syntax::apply_edits(text, edits)
}

/// Edits of whole lines that turn `old` into `new`.
pub fn line_edits(file: FileId, old: &str, new: &str) -> Vec<Edit> {
    // Past this the search settles for larger edits.
    const SEARCH_TIME: Duration = Duration::from_secs(1);
    let old_lines: Vec<_> = old.split_inclusive('\n').collect();
    let new_lines: Vec<_> = new.split_inclusive('\n').collect();
    let diff = TextDiff::configure().timeout(SEARCH_TIME).diff_slices(&old_lines, &new_lines);
    let length =
        |lines: Range<usize>| old_lines[lines].iter().map(|line| line.len()).sum::<usize>();
    let mut edits = Vec::new();
    let mut start = 0;
    for change in diff.ops() {
        let end = start + length(change.old_range());
        if change.tag() != DiffTag::Equal {
            let text = new_lines[change.new_range()].concat();
            edits.push(Edit::new(Location::new(file, start..end), text));
        }
        start = end;
    }
    edits
}
