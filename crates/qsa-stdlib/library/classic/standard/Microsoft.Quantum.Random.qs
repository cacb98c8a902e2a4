namespace Microsoft.Quantum.Random {

    @Editions("0.28")
    operation DrawRandomSingleQubitClifford() : Microsoft.Quantum.Synthesis.SingleQubitClifford { body intrinsic; }
}
