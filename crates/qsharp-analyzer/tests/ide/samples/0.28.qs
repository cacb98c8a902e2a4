namespace Lab.Gates {
    open Microsoft.Quantum.Intrinsic as Q.I;

    /// # Named Items
    /// ## Angle
    newtype Turn = (Angle : Double, (Count : Int, Bool));

    /// # See Also
    /// - Lab.Gates.Turn
    @Deprecated("Lab.Gates.Turn")
    operation Apply(turn : Turn) : Unit is Adj {
        use q = Qubit();
        let next = turn w/ Count <- Length<Int>([1]);
        for _ in 1..next::Count { Adjoint Q.I.Rx(turn::Angle, q); }
    }
}
