//! What the teacher reads when the run ends.

use std::fmt;
use std::path::PathBuf;

use anstyle::{AnsiColor, Style};

use super::row::{Row, Status};
use crate::batch::out_folder::INDEX;
use crate::batch::shard::Shard;
use crate::course::Points;
use crate::engine::Engine;
use crate::error::Exit;
use crate::report::Spread;
use crate::report::render::html::class::Notice;
use crate::sys::text::{clip, counted, one_line};

/// Lines of one list; the rest are in the files.
const LINES_SHOWN: usize = 12;
const LINE_CHARS: usize = 300;

const TO_SETTLE: &str = "to settle a submission, mend it in an unpacked copy and grade that into the same --out, \
                         or give a score with --decisions";
const TO_ADD: &str = "to add to a class, grade the class again, which is quick, and then the rest with --add";
const COMMIT_DATES: &str = "students can set the dates of their commits; only your Git server knows when they pushed";

#[derive(Default)]
pub struct Summary {
    pub shard: Option<Shard>,
    pub engine: Option<Engine>,
    pub max_score: Points,
    pub submissions: usize,
    pub scores: Vec<Points>,
    /// Submissions whose saved results served.
    pub reused: usize,
    pub attention: Vec<String>,
    pub errors: Vec<String>,
    /// Failures of the grader where an earlier grade stands.
    pub kept: Vec<String>,
    pub unmatched: Vec<String>,
    pub missing: Vec<String>,
    pub ignored: Vec<String>,
    pub notices: Vec<Notice>,
    /// Those of the last run who are not in this one, and the folder with a copy of its outputs.
    pub dropped: Option<(Vec<String>, String)>,
    pub has_commits: bool,
    pub identical_groups: usize,
    pub similar_pairs: usize,
    pub notes: Vec<String>,
    pub folder: PathBuf,
    /// Each output, with what it is for.
    pub files: Vec<(&'static str, String)>,
}

impl Summary {
    pub(super) fn add(&mut self, row: &Row<'_>) {
        let (label, outcome) = (row.own.label(), &row.own.outcome);
        let line = |why: String| clip(&format!("{label}: {why}"), LINE_CHARS);
        self.submissions += 1;
        self.scores.extend(outcome.score);
        self.has_commits |= row.record.origin.commit.is_some();
        let list = if row.status() == Status::GraderError { &mut self.errors } else { &mut self.attention };
        list.extend(row.problem().filter(|_| row.recipients().iter().any(|who| who.grade().is_none())).map(line));
        self.kept.extend(row.covered_failure().map(line));
        self.unmatched.extend(row.mismatches().map(|(who, why)| format!("{} {why}", who.label())));
    }

    /// A row for the teacher's attention is a result; a failure of the grader is not.
    pub fn exit(&self) -> Exit {
        if self.errors.is_empty() && self.kept.is_empty() { Exit::Success } else { Exit::Fault }
    }

    /// The notes that follow from the summary's own lists and counts.
    fn advice(&self) -> impl Iterator<Item = String> {
        let is_all_zeros = !self.scores.is_empty() && self.scores.iter().all(|score| *score == Points::ZERO);
        let identical = format!("groups with identical code, listed in {INDEX}: {}", self.identical_groups);
        let similar = format!("pairs with similar code, side by side from {INDEX}: {}", self.similar_pairs);
        let notes: [(bool, String); 7] = [
            (!self.attention.is_empty(), TO_SETTLE.into()),
            (is_all_zeros && self.exit() == Exit::Success, "nobody scored a point; is this the right --course?".into()),
            (self.dropped.is_some(), TO_ADD.into()),
            (self.has_commits, COMMIT_DATES.into()),
            (self.shard.is_some(), "these files cover one shard; `grader merge` writes the ones to upload".into()),
            (self.identical_groups > 0, identical),
            (self.similar_pairs > 0, similar),
        ];
        notes.into_iter().filter_map(|(applies, note)| applies.then_some(note))
    }

    fn headline(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (bold, graded) = (Style::new().bold(), self.scores.len());
        write!(f, "{bold}Graded {graded} of {}{bold:#}", counted(self.submissions, "submission"))?;
        if let Some(shard) = self.shard {
            write!(f, " in shard {shard}")?;
        }
        if self.reused > 0 {
            write!(f, " ({} unchanged since the last run)", self.reused)?;
        }
        if let Some(Spread { mean, median, .. }) = Spread::of(&self.scores) {
            write!(f, ": mean {mean:.1}, median {median:.1}, out of {}", self.max_score)?;
        }
        writeln!(f)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.headline(f)?;
        let (red, yellow) = (AnsiColor::Red.on_default().bold(), AnsiColor::Yellow.on_default().bold());
        if let Some((dropped, copy)) = &self.dropped {
            let title = format!("Dropped since the last run, whose files are kept in {copy}/");
            list(f, red, &title, dropped, &format!("{copy}/{INDEX}"))?;
        }
        for (style, title, lines) in [
            (red, "The grader failed, so no score; run the same command to try again", &self.errors),
            (
                red,
                "The grader failed, so the grade is from an earlier run; run the same command to try again",
                &self.kept,
            ),
            (yellow, "For your attention, with no score", &self.attention),
            (yellow, "Not matched", &self.unmatched),
            (Style::new().bold(), "Did not submit", &self.missing),
            (Style::new().bold(), "Not a submission", &self.ignored),
        ] {
            list(f, style, title, lines, INDEX)?;
        }
        self.notices.iter().try_for_each(|notice| list(f, yellow, &notice.title, &notice.lines, INDEX))?;
        writeln!(f)?;
        for note in self.advice().chain(self.notes.iter().cloned()) {
            writeln!(f, "note: {}", one_line(&note))?;
        }
        self.engine.iter().try_for_each(|engine| writeln!(f, "engine: {engine}"))?;
        writeln!(f, "In {}:", one_line(&self.folder.to_string_lossy()))?;
        self.files.iter().try_for_each(|(name, purpose)| writeln!(f, "  {name:<15}{purpose}"))
    }
}

/// `rest` is the file that has the whole list.
fn list(f: &mut fmt::Formatter<'_>, style: Style, title: &str, lines: &[String], rest: &str) -> fmt::Result {
    if !lines.is_empty() {
        writeln!(f, "\n{style}{title} ({}){style:#}", lines.len())?;
    }
    for line in lines.iter().take(LINES_SHOWN) {
        writeln!(f, "  {}", one_line(line))?;
    }
    if lines.len() > LINES_SHOWN {
        writeln!(f, "  and {} more in {rest}", lines.len() - LINES_SHOWN)?;
    }
    Ok(())
}
