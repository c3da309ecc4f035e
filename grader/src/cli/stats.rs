//! `grader stats`.

use std::path::PathBuf;

use super::measured::{Subject, Unnamed};
use crate::course::Meter;
use crate::error::{Exit, Result};
use crate::grade::{self, Measurement};
use crate::judge::growth::Row;
use crate::report::render::plot;
use crate::sys::{files, terminal};

/// Print your counts beside the reference's, as a table for gnuplot or a spreadsheet
#[derive(clap::Args)]
#[command(after_help = "Examples:
  grader stats strassen > strassen.tsv
  grader stats strassen --family 2 --svg strassen.svg
  gnuplot -p -e \"set logscale; set key autotitle columnhead; plot 'strassen.tsv' u 1:2 w lp, '' u 1:3 w lp\"")]
pub struct Args {
    #[command(flatten)]
    subject: Subject,
    /// Write the table to this file, with commas if its name ends in .csv [default: tabs, on stdout]
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write a log-log plot of the table's first count
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Exit> {
    args.subject.measure(Unnamed::First, |exercise, _, measurement| {
        let growth = &measurement.growth;
        if let Some(path) = &args.svg {
            files::write_atomic(path, plot::svg(&grade::series(exercise, measurement, growth.lead())?))?;
        }
        match &args.output {
            Some(path) => {
                let separator = if path.extension().is_some_and(|end| end == "csv") { "," } else { "\t" };
                files::write_atomic(path, table(measurement, separator))?
            }
            None => terminal::out_raw(&table(measurement, "\t"))?,
        }
        Ok(Exit::Success)
    })
}

/// A header, then a row for each size that was finished. Meters that neither solution moves are left out.
fn table(measurement: &Measurement<'_>, separator: &str) -> String {
    let (growth, on_memory) = (&measurement.growth, measurement.on_memory.iter().map(|held| held.growth.lead()));
    let pair = |row: &Row, meter: Meter| [row.samples[0].counts[meter], row.reference[meter]];
    let meters: Vec<Meter> = growth
        .meters()
        .filter(|&meter| growth.rows.iter().any(|row| pair(row, meter) != [0, 0]))
        .chain(on_memory)
        .collect();
    let line = |first: String, pair: &dyn Fn(Meter) -> [String; 2]| {
        std::iter::once(first).chain(meters.iter().flat_map(|&meter| pair(meter))).collect::<Vec<_>>().join(separator)
            + "\n"
    };
    let rows = growth
        .rows
        .iter()
        .map(|row| line(row.samples[0].n.to_string(), &|meter| pair(row, meter).map(|count| count.to_string())));
    line("n".to_owned(), &|meter| ["", "reference_"].map(|whose| format!("{whose}{meter}").replace(' ', "_")))
        + &rows.collect::<String>()
}
