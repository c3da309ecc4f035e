//! `grader course`.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anstyle::AnsiColor;

use super::selection::{EngineFlag, Filter};
use crate::author::audit::Audit;
use crate::author::checkers::Checkers;
use crate::author::finding::Finding;
use crate::author::{handout, samples, scaffold};
use crate::ci::shell_word;
use crate::course::{Course, Seed, embedded, id_meant, spec};
use crate::error::{Error, Exit, Result};
use crate::grade::Tools;
use crate::report::render::text::indent;
use crate::sys::text::{counted, visible};
use crate::sys::{files, parallel, terminal};

/// Write, prove and hand out a course of your own
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  grader course new algo
  grader course add merge_sort algo
  grader course check algo
  grader course handout algo --out algo-handout")]
pub enum Command {
    /// Write a small working course, to start from
    New {
        /// Where to write it. No file is ever overwritten
        dir: PathBuf,
    },
    /// Add a working exercise to rewrite: its spec, model solution, stub and samples
    Add {
        /// Its name, such as `merge_sort`. No file is ever overwritten
        id: String,
        /// The course's folder
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// Add a data structure, and not a function
        #[arg(long)]
        structure: bool,
    },
    Check(CheckArgs),
    Handout(HandoutArgs),
    /// Print the JSON Schema of a spec, for completion in an editor
    Schema,
}

/// Prove that the reference passes, the stubs do not, and each sample gets its verdict
#[derive(clap::Args)]
pub struct CheckArgs {
    /// The course's folder
    #[arg(default_value = ".")]
    dir: PathBuf,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    engine: EngineFlag,
    /// How many seeds to try, from 0 up
    #[arg(long, value_name = "N", default_value = "3")]
    seeds: NonZeroU64,
    /// A folder of `ID/VERDICT--name.rs` files [default: the course's samples/]
    #[arg(long, value_name = "DIR")]
    samples: Option<PathBuf>,
    /// Do not try the families' inputs sorted, reversed, swapped and so on. That is most of the time
    #[arg(long)]
    no_rearrange: bool,
    /// How many solutions to grade at once [default: all cores]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

/// Write what students get: template, statements and recorded answers, but no solution
#[derive(clap::Args)]
pub struct HandoutArgs {
    /// The course's folder
    dir: PathBuf,
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    engine: EngineFlag,
    /// The seed that students check with. Grade with another
    #[arg(long, value_name = "N", default_value = "0")]
    seed: Seed,
}

pub fn run(command: &Command) -> Result<Exit> {
    match command {
        Command::New { dir } => {
            let mut tree = embedded::starter();
            tree.insert("spec.schema.json".to_owned(), spec::json_schema().into_bytes());
            files::write_new_tree(dir, &tree)?;
            terminal::out(&format!(
                "Wrote a course with one exercise.\nnext: grader course check {}\n",
                dir.display()
            ))?;
        }
        Command::Add { id, dir, structure } => {
            let written: String =
                scaffold::add(dir, id, *structure)?.iter().map(|file| format!("  {file}\n")).collect();
            terminal::out(&visible(&format!(
                "Added a working example, in\n{written}next: rewrite it, then run `grader course check {} --only {}`\n",
                shell_word(dir.display().to_string()),
                id_meant(id)
            )))?;
        }
        Command::Check(args) => return check(args),
        Command::Handout(args) => hand_out(args)?,
        Command::Schema => terminal::out_raw(&spec::json_schema())?,
    }
    Ok(Exit::Success)
}

fn open_full(dir: &Path, filter: &Filter) -> Result<Course> {
    let course = Course::open(Some(dir), &filter.only)?;
    if course.is_handout() {
        return Err(Error::in_file(
            dir,
            "this is a handout, which has no model solutions",
            "name the course that it was made from",
        ));
    }
    Ok(course)
}

fn check(args: &CheckArgs) -> Result<Exit> {
    let course = open_full(&args.dir, &args.filter)?;
    if let Some(named) = args.samples.as_ref().filter(|folder| !folder.is_dir()) {
        return Err(Error::reading(named, "there is no such folder"));
    }
    let folder = args.samples.clone().unwrap_or_else(|| args.dir.join(samples::FOLDER));
    samples::check_names(&folder, &course)?;
    let course = args.filter.apply(course)?;
    let audit = Audit {
        course: &course,
        tools: Arc::new(Tools::open(args.engine.get()?)?),
        seeds: (0..args.seeds.get()).map(Seed).collect(),
        jobs: args.jobs.unwrap_or_else(parallel::cores),
        rearranges: !args.no_rearrange,
    };
    let (mut exit, mut errors, mut warnings, mut sample_count) = (Exit::Success, 0, 0, 0);
    for exercise in &course.exercises {
        let samples = samples::read(&folder, &course, exercise)?;
        sample_count += samples.len();
        let findings = audit.exercise(exercise, &samples)?;
        let is_sound = findings.iter().all(Finding::is_warning);
        let (tag, colour) = if is_sound { ("ok  ", AnsiColor::Green) } else { ("FAIL", AnsiColor::Red) };
        let style = colour.on_default().bold();
        let mut text = format!(
            "{style}{tag}{style:#}  {}: {}, {}\n",
            exercise.id,
            exercise.demand(),
            counted(samples.len(), "sample")
        );
        for finding in findings {
            let (label, message, tally, code) = match finding {
                Finding::Error(message) => ("error", message, &mut errors, Exit::NotPassed),
                Finding::Invalid(message) => ("error", message, &mut errors, Exit::BadInput),
                Finding::Warning(message) => ("warning", message, &mut warnings, Exit::Success),
            };
            (*tally, exit) = (*tally + 1, exit.max(code));
            text += &indent(&format!("{label}: {}", visible(&message).replace('\n', "\n  ")), "  ");
        }
        terminal::out(&text)?;
    }
    let tallies = [
        (course.exercises.len(), "exercise"),
        (sample_count, "sample"),
        (audit.seeds.len(), "seed"),
        (errors, "error"),
        (warnings, "warning"),
    ];
    let [exercises, samples, seeds, errors, warnings] = tallies.map(|(count, noun)| counted(count, noun));
    terminal::out(&format!("\n{exercises} and {samples} on {seeds}: {errors}, {warnings}\n"))?;
    Ok(exit)
}

fn hand_out(args: &HandoutArgs) -> Result<()> {
    if std::fs::read_dir(&args.out)
        .is_ok_and(|mut entries| entries.any(|entry| entry.is_ok_and(|entry| entry.file_name() != ".git")))
    {
        return Err(Error::in_file(
            &args.out,
            "this folder is not empty, and what it holds would go out too",
            "name a new folder, or empty this one",
        ));
    }
    let whole = open_full(&args.dir, &args.filter)?;
    let checkers = Checkers::of(&whole);
    let course = args.filter.apply(whole)?;
    files::write_new_tree(&args.out, &handout::make(&course, &checkers, args.seed, args.engine.get()?)?)?;
    terminal::out(&format!(
        "Wrote a handout of {}, with answers for seed {}.\nnext: students run `grader init my-work --course {}`\n",
        counted(course.exercises.len(), "exercise"),
        args.seed,
        args.out.display()
    ))
}
