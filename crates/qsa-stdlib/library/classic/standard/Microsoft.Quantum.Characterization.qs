namespace Microsoft.Quantum.Characterization {

    @Editions("0.11", "0.28")
    operation ContinuousPhaseEstimationIteration(oracle : Microsoft.Quantum.Oracles.ContinuousOracle, time : Double, theta : Double, targetState : Qubit[], controlQubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation DiscretePhaseEstimationIteration(oracle : Microsoft.Quantum.Oracles.DiscreteOracle, power : Int, theta : Double, targetState : Qubit[], controlQubit : Qubit) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateFrequency(preparation : (Qubit[] => Unit), measurement : (Qubit[] => Result), nQubits : Int, nMeasurements : Int) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateFrequencyA(preparation : (Qubit[] => Unit is Adj), measurement : (Qubit[] => Result), nQubits : Int, nMeasurements : Int) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateImagOverlapBetweenStates(commonPreparation : (Qubit[] => Unit is Adj), preparation1 : (Qubit[] => Unit is Adj + Ctl), preparation2 : (Qubit[] => Unit is Adj + Ctl), nQubits : Int, nMeasurements : Int) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateOverlapBetweenStates(preparation1 : (Qubit[] => Unit is Adj), preparation2 : (Qubit[] => Unit is Adj), nQubits : Int, nMeasurements : Int) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation EstimateRealOverlapBetweenStates(commonPreparation : (Qubit[] => Unit is Adj), preparation1 : (Qubit[] => Unit is Adj + Ctl), preparation2 : (Qubit[] => Unit is Adj + Ctl), nQubits : Int, nMeasurements : Int) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    @Deprecated("Microsoft.Quantum.Measurement.MeasureAllZ")
    operation MeasureAllZ(register : Qubit[]) : Result { body intrinsic; }

    @Editions("0.11", "0.28")
    operation MeasureIdentity(register : Qubit[]) : Result { body intrinsic; }

    @Editions("0.11", "0.28")
    operation QuantumPhaseEstimation(oracle : Microsoft.Quantum.Oracles.DiscreteOracle, targetState : Qubit[], controlRegister : Microsoft.Quantum.Arithmetic.BigEndian) : Unit is Adj + Ctl { body intrinsic; }

    @Editions("0.11", "0.28")
    operation RobustPhaseEstimation(bitsPrecision : Int, oracle : Microsoft.Quantum.Oracles.DiscreteOracle, targetState : Qubit[]) : Double { body intrinsic; }

    @Editions("0.11", "0.28")
    operation SingleQubitProcessTomographyMeasurement(preparation : Pauli, measurement : Pauli, channel : (Qubit => Unit)) : Result { body intrinsic; }
}
