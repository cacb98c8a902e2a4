namespace Microsoft.Quantum.Bitwise {

    @Editions("0.11", "0.28")
    function And(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function Not(a : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function Or(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function Parity(a : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function XBits(paulis : Pauli[]) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function Xor(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function ZBits(paulis : Pauli[]) : Int { body intrinsic; }
}
