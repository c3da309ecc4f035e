//! A table that the `csv` crate writes reads back, and a worksheet changes only in its grades.

use encoding_rs::WINDOWS_1252;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::decimal::{self, Mark};
use super::{Sheet, Worksheet, roster};
use crate::course::Points;

const SEPARATORS: &[u8] = b",;\t|";
/// It may hold every separator, quotes and line ends, and is never blank.
const CELL: &str = "[A-Z][a-z]{2}[éèñü]?[xyz ,;\t|\"\n=]{0,6}";

type Rows = Vec<Vec<String>>;

fn written(rows: &Rows, separator: u8, crlf: bool) -> String {
    let ending = if crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
    let mut writer = csv::WriterBuilder::new().delimiter(separator).terminator(ending).from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn under(header: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Rows {
    [header.iter().map(|&heading| heading.to_owned()).collect()].into_iter().chain(rows).collect()
}

fn encodings(text: &str) -> [Vec<u8>; 6] {
    let marked = format!("\u{feff}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    [
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        WINDOWS_1252.encode(text).0.into_owned(),
    ]
}

fn points(hundredths: u64) -> Points {
    Points::try_from(hundredths as f64 / 100.0).unwrap()
}

proptest! {
    #![proptest_config(crate::testing::seeded(128))]

    #[test]
    fn a_table_reads_back_however_it_was_saved(
        rows in vec(vec(CELL, 3), 1..6),
        separator in select(SEPARATORS),
        crlf: bool,
        title in select(&["", "Class list\n\n"][..]),
        encoding in 0..6usize,
    ) {
        let text = title.to_owned() + &written(&under(&["Prénom", "NOM", "Remarks"], rows.clone()), separator, crlf);
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, &encodings(&text)[encoding]).unwrap();
        let table = roster::table(&Sheet::read(file.path(), None).unwrap()).unwrap();
        prop_assert_eq!(table.rows.into_iter().map(|row| row.cells).collect::<Rows>(), rows);
    }

    #[test]
    fn a_filled_worksheet_differs_only_in_its_grades(
        students in vec((CELL, CELL, 0..=20u64), 1..5),
        separator in select(SEPARATORS),
        crlf: bool,
        mark in select(&['.', ','][..]),
    ) {
        let sheet = |is_filled: bool| {
            let rows = (1..).zip(&students).map(|(number, (name, feedback, score))| {
                let grade = if is_filled { format!("{}{mark}00", 5 * score) } else { String::new() };
                vec![format!("Participant {number}"), name.clone(), grade, format!("100{mark}00"), feedback.clone()]
            });
            let header = ["Identifier", "Full name", "Grade", "Maximum grade", "Feedback comments"];
            written(&under(&header, rows), separator, crlf)
        };
        let (mut worksheet, mut filled) = (Worksheet::parse(&Sheet::of(&sheet(false)), None).unwrap(), Vec::new());
        for (person, student) in students.iter().enumerate() {
            worksheet.fill(person, Points::whole(student.2), Points::whole(20), false);
        }
        worksheet.write(&mut filled).unwrap();
        prop_assert_eq!(String::from_utf8(filled).unwrap(), sheet(true));
    }

    #[test]
    fn a_maximum_reads_back_with_either_mark_and_any_grouping(
        hundredths in 1..100_000_000u64,
        (mark, point, group) in select(&[
            (Mark::Point, '.', ""),
            (Mark::Point, '.', ","),
            (Mark::Comma, ',', "."),
            (Mark::Comma, ',', "\u{202f}"),
        ][..]),
        zeros in select(&["", "000"][..]),
    ) {
        let whole = crate::sys::text::thousands(hundredths / 100).replace(',', group);
        let cell = format!("{whole}{point}{:02}{zeros}", hundredths % 100);
        prop_assert_eq!(decimal::parse_maximum(&cell), Some((points(hundredths), Some(mark))));
    }

    #[test]
    fn a_scaled_grade_is_the_nearest_hundredth([score, lost, maximum] in [0..9999u64, 1..9999, 1..99_999]) {
        let grade = decimal::scaled(points(score), points(score + lost), points(maximum), Mark::Point);
        let exact = (score * maximum) as f64 / (score + lost) as f64;
        prop_assert!((grade.replace('.', "").parse::<f64>().unwrap() - exact).abs() <= 0.5);
    }
}
