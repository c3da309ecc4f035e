//! Finds code that is the same but for comments and white space. It is a prompt to look, and bears on no grade.

use std::collections::BTreeMap;

use super::tokens::lex;
use crate::batch::identity::SubmissionId;
use crate::course::ExerciseId;
use crate::report::render::html::class::Identical;
use crate::sys::digest::Digest;

/// Tokens beyond the stub's. Below this, about a loop of three lines, honest students often agree.
const MIN_OWN_TOKENS: usize = 40;

/// Equal for equal code. `None` for a stub, for trivially short code, and for text that is not Rust.
pub fn signature(source: &str, stub: &str) -> Option<Digest> {
    let (written, given) = (lex(source)?, lex(stub).map_or(0, |given| given.len()));
    (written.len() >= given + MIN_OWN_TOKENS).then(|| Digest::of_parts(written.iter().map(|token| &token.text)))
}

/// The signatures of a class. It keeps a digest and an index for each, and no code.
#[derive(Default)]
pub struct IdenticalCode {
    by_exercise: BTreeMap<ExerciseId, Vec<(Digest, u32)>>,
    students: Vec<SubmissionId>,
}

impl IdenticalCode {
    pub fn add<'a>(&mut self, student: &SubmissionId, signatures: impl Iterator<Item = (&'a ExerciseId, Digest)>) {
        for (exercise, signature) in signatures {
            self.by_exercise.entry(exercise.clone()).or_default().push((signature, self.students.len() as u32));
        }
        self.students.push(student.clone());
    }

    pub fn finish(self) -> Vec<Identical> {
        let mut groups = Vec::new();
        for (exercise, mut signatures) in self.by_exercise {
            signatures.sort_unstable();
            let mut shared: Vec<_> = signatures.chunk_by(|a, b| a.0 == b.0).filter(|group| group.len() > 1).collect();
            shared.sort_by_key(|group| group[0].1);
            groups.extend(shared.into_iter().map(|group| Identical {
                exercise: exercise.clone(),
                students: group.iter().map(|&(_, student)| self.students[student as usize].0.clone()).collect(),
            }));
        }
        groups
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const STUB: &str = "pub fn f(v: &[u8]) -> u8 { todo!() }";
    const LONG: &str = "pub fn f(v: &[u8]) -> u8 { let (mut a, mut b) = (0, v.len()); \
        while a < b { let m = a + (b - a) / 2; if v[m] < 3 { a = m + 1 } else { b = m } } g(a, \"x y\") }";

    #[test]
    fn comments_layout_and_tests_make_no_difference() {
        let disguised = LONG.replace("; ", "; /* mine */\n\t").replace("y\")", "y\",)");
        let disguised = format!("//! Mine.\n/// Also mine.\n{disguised}\n#[cfg(test)]\nmod tests {{ fn t() {{}} }}");
        assert!(signature(LONG, STUB).is_some());
        assert_eq!(signature(&disguised, STUB), signature(LONG, STUB));
    }

    #[test]
    fn a_changed_token_or_string_does() {
        for changed in [LONG.replace("< 3", "< 4"), LONG.replace("x y", "xy")] {
            assert_ne!(signature(&changed, STUB), signature(LONG, STUB));
        }
    }

    #[test]
    fn stubs_and_short_code_have_no_signature() {
        assert_eq!(signature(LONG, LONG), None);
        assert_eq!(signature("pub fn f(v: &[u8]) -> u8 { v.iter().fold(0, |a, b| a * 2 + b) }", STUB), None);
    }

    #[test]
    fn deep_nesting_does_not_overflow_the_stack() {
        let deep = format!("{}{}", "(".repeat(100_000), ")".repeat(100_000));
        assert!(signature(&format!("#[cfg{deep}] {deep}"), STUB).is_some());
    }
}
