//! `grader stats`.

use std::path::PathBuf;

use super::selection::CourseFolder;
use crate::course::{Exercise, Meter, Seed};
use crate::error::{Error, Exit, Result};
use crate::grade::{self, Climb, Grader};
use crate::report::render::plot;
use crate::submission::{self, Sources};
use crate::sys::text::visible;
use crate::sys::{files, parallel, terminal};

/// Print your counts beside the reference's, as a table for gnuplot or a spreadsheet
#[derive(clap::Args)]
#[command(after_help = "Examples:
  grader stats strassen > strassen.tsv
  grader stats strassen --family 2 --svg strassen.svg
  gnuplot -p -e \"set logscale; set key autotitle columnhead; plot 'strassen.tsv' u 1:2 w lp, '' u 1:3 w lp\"")]
pub struct Args {
    /// The exercise
    id: String,
    /// The crate, or any folder inside it
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// Which family of inputs, by its number
    #[arg(long, value_name = "N", default_value = "1")]
    family: usize,
    /// Write the table to this file, with commas if its name ends in .csv [default: tabs, on stdout]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write a log-log plot of the table's first count
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    course: CourseFolder,
    /// Seed of the random inputs
    #[arg(long, value_name = "N")]
    seed: Option<Seed>,
}

pub fn run(args: &Args) -> Result<Exit> {
    let mut course = args.course.open()?.select(std::slice::from_ref(&args.id), &[])?;
    let families = &mut course.exercises[0].families;
    let names: Vec<String> =
        families.iter().enumerate().map(|(index, family)| format!("{} ({})", index + 1, family.name)).collect();
    if !(1..=names.len()).contains(&args.family) {
        return Err(Error::input(
            format!("there is no family {}", args.family),
            format!("use one of: {}", names.join(", ")),
        ));
    }
    *families = vec![families.swap_remove(args.family - 1)];
    let sources = Sources::read(&submission::find_root(&args.dir)?)?;
    let grader = Grader::new(&course, course.seed(args.seed)?)?;
    let exit = parallel::map(&course.exercises, parallel::cores(), |exercise| write(args, &grader, exercise, &sources))
        .remove(0)?;
    if exit == Exit::Success && names.len() > 1 {
        terminal::note(&visible(&format!(
            "This is family {}. --family takes 1 to {}.",
            names[args.family - 1],
            names.len()
        )));
    }
    Ok(exit)
}

fn write(args: &Args, grader: &Grader<'_>, exercise: &Exercise, sources: &Sources) -> Result<Exit> {
    let measured = match grader.build(exercise, sources)? {
        Ok(library) => grader.measure(exercise, sources, library)?,
        Err(refusal) => Err(refusal.details.summary),
    };
    let mut climb = match measured
        .and_then(|mut climbs| climbs.pop().ok_or_else(|| "it computes outside the counted type".to_owned()))
    {
        Ok(climb) => climb,
        Err(why) => {
            terminal::note(&visible(&format!(
                "{0} cannot be measured yet: {why}\n  next: grader check --only {0}",
                exercise.id
            )));
            return Ok(Exit::NotPassed);
        }
    };
    if let Some(path) = &args.svg {
        files::write_atomic(path, plot::svg(&grade::series(exercise, &climb, climb.growth().lead())?))?;
    }
    // The counts of a run that was cut short are not measurements.
    climb.samples.retain(|sample| !sample.stopped);
    match &args.output {
        Some(path) => files::write_atomic(
            path,
            table(&climb, if path.extension().is_some_and(|end| end == "csv") { "," } else { "\t" }),
        )?,
        None => terminal::out_raw(&table(&climb, "\t"))?,
    }
    Ok(Exit::Success)
}

/// A header, then a row for each size. Meters that neither solution moves are left out.
fn table(climb: &Climb<'_>, separator: &str) -> String {
    let is_used =
        |meter: &Meter| climb.samples.iter().any(|sample| sample.counts[*meter] + sample.reference[*meter] > 0);
    let meters: Vec<Meter> = climb.growth().meters().filter(is_used).collect();
    let line = |first: String, pair: &dyn Fn(Meter) -> [String; 2]| {
        std::iter::once(first).chain(meters.iter().flat_map(|&meter| pair(meter))).collect::<Vec<_>>().join(separator)
            + "\n"
    };
    let rows = (climb.samples.iter()).map(|sample| {
        line(sample.n.to_string(), &|meter| {
            [sample.counts[meter], sample.reference[meter]].map(|count| count.to_string())
        })
    });
    line("n".to_owned(), &|meter| [meter.to_string(), format!("reference_{meter}")]) + &rows.collect::<String>()
}
