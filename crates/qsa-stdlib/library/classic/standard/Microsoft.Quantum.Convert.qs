namespace Microsoft.Quantum.Convert {

    /// A `BigInt` as decimal text.
    @Editions("0.28")
    function BigIntAsString(a : BigInt) : String { body intrinsic; }

    /// The `Int` with these binary digits, lowest first.
    @Editions("0.11", "0.28")
    function BoolArrayAsInt(bits : Bool[]) : Int { body intrinsic; }

    /// `pauli` at each index where the bit equals `bitApply`, and `PauliI` elsewhere.
    @Editions("0.11", "0.28")
    function BoolArrayAsPauli(pauli : Pauli, bitApply : Bool, bits : Bool[]) : Pauli[] { body intrinsic; }

    /// `One` for each `true` and `Zero` for each `false`.
    @Editions("0.11", "0.28")
    function BoolArrayAsResultArray(input : Bool[]) : Result[] { body intrinsic; }

    /// `One` for `true`, `Zero` for `false`.
    @Editions("0.11", "0.28")
    function BoolAsResult(input : Bool) : Result { body intrinsic; }

    /// Evaluates `fn(input)` as an operation.
    @Editions("0.11", "0.28")
    operation Call<'Input, 'Output>(fn : ('Input -> 'Output), input : 'Input) : 'Output { body intrinsic; }

    /// Wraps a function so that it fits where an operation is expected.
    @Editions("0.11", "0.28")
    function FunctionAsOperation<'Input, 'Output>(fn : ('Input -> 'Output)) : ('Input => 'Output) { body intrinsic; }

    /// The binary digits of a non-negative `Int`, lowest first, `bits` of them.
    @Editions("0.11", "0.28")
    function IntAsBoolArray(number : Int, bits : Int) : Bool[] { body intrinsic; }

    /// The integers that the range visits, in order.
    @Editions("0.11", "0.28")
    function RangeAsIntArray(range : Range) : Int[] { body intrinsic; }

    /// `true` for each `One` and `false` for each `Zero`.
    @Editions("0.11", "0.28")
    function ResultArrayAsBoolArray(input : Result[]) : Bool[] { body intrinsic; }

    /// The `Int` whose binary digits are these results, lowest first.
    @Editions("0.11", "0.28")
    function ResultArrayAsInt(results : Result[]) : Int { body intrinsic; }

    /// `true` for `One`, `false` for `Zero`.
    @Editions("0.11", "0.28")
    function ResultAsBool(input : Result) : Bool { body intrinsic; }
}
