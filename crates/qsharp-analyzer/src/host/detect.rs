//! Chooses the edition of files that have no manifest to say.

use qsa_db::{Code, Level, Package, parse};
use qsa_syntax::ErrorKind;
use qsa_syntax::rules::Verdict;

use crate::{Edition, Host, PackageId};

/// How badly an edition fits. Earlier fields count for more than any number of later ones.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Misfit {
    syntax: usize,
    namespaces: usize,
    names: usize,
    other_errors: usize,
    deprecations: usize,
}

impl Host {
    /// Sets a package's edition to the newest that its files fit best, and returns it.
    ///
    /// The syntax counts most, then the namespaces and names that the files use. Later edits do
    /// not change the choice until this is called again.
    pub fn detect_edition(&mut self, package: PackageId) -> Edition {
        let mut best: Option<(Misfit, Edition)> = None;
        for &edition in Edition::ALL.iter().rev() {
            self.set_edition(package, edition);
            let misfit = self.misfit(package.0, best.map(|(misfit, _)| misfit));
            best = best.filter(|&(least, _)| least <= misfit).or(Some((misfit, edition)));
            if misfit == Misfit::default() {
                break;
            }
        }
        let edition = best.map_or(Edition::Modern, |(_, edition)| edition);
        self.set_edition(package, edition);
        edition
    }

    fn set_edition(&mut self, package: PackageId, edition: Edition) {
        if let Some(mut config) = self.settings.configs.get(&package).cloned() {
            config.edition = edition;
            self.apply_config(package, config);
        }
    }

    /// Looks no further than the syntax if that alone is worse than `best`.
    fn misfit(&self, package: Package, best: Option<Misfit>) -> Misfit {
        let (snapshot, files) = (self.snapshot(), package.files(&self.db));
        let is_error = |kind| {
            !matches!(
                kind,
                ErrorKind::RedundantSemicolon
                    | ErrorKind::Form(Verdict::Discouraged | Verdict::NotPortable)
            )
        };
        let errors = snapshot.for_each_file(files, |db, file| {
            parse(db, file).errors.iter().filter(|error| is_error(error.kind)).count()
        });
        let mut misfit = Misfit { syntax: errors.into_iter().sum(), ..Misfit::default() };
        if best.is_some_and(|best| best.syntax < misfit.syntax) {
            return misfit;
        }
        for diagnostic in snapshot
            .for_each_file(files, |db, file| qsa_ide::file_diagnostics(db, file, false))
            .into_iter()
            .flatten()
        {
            match diagnostic.code {
                Code::UnresolvedNamespace | Code::UnknownLibrary => misfit.namespaces += 1,
                Code::UnresolvedName => misfit.names += 1,
                Code::DeprecatedSyntax | Code::NotPortable => misfit.deprecations += 1,
                code => misfit.other_errors += usize::from(code.default_level() == Level::Deny),
            }
        }
        misfit
    }
}
