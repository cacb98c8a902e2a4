//! A long run of the tests' comparison with a fresh database.

#[path = "../../crates/qsharp-analyzer/tests/incremental/session.rs"]
mod session;

use anyhow::anyhow;

use self::session::Session;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The first seed.
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many seeds to try, one session each.
    #[arg(long, default_value_t = 256)]
    count: u64,
    /// The edits in each session.
    #[arg(long, default_value_t = 100)]
    steps: usize,
}

pub(crate) fn run(&Options { seed, count, steps }: &Options) -> anyhow::Result<()> {
    if cfg!(debug_assertions) {
        return crate::process::run_again_in_release();
    }
    for seed in seed..seed.saturating_add(count) {
        Session::new(seed).run(steps, 1).map_err(|error| anyhow!("seed {seed}, {error}"))?;
    }
    println!("{count} sessions of {steps} edits agree with a fresh database");
    Ok(())
}
