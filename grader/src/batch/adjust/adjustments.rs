//! The rules of a run, and its decisions by whom they are about.

use std::collections::BTreeMap;

use super::decisions::{self, Decision};
use super::rules::Rules;
use super::subjects::{Directory, Subject};
use crate::batch::identity::Identity;
use crate::batch::people::{Attendance, Lists, Sheet, Standing};
use crate::batch::setup::Setup;
use crate::error::{Error, Result};
use crate::sys::text::one_line;

pub struct Adjustments {
    pub rules: Rules,
    pub attendance: Attendance,
    pub(super) decisions: BTreeMap<Subject, Vec<Decision>>,
}

impl Adjustments {
    /// Refuses a decision that is about nobody, or that another contradicts.
    pub fn new(class: &[Identity], setup: &Setup, lists: &Lists, file: Option<&Sheet>, rules: &Rules) -> Result<Self> {
        let attendance = lists.attendance(class, rules.groups)?;
        let mut decisions: BTreeMap<Subject, Vec<Decision>> = BTreeMap::new();
        if let Some(file) = file {
            let directory = Directory::new(class, &attendance);
            for decision in decisions::read(file, setup)? {
                let refuse = |(cause, next): (String, String)| {
                    Error::in_file(&file.path, format!("line {}: {}", decision.line, one_line(&cause)), one_line(&next))
                };
                let earlier = decisions.entry(directory.find(&decision.student).map_err(refuse)?).or_default();
                if let Some(other) = earlier.iter().find(|other| clash(other, &decision)) {
                    let cause = format!("line {} decides the same thing for {}", other.line, decision.student);
                    return Err(refuse((cause, "keep one of the two rows".to_owned())));
                }
                if rules.late.is_none() && (decision.extension.is_some() || decision.submitted.is_some()) {
                    return Err(refuse(("a time means nothing without a deadline".into(), "add --deadline".into())));
                }
                earlier.push(decision);
            }
        }
        Ok(Self { rules: rules.clone(), attendance, decisions })
    }

    /// Whether a grade can differ from the measured score.
    pub fn are_any(&self) -> bool {
        !self.decisions.is_empty() || self.rules.late.is_some()
    }

    /// The weakest first, each with whom it names.
    pub(super) fn about(&self, subject: Subject) -> impl Iterator<Item = (Subject, &Decision)> {
        let of = |subject| self.decisions.get(&subject).into_iter().flatten().map(move |decision| (subject, decision));
        subject.with_wider().into_iter().flat_map(of)
    }

    pub(super) fn standing(&self, subject: Subject) -> Option<&Standing> {
        match subject {
            Subject::Everyone => None,
            Subject::Submission(index) => self.attendance.standings.get(index),
            Subject::Member(index, at) => self.attendance.standings.get(index)?.members.get(at),
            Subject::Absent(index) => self.attendance.missing.get(index),
        }
    }
}

fn clash(a: &Decision, b: &Decision) -> bool {
    let overlap = a.scope.exercise == b.scope.exercise
        && (a.scope.part == b.scope.part || a.scope.part.is_none() || b.scope.part.is_none());
    (overlap && a.ruling.is_some() && b.ruling.is_some())
        || (a.extension.is_some() && b.extension.is_some())
        || (a.submitted.is_some() && b.submitted.is_some())
}
