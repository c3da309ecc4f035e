//! Brings the saved record of each submission up to date.

use std::num::NonZeroUsize;
use std::sync::OnceLock;

use jiff::Timestamp;

use super::intake::{Assignment, Class, Intake, Work};
use super::likeness;
use super::progress::Progress;
use super::state::{Graded, Record, State};
use crate::course::Verdict;
use crate::error::Result;
use crate::grade::Grader;
use crate::submission::{self, Sources};
use crate::sys::digest::Digest;
use crate::sys::{parallel, text};

pub struct Marker<'a> {
    grader: &'a Grader<'a>,
    class: &'a Class,
    assignment: Assignment,
    /// For each submission, the time after which commits are left out.
    cutoffs: Vec<Option<Timestamp>>,
    /// Part of every fingerprint, so that a grade given unconfined is not taken for a confined one.
    protections: Digest,
    jobs: NonZeroUsize,
}

pub struct Marked {
    pub checksum: Digest,
    /// Whether saved results served for every exercise.
    pub reused: bool,
}

impl<'a> Marker<'a> {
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

    pub fn mark_all(&self, submissions: &[usize], state: &State) -> Result<Vec<Marked>> {
        let progress = Progress::new(submissions.len());
        try_map(submissions, self.jobs, |&index| self.mark(index, state).inspect(|_| progress.step()))
    }

    fn mark(&self, index: usize, state: &State) -> Result<Marked> {
        let id = &self.class.submissions[index].id;
        let grades = state.record(id).map(|(saved, _)| saved.grades).unwrap_or_default();
        let mut record = Record { grades, ..Record::new(id.clone()) };
        let mut reused = false;
        match self.class.read(index, &self.assignment, self.cutoffs[index])? {
            Intake::Ready(work) => {
                reused = self.grade(&work.sources, &mut record);
                self.describe(work, &mut record);
            }
            Intake::Attention(why) => record.attention = Some(why),
        }
        Ok(Marked { checksum: state.save_record(&record)?, reused })
    }

    /// Returns whether every saved result still stands.
    fn grade(&self, sources: &Sources, record: &mut Record) -> bool {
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
            let signature = source.and_then(|source| likeness::signature(source, &stub));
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
            record.code.insert(exercise.id.clone(), likeness::written_for(exercise, &sources, &self.assignment));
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

/// A parallel map that starts nothing more after an error, such as a full disk.
pub fn try_map<T: Sync, R: Send>(
    items: &[T],
    jobs: NonZeroUsize,
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let failure = OnceLock::new();
    let results = parallel::map(items, jobs, |item| match failure.get() {
        Some(_) => None,
        None => work(item).map_err(|error| failure.set(error)).ok(),
    });
    failure.into_inner().map_or_else(|| Ok(results.into_iter().flatten().collect()), Err)
}
