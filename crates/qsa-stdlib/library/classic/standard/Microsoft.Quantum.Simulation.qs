namespace Microsoft.Quantum.Simulation {

    @Editions("0.11", "0.28")
    function AddGeneratorSystems(generatorSystemA : Microsoft.Quantum.Simulation.GeneratorSystem, generatorSystemB : Microsoft.Quantum.Simulation.GeneratorSystem) : Microsoft.Quantum.Simulation.GeneratorSystem { body intrinsic; }

    @Editions("0.11", "0.28")
    operation AdiabaticStateEnergyUnitary(statePrepUnitary : (Qubit[] => Unit), adiabaticUnitary : (Qubit[] => Unit), qpeUnitary : (Qubit[] => Unit is Adj + Ctl), phaseEstAlgorithm : ((Microsoft.Quantum.Oracles.DiscreteOracle, Qubit[]) => Double), qubits : Qubit[]) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype BlockEncoding = ((Qubit[], Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function BlockEncodingByLCU<'T, 'S>(statePreparation : ('T => Unit is Adj + Ctl), selector : (('T, 'S) => Unit is Adj + Ctl)) : (('T, 'S) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype BlockEncodingReflection = Microsoft.Quantum.Simulation.BlockEncoding;

    @Editions("0.11", "0.28")
    function BlockEncodingReflectionByLCU(statePreparation : (Qubit[] => Unit is Adj + Ctl), selector : ((Qubit[], Qubit[]) => Unit is Adj + Ctl)) : Microsoft.Quantum.Simulation.BlockEncodingReflection { body intrinsic; }

    @Editions("0.11", "0.28")
    function BlockEncodingToReflection(blockEncoding : Microsoft.Quantum.Simulation.BlockEncoding) : Microsoft.Quantum.Simulation.BlockEncodingReflection { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateEnergy(nQubits : Int, statePrepUnitary : (Qubit[] => Unit), qpeUnitary : (Qubit[] => Unit is Adj + Ctl), phaseEstAlgorithm : ((Microsoft.Quantum.Oracles.DiscreteOracle, Qubit[]) => Double)) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateEnergyWithAdiabaticEvolution(nQubits : Int, statePrepUnitary : (Qubit[] => Unit), adiabaticUnitary : (Qubit[] => Unit), qpeUnitary : (Qubit[] => Unit is Adj + Ctl), phaseEstAlgorithm : ((Microsoft.Quantum.Oracles.DiscreteOracle, Qubit[]) => Double)) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype EvolutionGenerator = (Microsoft.Quantum.Simulation.EvolutionSet, Microsoft.Quantum.Simulation.GeneratorSystem);

    @Editions("0.11", "0.28")
    newtype EvolutionSchedule = (Microsoft.Quantum.Simulation.EvolutionSet, (Double -> Microsoft.Quantum.Simulation.GeneratorSystem));

    @Editions("0.11", "0.28")
    newtype EvolutionSet = (Microsoft.Quantum.Simulation.GeneratorIndex -> Microsoft.Quantum.Simulation.EvolutionUnitary);

    @Editions("0.11", "0.28")
    newtype EvolutionUnitary = ((Double, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    newtype GeneratorIndex = ((Int[], Double[]), Int[]);

    @Editions("0.11", "0.28")
    newtype GeneratorSystem = (Int, (Int -> Microsoft.Quantum.Simulation.GeneratorIndex));

    @Editions("0.11", "0.28")
    function GetGeneratorSystemFunction(generatorSystem : Microsoft.Quantum.Simulation.GeneratorSystem) : (Int -> Microsoft.Quantum.Simulation.GeneratorIndex) { body intrinsic; }

    @Editions("0.11", "0.28")
    function GetGeneratorSystemNTerms(generatorSystem : Microsoft.Quantum.Simulation.GeneratorSystem) : Int { body intrinsic; }

    @Editions("0.11", "0.28")
    function IdentityGeneratorIndex(idxTerm : Int) : Microsoft.Quantum.Simulation.GeneratorIndex { body intrinsic; }

    @Editions("0.11", "0.28")
    function IdentityGeneratorSystem() : Microsoft.Quantum.Simulation.GeneratorSystem { body intrinsic; }

    @Editions("0.11", "0.28")
    function IdentityTimeDependentGeneratorSystem() : Microsoft.Quantum.Simulation.TimeDependentGeneratorSystem { body intrinsic; }

    @Editions("0.11", "0.28")
    function IntToPauli(idx : Int) : Pauli { body intrinsic; }

    @Editions("0.11", "0.28")
    function InterpolateGeneratorSystems(generatorSystemStart : Microsoft.Quantum.Simulation.GeneratorSystem, generatorSystemEnd : Microsoft.Quantum.Simulation.GeneratorSystem) : Microsoft.Quantum.Simulation.TimeDependentGeneratorSystem { body intrinsic; }

    @Editions("0.11")
    function InterpolateGeneratorSystemsImpl(schedule : Double, generatorSystemStart : Microsoft.Quantum.Simulation.GeneratorSystem, generatorSystemEnd : Microsoft.Quantum.Simulation.GeneratorSystem) : Microsoft.Quantum.Simulation.GeneratorSystem { body intrinsic; }

    @Editions("0.11")
    function InterpolatedEvolution(inerpolationTime : Double, evolutionGeneratorStart : Microsoft.Quantum.Simulation.EvolutionGenerator, evolutionGeneratorEnd : Microsoft.Quantum.Simulation.EvolutionGenerator, timeDependentSimulationAlgorithm : Microsoft.Quantum.Simulation.TimeDependentSimulationAlgorithm) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.28")
    function InterpolatedEvolution(interpolationTime : Double, evolutionGeneratorStart : Microsoft.Quantum.Simulation.EvolutionGenerator, evolutionGeneratorEnd : Microsoft.Quantum.Simulation.EvolutionGenerator, timeDependentSimulationAlgorithm : Microsoft.Quantum.Simulation.TimeDependentSimulationAlgorithm) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    function IntsToPaulis(ints : Int[]) : Pauli[] { body intrinsic; }

    @Editions("0.11", "0.28")
    function MultiplyGeneratorIndex(multiplier : Double, generatorIndex : Microsoft.Quantum.Simulation.GeneratorIndex) : Microsoft.Quantum.Simulation.GeneratorIndex { body intrinsic; }

    @Editions("0.11", "0.28")
    function MultiplyGeneratorSystem(multiplier : Double, generatorSystem : Microsoft.Quantum.Simulation.GeneratorSystem) : Microsoft.Quantum.Simulation.GeneratorSystem { body intrinsic; }

    @Editions("0.11", "0.28")
    function PauliBlockEncoding(generatorSystem : Microsoft.Quantum.Simulation.GeneratorSystem) : (Double, Microsoft.Quantum.Simulation.BlockEncodingReflection) { body intrinsic; }

    @Editions("0.11", "0.28")
    function PauliCoefficientFromGenIdx(generatorIndex : Microsoft.Quantum.Simulation.GeneratorIndex) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    function PauliEvolutionFunction(generatorIndex : Microsoft.Quantum.Simulation.GeneratorIndex) : Microsoft.Quantum.Simulation.EvolutionUnitary { body intrinsic; }

    @Editions("0.11")
    operation PauliEvolutionImpl(generatorIndex : Microsoft.Quantum.Simulation.GeneratorIndex, delta : Double, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    function PauliEvolutionSet() : Microsoft.Quantum.Simulation.EvolutionSet { body intrinsic; }

    @Editions("0.11", "0.28")
    function PauliStringFromGenIdx(generatorIndex : Microsoft.Quantum.Simulation.GeneratorIndex) : (Pauli[], Int[]) { body intrinsic; }

    @Editions("0.11", "0.28")
    function QuantumWalkByQubitization(blockEncoding : Microsoft.Quantum.Simulation.BlockEncodingReflection) : ((Qubit[], Qubit[]) => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype SimulationAlgorithm = ((Double, Microsoft.Quantum.Simulation.EvolutionGenerator, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function SumGeneratorSystems(generatorSystems : Microsoft.Quantum.Simulation.GeneratorSystem[]) : Microsoft.Quantum.Simulation.GeneratorSystem { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype TimeDependentBlockEncoding = ((Qubit[], Qubit[], Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    newtype TimeDependentGeneratorSystem = (Double -> Microsoft.Quantum.Simulation.GeneratorSystem);

    @Editions("0.11", "0.28")
    newtype TimeDependentSimulationAlgorithm = ((Double, Microsoft.Quantum.Simulation.EvolutionSchedule, Qubit[]) => Unit is Adj + Ctl);

    @Editions("0.11", "0.28")
    function TimeDependentTrotterSimulationAlgorithm(trotterStepSize : Double, trotterOrder : Int) : Microsoft.Quantum.Simulation.TimeDependentSimulationAlgorithm { body intrinsic; }

    @Editions("0.11")
    operation TimeDependentTrotterSimulationAlgorithmImpl(trotterStepSize : Double, trotterOrder : Int, maxTime : Double, evolutionSchedule : Microsoft.Quantum.Simulation.EvolutionSchedule, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    function TrotterSimulationAlgorithm(trotterStepSize : Double, trotterOrder : Int) : Microsoft.Quantum.Simulation.SimulationAlgorithm { body intrinsic; }

    @Editions("0.11")
    operation TrotterSimulationAlgorithmImpl(trotterStepSize : Double, trotterOrder : Int, maxTime : Double, evolutionGenerator : Microsoft.Quantum.Simulation.EvolutionGenerator, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    function TrotterStep(evolutionGenerator : Microsoft.Quantum.Simulation.EvolutionGenerator, trotterOrder : Int, trotterStepSize : Double) : (Qubit[] => Unit is Adj + Ctl) { body intrinsic; }

    @Editions("0.11")
    operation TrotterStepImpl(evolutionGenerator : Microsoft.Quantum.Simulation.EvolutionGenerator, idx : Int, stepsize : Double, qubits : Qubit[]) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    newtype Unitary = (Qubit[] => Unit is Adj + Ctl);
}
