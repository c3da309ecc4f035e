//! The teacher's grade sheet. Only grades, and our own remark among the feedback, are ever changed.

use std::io;

use minijinja::HtmlEscape;

use super::columns::{Columns, Platform};
use super::decimal::{self, Mark};
use super::roster::{self, Person};
use super::sheet::Sheet;
use super::table::Table;
use crate::batch::identity::folded;
use crate::course::Points;
use crate::error::Result;

/// Canvas's mark for an excused student.
const EXCUSED: &str = "EX";
/// What stands, folded, in a cell that has no grade yet.
const UNGRADED: [&str; 4] = ["", "needsgrading", "inprogress", "notationrequise"];
const FEEDBACK: &[&str] =
    &["feedbackcomments", "feedbackparcommentaires", "commentairesdefeedback", "feedbacktolearner"];
/// Opens our remark, which ends at the next `]`, so that a later run can find it again.
const REMARK: &str = "[grader: ";

pub struct Worksheet {
    table: Table,
    platform: Platform,
    marked: bool,
    crlf: bool,
    column: usize,
    mark: Mark,
    pub people: Vec<Person>,
    /// For each person, their row and its maximum grade if the file gives one.
    slots: Vec<(usize, Option<Points>)>,
    counts: Counts,
}

#[derive(Default)]
struct Counts {
    filled: usize,
    replaced: usize,
    left_excused: usize,
    to_excuse: usize,
    zeros: usize,
}

/// A cell that held another grade than this run's.
pub struct Clash {
    pub earlier: String,
    pub new: String,
    pub is_kept: bool,
}

impl Worksheet {
    /// `column` names the assignment in a gradebook.
    pub fn parse(sheet: &Sheet, column: Option<&str>) -> Result<Self> {
        let table = roster::table(sheet)?;
        let (rows, people): (Vec<usize>, Vec<Person>) = roster::people(&table)?.into_iter().unzip();
        let columns = Columns::find(&table, column)?;
        let (platform, column) = (columns.platform, columns.grade);
        let is_numbered = matches!(platform, Platform::Moodle | Platform::Canvas);
        let is_nameless =
            |person: &Person| if is_numbered { person.account.is_none() } else { person.handles.is_empty() };
        if let Some((&row, _)) = rows.iter().zip(&people).find(|(_, person)| is_nameless(person)) {
            let lack = if is_numbered { "participant number or Canvas ID" } else { "user name or id" };
            let next = "remove the row, or download the file again";
            return Err(table.error(&table.rows[row], format!("this row has no {lack}"), next));
        }
        let mut mark = None;
        let mut slots = Vec::new();
        for &row in &rows {
            let maximum = columns.maximum(&table, &table.rows[row])?;
            mark = mark.or(maximum.and_then(|(_, mark)| mark));
            slots.push((row, maximum.map(|(points, _)| points)));
        }
        let shown_by_grades = || table.rows.iter().find_map(|row| decimal::parse_maximum(row.get(column))?.1);
        let usual = if table.column(&["note"]) == Some(column) { Mark::Comma } else { Mark::Point };
        let mark = mark.or_else(shown_by_grades).unwrap_or(usual);
        let (marked, crlf) = (sheet.marked, sheet.text.contains("\r\n"));
        Ok(Self { table, platform, marked, crlf, column, mark, people, slots, counts: Counts::default() })
    }

    /// With `keep`, a different grade in the cell stays.
    pub fn fill(&mut self, person: usize, score: Points, out_of: Points, keep: bool) -> Option<Clash> {
        let grade = decimal::scaled(score, out_of, self.slots[person].1.unwrap_or(out_of), self.mark);
        let before = self.counts.filled;
        let clash = self.set(person, grade, keep);
        self.counts.zeros += usize::from(score == Points::ZERO && self.counts.filled > before);
        clash
    }

    /// Only Canvas takes an excuse from a file.
    pub fn excuse(&mut self, person: usize) -> Option<Clash> {
        self.counts.to_excuse += usize::from(self.platform != Platform::Canvas);
        (self.platform == Platform::Canvas).then(|| self.set(person, EXCUSED.to_owned(), false))?
    }

    fn set(&mut self, person: usize, new: String, keep: bool) -> Option<Clash> {
        let earlier = self.table.rows[self.slots[person].0].get(self.column).to_owned();
        if earlier.eq_ignore_ascii_case(EXCUSED) {
            self.counts.left_excused += 1;
            return None;
        }
        let value = |cell: &str| cell.replace(',', ".").parse::<f64>().ok();
        let differs =
            !UNGRADED.contains(&&*folded(&earlier)) && (value(&earlier).is_none() || value(&earlier) != value(&new));
        if !(differs && keep) {
            self.counts.filled += 1;
            self.counts.replaced += usize::from(differs);
            *self.cell(person, self.column) = new.clone();
        }
        differs.then_some(Clash { earlier, new, is_kept: keep })
    }

    /// Puts `remark` after the teacher's own feedback, in place of the one from an earlier run.
    pub fn remark(&mut self, person: usize, remark: Option<&str>) {
        let Some(column) = self.table.column(FEEDBACK) else { return };
        let cell = self.cell(person, column);
        if let Some((before, (_, after))) =
            cell.split_once(REMARK).and_then(|(a, rest)| Some((a, rest.split_once(']')?)))
        {
            *cell = format!("{}{after}", before.trim_end());
        }
        if let Some(remark) = remark {
            // The platforms show this cell as HTML.
            let text = HtmlEscape(&remark.replace('[', "(").replace(']', ")").replace('\n', " ")).to_string();
            let text = text.replace("&#x2f;", "/").replace("&#x27;", "'");
            *cell = format!("{cell}{}{REMARK}{text}]", if cell.is_empty() { "" } else { " " });
        }
    }

    fn cell(&mut self, person: usize, column: usize) -> &mut String {
        let cells = &mut self.table.rows[self.slots[person].0].cells;
        cells.resize(cells.len().max(column + 1), String::new());
        &mut cells[column]
    }

    pub fn filled(&self) -> usize {
        self.counts.filled
    }

    /// What the teacher should know before uploading.
    pub fn notes(&self) -> Vec<String> {
        let Counts { replaced, left_excused, to_excuse, zeros, .. } = self.counts;
        let unscaled = self.slots.iter().any(|(_, maximum)| maximum.is_none());
        let lacking =
            if self.platform == Platform::Canvas { "Points Possible row" } else { "MaxPoints in its heading" };
        let is_moodle = self.platform == Platform::Moodle;
        let graded_at = self.table.column(&["dernieremodificationnote"]);
        let is_french_again = self.table.rows.iter().any(|row| !folded(row.get(graded_at)).is_empty());
        [
            (unscaled, format!("the gradebook has no {lacking}, so its grades are not scaled")),
            (self.table.titled, "the lines above the worksheet's header were left out, as an upload needs".to_owned()),
            (replaced > 0, format!("grades in the worksheet replaced by a different one: {replaced}")),
            (left_excused > 0, format!("excused students left as {EXCUSED}: {left_excused}")),
            (
                to_excuse > 0,
                format!("excused students, whose cell is unchanged; excuse them on the platform: {to_excuse}"),
            ),
            (
                is_moodle && zeros > 0,
                format!("grades of 0, which some Moodle versions skip; check them after the upload: {zeros}"),
            ),
            (
                is_french_again,
                "Moodle cannot read its French dates back, so tick \"Allow updating\" when you upload".to_owned(),
            ),
        ]
        .into_iter()
        .filter_map(|(applies, note)| applies.then_some(note))
        .collect()
    }

    /// Always in UTF-8, which is what the platforms expect.
    pub fn write(&self, out: &mut impl io::Write) -> io::Result<()> {
        if self.marked {
            out.write_all("\u{feff}".as_bytes())?;
        }
        let ending = if self.crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
        let mut writer = csv::WriterBuilder::new().delimiter(self.table.separator).terminator(ending).from_writer(out);
        let width = self.table.header.cells.len();
        for row in [&self.table.header].into_iter().chain(&self.table.rows) {
            writer.write_record(row.cells.iter().map(String::as_str).chain(std::iter::repeat("")).take(width))?;
        }
        writer.flush()
    }
}
