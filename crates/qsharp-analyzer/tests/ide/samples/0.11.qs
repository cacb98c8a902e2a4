namespace Lab {
    open Microsoft.Quantum.Intrinsic;

    newtype Tally = (Ones : Int, Int);

    operation Count(op : (Qubit => Unit is Ctl)) : Tally {
        mutable tally = Tally(0, 0);
        using (q = Qubit()) {
            repeat { Controlled op(new Qubit[0], q); let r = M(q); }
            until (r == Zero)
            fixup { set tally w/= Ones <- tally::Ones + 1; }
        }
        return tally;
    }
}
