namespace Microsoft.Quantum.Random {

    @Editions("0.28")
    newtype BigDiscreteDistribution = (Sample : (Unit => BigInt));

    @Editions("0.28")
    function CategoricalDistribution(probs : Double[]) : Microsoft.Quantum.Random.DiscreteDistribution { body intrinsic; }

    @Editions("0.28")
    newtype ComplexDistribution = (Sample : (Unit => Microsoft.Quantum.Math.Complex));

    @Editions("0.28")
    newtype ContinuousDistribution = (Sample : (Unit => Double));

    @Editions("0.28")
    function ContinuousUniformDistribution(min : Double, max : Double) : Microsoft.Quantum.Random.ContinuousDistribution { body intrinsic; }

    @Editions("0.28")
    newtype DiscreteDistribution = (Sample : (Unit => Int));

    @Editions("0.28")
    function DiscreteUniformDistribution(min : Int, max : Int) : Microsoft.Quantum.Random.DiscreteDistribution { body intrinsic; }

    @Editions("0.28")
    operation DrawCategorical(probs : Double[]) : Int { body intrinsic; }

    @Editions("0.28")
    operation DrawRandomBool(successProbability : Double) : Bool { body intrinsic; }

    @Editions("0.28")
    operation DrawRandomDouble(min : Double, max : Double) : Double { body intrinsic; }

    @Editions("0.28")
    operation DrawRandomInt(min : Int, max : Int) : Int { body intrinsic; }

    @Editions("0.28")
    operation DrawRandomPauli() : Pauli { body intrinsic; }

    @Editions("0.28")
    operation MaybeChooseElement<'T>(data : 'T[], indexDistribution : Microsoft.Quantum.Random.DiscreteDistribution) : (Bool, 'T) { body intrinsic; }

    @Editions("0.28")
    function NormalDistribution(mean : Double, variance : Double) : Microsoft.Quantum.Random.ContinuousDistribution { body intrinsic; }

    @Editions("0.28")
    function StandardNormalDistribution() : Microsoft.Quantum.Random.ContinuousDistribution { body intrinsic; }

    @Editions("0.28")
    function TransformedContinuousDistribution(transform : (Double -> Double), distribution : Microsoft.Quantum.Random.ContinuousDistribution) : Microsoft.Quantum.Random.ContinuousDistribution { body intrinsic; }
}
