//! What the teacher would want to know before uploading, name by name.

use std::collections::{BTreeMap, BTreeSet};

use super::row::{Recipient, Row};
use crate::batch::adjust::Adjustments;
use crate::batch::people::Clash;
use crate::batch::setup::Setup;
use crate::course::{ExerciseId, Verdict};
use crate::report::render::html::class::Notice;
use crate::sys::text::clip;

/// The most pressing first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Topic {
    Selection,
    Stale,
    NoTotal,
    OtherCutoff,
    Replaced,
    Kept,
    Locked,
    Doubtful,
    Untimed,
    LaterCommits,
    Draft,
    Late,
    Decided,
}

impl Topic {
    fn title(self) -> &'static str {
        match self {
            Self::Selection => "Nobody attempted most of the exercises; are --only, --tag and --course right?",
            Self::Stale => "Overrides of work that has changed since; they still count",
            Self::NoTotal => "Decisions that make no grade, as other exercises have no score",
            Self::OtherCutoff => "Commits chosen for another deadline; run `grader batch` on them again",
            Self::Replaced => "Grades replaced in the worksheet; --keep-grades keeps those that no decision covers",
            Self::Kept => "Grades kept in the worksheet, though this run's differ",
            Self::Locked => "Grades locked in Moodle, which its upload skips",
            Self::Doubtful => "Zeros that may hide finished work",
            Self::Untimed => "No time of hand-in, so no penalty; give one under `submitted` in the decisions",
            Self::LaterCommits => "Commits after the deadline, not graded",
            Self::Draft => "Drafts that were never submitted, graded all the same",
            Self::Late => "Late",
            Self::Decided => "Decided by you",
        }
    }
}

#[derive(Default)]
pub struct Notices {
    lines: BTreeMap<Topic, Vec<String>>,
    attempted: BTreeSet<ExerciseId>,
    has_reports: bool,
}

impl Notices {
    fn say(&mut self, topic: Topic, line: String) {
        self.lines.entry(topic).or_default().push(line);
    }

    pub fn add(&mut self, index: usize, row: &Row<'_>, adjustments: &Adjustments) {
        let (label, lateness) = (row.own.label(), &row.own.outcome.lateness);
        let exercises = row.report.iter().flat_map(|report| &report.exercises);
        let attempts =
            exercises.filter(|exercise| exercise.verdict != Verdict::NotAttempted || exercise.is_explained());
        self.attempted.extend(attempts.map(|exercise| exercise.id.clone()));
        self.has_reports |= row.report.is_some();
        row.record.doubts.iter().for_each(|doubt| self.say(Topic::Doubtful, format!("{label}: {doubt}")));
        if let Some(commit) = &row.record.origin.commit {
            if Some(commit.cutoff) != adjustments.cutoff(index) {
                self.say(Topic::OtherCutoff, label.clone());
            } else if commit.later > 0 {
                self.say(Topic::LaterCommits, format!("{label}: {} after {}", commit.later, commit.short()));
            }
        }
        if lateness.is_draft {
            self.say(Topic::Draft, label.clone());
        }
        // Canvas gives no times, but does say who was on time.
        let is_cleared = row.identity.is_from_canvas() && !lateness.is_marked;
        if adjustments.rules.late.is_some() && row.report.is_some() && lateness.days.is_none() && !is_cleared {
            let listed = row.recipients().iter().flat_map(|who| &who.standing.listed);
            let unread = listed.map(|person| &person.handin.submitted).find(|cell| !["", "-"].contains(&cell.as_str()));
            let why = unread.map(|cell| format!(": `{}` does not read as one time", clip(cell, 60)));
            self.say(Topic::Untimed, label + &why.unwrap_or_default());
        }
        row.recipients().iter().for_each(|who| self.add_recipient(who));
    }

    pub fn add_recipient(&mut self, who: &Recipient<'_>) {
        let (label, outcome) = (who.label(), &who.outcome);
        let steps = outcome.steps();
        let told = if steps.is_empty() { label.clone() } else { format!("{label}: {}", steps.join("; ")) };
        for change in &outcome.changes {
            let Some(stamp) = &change.changed_work else { continue };
            let (scope, line) = (change.scope.name(), change.line);
            self.say(Topic::Stale, format!("{label}, {scope}: to confirm line {line}, put {stamp} in a column `work`"));
        }
        if outcome.lateness.is_late() {
            self.say(Topic::Late, told.clone());
        }
        if !outcome.changes.is_empty() {
            self.say(if outcome.score.is_some() || outcome.is_excused { Topic::Decided } else { Topic::NoTotal }, told);
        }
        if outcome.score.is_some() && who.standing.listed.iter().any(|person| person.handin.is_locked) {
            self.say(Topic::Locked, label);
        }
    }

    pub fn add_clash(&mut self, who: &Recipient<'_>, Clash { earlier, new, is_kept }: Clash) {
        match is_kept {
            true => self.say(Topic::Kept, format!("{}: {earlier}, not {new}", who.label())),
            false => self.say(Topic::Replaced, format!("{}: {earlier} becomes {new}", who.label())),
        }
    }

    pub fn finish(mut self, setup: &Setup) -> Vec<Notice> {
        let untouched = setup.exercises.iter().filter(|heading| !self.attempted.contains(&heading.id));
        let untouched: Vec<&str> = untouched.map(|heading| heading.id.as_str()).collect();
        if self.has_reports && untouched.len() * 2 > setup.exercises.len() {
            let (count, all) = (untouched.len(), setup.exercises.len());
            self.say(Topic::Selection, format!("{count} of {all} count as 0 for everyone: {}", untouched.join(", ")));
        }
        self.lines.into_iter().map(|(topic, lines)| Notice { title: topic.title().to_owned(), lines }).collect()
    }
}
