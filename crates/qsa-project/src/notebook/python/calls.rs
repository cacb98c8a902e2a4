//! The names and arguments of calls, through the aliases that `import` makes.

use rustc_hash::FxHashMap;

use super::tokens::Token;

/// What `from qsharp import *` brings in, of the names that matter here.
const STARRED: [&str; 3] = ["init", "eval", "import_openqasm"];

/// What each imported name stands for, as a dotted path.
#[derive(Default)]
pub(super) struct Aliases(FxHashMap<String, String>);

/// A dotted name, and its arguments if it is called.
pub(super) struct Mention<'t, 'a> {
    pub(super) path: String,
    pub(super) arguments: Option<Arguments<'t, 'a>>,
}

/// The tokens after the opening parenthesis of a call, to the end of its statement.
#[derive(Clone, Copy)]
pub(super) struct Arguments<'t, 'a>(&'t [Token<'a>]);

impl Aliases {
    /// Notes what an `import` statement binds, and gives the modules that it runs. `None` for any
    /// other statement.
    pub(super) fn import(&mut self, statement: &[Token<'_>]) -> Option<Vec<String>> {
        let (module, entries) = match statement {
            [Token::Word("import"), entries @ ..] => (None, entries),
            [Token::Word("from"), rest @ ..] => {
                let keyword = rest.iter().position(|it| *it == Token::Word("import"))?;
                (Some(dotted(&rest[..keyword]).0), &rest[keyword + 1..])
            }
            _ => return None,
        };
        let mut modules = Vec::from_iter(module.clone());
        let entries = entries.strip_prefix(&[Token::Mark('(')]).unwrap_or(entries);
        for entry in entries.split(|it| *it == Token::Mark(',')) {
            let (name, rest) = dotted(entry);
            let path = module.as_ref().map_or(name.clone(), |module| format!("{module}.{name}"));
            modules.extend(module.is_none().then(|| name.clone()));
            match rest {
                [Token::Word("as"), Token::Word(alias), ..] => {
                    _ = self.0.insert((*alias).to_owned(), path)
                }
                [Token::Mark('*')] => {
                    self.0.extend(STARRED.map(|it| (it.to_owned(), format!("{path}{it}"))))
                }
                _ => _ = self.0.insert(name, path),
            }
        }
        Some(modules)
    }

    /// The dotted names of a statement, each with its first part replaced by what that stands for.
    pub(super) fn mentions<'t, 'a>(&self, statement: &'t [Token<'a>]) -> Vec<Mention<'t, 'a>> {
        let mut mentions = Vec::new();
        for (index, token) in statement.iter().enumerate() {
            let is_continuation =
                matches!(statement[..index].last(), Some(Token::Mark('.') | Token::Word("def")));
            let (Token::Word(first), false) = (token, is_continuation) else { continue };
            let (written, rest) = dotted(&statement[index..]);
            let path = match self.0.get(*first) {
                Some(target) => format!("{target}{}", &written[first.len()..]),
                None => written,
            };
            let arguments = rest.strip_prefix(&[Token::Mark('(')]).map(Arguments);
            mentions.push(Mention { path, arguments });
        }
        mentions
    }
}

/// The dotted name that some tokens start with, and the tokens after it.
pub(super) fn dotted<'t, 'a>(tokens: &'t [Token<'a>]) -> (String, &'t [Token<'a>]) {
    let [Token::Word(first), rest @ ..] = tokens else { return (String::new(), tokens) };
    let mut name = (*first).to_owned();
    let mut rest = rest;
    while let [Token::Mark('.'), Token::Word(next), after @ ..] = rest {
        name.extend([".", next]);
        rest = after;
    }
    (name, rest)
}

/// One argument of a call.
pub(super) struct Argument<'t, 'a> {
    pub(super) keyword: Option<&'a str>,
    pub(super) value: &'t [Token<'a>],
}

impl<'t, 'a> Iterator for Arguments<'t, 'a> {
    type Item = Argument<'t, 'a>;

    fn next(&mut self) -> Option<Argument<'t, 'a>> {
        /// No argument that we can read is longer, and nested calls must not make this quadratic.
        const MOST_TOKENS: usize = 200;
        let mut depth = 0;
        let end = self.0.iter().take(MOST_TOKENS).position(|token| {
            depth += i32::from(matches!(token, Token::Mark('(' | '[' | '{')));
            depth -= i32::from(matches!(token, Token::Mark(')' | ']' | '}')));
            depth < 0 || depth == 0 && *token == Token::Mark(',')
        });
        let (tokens, rest) = self.0.split_at(end.unwrap_or(self.0.len()));
        self.0 = rest.strip_prefix(&[Token::Mark(',')]).unwrap_or_default();
        match tokens {
            [] => None,
            [Token::Word(keyword), Token::Mark('='), value @ ..] => {
                Some(Argument { keyword: Some(keyword), value })
            }
            value => Some(Argument { keyword: None, value }),
        }
    }
}
