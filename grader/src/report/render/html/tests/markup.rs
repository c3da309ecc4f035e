//! What the pages say.

use std::io;

use super::fixtures;
use crate::course::{Seed, Verdict};
use crate::evidence::Details;
use crate::report::render::html::class::{Findings, Student};
use crate::report::render::html::render;
use crate::report::{Report, sample};

/// The body without its plots and script, which have tests of their own.
fn body(html: &str) -> String {
    let mut body = html[html.find("<body>").unwrap()..].to_owned();
    for (open, close) in [("<svg", "</svg>"), ("<script", "</script>")] {
        while let (Some(start), Some(end)) = (body.find(open), body.find(close)) {
            body.replace_range(start..end + close.len(), &format!("[{}]", &open[1..]));
        }
    }
    body
}

#[test]
fn every_verdict_is_explained() {
    insta::assert_snapshot!(body(&render(&sample::mixed(), Some("Ada Lovelace")).unwrap()));
}

#[test]
fn a_class_is_shown() {
    insta::assert_snapshot!(body(&fixtures::small_class()));
}

#[test]
fn a_fault_gives_no_score() {
    let page = body(&render(&Report::new(Seed(7), sample::faulted().exercises), None).unwrap());
    assert!(page.contains("<b>No score</b>") && page.contains("not a zero") && !page.contains(">0&#x2f;10"), "{page}");
    assert!(page.contains("grader check --only second --seed 7"), "{page}");

    let page = body(&render(&Report::failed(Seed(0), "rustc is missing"), None).unwrap());
    assert!(page.contains("Nothing was graded") && page.contains("rustc is missing"), "{page}");
}

#[test]
fn a_class_without_scores_has_no_distribution() {
    let report = sample::faulted();
    let mut page = fixtures::page_for(&report);
    page.add(Student { id: "1", report: Some(&report), ..Student::default() });
    page.add(Student { id: "2", ..Student::default() });
    page.add(Student { id: "3", report: Some(&sample::mixed()), attention: Some("two crates"), ..Student::default() });
    let page = body(&fixtures::written(page, &Findings::default()));
    assert!(page.contains("Nobody has a score") && !page.contains("Median"), "{page}");
    assert!(page.contains("the grader failed on second") && page.contains("nothing was graded"), "{page}");

    let empty = fixtures::written(fixtures::page_for(&Report::new(Seed(0), Vec::new())), &Findings::default());
    assert!(empty.contains("0 submissions"), "{empty}");
}

#[test]
fn the_commonest_failures_come_first_and_the_rest_are_counted() {
    let report =
        |summary| Report::new(Seed(0), vec![sample::exercise("first", Verdict::Crashed, Details::saying(summary))]);
    let mut page = fixtures::page_for(&report(""));
    for summary in ["alone", "by two", "common", "common", "by two", "common", "rare", "stray"] {
        page.add(Student { report: Some(&report(summary)), ..Student::default() });
    }
    let page = body(&fixtures::written(page, &Findings::default()));
    let places = ["</span> common", "</span> by two", "</span> alone", "<b>2</b> <span>failed in another way"];
    assert!(places.map(|text| page.find(text).expect(text)).is_sorted(), "{page}");
}

#[test]
fn a_full_course_gives_one_plot_for_each_exercise_and_a_small_page() {
    let page = render(&fixtures::long_report(20), None).unwrap();
    assert_eq!((page.matches("<svg").count(), page.matches("<table").count()), (19, 19 * 12));
    assert!(page.len() < 300_000, "{} bytes", page.len());
}

#[test]
fn hidden_characters_are_spelled_out() {
    for page in [render(&fixtures::hostile_report(), Some(sample::HOSTILE)).unwrap(), fixtures::hostile_class()] {
        assert!(!page.contains(['\x1b', '\0', '\u{ffff}']) && page.contains("\\u{1b}[2J"));
    }
}

#[test]
fn a_failed_write_keeps_its_cause() {
    let mut small = [0; 100];
    let error = fixtures::page_for(&sample::mixed()).finish(&Findings::default(), &mut small[..]).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}
