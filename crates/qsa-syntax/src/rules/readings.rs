//! The ways of reading a program, and the releases that follow each.

use super::timeline::{Merge, Timeline};
use super::{N, Y};

macro_rules! rules {
    ($($merge:ident {$(
        $rule:ident [$first:ident $(, $minor:literal $then:ident)*] $modern:ident $meaning:literal
    )*})*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rule { $($(#[doc = $meaning] $rule,)*)* }

        pub(super) static RULES: &[Timeline] = &[$($(
            Timeline::new(&[(3, $first) $(, ($minor, $then))*], $modern, Merge::$merge),
        )*)*];
    };
}

rules! {
    // Restrictions: an edition follows one only if all of its releases do.
    AllAgree {
        ReservesSymbols          [N]                   Y "`w/` and `<-` are one token wherever they stand."
        ReservesFunctorWords     [N, 6 Y]              Y "`is`, `Adj`, `Ctl`, `as`, `and`, `or`, `while` and `internal` are keywords."
        ReservesWithin           [N, 9 Y]              Y "`within` and `apply` are keywords."
        ReservesUsing            [Y]                   N "`using` and `borrowing` are keywords."
        ReservesUse              [N, 15 Y]             Y "`use` and `borrow` are keywords."
        ReservesImport           [N]                   Y "`import`, `export`, `struct`, `break`, `continue` and `parallel` are keywords."
        ReservesHostWords        [N, 6 Y]              N "The names of built-in types, C# keywords and names of the runtime cannot be declared."
        ReservesDataAndItem      [N, 10 Y, 13 N]       N "`Data` and `Item` cannot be declared."
        ReservesDunder           [Y]                   N "A name like `__x__` cannot be declared."
        ReservesDoubleUnderscore [N, 13 Y]             N "A name cannot contain `__`, nor a namespace segment end in `_`."
        ChecksEscapes            [N, 12 Y]             Y "An unknown escape in a string is an error."
        ItemsClashWithNamespaces [N, 13 Y]             Y "An item cannot have the full name of a namespace."
        UniqueIntrinsicNames     [N]                   Y "Two intrinsics cannot share a name, even across namespaces."
        OnePlainEntryPoint       [N]                   Y "A package has at most one entry point, which has a body and no parameters."
        InfersFromArgumentsOnly  [Y, 16 N]             N "The arguments of a call must settle its type parameters."
        ExactTypeArguments       [Y, 16 N]             N "One type parameter cannot be given operations with different functors."
        RecursionThroughOthers   [N, 13 Y]             N "The limit on recursion at another type holds for any call cycle, not only a direct call."
        BorrowIsDiscouraged      [N]                   Y "`borrow` has a lint."
    }

    // Permissions: an edition follows one if any of its releases does.
    AnyAccepts {
        ItemsInSetTuples         [Y, 6 N]              N "An array item can be assigned as part of a tuple."
        PreludeYields            [Y, 6 N]              Y "An explicit `open` wins over the prelude."
        ParentNamespacesExist    [Y, 6 N]              Y "`A` can be opened when only `A.B` is declared."
        RelativeNamespaces       [N]                   Y "The compiler of the time resolves relative namespace references, though no document does."
        CovariantArrays          [N]                   Y "An array of operations stands in for one with fewer functors."
        CompoundEquality         [Y, 6 N]              Y "`==` works on arrays, tuples, `Range` and `Unit`."
        OpaqueEquality           [Y, 6 N]              N "`==` works on user types, callables and type parameters."
        DoubleRemainder          [Y, 6 N]              Y "`%` works on `Double`."
        ShowsEverything          [Y]                   N "A value of any type can be interpolated."
        RangeFields              [N]                   Y "A range has the fields `Start`, `Step` and `End`."
        LaterItemInCellWins      [N]                   Y "One cell can declare a name twice."
        InvertsNestedCalls       [Y]                   N "An operation call that is an argument of a call statement does not block `invert`."
    }

    // Neither side of these accepts all that the other does.
    Namesake {
        ClassicPrecedence        [Y]                   N "Prefix operators bind tighter than `^`, comparisons tighter than bitwise operators, and `?`, `..` and `w/` have a level each."
        KeepsBraceEscapes        [N]                   Y "`\\{` in an interpolated string keeps its backslash."
        SingletonTuples          [N]                   Y "`(x,)` is a tuple of one item, not `x`."
        RepeatScopeSpansLoop     [Y]                   N "Bindings of a `repeat` body reach `until` and `fixup`."
        FieldsInPaths            [N]                   Y "`a.b` is a field access when `a` is a variable."
        UpdateByContainerType    [Y, 25 N]             N "In `a w/ i <- x`, the type of `a` decides whether `i` names an item."
        OpensSpanFile            [Y]                   N "An `open` reaches every block of its namespace in the file."
        ExportsArePublic         [N]                   Y "Other packages see only what is exported, not all that is not `internal`."
        StdHasOldNames           [N]                   Y "`Microsoft.Quantum.X` is another name for the library's `Std.X`."
        StdPrelude               [N]                   Y "The gates and their kin in `Std` need no `open`, where classic Q# has only `Microsoft.Quantum.Core`."
        BuiltInAttributes        [N]                   Y "Attributes are a fixed set, not user types."
        MainIsEntryPoint         [N]                   Y "A callable named `Main` is the entry point if none is marked."
        CommonBaseTypes          [Y]                   N "Array items and the branches of `?` have their shared functors, not those of the first."
        LambdaFunctorsFromBody   [Y]                   N "A lambda has the functors of the calls in it, not those that its uses ask for."
        PartialCapturesCallee    [N]                   Y "The callee of a partial application is captured like the body of a lambda."
        OpenRangeTypes           [N]                   Y "An open-ended range has a type of its own, which can only index."
        RepeatAndWithinEndPaths  [Y]                   N "A `repeat` body or `within` block that always returns or fails ends the path."
        IntrinsicSpreads         [N, 6 Y]              N "One `intrinsic` specialization makes the whole operation intrinsic."
        SelfSpreads              [N, 6 Y]              N "`self` on one adjoint holds for the other too."
    }
}
