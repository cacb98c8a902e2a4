namespace Microsoft.Quantum.AmplitudeAmplification {

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.StandardAmplitudeAmplification")
    function AmpAmpByOracle(nIterations : Int, stateOracle : Microsoft.Quantum.Oracles.StateOracle, idxFlagQubit : Int) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.AmplitudeAmplificationFromStatePreparation")
    function AmpAmpByOraclePhases(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, stateOracle : Microsoft.Quantum.Oracles.StateOracle, idxFlagQubit : Int) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.AmplitudeAmplificationFromPartialReflections")
    function AmpAmpByReflectionPhases(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.ObliviousAmplitudeAmplificationFromStatePreparation")
    function AmpAmpObliviousByOraclePhases(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateOracle : Microsoft.Quantum.Oracles.DeterministicStateOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle, idxFlagQubit : Int) : ((Qubit[], Qubit[]) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.ObliviousAmplitudeAmplificationFromPartialReflections")
    function AmpAmpObliviousByReflectionPhases(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle) : ((Qubit[], Qubit[]) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.FixedPointReflectionPhases")
    function AmpAmpPhasesFixedPoint(nQueries : Int, successMin : Double) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.StandardReflectionPhases")
    function AmpAmpPhasesStandard(nIterations : Int) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.ApplyFixedPointAmplification")
    operation AmpAmpRUSByOracle(statePrepOracle : Microsoft.Quantum.Oracles.StateOracle, startQubits : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.AmplitudeAmplification.RotationPhasesAsReflectionPhases")
    function AmpAmpRotationToReflectionPhases(rotPhases : Microsoft.Quantum.AmplitudeAmplification.RotationPhases) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    function AmplitudeAmplificationFromPartialReflections(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    function AmplitudeAmplificationFromStatePreparation(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, stateOracle : Microsoft.Quantum.Oracles.StateOracle, idxFlagQubit : Int) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    operation ApplyAmplitudeAmplification(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, target : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation ApplyFixedPointAmplification(statePrepOracle : Microsoft.Quantum.Oracles.StateOracle, startQubits : Qubit[]) : Unit { body intrinsic; }

    @Editions("0.11", "0.28")
    operation ApplyObliviousAmplitudeAmplification(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle, auxiliaryRegister : Qubit[], systemRegister : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    function FixedPointReflectionPhases(nQueries : Int, successMin : Double) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    function ObliviousAmplitudeAmplificationFromPartialReflections(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, targetStateReflection : Microsoft.Quantum.Oracles.ReflectionOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle) : ((Qubit[], Qubit[]) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    function ObliviousAmplitudeAmplificationFromStatePreparation(phases : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases, startStateOracle : Microsoft.Quantum.Oracles.DeterministicStateOracle, signalOracle : Microsoft.Quantum.Oracles.ObliviousOracle, idxFlagQubit : Int) : ((Qubit[], Qubit[]) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype ReflectionPhases = (AboutStart : Double[], AboutTarget : Double[]);

    @Editions("0.11", "0.28")
    function ReflectionStart() : Microsoft.Quantum.Oracles.ReflectionOracle { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype RotationPhases = Double[];

    @Editions("0.11", "0.28")
    function RotationPhasesAsReflectionPhases(rotPhases : Microsoft.Quantum.AmplitudeAmplification.RotationPhases) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    function StandardAmplitudeAmplification(nIterations : Int, stateOracle : Microsoft.Quantum.Oracles.StateOracle, idxFlagQubit : Int) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    function StandardReflectionPhases(nIterations : Int) : Microsoft.Quantum.AmplitudeAmplification.ReflectionPhases { body intrinsic; }

    @Editions("0.11", "0.28")
    function TargetStateReflectionOracle(idxFlagQubit : Int) : Microsoft.Quantum.Oracles.ReflectionOracle { body intrinsic; }
}
