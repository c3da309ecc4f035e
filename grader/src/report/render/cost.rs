//! Quoted lines and listings for a terminal, and the cells that a page shares with them.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};

use crate::evidence::{Hotspot, ListedLine, Listing, Quote};
use crate::sys::text::{one_line, percent, thousands};

const GUTTER: Style = AnsiColor::Cyan.on_default();
const POINTED: Style = AnsiColor::Red.on_default().bold();
const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();
/// Past this column, a label goes under its carets.
const WIDTH: usize = 96;
/// A line with this share of the steps stands out in a listing.
const HEAVY_SHARE: f64 = 0.1;

/// A piece of source as it is shown, so that carets line up with it.
pub fn source(text: &str) -> String {
    one_line(text).replace('\t', "    ")
}

/// As rustc would quote it.
pub fn hotspot(hotspot: &Hotspot) -> String {
    let quotes = || [&hotspot.quote].into_iter().chain(&hotspot.trail);
    let width = quotes().map(|quote| quote.location.line.to_string().len()).max().unwrap_or(1);
    let gutter = |left: &str, mark: &str| format!("{GUTTER}{left:>width$} {mark}{GUTTER:#}");
    let lines = |quote: &Quote, caret: &str, style: Style| {
        let [before, marked, after] = [&quote.before, &quote.marked, &quote.after].map(|text| source(text));
        let (indent, carets) = (" ".repeat(before.chars().count()), caret.repeat(marked.chars().count().max(1)));
        let label = one_line(&quote.label);
        let gap = match indent.len() + carets.len() + label.len() {
            ..=WIDTH => " ".to_owned(),
            _ => format!(
                "{style:#}\n{} {}{style}",
                gutter("", "|"),
                &indent[..indent.len().min(WIDTH.saturating_sub(label.len()))]
            ),
        };
        let number = gutter(&quote.location.line.to_string(), "|");
        format!("{number} {before}{marked}{after}\n{} {indent}{style}{carets}{gap}{label}{style:#}\n", gutter("", "|"))
    };
    let place = |mark: &str, quote: &Quote| {
        format!("{:width$}{GUTTER}{mark}{GUTTER:#} {}\n", "", one_line(&quote.location.to_string()))
    };
    let mut out = place("-->", &hotspot.quote) + &gutter("", "|") + "\n" + &lines(&hotspot.quote, "^", POINTED);
    for (before, quote) in quotes().zip(&hotspot.trail) {
        if before.location.file != quote.location.file {
            out += &place(":::", quote);
        }
        out += &lines(quote, "-", GUTTER);
    }
    out.extend(hotspot.notes.iter().map(|note| format!("{} {}\n", gutter("", "="), one_line(note))));
    out
}

pub fn caption(listing: &Listing) -> String {
    let earlier = listing.earlier_n.map(|n| format!("; growth is from n = {}", thousands(n))).unwrap_or_default();
    format!(
        "{} steps {}, at n = {}{earlier}",
        thousands(listing.steps),
        one_line(&listing.family),
        thousands(listing.n)
    )
}

type Column = (&'static str, fn(&ListedLine) -> u64);

/// The columns on memory in which some line has a count.
fn held(listing: &Listing) -> impl Iterator<Item = Column> {
    let columns: [Column; 2] = [("memory", |line| line.memory), ("retained", |line| line.retained)];
    columns
        .into_iter()
        .filter(|(_, bytes)| listing.files.iter().flat_map(|file| &file.lines).any(|line| bytes(line) > 0))
}

pub fn headings(listing: &Listing) -> Vec<String> {
    let operation = listing.operation.map(|meter| meter.to_string());
    ["runs"]
        .into_iter()
        .chain(operation.as_deref())
        .chain(held(listing).map(|(heading, _)| heading))
        .chain(["bytes", "steps", "share", "growth"])
        .map(String::from)
        .collect()
}

/// In the order of [`headings`].
pub fn cells(listing: &Listing, line: &ListedLine) -> Vec<String> {
    let count = |count: u64| if count == 0 { String::new() } else { thousands(count) };
    let share = if line.steps > 0 { percent(line.steps, listing.steps) } else { String::new() };
    let growth = (line.steps > 0 && line.earlier_steps > 0)
        .then(|| format!("{:.1}x", line.steps as f64 / line.earlier_steps as f64));
    let operations = listing.operation.map(|_| count(line.operations));
    [count(line.runs)]
        .into_iter()
        .chain(operations)
        .chain(held(listing).map(|(_, bytes)| count(bytes(line))))
        .chain([count(line.bytes), count(line.steps), share, growth.unwrap_or_default()])
        .collect()
}

pub fn share(listing: &Listing, line: &ListedLine) -> f64 {
    line.steps as f64 / listing.steps.max(1) as f64
}

pub fn listing(listing: &Listing) -> String {
    let (headings, lines) = (headings(listing), || listing.files.iter().flat_map(|file| &file.lines));
    let widest =
        |column: usize| lines().map(|line| cells(listing, line)[column].len()).fold(headings[column].len(), usize::max);
    let widths: Vec<usize> = (0..headings.len()).map(widest).collect();
    let row = |cells: &[String]| {
        cells.iter().zip(&widths).map(|(cell, width)| format!("{cell:>width$}  ")).collect::<String>()
    };
    let digits = lines().map(|line| line.line.to_string().len()).max().unwrap_or(1);
    let mut out = format!("{BOLD}{}{BOLD:#}\n", caption(listing));
    for file in &listing.files {
        let _ = writeln!(out, "\n{DIM}{}{DIM:#}{GUTTER}{}{GUTTER:#}", row(&headings), one_line(&file.file));
        for (index, line) in file.lines.iter().enumerate() {
            if index > 0 && file.lines[index - 1].line + 1 < line.line {
                out.push('\n');
            }
            let style = if share(listing, line) >= HEAVY_SHARE { POINTED } else { Style::new() };
            let (counts, text) = (row(&cells(listing, line)), source(&line.text));
            let _ = writeln!(out, "{style}{counts}{style:#}{GUTTER}{:>digits$} |{GUTTER:#} {text}", line.line);
        }
    }
    if !listing.recursion.is_empty() {
        out.push('\n');
    }
    out + &listing.recursion.iter().map(|sentence| one_line(sentence) + "\n").collect::<String>()
}
