//! What the files of a session are made of. There are few names, so that edits keep declaring,
//! hiding and breaking each other's.

pub(super) const MODERN: &[&str] = &[
    "function F() : Int { 1 }",
    "function F() : Int { G(2) }",
    "function F(x : Bool) : Double { 0.5 }",
    "function G<'T>(x : 'T) : 'T { x }",
    "function G(x : Int) : P { P(x, F()) }",
    "operation U(q : Qubit) : Unit is Adj + Ctl { for _ in 0..F() { V(q); } }",
    "operation U(q : Qubit) : Unit { function F() : Int { A.F() } let _ = F(); }",
    "operation V(q : Qubit) : Unit is Adj + Ctl { B.U(q); }",
    "operation V(q : Qubit) : Unit { body intrinsic; }",
    "operation Main() : Unit { let p = new P { X = 1, Y = Dep.F() }; }",
    "operation W(q : Qubit) : Int { Mz(q) == One ? 1 | F() } operation Mz(q : Qubit) : Result { body intrinsic; }",
    "operation Z() : Int { use qs = Qubit[F()]; let pick = k -> qs[k]; 2 ^ A.W(pick(1)) }",
    "function E(a : Int[]) : Int { a[F()] } function D() : Int { E([1]) }",
    "struct P { X : Int, Y : Int }",
    "newtype P = (X : C.P, Y : Int);",
    "@Config(Base) function F() : Int { 0 }",
    "import A.*;",
    "import B.*, Main.*;",
    "import C.F, Dep.*;",
    "import B as A;",
    "export F, P;",
    "export A.G, B.F as U;",
    "export C;",
    "import Std.Math.*; import Std.Arrays.Mapped as G;",
    "function R() : Double { Sqrt(PI()) + Length(Std.Arrays.Reversed([F()])) }",
    "/// # Summary",
    "",
    "function F( : Int { \"",
    "}",
    "namespace A {",
];

pub(super) const CLASSIC: &[&str] = &[
    "function F() : Int { return 1; }",
    "function F() : Int { return G(2); }",
    "function G<'T>(x : 'T) : 'T { return x; }",
    "function G<'T>(x : 'T) : 'T { let y = B.K([x]); return x; }",
    "function K<'T>(x : 'T) : 'T { return A.G(x); }",
    "operation U(q : Qubit) : Unit { body (...) { for (i in 0..F()) { V(q); } } adjoint auto; }",
    "operation V(q : Qubit) : Unit is Adj + Ctl { H(q); B.U(q); }",
    "operation Z() : Int[] { using (qs = Qubit[F()]) { V(qs[1]); } return new Int[F()]; }",
    "internal function D() : Double { return PI(); }",
    "@EntryPoint() operation Main() : Unit { use q = Qubit(); X(q); }",
    "newtype P = (Int, C.P);",
    "newtype P = (X : Int, Y : Double);",
    "open A;",
    "open B as A; open C;",
    "open Microsoft.Quantum.Intrinsic; open Microsoft.Quantum.Math;",
    "open Microsoft.Quantum.Primitive;",
    "",
    "function F( : Int { \"",
    "} namespace A {",
];

pub(super) const STATEMENTS: &[&str] = &[
    "let v = F();",
    "mutable v = [A.F()];",
    "let w = (v, v);",
    "v += v;",
    "use q = Qubit(); V(q);",
    "namespace B { function F() : Int { 3 } }",
];

/// The versions of each line of a file. Only their bodies differ, and all are right in every
/// edition, so that a change shows in the warnings of other files alone. `@` is another namespace.
pub(super) const BODIES: &[&[&str]] = &[
    &[
        "function Size() : Int { return 1; }",
        "function Size() : Int { return 3; }",
        "function Size() : Int { return @.Size() + 1; }",
    ],
    &[
        "function Pick(a : Int[]) : Int { return a[0]; }",
        "function Pick(a : Int[]) : Int {   return a[2]; }",
        "function Pick(a : Int[]) : Int { return @.Pick(a); }",
    ],
    &[
        "function Use() : Int { return 0; }",
        "function Use() : Int { return @.Pick([1]); }",
        "function Use() : Int { let a = [1, 2]; return a[@.Size()]; }",
    ],
];
