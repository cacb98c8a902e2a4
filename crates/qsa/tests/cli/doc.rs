use expect_test::{Expect, expect};

use crate::sandbox::{Sandbox, WRONG};

fn check_pages(files: &[(&str, &str)], expect: Expect) {
    let sandbox = Sandbox::new(&[]);
    files.iter().for_each(|(path, text)| sandbox.write(&format!("lab/{path}"), text));
    sandbox.run("doc lab --out out").succeeds();
    let pages = sandbox.files("out").into_iter();
    let pages = pages.map(|(path, page)| format!("=== {path}\n{}", str::from_utf8(&page).unwrap()));
    expect.assert_eq(&pages.collect::<String>());
}

#[test]
fn pages_have_signatures_functors_links_and_intact_latex() {
    let text = r#"
/// Gates, such as @"Gates.Turn".
namespace Gates {
    /// # Summary
    /// Maps $|0\rangle$ to $a_1 * b_2$, unlike @"Data.Pair".
    /// # Remarks
    /// $$
    /// \begin{matrix} 1 & 0 \\ 0 & i \end{matrix}
    /// $$
    /// Not `@"Data.Pair"`, but <xref:data.pair> in @"Data".
    /// ```qsharp
    /// # not a header
    /// ```
    /// # See Also
    /// - Data.Pair
    /// - Std.Intrinsic.H
    operation Turn(q : Qubit) : Unit is Adj + Ctl { S(q); }
    internal function Hidden() : Unit {}
}
namespace Data { struct Pair { A : Int, B : Int } }"#;
    check_pages(
        &[("Lab.qs", text)],
        expect![[r#"
        === Data/Pair.md
        # `Pair`

        In the namespace [`Data`](index.md).

        ```qsharp
        struct Pair { A : Int, B : Int }
        ```
        === Data/index.md
        # Namespace `Data`

        In the package [`lab`](../index.md).

        ## Types

        - [`Pair`](Pair.md)
        === Gates/Turn.md
        # `Turn`

        In the namespace [`Gates`](index.md).

        ```qsharp
        operation Turn(q : Qubit) : Unit is Adj + Ctl
        ```

        Functors: `Adjoint` (by `invert`), `Controlled` (by `distribute`), `Controlled Adjoint` (by `distribute`).

        ## Summary
        Maps $|0\rangle$ to $a_1 * b_2$, unlike [`Data.Pair`](../Data/Pair.md).
        ## Remarks
        $$
        \begin{matrix} 1 & 0 \\ 0 & i \end{matrix}
        $$
        Not `@"Data.Pair"`, but [`data.pair`](../Data/Pair.md) in [`Data`](../Data/index.md).
        ```qsharp
        # not a header
        ```
        ## See Also
        - [`Data.Pair`](../Data/Pair.md)
        - `Std.Intrinsic.H`
        === Gates/index.md
        # Namespace `Gates`

        In the package [`lab`](../index.md).

        Gates, such as [`Gates.Turn`](Turn.md).

        ## Operations

        - [`Turn`](Turn.md): Maps $|0\rangle$ to $a_1 * b_2$, unlike [`Data.Pair`](../Data/Pair.md).
        === index.md
        # Package `lab`

        - [`Data`](Data/index.md)
        - [`Gates`](Gates/index.md): Gates, such as [`Gates.Turn`](Gates/Turn.md).
    "#]],
    );
}

#[test]
fn no_page_takes_the_path_of_another() {
    let text = "function index() : Unit {} function Go() : Unit {} function go() : Unit {}";
    let sandbox = Sandbox::new(&[
        ("a/lab/qsharp.json", "{}"),
        ("a/lab/src/Main.qs", text),
        ("b/lab/qsharp.json", "{}"),
        ("b/lab/src/Main.qs", "function F() : Unit {}"),
    ]);
    sandbox.check(
        "doc --out out",
        expect![[r#"
        stderr: wrote 7 pages; start at out/index.md
        exit 0
    "#]],
    );
    expect![[r#"
        [
            "index.md",
            "lab-2/Main/F.md",
            "lab-2/Main/index.md",
            "lab/Main/Go.md",
            "lab/Main/go-2.md",
            "lab/Main/index-2.md",
            "lab/Main/index.md",
        ]
    "#]]
    .assert_debug_eq(&sandbox.files("out").keys());
}

#[test]
fn errors_or_a_folder_in_use_stop_it() {
    let sandbox = Sandbox::new(&[("Bad.qs", WRONG), ("Good.qs", ""), ("full/index.md", "mine")]);
    let before = sandbox.files("");
    assert_eq!(sandbox.run("doc Bad.qs --out out").code, 1);
    assert_eq!(sandbox.run("doc Good.qs --out full").code, 2);
    assert_eq!(sandbox.files(""), before);
}
