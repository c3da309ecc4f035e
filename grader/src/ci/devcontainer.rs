//! A dev container, for VS Code and GitHub Codespaces.

use minijinja::context;

use super::job::Job;
use super::origin::Origin;
use super::templates;
use crate::error::Result;
use crate::sys::files::{self, Tree};

pub const FOLDER: &str = ".devcontainer";

pub fn files(job: &Job, grader: &Origin) -> Result<Tree> {
    let context = context! { job => job.context(), grader => grader.context() };
    let tree = [
        ("devcontainer.json", templates::script(include_str!("templates/devcontainer/devcontainer.json"))),
        ("Dockerfile", templates::fill(include_str!("templates/devcontainer/Dockerfile.jinja"), context)?),
        ("install-grader.sh", templates::script(grader.script())),
        // The script must keep its line ends in a clone on Windows.
        (".gitattributes", b"* text eol=lf\n".to_vec()),
    ];
    Ok(files::under(FOLDER, &tree.map(|(name, bytes)| (name.to_owned(), bytes)).into()).collect())
}
