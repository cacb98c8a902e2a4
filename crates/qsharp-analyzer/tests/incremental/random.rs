//! After any sequence of edits, every answer is that of a database that saw only the result.

use std::ops::Range;
use std::sync::mpsc;
use std::{iter, thread};

use qsharp_analyzer::{Host, PackageConfig};

use crate::session::{Session, answers};

fn check(seeds: Range<u64>, steps: usize, stride: usize) {
    for seed in seeds {
        assert_eq!(Session::new(seed).run(steps, stride), Ok(()), "seed {seed}");
    }
}

#[test]
fn any_edit_in_each_edition() {
    check(0..4, 40, 1);
}

/// Each fresh database parses the library, so fewer steps are compared.
#[test]
fn any_edit_in_each_edition_with_its_library() {
    check(4..8, 20, 10);
}

#[test]
fn edits_to_bodies_alone() {
    check(8..12, 30, 1);
}

/// Each reader gets a snapshot, and the next edit cancels it wherever it has got to.
#[test]
fn cancelled_readers_leave_nothing_stale() {
    for seed in [2, 3, 11, 19] {
        let mut session = Session::new(seed);
        let mut expected = Vec::new();
        let (results, received) = mpsc::channel();
        thread::scope(|scope| {
            for step in 0..24 {
                session.step();
                expected.push(session.fresh_answers(step));
                for _ in 0..3 {
                    let snapshot = session.model.host.snapshot();
                    let results = results.clone();
                    scope.spawn(move || results.send((step, answers(&snapshot, step))));
                }
            }
        });
        drop(results);
        for (step, answer) in received {
            assert!(answer.iter().all(|it| *it == expected[step]), "seed {seed}, step {step}");
        }
        assert_eq!(session.run(1, 1), Ok(()), "seed {seed}");
    }
}

#[test]
fn a_change_cancels_a_reader() {
    let mut host = Host::new();
    let package = host.add_package(PackageConfig::default());
    let snapshot = host.snapshot();
    let reader = thread::spawn(move || {
        iter::repeat_with(|| snapshot.namespaces(package)).find_map(Result::err)
    });
    host.set_file(package, "src/A.qs", "");
    assert_eq!(
        reader.join().unwrap().map(|cancelled| cancelled.to_string()).as_deref(),
        Some("cancelled by a newer change")
    );
}
