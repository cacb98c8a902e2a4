use crate::sandbox::{Run, Sandbox, docs};

#[test]
fn each_example_is_clean_and_so_is_its_expansion() {
    for example in ["teleport", "entanglement", "grover"] {
        let sandbox = Sandbox::new(&[]);
        let run = |arguments| {
            Run::of(sandbox.command(arguments).arg(docs().join("examples").join(example)))
                .succeeds()
        };
        run("check --deny warnings --deny unresolved-doc-reference --deny unknown-doc-parameter");
        run("expand --out out");
        sandbox.run("check out --deny warnings").succeeds();
    }
}

/// What the README shows after `$ qsa arguments`.
fn shown_in(readme: &str, arguments: &str) -> String {
    let (_, rest) = readme.split_once(&format!("$ qsa {arguments}\n")).unwrap();
    rest.split("```").next().unwrap().to_owned()
}

#[test]
fn the_readme_shows_real_output() {
    let readme = std::fs::read_to_string(docs().join("../README.md")).unwrap();
    let source = readme.split("```qsharp\n").nth(1).unwrap().split("```").next().unwrap();
    let sandbox = Sandbox::new(&[("Turn.qs", source)]);
    let assert_shown = |arguments| {
        let Run { stdout, stderr, .. } = sandbox.run(arguments);
        let printed: String =
            (stdout + &stderr).lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        assert_eq!(printed, shown_in(&readme, arguments));
    };
    assert_shown("check Turn.qs");
    sandbox.write("Turn.qs", source.replacen("Unit {", "Unit is Adj {", 1));
    assert_shown("expand Turn.qs --item Turn.Turn");
}
