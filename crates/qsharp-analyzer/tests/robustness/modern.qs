namespace Lab.Tools {
    import Std.Arrays.*, Std.Math.PI as Pi;
    open Std.Convert as C;
    export Sweep, Pulse, Std.Math.E as Euler;

    /// # Summary
    /// A pulse, as @"Lab.Tools.Sweep" plays it. 🎲
    struct Pulse { Width : Int, Height : Double }
    internal newtype Gate = (Name : String, (Apply : (Qubit => Unit is Adj + Ctl), Int));

    @Config(not Base)
    function Total<'T : Add + Show>(first : 'T, rest : 'T[]) : 'T {
        mutable (sum, index) = (first, 0);
        while index < Length(rest) {
            set sum += rest[index];
            index = index + 1;
            if index > 0x10 { break; } elif false { continue; } else { Message($"{sum} at {index}\n"); }
        }
        sum
    }

    /// # Input
    /// ## pulse
    operation Sweep(pulse : Pulse, (first : Qubit, rest : Qubit[])) : Unit is Adj + Ctl {
        function Angle(n : Int) : Double { Pi() * C.IntAsDouble(n) / 2.0 ^ 3.0 }
        let wide = new Pulse { ...pulse, Width = -pulse.Width <<< 1 };
        use aux = Qubit();
        for (i, q) in Enumerated(rest[...-1...]) {
            within { CNOT(q, aux); } apply { Controlled Rz([aux], (Angle(i), first)); }
        }
        for i in 1..wide.Width..7 { i % 2 == 0 ? S(first) | Adjoint T(first); }
        ApplyToEachCA(q => Rx(wide::Height, q), [first, size = 1]);
    }

    operation Echo(gate : Gate, q : Qubit) : Unit {
        body (...) { let (_, (play, _)) = gate!; play(q); }
        adjoint self;
        controlled (cs, ...) { parallel { Controlled (gate w/ Name <- "x").Apply(cs, q); } }
        controlled adjoint auto;
    }

    @EntryPoint()
    operation Main() : (Result, Complex) {
        use qs = Qubit[2] {
            let play = Sweep(Pulse(2, 0.5), (_, qs[1...]));
            repeat { play(qs[0]); } until M(qs[0]) != One fixup { ResetAll(qs); }
            if Total(1L, []) > 2L and not true { fail "no"; }
            return (Zero, 1.0 + 2.0i);
        }
    }
}
