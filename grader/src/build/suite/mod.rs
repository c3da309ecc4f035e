//! From a student's crate and a file of the course's tests to a library that runs one test a call.

mod assertions;
mod entry;
mod guards;
mod listing;
mod salvage;
mod test_functions;

use std::path::Path;

pub use assertions::Assertion;
use guards::Macros;
pub use listing::{Test, list};

use super::harness::STUDENT_CRATE;
use super::rustc::{self, Compiled, Reach, words};
use super::student::StudentRlib;
use super::{Library, Plan, Refusal, Runtime, Rustc, Target, explain, forbidden, link, outside};
use crate::course::Verdict;
use crate::course::suite::Suite;
use crate::error::Result;
use crate::evidence::{Details, Diagnostic};
use crate::sites::SiteMap;
use crate::submission::Sources;
use crate::sys::files::{self, Tree};
use crate::sys::staging;

const CRATE: &str = "course_tests";
/// The compiler finds names, types and borrows at fault in turn, and each cut can uncover more.
const MOST_ROUNDS: usize = 12;

pub struct BuiltSuite {
    /// `None` if every test is lost.
    pub library: Option<Library>,
    /// What was cut out of the suite, and why.
    pub errors: Vec<Diagnostic>,
    /// For each test that is not in the library, the index of the error that cost it.
    lost: Vec<Option<usize>>,
}

impl BuiltSuite {
    /// The error that keeps the test of this index from being run.
    pub fn loss(&self, index: usize) -> Option<&Diagnostic> {
        self.errors.get(self.lost[index]?)
    }

    /// The error behind a panic, if a test reached code that was cut out.
    pub fn reached(&self, message: &str) -> Option<&Diagnostic> {
        self.errors.get(message.strip_prefix(salvage::UNBUILT)?.parse::<usize>().ok()?)
    }

    fn losing_all(self, error: usize) -> Self {
        Self { lost: self.lost.iter().map(|cause| cause.or(Some(error))).collect(), ..self }
    }
}

pub struct SuitePlan<'a> {
    pub sources: &'a Sources,
    pub template: &'a Tree,
    /// Its module is `lib` for the crate's root.
    pub target: Target<'a>,
    pub suite: &'a Suite,
    pub tests: &'a [Test],
}

impl SuitePlan<'_> {
    /// A refusal is of the student's code alone, and quotes nothing of the suite.
    pub fn build(&self, rustc: &Rustc, runtime: &Runtime) -> Result<Result<BuiltSuite, Refusal>> {
        let StudentRlib { folder, tree: student } =
            match Plan::compile_for_tests(rustc, self.sources, self.template, self.target)? {
                Ok(rlib) => rlib,
                Err(refusal) => return Ok(Err(refusal)),
            };
        let macros = Macros::of(self.suite);
        if let Some((file, word)) = macros.refused_word(self.suite, &student) {
            let summary = format!("{file} has `{word}`, which is forbidden where the tests call your macros");
            return Ok(Err(Refusal { verdict: Verdict::BuildFailed, details: Box::new(Details::saying(summary)) }));
        }
        // No macro of the student's can spell a name that is drawn from their own source.
        let support = format!("__{:.12}", self.sources.digest().to_string());
        let mut tree = edited(self.suite, |source| entry::callable(source, &macros, &support));
        let mut built = BuiltSuite { library: None, errors: Vec::new(), lost: vec![None; self.tests.len()] };
        for round in 1.. {
            let left = self.tests.iter().enumerate().filter(|(index, _)| built.lost[*index].is_none());
            let dispatcher = entry::dispatcher(left, &support);
            let errors = match self.compile_suite(rustc, folder.path(), &tree, &dispatcher, &student)? {
                Ok(Compiled::Done) => break,
                Ok(Compiled::Errors(errors)) => errors,
                Ok(Compiled::BlewUp) => return Ok(Err(explain::blew_up())),
                Err(path) => return Ok(Err(explain::read_outside(&path))),
            };
            let first = built.errors.len();
            built.errors.extend(errors.iter().map(|error| error.diagnostic.clone()));
            if round == MOST_ROUNDS || !salvage::cut(&mut tree, &errors, first, self.tests, &mut built.lost) {
                return Ok(Ok(built.losing_all(first)));
            }
        }
        if let Some(function) = self.forbidden_call(folder.path())? {
            return Ok(Err(explain::forbidden(self.sources, self.target, &function)));
        }
        match link::with_harness(rustc, runtime, folder.path(), &entry::harness(&support), CRATE, self.target)? {
            Compiled::Done => Ok(Ok(BuiltSuite { library: Some(Library::new(folder, SiteMap::default())), ..built })),
            Compiled::BlewUp => Ok(Err(explain::blew_up())),
            Compiled::Errors(errors) if errors.iter().any(|error| error.file() == Some(link::HARNESS_FILE)) => {
                Err(rustc::fault(&errors[0].diagnostic.rendered))
            }
            Compiled::Errors(errors) => {
                let first = built.errors.len();
                built.errors.extend(errors.into_iter().map(|error| error.diagnostic));
                Ok(Ok(built.losing_all(first)))
            }
        }
    }

    fn compile_suite(
        &self,
        rustc: &Rustc,
        folder: &Path,
        tree: &Tree,
        dispatcher: &str,
        student: &Tree,
    ) -> Result<Result<Compiled, String>> {
        let mut tree = tree.clone();
        tree.entry(self.suite.root.clone()).or_default().extend(dispatcher.bytes());
        staging::write(folder, &tree)?;
        // A test may assert with `debug_assert!`, and cutting leaves things unused.
        let own = words("--emit=link -Cdebug-assertions=on --force-warn=unused");
        let flags = [compile_flags(self.suite, &format!("lib{STUDENT_CRATE}.rlib")), self.target.flags(), own].concat();
        outside::compile(rustc, folder, &flags, &Reach::default(), student)
    }

    /// Only what the student's own functions reach counts: the tests may use anything.
    fn forbidden_call(&self, folder: &Path) -> Result<Option<String>> {
        if self.target.forbid.is_empty() {
            return Ok(None);
        }
        let read = |name: &str| files::read_own(&folder.join(format!("{name}.ll")));
        let [suite, student] = [read(CRATE)?, read(STUDENT_CRATE)?].map(|ir| String::from_utf8_lossy(&ir).into_owned());
        Ok(forbidden::first_reached_by_student(&suite, &student, self.target.forbid))
    }
}

fn compile_flags(suite: &Suite, library: &str) -> Vec<String> {
    let own = words(&format!("--edition={} --crate-type=rlib --crate-name={CRATE} --cfg=test", suite.edition));
    let externs = suite.crate_names.iter().map(|name| format!("--extern={name}={library}"));
    own.into_iter().chain(externs).chain([suite.root.clone()]).collect()
}

/// The suite's files, with `edit` applied to those of Rust.
fn edited(suite: &Suite, edit: impl Fn(&str) -> String) -> Tree {
    let mut tree = suite.files.clone();
    tree.extend(suite.sources().map(|(path, source)| (path.clone(), edit(source).into_bytes())));
    tree
}
