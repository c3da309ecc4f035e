//! Reports for the renderers' tests.

use proptest::strategy::Strategy;

use super::{ExerciseReport, Report};
use crate::course::{Meter, Points, Seed, Verdict};
use crate::evidence::{
    Argument, Details, Diagnostic, Diff, FailingInput, Hotspot, ListedFile, ListedLine, Listing, Location, Point,
    Quote, Series,
};

/// Text that means something to a terminal, a page, XML, Markdown, a spreadsheet or a workflow.
pub const HOSTILE: &str = "=1+1 </pre></script><script>alert(1)</script> ]]> &amp; \"q\" 'q' ``` | [a](b) <img src=x> \
                           \x1b[2J\r\0\u{ffff}\t100%\n::error::forged\n##[error]forged\n# heading\n````";

pub fn exercise(id: &str, verdict: Verdict, details: Details) -> ExerciseReport {
    let max_score = Points::whole(10);
    let score = match verdict {
        Verdict::Passed => Some(max_score),
        Verdict::GraderError => None,
        _ => Some(Points::ZERO),
    };
    let location = details.location.clone().or(Some(Location { file: format!("src/{id}.rs"), line: 4 }));
    ExerciseReport {
        id: id.to_owned().try_into().unwrap(),
        verdict,
        score,
        max_score,
        title: format!("Title of {id}"),
        details: Details { location, ..details },
        parts: Vec::new(),
    }
}

fn input(name: &str, value: &str) -> Option<FailingInput> {
    Some(FailingInput {
        heading: "smallest failing input (case 14, seed 0)".into(),
        arguments: vec![Argument { name: name.into(), value: value.into() }],
        calls: Vec::new(),
    })
}

fn diff(expected: &str, actual: &str) -> Option<Diff> {
    Some(Diff { expected: expected.into(), actual: actual.into(), note: None })
}

fn series(growth: u64, at_fault: bool) -> Vec<Series> {
    let point = |k: u32| Point {
        n: 1 << k,
        count: growth.pow(k),
        reference: 7u64.pow(k),
        bound: 7u64.pow(k),
        stopped: false,
        on_line: None,
    };
    vec![Series {
        family: "on powers of two".into(),
        meter: Meter::Multiplications,
        bound: "O(n^2.81)".into(),
        at_fault,
        line: None,
        points: (4..=8).map(point).collect(),
    }]
}

/// One exercise for each verdict but `grader_error`.
pub fn mixed() -> Report {
    let exercises = vec![
        exercise("first", Verdict::Passed, Details { growth: series(7, false), ..Details::saying("96 cases, O(n^2.81)") }),
        exercise(
            "second",
            Verdict::WrongAnswer,
            Details {
                input: input("p", "[0, 0, 1]"),
                diff: diff("[0, 0, 0, 0, 1]", "[0, 0, 0, 1, 0]"),
                printed: Some("half = 1\n".into()),
                hints: vec!["it fails only when n is odd".into()],
                ..Details::saying("the answer differs")
            },
        ),
        exercise(
            "third",
            Verdict::WrongComplexity,
            Details {
                diff: diff("O(n^2.81): 7x the multiplications when n doubles", "about n^3.00: 8x"),
                growth: series(8, true),
                cause: Some("eight half-size products, where seven are enough".into()),
                ..Details::saying("right answers, but the multiplications grow too fast")
            },
        ),
        exercise("fourth", Verdict::Crashed, Details { input: input("n", "0"), ..Details::saying("panicked: attempt to subtract with overflow") }),
        exercise("fifth", Verdict::LimitExceeded, Details { input: input("n", "1"), ..Details::saying("did not finish within 200,000,000 steps") }),
        exercise(
            "sixth",
            Verdict::BuildFailed,
            Details {
                diagnostics: vec![Diagnostic {
                    message: "mismatched types".into(),
                    location: Some(Location { file: "src/sixth.rs".into(), line: 7 }),
                    rendered: "error[E0308]: mismatched types\n --> src/sixth.rs:7:5\n  |\n7 |     \"x\"\n  |     ^^^ expected `usize`, found `&str`".into(),
                }],
                ..Details::saying("does not compile: mismatched types")
            },
        ),
        exercise("seventh", Verdict::NotAttempted, Details::saying("still `todo!()`")),
    ];
    Report::new(Seed(0), exercises)
}

/// One pass, and one exercise on which the grader failed.
pub fn faulted() -> Report {
    let exercises = vec![
        exercise("first", Verdict::Passed, Details::saying("96 cases, O(n)")),
        exercise("second", Verdict::GraderError, Details::saying("the compiler was killed")),
    ];
    Report::new(Seed(0), exercises)
}

/// Any characters, mixed with the pieces of [`HOSTILE`].
pub fn any_text() -> impl Strategy<Value = String> {
    let piece = r#"(?s)(.|`{1,5}|~~~|[\n\r\t #|&<>"':,]|%0A|%|<b>|</dd>|]]>|&lt;|::error::|\x1b\[2J|\x00|\u{9b}|\u{202e}){0,12}"#;
    piece.prop_map(|text| format!("a{text}z"))
}

pub fn hostile() -> Report {
    crash_with(HOSTILE)
}

/// `text` in every place that a student's text can reach.
pub fn crash_with(text: &str) -> Report {
    let own = || text.to_owned();
    let location = Location { file: format!("src/{text}.rs"), line: 1 };
    let quote = Quote { location: location.clone(), before: own(), marked: own(), after: own(), label: own() };
    let lines = vec![ListedLine { line: 1, text: own(), steps: 1, ..ListedLine::default() }];
    let (files, recursion) = (vec![ListedFile { file: location.file.clone(), lines }], vec![own()]);
    let details = Details {
        location: Some(location.clone()),
        input: input("text", text),
        diff: diff("\"plain\"", text),
        hotspot: Some(Hotspot { quote: quote.clone(), notes: vec![own()], trail: vec![quote] }),
        diagnostics: vec![Diagnostic { message: own(), location: Some(location), rendered: own() }],
        printed: Some(own()),
        profile: Some(Listing { family: own(), n: 1, earlier_n: None, operation: None, steps: 1, files, recursion }),
        hints: vec![own()],
        ..Details::saying(text)
    };
    Report::new(Seed(0), vec![exercise("first", Verdict::Crashed, details)])
}
