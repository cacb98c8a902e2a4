namespace Microsoft.Quantum.Extensions.Bitwise {

    @Editions("0.3")
    function And(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.And")
    function And(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.3")
    function Not(a : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.Not")
    function Not(a : Int) : Int { body intrinsic; }

    @Editions("0.3")
    function Or(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.Or")
    function Or(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.3")
    function Parity(a : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.Parity")
    function Parity(a : Int) : Int { body intrinsic; }

    @Editions("0.3")
    function XBits(paulies : Pauli[]) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.XBits")
    function XBits(paulies : Pauli[]) : Int { body intrinsic; }

    @Editions("0.3")
    function Xor(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.Xor")
    function Xor(a : Int, b : Int) : Int { body intrinsic; }

    @Editions("0.3")
    function ZBits(paulies : Pauli[]) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Bitwise.ZBits")
    function ZBits(paulies : Pauli[]) : Int { body intrinsic; }
}
