//! `grader check`.

use std::path::PathBuf;

use super::outputs::Outputs;
use super::selection::Grading;
use crate::error::{Exit, Result};
use crate::report::Report;

/// Grade one crate
#[derive(clap::Args)]
pub struct Args {
    /// The crate, or any folder inside it
    #[arg(default_value = ".")]
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    outputs: Outputs,
}

pub fn run(args: &Args) -> Result<Exit> {
    args.outputs.validate()?;
    args.outputs
        .write(&Report::failed(args.grading.seed.unwrap_or_default(), "grading is not wired in yet"), &args.dir)?;
    Ok(Exit::Fault)
}
