//! Asking for diagnostics.

use qsa_db::{Db, File};
use qsa_diagnostics::report::FileReport;
use qsa_diagnostics::{LevelPolicy, Request};

use crate::host::Settings;
use crate::{Cancelled, Diagnostic, FileId, PackageId, Snapshot};

impl Snapshot {
    /// The diagnostics of every package, by package, path and position. Files are checked in parallel.
    ///
    /// After edits that change no declaration or directive, it looks only at the edited files, those
    /// whose code leads there, and those that have errors.
    pub fn diagnostics(&self) -> Result<Vec<Diagnostic>, Cancelled> {
        let (mut report, edited) = self.history.take_report(&self.settings).unzip();
        let affected = self.with_db(|db| report.as_ref()?.affected_by(db, edited?))?;
        let files = affected.unwrap_or_else(|| {
            report = None;
            let of_package = |&package| [self.files(package), self.cells(package)].concat();
            self.packages().iter().flat_map(of_package).map(|file| file.0).collect()
        });
        let mut report = report.unwrap_or_default();
        self.check_each(&files, FileReport::new)?.into_iter().for_each(|file| report.set(file));
        let all =
            self.with_db(|db| qsa_diagnostics::drop_repeats(db, report.diagnostics().cloned()));
        self.history.keep_report(report, &self.settings);
        all
    }

    /// The diagnostics of these files, in their order and then by position. They are checked in
    /// parallel. What holds for a whole package, such as `unknown-library`, is told once.
    pub fn diagnostics_of(&self, files: &[FileId]) -> Result<Vec<Diagnostic>, Cancelled> {
        let files: Vec<_> = files.iter().map(|file| file.0).collect();
        let by_file = self.check_each(&files, |_, _, diagnostics| diagnostics)?;
        self.with_db(|db| qsa_diagnostics::drop_repeats(db, by_file.into_iter().flatten()))
    }

    fn check_each<T: Send>(
        &self,
        files: &[File],
        finish: impl Fn(&dyn Db, File, Vec<Diagnostic>) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        // The first file to be checked needs the namespace map, and would parse all by itself.
        self.for_each_file(files, qsa_resolve::prepare)?;
        self.for_each_file(files, |db, file| {
            finish(db, file, shown(db, &self.settings, FileId(file)))
        })
    }

    /// The diagnostics of one file, by position.
    ///
    /// Of other files, it checks the bodies that the search for run-time faults follows calls into.
    /// A restricted target profile reads all that the package reaches, and one rule of releases 0.13
    /// to 0.28 follows generic callables, to see whether one comes back to itself at another type.
    pub fn file_diagnostics(&self, file: FileId) -> Result<Vec<Diagnostic>, Cancelled> {
        self.with_db(|db| shown(db, &self.settings, file))
    }

    /// Gives a tool's own diagnostics the severity that the [`Levels`](crate::Levels) of the host
    /// and of their packages say, and leaves out those that are allowed.
    ///
    /// ```
    /// # use qsharp_analyzer::{Diagnostic, Host, Level, Levels, Location, PackageConfig, Severity};
    /// let mut levels = Levels::default();
    /// levels.declare("empty-file", Level::Warn)?;
    /// levels.set("warnings", Level::Deny)?;
    /// let mut host = Host::new();
    /// host.set_levels(levels);
    /// let package = host.add_package(PackageConfig::default());
    /// let file = host.set_file(package, "Main.qs", "");
    ///
    /// let own = Diagnostic::new("empty-file", Location::new(file, 0..0), "this file is empty");
    /// assert_eq!(host.snapshot().apply_levels([own])[0].severity, Severity::Error);
    /// # Ok::<(), qsharp_analyzer::LevelError>(())
    /// ```
    pub fn apply_levels(
        &self,
        diagnostics: impl IntoIterator<Item = Diagnostic>,
    ) -> Vec<Diagnostic> {
        let apply = |diagnostic: Diagnostic| {
            policy(&self.settings, self.package_of(diagnostic.location.file))?.apply(diagnostic)
        };
        diagnostics.into_iter().filter_map(apply).collect()
    }
}

/// `None` for a package that is not checked: the standard library, or one that was removed.
fn policy(settings: &Settings, package: PackageId) -> Option<LevelPolicy<'_>> {
    let config = settings.configs.get(&package)?;
    Some(LevelPolicy {
        package: &config.levels,
        host: &settings.levels,
        dialect: config.dialect(),
        errors_only: config.reports_errors_only,
    })
}

pub(crate) fn shown(db: &dyn Db, settings: &Settings, file: FileId) -> Vec<Diagnostic> {
    let Some(policy) = policy(settings, PackageId(file.0.package(db))) else { return Vec::new() };
    let found = qsa_diagnostics::file_diagnostics(db, file.0, Request::showing(policy.shown()));
    let mut found = found.to_vec();
    if let Some(detected) = settings.detection_warnings.get(&file)
        && detected.text == *file.0.text(db)
    {
        found.extend_from_slice(&detected.warnings);
        found.sort_by_key(|it| it.location.range.start);
    }
    found.into_iter().filter_map(|diagnostic| policy.apply(diagnostic)).collect()
}
