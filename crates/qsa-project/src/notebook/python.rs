//! The Q# of a Python notebook. No Python is run.
//!
//! The cells are read from top to bottom. A `%%qsharp` cell and a `qsharp.eval` of a string literal
//! each add a cell to the session, and `qsharp.init` starts a new one. Anything else that could
//! declare a Q# name, such as an `eval` of a computed string, marks the cells after it as following
//! unseen code. What stands in a `def` runs at a time that we do not know, so it counts as both.

mod calls;
mod tokens;

use std::collections::BTreeSet;
use std::mem;

use qsa_db::{CellOrigin, TargetProfile};

use self::calls::{Aliases, Argument, Arguments, Mention, dotted};
use self::tokens::{Decoded, Token};
use super::json::CodeCell;
use super::{Cell, Era, Session, Setup, lines};

/// What only the package of the QDK has, below `qsharp`.
const MODERN_NAMES: [&str; 8] =
    ["init", "eval", "run", "estimate", "circuit", "code", "dump_machine", "TargetProfile"];
/// What only the package of IQ# has.
const CLASSIC_NAMES: [&str; 8] = [
    "azure",
    "chemistry",
    "client",
    "config",
    "get_available_operations",
    "packages",
    "projects",
    "reload",
];
/// The cell magics whose body is Python.
const PYTHON_MAGICS: [&str; 5] = ["capture", "prun", "python", "time", "timeit"];

pub(super) fn sessions(cells: &[CodeCell]) -> Vec<Session> {
    let mut reader = Reader::default();
    cells.iter().for_each(|cell| reader.cell(cell));
    reader.end_session();
    reader.finished.iter_mut().for_each(|session| session.setup.era = reader.era);
    reader.finished
}

#[derive(Default)]
struct Reader {
    finished: Vec<Session>,
    session: Session,
    era: Era,
    aliases: Aliases,
    modules: BTreeSet<String>,
    /// Code that we cannot see has run in this session.
    has_unseen_code: bool,
    /// The notebook has brought in code that may run in any later session.
    has_unseen_helpers: bool,
    /// The statement at hand is in a `def`.
    is_deferred: bool,
}

impl Reader {
    fn cell(&mut self, cell: &CodeCell) {
        let text = &cell.text;
        let Some((start, first_line)) = lines(text).find(|(_, line)| !line.trim().is_empty())
        else {
            return;
        };
        let Some(magic) = first_line.trim().strip_prefix("%%") else { return self.python(cell, 0) };
        let body = start + first_line.len();
        match magic.split_whitespace().next().unwrap_or_default() {
            "qsharp" => self.add(Cell::verbatim(CellOrigin::new(
                cell.number,
                text.clone(),
                body..text.len(),
            ))),
            "writefile" | "file" => {
                self.has_unseen_helpers |= magic.ends_with(".qs") || magic.ends_with(".py")
            }
            name if PYTHON_MAGICS.contains(&name) => self.python(cell, body),
            _ => {}
        }
    }

    fn python(&mut self, cell: &CodeCell, start: usize) {
        let mut definition_indentation = None;
        for statement in tokens::statements(&cell.text, start) {
            definition_indentation.take_if(|outer| statement.indentation <= *outer);
            if statement.tokens.contains(&Token::Word("def")) {
                definition_indentation.get_or_insert(statement.indentation);
            }
            self.is_deferred = definition_indentation.is_some()
                || statement.tokens.contains(&Token::Word("lambda"));
            for part in statement.tokens.split(|token| *token == Token::Mark(';')) {
                self.statement(cell, part);
            }
        }
        self.is_deferred = false;
    }

    fn statement(&mut self, cell: &CodeCell, tokens: &[Token<'_>]) {
        if let [Token::Mark('%'), Token::Word("run" | "load" | "cd"), ..] = tokens {
            self.has_unseen_helpers = true;
        } else if let Some(modules) = self.aliases.import(tokens) {
            for module in modules {
                self.note_era(&module);
                self.modules.extend(module.split('.').next().map(str::to_owned));
            }
        } else {
            for mention in self.aliases.mentions(tokens) {
                self.note_era(&mention.path);
                self.mention(cell, &mention);
            }
        }
    }

    fn note_era(&mut self, path: &str) {
        let mut parts = path.split('.');
        match (parts.next(), parts.next()) {
            (Some("qdk"), _) => self.era = Era::Modern,
            (Some("qsharp"), Some(name)) if MODERN_NAMES.contains(&name) => self.era = Era::Modern,
            (Some("qsharp"), Some(name))
                if CLASSIC_NAMES.contains(&name) && self.era == Era::Either =>
            {
                self.era = Era::Classic;
            }
            _ => {}
        }
    }

    fn mention(&mut self, cell: &CodeCell, Mention { path, arguments }: &Mention<'_, '_>) {
        if path == "exec" || path == "os.chdir" || path.starts_with("sys.path.") {
            self.has_unseen_helpers = true;
        }
        let mut roots = ["qdk.qsharp.", "qdk.", "qsharp."].into_iter();
        let Some(name) = roots.find_map(|root| path.strip_prefix(root)) else { return };
        let first = arguments.and_then(|mut all| all.next());
        let first_string = || string(cell, first.as_ref()?.value);
        match name {
            "init" => match *arguments {
                Some(arguments) if !self.is_deferred => self.init(cell, arguments),
                _ => self.has_unseen_helpers = true,
            },
            "eval" => self.eval(cell, first),
            // In the QDK it takes an expression, and declares nothing.
            "compile" if self.era != Era::Modern => self.eval(cell, first),
            "packages.add" => self.session.setup.packages.extend(first_string()),
            "projects.add" => match first_string() {
                Some(project) => self.session.setup.projects.push(project),
                None => self.note_unseen_code(),
            },
            _ if name.contains("import_") => self.note_unseen_code(),
            _ => {}
        }
    }

    fn note_unseen_code(&mut self) {
        self.has_unseen_code = true;
        self.has_unseen_helpers |= self.is_deferred;
    }

    fn eval(&mut self, cell: &CodeCell, source: Option<Argument<'_, '_>>) {
        let Some([Token::Literal(literal)]) = source.map(|it| it.value) else {
            return self.note_unseen_code();
        };
        let Some(Decoded { value, escapes }) = literal.decode(&cell.text) else {
            return self.note_unseen_code();
        };
        if self.is_deferred {
            self.note_unseen_code();
        }
        let origin = CellOrigin::new(cell.number, cell.text.clone(), literal.range.clone());
        self.add(Cell {
            origin: Some(origin.quoted(literal.quoting, escapes)),
            ..Cell::new(value)
        });
    }

    fn add(&mut self, cell: Cell) {
        let follows_unseen_code = self.has_unseen_code || self.has_unseen_helpers;
        self.session.cells.push(Cell { follows_unseen_code, ..cell });
    }

    /// A profile that we cannot read is taken to be `unrestricted`, which rejects nothing.
    fn init(&mut self, cell: &CodeCell, arguments: Arguments<'_, '_>) {
        self.end_session();
        let mut setup = Setup::default();
        for Argument { keyword, value } in arguments {
            match (keyword, string(cell, value)) {
                (Some("project_root"), Some(root)) => setup.projects.push(root),
                (Some("project_root"), None) if value == [Token::Word("None")] => {}
                (Some("project_root") | None, _) => self.has_unseen_code = true,
                (Some("target_profile"), _) => {
                    setup.profile = named_profile(value).unwrap_or_default()
                }
                (Some("target_name"), Some(name)) => setup.profile = profile_of_target(&name),
                (Some("language_features"), _) => {
                    let strings = value.chunks(1).filter_map(|token| string(cell, token));
                    setup.language_features.extend(strings);
                }
                _ => {}
            }
        }
        self.session.setup = setup;
    }

    fn end_session(&mut self) {
        self.session.setup.modules.clone_from(&self.modules);
        self.finished.push(mem::take(&mut self.session));
        self.has_unseen_code = false;
    }
}

/// The value of an expression that is one string literal.
fn string(cell: &CodeCell, expression: &[Token<'_>]) -> Option<String> {
    let [Token::Literal(literal)] = expression else { return None };
    Some(literal.decode(&cell.text)?.value)
}

/// The profile of an expression such as `qsharp.TargetProfile.Base`.
fn named_profile(expression: &[Token<'_>]) -> Option<TargetProfile> {
    let (path, []) = dotted(expression) else { return None };
    let (owner, name) = path.rsplit_once('.')?;
    TargetProfile::from_name(name).filter(|_| owner.ends_with("TargetProfile"))
}

/// As the QDK infers it from the name of a machine.
fn profile_of_target(name: &str) -> TargetProfile {
    match name.split('.').next() {
        Some("ionq" | "rigetti") => TargetProfile::Base,
        Some("quantinuum") => TargetProfile::AdaptiveRi,
        _ => TargetProfile::Unrestricted,
    }
}
