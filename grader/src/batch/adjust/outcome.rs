//! One person's grade, and how it came from the measured score.

use std::collections::BTreeMap;

use super::adjustments::Adjustments;
use super::decisions::{Decision, Ruling, Scope};
use super::lateness::Lateness;
use super::subjects::Subject;
use super::work_stamps::WorkStamps;
use crate::batch::record::Record;
use crate::batch::setup::Setup;
use crate::course::{ExerciseId, Points};
use crate::report::Report;
use crate::sys::text::counted;

pub struct Change {
    pub scope: Scope,
    pub measured: Option<Points>,
    /// `None` where it is excused.
    pub decided: Option<Points>,
    /// The line of the decisions file.
    pub line: u64,
    /// The stamp of the work, if that has changed since the decision.
    pub changed_work: Option<String>,
}

#[derive(Default)]
pub struct Outcome {
    pub measured: Option<Points>,
    /// The grade.
    pub score: Option<Points>,
    pub is_excused: bool,
    /// The score of each exercise that has one and counts.
    pub exercises: BTreeMap<ExerciseId, Points>,
    pub changes: Vec<Change>,
    pub comments: Vec<String>,
    pub lateness: Lateness,
    /// The points that lateness took.
    pub deducted: Points,
    /// Their hand-in and their extension, in words.
    timing: Vec<String>,
}

/// What there is of someone's submission.
#[derive(Clone, Copy, Default)]
pub struct Submitted<'a> {
    pub record: Option<&'a Record>,
    pub report: Option<&'a Report>,
    pub is_marked_late: bool,
}

impl Adjustments {
    pub fn outcome(&self, subject: Subject, submitted: Submitted<'_>, setup: &Setup, stamps: &WorkStamps) -> Outcome {
        let mut outcome = Outcome {
            measured: submitted.report.and_then(|report| report.score),
            lateness: self.lateness(subject, submitted.record, submitted.is_marked_late),
            ..Outcome::default()
        };
        let mut ruled: BTreeMap<&Scope, (Subject, &Decision)> = BTreeMap::new();
        for (named, decision) in self.about(subject) {
            // What is decided for everyone is about their work, and gives nothing to those without any.
            if named == Subject::Everyone && submitted.report.is_none() {
                continue;
            }
            if decision.ruling.is_some() {
                // A ruling on a part takes the place of a weaker one on its exercise, and the other way round.
                let Scope { exercise, part } = &decision.scope;
                ruled.retain(|other, _| other.exercise != *exercise || (other.part.is_some() && part.is_some()));
                ruled.insert(&decision.scope, (named, decision));
            }
            outcome.comments.extend(Some(&decision.comment).filter(|text| !text.is_empty()).map(|text| {
                if decision.scope.exercise.is_some() {
                    format!("{}: {text}", decision.scope.name())
                } else {
                    text.clone()
                }
            }));
        }
        outcome.changes.extend(ruled.into_values().map(|(named, decision)| Change {
            scope: decision.scope.clone(),
            measured: measured(submitted.report, &decision.scope),
            decided: if let Some(Ruling::Score(score)) = decision.ruling { Some(score) } else { None },
            line: decision.line,
            changed_work: stamps.changed(decision, submitted.record).filter(|_| named != Subject::Everyone),
        }));
        outcome.add_up(submitted.report, setup);
        outcome.timing = self.timing(&outcome);
        outcome
    }

    fn timing(&self, Outcome { lateness, deducted, .. }: &Outcome) -> Vec<String> {
        let Some(policy) = &self.rules.late else { return Vec::new() };
        let extension = lateness.extended_to.map(|due| format!("extension until {}", policy.show(due)));
        let late = lateness.days.filter(|&days| days > 0).zip(lateness.handed_in).map(|(days, at)| {
            let cost =
                (*deducted > Points::ZERO).then(|| format!(", which costs {} ({deducted} off)", lateness.penalty));
            format!("handed in {}, {} late{}", policy.show(at), counted(days as usize, "day"), cost.unwrap_or_default())
        });
        extension.into_iter().chain(late).collect()
    }
}

impl Outcome {
    fn add_up(&mut self, report: Option<&Report>, setup: &Setup) {
        let (mut earned, mut out_of) = (Some(0), 0);
        for heading in &setup.exercises {
            let scope = Scope { exercise: Some(heading.id.clone()), part: None };
            let score = match self.change(&scope) {
                Some(Change { decided: None, .. }) => continue,
                Some(change) => change.decided,
                None => self.changes.iter().filter(|change| change.scope.exercise == scope.exercise).fold(
                    measured(report, &scope),
                    |sum, part| {
                        let raised = sum?.hundredths() + part.decided?.hundredths();
                        Some(points(raised.saturating_sub(part.measured?.hundredths())).min(heading.points))
                    },
                ),
            };
            self.exercises.extend(score.map(|score| (heading.id.clone(), score)));
            earned = earned.zip(score).map(|(sum, score)| sum + u128::from(score.hundredths()));
            out_of += u128::from(heading.points.hundredths());
        }
        let most = u128::from(setup.max_score().hundredths());
        if let Some(total) = self.change(&Scope::default()) {
            (self.score, self.is_excused) = (total.decided, total.decided.is_none());
        } else if out_of == 0 && most > 0 {
            self.is_excused = true;
        } else if let Some(earned) = earned {
            // What is excused is left out, and the rest stands for the whole. A half goes to the student.
            let scaled = points((2 * earned * most + out_of).checked_div(2 * out_of).unwrap_or(0) as u64);
            self.deducted = self.lateness.penalty.of(scaled);
            self.score = Some(points(scaled.hundredths() - self.deducted.hundredths()));
        }
    }

    fn change(&self, scope: &Scope) -> Option<&Change> {
        self.changes.iter().find(|change| change.scope == *scope)
    }

    pub fn decided_part(&self, exercise: &ExerciseId, part: &str) -> Option<Points> {
        self.change(&Scope { exercise: Some(exercise.clone()), part: Some(part.to_owned()) })?.decided
    }

    /// Each step from the measured score to the grade, in words for the student.
    pub fn steps(&self) -> Vec<String> {
        let describe = |Change { scope, measured, decided, .. }: &Change| {
            let measured = measured.map_or("nothing".to_owned(), |score| score.to_string());
            let decided = match decided {
                Some(score) => format!("decided {score}"),
                None if scope.exercise.is_some() => "excused, so the rest is scaled up".to_owned(),
                None => "excused".to_owned(),
            };
            format!("{}: measured {measured}, {decided}", scope.name())
        };
        self.changes.iter().map(describe).chain(self.timing.iter().cloned()).collect()
    }

    /// Whether the teacher or the late policy had a say in the grade.
    pub fn is_adjusted(&self) -> bool {
        !self.changes.is_empty() || self.deducted > Points::ZERO
    }
}

fn measured(report: Option<&Report>, scope: &Scope) -> Option<Points> {
    let Some(id) = &scope.exercise else { return report?.score };
    let exercise = report?.exercises.iter().find(|exercise| exercise.id == *id)?;
    scope
        .part
        .as_ref()
        .map_or(exercise.score, |name| Some(exercise.parts.iter().find(|part| part.name == *name)?.score))
}

/// Never more than the sum of a course's points, so it is in range.
fn points(hundredths: u64) -> Points {
    Points::try_from(hundredths as f64 / 100.0).unwrap_or_default()
}
