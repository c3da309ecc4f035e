//! Brings the saved record of each submission up to date.

use std::num::NonZeroUsize;

use jiff::Timestamp;

use super::intake::{Assignment, Class, Intake, Work};
use super::progress::Progress;
use super::record::{Graded, Record};
use super::similar_code;
use super::state::State;
use crate::course::Verdict;
use crate::error::Result;
use crate::grade::Grader;
use crate::submission::{self, Sources};
use crate::sys::digest::Digest;
use crate::sys::parallel::try_map;
use crate::sys::text;

pub struct ClassGrader<'a> {
    grader: &'a Grader<'a>,
    class: &'a Class,
    assignment: Assignment,
    /// For each submission, the time after which commits are left out.
    cutoffs: Vec<Option<Timestamp>>,
    /// Part of every fingerprint, so that a grade given unconfined is not taken for a confined one.
    protections: Digest,
    jobs: NonZeroUsize,
}

pub struct Saved {
    pub checksum: Digest,
    /// Whether saved results served for every exercise.
    pub reused: bool,
}

impl<'a> ClassGrader<'a> {
    pub fn new(grader: &'a Grader<'a>, class: &'a Class, cutoffs: Vec<Option<Timestamp>>, jobs: NonZeroUsize) -> Self {
        let assignment = Assignment::of(grader.course);
        Self { grader, class, assignment, cutoffs, protections: Digest::of_parts(grader.missing_protections()), jobs }
    }

    /// Identifies the work of the whole class, however it was packed and wherever it lies.
    pub fn input_digest(&self) -> Result<Digest> {
        let everyone: Vec<usize> = (0..self.class.submissions.len()).collect();
        let digests = try_map(&everyone, self.jobs, |&index| {
            Ok(match self.class.read(index, &self.assignment, self.cutoffs[index])? {
                Intake::Ready(work) => work.sources.digest(),
                Intake::Attention(why) => Digest::of(why),
            })
        });
        digests.map(Digest::of_parts)
    }

    pub fn grade_all(&self, submissions: &[usize], state: &State) -> Result<Vec<Saved>> {
        let progress = Progress::new(submissions.len());
        try_map(submissions, self.jobs, |&index| self.grade_one(index, state).inspect(|_| progress.step()))
    }

    fn grade_one(&self, index: usize, state: &State) -> Result<Saved> {
        let id = &self.class.submissions[index].id;
        let grades = state.record(id).map(|(saved, _)| saved.grades).unwrap_or_default();
        let mut record = Record { grades, ..Record::new(id.clone()) };
        let mut reused = false;
        match self.class.read(index, &self.assignment, self.cutoffs[index])? {
            Intake::Ready(work) => {
                reused = self.update_grades(&work.sources, &mut record);
                self.describe(work, &mut record);
            }
            Intake::Attention(why) => record.attention = Some(why),
        }
        Ok(Saved { checksum: state.save_record(&record)?, reused })
    }

    /// Returns whether every saved result still stands.
    fn update_grades(&self, sources: &Sources, record: &mut Record) -> bool {
        record.sources = Some(sources.digest());
        let mut reused = true;
        for exercise in &self.grader.course.exercises {
            let fingerprint = self.grader.fingerprint(exercise, sources).and(self.protections);
            let mut saved = record.grades.get_mut(&exercise.id).filter(|saved| saved.fingerprint == fingerprint);
            // A record may have been saved without it.
            saved.iter_mut().for_each(|saved| saved.sources = record.sources);
            let saved = saved.as_deref();
            // A busy machine can trip the wall-clock limit, so that verdict is never final. The grader's own
            // cache answers at once for the limits that are counted.
            if saved.is_some_and(|saved| saved.report.verdict != Verdict::LimitExceeded) {
                continue;
            }
            let report = self.grader.grade(exercise, sources);
            if saved.is_some_and(|saved| report == saved.report || report.verdict == Verdict::GraderError) {
                continue;
            }
            reused = false;
            if report.verdict == Verdict::GraderError {
                record.errors.push(report);
                continue;
            }
            let file = exercise.file();
            let stub = self.assignment.template.get(&file).map(|stub| text::decode_lines(stub)).unwrap_or_default();
            let source = sources.text(&file).filter(|_| report.verdict != Verdict::NotAttempted);
            let signature = source.and_then(|source| similar_code::signature(source, &stub));
            record
                .grades
                .insert(exercise.id.clone(), Graded { fingerprint, sources: record.sources, signature, report });
        }
        reused
    }

    /// Adds what the teacher needs to see beside the grades.
    fn describe(&self, Work { sources, notes, origin }: Work, record: &mut Record) {
        let mut has_failed_build = false;
        for exercise in &self.grader.course.exercises {
            record.code.insert(exercise.id.clone(), similar_code::written_for(exercise, &sources, &self.assignment));
            let Some(graded) = record.grades.get(&exercise.id) else { continue };
            has_failed_build |= graded.report.verdict == Verdict::BuildFailed;
            record.doubts.extend(submission::astray(
                &sources,
                &self.assignment.template,
                exercise,
                graded.report.verdict,
            ));
        }
        record.doubts.extend(sources.remarks.iter().filter(|_| has_failed_build).cloned());
        (record.notes, record.origin) = ([notes, sources.remarks].concat(), origin);
    }
}
