//! `grader gradescope`, and the command that its zip runs.

use std::path::PathBuf;

use super::check::grade_all;
use super::outputs::Outputs;
use super::selection::{EngineFlag, Fallback, Grading};
use crate::batch::{self, Assignment, Intake};
use crate::ci::flags::Pins;
use crate::ci::gradescope::{self, GraderSource};
use crate::ci::job::check_flags;
use crate::course::Points;
use crate::error::{Error, Exit, Result};
use crate::grade::Grader;
use crate::report::Report;
use crate::sys::text::visible;
use crate::sys::{files, terminal};

const EXAMPLES: &str = "\
Examples:
  grader gradescope --out autograder.zip
  grader gradescope --out lab1.zip --course handout --tag core --engine wasm
  grader gradescope --out lab1.zip --grader-url URL --grader-sha256 HEX
  grader gradescope --out lab1.zip --grader-git URL --grader-rev COMMIT

The zip carries this very program, unless you name a binary to download or a source to build.";

/// Write the autograder zip to upload to Gradescope
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The zip to write
    #[arg(long, value_name = "FILE.zip")]
    out: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    engine: EngineFlag,
    #[command(flatten)]
    pins: Pins,
    /// Build the grader from this file, made by `cargo package`
    #[arg(long, value_name = "FILE", conflicts_with_all = ["grader_git", "grader_url"])]
    grader_crate: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Exit> {
    if args.out.is_dir() || !args.out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip")) {
        return Err(Error::in_file(&args.out, "this does not name a zip file", "use `--out autograder.zip`"));
    }
    let (course, _) = args.grading.open(Fallback::BuiltIn)?;
    let job = args.pins.job(args.engine.get()?, check_flags(&[], &[], args.grading.seed))?;
    let grader = match (args.pins.grader(), &args.grader_crate) {
        (Some(origin), _) => GraderSource::Fetched(origin),
        (None, Some(file)) => GraderSource::Crate(file),
        (None, None) => GraderSource::ThisProgram,
    };
    files::write_atomic(&args.out, gradescope::archive(&course, &job, &grader)?)?;

    let out = visible(&args.out.to_string_lossy());
    let points: Points = course.exercises.iter().map(|exercise| exercise.points).sum();
    terminal::out(&format!(
        "Wrote {out}. Upload it as the autograder of a programming assignment worth {points} points.\n"
    ))?;
    if !course.is_handout() {
        terminal::note(
            "note: the zip holds the model solutions, so keep it from students.\n  \
             `--course` with a folder from `grader course handout` leaves them out of the course.",
        );
    }
    Ok(Exit::Success)
}

/// Grade one student's upload, finding the work in it as `batch` does
#[derive(clap::Args)]
pub struct UploadArgs {
    /// The folder of uploaded files
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    engine: EngineFlag,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn check_upload(args: &UploadArgs) -> Result<Exit> {
    args.outputs.validate()?;
    // The student needs a valid report, whatever went wrong.
    let (report, exit) = match grade_upload(args) {
        Ok((report, exit)) => (report, Ok(exit)),
        Err(error) => (Report::failed(args.grading.seed.unwrap_or_default(), &error), Err(error)),
    };
    args.outputs.write(&report.on(args.engine.or_usual()), &args.dir).and(exit)
}

fn grade_upload(args: &UploadArgs) -> Result<(Report, Exit)> {
    let (course, seed) = args.grading.open(Fallback::BuiltIn)?;
    match batch::read_upload(&args.dir, &Assignment::of(&course))? {
        Intake::Attention(why) => {
            let advice = "Upload one crate, or one file named for each exercise.";
            Ok((Report::failed(seed, format!("Your upload was not graded: {why}\n{advice}")), Exit::NotPassed))
        }
        Intake::Ready(work) => {
            let grader = Grader::new(&course, seed, args.engine.get()?)?;
            let (mut report, _) = grade_all(&grader, &work.sources, None);
            report.notes.extend(work.notes);
            let exit = grader.exit(&report);
            Ok((report, exit))
        }
    }
}
