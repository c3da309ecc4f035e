//! The colours and small pieces of a terminal report.

use anstyle::{AnsiColor, Style};

use crate::course::{Points, Verdict};
use crate::sys::text::visible;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const GREEN: Style = AnsiColor::Green.on_default();
pub const RED: Style = AnsiColor::Red.on_default();
pub const YELLOW: Style = AnsiColor::Yellow.on_default();
pub const CYAN: Style = AnsiColor::Cyan.on_default();

pub fn plain(styled: &str) -> String {
    anstream::adapter::strip_str(styled).to_string()
}

pub fn tag(verdict: Verdict) -> String {
    let (tag, style) = match verdict {
        Verdict::Passed => ("PASS", GREEN),
        Verdict::NotAttempted => ("TODO", YELLOW),
        Verdict::GraderError => ("ERR ", YELLOW),
        _ => ("FAIL", RED),
    };
    format!("{0}{tag}{0:#}", style.bold())
}

/// `7/10`, or `-/10` where there is no score.
pub fn score(score: Option<Points>, max: Points) -> String {
    format!("{}/{max}", score.map_or("-".to_owned(), |points| points.to_string()))
}

pub fn labelled(label: &str, style: Style, text: &str) -> String {
    format!("{style}{label}:{style:#} {}\n", visible(text).replace('\n', "\n  "))
}

pub fn indent(text: &str, prefix: &str) -> String {
    text.lines().map(|line| format!("{prefix}{line}").trim_end().to_owned() + "\n").collect()
}
