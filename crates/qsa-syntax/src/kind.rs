//! The kinds of token and node.

macro_rules! kinds {
    (
        punctuation { $($punctuation:ident $punctuation_text:literal)* }
        keywords { $($keyword:ident $keyword_text:literal)* }
        tokens { $($token:ident $token_name:literal)* }
        nodes { $($node:ident)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(u8)]
        pub enum SyntaxKind {
            $($punctuation,)* $($keyword,)* $($token,)* $($node,)*
        }

        impl SyntaxKind {
            pub(crate) fn from_keyword(word: &str) -> Option<SyntaxKind> {
                match word {
                    $($keyword_text => Some(SyntaxKind::$keyword),)*
                    _ => None,
                }
            }

            /// The spelling of a keyword or punctuation mark.
            pub fn text(self) -> Option<&'static str> {
                match self {
                    $(SyntaxKind::$punctuation => Some($punctuation_text),)*
                    $(SyntaxKind::$keyword => Some($keyword_text),)*
                    _ => None,
                }
            }

            /// What a message calls this kind.
            pub fn describe(self) -> &'static str {
                match self {
                    $(SyntaxKind::$punctuation => concat!("`", $punctuation_text, "`"),)*
                    $(SyntaxKind::$keyword => concat!("`", $keyword_text, "`"),)*
                    $(SyntaxKind::$token => $token_name,)*
                    $(SyntaxKind::$node => stringify!($node),)*
                }
            }

            pub fn is_keyword(self) -> bool {
                matches!(self, $(SyntaxKind::$keyword)|*)
            }

            pub fn is_token(self) -> bool {
                !matches!(self, $(SyntaxKind::$node)|*)
            }
        }
    };
}

kinds! {
    punctuation {
        LParen "(" RParen ")" LBracket "[" RBracket "]" LBrace "{" RBrace "}"
        Comma "," Semi ";" Colon ":" ColonColon "::" Dot "." DotDot ".." DotDotDot "..."
        At "@" Question "?" Pipe "|" Bang "!" Underscore "_" Eq "="
        ThinArrow "->" FatArrow "=>" LeftArrow "<-" With "w/" WithEq "w/="
        Plus "+" Minus "-" Star "*" Slash "/" Percent "%" Caret "^"
        EqEq "==" BangEq "!=" Lt "<" LtEq "<=" Gt ">" GtEq ">="
        AmpAmp "&&" PipePipe "||" BitAnd "&&&" BitOr "|||" BitXor "^^^" BitNot "~~~"
        Shl "<<<" Shr ">>>"
    }
    keywords {
        AdjKw "Adj" AdjointFunctorKw "Adjoint" AdjointKw "adjoint" AndKw "and" ApplyKw "apply"
        AsKw "as" AutoKw "auto" BodyKw "body" BorrowKw "borrow" BorrowingKw "borrowing"
        BreakKw "break" ContinueKw "continue" ControlledFunctorKw "Controlled"
        ControlledKw "controlled" CtlKw "Ctl" DistributeKw "distribute" ElifKw "elif"
        ElseKw "else" ExportKw "export" FailKw "fail" FalseKw "false" FixupKw "fixup" ForKw "for"
        FunctionKw "function" IfKw "if" ImportKw "import" InKw "in" InternalKw "internal"
        IntrinsicKw "intrinsic" InvertKw "invert" IsKw "is" LetKw "let" MutableKw "mutable"
        NamespaceKw "namespace" NewKw "new" NewtypeKw "newtype" NotKw "not" OneKw "One"
        OpenKw "open" OperationKw "operation" OrKw "or" ParallelKw "parallel" PauliIKw "PauliI"
        PauliXKw "PauliX" PauliYKw "PauliY" PauliZKw "PauliZ" RepeatKw "repeat" ReturnKw "return"
        SelfKw "self" SetKw "set" StructKw "struct" TrueKw "true" UntilKw "until" UseKw "use"
        UsingKw "using" WhileKw "while" WithinKw "within" ZeroKw "Zero"
    }
    tokens {
        Ident "a name"
        TickIdent "a type parameter"
        CompoundEq "an assignment operator"
        IntNumber "a number"
        BigIntNumber "a number"
        DoubleNumber "a number"
        ImaginaryNumber "a number"
        QuotedString "a string"
        InterpolatedWhole "a string"
        InterpolatedStart "a string"
        InterpolatedMiddle "`}`"
        InterpolatedEnd "`}`"
        Unknown "an unknown character"
        Whitespace "white space"
        Comment "a comment"
        DocComment "a documentation comment"
        Eof "the end of the file"
    }
    nodes {
        SourceFile Cell Namespace Open Import Export ImportItem Alias Attribute
        Newtype Struct FieldDef Callable TypeParam Bound FunctorClause
        SpecializationList Specialization
        PathType ParamType HoleType TupleType ArrayType ArrowType FunctorsType
        BindPat DiscardPat TuplePat ElidedPat
        LetStmt QubitStmt ExprStmt EmptyStmt SingleQubit QubitArray QubitTuple
        Literal Interpolation Path TypeArgsExpr HoleExpr TupleExpr ArrayExpr SizedArrayExpr
        NewArrayExpr NewStructExpr Spread FieldInit Block IfExpr ForExpr WhileExpr RepeatExpr
        ConjugationExpr ParallelExpr ReturnExpr FailExpr BreakExpr ContinueExpr LambdaExpr
        CallExpr IndexExpr FieldExpr UnwrapExpr PrefixExpr BinaryExpr ConditionalExpr RangeExpr
        UpdateExpr AssignExpr
        // Stands for an expression, type or pattern that is absent or nested too deeply.
        Missing
        // Tokens that recovery passed over.
        Skipped
    }
}

impl SyntaxKind {
    pub fn is_trivia(self) -> bool {
        matches!(self, SyntaxKind::Whitespace | SyntaxKind::Comment | SyntaxKind::DocComment)
    }

    pub fn is_literal(self) -> bool {
        use SyntaxKind::*;
        matches!(self, IntNumber | BigIntNumber | DoubleNumber | ImaginaryNumber | QuotedString)
            || matches!(self, TrueKw | FalseKw | ZeroKw | OneKw)
            || matches!(self, PauliIKw | PauliXKw | PauliYKw | PauliZKw)
    }

    /// Whether an operand can end with this token, so that an operator may follow.
    pub(crate) fn ends_operand(self) -> bool {
        use SyntaxKind::*;
        self.is_literal()
            || matches!(
                self,
                Ident | RParen | RBracket | Bang | InterpolatedWhole | InterpolatedEnd
            )
    }
}
