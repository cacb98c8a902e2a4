//! Applies a rename to a copy of the program, and checks that every name keeps its meaning and
//! that nothing new is reported. Only files that spell the old or the new name can differ.

use qsa_db::{Db, Dependency, File, Name, Package, Span};
use qsa_diagnostics::{Code, Diagnostic, Request, file_diagnostics};
use qsa_hir::item_tree;
use qsa_syntax::{TextRange, TextSize};
use rustc_hash::{FxHashMap, FxHashSet};
use salsa::Setter;

use crate::references::may_mention;
use crate::symbol::with_dependencies;
use crate::{Symbol, occurrence_at, occurrences};

pub(super) struct Replacement {
    pub(super) span: Span,
    pub(super) text: String,
}

/// `edits` are in order of position within each file. The error is for the user.
pub(super) fn run<'db>(
    db: &'db dyn Db,
    scratch: &mut dyn Db,
    packages: &[Package],
    symbol: Symbol<'db>,
    new_name: &str,
    edits: &[Replacement],
) -> Result<(), String> {
    let edited: FxHashSet<_> = edits.iter().map(|edit| edit.span.file.package(db)).collect();
    let mut affected = packages.to_vec();
    affected.retain(|&it| with_dependencies(db, &[it]).iter().any(|it| edited.contains(it)));
    let names = [symbol.name(db), new_name].map(str::to_ascii_lowercase);
    let files: Vec<_> = match symbol.only_file(db) {
        Some(file) => vec![file],
        // The first file of a package is told if the entry point is lost.
        None => (affected.iter().flat_map(|package| package.files_and_cells(db).enumerate()))
            .filter(|&(at, file)| at == 0 || names.iter().any(|it| may_mention(db, file, it)))
            .map(|(_, file)| file)
            .collect(),
    };
    let copy = Trial::new(db, scratch, &with_dependencies(db, &affected), edits);
    // An edit cannot cancel a query of the copy, so its first one must not parse every file.
    for file in affected.iter().flat_map(|package| package.files(db)) {
        db.unwind_if_revision_cancelled();
        item_tree(copy.after, copy.files[file]);
    }
    let refusal = |db: &dyn Db, file: File, offset: TextSize, what: &str| {
        let line = file.text(db)[..offset.into()].matches('\n').count() + 1;
        Err(format!("with the name `{new_name}`, {what} ({}:{line})", file.path(db).display()))
    };
    for file in files {
        db.unwind_if_revision_cancelled();
        if let Some((offset, message)) = copy.new_diagnostic(file) {
            return refusal(copy.after, copy.files[&file], offset, &message);
        }
        if let Some(range) = copy.changed_meaning(file) {
            let what = format!("`{}` would mean something else", &file.text(db)[range]);
            return refusal(db, file, range.start(), &what);
        }
    }
    Ok(())
}

struct Trial<'a> {
    before: &'a dyn Db,
    after: &'a dyn Db,
    files: FxHashMap<File, File>,
    /// Where each edit ends, before and after.
    shifts: FxHashMap<File, Vec<(TextSize, TextSize)>>,
}

impl<'a> Trial<'a> {
    /// `packages` must include all that they depend on.
    fn new(
        db: &'a dyn Db,
        scratch: &'a mut dyn Db,
        packages: &[Package],
        edits: &[Replacement],
    ) -> Self {
        let mut texts = FxHashMap::default();
        let mut shifts = FxHashMap::default();
        for edits in edits.chunk_by(|a, b| a.span.file == b.span.file) {
            let file = edits[0].span.file;
            let old = file.text(db);
            let mut new = String::new();
            let mut ends = Vec::new();
            let mut done = TextSize::new(0);
            for edit in edits {
                new.extend([&old[TextRange::new(done, edit.span.range.start())], &edit.text]);
                done = edit.span.range.end();
                ends.push((done, TextSize::of(&new)));
            }
            texts.insert(file, new + &old[done.into()..]);
            shifts.insert(file, ends);
        }
        let copies: FxHashMap<_, _> =
            packages.iter().map(|&it| (it, empty_copy(db, scratch, it))).collect();
        let mut files = FxHashMap::default();
        for package in packages {
            let copy = copies[package];
            let dependencies = package.dependencies(db).iter().map(|dependency| Dependency {
                alias: dependency.alias.map(|alias| Name::new(scratch, alias.text(db))),
                package: copies[&dependency.package],
            });
            let dependencies = dependencies.collect();
            copy.set_dependencies(scratch).to(dependencies);
            for file in package.files_and_cells(db) {
                let text = texts.remove(&file).map_or_else(|| file.text(db).clone(), Into::into);
                let namespace = Name::new(scratch, file.namespace(db).text(db));
                let builder = File::builder(file.path(db).clone(), text, copy, namespace)
                    .kind(file.kind(db))
                    .follows_unseen_code(file.follows_unseen_code(db));
                files.insert(file, builder.new(scratch));
            }
            copy.set_files(scratch).to(package.files(db).iter().map(|file| files[file]).collect());
            copy.set_cells(scratch).to(package.cells(db).iter().map(|cell| files[cell]).collect());
        }
        Trial { before: db, after: scratch, files, shifts }
    }

    /// Where a position that is not inside an edit went.
    fn moved(&self, file: File, offset: TextSize) -> TextSize {
        let ends = self.shifts.get(&file).map_or(&[][..], Vec::as_slice);
        let earlier = &ends[..ends.partition_point(|&(end, _)| end <= offset)];
        earlier.last().map_or(offset, |&(old, new)| new + (offset - old))
    }

    fn new_diagnostic(&self, file: File) -> Option<(TextSize, String)> {
        let start = |it: &Diagnostic| TextSize::new(it.location.range.start as u32);
        // Dropping the `_` that silences a lint is no conflict.
        let is_conflict = |it: &&Diagnostic| {
            !matches!(
                it.built_in_code(),
                Some(Code::UnusedVariable | Code::UnusedQubit | Code::NeedlessMutable)
            )
        };
        let after = file_diagnostics(self.after, self.files[&file], Request::verdict_only());
        let mut after = after.iter().filter(is_conflict).peekable();
        after.peek()?;
        let before = file_diagnostics(self.before, file, Request::verdict_only());
        let known: FxHashSet<_> =
            before.iter().map(|it| (it.code, self.moved(file, start(it)))).collect();
        let new = after.find(|it| !known.contains(&(it.code, start(it))))?;
        Some((start(new), new.message.clone()))
    }

    /// The first name in the file that would lose its meaning or get another.
    fn changed_meaning(&self, file: File) -> Option<TextRange> {
        let before = self.before;
        let after = self.after;
        let copy = self.files[&file];
        let mut agree = FxHashMap::default();
        let changed = occurrences(before, file).iter().find(|old| {
            let Some(new) = occurrence_at(after, copy, self.moved(file, old.range.start())) else {
                return true;
            };
            !*agree.entry((old.symbol, new.symbol)).or_insert_with(|| {
                if let (Symbol::Namespace(_), Symbol::Namespace(_)) = (old.symbol, new.symbol) {
                    return old.symbol.name(before) == new.symbol.name(after);
                }
                let start = |span: Span| (span.file, span.range.start());
                let expected = old.symbol.declarations(before, file.package(before)).into_iter();
                (expected.map(start).map(|(file, at)| (self.files[&file], self.moved(file, at))))
                    .eq(new.symbol.declarations(after, copy.package(after)).into_iter().map(start))
            })
        });
        changed.map(|occurrence| occurrence.range)
    }
}

fn empty_copy(db: &dyn Db, scratch: &dyn Db, package: Package) -> Package {
    Package::new(
        scratch,
        package.name(db).clone(),
        package.dialect(db),
        Vec::new(),
        Vec::new(),
        package.is_library(db),
        package.profile(db),
        package.needs_entry_point(db),
        package.previews_syntax(db),
        package.unknown_libraries(db).to_vec(),
    )
}
