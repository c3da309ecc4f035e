//! `grader batch` and `grader merge`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::selection::{Fallback, Grading};
use crate::batch::{self, Destination, Dialect, Shard, Sheets, Summary};
use crate::error::{Error, Exit, Result};
use crate::grade::Grader;
use crate::sys::{parallel, terminal};

/// Grade a whole class
///
/// Run the same command again to resume after an interruption, or to regrade only what changed.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  grader batch submissions/ --out results --roster class.csv
  grader batch moodle.zip --out results --tag core --worksheet Grades.csv
  grader batch canvas.zip --out results --worksheet gradebook.csv --column 'Lab 2'
  grader batch moodle.zip --out shards/2 --shard 2/8")]
pub struct BatchArgs {
    /// A Moodle or Canvas download, or a folder or archive with a folder or archive for each student
    input: PathBuf,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    grading: Grading,
    /// How many submissions to grade at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Grade only part K of N, counted from 1, for `grader merge` to join
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Run students' code even where this machine cannot fully confine it
    #[arg(long)]
    allow_unconfined: bool,
}

/// Join the shards of a batch into the results of one run
///
/// The roster and worksheet are those that the shards were given, unless named here.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  grader merge shards/* --out results
  grader merge shards/1 shards/2 --out results --worksheet Grades.csv")]
pub struct MergeArgs {
    /// The output folder of every shard
    #[arg(required = true, value_name = "DIR")]
    shards: Vec<PathBuf>,
    #[command(flatten)]
    outputs: Outputs,
}

#[derive(clap::Args)]
struct Outputs {
    /// The folder for grades, reports and saved progress
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// A CSV list of the class, to find who did not submit
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// A Moodle grading worksheet or Canvas gradebook, a copy of which is filled in
    #[arg(long, value_name = "FILE")]
    worksheet: Option<PathBuf>,
    /// The assignment to fill in, where a Canvas gradebook has several: its title or number
    #[arg(long, value_name = "TITLE", requires = "worksheet")]
    column: Option<String>,
    /// Write grades.csv with semicolons and decimal commas, as Excel expects in French or German
    #[arg(long)]
    semicolons: bool,
}

impl Outputs {
    fn open(&self, jobs: Option<NonZeroUsize>) -> Result<(Sheets, Destination)> {
        let dialect = if self.semicolons { Dialect::Semicolons } else { Dialect::Commas };
        let to = Destination { folder: self.out.clone(), dialect, jobs: jobs.unwrap_or_else(parallel::cores) };
        self.roster.iter().chain(&self.worksheet).try_for_each(|file| to.spare(file))?;
        Ok((Sheets::read(self.roster.as_deref(), self.worksheet.as_deref(), self.column.as_deref())?, to))
    }
}

pub fn batch(args: &BatchArgs) -> Result<Exit> {
    let (sheets, to) = args.outputs.open(args.jobs)?;
    let (course, seed) = args.grading.open(Fallback::BuiltIn)?;
    let grader = Grader::new(&course, seed)?;
    let lacking = grader.missing_protections();
    if !lacking.is_empty() && !args.allow_unconfined {
        return Err(Error::fault(
            format!("students' code cannot be fully confined here, so nothing was graded:\n  {}", lacking.join("\n  ")),
            "use a machine on which `grader doctor` finds every protection, or accept the risk with --allow-unconfined",
        ));
    }
    let exit = conclude(&batch::run(&grader, &args.input, args.shard, sheets, &to)?)?;
    Ok(if exit == Exit::Fault { grader.fault_exit() } else { exit })
}

pub fn merge(args: &MergeArgs) -> Result<Exit> {
    let (sheets, to) = args.outputs.open(None)?;
    conclude(&batch::merge(&args.shards, sheets, &to)?)
}

fn conclude(summary: &Summary) -> Result<Exit> {
    terminal::out(&summary.to_string()).map(|()| summary.exit())
}
