namespace Microsoft.Quantum.Convert {

    /// The two's-complement bits of a `BigInt`, lowest first, in whole bytes.
    @Editions("0.11", "0.28")
    function BigIntAsBoolArray(a : BigInt) : Bool[] { body intrinsic; }

    /// The `BigInt` with these two's-complement bits, lowest first.
    @Editions("0.11", "0.28")
    function BoolArrayAsBigInt(a : Bool[]) : BigInt { body intrinsic; }

    /// A `Bool` as text.
    @Editions("0.11", "0.28")
    function BoolAsString(a : Bool) : String { body intrinsic; }

    /// A `Double` turned into an `Int`, losing its fraction.
    @Editions("0.28")
    function DoubleAsInt(a : Double) : Int { body intrinsic; }

    /// A `Double` as text.
    @Editions("0.11", "0.28")
    function DoubleAsString(a : Double) : String { body intrinsic; }

    /// A `Double` as text, laid out by a .NET format string.
    @Editions("0.11", "0.28")
    function DoubleAsStringWithFormat(a : Double, fmt : String) : String { body intrinsic; }

    /// The same number, widened to a `BigInt`.
    @Editions("0.11", "0.28")
    function IntAsBigInt(a : Int) : BigInt { body intrinsic; }

    /// The `Double` nearest to the integer.
    @Editions("0.11", "0.28")
    function IntAsDouble(a : Int) : Double { body intrinsic; }

    /// An `Int` as decimal text.
    @Editions("0.11", "0.28")
    function IntAsString(a : Int) : String { body intrinsic; }

    /// An `Int` as text, laid out by a .NET format string.
    @Editions("0.11")
    function IntAsStringWithFormat(a : Int, fmt : String) : String { body intrinsic; }

    /// An `Int` as text, laid out by a .NET format string.
    @Editions("0.28")
    @Deprecated("")
    function IntAsStringWithFormat(a : Int, fmt : String) : String { body intrinsic; }

    /// The same number as an `Int`, with a flag that is false if it did not fit.
    @Editions("0.11", "0.28")
    function MaybeBigIntAsInt(a : BigInt) : (Int, Bool) { body intrinsic; }

    /// The Paulis packed into one `Int`, two bits each.
    @Editions("0.11", "0.28")
    function PauliArrayAsInt(paulis : Pauli[]) : Int { body intrinsic; }
}
