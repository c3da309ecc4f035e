//! Making what students get: no model solution, and no hidden case.

use std::sync::Arc;

use super::checkers::Checkers;
use crate::course::handout::{Handout, answers_file};
use crate::course::spec::Part;
use crate::course::{Course, EXERCISES, Exercise, Seed, TEMPLATE, Verdict, statement};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::grade::{Grader, Tools};
use crate::submission::Sources;
use crate::sys::files::Tree;
use crate::sys::parallel;

const README: &str = "# Course handout

Start your own crate, and check it as you go:

    grader init my-work --course THIS-FOLDER
    cd my-work
    grader check

The exercises are in `statements/`. The crate remembers this folder, for `show`, `hint`, `watch` and `stats` too.
Your teacher may grade on other inputs than these, by the same rules.
";

/// `checkers` are of the course before any selection: a solution that is left out must not leak either.
pub fn make(course: &Course, checkers: &Checkers, seed: Seed, engine: Engine) -> Result<Tree> {
    let tools = Arc::new(Tools::open(engine)?);
    let mut files = course.files();
    for exercise in &course.exercises {
        files.insert(format!("{EXERCISES}/{}.toml", exercise.id), public_spec(exercise)?.into_bytes());
    }
    // Only a handout may name a part that it does not hold.
    files.extend(Handout { seed, answers: Tree::new() }.files());
    let mut public = Course { handout: None, ..Course::from_files(&course.folder, &files, &[])? };
    let grader = Grader::with_tools(tools.clone(), &public, seed);
    let stubs = Sources::from_tree(course.template.clone());
    let answers = parallel::map(&public.exercises, parallel::cores(), |exercise| {
        if matches!(grader.grade(exercise, &stubs).verdict, Verdict::Passed | Verdict::WrongComplexity) {
            let path = course.folder.join(TEMPLATE).join(exercise.file());
            return Err(Error::in_file(
                &path,
                "this stub gives right answers, so it would hand out a solution",
                "put `todo!()` in place of its body",
            ));
        }
        let mut suites = exercise.parts.iter().filter_map(|part| public.suite(part));
        suites.try_for_each(|suite| grader.trust_suite(exercise, &suite))?;
        Ok((answers_file(&exercise.id), grader.record_all(exercise)?))
    });
    let answers = answers.into_iter().collect::<Result<_>>()?;

    public.handout = Some(Handout { seed, answers });
    public.reference = Tree::new();
    for exercise in &course.exercises {
        public.reference.extend(checkers.files(exercise)?);
    }
    // The checkers must work from what is shipped alone.
    let grader = Grader::with_tools(tools, &public, seed);
    public.exercises.iter().try_for_each(|exercise| grader.verify_answers(exercise))?;

    let mut files = public.files();
    files.extend(
        public.exercises.iter().map(|e| (format!("statements/{}.md", e.id), statement::markdown(e).into_bytes())),
    );
    files.insert("README.md".to_owned(), README.into());
    Ok(files)
}

/// The spec without what it hides. Comments go too, since they may speak of it.
fn public_spec(exercise: &Exercise) -> Result<String> {
    let mut spec: toml::Table = exercise.text.parse().map_err(Error::bug)?;
    let is_hidden = |entry: &toml::Value| {
        entry
            .as_table()
            .into_iter()
            .flatten()
            .any(|(key, flag)| key.eq_ignore_ascii_case("hidden") && flag.as_bool() == Some(true))
    };
    for (key, entries) in spec.iter_mut().filter_map(|(key, value)| Some((key, value.as_array_mut()?))) {
        if key.eq_ignore_ascii_case("part") {
            entries.iter_mut().zip(&exercise.parts).for_each(|(entry, part)| publish_part(entry, part, exercise));
        } else {
            entries.retain(|entry| !is_hidden(entry));
        }
    }
    toml::to_string(&spec).map_err(Error::bug)
}

/// A hidden part keeps its name and points, and a public one the groups that have a public case.
fn publish_part(entry: &mut toml::Value, part: &Part, exercise: &Exercise) {
    let Some(table) = entry.as_table_mut() else { return };
    if part.hidden {
        table.retain(|key, _| ["name", "points", "hidden"].iter().any(|kept| key.eq_ignore_ascii_case(kept)));
    } else if !part.groups().is_empty() {
        let is_public = |name: &&String| exercise.groups().any(|(group, hidden)| group == *name && !hidden);
        table.retain(|key, _| !key.eq_ignore_ascii_case("covers"));
        table.insert("covers".to_owned(), part.groups().iter().filter(is_public).cloned().collect::<Vec<_>>().into());
    }
}
