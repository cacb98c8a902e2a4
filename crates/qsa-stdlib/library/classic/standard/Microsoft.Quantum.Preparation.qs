namespace Microsoft.Quantum.Preparation {

    @Editions("0.11")
    operation ApproximatelyPrepareArbitraryState(tolerance : Double, coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.ApproximatelyPrepareArbitraryStateCP")
    operation ApproximatelyPrepareArbitraryState(tolerance : Double, coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation ApproximatelyPrepareArbitraryStateCP(tolerance : Double, coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation ApproximatelyPrepareArbitraryStateD(tolerance : Double, coefficients : Double[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    function BlochSphereCoordinates(a0 : Microsoft.Quantum.Math.ComplexPolar, a1 : Microsoft.Quantum.Math.ComplexPolar) : (Microsoft.Quantum.Math.ComplexPolar, Double, Double) { body intrinsic; }

    @Editions("0.28")
    newtype MixedStatePreparation = (Requirements : Microsoft.Quantum.Preparation.MixedStatePreparationRequirements, Norm : Double, Prepare : ((Microsoft.Quantum.Arithmetic.LittleEndian, Qubit[], Qubit[]) => Unit is Adj + Ctl));

    @Editions("0.28")
    newtype MixedStatePreparationRequirements = (NTotalQubits : Int, (NIndexQubits : Int, NGarbageQubits : Int));

    @Editions("0.11")
    operation PrepareArbitraryState(coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PrepareArbitraryStateCP")
    operation PrepareArbitraryState(coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation PrepareArbitraryStateCP(coefficients : Microsoft.Quantum.Math.ComplexPolar[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation PrepareArbitraryStateD(coefficients : Double[], qubits : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareChoiState(op : (Qubit[] => Unit), reference : Qubit[], target : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareChoiStateA(op : (Qubit[] => Unit is Adj), reference : Qubit[], target : Qubit[]) : Unit is Adj { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareChoiStateC(op : (Qubit[] => Unit is Ctl), reference : Qubit[], target : Qubit[]) : Unit is Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareChoiStateCA(op : (Qubit[] => Unit is Adj + Ctl), reference : Qubit[], target : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareEntangledState(left : Qubit[], right : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareIdentity(register : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.28")
    operation PreparePauliEigenstate(basis : Pauli, qubit : Qubit) : Unit { body intrinsic; }

    @Editions("0.11")
    operation PrepareQubit(basis : Pauli, qubit : Qubit) : Unit { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PreparePauliEigenstate")
    operation PrepareQubit(basis : Pauli, qubit : Qubit) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareSingleQubitIdentity(qubit : Qubit) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation PrepareUniformSuperposition(nIndices : Int, indexRegister : Microsoft.Quantum.Arithmetic.LittleEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11")
    operation PrepareUniformSuperposition_(nIndices : Int, nQubits : Int, idxFlag : Int, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    function PurifiedMixedState(targetError : Double, coefficients : Double[]) : Microsoft.Quantum.Preparation.MixedStatePreparation { body intrinsic; }

    @Editions("0.28")
    function PurifiedMixedStateRequirements(targetError : Double, nCoefficients : Int) : Microsoft.Quantum.Preparation.MixedStatePreparationRequirements { body intrinsic; }

    @Editions("0.28")
    function PurifiedMixedStateWithData(targetError : Double, coefficients : (Double, Bool[])[]) : Microsoft.Quantum.Preparation.MixedStatePreparation { body intrinsic; }

    @Editions("0.11")
    function QuantumROM(targetError : Double, coefficients : Double[]) : ((Int, (Int, Int)), Double, ((Microsoft.Quantum.Arithmetic.LittleEndian, Qubit[]) => Unit is Adj + Ctl)) { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PurifiedMixedState")
    function QuantumROM(targetError : Double, coefficients : Double[]) : ((Int, (Int, Int)), Double, ((Microsoft.Quantum.Arithmetic.LittleEndian, Qubit[]) => Unit is Adj + Ctl)) { body intrinsic; }

    @Editions("0.11")
    function QuantumROMQubitCount(targetError : Double, nCoeffs : Int) : (Int, (Int, Int)) { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PurifiedMixedStateRequirements")
    function QuantumROMQubitCount(targetError : Double, nCoeffs : Int) : (Int, (Int, Int)) { body intrinsic; }

    @Editions("0.11")
    function StatePreparationComplexCoefficients(coefficients : Microsoft.Quantum.Math.ComplexPolar[]) : (Microsoft.Quantum.Arithmetic.LittleEndian => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PrepareArbitraryStateCP")
    function StatePreparationComplexCoefficients(coefficients : Microsoft.Quantum.Math.ComplexPolar[]) : (Microsoft.Quantum.Arithmetic.LittleEndian => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11")
    function StatePreparationPositiveCoefficients(coefficients : Double[]) : (Microsoft.Quantum.Arithmetic.LittleEndian => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.28")
    @Deprecated("Microsoft.Quantum.Preparation.PrepareArbitraryStateD")
    function StatePreparationPositiveCoefficients(coefficients : Double[]) : (Microsoft.Quantum.Arithmetic.LittleEndian => Unit is Adj + Ctl) { body intrinsic; }
}
