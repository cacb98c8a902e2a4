namespace Grover {
    open Microsoft.Quantum.Arrays;
    open Microsoft.Quantum.Measurement;

    /// # Summary
    /// Finds one pattern of three bits among eight, about 19 times in 20.
    @EntryPoint()
    operation Main() : Result[] {
        let wanted = [true, false, true];
        use register = Qubit[Length(wanted)];
        Search(wanted, 2, register);
        return ForEach(MResetZ, register);
    }
}
