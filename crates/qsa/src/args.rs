//! The command line. Its flags are a public promise, and its doc comments are the `--help` text.

use std::path::PathBuf;

use clap::{ArgGroup, ArgMatches, Args, ColorChoice, Parser, Subcommand, ValueEnum};
use qsharp_analyzer::{
    Edition, FormatOptions, Level, LevelError, Levels, LoadOptions, Notebooks, StandardLibrary,
    TargetProfile,
};

/// Checks Q# of every era, and shows the code that a compiler generates for it.
#[derive(Parser)]
#[command(name = "qsa", version, after_help = EXIT_CODES)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// When to colour diagnostics; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 99)]
    pub(crate) color: ColorChoice,
}

const EXIT_CODES: &str =
    "Exit codes: 0 for no errors, 1 for errors in the Q#, 2 if it could not run.";

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Report errors and warnings
    Check(CheckArgs),
    /// Format Q# files in place
    Fmt(FmtArgs),
    /// Write out the generated adjoint and controlled specializations
    Expand(ExpandArgs),
    /// Turn classic Q# into a modern project
    Migrate(MigrateArgs),
    /// Explain a diagnostic code, or list them all
    Explain {
        /// Such as `unresolved-name`
        code: Option<String>,
    },
    /// Write Markdown pages from the documentation comments
    Doc(DocArgs),
    /// Bring `github` dependencies into the cache, with git
    Fetch {
        /// Projects, or folders of them [default: .]
        #[arg(value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Run the language server on standard input and output
    Lsp {
        /// Changes nothing; some editors always pass it
        #[arg(long)]
        stdio: bool,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
}

/// What to read, and by which rules.
#[derive(Args)]
pub(crate) struct Input {
    /// Projects, folders or files [default: .]
    #[arg(value_name = "PATH", default_value = ".", hide_default_value = true)]
    pub(crate) paths: Vec<PathBuf>,
    /// The edition of Q#; `auto` takes it from the manifest, or else from the code
    #[arg(long, default_value = "auto", value_parser = ["auto", "0.3", "0.11", "0.28", "modern"])]
    edition: String,
    /// How much of the standard library is visible [default: what the project asks for]
    #[arg(long, value_name = "PART")]
    std: Option<Library>,
    /// The hardware that the code must run on [default: what the project asks for]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = ["base", "adaptive_ri", "adaptive_rif", "adaptive", "unrestricted"])]
    target_profile: Option<String>,
    /// Give the QDK's verdict where it departs from the language documents
    #[arg(long)]
    qdk_compat: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Library {
    Full,
    Core,
    None,
}

#[derive(Args)]
#[command(group = ArgGroup::new("fixing").multiple(true))]
pub(crate) struct CheckArgs {
    #[command(flatten)]
    pub(crate) input: Input,
    /// Also check the notebooks in folders that have other Q#
    #[arg(long)]
    notebooks: bool,
    /// How to print diagnostics
    #[arg(long, default_value = "human")]
    pub(crate) format: Format,
    /// Leave out a code, or all `warnings`
    #[arg(long, value_name = "CODE")]
    allow: Vec<String>,
    /// Report a code as a warning
    #[arg(long, value_name = "CODE")]
    warn: Vec<String>,
    /// Report a code, or all `warnings`, as an error
    #[arg(long, value_name = "CODE")]
    deny: Vec<String>,
    /// Check again after each change, until interrupted
    #[arg(long, conflicts_with = "fixing")]
    pub(crate) watch: bool,
    /// Apply the fixes that keep the meaning, and report what is left
    #[arg(long, group = "fixing")]
    pub(crate) fix: bool,
    /// Print what `--fix` would change, and write nothing
    #[arg(long, group = "fixing")]
    pub(crate) diff: bool,
    /// With `--fix` or `--diff`, also apply the fixes that are a guess
    #[arg(long, requires = "fixing")]
    pub(crate) unsafe_fixes: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Human,
    Short,
    Json,
    Sarif,
}

#[derive(Args)]
pub(crate) struct FmtArgs {
    /// Projects, folders or files; `-` formats standard input [default: .]
    #[arg(value_name = "PATH", default_value = ".", hide_default_value = true)]
    pub(crate) paths: Vec<PathBuf>,
    /// The edition of Q#; `auto` takes it from the manifest, or else from the code
    #[arg(long, default_value = "auto", value_parser = ["auto", "0.3", "0.11", "0.28", "modern"])]
    edition: String,
    /// Also format the notebooks in folders that have other Q#
    #[arg(long)]
    notebooks: bool,
    /// Write nothing; list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
    /// Like --check, but print the changes as a unified diff
    #[arg(long)]
    pub(crate) diff: bool,
    /// Break lines that are longer than this
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = clap::value_parser!(u16).range(1..))]
    line_width: u16,
}

#[derive(Args)]
pub(crate) struct MigrateArgs {
    #[command(flatten)]
    pub(crate) input: Input,
    /// Write the modern project to this new or empty folder
    #[arg(long, value_name = "DIR")]
    pub(crate) out: PathBuf,
}

#[derive(Args)]
pub(crate) struct ExpandArgs {
    #[command(flatten)]
    pub(crate) input: Input,
    /// Print only this operation
    #[arg(long, value_name = "Namespace.Name", conflicts_with = "out")]
    pub(crate) item: Option<String>,
    /// Write a copy of the project to this new or empty folder
    #[arg(long, value_name = "DIR")]
    pub(crate) out: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct DocArgs {
    #[command(flatten)]
    pub(crate) input: Input,
    /// Write the pages to this new or empty folder
    #[arg(long, value_name = "DIR")]
    pub(crate) out: PathBuf,
}

impl Input {
    pub(crate) fn options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        options.edition = Edition::from_name(&self.edition);
        options.qdk_compatible = self.qdk_compat;
        options.notebooks = Notebooks::None;
        options.target_profile = self.target_profile.as_deref().and_then(TargetProfile::from_name);
        options.standard_library = self.std.map(|library| match library {
            Library::Full => StandardLibrary::Full,
            Library::Core => StandardLibrary::Core,
            Library::None => StandardLibrary::None,
        });
        options
    }

    pub(crate) fn levels(&self) -> Levels {
        let mut levels = Levels::default();
        levels.set_qdk_compatible(self.qdk_compat);
        levels
    }
}

impl FmtArgs {
    pub(crate) fn is_dry_run(&self) -> bool {
        self.check || self.diff
    }

    pub(crate) fn load_options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        options.edition = Edition::from_name(&self.edition);
        options.with_dependencies = false;
        options.notebooks = notebooks(self.notebooks);
        options
    }

    pub(crate) fn format_options(&self) -> FormatOptions {
        let mut options = FormatOptions::default();
        options.line_width = self.line_width.into();
        options
    }
}

impl CheckArgs {
    pub(crate) fn load_options(&self) -> LoadOptions {
        let mut options = self.input.options();
        options.notebooks = notebooks(self.notebooks);
        options
    }

    /// Applies the level flags in the order in which they were given, which only `matches` knows.
    pub(crate) fn levels(&self, matches: &ArgMatches) -> Result<Levels, LevelError> {
        let mut flags = Vec::new();
        for (flag, codes, level) in [
            ("allow", &self.allow, Level::Allow),
            ("warn", &self.warn, Level::Warn),
            ("deny", &self.deny, Level::Deny),
        ] {
            let indices = matches.indices_of(flag).into_iter().flatten();
            flags.extend(indices.zip(codes).map(|(index, code)| (index, code, level)));
        }
        flags.sort();
        let mut levels = self.input.levels();
        for (_, code, level) in flags {
            levels.set(code, level)?;
        }
        Ok(levels)
    }
}

fn notebooks(wants_all: bool) -> Notebooks {
    if wants_all { Notebooks::All } else { Notebooks::Named }
}
