//! `grader batch` and `grader merge`.

use crate::error::{Error, Exit, Result};

#[derive(clap::Args)]
pub struct BatchArgs {}

#[derive(clap::Args)]
pub struct MergeArgs {}

pub fn batch(_args: &BatchArgs) -> Result<Exit> {
    Err(Error::bug("not written yet"))
}

pub fn merge(_args: &MergeArgs) -> Result<Exit> {
    Err(Error::bug("not written yet"))
}
