//! The report as JSON. `docs/reports.md` describes every field.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::report::Report;
use crate::sys::text::visible;

pub fn render(report: &Report) -> Result<String> {
    pretty(report)
}

/// Indented JSON that is safe to print: JSON itself lets through C1 controls, which a terminal obeys.
pub(super) fn pretty(value: &impl Serialize) -> Result<String> {
    let json = serde_json::to_string_pretty(value).map_err(Error::bug)?;
    let mut safe = String::with_capacity(json.len() + 1);
    for c in json.chars() {
        if matches!(c, ' '..='~') || visible(c.encode_utf8(&mut [0; 4])).starts_with(c) {
            safe.push(c);
        } else {
            safe.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")));
        }
    }
    Ok(safe + "\n")
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::course::Seed;
    use crate::report::sample;

    #[test]
    fn every_verdict() {
        insta::assert_snapshot!(render(&sample::mixed()).unwrap());
    }

    #[test]
    fn hostile_text_reads_back_unchanged_and_cannot_drive_a_terminal() {
        let report = Report { notes: vec!["é \u{7f}\u{9b}2J \u{202e} 🦀".into()], ..sample::hostile() };
        let json = render(&report).unwrap();
        assert_eq!(serde_json::from_str::<Report>(&json).unwrap(), report);
        assert_eq!(visible(&json), json);
    }

    #[test]
    fn a_fault_has_a_null_score() {
        for report in [sample::faulted(), Report::failed(Seed(0), "no rustc")] {
            let json: Value = serde_json::from_str(&render(&report).unwrap()).unwrap();
            assert_eq!(json.get("score"), Some(&Value::Null));
        }
    }
}
