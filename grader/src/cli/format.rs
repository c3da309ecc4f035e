//! The values of `--format`, and the renderer of each.

use std::fmt;
use std::path::Path;

use clap::ValueEnum;

use crate::ci::host;
use crate::error::Result;
use crate::report::render::classroom50::Submission;
use crate::report::{Report, render};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For a terminal
    #[default]
    Text,
    /// Every detail, for programs
    Json,
    /// One self-contained page
    Html,
    /// For a comment or a job summary
    Markdown,
    /// JUnit XML, for GitLab and other CI services
    Junit,
    /// A GitHub Actions log, annotations and step summary
    Github,
    /// Gradescope's results.json
    Gradescope,
    /// Classroom 50's result.json
    Classroom50,
}

impl Format {
    pub fn render(self, report: &Report, root: &Path) -> Result<String> {
        match self {
            Self::Text => Ok(render::text::render(report)),
            Self::Json => render::json::render(report),
            Self::Html => render::html::render(report, None),
            Self::Markdown => Ok(render::markdown::render(report)),
            Self::Junit => render::junit::render(report, &host::crate_dir(root)),
            Self::Github => Ok(render::github::render(report, &host::crate_dir(root), &host::random_token()?)),
            Self::Gradescope => render::gradescope::render(report),
            Self::Classroom50 => {
                let submission = Submission::new(|name| std::env::var(name).ok(), jiff::Timestamp::now());
                render::classroom50::render(report, &submission)
            }
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| f.pad(value.get_name()))
    }
}
