//! What makes a suite callable without libtest: its tests become plain functions, and one more
//! function runs the test of a given number.
//!
//! The suite is a crate of its own, between the student's and the harness. So a student's macro that
//! expands in it cannot name the runtime.

use super::CRATE;
use super::guards::Macros;
use super::listing::Test;
use crate::build::edits::Edits;
use crate::build::tokens::{self, is};

/// `support` is the name of the module that [`dispatcher`] adds.
pub fn callable(source: &str, macros: &Macros, support: &str) -> String {
    let mut edits = Edits::default();
    tokens::walk(source, |level| {
        let modules = (0..level.tokens.len()).filter(|&at| is(&level.tokens[at], "mod"));
        let mut private: Vec<usize> = modules.filter_map(|at| level.private_at(at)).collect();
        for test in level.test_functions() {
            private.extend(test.private_at);
            edits.replace(test.mark, "");
        }
        private.into_iter().for_each(|at| edits.insert(at, "pub "));
        macros.guard(level, &format!("crate::{support}"), &mut edits);
    });
    edits.apply(source)
}

/// What follows the root file. `run` gives `None` for a pass, or else why it is none.
/// `pretty_assertions` only changes how a failure is printed, so std can stand in for it.
pub fn dispatcher<'a>(tests: impl Iterator<Item = (usize, &'a Test)>, support: &str) -> String {
    let arms: String =
        tests.map(|(index, test)| format!("{index} => Outcome::failure(crate::{}()),\n", test.name)).collect();
    format!(
        r#"
#[macro_use] extern crate std as {support}_std;
extern crate std as pretty_assertions;
pub mod {support} {{
    use std::sync::atomic::{{AtomicUsize, Ordering::Relaxed}};
    static OPEN: AtomicUsize = AtomicUsize::new(0);
    pub fn enter() {{ OPEN.fetch_add(1, Relaxed); }}
    pub fn leave<T>(call: ((), T)) -> T {{ OPEN.fetch_sub(1, Relaxed); call.1 }}

    trait Outcome {{ fn failure(self) -> Option<String>; }}
    impl Outcome for () {{ fn failure(self) -> Option<String> {{ None }} }}
    impl Outcome for ::std::process::ExitCode {{
        fn failure(self) -> Option<String> {{
            if self == Self::SUCCESS {{ None }} else {{ Some(::std::format!("the test returned {{:?}}", self)) }}
        }}
    }}
    impl<T: Outcome, E: ::std::fmt::Debug> Outcome for Result<T, E> {{
        fn failure(self) -> Option<String> {{
            self.map_or_else(|error| Some(::std::format!("the test returned Err({{:?}})", error)), Outcome::failure)
        }}
    }}

    pub fn run(index: u32) -> Option<String> {{
        let failure: Option<String> = match index {{ {arms} _ => ::std::process::abort() }};
        failure.or_else(|| (OPEN.load(Relaxed) > 0).then(|| "a macro left the test before its end".to_owned()))
    }}
}}
"#
    )
}

pub fn harness(support: &str) -> String {
    format!(
        "use grader_runtime::{{self as rt, Wire}};

rt::entry!(|io| {{
    let index: u32 = Wire::read(io);
    rt::start(io);
    let failure = {CRATE}::{support}::run(index);
    rt::stop(io);
    failure.write(io);
}});
"
    )
}
