namespace Std.Math {

    export Std.Core.Complex;

    /// The distance of a complex number from zero.
    function AbsComplex(input : Complex) : Double { body intrinsic; }

    /// The distance of a polar complex number from zero: its `Magnitude`.
    function AbsComplexPolar(input : ComplexPolar) : Double { body intrinsic; }

    /// A `Double` without its sign.
    function AbsD(a : Double) : Double { body intrinsic; }

    /// An `Int` without its sign.
    function AbsI(a : Int) : Int { body intrinsic; }

    /// A `BigInt` without its sign.
    function AbsL(a : BigInt) : BigInt { body intrinsic; }

    /// The sum of the squares of the real and imaginary parts.
    function AbsSquaredComplex(input : Complex) : Double { body intrinsic; }

    /// The square of the `Magnitude`.
    function AbsSquaredComplexPolar(input : ComplexPolar) : Double { body intrinsic; }

    /// `n!` in floating point, for values too large for an `Int`.
    function ApproximateFactorial(n : Int) : Double { body intrinsic; }

    /// The inverse of `Cos`, in radians from 0 to π.
    function ArcCos(x : Double) : Double { body intrinsic; }

    /// The non-negative inverse of `Cosh`.
    function ArcCosh(x : Double) : Double { body intrinsic; }

    /// The inverse of `Sin`, in radians from -π/2 to π/2.
    function ArcSin(y : Double) : Double { body intrinsic; }

    /// The inverse of `Sinh`.
    function ArcSinh(x : Double) : Double { body intrinsic; }

    /// The inverse of `Tan`, in radians from -π/2 to π/2.
    function ArcTan(d : Double) : Double { body intrinsic; }

    /// The direction of the point `(x, y)` from the origin, in radians from -π to π.
    function ArcTan2(y : Double, x : Double) : Double { body intrinsic; }

    /// The inverse of `Tanh`.
    function ArcTanh(x : Double) : Double { body intrinsic; }

    /// The angle from the positive real axis to a complex number, in radians.
    function ArgComplex(input : Complex) : Double { body intrinsic; }

    /// The angle from the positive real axis to a polar complex number: its `Argument`.
    function ArgComplexPolar(input : ComplexPolar) : Double { body intrinsic; }

    /// How many ways there are to pick `k` things out of `n`.
    function Binom(n : Int, k : Int) : Int { body intrinsic; }

    /// How many binary digits a non-negative `Int` has.
    function BitSizeI(a : Int) : Int { body intrinsic; }

    /// How many binary digits a non-negative `BigInt` has.
    function BitSizeL(a : BigInt) : Int { body intrinsic; }

    /// Rounds towards positive infinity.
    function Ceiling(value : Double) : Int { body intrinsic; }

    /// The number `Magnitude·exp(i·Argument)`.
    struct ComplexPolar { Magnitude : Double, Argument : Double }

    /// Approximates an `Int` fraction by continued fractions, keeping the denominator in bounds.
    function ContinuedFractionConvergentI(fraction : (Int, Int), denominatorBound : Int) : (Int, Int) { body intrinsic; }

    /// Approximates a `BigInt` fraction by continued fractions, keeping the denominator in bounds.
    function ContinuedFractionConvergentL(fraction : (BigInt, BigInt), denominatorBound : BigInt) : (BigInt, BigInt) { body intrinsic; }

    /// The cosine, taking radians.
    function Cos(theta : Double) : Double { body intrinsic; }

    /// The hyperbolic cosine, (eˣ + e⁻ˣ)/2.
    function Cosh(d : Double) : Double { body intrinsic; }

    /// The pair `(dividend / divisor, dividend % divisor)` for `Int`.
    function DivRemI(dividend : Int, divisor : Int) : (Int, Int) { body intrinsic; }

    /// The pair `(dividend / divisor, dividend % divisor)` for `BigInt`.
    function DivRemL(dividend : BigInt, divisor : BigInt) : (BigInt, BigInt) { body intrinsic; }

    /// `a / b` for complex numbers.
    function DividedByC(a : Complex, b : Complex) : Complex { body intrinsic; }

    /// `a / b` for polar complex numbers.
    function DividedByCP(a : ComplexPolar, b : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// Euler's number, 2.71828...
    function E() : Double { body intrinsic; }

    /// `expBase ^ power` reduced by `modulus`, for `Int`.
    function ExpModI(expBase : Int, power : Int, modulus : Int) : Int { body intrinsic; }

    /// `expBase ^ power` reduced by `modulus`, for `BigInt`.
    function ExpModL(expBase : BigInt, power : BigInt, modulus : BigInt) : BigInt { body intrinsic; }

    /// The Bézout coefficients of two `Int`s: the weights that combine them into their GCD.
    function ExtendedGreatestCommonDivisorI(a : Int, b : Int) : (Int, Int) { body intrinsic; }

    /// The Bézout coefficients of two `BigInt`s: the weights that combine them into their GCD.
    function ExtendedGreatestCommonDivisorL(a : BigInt, b : BigInt) : (BigInt, BigInt) { body intrinsic; }

    /// `n!` as an `Int`, which holds it up to `n = 20`.
    function FactorialI(n : Int) : Int { body intrinsic; }

    /// `n!` exactly, as a `BigInt`.
    function FactorialL(n : Int) : BigInt { body intrinsic; }

    /// Rounds towards negative infinity.
    function Floor(value : Double) : Int { body intrinsic; }

    /// The largest `Int` that divides both numbers.
    function GreatestCommonDivisorI(a : Int, b : Int) : Int { body intrinsic; }

    /// The largest `BigInt` that divides both numbers.
    function GreatestCommonDivisorL(a : BigInt, b : BigInt) : BigInt { body intrinsic; }

    /// The population count: how many bits of `n` are set.
    function HammingWeightI(n : Int) : Int { body intrinsic; }

    /// The `Int` whose product with `a` leaves remainder 1 on division by `modulus`.
    function InverseModI(a : Int, modulus : Int) : Int { body intrinsic; }

    /// The `BigInt` whose product with `a` leaves remainder 1 on division by `modulus`.
    function InverseModL(a : BigInt, modulus : BigInt) : BigInt { body intrinsic; }

    /// Whether two `Int`s share no factor above 1.
    function IsCoprimeI(a : Int, b : Int) : Bool { body intrinsic; }

    /// Whether two `BigInt`s share no factor above 1.
    function IsCoprimeL(a : BigInt, b : BigInt) : Bool { body intrinsic; }

    /// Whether the value is +∞ or -∞.
    function IsInfinite(d : Double) : Bool { body intrinsic; }

    /// Whether the value is NaN, which `==` cannot detect directly.
    function IsNaN(d : Double) : Bool { body intrinsic; }

    /// The upper limit of a signed fixed-point format with these bit counts.
    function LargestFixedPoint(integerBits : Int, fractionalBits : Int) : Double { body intrinsic; }

    /// log₂ of the input.
    function Lg(input : Double) : Double { body intrinsic; }

    /// ln of the input: the inverse of the exponential function.
    function Log(input : Double) : Double { body intrinsic; }

    /// log₁₀ of the input.
    function Log10(input : Double) : Double { body intrinsic; }

    /// ln(n!), which stays finite long after `n!` overflows.
    function LogFactorialD(n : Int) : Double { body intrinsic; }

    /// ln Γ(x), approximately.
    function LogGammaD(x : Double) : Double { body intrinsic; }

    /// The constant ln 2, 0.69314...
    function LogOf2() : Double { body intrinsic; }

    /// The greatest item of a non-empty `Int` array.
    function Max(values : Int[]) : Int { body intrinsic; }

    /// Whichever of two `Double`s is greater.
    function MaxD(a : Double, b : Double) : Double { body intrinsic; }

    /// Whichever of two `Int`s is greater.
    function MaxI(a : Int, b : Int) : Int { body intrinsic; }

    /// Whichever of two `BigInt`s is greater.
    function MaxL(a : BigInt, b : BigInt) : BigInt { body intrinsic; }

    /// The least item of a non-empty `Int` array.
    function Min(values : Int[]) : Int { body intrinsic; }

    /// Whichever of two `Double`s is less.
    function MinD(a : Double, b : Double) : Double { body intrinsic; }

    /// Whichever of two `Int`s is less.
    function MinI(a : Int, b : Int) : Int { body intrinsic; }

    /// Whichever of two `BigInt`s is less.
    function MinL(a : BigInt, b : BigInt) : BigInt { body intrinsic; }

    /// `a - b` for complex numbers.
    function MinusC(a : Complex, b : Complex) : Complex { body intrinsic; }

    /// `a - b` for polar complex numbers.
    function MinusCP(a : ComplexPolar, b : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// The remainder of an `Int` division, never negative, unlike that of `%`.
    function ModulusI(value : Int, modulus : Int) : Int { body intrinsic; }

    /// The remainder of a `BigInt` division, never negative, unlike that of `%`.
    function ModulusL(value : BigInt, modulus : BigInt) : BigInt { body intrinsic; }

    /// `-input` for a complex number.
    function NegationC(input : Complex) : Complex { body intrinsic; }

    /// `-input` for a polar complex number.
    function NegationCP(input : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// The constant π, 3.14159...
    function PI() : Double { body intrinsic; }

    /// The length of a vector as (Σ|xᵢ|ᵖ)^(1/p).
    function PNorm(p : Double, array : Double[]) : Double { body intrinsic; }

    /// The vector scaled so that its `PNorm` is 1.
    function PNormalized(p : Double, array : Double[]) : Double[] { body intrinsic; }

    /// `a + b` for complex numbers.
    function PlusC(a : Complex, b : Complex) : Complex { body intrinsic; }

    /// `a + b` for polar complex numbers.
    function PlusCP(a : ComplexPolar, b : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// `a ^ power` for complex numbers.
    function PowC(a : Complex, power : Complex) : Complex { body intrinsic; }

    /// `a ^ power` for polar complex numbers.
    function PowCP(a : ComplexPolar, power : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// Wraps `value` into the interval of width `modulo` that begins at `minValue`.
    function RealMod(value : Double, modulo : Double, minValue : Double) : Double { body intrinsic; }

    /// The `Int` closest to the value.
    function Round(value : Double) : Int { body intrinsic; }

    /// The `Int` closest to the value; a tie goes to the one of greater magnitude.
    function RoundHalfAwayFromZero(value : Double) : Int { body intrinsic; }

    /// -1 for a negative `Double`, 1 for a positive one, 0 for zero.
    function SignD(a : Double) : Int { body intrinsic; }

    /// -1 for a negative `Int`, 1 for a positive one, 0 for zero.
    function SignI(a : Int) : Int { body intrinsic; }

    /// -1 for a negative `BigInt`, 1 for a positive one, 0 for zero.
    function SignL(a : BigInt) : Int { body intrinsic; }

    /// The sine, taking radians.
    function Sin(theta : Double) : Double { body intrinsic; }

    /// The hyperbolic sine, (eˣ - e⁻ˣ)/2.
    function Sinh(d : Double) : Double { body intrinsic; }

    /// The lower limit of a signed fixed-point format with these bit counts.
    function SmallestFixedPoint(integerBits : Int, fractionalBits : Int) : Double { body intrinsic; }

    /// The non-negative number whose square is `d`.
    function Sqrt(d : Double) : Double { body intrinsic; }

    /// The sum of the squares of the items.
    function SquaredNorm(array : Double[]) : Double { body intrinsic; }

    /// The tangent, taking radians.
    function Tan(d : Double) : Double { body intrinsic; }

    /// The hyperbolic tangent, `Sinh` over `Cosh`.
    function Tanh(d : Double) : Double { body intrinsic; }

    /// `a * b` for complex numbers.
    function TimesC(a : Complex, b : Complex) : Complex { body intrinsic; }

    /// `a * b` for polar complex numbers.
    function TimesCP(a : ComplexPolar, b : ComplexPolar) : ComplexPolar { body intrinsic; }

    /// The position of the lowest set bit of a non-zero `Int`.
    function TrailingZeroCountI(a : Int) : Int { body intrinsic; }

    /// The position of the lowest set bit of a non-zero `BigInt`.
    function TrailingZeroCountL(a : BigInt) : Int { body intrinsic; }

    /// Rounds towards zero.
    function Truncate(value : Double) : Int { body intrinsic; }
}
