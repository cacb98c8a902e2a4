namespace Microsoft.Quantum.Core {

    export Std.Core.Length;
    export Std.Core.Repeated;
    export Std.Range.RangeStart;
    export Std.Range.RangeEnd;
    export Std.Range.IsRangeEmpty;
}
