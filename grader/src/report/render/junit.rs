//! The report as JUnit XML: one test case for each exercise, or for each of its parts.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::entries::{Entry, entries};
use super::{NOT_GRADED, repository_path};
use crate::course::{Points, Verdict};
use crate::error::{Error, Result};
use crate::report::Report;
use crate::sys::text::{clip, visible};

type Xml = Writer<Vec<u8>>;

const SUITE: &str = "grader";
const MESSAGE_CHARS: usize = 200;

/// `crate_dir` is the crate's folder in its repository, empty at the root.
pub fn render(report: &Report, crate_dir: &str) -> Result<String> {
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    document(&mut xml, report, crate_dir).map_err(Error::bug)?;
    Ok(String::from_utf8(xml.into_inner()).map_err(Error::bug)? + "\n")
}

fn document(xml: &mut Xml, report: &Report, crate_dir: &str) -> io::Result<()> {
    // A suite without cases would read as a pass, so a run that graded nothing is one case in error.
    let nothing_graded = report.exercises.is_empty();
    let entries = entries(report);
    let tests = entries.len() + usize::from(nothing_graded);
    let errors = report.count(Verdict::GraderError) + usize::from(nothing_graded);
    let failures = tests - errors - entries.iter().filter(|entry| entry.verdict == Verdict::Passed).count();
    let [tests, failures, errors] = [tests, failures, errors].map(|count| count.to_string());
    let counts = [("name", SUITE), ("tests", &tests), ("failures", &failures), ("errors", &errors)];
    let notes = visible(&report.notes.join("\n"));

    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    parent(xml, "testsuites", &counts, |xml| {
        parent(xml, "testsuite", &[&counts[..], &[("skipped", "0")]].concat(), |xml| {
            let (seed, engine) = (report.seed.to_string(), report.engine.to_string());
            properties(xml, &[("seed", &seed), ("engine", &engine)], report.score, report.max_score)?;
            entries.iter().try_for_each(|entry| case(xml, entry, crate_dir))?;
            if nothing_graded {
                parent(xml, "testcase", &[("classname", SUITE), ("name", "not graded")], |xml| {
                    leaf(xml, "error", &[("type", Verdict::GraderError.key()), ("message", NOT_GRADED)], &notes)
                })
            } else if notes.is_empty() {
                Ok(())
            } else {
                leaf(xml, "system-err", &[], &notes)
            }
        })
    })
}

fn case(xml: &mut Xml, entry: &Entry<'_>, crate_dir: &str) -> io::Result<()> {
    let location = entry.details.location.as_ref();
    let place = location.map(|at| (repository_path(crate_dir, &at.file), at.line.to_string()));
    let mut attributes = vec![("classname", SUITE), ("name", entry.name.as_str())];
    attributes.extend(place.iter().flat_map(|(file, line)| [("file", file.as_str()), ("line", line.as_str())]));
    parent(xml, "testcase", &attributes, |xml| {
        properties(xml, &[("verdict", entry.verdict.key())], entry.score, entry.max_score)?;
        // `not_attempted` is a failure too: a suite of skipped cases shows as green.
        let element = match entry.verdict {
            Verdict::Passed => return Ok(()),
            Verdict::GraderError => "error",
            _ => "failure",
        };
        let summary = visible(entry.details.summary.lines().next().unwrap_or_default());
        let message = format!("{}: {}", entry.verdict, clip(&summary, MESSAGE_CHARS));
        // GitLab shows only the body, so it names the verdict again.
        let body = format!("{}: {}", entry.verdict, entry.evidence);
        leaf(xml, element, &[("type", entry.verdict.key()), ("message", &message)], &body)
    })
}

fn properties(xml: &mut Xml, first: &[(&str, &str)], score: Option<Points>, max_score: Points) -> io::Result<()> {
    let (score, max_score) = (score.map(|points| points.to_string()), max_score.to_string());
    let all = [score.as_deref().map(|score| ("score", score)), Some(("max_score", &max_score))];
    parent(xml, "properties", &[], |xml| {
        first.iter().copied().chain(all.into_iter().flatten()).try_for_each(|(name, value)| {
            xml.create_element("property").with_attributes([("name", name), ("value", value)]).write_empty().map(drop)
        })
    })
}

fn parent(
    xml: &mut Xml,
    name: &str,
    attributes: &[(&str, &str)],
    children: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    xml.create_element(name).with_attributes(attributes.iter().copied()).write_inner_content(children).map(drop)
}

fn leaf(xml: &mut Xml, name: &str, attributes: &[(&str, &str)], text: &str) -> io::Result<()> {
    let element = xml.create_element(name).with_attributes(attributes.iter().copied());
    element.write_text_content(BytesText::new(text)).map(drop)
}

#[cfg(test)]
mod tests {
    use roxmltree::{Document, Node};

    use super::*;
    use crate::course::Seed;
    use crate::report::render::evidence;
    use crate::report::sample;

    fn named<'a>(document: &'a Document, name: &str) -> Vec<Node<'a, 'a>> {
        document.descendants().filter(|node| node.has_tag_name(name)).collect()
    }

    #[test]
    fn every_verdict() {
        insta::assert_snapshot!(render(&sample::mixed(), "labs/one").unwrap());
    }

    #[test]
    fn the_counts_match_the_cases() {
        let failed = Report::failed(Seed(0), "no rustc");
        for (report, counts) in [(sample::mixed(), [7, 6, 0]), (sample::faulted(), [2, 0, 1]), (failed, [1, 0, 1])] {
            let xml = render(&report, "").unwrap();
            let document = Document::parse(&xml).unwrap();
            assert_eq!(["testcase", "failure", "error"].map(|name| named(&document, name).len()), counts);
            let suite = named(&document, "testsuite")[0];
            let stated = ["tests", "failures", "errors"].map(|name| suite.attribute(name).unwrap().parse().unwrap());
            assert_eq!(counts, stated as [usize; 3]);
        }
    }

    #[test]
    fn a_fault_gives_no_score() {
        let reports = [sample::faulted(), Report::failed(Seed(0), "no rustc")];
        insta::assert_snapshot!(reports.map(|report| render(&report, "").unwrap()).concat());
    }

    #[test]
    fn hostile_text_stays_text() {
        let report = sample::hostile();
        let xml = render(&report, "").unwrap();
        let document = Document::parse(&xml).unwrap();
        let body = format!("crashed: {}", evidence(&report.exercises[0], &report));
        assert_eq!(named(&document, "failure")[0].text(), Some(body.as_str()));
    }
}
