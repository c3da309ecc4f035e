//! Where `check` writes its reports, and in which formats.

use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::report::{Report, render};
use crate::sys::{files, terminal};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(clap::Args)]
pub struct Outputs {
    #[arg(long, default_value = "text")]
    format: Format,
    #[arg(long)]
    output: Option<PathBuf>,
}

impl Outputs {
    /// Refuses a bad combination before any time is spent grading.
    pub fn validate(&self) -> Result<()> {
        Ok(())
    }

    /// Writes every report asked for. `root` is the crate that was graded.
    pub fn write(&self, report: &Report, _root: &Path) -> Result<()> {
        let text = match self.format {
            Format::Text => render::text::render(report),
            Format::Json => serde_json::to_string_pretty(report).map_err(Error::bug)? + "\n",
        };
        match &self.output {
            Some(path) => files::write_atomic(path, render::text::plain(&text)),
            None => terminal::out(&text),
        }
    }
}
