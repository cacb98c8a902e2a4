
/// # Summary
/// One term of a sum of rotations.
struct TermN# { Axis : Pauli, Weight : Double, Targets : Int[] }

/// # Summary
/// Gives terms whose weights halve from one qubit to the next.
///
/// # Input
/// ## count
/// How many qubits there are.
function TermsN#(count : Int) : TermN#[] {
    mutable terms = [];
    for index in 0..count - 1 {
        let weight = PI() / 2.0 ^ IntAsDouble(index);
        let axis = index % 2 == 0 ? PauliX | PauliZ;
        terms += [new TermN# { Axis = axis, Weight = weight, Targets = [index] }];
    }
    Filtered(term -> term.Weight > 1e-6, terms)
}

/// # Summary
/// Applies each term once, between two ladders.
operation EvolveN#(terms : TermN#[], time : Double, register : Qubit[]) : Unit is Adj + Ctl {
    use parity = Qubit();
    for term in terms {
        let targets = Subarray(term.Targets, register);
        within {
            // The parity of the targets decides the sign of the turn.
            ApplyToEachA(CNOT(_, parity), targets);
        } apply {
            R(term.Axis, -2.0 * term.Weight * time, parity);
        }
    }
    for (left, right) in Zipped(Most(register), Rest(register)) {
        Controlled Rz([left], (time, right));
    }
}

/// # Summary
/// Estimates how often the first qubit is found flipped.
operation SampleN#(count : Int, shots : Int) : Double {
    mutable flips = 0;
    for shot in 1..shots {
        use register = Qubit[count];
        EvolveN#(TermsN#(count), 0.1 * IntAsDouble(shot), register);
        Adjoint Earlier.EvolveN#(Earlier.TermsN#(count), 0.1, register);
        if MResetZ(Head(register)) == One {
            flips += 1;
        } elif shot == shots {
            Message($"{flips} flips in {shots} shots");
        }
        ResetAll(register);
    }
    IntAsDouble(flips) / IntAsDouble(shots)
}
