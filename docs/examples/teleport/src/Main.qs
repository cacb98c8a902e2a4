import Protocol.Teleport;
import States.TestStates;

/// # Summary
/// Teleports each of a few states, and says whether it arrived.
operation Main() : Unit {
    for state in TestStates() {
        use (message, target) = (Qubit(), Qubit());
        state.Prepare(message);
        Teleport(message, target);

        // Undoing the preparation gives zero only if the state came through.
        Adjoint state.Prepare(target);
        let verdict = MResetZ(target) == Zero ? "arrived" | "was lost";
        Message($"{state.Name} {verdict}");
    }
}
