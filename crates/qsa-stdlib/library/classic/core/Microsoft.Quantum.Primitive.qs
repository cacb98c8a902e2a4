namespace Microsoft.Quantum.Primitive {

    /// In simulation, fails with `msg` unless measuring `bases` is certain to give `result`.
    @Editions("0.3")
    operation Assert(bases : Pauli[], qubits : Qubit[], result : Result, msg : String) : Unit is Adj + Ctl { body intrinsic; }

    /// In simulation, fails with `msg` unless measuring `bases` is certain to give `result`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Assert")
    operation Assert(bases : Pauli[], qubits : Qubit[], result : Result, msg : String) : Unit is Adj + Ctl { body intrinsic; }

    /// In simulation, fails unless measuring `bases` would give `result` with chance `prob` ± `tol`.
    @Editions("0.3")
    operation AssertProb(bases : Pauli[], qubits : Qubit[], result : Result, prob : Double, msg : String, tol : Double) : Unit is Adj + Ctl { body intrinsic; }

    /// In simulation, fails unless measuring `bases` would give `result` with chance `prob` ± `tol`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.AssertProb")
    operation AssertProb(bases : Pauli[], qubits : Qubit[], result : Result, prob : Double, msg : String, tol : Double) : Unit is Adj + Ctl { body intrinsic; }

    /// The Toffoli gate: flips `target` where both controls are |1⟩.
    @Editions("0.3")
    operation CCNOT(control1 : Qubit, control2 : Qubit, target : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The Toffoli gate: flips `target` where both controls are |1⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.CCNOT")
    operation CCNOT(control1 : Qubit, control2 : Qubit, target : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Flips `target` where `control` is |1⟩.
    @Editions("0.3")
    operation CNOT(control : Qubit, target : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Flips `target` where `control` is |1⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.CNOT")
    operation CNOT(control : Qubit, target : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The unitary exp(i·theta·P), where P is the tensor product of `paulis`.
    @Editions("0.3")
    operation Exp(paulis : Pauli[], theta : Double, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The unitary exp(i·theta·P), where P is the tensor product of `paulis`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Exp")
    operation Exp(paulis : Pauli[], theta : Double, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The unitary exp(iπ·numerator·P/2^power), where P is the tensor product of `paulis`.
    @Editions("0.3")
    operation ExpFrac(paulis : Pauli[], numerator : Int, power : Int, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The unitary exp(iπ·numerator·P/2^power), where P is the tensor product of `paulis`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.ExpFrac")
    operation ExpFrac(paulis : Pauli[], numerator : Int, power : Int, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The Hadamard gate: takes |0⟩ to |+⟩ and |1⟩ to |−⟩, and back.
    @Editions("0.3")
    operation H(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The Hadamard gate: takes |0⟩ to |+⟩ and |1⟩ to |−⟩, and back.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.H")
    operation H(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The identity gate: leaves the qubit as it is.
    @Editions("0.3")
    operation I(target : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The identity gate: leaves the qubit as it is.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.I")
    operation I(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Reads a qubit in the Z basis, collapsing it to |0⟩ (`Zero`) or |1⟩ (`One`).
    @Editions("0.3")
    operation M(qubit : Qubit) : Result { body intrinsic; }

    /// Reads a qubit in the Z basis, collapsing it to |0⟩ (`Zero`) or |1⟩ (`One`).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.M")
    operation M(qubit : Qubit) : Result { body intrinsic; }

    /// Reads the product of the given Paulis as one observable: `Zero` for +1, `One` for -1.
    @Editions("0.3")
    operation Measure(bases : Pauli[], qubits : Qubit[]) : Result { body intrinsic; }

    /// Reads the product of the given Paulis as one observable: `Zero` for +1, `One` for -1.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Measure")
    operation Measure(bases : Pauli[], qubits : Qubit[]) : Result { body intrinsic; }

    /// Prints a line of text on the host.
    @Editions("0.3")
    function Message(msg : String) : Unit { body intrinsic; }

    /// Prints a line of text on the host.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Message")
    function Message(msg : String) : Unit { body intrinsic; }

    /// The bit flip X on every qubit of the array.
    @Editions("0.3")
    operation MultiX(qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The bit flip X on every qubit of the array.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Canon.ApplyToEachCA")
    operation MultiX(qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·P/2), where P is `pauli`.
    @Editions("0.3")
    operation R(pauli : Pauli, theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·P/2), where P is `pauli`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.R")
    operation R(pauli : Pauli, theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Multiplies the amplitude of |1⟩ by exp(i·theta).
    @Editions("0.3")
    operation R1(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Multiplies the amplitude of |1⟩ by exp(i·theta).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.R1")
    operation R1(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Multiplies the amplitude of |1⟩ by exp(iπ·numerator/2^power).
    @Editions("0.3")
    operation R1Frac(numerator : Int, power : Int, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Multiplies the amplitude of |1⟩ by exp(iπ·numerator/2^power).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.R1Frac")
    operation R1Frac(numerator : Int, power : Int, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(iπ·numerator·P/2^power); the sign is opposite to that of `R`.
    @Editions("0.3")
    operation RFrac(pauli : Pauli, numerator : Int, power : Int, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(iπ·numerator·P/2^power); the sign is opposite to that of `R`.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.RFrac")
    operation RFrac(pauli : Pauli, numerator : Int, power : Int, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// An index into `probs`, picked with a chance proportional to its entry.
    @Editions("0.3")
    operation Random(probs : Double[]) : Int { body intrinsic; }

    /// An index into `probs`, picked with a chance proportional to its entry.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Random")
    operation Random(probs : Double[]) : Int { body intrinsic; }

    /// Forces a qubit to |0⟩, whatever its state.
    @Editions("0.3")
    operation Reset(target : Qubit) : Unit { body intrinsic; }

    /// Forces a qubit to |0⟩, whatever its state.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Reset")
    operation Reset(target : Qubit) : Unit { body intrinsic; }

    /// Forces every qubit of the array to |0⟩.
    @Editions("0.3")
    operation ResetAll(qubits : Qubit[]) : Unit { body intrinsic; }

    /// Forces every qubit of the array to |0⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.ResetAll")
    operation ResetAll(qubits : Qubit[]) : Unit { body intrinsic; }

    /// The rotation exp(-i·theta·X/2).
    @Editions("0.3")
    operation Rx(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·X/2).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Rx")
    operation Rx(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·Y/2).
    @Editions("0.3")
    operation Ry(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·Y/2).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Ry")
    operation Ry(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·Z/2).
    @Editions("0.3")
    operation Rz(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The rotation exp(-i·theta·Z/2).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Rz")
    operation Rz(theta : Double, qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The square root of Z: multiplies the amplitude of |1⟩ by i.
    @Editions("0.3")
    operation S(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The square root of Z: multiplies the amplitude of |1⟩ by i.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.S")
    operation S(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Exchanges the states of two qubits.
    @Editions("0.3")
    operation SWAP(qubit1 : Qubit, qubit2 : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// Exchanges the states of two qubits.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.SWAP")
    operation SWAP(qubit1 : Qubit, qubit2 : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The fourth root of Z: multiplies the amplitude of |1⟩ by exp(iπ/4).
    @Editions("0.3")
    operation T(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The fourth root of Z: multiplies the amplitude of |1⟩ by exp(iπ/4).
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.T")
    operation T(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The bit flip: exchanges |0⟩ and |1⟩.
    @Editions("0.3")
    operation X(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The bit flip: exchanges |0⟩ and |1⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.X")
    operation X(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The combined bit and phase flip: takes |0⟩ to i|1⟩ and |1⟩ to -i|0⟩.
    @Editions("0.3")
    operation Y(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The combined bit and phase flip: takes |0⟩ to i|1⟩ and |1⟩ to -i|0⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Y")
    operation Y(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The phase flip: negates the amplitude of |1⟩.
    @Editions("0.3")
    operation Z(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    /// The phase flip: negates the amplitude of |1⟩.
    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Intrinsic.Z")
    operation Z(qubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }
}
