namespace Microsoft.Quantum.Targeting {

    @Editions("0.28")
    @Attribute()
    newtype RequiresCapability = (ResultOpacity : String, ClassicalCompute : String, Reason : String);

    @Editions("0.28")
    @Attribute()
    newtype TargetInstruction = String;
}
