//! When work was due from someone, and when it came.

use jiff::Timestamp;

use super::adjustments::Adjustments;
use super::decisions::Extension;
use super::policy::{Percent, Policy};
use super::subjects::Subject;
use crate::batch::people::Handin;
use crate::batch::record::Record;
use crate::batch::time::WrittenTime;

#[derive(Clone, Debug, Default)]
pub struct Lateness {
    /// The platform's own word, which counts where no time is known.
    pub is_marked: bool,
    pub is_draft: bool,
    /// Known only under a late policy.
    pub handed_in: Option<Timestamp>,
    /// Their own deadline, where it is not the class's.
    pub extended_to: Option<Timestamp>,
    pub days: Option<u64>,
    pub penalty: Percent,
}

impl Lateness {
    pub fn is_late(&self) -> bool {
        self.days.map_or(self.is_marked, |days| days > 0)
    }
}

impl Adjustments {
    /// `is_marked` is what the name of the download says.
    pub(super) fn lateness(&self, subject: Subject, record: Option<&Record>, is_marked: bool) -> Lateness {
        let is_marked = is_marked || self.handins(subject).any(Handin::is_late);
        let marks =
            Lateness { is_marked, is_draft: self.handins(subject).any(Handin::is_draft), ..Lateness::default() };
        let Some(policy) = &self.rules.late else { return marks };
        let due = self.due(subject, policy);
        let handed_in = record.and_then(|record| self.handed_in(subject, record, policy));
        let days = handed_in.map(|at| policy.days_late(due, at));
        let extended_to = Some(due).filter(|&due| due != policy.deadline.at);
        Lateness { handed_in, extended_to, days, penalty: policy.penalty(days.unwrap_or(0)), ..marks }
    }

    /// The time after which the commits of a submission's clone are left out. A group has its latest member's.
    pub fn cutoff(&self, submission: usize) -> Option<Timestamp> {
        let policy = self.rules.late.as_ref()?;
        let members =
            (0..self.attendance.standings[submission].members.len()).map(|at| Subject::Member(submission, at));
        let cutoff = |subject| {
            let stated = self.stated_time(subject).and_then(|at| at.end(&policy.deadline.zone));
            stated.unwrap_or_else(|| policy.with_grace(self.due(subject, policy)))
        };
        members.chain([Subject::Submission(submission)]).map(cutoff).max()
    }

    /// What the lists say of them. A group hands in once, so what they say of one member holds for all.
    fn handins(&self, subject: Subject) -> impl Iterator<Item = &Handin> {
        let whole = subject.submission().map_or(subject, Subject::Submission);
        let standings = self.standing(whole).into_iter().flat_map(|own| [own].into_iter().chain(&own.members));
        standings.flat_map(|standing| &standing.listed).map(|person| &person.handin)
    }

    fn stated_time(&self, subject: Subject) -> Option<WrittenTime> {
        self.about(subject).filter_map(|(_, decision)| decision.submitted).last()
    }

    fn due(&self, subject: Subject, policy: &Policy) -> Timestamp {
        let (deadline, zone) = (policy.deadline.at, &policy.deadline.zone);
        let end = |extension| match extension {
            Extension::Until(at) => at.end(zone),
            Extension::By(delay) => Some(delay.after(deadline, zone)),
        };
        let decided = self.about(subject).filter_map(|(_, decision)| end(decision.extension?));
        let granted = self.handins(subject).filter_map(|handin| handin.extension()?.end(zone));
        decided.chain(granted).fold(deadline, Timestamp::max)
    }

    fn handed_in(&self, subject: Subject, record: &Record, policy: &Policy) -> Option<Timestamp> {
        let zone = &policy.deadline.zone;
        let read = |text: &str| WrittenTime::parse(text).ok()?.start(zone);
        let commit = record.origin.commit.as_ref().map(|commit| commit.time);
        commit
            .or_else(|| self.stated_time(subject)?.start(zone))
            .or_else(|| read(record.origin.attempt.as_ref()?))
            .or_else(|| self.handins(subject).find_map(|handin| read(&handin.submitted)))
            .or_else(|| {
                // Moodle counts from the student's own due date.
                let handin = self.handins(subject).find(|handin| handin.is_late())?;
                let from = handin.extension().and_then(|at| at.end(zone)).unwrap_or(policy.deadline.at);
                Some(handin.delay()?.after(from, zone))
            })
    }
}
