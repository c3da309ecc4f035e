//! Example solutions whose verdict is known: `ID/VERDICT--name.rs`, or `….2018.rs` for an edition.

use std::fs;
use std::path::{Path, PathBuf};

use super::finding::{Finding, explain};
use crate::course::{Course, Exercise, Meter, Points, Seed, Verdict};
use crate::error::{Error, Result};
use crate::report::{ExerciseReport, render};
use crate::submission::Sources;
use crate::sys::text::{self, did_you_mean};

/// Where a course keeps them.
pub const FOLDER: &str = "samples";

pub struct Sample {
    pub path: PathBuf,
    pub verdict: Verdict,
    /// What a line `// score: 2.5` says that it must get.
    pub score: Option<Points>,
    /// The template, with this file in place of the stub.
    pub sources: Sources,
}

impl Sample {
    /// How its report differs from what it says of itself, if it does.
    pub(super) fn mismatch(&self, exercise: &Exercise, report: &ExerciseReport, seed: Seed) -> Option<Finding> {
        if report.verdict != self.verdict {
            return Some(wrong_verdict(exercise, self, report, seed));
        }
        let stated = self.score.filter(|&stated| report.score != Some(stated))?;
        let (path, got) = (self.path.display(), report.score.unwrap_or_default());
        let parts = render::text::plain(&render::text::parts::table(report));
        Some(Finding::Error(
            format!("{path} scores {got} with seed {seed}, not {stated}\n{parts}").trim_end().to_owned(),
        ))
    }
}

fn wrong_verdict(exercise: &Exercise, sample: &Sample, report: &ExerciseReport, seed: Seed) -> Finding {
    let next = match (sample.verdict, report.verdict) {
        (Verdict::WrongComplexity, Verdict::Passed) if exercise.rules.is_some() => {
            "\nnext: add a [[workload]] that is its worst case, or raise `to` in `sizes`; \
             for memory kept after removals, write `retained_budget` in the `state`"
        }
        (Verdict::WrongComplexity, Verdict::Passed) => {
            "\nnext: add a [[family]] that is its worst case, or raise `to` in `sizes`"
        }
        (Verdict::WrongComplexity, Verdict::LimitExceeded) => {
            "\nnext: if it is only too slow for this input, lower `small` in [limits]"
        }
        (Verdict::WrongAnswer | Verdict::Crashed, Verdict::Passed) => {
            "\nnext: add an input on which it fails to `cases`"
        }
        (Verdict::Passed, Verdict::WrongComplexity) if exercise.budgets.iter().any(|(on, _)| *on == Meter::Bytes) => {
            "\nnext: a budget on `bytes` limits all copying; to limit the memory that is held, use [memory]"
        }
        _ => "",
    };
    let (path, got) = (sample.path.display(), report.verdict.key());
    Finding::Error(format!("{path} gets `{got}` with seed {seed}:\n{}{next}", explain(&report.details)))
}

/// Refuses a folder that is named for no exercise, as its samples would never be graded.
pub fn check_names(folder: &Path, course: &Course) -> Result<()> {
    for path in list(folder)?.into_iter().filter(|path| path.is_dir()) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let ids = course.ids();
        if !ids.clone().any(|id| id == name) {
            return Err(Error::in_file(&path, "no exercise has this name", did_you_mean(&name, ids)));
        }
    }
    Ok(())
}

pub fn read(folder: &Path, course: &Course, exercise: &Exercise) -> Result<Vec<Sample>> {
    let files = list(&folder.join(exercise.id.as_str()))?
        .into_iter()
        .filter(|path| path.extension().is_some_and(|end| end == "rs"));
    files.map(|path| sample(path, course, exercise)).collect()
}

fn sample(path: PathBuf, course: &Course, exercise: &Exercise) -> Result<Sample> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let named = stem.split_once("--").map_or(stem.as_str(), |(verdict, _)| verdict);
    let verdict = Verdict::ALL.into_iter().find(|verdict| verdict.key() == named).ok_or_else(|| {
        Error::in_file(
            &path,
            "a sample is named `VERDICT--name.rs`",
            did_you_mean(named, Verdict::ALL.map(Verdict::key)),
        )
    })?;
    let mut tree = course.template.clone();
    let source = fs::read(&path).map_err(|cause| Error::reading(&path, cause))?;
    let score = stated_score(&text::decode_lines(&source))
        .map_err(|cause| Error::in_file(&path, cause, "write it as `// score: 2.5`"))?;
    tree.insert(exercise.file(), source);
    if let Some((_, edition)) = stem.rsplit_once('.').filter(|(_, year)| year.len() == 4 && year.starts_with("20")) {
        tree.insert("Cargo.toml".to_owned(), format!("package.edition = \"{edition}\"").into_bytes());
    }
    Ok(Sample { path, verdict, score, sources: Sources::from_tree(tree) })
}

fn stated_score(source: &str) -> Result<Option<Points>, String> {
    let stated =
        |line: &str| Some(line.strip_prefix("//")?.to_lowercase().trim().strip_prefix("score:")?.trim().to_owned());
    let number = |word: String| word.parse::<f64>().map_err(|_| format!("`{word}` is not a score"))?.try_into();
    source.lines().find_map(stated).map(number).transpose()
}

/// In order, without hidden files. A folder that is not there is empty.
fn list(folder: &Path) -> Result<Vec<PathBuf>> {
    if !folder.exists() {
        return Ok(Vec::new());
    }
    let entries = fs::read_dir(folder)
        .and_then(Iterator::collect::<Result<Vec<_>, _>>)
        .map_err(|cause| Error::reading(folder, cause))?;
    let mut paths: Vec<PathBuf> = entries
        .iter()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(fs::DirEntry::path)
        .collect();
    paths.sort();
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn a_stated_score_is_exact_to_the_hundredth(hundredths in 0..10_000_000u64, label in "// ?[Ss]core: ?") {
            let line = format!("fn f() {{}} // score: 1\n{label}{}.{:02}", hundredths / 100, hundredths % 100);
            let score = stated_score(&line).unwrap().unwrap();
            prop_assert_eq!(score.hundredths(), hundredths);
            prop_assert_eq!(stated_score(&format!("{label}{score}")), Ok(Some(score)));
            let finer = line + "5";
            prop_assert!(stated_score(&finer).is_err());
        }
    }
}
