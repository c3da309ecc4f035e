//! `grader profile`.

use super::measured::{Subject, Unnamed};
use crate::error::{Exit, Result};
use crate::report::render::cost;
use crate::sys::terminal;
use crate::sys::text::one_line;

/// Print your source with the cost beside each line, whether or not it passes
#[derive(clap::Args)]
#[command(
    after_help = "Without --family, it shows the family on which your solution is too slow, or else the costliest.

Examples:
  grader profile merge_sort
  grader profile nb_occ --family 2"
)]
pub struct Args {
    #[command(flatten)]
    subject: Subject,
}

pub fn run(args: &Args) -> Result<Exit> {
    args.subject.measure(Unnamed::Worst, |exercise, code, measurement| {
        let Some(listing) = measurement.listing(code) else {
            terminal::note(&format!(
                "{0} has no counts by line: they are not kept inside macros and `const fn`, or where no size was \
                 finished\n  next: grader stats {0}",
                exercise.id
            ));
            return Ok(Exit::NotPassed);
        };
        let fits = measurement.on_memory.iter().filter_map(|held| held.fit(exercise));
        let fits: String = fits.map(|fit| format!("\n{}\n", one_line(&fit))).collect();
        terminal::out(&(cost::listing(&listing) + &fits)).map(|()| Exit::Success)
    })
}
