//! The Q# that random blocks are made of, as templates.
//!
//! `$name` stands for a template of that rule, or for one of the [writer](super::writer)'s own
//! placeholders. In every block `qs` is three distinct qubits and `n` is a small `Int`. Statements
//! leave their helper qubits at zero, and nothing fails at run time.

pub(super) struct Rule {
    pub(super) name: &'static str,
    pub(super) leaves: &'static [&'static str],
    /// Templates that may lead back to this rule, which are chosen only near the root.
    pub(super) branches: &'static [&'static str],
}

/// Names for `Int` variables. They are few, so that they shadow one another, and they are those
/// that generated code would like for itself or that the templates need for something else.
pub(super) const VARIABLES: &[&str] = &[
    "n",
    "n",
    "i",
    "i",
    "n2",
    "ctls",
    "start",
    "step",
    "range",
    "Length",
    "RangeReverse",
    "Std",
    "Microsoft",
    "T",
    "Turns",
    "IndexRange",
];

/// What the templates can use.
pub(super) const PRELUDE: &str = r#"import Std.Arrays.IndexRange;

struct Register { Qubits : Qubit[], Turns : Int }
newtype Job = (Int, (Wires : Qubit[], Label : String));
newtype Gate = (Run : Qubit => Unit is Adj + Ctl);

function Angle(k : Int) : Double { 0.4 + 0.37 * Std.Convert.IntAsDouble(k) }
function At(qs : Qubit[], k : Int) : Qubit { qs[(k % 3 + 3) % 3] }
function Span(first : Int, by : Int, last : Int) : Range { first..by..last }
function Items(count : Int) : Int[] { [3, -1, 2, 0][0..count % 4 - 1] }
function Pick(k : Int) : (Qubit => Unit is Adj + Ctl) { Ry(Angle(k), _) }
function Picks(k : Int) : (Qubit => Unit is Adj + Ctl)[] { [Rx(Angle(k), _), S] }

// No two values of `k` commute, so the order of a loop shows in the state.
operation Twist(k : Int, qs : Qubit[]) : Unit is Adj + Ctl {
    Rx(Angle(k), At(qs, k));
    CNOT(At(qs, k), At(qs, k + 1));
    Ry(0.9, At(qs, k + 2));
}
operation Phase() : Unit is Adj + Ctl {
    use spare = Qubit();
    Rz(0.7, spare);
}
operation Apply<'T>(op : 'T => Unit is Adj + Ctl, target : 'T) : Unit is Adj + Ctl {
    op(target)
}
operation Prepare(qs : Qubit[]) : Unit {
    for k in IndexRange(qs) {
        Ry(Angle(k), qs[k]);
        CNOT(qs[k], qs[(k + 1) % Length(qs)]);
        R1(Angle(k + 2), qs[k]);
    }
}
"#;

pub(super) const RULES: &[Rule] = &[
    Rule {
        name: "statement",
        leaves: &[
            "$call;",
            "$call;",
            "$call;",
            "$call;",
            "Twist($int, qs); let $new = $small; $bind Twist($it, qs);",
            "$call; let ($new, _) = ($small, $bool); $bind",
            "$call; let qs = [qs[1], qs[2], qs[0]]; $call;",
            "mutable unchanged = $small; Twist(unchanged, qs);",
            "let gate = $gate; gate($qubit); Adjoint gate($qubit);",
            "let pair = ([qs[0]], qs[2]); Controlled $gate(pair);",
            "let pair = (Angle($int), $qubit); Ry(pair);",
            "let turn : (Qubit => Unit is Adj + Ctl) = q => Rx($angle, q); turn($qubit);",
            "let twice = k -> 2 * k; Twist(twice($int), qs);",
            "$bool ? $call | $call;",
            "$bool ? $call | ();",
            "if $small > 9 { fail $\"{$int} is too large\"; }",
            "$small < 9 ? $call | fail \"too large\";",
            "$int;",
            "for q in $qubits { Ry($angle, q); Twist(1, qs); }",
        ],
        branches: &[
            "for $new in $range { $bind Twist($it, qs); $block }",
            "for $new in $range { $bind Twist($it, qs); $block }",
            "for $new in $range { $bind Twist($it, qs); }",
            "for $new in $array { $bind Twist($it, qs); $block }",
            "for ($new, flag) in [($small, true), ($small, false)] { $bind if flag { $block } \
             Twist($it, qs); }",
            "let indices = $range; for $new in indices { $bind Twist($it, qs); $block }",
            "parallel for $new in $range { $bind Twist($it, qs); };",
            "parallel within 2 { $block };",
            "if $bool { $block }",
            "if $bool { $block } elif $bool { $block } else { $block }",
            "if $small > 9 { $call; fail \"too large\"; } else { $block $call }",
            // Not both at once: the QDK does not reverse the loop of `c ? { } | for ... { }`.
            "$bool ? { $block } | $call;",
            "$bool ? $call | for $new in $range { $bind Twist($it, qs); };",
            "{ $block $call }",
            "within { $block } apply { $block }",
            "within { $call; } apply { $block $call }",
            "use spare = Qubit(); CNOT(qs[0], spare); Controlled $gate([spare], qs[1]); \
             CNOT(qs[0], spare); $statement",
            "use spare = Qubit() { X(spare); { $block } CY(spare, $qubit); X(spare); }",
            "use (spare, more) = (Qubit(), Qubit[2]) { within { H(spare); CNOT(spare, more[1]); } \
             apply { $block } }",
            "borrow spare = Qubit() { $block }",
            "Apply(qs => { $block }, qs);",
            "{ operation Inner(qs : Qubit[], n : Int) : Unit is Adj + Ctl { $isolate $block } \
             Inner(qs, $small); $block }",
            "{ Twist(Offset(), qs); $block function Offset() : Int { 2 } }",
            "{ import Std.Math.AbsI; Twist(AbsI($int), qs); $block }",
        ],
    },
    // These block `invert`, so they stand only in blocks that nothing inverts.
    Rule {
        name: "stateful",
        leaves: &[
            "mutable total = 0; for $new in $range { $bind set total += $it; Twist(total, qs); }",
            "mutable total = $small; while total < 2 { Twist(total, qs); total += 1; }",
            "mutable total = 0; repeat { $call; set total += 1; } until total > 1 fixup { $call; }",
            "mutable all = [0, 1]; set all w/= 0 <- $small; all[1] = $small; \
             for $new in all { $bind Twist($it, qs); }",
            "mutable (a, b) = (1, $small); set (a, b) = (b, a); Twist(a - 2 * b, qs);",
            "for $new in $range { $bind if $bool { continue; } Twist($it, qs); if $bool { break; } }",
            "if $bool { $call; return (); }",
            "let unit = $call;",
        ],
        branches: &[],
    },
    Rule {
        name: "call",
        leaves: &[
            "$adjoint$gate($qubit)",
            "$adjoint$gate($qubit)",
            "${adjoint}Twist($int, qs)",
            "${adjoint}Rxx($angle, qs[0], qs[2])",
            "${adjoint}Phase()",
            "${adjoint}Controlled $gate([qs[0]], qs[1])",
            "Controlled $adjoint$gate(qs[...0] + qs[2...], qs[1])",
            "Controlled $gate($bool ? [qs[1]] | [], qs[2])",
            "Controlled ${adjoint}Controlled Ry([qs[2]], ([qs[0]], ($angle, qs[1])))",
            "(Controlled Rx)([qs[1]], ($angle, _))(qs[0])",
            "${adjoint}Apply($gate, $qubit)",
            "Apply(Twist, ($int, qs))",
            "ApplyToEachCA(q => Ry($angle, q), $qubits)",
            "$adjoint$operation",
            "$adjoint$operation",
        ],
        branches: &[],
    },
    Rule { name: "adjoint", leaves: &["", "", "", "Adjoint ", "Adjoint Adjoint "], branches: &[] },
    Rule {
        name: "gate",
        leaves: &[
            "H",
            "S",
            "T",
            "Std.Intrinsic.SX",
            "(Rx($angle, _))",
            "(R1($angle, _))",
            "(Pick($int))",
            "(Picks($int)[0])",
        ],
        branches: &[
            "($bool ? $gate | $gate)",
            "[$gate, $gate][1]",
            "(Gate($gate)!)",
            "(Gate($gate).Run)",
        ],
    },
    Rule { name: "qubit", leaves: &["qs[0]", "qs[1]", "qs[2]", "At(qs, $int)"], branches: &[] },
    Rule {
        name: "qubits",
        leaves: &[
            "qs",
            "qs[1...]",
            "qs[...-1...]",
            "qs[0..2..2]",
            "qs[1..0]",
            "[qs[2]] + qs[...1]",
        ],
        branches: &[],
    },
    Rule {
        name: "range",
        leaves: &[
            "0..$variable - 1",
            "$bound..$bound",
            "$bound..$step..$bound",
            "$bound..$step..$bound",
            "$literal..$literal_step..$literal",
            "$literal..$literal_step..$bound",
            "Span($bound, $step, $bound)",
            "IndexRange($array)",
        ],
        branches: &["($bool ? ($range) | ($range))"],
    },
    Rule {
        name: "array",
        leaves: &[
            "[$small, $small, $literal]",
            "[$small, size = 2]",
            "Items($variable * $variable)",
        ],
        branches: &["$array + $array", "($array)[...-1...]", "([1, 2] w/ 0 <- $small)"],
    },
    Rule {
        name: "bound",
        leaves: &[
            "$literal",
            "$variable",
            "$variable - 1",
            "$variable + 2",
            "-$variable",
            "$small",
        ],
        branches: &[],
    },
    Rule {
        name: "step",
        leaves: &[
            "$literal_step",
            "$literal_step",
            "2 * $small + 1",
            "2 * $variable - 1",
            "($bool ? 2 | -1)",
            "-(1 + 1)",
        ],
        branches: &[],
    },
    Rule { name: "literal_step", leaves: &["1", "-1", "2", "-2", "3", "-3"], branches: &[] },
    Rule { name: "literal", leaves: &["0", "1", "2", "3", "5", "-1", "-4", "0x2"], branches: &[] },
    Rule { name: "small", leaves: &["$literal", "($int) % 4"], branches: &[] },
    Rule {
        name: "int",
        leaves: &[
            "$variable",
            "$variable",
            "$variable",
            "$literal",
            "Length(qs)",
            "Std.Math.AbsI($variable)",
            "(Register(qs, 0) w/ Turns <- $variable).Turns",
            "new Register {Qubits = qs, Turns = $variable}.Turns",
        ],
        branches: &[
            "($int) - ($int)",
            "($int) * ($int)",
            "-($int)",
            "($int) ^ 2",
            "(($int) &&& 3) + 1",
            "($bool ? $int | $int)",
            "(if $bool { $int } else { $int }) + 1",
        ],
    },
    Rule { name: "angle", leaves: &["0.3", "Angle($int)", "Std.Math.PI() / 3.0"], branches: &[] },
    Rule {
        name: "bool",
        leaves: &["$variable % 2 == 0", "$variable > 0", "$variable != $variable", "n < 3"],
        branches: &["not ($bool)", "(($bool) or ($bool)) and ($bool)"],
    },
];
