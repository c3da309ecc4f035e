//! The rows of a CSV file as people save it: any usual separator, blank rows, a title above the header.

use std::cmp::Reverse;
use std::path::PathBuf;

use super::sheet::Sheet;
use crate::batch::identity::folded;
use crate::error::{Error, Result};

/// The header is looked for in this many rows.
const HEADER_ROWS: usize = 30;
const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
}

impl Row {
    /// The trimmed cell, which is empty where the column or the cell is absent.
    pub fn get(&self, column: impl Into<Option<usize>>) -> &str {
        column.into().and_then(|column| self.cells.get(column)).map_or("", |cell| cell.trim())
    }
}

pub struct Table {
    pub path: PathBuf,
    pub separator: u8,
    /// Whether there was text above the header.
    pub titled: bool,
    pub header: Row,
    /// Without blank rows and repeats of the header.
    pub rows: Vec<Row>,
}

impl Table {
    /// The header is the row with the most cells that `is_heading` knows, once folded. `None` if it knows none.
    pub fn parse(sheet: &Sheet, is_heading: fn(&str) -> bool) -> Result<Option<Self>> {
        let reading = |separator| {
            let rows: Vec<Row> = rows(&sheet.text, separator).take(HEADER_ROWS).collect();
            let known = |row: &Row| row.cells.iter().filter(|cell| is_heading(&folded(cell))).count();
            let (known, Reverse(at)) = rows.iter().enumerate().map(|(at, row)| (known(row), Reverse(at))).max()?;
            // A list of one column may hold "Doe, Jo" without quotes.
            let fits = rows[at..].iter().all(|row| row.cells.len() <= rows[at].cells.len());
            (known > 0).then_some(((known, fits), at, separator))
        };
        let Some((_, at, separator)) = SEPARATORS.into_iter().filter_map(reading).min_by_key(|r| Reverse(r.0)) else {
            return Ok(None);
        };
        let mut below = rows(&sheet.text, separator).skip(at);
        let Some(header) = below.next() else { return Ok(None) };
        let rows = below.filter(|row| row.cells != header.cells).collect();
        let table = Self { path: sheet.path.clone(), separator, titled: at > 0, header, rows };
        table.check(&sheet.text).map(|()| Some(table))
    }

    /// Both faults would shift cells, or swallow rows, without a sign.
    fn check(&self, text: &str) -> Result<()> {
        let width = self.header.cells.len();
        if let Some(row) = self.rows.iter().find(|row| (width..row.cells.len()).any(|extra| !row.get(extra).is_empty()))
        {
            let next = format!("put quotes around any cell that holds a `{}`", char::from(self.separator));
            return Err(self.error(row, format!("{} cells under a header of {width}", row.cells.len()), next));
        }
        let swallowed = |row: &&Row| {
            let open_cell = row.cells.last().is_some_and(|cell| cell.contains(['\n', '\r']));
            open_cell && !text.trim_end().ends_with('"') && text.matches('"').count() % 2 == 1
        };
        match self.rows.last().filter(swallowed) {
            Some(row) => Err(self.error(row, "a quote is opened and never closed", "close it or remove it")),
            None => Ok(()),
        }
    }

    /// The column with the first of these folded headings that the table has.
    pub fn column(&self, headings: &[&str]) -> Option<usize> {
        headings.iter().find_map(|heading| self.header.cells.iter().position(|cell| folded(cell) == *heading))
    }

    pub fn error(&self, row: &Row, cause: impl std::fmt::Display, next: impl std::fmt::Display) -> Error {
        Error::in_file(&self.path, format!("line {}: {cause}", row.line), next)
    }
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    // Text in memory, read flexibly, cannot fail.
    let rows = reader.into_records().flatten().map(|record| {
        let position = record.position().map_or((0, 1), |position| (position.byte() as usize, position.line()));
        // The reader's position is before the line ends that it skipped.
        let skipped = text.as_bytes()[position.0..].iter().take_while(|byte| b"\r\n".contains(byte));
        let line = position.1 + skipped.filter(|&&byte| byte == b'\n').count() as u64;
        Row { line, cells: record.iter().map(str::to_owned).collect() }
    });
    rows.filter(|row| row.cells.iter().any(|cell| !cell.trim().is_empty()))
}
