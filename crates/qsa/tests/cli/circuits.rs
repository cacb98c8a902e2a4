use expect_test::expect;

use crate::sandbox::check;

const UNITARY: &str = r#"{"version":1,"circuits":[{"qubits":[{"id":0}],"componentGrid":[{"components":[{"kind":"unitary","gate":"H"}]}]}]}"#;
const MEASURING: &str = r#"{"version":1,"circuits":[{"qubits":[{"id":0,"numResults":1},{"id":1,"numResults":1}],"componentGrid":[{"components":[{"kind":"measurement","gate":"Measure"}]}]}]}"#;

#[test]
fn a_circuit_is_an_operation_with_the_functors_of_its_gates() {
    let main = "import Mix.Mix, Read.Read;
operation Run(qs : Qubit[]) : Result[] {
    Controlled Adjoint Mix([], qs);
    Adjoint Read(qs);
    Read(qs)
}";
    let files = [
        ("qsharp.json", "{}"),
        ("src/Main.qs", main),
        ("src/Mix.qsc", UNITARY),
        ("src/Read.qsc", MEASURING),
    ];
    check(
        &files,
        "check --format short",
        expect![[r#"
        src/Main.qs:4:13: error[missing-functor]: `Adjoint` cannot be applied to `(Qubit[] => Result[])`
        stderr: checked 1 file as edition modern (from qsharp.json): 1 error, 0 warnings
        exit 1
    "#]],
    );
}

#[test]
fn a_circuit_that_cannot_be_read_is_named() {
    let files = [
        ("qsharp.json", "{}"),
        ("src/Main.qs", ""),
        ("src/Cut.qsc", "{"),
        ("src/two words.qsc", UNITARY),
    ];
    check(
        &files,
        "check --format short",
        expect![[r#"
        stderr: note: a circuit declares nothing: src/Cut.qsc:1: malformed circuit: EOF while parsing an object
        stderr: note: a circuit declares nothing: src/two words.qsc: `two words` cannot be the name of an operation
        stderr: checked 1 file as edition modern (from qsharp.json): 0 errors, 0 warnings
        exit 0
    "#]],
    );
}
