namespace Microsoft.Quantum.Environment {

    @Editions("0.11")
    operation GetQubitsAvailableToBorrow() : Int { body intrinsic; }

    @Editions("0.28")
    @Deprecated("")
    operation GetQubitsAvailableToBorrow() : Int { body intrinsic; }

    @Editions("0.11")
    operation GetQubitsAvailableToUse() : Int { body intrinsic; }

    @Editions("0.28")
    @Deprecated("")
    operation GetQubitsAvailableToUse() : Int { body intrinsic; }
}
