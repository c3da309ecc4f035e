//! `grader init`.

use std::path::PathBuf;

use super::selection::Selection;
use crate::error::{Exit, Result};
use crate::sys::files;

/// Write the student template into a folder
#[derive(clap::Args)]
pub struct Args {
    /// Where to write it. No file is ever overwritten
    dir: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args) -> Result<Exit> {
    files::write_new_tree(&args.dir, &args.selection.open()?.template)?;
    Ok(Exit::Success)
}
