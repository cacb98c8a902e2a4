/// # Summary
/// Grover's search, in the Q# of the classic .NET kit.
namespace Grover {
    open Microsoft.Quantum.Arrays;
    open Microsoft.Quantum.Canon;
    open Microsoft.Quantum.Intrinsic;

    /// # Summary
    /// Turns a register of zeros towards the wanted pattern.
    ///
    /// # Input
    /// ## rounds
    /// About $\frac{\pi}{4} \sqrt{2^n}$ is best for $n$ qubits.
    operation Search(wanted : Bool[], rounds : Int, register : Qubit[]) : Unit is Adj {
        ApplyToEachA(H, register);
        for _ in 1..rounds {
            Mark(wanted, register);
            within {
                ApplyToEachA(H, register);
            } apply {
                Mark([false, size = Length(register)], register);
            }
        }
    }

    /// # Summary
    /// Flips the sign of one basis state.
    ///
    /// # See Also
    /// - Grover.Search
    operation Mark(pattern : Bool[], register : Qubit[]) : Unit is Adj + Ctl {
        within {
            for i in IndexRange(pattern) {
                if not pattern[i] { X(register[i]); }
            }
        } apply {
            Controlled Z(Most(register), Tail(register));
        }
    }
}
