//! `grader check`.

use std::cmp::Reverse;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::outputs::Outputs;
use super::progress;
use super::selection::{EngineFlag, Fallback, Grading};
use crate::build;
use crate::ci::shell_word;
use crate::course::Exercise;
use crate::engine::Engine;
use crate::error::{Exit, Result};
use crate::grade::{Grader, Tools};
use crate::report::Report;
use crate::submission::{self, Sources};
use crate::sys::digest::Digest;
use crate::sys::parallel;

/// Two compilers or workers, each at its memory limit, still fit a small container.
const JOBS: NonZeroUsize = NonZeroUsize::new(2).unwrap();

/// Grade one crate
#[derive(clap::Args)]
#[command(after_help = "Examples:
  grader check                       the crate around this folder
  grader check --only horner,power   two exercises
  grader check lab --format html --output report.html")]
pub struct Args {
    /// The crate, or any folder inside it
    #[arg(default_value = ".")]
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    engine: EngineFlag,
    #[command(flatten)]
    outputs: Outputs,
    /// How many cores to grade on [default: 2]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

pub fn run(args: &Args) -> Result<Exit> {
    args.outputs.validate()?;
    let root = submission::find_root(&args.dir);
    match root.clone().and_then(|root| grade(args, &root)) {
        Ok((report, exit)) => args.outputs.write(&report, &root?).map(|()| exit),
        Err(error) => {
            // A CI service needs a valid report, whatever went wrong.
            if !args.outputs.is_text_only() {
                let report = Report::failed(args.grading.seed.unwrap_or_default(), &error).on(args.engine.or_usual());
                args.outputs
                    .write(&report, root.as_ref().unwrap_or(&args.dir))
                    .unwrap_or_else(|other| crate::sys::terminal::complain(&other));
            }
            Err(error)
        }
    }
}

fn grade(args: &Args, root: &Path) -> Result<(Report, Exit)> {
    let fallback = if args.outputs.is_for_a_service() {
        args.grading.selection.folder.note_unheeded(root);
        Fallback::BuiltIn
    } else {
        Fallback::Crate(root)
    };
    // Asking rustup for the compiler takes as long as reading the course.
    let (opened, tools) = parallel::at_once(|| args.grading.open(fallback), || Tools::open(args.engine.get()?));
    let (course, seed) = opened?;
    let sources = Sources::read(root)?;
    let grader = Grader::with_tools(Arc::new(tools?), &course, seed);
    let (report, _) = grade_all(&grader, &sources, args.jobs);
    let exit = grader.exit(&report);
    Ok((report, exit))
}

/// Grades every exercise of the course, with a progress line on a terminal. Each has its scope: see
/// [`Grader::grade_with_scope`].
pub fn grade_all(grader: &Grader<'_>, sources: &Sources, jobs: Option<NonZeroUsize>) -> (Report, Vec<Option<Digest>>) {
    let exercises = &grader.course.exercises;
    // The heavy ones go first, so that no core is left idle at the end.
    let mut queue: Vec<(usize, &Exercise)> = exercises.iter().enumerate().collect();
    queue.sort_by_key(|(_, exercise)| Reverse((exercise.optimise, exercise.cutoff > 0, exercise.families.len())));
    let mut graded = progress::shown_during(grader, |done| {
        parallel::map(&queue, jobs.unwrap_or(parallel::cores().min(JOBS)), |&(index, exercise)| {
            let graded = grader.grade_with_scope(exercise, sources);
            done.fetch_add(1, Ordering::Relaxed);
            (index, graded)
        })
    });
    graded.sort_by_key(|(index, _)| *index);
    let (reports, scopes): (Vec<_>, _) = graded.into_iter().map(|(_, graded)| graded).unzip();
    let remark =
        build::remarks(sources, exercises.iter().filter(|exercise| !exercise.is_at_root).map(|exercise| &exercise.id))
            .filter(|_| exercises.iter().any(|exercise| !exercise.is_at_root));
    let astray = exercises.iter().zip(&reports).filter_map(|(exercise, report)| {
        submission::astray(sources, &grader.course.template, exercise, report.verdict)
    });
    let remarks = sources.remarks.iter().cloned().chain(remark).chain(astray);
    let notes = grader.missing_protections().into_iter().chain(remarks).collect();
    let mut report = Report { notes, ..Report::new(grader.seed, reports) };
    report.engine = grader.engine();
    if report.engine != Engine::USUAL {
        report.rerun_flags += &format!(" --engine {}", report.engine);
    }
    if !grader.course.is_built_in() {
        report.rerun_flags += &format!(" --course {}", shell_word(grader.course.folder.display().to_string()));
    }
    (report, scopes)
}
