//! A CSV file as people save it: any usual encoding and separator, blank rows, a title above the header.

use std::cmp::Reverse;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use crate::batch::identity::folded;
use crate::error::{Error, Result};
use crate::sys::text;

const MAX_BYTES: u64 = 16 << 20;
/// The header is looked for in this many rows.
const HEADER_ROWS: usize = 30;
const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const SAVE_AS_CSV: &str = "in your spreadsheet, save it as \"CSV UTF-8\"";

/// A decoded file. A shard keeps it, so that a merge needs no second copy.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sheet {
    pub path: PathBuf,
    pub text: String,
    /// It had a byte-order mark or was not UTF-8, so a copy needs the mark for Excel to read it the same.
    pub marked: bool,
    /// The legacy encoding that the teacher named for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// The one that was guessed, where they named none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    guess: Option<String>,
}

impl Sheet {
    /// `stated` is for a file that is in neither UTF-8 nor UTF-16.
    pub fn read(path: &Path, stated: Option<&'static Encoding>) -> Result<Self> {
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
        read.map_err(|cause| Error::reading(path, cause))?;
        if bytes.len() as u64 > MAX_BYTES {
            let cause = format!("it is larger than the limit of {} MiB", MAX_BYTES >> 20);
            return Err(Error::in_file(path, cause, "keep only this class's rows"));
        }
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(Error::in_file(path, "it is a workbook or an archive, not a CSV file", SAVE_AS_CSV));
        }
        let (detected, mark) = text::detect(&bytes);
        let stated = stated.filter(|_| text::is_guess(detected));
        let guess = Some(detected).filter(|&detected| text::is_guess(detected) && stated.is_none());
        let text = stated.unwrap_or(detected).decode_without_bom_handling(&bytes[mark..]).0;
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']).to_owned();
        let is_garbled = |line: &str| line.contains('\0') || (stated.is_some() && line.contains('\u{fffd}'));
        let doubtful = || guess.and_then(|_| bytes.split(|&byte| byte == b'\n').position(is_another_encoding));
        if let Some(line) = text.lines().position(is_garbled).or_else(doubtful) {
            let example =
                Some(detected).filter(|e| !e.is_single_byte() && guess.is_some()).map_or("macintosh", Encoding::name);
            let next = format!("{SAVE_AS_CSV}, or name its encoding, as in --encoding {example}");
            return Err(Error::in_file(
                path,
                format!("line {}: its encoding cannot be told, or is mixed", line + 1),
                next,
            ));
        }
        let [encoding, guess] = [stated, guess].map(|encoding| encoding.map(|encoding| encoding.name().to_owned()));
        let path = path.to_string_lossy().into_owned().into();
        Ok(Self { path, text, marked: detected != UTF_8 || mark > 0, encoding, guess })
    }

    /// Says what was guessed, with words by which the teacher can tell whether it was right.
    pub fn doubt(&self) -> Option<String> {
        let cells = self.text.split(['\n', '\r', ',', ';', '\t', '|', '"']).filter(|cell| !cell.is_ascii());
        let shown = text::listed(cells.take(3).map(|cell| format!("`{}`", text::clip(cell.trim(), 30))));
        let (file, guess) = (self.path.display(), self.guess.as_ref()?);
        Some(format!("{file} is not in UTF-8, and was read as {guess}; if {shown} is garbled, give --encoding"))
    }
}

/// Whether a line of a file taken for a legacy code page would come out garbled.
fn is_another_encoding(line: &[u8]) -> bool {
    let has_utf8 = line.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    // The accents of DOS and Mac Roman lie where Windows-1252 has nothing, or nothing that follows a small letter.
    let has_accent = |pair: &[u8]| pair[0].is_ascii_lowercase() && matches!(pair[1], 0x81..=0x83 | 0x86..=0x90 | 0x9d);
    has_utf8 || line.windows(2).any(has_accent)
}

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
