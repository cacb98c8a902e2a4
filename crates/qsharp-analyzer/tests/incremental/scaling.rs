//! The work of a keystroke does not grow with the project. It is counted in steps of queries,
//! those that only confirm a result included.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use qsharp_analyzer::{Edition, FileId, Host, PackageConfig, Snapshot};

const SMALL: usize = 40;
const LARGE: usize = 400;

/// In the text of another file `#` is its number, and in `typed` that of the keystroke.
struct Case {
    edition: Edition,
    other: &'static str,
    typed: &'static str,
    ask: fn(&Snapshot, FileId),
}

const MODERN: Case = Case {
    edition: Edition::Modern,
    other: "struct In# { A : Int } struct Out# { B : In# } function F#() : Int { 1 } export F#;",
    typed: "",
    ask: |snapshot, file| _ = snapshot.file_diagnostics(file).unwrap(),
};

const ONE_NAMESPACE: &str = "namespace N { function F#() : Int { 1 } }";

#[track_caller]
fn check(case: Case) {
    let [small, large] = [SMALL, LARGE].map(|files| steps_of_keystroke(&case, files));
    assert!(
        large <= small + small / 10,
        "{small} steps among {SMALL} files, {large} among {LARGE}"
    );
}

fn steps_of_keystroke(case: &Case, files: usize) -> u64 {
    let steps = Arc::new(AtomicU64::new(0));
    let mut host = Host::counting_steps(steps.clone());
    let package = host.add_package(PackageConfig::new(case.edition));
    for number in (0..files).map(|number| number.to_string()) {
        host.set_file(package, format!("src/M{number}.qs"), &case.other.replace('#', &number));
    }
    for keystroke in 0..4 {
        steps.store(0, Ordering::Relaxed);
        let text = case.typed.replace('#', &keystroke.to_string());
        let file = host.set_file(package, "src/Typing.qs", &text);
        (case.ask)(&host.snapshot(), file);
    }
    steps.load(Ordering::Relaxed)
}

#[test]
fn a_body() {
    check(Case { typed: "operation Main() : Int { M1.F1() + # }", ..MODERN });
}

#[test]
fn an_unknown_name() {
    check(Case { typed: "function T() : Int { Missing#() + F7() }", ..MODERN });
}

#[test]
fn a_new_item() {
    check(Case { typed: "function T#() : Int { 1 } export T#, M2.F2;", ..MODERN });
}

#[test]
fn nested_types() {
    check(Case {
        typed: "struct A { B : M3.Out3 } function T(a : A) : Int { a.B.B.A + # }",
        ..MODERN
    });
}

#[test]
fn classic_generics_that_call_each_other() {
    check(Case {
        edition: Edition::V0_28,
        other: "namespace M# { function F<'T>(x : 'T) : 'T { return x; } }",
        typed: "namespace T {
            function A<'T>(x : 'T) : Int { return B(M1.F(x)) + #; }
            function B<'T>(x : 'T) : Int { return A(x); }
        }",
        ..MODERN
    });
}

#[test]
fn a_namespace_of_many_files() {
    let in_body = "namespace N { function T() : Int { F1() + # } }";
    let new_item = "namespace N { function T#() : Int { F1() } }";
    check(Case { other: ONE_NAMESPACE, typed: in_body, ..MODERN });
    check(Case { other: ONE_NAMESPACE, typed: new_item, ..MODERN });
}

#[test]
fn completion_and_hover() {
    let ask = |snapshot: &Snapshot, file| {
        let at = |needle| snapshot.text(file).find(needle).unwrap();
        assert!(snapshot.hover(file, at("F1(")).unwrap().is_some());
        assert_eq!(snapshot.completions(file, at(" }")).unwrap().items[0].label, "Length");
    };
    check(Case { typed: "function T() : Int { M1.F1() + # + Leng }", ask, ..MODERN });
}

#[test]
fn the_whole_project_after_a_body() {
    let ask = |snapshot: &Snapshot, _| assert_eq!(snapshot.diagnostics().unwrap(), []);
    check(Case { typed: "function T() : Int { M1.F1() + # }", ask, ..MODERN });
}

#[test]
fn adding_files_and_checking_each() {
    let [small, large] = [SMALL, LARGE].map(|files| {
        let steps = Arc::new(AtomicU64::new(0));
        let mut host = Host::counting_steps(steps.clone());
        let package = host.add_package(PackageConfig::default());
        for number in (0..files).map(|number| number.to_string()) {
            let file = host.set_file(
                package,
                format!("src/M{number}.qs"),
                &MODERN.other.replace('#', &number),
            );
            assert_eq!(host.snapshot().file_diagnostics(file).unwrap(), []);
        }
        steps.load(Ordering::Relaxed) / files as u64
    });
    assert!(large <= small + small / 10, "{small} steps a file for {SMALL}, {large} for {LARGE}");
}
