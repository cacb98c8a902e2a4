//! Which cells are checked again after a change to one.

use std::thread;

use expect_test::{Expect, expect};
use qsharp_analyzer::{Cell, Host, PackageConfig};

const CELLS: [&str; 4] = [
    "function First() : Int { 1 } let a = First();",
    "function Second() : Int { 2 }",
    "let b = a + 1;",
    "function Third() : Int { First() + Second() }",
];

/// Shows what is inferred again, and the errors, once the cells are `after`.
fn check(after: &[&str], expected: Expect) {
    let mut host = Host::new();
    let package = host.add_package(PackageConfig::default());
    host.set_cells(package, "cells", &CELLS.map(Cell::new));
    assert_eq!(host.snapshot().diagnostics().unwrap(), []);

    host.set_query_log(true);
    host.set_cells(package, "cells", &after.iter().copied().map(Cell::new).collect::<Vec<_>>());
    let errors = host.snapshot().diagnostics().unwrap().into_iter().map(|it| it.message);
    let mut log = host.take_query_log();
    log.retain(|run| run.query == "inference");
    log.sort();
    let lines = log.iter().map(ToString::to_string).chain(errors);
    expected.assert_eq(&lines.map(|line| line + "\n").collect::<String>());
}

#[test]
fn a_body_is_all_that_its_edit_reaches() {
    check(
        &[CELLS[0], "function Second() : Int { 1 + 1 }", CELLS[2], CELLS[3]],
        expect![[r#"
        inference(Second)
    "#]],
    );
}

#[test]
fn a_new_value_of_a_variable_reaches_no_other_cell() {
    check(
        &["function First() : Int { 1 } let a = 7;", CELLS[1], CELLS[2], CELLS[3]],
        expect![[r#"
            inference(<cell>)
        "#]],
    );
}

#[test]
fn a_new_type_of_a_variable_reaches_its_users() {
    check(
        &["function First() : Int { 1 } let a = 7.0;", CELLS[1], CELLS[2], CELLS[3]],
        expect![[r#"
            inference(<cell>)
            inference(<cell>)
            expected `Double`, found `Int`
        "#]],
    );
}

#[test]
fn an_inserted_cell_reaches_those_whose_names_it_takes() {
    check(
        &[CELLS[0], CELLS[1], "function Second() : Bool { true }", CELLS[2], CELLS[3]],
        expect![[r#"
            inference(Second)
            inference(Third)
            expected `Int`, found `Bool`
        "#]],
    );
}

#[test]
fn a_removed_cell_takes_its_names_along() {
    check(
        &[CELLS[0], CELLS[2], CELLS[3]],
        expect![[r#"
        inference(Third)
        cannot find `Second` in this scope
    "#]],
    );
}

#[test]
fn the_last_of_many_cells_can_be_asked_first() {
    const COUNT: usize = 1000;
    let cell = |n: usize| Cell::new(format!("let v{} = v{n} + 1;", n + 1));
    let mut cells = vec![Cell::new("let v0 = 0;")];
    cells.extend((0..COUNT).map(cell));
    cells.push(Cell::new(format!("not v{COUNT}")));
    let check_last = move || {
        let mut host = Host::new();
        let package = host.add_package(PackageConfig::default());
        let last = host.set_cells(package, "cells", &cells).pop().unwrap();
        host.snapshot().file_diagnostics(last).unwrap().remove(0).message
    };
    let message = thread::Builder::new().stack_size(2 << 20).spawn(check_last).unwrap().join();
    expect!["expected `Bool`, found `Int`"].assert_eq(&message.unwrap());
}
