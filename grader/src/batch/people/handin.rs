//! What a list says of someone's submission. Moodle's worksheet says most, in its `Status` column.

use super::table::{Row, Table};
use crate::batch::identity::folded;
use crate::batch::time::{Delay, WrittenTime};

const STATUS: &[&str] = &["status", "statut"];
const SUBMITTED: &[&str] =
    &["lastmodifiedsubmission", "dernieremodificationtravailremis", "submitted", "submittedat", "submissiondate"];
const CAN_CHANGE: &[&str] = &["gradecanbechanged", "lanotepeutetremodifiee"];

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Handin {
    /// Such as `Submitted for grading - 2 days 3 hours late - Graded`, in lower case.
    status: String,
    /// The time, as written.
    pub submitted: String,
    /// Locked or overridden in Moodle's gradebook, so that an upload skips it.
    pub is_locked: bool,
}

impl Handin {
    pub fn reader(table: &Table) -> impl Fn(&Row) -> Self + use<> {
        let [status, submitted, can_change] = [STATUS, SUBMITTED, CAN_CHANGE].map(|headings| table.column(headings));
        move |row| Self {
            status: row.get(status).to_lowercase().split_whitespace().collect::<Vec<_>>().join(" "),
            submitted: row.get(submitted).to_owned(),
            is_locked: ["no", "non"].contains(&&*folded(row.get(can_change))),
        }
    }

    pub fn is_draft(&self) -> bool {
        ["draft", "brouillon"].iter().any(|word| self.status.starts_with(word))
    }

    pub fn is_late(&self) -> bool {
        self.late_by().is_some()
    }

    pub fn delay(&self) -> Option<Delay> {
        Delay::parse(self.late_by()?)
    }

    /// One granted on the platform.
    pub fn extension(&self) -> Option<WrittenTime> {
        let is_it = |remark: &&str| remark.starts_with("extension") || remark.starts_with("prolongation");
        WrittenTime::parse(self.remarks().find(is_it)?.split_once(':')?.1).ok()
    }

    fn late_by(&self) -> Option<&str> {
        self.remarks().find_map(|remark| remark.strip_suffix(" late").or(remark.strip_prefix("en retard de ")))
    }

    fn remarks(&self) -> impl Iterator<Item = &str> {
        self.status.split(" -").map(str::trim)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moodle_s_status_is_taken_apart() {
        for status in [
            "submitted for grading - 2 days 3 hours late - extension granted until: sunday, 6 december 2026, 11:59 pm - -",
            "remis pour évaluation - en retard de 2 jours 3 heures - prolongation accordée jusqu'au : dimanche 6 décembre 2026, 23:59",
        ] {
            let handin = Handin { status: status.into(), ..Handin::default() };
            assert_eq!(handin.delay(), Some(Delay { days: 2, seconds: 10_800 }));
            assert_eq!(handin.extension().unwrap().first.to_string(), "2026-12-06T23:59:00");
        }
        assert!(
            !Handin { status: "no submission - assignment is overdue by: 2 days".into(), ..Handin::default() }
                .is_late()
        );
    }
}
