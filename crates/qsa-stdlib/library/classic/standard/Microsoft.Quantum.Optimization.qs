namespace Microsoft.Quantum.Optimization {

    @Editions("0.11", "0.28")
    function LocalUnivariateMinimum(fn : (Double -> Double), bounds : (Double, Double), tolerance : Double) : Microsoft.Quantum.Optimization.UnivariateOptimizationResult { body intrinsic; }

    @Editions("0.11")
    newtype UnivariateOptimizationResult = (Coordinate : Double, Value : Double);

    @Editions("0.28")
    newtype UnivariateOptimizationResult = (Coordinate : Double, Value : Double, NQueries : Int);
}
