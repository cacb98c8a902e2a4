namespace Lab {
    open Microsoft.Quantum.Intrinsic;
    open Microsoft.Quantum.Arrays as A.B;

    @Attribute()
    newtype Note = (Text : String, Count : Int);

    @Note("generic", 1)
    function Filled<'T>(count : Int, value : 'T) : 'T[] {
        mutable items = new 'T[count];
        for (i in 0 .. count - 1) { set items w/= i <- value; }
        return count > 0 && !false ? items | Filled<'T>(1, value);
    }

    operation Ladder(op : (Qubit => Unit : Adjoint, Controlled), qs : Qubit[]) : () {
        body {
            using ((a, b) = (Qubit(), Qubit[1])) {
                for (i in A.B.IndexRange(qs)) { (Controlled op)([a] + b, qs[i]); }
                if (-2 ^ 2 == 4) { let q = qs[0]; H(q); }
                let q = (Filled(1, a))[0];
                within { X(q); } apply { op(q); }
            }
        }
        adjoint invert;
        controlled distribute;
        adjoint controlled auto;
    }

    operation Read(note : Note) : Result {
        borrowing (q = Qubit()) {
            repeat { let r = M(q); } until (r == Zero or note::Count > 1) fixup { Message($"{note}"); }
            return M(q);
        }
    }
}
