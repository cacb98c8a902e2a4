//! Diagnostic codes. Their names are a public promise: add to them, never rename one.

use qsa_syntax::rules::Verdict;

/// How a diagnostic is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "snake_case")
)]
#[non_exhaustive]
pub enum Level {
    /// Not at all.
    Allow,
    /// As a warning.
    Warn,
    /// As an error.
    Deny,
}

macro_rules! codes {
    ($($level:ident { $($code:ident $name:literal)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code { $($($code,)*)* }

        impl Code {
            pub const ALL: &[Code] = &[$($(Code::$code,)*)*];

            pub fn name(self) -> &'static str {
                match self { $($(Code::$code => $name,)*)* }
            }

            pub fn from_name(name: &str) -> Option<Code> {
                match name { $($($name => Some(Code::$code),)*)* _ => None }
            }

            pub fn default_level(self) -> Level {
                match self { $($(Code::$code => Level::$level,)*)* }
            }
        }
    };
}

codes! {
    Deny {
        SyntaxError "syntax-error"
        InvalidLiteral "invalid-literal"
        LimitExceeded "limit-exceeded"
        ReservedName "reserved-name"
        WrongEdition "wrong-edition"
        UnresolvedName "unresolved-name"
        UnresolvedNamespace "unresolved-namespace"
        AmbiguousName "ambiguous-name"
        RelativeNamespace "relative-namespace"
        InaccessibleItem "inaccessible-item"
        UnavailableItem "unavailable-item"
        DuplicateDeclaration "duplicate-declaration"
        DuplicateBinding "duplicate-binding"
        InvalidExport "invalid-export"
        InvalidAttribute "invalid-attribute"
        InvalidEntryPoint "invalid-entry-point"
        TypeMismatch "type-mismatch"
        MissingFunctor "missing-functor"
        AmbiguousType "ambiguous-type"
        MissingType "missing-type"
        RecursiveType "recursive-type"
        InvalidOperand "invalid-operand"
        NotCallable "not-callable"
        UnknownField "unknown-field"
        InvalidFields "invalid-fields"
        InvalidBound "invalid-bound"
        MissingReturn "missing-return"
        MisplacedHole "misplaced-hole"
        ImmutableAssignment "immutable-assignment"
        InvalidAssignment "invalid-assignment"
        MutableCapture "mutable-capture"
        MisplacedJump "misplaced-jump"
        QuantumInFunction "quantum-in-function"
        AssignmentInApply "assignment-in-apply"
        InvalidSpecialization "invalid-specialization"
        CannotInvert "cannot-invert"
        CannotDistribute "cannot-distribute"
        UnsupportedByTarget "unsupported-by-target"
        CannotMigrate "cannot-migrate"
    }
    Warn {
        DeprecatedSyntax "deprecated-syntax"
        DeprecatedItem "deprecated-item"
        NotPortable "not-portable"
        UnknownLibrary "unknown-library"
        UnseenDeclaration "unseen-declaration"
        UnusedVariable "unused-variable"
        UnusedQubit "unused-qubit"
        UnusedImport "unused-import"
        NeedlessMutable "needless-mutable"
        UnreachableCode "unreachable-code"
        DivisionByZero "division-by-zero"
        DoubleEquality "double-equality"
        RedundantSemicolon "redundant-semicolon"
        ChainedAssignment "chained-assignment"
        DeprecatedBorrow "deprecated-borrow"
        AmbiguousSign "ambiguous-sign"
        UnresetQubit "unreset-qubit"
        DuplicateQubit "duplicate-qubit"
        IndexOutOfRange "index-out-of-range"
        EscapingQubit "escaping-qubit"
        NoEffect "no-effect"
    }
    Allow {
        UnresolvedDocReference "unresolved-doc-reference"
        UnknownDocParameter "unknown-doc-parameter"
        NeedlessParentheses "needless-parentheses"
        NeedlessOperation "needless-operation"
        NamespaceBlock "namespace-block"
        DeprecatedSet "deprecated-set"
        DeprecatedNewtype "deprecated-newtype"
        DeprecatedDoubleColon "deprecated-double-colon"
        DeprecatedConstructor "deprecated-constructor"
        DeprecatedStructUpdate "deprecated-struct-update"
        DeprecatedArrayUpdate "deprecated-array-update"
        DeprecatedArrayAssignment "deprecated-array-assignment"
    }
}

impl Code {
    /// Whether it leaves the program without a meaning, so that no level can lower it.
    pub fn is_always_error(self) -> bool {
        self.default_level() == Level::Deny && self != Code::RelativeNamespace
    }

    /// The code for a form with this verdict, unless it is accepted.
    pub(crate) fn of_verdict(verdict: Verdict) -> Option<Code> {
        match verdict {
            Verdict::Accepted => None,
            Verdict::Discouraged => Some(Code::DeprecatedSyntax),
            Verdict::NotPortable => Some(Code::NotPortable),
            Verdict::Rejected => Some(Code::WrongEdition),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodeSet(u128);

const _: () = assert!(Code::ALL.len() <= u128::BITS as usize);

impl CodeSet {
    pub fn of(is_member: impl Fn(Code) -> bool) -> CodeSet {
        let members = Code::ALL.iter().filter(|&&code| is_member(code));
        CodeSet(members.fold(0, |bits, &code| bits | 1 << code as u32))
    }

    pub fn contains_any(self, codes: &[Code]) -> bool {
        codes.iter().any(|&code| self.contains(code))
    }

    pub fn contains(self, code: Code) -> bool {
        self.0 & 1 << code as u32 != 0
    }
}
