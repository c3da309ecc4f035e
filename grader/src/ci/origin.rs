//! Where a service gets the grader.

use minijinja::{Value, context};

use super::settings::{Checksum, DownloadUrl, Pin};

pub enum Origin {
    /// It is built from one commit.
    Git(Pin),
    /// A binary for Linux, which is run only if it has this checksum.
    Download(DownloadUrl, Checksum),
}

impl Origin {
    /// Shell commands that leave the grader in `$GRADER_HOME/bin`, given the variables of the context.
    pub(super) fn script(&self) -> &'static str {
        match self {
            Self::Git(_) => include_str!("templates/install-grader.sh"),
            Self::Download(..) => include_str!("templates/download-grader.sh"),
        }
    }

    pub(super) fn context(&self) -> Value {
        let variables = match self {
            Self::Git(Pin { url, commit }) => [("GRADER_GIT", &url.0), ("GRADER_REV", &commit.0)],
            Self::Download(url, checksum) => [("GRADER_URL", &url.0), ("GRADER_SHA256", &checksum.0)],
        };
        let variables: Vec<Vec<String>> = variables.map(|(name, value)| vec![name.to_owned(), value.clone()]).into();
        context! {
            variables,
            is_download => matches!(self, Self::Download(..)),
            script => self.script().replace("\r\n", "\n").trim_end().to_owned(),
        }
    }
}
