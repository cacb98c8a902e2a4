namespace Lab {
    open Microsoft.Quantum.Primitive;

    newtype Register = Qubit[];

    /// Like @"lab.register".
    operation Each(op : (Qubit => Unit : Adjoint), qs : Register) : Unit {
        body (...) {
            for (q in qs!) { (Adjoint op)(q); H(q); }
        }
        adjoint auto;
    }
}
