namespace Std.OpenQASM.Convert {

    /// `1L` for `true`, `0L` for `false`.
    function BoolAsBigInt(value : Bool) : BigInt { body intrinsic; }

    /// `1.0` for `true`, `0.0` for `false`.
    function BoolAsDouble(value : Bool) : Double { body intrinsic; }

    /// `1` for `true`, `0` for `false`.
    function BoolAsInt(value : Bool) : Int { body intrinsic; }

    /// `One` for `true`, `Zero` for `false`.
    function BoolAsResult(input : Bool) : Result { body intrinsic; }

    /// The number 1 or 0 as a register of `bits` results, highest bit first.
    function BoolAsResultArrayBE(value : Bool, bits : Int) : Result[] { body intrinsic; }

    /// OpenQASM's cast from `float` to `bit`.
    function DoubleAsResult(value : Double) : Result { body intrinsic; }

    /// OpenQASM's cast from `int` to `bit`.
    function IntAsResult(value : Int) : Result { body intrinsic; }

    /// The binary digits of `number` as `bits` results, highest first.
    function IntAsResultArrayBE(number : Int, bits : Int) : Result[] { body intrinsic; }

    /// Whether any of the results is `One`.
    function ResultArrayAsBool(array : Result[]) : Bool { body intrinsic; }

    /// The `Int` whose binary digits are these results, highest first.
    function ResultArrayAsIntBE(results : Result[]) : Int { body intrinsic; }

    /// OpenQASM's cast from a bit register to a single `bit`.
    function ResultArrayAsResultBE(array : Result[]) : Result { body intrinsic; }

    /// `1L` for `One`, `0L` for `Zero`.
    function ResultAsBigInt(input : Result) : BigInt { body intrinsic; }

    /// `true` for `One`, `false` for `Zero`.
    function ResultAsBool(input : Result) : Bool { body intrinsic; }

    /// `1.0` for `One`, `0.0` for `Zero`.
    function ResultAsDouble(value : Result) : Double { body intrinsic; }

    /// `1` for `One`, `0` for `Zero`.
    function ResultAsInt(input : Result) : Int { body intrinsic; }

    /// One result widened to a register of `bits` results, highest bit first.
    function ResultAsResultArrayBE(value : Result, bits : Int) : Result[] { body intrinsic; }
}
