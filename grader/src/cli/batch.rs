//! `grader batch` and `grader merge`.

mod late_work;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use encoding_rs::Encoding;

use self::late_work::LateWork;
use super::selection::{EngineFlag, Fallback, Grading};
use crate::batch::{self, Destination, Dialect, Portion, RuleChanges, Shard, Sheets, Summary};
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
  grader batch moodle.zip --out results --worksheet Grades.csv --decisions decisions.csv \\
      --deadline '2026-12-04 23:59 Europe/Paris' --grace 15m --late-penalty 10 --late-cap 50
  grader batch late.zip --out results --add
  grader batch moodle.zip --out shards/2 --shard 2/8")]
pub struct BatchArgs {
    /// A download from Moodle, Canvas, Blackboard or Brightspace, or a folder or archive with a folder or archive for each student
    input: PathBuf,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    engine: EngineFlag,
    /// How many submissions to grade at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Grade only part K of N, counted from 1, for `grader merge` to join
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Add these submissions to the class in --out, and keep everyone else's results
    #[arg(long, conflicts_with = "shard")]
    add: bool,
    /// Run students' code even where this machine cannot fully confine it
    #[arg(long)]
    allow_unconfined: bool,
    #[command(flatten)]
    late_work: LateWork,
}

/// Join the shards of a batch into the results of one run
///
/// The lists, decisions and late policy are those that the shards were given, unless named here.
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
    #[command(flatten)]
    late_work: LateWork,
}

#[derive(clap::Args)]
struct Outputs {
    /// The folder for grades, reports and saved progress
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// A CSV list of the class, to find who did not submit
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// The platform's grading worksheet or gradebook, a copy of which is filled in
    #[arg(long, value_name = "FILE")]
    worksheet: Option<PathBuf>,
    /// The assignment to fill in, where a gradebook has several: its title or number
    #[arg(long, value_name = "TITLE", requires = "worksheet")]
    column: Option<String>,
    /// Keep each grade that is in the worksheet already, unless a decision replaces it
    #[arg(long)]
    keep_grades: bool,
    /// A CSV file of your overrides, comments, extensions and excuses, which later runs read again
    #[arg(long, value_name = "FILE")]
    decisions: Option<PathBuf>,
    /// Count one member's submission for their whole group, by the roster's column `group`
    #[arg(long)]
    groups: bool,
    /// The encoding of CSV files that are not in Unicode, such as windows-1250 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// Write grades.csv with semicolons and decimal commas, as Excel expects in French or German
    #[arg(long)]
    semicolons: bool,
}

impl Outputs {
    fn open(&self, jobs: Option<NonZeroUsize>) -> Result<(Sheets, Destination)> {
        let dialect = if self.semicolons { Dialect::Semicolons } else { Dialect::Commas };
        let to = Destination { folder: self.out.clone(), dialect, jobs: jobs.unwrap_or_else(parallel::cores) };
        let files = [&self.roster, &self.worksheet, &self.decisions].map(Option::as_deref);
        files.iter().flatten().try_for_each(|file| to.spare(file))?;
        Ok((Sheets::read(files, self.column.as_deref(), self.encoding)?, to))
    }

    fn changes(&self, late_work: &LateWork) -> RuleChanges {
        RuleChanges { keep_grades: self.keep_grades, groups: self.groups, ..late_work.changes() }
    }
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("use a name such as windows-1250, macintosh, shift_jis or gbk")
}

pub fn batch(args: &BatchArgs) -> Result<Exit> {
    let (sheets, to) = args.outputs.open(args.jobs)?;
    let (course, seed) = args.grading.open(Fallback::BuiltIn)?;
    let grader = Grader::new(&course, seed, args.engine.get()?)?;
    let lacking = grader.missing_protections();
    if !lacking.is_empty() && !args.allow_unconfined {
        return Err(Error::fault(
            format!("students' code cannot be fully confined here, so nothing was graded:\n  {}", lacking.join("\n  ")),
            "use `--engine wasm`, or a machine on which `grader doctor` finds every protection, or accept the risk with --allow-unconfined",
        ));
    }
    let portion = args.shard.map_or(if args.add { Portion::Addition } else { Portion::Whole }, Portion::Shard);
    let exit =
        conclude(&batch::run(&grader, &args.input, portion, (sheets, &args.outputs.changes(&args.late_work)), &to)?)?;
    Ok(if exit == Exit::Fault { grader.fault_exit() } else { exit })
}

pub fn merge(args: &MergeArgs) -> Result<Exit> {
    let (sheets, to) = args.outputs.open(None)?;
    conclude(&batch::merge(&args.shards, (sheets, &args.outputs.changes(&args.late_work)), &to)?)
}

fn conclude(summary: &Summary) -> Result<Exit> {
    terminal::out(&summary.to_string()).map(|()| summary.exit())
}
