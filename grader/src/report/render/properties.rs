//! Whatever a student's text is, the reader of each format gets it back as text. Markdown, GitHub's commands and
//! the pages have theirs beside their readers.

use proptest::prelude::*;
use serde_json::Value;

use super::{classroom50, cost, evidence, gradescope, json, junit, plot, text};
use crate::evidence::Series;
use crate::report::Report;
use crate::report::sample::{self, any_text, crash_with};
use crate::sys::text::{one_line, visible};

fn text_of(xml: &str, element: &str) -> String {
    let document = roxmltree::Document::parse(xml).unwrap();
    document.descendants().find(|node| node.has_tag_name(element)).and_then(|node| node.text()).unwrap().to_owned()
}

proptest! {
    #![proptest_config(crate::testing::seeded(128))]

    #[test]
    fn a_terminal_gets_hidden_characters_spelled_out_everywhere(own in any_text()) {
        let shown = |own: &str| {
            let report = crash_with(own);
            text::render(&report) + &cost::listing(report.exercises[0].details.profile.as_ref().unwrap())
        };
        prop_assert_eq!(shown(&own), shown(&visible(&own)));
        let line = format!("text = {}\n", one_line(&own));
        prop_assert!(text::plain(&shown(&own)).contains(&line));
    }

    #[test]
    fn json_reads_back_whole_and_is_safe_to_print(own in any_text()) {
        let (report, written) = (crash_with(&own), json::render(&crash_with(&own)).unwrap());
        prop_assert_eq!(serde_json::from_str::<Report>(&written).unwrap(), report);
        prop_assert_eq!(visible(&written), written);
    }

    #[test]
    fn gradescope_and_classroom_50_get_the_explanation(own in any_text()) {
        let report = crash_with(&own);
        let submission = classroom50::Submission::new(|_| None, jiff::Timestamp::UNIX_EPOCH);
        for written in [gradescope::render(&report), classroom50::render(&report, &submission)] {
            let read: Value = serde_json::from_str(&written.unwrap()).unwrap();
            prop_assert_eq!(&read["tests"][0]["output"], &evidence(&report.exercises[0], &report));
        }
    }

    #[test]
    fn an_xml_reader_gets_the_explanation_and_the_notes(own in any_text()) {
        let report = Report { notes: vec![own.clone()], ..crash_with(&own) };
        let xml = junit::render(&report, &own).unwrap();
        prop_assert_eq!(text_of(&xml, "failure"), format!("crashed: {}", evidence(&report.exercises[0], &report)));
        prop_assert_eq!(text_of(&xml, "system-err"), visible(&own));
    }

    #[test]
    fn an_xml_reader_gets_the_title_of_a_plot(own in any_text()) {
        let series = Series { family: own.clone(), ..sample::mixed().exercises[0].details.growth[0].clone() };
        prop_assert!(text_of(&plot::svg(&series), "title").contains(&visible(&own)));
    }
}
