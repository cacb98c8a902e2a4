namespace Microsoft.Quantum.Diagnostics {

    @Editions("0.11", "0.28")
    operation AssertAllZero(qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation AssertAllZeroWithinTolerance(qubits : Qubit[], tolerance : Double) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation AssertMeasurement(bases : Pauli[], qubits : Qubit[], result : Result, msg : String) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    operation AssertMeasurementProbability(bases : Pauli[], qubits : Qubit[], result : Result, prob : Double, msg : String, tolerance : Double) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation AssertOperationsEqualInPlace(nQubits : Int, givenU : (Qubit[] => Unit), expectedU : (Qubit[] => Unit is Adj)) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation AssertOperationsEqualInPlaceCompBasis(nQubits : Int, givenU : (Qubit[] => Unit), expectedU : (Qubit[] => Unit is Adj)) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation AssertOperationsEqualReferenced(nQubits : Int, actual : (Qubit[] => Unit), expected : (Qubit[] => Unit is Adj)) : Unit { body intrinsic; }

    @Editions("0.11")
    operation AssertQubit(expected : Result, q : Qubit) : Unit { body intrinsic; }

    @Editions("0.28")
    operation AssertQubit(expected : Result, q : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11")
    operation AssertQubitIsInStateWithinTolerance(expected : (Microsoft.Quantum.Math.Complex, Microsoft.Quantum.Math.Complex), register : Qubit, tolerance : Double) : Unit { body intrinsic; }

    @Editions("0.28")
    operation AssertQubitIsInStateWithinTolerance(expected : (Microsoft.Quantum.Math.Complex, Microsoft.Quantum.Math.Complex), register : Qubit, tolerance : Double) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11")
    operation AssertQubitWithinTolerance(expected : Result, q : Qubit, tolerance : Double) : Unit { body intrinsic; }

    @Editions("0.28")
    operation AssertQubitWithinTolerance(expected : Result, q : Qubit, tolerance : Double) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.28")
    function Contradiction(actual : Bool, message : String) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    function DumpMachine<'T>(location : 'T) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    function DumpRegister<'T>(location : 'T, qubits : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    @Attribute()
    newtype EnableTestingViaName = String;

    @Editions("0.28")
    function Fact(actual : Bool, message : String) : Unit { body intrinsic; }

    @Editions("0.28")
    function FiniteFact(d : Double, message : String) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    @Attribute()
    newtype Test = (ExecutionTarget : String);
}
