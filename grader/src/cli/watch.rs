//! `grader watch`.
//!
//! It compares the sources' content several times a second, and asks for no events. That reads a
//! few small files, and is right on every file system, for every way of saving, and during a run.

use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::Duration;

use super::check::grade_all;
use super::selection::{EngineFlag, Fallback, Grading};
use crate::course::ExerciseId;
use crate::error::{Exit, Result};
use crate::grade::Grader;
use crate::report::Report;
use crate::report::render::dashboard;
use crate::submission::{self, Sources};
use crate::sys::digest::Digest;
use crate::sys::terminal;
use crate::sys::text::visible;

const POLL: Duration = Duration::from_millis(150);
/// A save can take several steps, with the file missing or empty between them.
const SETTLE: Duration = Duration::from_millis(50);

/// Grade again on every save, and show the first failure
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  grader watch\n  grader watch --tag core")]
pub struct Args {
    /// The crate, or any folder inside it
    #[arg(default_value = ".")]
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    engine: EngineFlag,
}

pub fn run(args: &Args) -> Result<Exit> {
    let (course, seed) = args.grading.open(Fallback::Crate(&args.dir))?;
    let root = submission::find_root(&args.dir)?;
    let grader = Grader::new(&course, seed, args.engine.get()?)?;
    let mut before: Option<(Report, Vec<Option<Digest>>)> = None;
    let mut sources = Sources::read(&root);
    loop {
        let screen = match &sources {
            Ok(sources) => {
                let (report, scopes) = grade_all(&grader, sources, None);
                let is_affected = |index: &usize| {
                    before.as_ref().is_some_and(|(old, old_scopes)| {
                        old_scopes[*index] != scopes[*index] || old.exercises[*index] != report.exercises[*index]
                    })
                };
                let affected: Vec<&ExerciseId> =
                    (0..scopes.len()).filter(is_affected).map(|index| &course.exercises[index].id).collect();
                let screen = dashboard::render(&report, &affected);
                before = Some((report, scopes));
                screen
            }
            Err(error) => visible(&format!("{error}\n")),
        };
        terminal::new_screen()?;
        terminal::out(&format!("{screen}\nWatching src/ for changes. Ctrl-C stops.\n"))?;
        match next_change(&root, state(&sources)) {
            Some(changed) => sources = changed,
            None => return Ok(Exit::Success),
        }
    }
}

fn state(sources: &Result<Sources>) -> Option<Digest> {
    sources.as_ref().ok().map(Sources::digest)
}

/// Waits until the sources differ from `shown` and hold still. `None` once nobody reads the output.
fn next_change(root: &Path, shown: Option<Digest>) -> Option<Result<Sources>> {
    let mut last = shown;
    while !terminal::is_closed() {
        let sources = Sources::read(root);
        let now = state(&sources);
        if now != shown && now == last {
            return Some(sources);
        }
        last = now;
        sleep(if now == shown { POLL } else { SETTLE });
    }
    None
}
