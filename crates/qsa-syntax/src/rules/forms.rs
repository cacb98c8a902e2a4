//! What a program can contain: its verdict in each release, its name in a message, and advice.

use super::timeline::{Merge, Timeline};
use super::{N, P, W, Y};

macro_rules! forms {
    ($(
        $form:ident [$first:ident $(, $minor:literal $then:ident)*] $modern:ident
        $what:literal $advice:literal
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Form { $(#[doc = $what] $form,)* }

        pub(super) static FORMS: &[Row] = &[$(Row {
            timeline: Timeline::new(&[(3, $first) $(, ($minor, $then))*], $modern, Merge::AnyAccepts),
            what: $what,
            advice: $advice,
        },)*];
    };
}

pub(super) struct Row {
    pub(super) timeline: Timeline,
    pub(super) what: &'static str,
    pub(super) advice: &'static str,
}

forms! {
    // Statements.
    Using                  [Y, 15 W]             N "`using`" "it was replaced by `use`"
    Borrowing              [Y, 15 W]             N "`borrowing`" "it was replaced by `borrow`"
    Use                    [N, 15 Y]             Y "`use`" "write `using (q = Qubit()) { ... }`"
    Borrow                 [N, 15 Y]             Y "`borrow`" "write `borrowing (q = Qubit()) { ... }`"
    ParenthesizedHeader    [Y, 15 W]             N "a header in parentheses" "leave out the parentheses"
    BareHeader             [N, 15 Y]             Y "a header without parentheses" "put it in parentheses"
    RepeatWithoutFixup     [N, 7 Y]              Y "`repeat` without `fixup`" "add `fixup { }`"
    RepeatInFunction       [Y, 7 W]              Y "`repeat` in a function" "write a `while` loop"
    While                  [N, 7 Y]              Y "`while`" "write a `for` or `repeat` loop"
    WhileInOperation       [N]                   Y "`while` in an operation" "write a `repeat` loop, or move the loop to a function"
    Conjugation            [N, 9 Y]              Y "`within`" "call the operations and then their adjoints"
    ItemAssignment         [Y, 6 N]              Y "assignment to an array item" "write `set array w/= index <- value;`"
    CompoundAssignment     [N, 6 Y]              Y "an update-and-reassign operator" "write the variable again on the right, as in `set x = x + y;`"
    AssignmentWithoutSet   [W]                   Y "assignment without `set`" "put `set` before it"
    SetWithoutAssignment   [N]                   Y "`set` without an assignment" "write `set name = value;`"
    LocalTypeAnnotation    [N]                   Y "a type on a local binding" "leave out the type"
    ValueStatement         [Y, 6 N]              Y "a statement that is not a call" "bind the value with `let`"
    IgnoredResult          [Y, 6 N]              Y "ignoring the result of a call" "write `let _ = ...;`"
    StraySemicolon         [W]                   Y "a stray `;`" "remove it"
    TrailingComma          [W]                   Y "a trailing comma" "remove it"
    StatementAsExpression  [N]                   Y "a block or statement used as a value" "write it as a statement of its own, or use `c ? a | b`"
    BareBlock              [N]                   Y "a block on its own" "leave out the braces"
    TailExpression         [N]                   Y "a final expression without `;`" "end it with `;`, and give a result with `return`"
    LocalItem              [N]                   Y "a declaration inside a callable" "move it to the namespace"
    LoopControl            [N]                   Y "`break` or `continue`" "use a condition"
    Parallel               [N]                   Y "`parallel`" "leave it out"
    FloatingDocComment     [Y]                   P "a `///` comment that documents no declaration" "write `//`"
    EarlyReturnFromQubits  [N]                   Y "a `return` that is not the last statement of a qubit scope" "keep the result in a mutable variable and return it afterwards"
    ReturnFromQubits       [N, 5 Y]              Y "`return` inside a qubit block" "keep the result in a mutable variable and return it afterwards"
    ConditionalCall        [Y, 8 W]              Y "an operation call that `?`, `and` or `or` may skip" "write an `if` statement"

    // Expressions.
    NewArray               [Y, 21 W]             N "`new T[n]`" "write `[value, size = n]`"
    EmptyArray             [N, 16 Y]             Y "`[]`" "write `new T[0]`"
    SizedArray             [N, 16 Y]             Y "`[value, size = n]`" "write `ConstantArray(n, value)` or `new T[n]`"
    AmpAmp                 [Y, 6 W]              N "`&&`" "it was replaced by `and`"
    PipePipe               [Y, 6 W]              N "`||`" "it was replaced by `or`"
    BangNot                [W]                   N "prefix `!`" "it was replaced by `not`"
    CopyAndUpdate          [N, 6 Y]              Y "`w/`" "copy the array to a mutable variable and write `set array[index] = value;`"
    NamedItem              [N, 7 Y]              Y "a named item" "unwrap the value with `!` and take the tuple apart"
    DotAccess              [N]                   Y "`.` after a value" "write `::`"
    CallOfCall             [N, 14 Y]             Y "a call directly after a call" "put the first call in parentheses"
    AccessAfterCall        [N, 27 Y]             Y "`[`, `!` or `::` directly after a call" "put the call in parentheses"
    OpenRange              [N, 8 Y]              Y "an open-ended range" "write both ends"
    OpenRangeOutsideIndex  [N]                   Y "an open-ended range outside an index" "write both ends"
    TypeArguments          [Y]                   N "a list of type arguments" "leave it out; the types are inferred"
    Lambda                 [N, 23 Y]             Y "a lambda" "declare a callable and apply it partially"
    BinaryOrOctalBigInt    [Y, 6 N, 13 Y]        Y "a binary or octal `BigInt`" "write it in decimal or hexadecimal"
    LowerCaseBigInt        [Y]                   N "the suffix `l`" "write `L`"
    LeadingPoint           [Y]                   N "a number that starts with `.`" "put `0` before it"
    DigitSeparator         [Y, 6 N]              Y "`_` in a number" "leave it out"
    Imaginary              [N]                   Y "an imaginary number" "write `Complex(re, im)`"
    InfiniteDouble         [Y, 6 N]              Y "a number too large for `Double`" "write `1.0 / 0.0` for infinity"
    PrefixPlus             [Y, 6 N]              Y "prefix `+` on anything but a number" "leave it out"
    EffectInPartialCallee  [Y]                   P "a partial application whose callee takes an effect to compute" "bind the callee with `let` first"
    NestedInterpolation    [Y, 15 N]             Y "an interpolated string inside another" "bind the inner one with `let`"

    // Types.
    ColonFunctors          [Y, 6 W, 15 N]        N "`: Adjoint, Controlled`" "it was replaced by `is Adj + Ctl`"
    IsFunctors             [N, 6 Y]              Y "`is`" "write `: Adjoint, Controlled` in a type, and `adjoint auto;` in a declaration"
    BareArrow              [Y, 6 N, 15 Y]        Y "a callable type without parentheses" "put it in parentheses"
    OuterFunctors          [N, 6 Y, 15 N]        N "`is` after a type in parentheses" "write `(A => B is Adj)`"
    EmptyTupleType         [W]                   Y "`()` as a type" "write `Unit`"
    Struct                 [N]                   Y "a struct" "use `newtype` and its constructor"
    Bounds                 [N]                   Y "a bound on a type parameter" "pass the operations that you need as arguments"
    UnusedTypeParameter    [Y, 6 W]              Y "a type parameter that the signature does not use" "remove it"
    MixedBranches          [Y]                   P "an `if` whose later branch has fewer functors than its first" "put the branch with the fewest functors first"
    PolymorphicRecursion   [Y, 6 N]              Y "recursion at another type" "give each type parameter itself or a concrete type in recursive calls"

    // Declarations.
    MissingEllipsis        [W]                   N "a specialization without `...`" "write `(...)`, or `(controls, ...)` if it is controlled"
    BareEllipsis           [Y, 6 N]              Y "`...` without parentheses" "write `(...)`"
    AdjointControlled      [Y]                   P "`adjoint controlled`" "write `controlled adjoint`"
    MissingBody            [Y, 6 W]              N "an operation without a `body`" "add `body (...) { }` or `body intrinsic;`"
    IntrinsicFunctors      [Y]                   P "an intrinsic with functors" "wrap the intrinsic in an operation that has the functors"
    IntrinsicWithBlock     [Y, 6 N]              Y "a written specialization of an intrinsic" "make every specialization `intrinsic`, or none"
    IntrinsicWithDirective [Y, 6 W]              Y "`invert` or `distribute` on an intrinsic" "write `intrinsic` or `auto`"
    SimulatedHigherOrder   [Y]                   P "a `@SimulatableIntrinsic` that takes a callable" "pass data instead, or remove the attribute"
    HalfSelfAdjoint        [Y, 6 N]              Y "`self` on only one of the two adjoints" "write `self` or `auto` here"
    BareNamedItem          [N]                   Y "a named item without parentheses" "put it in parentheses"
    RepeatedItemName       [Y, 6 N]              Y "a second item of one name" "rename one of them"
    Attribute              [N, 9 Y]              Y "an attribute" "remove it"
    Internal               [N, 11 Y]             Y "`internal`" "remove it"
    InternalInPublic       [N]                   Y "an internal type in a public declaration" "make both `internal`, or neither"
    StatementInCell        [N]                   Y "a statement outside a callable" "put it in an operation, and run that with `%simulate`"
    NamespaceInCell        [N]                   Y "a namespace in a cell" "declare its items directly in the cell"
    TopLevelItem           [N]                   Y "a declaration outside a namespace" "put it in `namespace Name { ... }`"

    // Names.
    LateOpen               [N]                   Y "`open` after a declaration" "move it to the top of the namespace"
    OpenAlias              [N, 6 Y]              Y "`open ... as`" "write the namespace in full"
    DottedAlias            [Y]                   N "an alias with dots" "use a single name"
    SharedAlias            [Y, 6 N]              Y "an alias that already names another namespace" "choose another alias"
    RepeatedOpen           [Y, 6 W, 25 Y]        Y "opening a namespace twice" "remove one `open`"
    OpenUnderTwoNames      [N, 25 Y]             Y "opening one namespace under two names" "keep one `open`"
    Import                 [N]                   Y "`import`" "write `open Namespace;`"
    Export                 [N]                   Y "`export`" "remove it; every item that is not `internal` is public"
    WildcardAlias          [Y]                   P "`.*` with an alias" "write `import Namespace as Alias;`"
    LibraryRootAlias       [Y]                   P "`Microsoft.Quantum` for this namespace" "write `Std`"
    RedeclaredLibraryItem  [Y]                   P "a declaration with the full name of a library item" "rename it, or move it to another namespace"
    LibraryIntrinsicName   [Y]                   P "an intrinsic named like one of the library" "rename it; the target knows an intrinsic by its name alone"
    ImportOverNamespace    [Y]                   P "an import where a namespace and a member share its name" "import it under another name, with `as`"
    ShadowedLocal          [Y, 6 N]              Y "a variable named like another in scope" "rename it"
    ShadowedItem           [Y, 6 N]              Y "a variable named like a callable or type in scope" "rename it"
}
