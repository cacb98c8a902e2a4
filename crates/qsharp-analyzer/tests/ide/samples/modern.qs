import Std.Math as M, Std.Arrays.Head as First;
export Turn, Point as Place;

struct Point { X : Int, Y : Double }

/// # Summary
/// Turns |ψ⟩, unlike @"Std.Intrinsic.H". 🙂
/// # Input
/// ## qs
operation Turn<'T : Eq>(qs : Qubit[], (t : 'T, p : Point)) : Unit is Adj + Ctl {
    within { H(First(qs)); } apply { Rx(M.PI() * p.Y, qs[0]); }
}

@Config(Base)
function Gone() : Unit { Main(); }

@EntryPoint()
operation Main() : Unit {
    function Twice(n : Int) : Int { 2 * n }
    use qs = Qubit[2];
    mutable p = new Point { X = Twice(1), Y = 0.5 };
    for i in 0..p.X { p w/= X <- (n -> n + i)(1); }
    Controlled Adjoint Turn([], (qs, ($"é{p::X}", p)));
}
