//! Finds code that two students have in common. It is a prompt to look, and bears on no grade.

mod code;
mod identical;
mod pairs;
mod runs;
#[cfg(test)]
mod tests;
mod tokens;

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

pub use self::code::written_for;
pub use self::identical::{IdenticalCode, signature};

use self::runs::{GAP, RUN_TOKENS, runs};
use crate::course::ExerciseId;
use crate::report::render::html::SourceFile;

/// The hash of the run at each token of a solution.
type Sketch = Box<[u32]>;

/// The runs of the template, which are nobody's own.
pub struct TemplateRuns(HashSet<u32>);

impl TemplateRuns {
    pub fn of(template: &[String]) -> Self {
        Self(template.iter().flat_map(|source| runs(source)).map(|run| run.hash).collect())
    }

    /// All that is kept in memory of a solution.
    pub fn sketch(&self, files: &[SourceFile]) -> Sketch {
        let hashes = files.iter().flat_map(|file| runs(&file.text)).map(|run| run.hash);
        // A run that only starts in given code, such as a signature, would count those tokens as the student's.
        let mut given_ahead: usize = 0;
        let own = |hash| {
            given_ahead =
                if hash != GAP && self.0.contains(&hash) { RUN_TOKENS } else { given_ahead.saturating_sub(1) };
            if given_ahead > 0 { GAP } else { hash }
        };
        hashes.map(own).collect()
    }
}

/// For each exercise, the index in the class of each student with code for it, and their sketches.
#[derive(Default)]
pub struct Sketches(BTreeMap<ExerciseId, (Vec<usize>, Vec<Sketch>)>);

pub struct SimilarPair {
    pub exercise: ExerciseId,
    /// Their indices in the class.
    pub students: [usize; 2],
    pub percent: usize,
}

pub struct SimilarPairs {
    /// The closest first.
    pub pairs: Vec<SimilarPair>,
    common: BTreeMap<ExerciseId, HashSet<u32>>,
}

impl Sketches {
    pub fn add(&mut self, student: usize, exercise: ExerciseId, sketch: Sketch) {
        if sketch.iter().any(|&hash| hash != GAP) {
            let (students, sketches) = self.0.entry(exercise).or_default();
            students.push(student);
            sketches.push(sketch);
        }
    }

    pub fn compare(self) -> SimilarPairs {
        let (mut pairs, mut common) = (Vec::new(), BTreeMap::new());
        for (exercise, (students, sketches)) in self.0 {
            let found = pairs::compare(&sketches);
            pairs.extend(found.pairs.iter().map(|pair| SimilarPair {
                exercise: exercise.clone(),
                students: pair.solutions.map(|solution| students[solution]),
                percent: pair.percent,
            }));
            common.insert(exercise, found.common);
        }
        pairs.sort_by_key(|pair| Reverse(pair.percent));
        SimilarPairs { pairs, common }
    }
}

impl SimilarPairs {
    /// For each of `own`, the stretches that count as shared with `other`, in order and apart.
    pub fn marks(&self, exercise: &ExerciseId, own: &[SourceFile], other: &[u32]) -> Vec<Vec<Range<usize>>> {
        let other: HashSet<&u32> = other.iter().collect();
        let counts = |hash: &u32| other.contains(hash) && !self.common[exercise].contains(hash);
        let of_file = |file: &SourceFile| {
            let mut marks: Vec<Range<usize>> = Vec::new();
            for run in runs(&file.text).into_iter().filter(|run| counts(&run.hash)) {
                match marks.last_mut() {
                    Some(last) if run.bytes.start <= last.end => last.end = run.bytes.end,
                    _ => marks.push(run.bytes),
                }
            }
            marks
        };
        own.iter().map(of_file).collect()
    }
}
