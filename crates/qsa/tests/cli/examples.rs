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
