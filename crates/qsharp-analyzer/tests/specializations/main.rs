//! Generated specializations, through the public API.

mod classic;
mod distribute;
mod invert;
mod layout;
mod legality;
mod origins;
mod printing;

use expect_test::Expect;
use qsharp_analyzer::{
    Diagnostic, Edition, FileId, Host, Origin, PackageConfig, Severity, Specialization,
};

/// One file, in a package of its own.
struct Fixture {
    host: Host,
    file: FileId,
}

impl Fixture {
    fn new(edition: Edition, text: &str) -> Fixture {
        Fixture::with_config(PackageConfig::new(edition), text)
    }

    fn with_config(config: PackageConfig, text: &str) -> Fixture {
        let mut host = Host::new();
        let package = host.add_package(config);
        let file = host.set_file(package, "Lab.qs", text);
        Fixture { host, file }
    }

    fn errors(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.host.snapshot().diagnostics().unwrap();
        diagnostics.retain(|diagnostic| diagnostic.severity == Severity::Error);
        diagnostics
    }

    /// Those of the operation `Op`.
    fn specializations(&self) -> Vec<Specialization> {
        let snapshot = self.host.snapshot();
        let items = snapshot.items(self.file).unwrap();
        snapshot.specializations(items.iter().find(|item| item.name == "Op").unwrap()).unwrap()
    }

    /// The expansion, once it is known to be free of errors and to be its own expansion.
    #[track_caller]
    fn expand(mut self) -> String {
        assert_eq!(self.errors(), [], "in the original");
        let expanded = self.host.snapshot().expand_file(self.file).unwrap();
        self.host.set_text(self.file, &expanded);
        assert_eq!(self.errors(), [], "in the expansion:\n{expanded}");
        assert_eq!(self.host.snapshot().expand_file(self.file).unwrap(), expanded);
        expanded
    }
}

/// Puts declarations where the edition wants them, with the gates in scope.
fn in_namespace(edition: Edition, items: &str) -> String {
    let gates = if edition == Edition::V0_3 { "Primitive" } else { "Intrinsic" };
    format!("namespace Lab {{ open Microsoft.Quantum.{gates};\n{items}\n}}")
}

#[track_caller]
fn check(items: &str, expect: Expect) {
    check_in(Edition::Modern, items, expect);
}

/// Expects the generated specializations of `Op`.
#[track_caller]
fn check_in(edition: Edition, items: &str, expect: Expect) {
    let fixture = Fixture::new(edition, &in_namespace(edition, items));
    let versions = fixture.specializations().into_iter();
    let generated = versions.filter(|version| version.origin != Origin::Written);
    let text: String = generated.map(|version| version.code.unwrap().text + "\n").collect();
    fixture.expand();
    expect.assert_eq(&text);
}
