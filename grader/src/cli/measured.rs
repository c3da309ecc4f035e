//! What `stats` and `profile` share: one exercise of one crate, measured on one family.

use std::path::PathBuf;

use super::selection::{CourseFolder, EngineFlag};
use crate::course::{Exercise, Seed};
use crate::error::{Error, Exit, Result};
use crate::grade::{Grader, Measurement};
use crate::judge::explain::Code;
use crate::submission::{self, Sources};
use crate::sys::text::visible;
use crate::sys::{parallel, terminal};

#[derive(clap::Args)]
pub struct Subject {
    /// The exercise
    id: String,
    /// The crate, or any folder inside it
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// Which family of inputs, by its number
    #[arg(long, value_name = "N")]
    family: Option<usize>,
    #[command(flatten)]
    course: CourseFolder,
    #[command(flatten)]
    engine: EngineFlag,
    /// Seed of the random inputs
    #[arg(long, value_name = "N")]
    seed: Option<Seed>,
}

/// Which family is shown where none is named.
#[derive(Clone, Copy, PartialEq)]
pub enum Unnamed {
    First,
    /// The first on which the solution is too slow, or else the costliest.
    Worst,
}

impl Subject {
    /// Calls `show`, unless the solution does not build or fails on the way.
    pub fn measure(
        &self,
        unnamed: Unnamed,
        show: impl Fn(&Exercise, Code<'_>, &Measurement<'_>) -> Result<Exit> + Sync,
    ) -> Result<Exit> {
        let mut course = self.course.open_one(&self.id, &self.dir)?;
        let families = &mut course.exercises[0].families;
        let names: Vec<String> = families.iter().map(|family| family.name.clone()).collect();
        let numbered = |index: usize| format!("{} ({})", index + 1, names[index]);
        if names.is_empty() {
            return Err(Error::input("this exercise has no bound, so nothing is measured", "use `grader check`"));
        }
        match self.family.or((unnamed == Unnamed::First).then_some(1)) {
            Some(number) if (1..=names.len()).contains(&number) => *families = vec![families.swap_remove(number - 1)],
            Some(number) => {
                let known: Vec<String> = (0..names.len()).map(numbered).collect();
                return Err(Error::input(
                    format!("there is no family {number}"),
                    format!("use one of: {}", known.join(", ")),
                ));
            }
            None => {}
        }
        let sources = Sources::read(&submission::find_root(&self.dir)?)?;
        let grader = Grader::new(&course, course.seed(self.seed)?, self.engine.get()?)?;
        let run = |exercise: &Exercise| {
            let not_yet = |why: &str| {
                terminal::note(&visible(&format!(
                    "{0} cannot be measured yet: {why}\n  next: grader check --only {0}",
                    exercise.id
                )));
                Ok(Exit::NotPassed)
            };
            let library = match grader.build(exercise, &sources)? {
                Ok(library) => library,
                Err(refusal) => return not_yet(&refusal.details.summary),
            };
            let measurements = match grader.measure(exercise, &sources, library.clone())? {
                Ok(measurements) => measurements,
                Err(why) => return not_yet(&why),
            };
            let Some(shown) = Measurement::worst(&measurements) else {
                return not_yet("it computes outside the counted type");
            };
            let exit = show(exercise, Code { sources: &sources, sites: &library.sites }, shown)?;
            if let Some(index) = names.iter().position(|name| *name == shown.family.name).filter(|_| names.len() > 1) {
                terminal::note(&visible(&format!(
                    "This is family {}. --family takes 1 to {}.",
                    numbered(index),
                    names.len()
                )));
            }
            Ok(exit)
        };
        parallel::map(&course.exercises, parallel::cores(), run).remove(0)
    }
}
