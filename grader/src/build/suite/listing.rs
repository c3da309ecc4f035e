//! Finding the tests of a suite.
//!
//! Macros can make tests, and `cfg` can remove them, so the compiler is asked: the body of each
//! `#[test]` function becomes an error that states its path.

use serde::{Deserialize, Serialize};
use syn::parse::Parser;

use super::{compile_flags, edited};
use crate::build::diagnostics::CompileError;
use crate::build::edits::Edits;
use crate::build::rustc::{self, Compiled, Reach};
use crate::build::tokens::{self};
use crate::build::{Runtime, Rustc};
use crate::course::suite::Suite;
use crate::error::{Error, Result};
use crate::evidence::Location;
use crate::sys::scratch::Scratch;
use crate::sys::staging;

const OPEN: &str = "<grader-test ";
const CLOSE: &str = " grader-test>";
const MOST_TESTS: usize = 500;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Test {
    /// Its path, such as `pop::when_empty`.
    pub name: String,
    /// For `#[should_panic]`, what the message must hold. It may be empty.
    pub panic: Option<String>,
    /// Of the function, or of the macro call that makes it.
    pub location: Location,
}

/// In the order of their lines.
pub fn list(suite: &Suite, rustc: &Rustc, runtime: &Runtime) -> Result<Vec<Test>> {
    let refuse = |cause: String, next| Error::in_file(&suite.path, cause, next);
    let folder = Scratch::new()?;
    staging::write(folder.path(), &edited(suite, announcing))?;
    // Any library can stand for the student's: expanding the suite's own macros needs nothing from it.
    let mut flags = compile_flags(suite, &runtime.path().to_string_lossy());
    // To standard output, as a file would take a rename that an old Landlock refuses.
    flags.push("--emit=metadata=-".to_owned());
    let errors =
        match rustc.run(folder.path(), &flags, &Reach { readable: vec![runtime.path()], ..Reach::default() })? {
            Compiled::Done => Vec::new(),
            Compiled::Errors(errors) => errors,
            Compiled::BlewUp => return Err(rustc::fault(&format!("it ran out of room on {}", suite.path.display()))),
        };
    let mut tests: Vec<Test> = errors.iter().filter_map(announced).collect();
    tests.sort_by(|a, b| (&a.location.file, a.location.line).cmp(&(&b.location.file, b.location.line)));
    match (tests.len(), errors.iter().find(|error| error.code.is_empty())) {
        (1..=MOST_TESTS, _) => Ok(tests),
        (0, Some(error)) => {
            let at = error.diagnostic.location.as_ref().map(|at| format!(" at {at}")).unwrap_or_default();
            Err(refuse(format!("no test can be found, as it has an error{at}"), "mend it until `cargo test` runs it"))
        }
        (0, None) => Err(refuse("it has no `#[test]` function".to_owned(), "write one, or remove the part")),
        _ => Err(refuse(format!("a part is limited to {MOST_TESTS} tests"), "split the file")),
    }
}

fn announcing(source: &str) -> String {
    let mut edits = Edits::default();
    tokens::walk(source, |level| {
        for test in level.test_functions() {
            let (name, attributes) = (&test.name, &test.attributes);
            let words = format!(
                "{OPEN:?}, ::std::module_path!(), \"::\", ::std::stringify!({name}), \" \", ::std::stringify!({attributes}), {CLOSE:?}"
            );
            edits.replace(test.mark, "");
            edits.replace(
                test.body.span().byte_range(),
                format!("{{ ::std::compile_error!(::std::concat!({words})) }}"),
            );
        }
    });
    edits.apply(source)
}

fn announced(error: &CompileError) -> Option<Test> {
    let text = error.diagnostic.rendered.strip_prefix("error: ")?.strip_prefix(OPEN)?.split_once(CLOSE)?.0;
    let (path, attributes) = text.split_once(' ')?;
    let attributes = syn::Attribute::parse_outer.parse_str(attributes).ok()?;
    Some(Test {
        name: path.split_once("::")?.1.to_owned(),
        panic: attributes.iter().find(|attribute| attribute.path().is_ident("should_panic")).map(expected_text),
        location: error.diagnostic.location.clone()?,
    })
}

/// From `#[should_panic(expected = "text")]` or `#[should_panic = "text"]`.
fn expected_text(attribute: &syn::Attribute) -> String {
    let pair = attribute.meta.require_name_value().cloned().or_else(|_| attribute.parse_args::<syn::MetaNameValue>());
    match pair.map(|pair| pair.value) {
        Ok(syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. })) => text.value(),
        _ => String::new(),
    }
}
