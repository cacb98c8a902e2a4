import Entanglement.Bell.MeasurePair, Entanglement.Bell.PreparePair;

/// # Summary
/// Moves the state of one qubit to another, with an entangled pair and two classical bits.
///
/// # Input
/// ## message
/// The qubit in the state $\alpha \ket{0} + \beta \ket{1}$. It ends as $\ket{0}$.
/// ## target
/// A qubit in $\ket{0}$. It ends in the state that `message` had.
///
/// # See Also
/// - Protocol.Correct
operation Teleport(message : Qubit, target : Qubit) : Unit {
    use carrier = Qubit();
    PreparePair(carrier, target);
    let (phase, parity) = MeasurePair(message, carrier);
    Correct(phase, parity, target);
}

/// # Summary
/// Undoes the Pauli error that the measurement in @"Protocol.Teleport" leaves on the target.
operation Correct(phase : Result, parity : Result, target : Qubit) : Unit {
    if parity == One { X(target); }
    if phase == One { Z(target); }
}
