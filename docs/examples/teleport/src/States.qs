import Std.Math.PI;

/// # Summary
/// A state of one qubit, given by the operation that makes it from $\ket{0}$.
struct State { Name : String, Prepare : Qubit => Unit is Adj }

/// # Summary
/// Turns $\ket{0}$ to the point of the Bloch sphere with these angles.
operation PrepareAt(polar : Double, azimuth : Double, q : Qubit) : Unit is Adj + Ctl {
    Ry(polar, q);
    Rz(azimuth, q);
}

/// # Summary
/// A state on each axis of the Bloch sphere.
function TestStates() : State[] {
    [
        new State { Name = "|1⟩", Prepare = PrepareAt(PI(), 0.0, _) },
        new State { Name = "|+⟩", Prepare = PrepareAt(PI() / 2.0, 0.0, _) },
        new State { Name = "|i⟩", Prepare = PrepareAt(PI() / 2.0, PI() / 2.0, _) }
    ]
}
