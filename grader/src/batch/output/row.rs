//! One submission, as every output shows it.

use serde::Serialize;

use crate::batch::adjust::{Adjustments, Outcome, Subject, Submitted, WorkStamps};
use crate::batch::identity::Identity;
use crate::batch::out_folder::{REPORTS, TEACHER_PAGES};
use crate::batch::people::Standing;
use crate::batch::record::Record;
use crate::batch::state::Manifest;
use crate::course::Verdict;
use crate::report::render::html::Grade;
use crate::report::{ExerciseReport, Report};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Graded,
    /// Nothing could be graded, for a reason that the teacher must settle.
    Attention,
    GraderError,
    /// On the list, with no submission.
    Missing,
    /// Nothing was measured, and the teacher gave a score.
    Decided,
    Excused,
}

impl Status {
    pub fn key(self) -> &'static str {
        match self {
            Self::Graded => "graded",
            Self::Attention => "attention",
            Self::GraderError => "grader_error",
            Self::Missing => "missing",
            Self::Decided => "decided",
            Self::Excused => "excused",
        }
    }
}

pub struct Row<'a> {
    pub identity: &'a Identity,
    pub record: Record,
    /// `None` for [`Status::Attention`].
    pub report: Option<Report>,
    /// The student, or the group as a whole.
    pub own: Recipient<'a>,
    pub members: Vec<Recipient<'a>>,
}

/// Someone who gets a grade.
pub struct Recipient<'a> {
    pub standing: &'a Standing,
    pub id: String,
    pub name: &'a str,
    /// The file name of their page, if there is a report.
    pub page: Option<String>,
    pub outcome: Outcome,
}

impl Recipient<'_> {
    /// The name, and the id where that says more.
    pub fn label(&self) -> String {
        let Self { name, id, .. } = self;
        if name == id || id.is_empty() || name.ends_with(&format!(" {id}")) {
            (*name).to_owned()
        } else {
            format!("{name} ({id})")
        }
    }

    /// `measured` is the status that they have without any decision.
    pub fn status(&self, measured: Status) -> Status {
        match self.outcome.score {
            _ if self.outcome.is_excused => Status::Excused,
            Some(_) if measured != Status::Graded => Status::Decided,
            _ => measured,
        }
    }

    /// Where it is not simply the measured score.
    pub fn grade(&self) -> Option<Grade> {
        let grade = if self.outcome.is_excused { Some(Grade::Excused) } else { self.outcome.score.map(Grade::Score) };
        grade.filter(|_| self.outcome.is_adjusted())
    }

    /// Their page, from the output folder.
    pub fn link(&self) -> Option<String> {
        self.page.as_ref().map(|page| format!("{REPORTS}/{page}"))
    }

    /// What concerns their hand-in and their grade, and not the code.
    pub fn notes(&self) -> Vec<String> {
        let Outcome { lateness, changes, .. } = &self.outcome;
        let flags = [
            (lateness.is_late(), "late"),
            (lateness.is_draft, "draft"),
            (changes.iter().any(|change| change.changed_work.is_some()), "the work has changed since the override"),
        ];
        flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1.to_owned()).chain(self.outcome.steps()).collect()
    }
}

impl<'a> Row<'a> {
    pub fn new(
        index: usize,
        record: Record,
        manifest: &'a Manifest,
        adjustments: &'a Adjustments,
        stamps: &WorkStamps,
    ) -> Self {
        let (identity, standing) = (&manifest.class[index], &adjustments.attendance.standings[index]);
        let report = record.report(&manifest.setup);
        let submitted = Submitted { record: Some(&record), report: report.as_ref(), is_marked_late: identity.late };
        let outcome = |subject| adjustments.outcome(subject, submitted, &manifest.setup, stamps);
        let page = |name: String| report.as_ref().map(|_| name);
        let own = Recipient {
            standing,
            id: identity.id.0.clone(),
            name: standing.name.as_deref().unwrap_or(&identity.name),
            page: page(identity.page.clone()),
            outcome: outcome(Subject::Submission(index)),
        };
        // Each has a page of their own, as a decision about one is not for the others to read.
        let members = standing.members.iter().enumerate().map(|(at, member)| {
            let handle = || member.listed.iter().find_map(|person| person.handles.first()).cloned();
            Recipient {
                standing: member,
                id: member.account().map(|account| account.number().to_string()).or_else(handle).unwrap_or_default(),
                name: member.label(),
                page: page(format!("{}.{}.html", identity.page.trim_end_matches(".html"), at + 1)),
                outcome: outcome(Subject::Member(index, at)),
            }
        });
        let members = members.collect();
        Self { identity, record, report, own, members }
    }

    /// The student, or each member of the group.
    pub fn recipients(&self) -> &[Recipient<'a>] {
        if self.members.is_empty() { std::slice::from_ref(&self.own) } else { &self.members }
    }

    /// Before any decision.
    pub fn status(&self) -> Status {
        match &self.report {
            None => Status::Attention,
            Some(report) if report.score.is_none() => Status::GraderError,
            Some(_) => Status::Graded,
        }
    }

    /// Why there is no measured score.
    pub fn problem(&self) -> Option<String> {
        let Some(report) = &self.report else { return self.record.attention.clone() };
        let failed = report.exercises.iter().find(|exercise| exercise.verdict == Verdict::GraderError)?;
        Some(failure(failed))
    }

    /// How the grader failed, where earlier grades make up the score all the same.
    pub fn covered_failure(&self) -> Option<String> {
        self.own.outcome.measured.and(self.record.errors.first()).map(failure)
    }

    pub fn notes(&self, of: &Recipient<'_>) -> Vec<String> {
        let is_member = !std::ptr::eq(of.standing, self.own.standing);
        let group = is_member.then(|| format!("with the group {}", self.own.name));
        let of_work = self.record.earlier_grades().chain(self.record.remarks());
        of.notes().into_iter().chain(group).chain(of_work).chain(of.standing.unmatched.iter().cloned()).collect()
    }

    /// Why it, or a member of its group, is not paired with a list.
    pub fn mismatches(&self) -> impl Iterator<Item = (&Recipient<'a>, &String)> {
        let everyone = [&self.own].into_iter().chain(&self.members);
        everyone.flat_map(|who| who.standing.unmatched.iter().map(move |why| (who, why)))
    }

    /// The teacher's page, with the code, from the output folder.
    pub fn teacher_page(&self) -> Option<String> {
        self.own.page.as_ref().map(|page| format!("{TEACHER_PAGES}/{page}"))
    }
}

fn failure(failed: &ExerciseReport) -> String {
    let cause = failed.details.summary.lines().map(str::trim).collect::<Vec<_>>().join("; ");
    format!("the grader failed on {}: {cause}", failed.id)
}
