namespace Microsoft.Quantum.Extensions.Convert {

    /// The two's-complement bits of a `BigInt`, lowest first, in whole bytes.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.BigIntAsBoolArray")
    function BigIntToBools(a : BigInt) : Bool[] { body intrinsic; }

    /// The `BigInt` with these two's-complement bits, lowest first.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.BoolArrayAsBigInt")
    function BoolsToBigInt(a : Bool[]) : BigInt { body intrinsic; }

    /// The Paulis packed into one `Int`, two bits each.
    @Editions("0.3")
    function PauliArrayToInt(paulies : Pauli[]) : Int { body intrinsic; }

    /// The Paulis packed into one `Int`, two bits each.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.PauliArrayAsInt")
    function PauliArrayToInt(paulis : Pauli[]) : Int { body intrinsic; }

    /// The same number, widened to a `BigInt`.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.IntAsBigInt")
    function ToBigInt(a : Int) : BigInt { body intrinsic; }

    /// The `Double` nearest to the integer.
    @Editions("0.3")
    function ToDouble(a : Int) : Double { body intrinsic; }

    /// The `Double` nearest to the integer.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.IntAsDouble")
    function ToDouble(a : Int) : Double { body intrinsic; }

    /// A `Bool` as text.
    @Editions("0.3")
    function ToStringB(a : Bool) : String { body intrinsic; }

    /// A `Bool` as text.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.BoolAsString")
    function ToStringB(a : Bool) : String { body intrinsic; }

    /// A `Double` as text.
    @Editions("0.3")
    function ToStringD(a : Double) : String { body intrinsic; }

    /// A `Double` as text.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.DoubleAsString")
    function ToStringD(a : Double) : String { body intrinsic; }

    /// A `Double` as text, laid out by a .NET format string.
    @Editions("0.3")
    function ToStringDFormat(a : Double, fmt : String) : String { body intrinsic; }

    /// A `Double` as text, laid out by a .NET format string.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.DoubleAsStringWithFormat")
    function ToStringDFormat(a : Double, fmt : String) : String { body intrinsic; }

    /// An `Int` as decimal text.
    @Editions("0.3")
    function ToStringI(a : Int) : String { body intrinsic; }

    /// An `Int` as decimal text.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.IntAsString")
    function ToStringI(a : Int) : String { body intrinsic; }

    /// An `Int` as text, laid out by a .NET format string.
    @Editions("0.3")
    function ToStringIFormat(a : Int, fmt : String) : String { body intrinsic; }

    /// An `Int` as text, laid out by a .NET format string.
    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Convert.IntAsStringWithFormat")
    function ToStringIFormat(a : Int, fmt : String) : String { body intrinsic; }
}
