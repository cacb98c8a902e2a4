export MeasurePair, PreparePair;

/// # Summary
/// Turns $\ket{00}$ into the Bell state $(\ket{00} + \ket{11}) / \sqrt{2}$.
operation PreparePair(left : Qubit, right : Qubit) : Unit is Adj + Ctl {
    H(left);
    CNOT(left, right);
}

/// # Summary
/// Measures two qubits in the Bell basis, and resets them.
///
/// # Output
/// The phase and the parity. Both are `Zero` for the state of @"Bell.PreparePair".
operation MeasurePair(left : Qubit, right : Qubit) : (Result, Result) {
    Adjoint PreparePair(left, right);
    (MResetZ(left), MResetZ(right))
}
