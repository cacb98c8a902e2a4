namespace Microsoft.Quantum.Extensions.Diagnostics {

    @Editions("0.3")
    function DumpMachine<'T>(location : 'T) : Unit { body intrinsic; }

    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Diagnostics.DumpMachine")
    function DumpMachine<'T>(location : 'T) : Unit { body intrinsic; }

    @Editions("0.3")
    function DumpRegister<'T>(location : 'T, qubits : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.11")
    @Deprecated("Microsoft.Quantum.Diagnostics.DumpRegister")
    function DumpRegister<'T>(location : 'T, qubits : Qubit[]) : Unit { body intrinsic; }
}
