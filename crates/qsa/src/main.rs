//! The `qsa` command. It uses only the public API of `qsharp-analyzer`.

mod args;
mod check;
mod copy;
mod diff;
mod doc;
mod expand;
mod explain;
mod fix;
mod fmt;
mod migrate;
mod out_dir;
mod paths;
mod report;
mod rewrite;
mod suggest;
mod terminal;
mod watch;
mod workspace;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use qsharp_analyzer::{LoadOptions, Project};

use crate::args::{Cli, Command};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How a command ended, if it could run.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Clean,
    Errors,
    /// A part could not be loaded, and the rest was checked.
    Incomplete,
}

fn main() -> ExitCode {
    match run(&Cli::command().get_matches()) {
        Ok(Verdict::Clean) => ExitCode::SUCCESS,
        Ok(Verdict::Errors) => ExitCode::from(1),
        Ok(Verdict::Incomplete) => ExitCode::from(2),
        Err(error) if error.downcast_ref().is_some_and(terminal::is_closed_pipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            terminal::say(format_args!("error: {error:#}"));
            ExitCode::from(2)
        }
    }
}

fn run(matches: &ArgMatches) -> Result<Verdict> {
    let Cli { command, color } = Cli::from_arg_matches(matches)?;
    match command {
        Command::Check(args) => {
            let levels = args.levels(matches.subcommand().map_or(matches, |(_, own)| own))?;
            if args.watch {
                watch::run(&args, levels, color)
            } else if args.fix || args.diff {
                fix::run(&args, levels, color)
            } else {
                check::run(&args, levels, color)
            }
        }
        Command::Fmt(args) => fmt::run(&args, color),
        Command::Expand(args) => expand::run(&args, color),
        Command::Migrate(args) => migrate::run(&args, color),
        Command::Explain { code } => explain::run(code.as_deref()),
        Command::Doc(args) => doc::run(&args, color),
        Command::Fetch { paths } => {
            let fetched = Project::fetch(&paths, &LoadOptions::default())?;
            if fetched.is_empty() {
                terminal::say("there are no `github` dependencies to fetch");
            }
            for it in fetched {
                let verb = if it.was_cached { "already have" } else { "fetched" };
                terminal::say(format_args!("{verb} {} in {}", it.name, it.directory.display()));
            }
            Ok(Verdict::Clean)
        }
        Command::Lsp { stdio: _ } => {
            let was_shut_down = qsa_lsp::run_stdio()? == ExitCode::SUCCESS;
            Ok(if was_shut_down { Verdict::Clean } else { Verdict::Errors })
        }
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it is not given the pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "qsa", &mut script);
            io::stdout().write_all(&script)?;
            Ok(Verdict::Clean)
        }
    }
}
