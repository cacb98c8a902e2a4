namespace Microsoft.Quantum.Bitwise {

    @Editions("0.11", "0.28")
    function LeftShiftedI(value : Int, amount : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function LeftShiftedL(value : BigInt, amount : Int) : BigInt { body intrinsic; }

    @Editions("0.11", "0.28")
    function RightShiftedI(value : Int, amount : Int) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function RightShiftedL(value : BigInt, amount : Int) : BigInt { body intrinsic; }
}
