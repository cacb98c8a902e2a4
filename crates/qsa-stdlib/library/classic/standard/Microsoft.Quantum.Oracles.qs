namespace Microsoft.Quantum.Oracles {

    @Editions("0.11", "0.28")
    newtype ContinuousOracle = ((Double, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    newtype DeterministicStateOracle = (Qubit[] => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function DeterministicStateOracleFromStateOracle(idxFlagQubit : Int, stateOracle : Microsoft.Quantum.Oracles.StateOracle) : Microsoft.Quantum.Oracles.DeterministicStateOracle { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype DiscreteOracle = ((Int, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    newtype ObliviousOracle = ((Qubit[], Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function ObliviousOracleFromDeterministicStateOracle(ancillaOracle : Microsoft.Quantum.Oracles.DeterministicStateOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle) : Microsoft.Quantum.Oracles.ObliviousOracle { body intrinsic; }

    @Editions("0.11", "0.28")
    function OracleToDiscrete(blackBoxOracle : (Qubit[] => Unit is Adj + Ctl)) : Microsoft.Quantum.Oracles.DiscreteOracle { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype ReflectionOracle = (ApplyReflection : ((Double, Qubit[]) => Unit is Adj + Ctl));

    @Editions("0.11", "0.28")
    function ReflectionOracleFromDeterministicStateOracle(oracle : Microsoft.Quantum.Oracles.DeterministicStateOracle) : Microsoft.Quantum.Oracles.ReflectionOracle { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype StateOracle = ((Int, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function StateOracleFromDeterministicStateOracle(deterministicStateOracle : Microsoft.Quantum.Oracles.DeterministicStateOracle) : Microsoft.Quantum.Oracles.StateOracle { body intrinsic; }
}
