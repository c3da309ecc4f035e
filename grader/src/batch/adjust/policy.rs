//! The late policy.

use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use crate::batch::time::{DAY, Delay, WrittenTime};
use crate::course::Points;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Deadline {
    text: String,
    /// The last second that is on time.
    pub at: Timestamp,
    /// Also that of every time written without one.
    pub zone: TimeZone,
}

impl TryFrom<String> for Deadline {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let example = "write it like '2026-12-04 23:59 Europe/Paris'";
        let (time, name) = text.trim().rsplit_once(' ').unwrap_or_default();
        // An abbreviation such as EST would be an hour out for half of the year.
        let is_named = name.contains('/') || name.eq_ignore_ascii_case("utc") || name.starts_with(['+', '-']);
        let zone = jiff::fmt::temporal::DateTimeParser::new().parse_time_zone(name).ok().filter(|_| is_named);
        let zone = zone.ok_or(format!("it does not end in a known time zone; {example}"))?;
        let at = WrittenTime::parse(time).ok().and_then(|written| written.end(&zone));
        Ok(Self { at: at.ok_or(format!("`{time}` does not read as one date and time; {example}"))?, zone, text })
    }
}

impl From<Deadline> for String {
    fn from(deadline: Deadline) -> Self {
        deadline.text
    }
}

/// In hundredths of a percent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Percent(u64);

impl Percent {
    pub const ALL: Self = Self(10_000);

    /// Rounded down, so that the doubt goes to the student.
    pub fn of(self, score: Points) -> Points {
        score.share(self.0 as usize, Self::ALL.0 as usize)
    }
}

impl FromStr for Percent {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let value = text.trim_end_matches('%').trim().replace(',', ".").parse::<f64>().ok();
        let percent = value.and_then(|value| Points::try_from(value).ok()).map(|points| Self(points.hundredths()));
        percent.filter(|&percent| percent <= Self::ALL).ok_or("write a percentage from 0 to 100, such as 10")
    }
}

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}%", self.0 as f64 / 100.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Policy {
    pub deadline: Deadline,
    pub grace: Delay,
    /// Of the score, for each day begun.
    pub daily: Percent,
    pub cap: Percent,
}

impl Policy {
    pub fn new(deadline: Deadline) -> Self {
        Self { deadline, grace: Delay::default(), daily: Percent::default(), cap: Percent::ALL }
    }

    /// The last second that costs nothing.
    pub fn with_grace(&self, due: Timestamp) -> Timestamp {
        self.grace.after(due, &self.deadline.zone)
    }

    /// Once the grace is over, days count from `due` itself.
    pub fn days_late(&self, due: Timestamp, handed_in: Timestamp) -> u64 {
        if handed_in <= self.with_grace(due) {
            return 0;
        }
        let at_least = ((handed_in.as_second() - due.as_second()) / DAY - 1).max(1);
        let covers = |&days: &i64| Delay { days, seconds: 0 }.after(due, &self.deadline.zone) >= handed_in;
        (at_least..).find(covers).unwrap_or(at_least).unsigned_abs()
    }

    pub fn penalty(&self, days: u64) -> Percent {
        Percent(self.daily.0.saturating_mul(days)).min(self.cap)
    }

    pub fn show(&self, at: Timestamp) -> String {
        self.deadline.zone.to_datetime(at).strftime("%Y-%m-%d %H:%M").to_string()
    }
}

impl fmt::Display for Policy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "due {}", self.deadline.text)?;
        if self.grace != Delay::default() {
            write!(f, ", with grace until {}", self.show(self.with_grace(self.deadline.at)))?;
        }
        match self.daily == Percent::default() {
            true => write!(f, "; lateness costs nothing"),
            false => write!(f, "; each day begun costs {} of the score, up to {}", self.daily, self.cap),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn policy(deadline: &str) -> Policy {
        let policy = Policy::new(deadline.to_owned().try_into().unwrap());
        Policy { grace: Delay::parse("15m").unwrap(), daily: Percent(1250), cap: Percent(3000), ..policy }
    }

    fn days(policy: &Policy, at: &str) -> u64 {
        policy.days_late(policy.deadline.at, WrittenTime::parse(at).unwrap().start(&policy.deadline.zone).unwrap())
    }

    #[test]
    fn days_begin_at_the_deadline_and_count_after_the_grace() {
        let policy = policy("2026-12-04 23:59 Europe/Paris");
        let times =
            ["2026-12-05 00:14:59", "2026-12-05 00:15", "2026-12-05 23:59:59", "2026-12-06 00:00", "2027-12-04"];
        assert_eq!(times.map(|at| days(&policy, at)), [0, 1, 1, 2, 365]);
        assert_eq!(days(&policy, "2026-12-04T23:30:00Z"), 1);
        assert_eq!([1, 2, 3].map(|days| policy.penalty(days).of(Points::whole(10)).hundredths()), [125, 250, 300]);
    }

    #[test]
    fn a_day_of_25_hours_is_one_day() {
        assert_eq!(days(&policy("2026-10-24 23:59 Europe/Paris"), "2026-10-25 23:30"), 1);
    }

    #[test]
    fn a_deadline_needs_a_real_zone() {
        for text in ["2026-12-04 23:59", "2026-12-04 23:59 EST", "2026-12-04 Europe/Nowhere", "04/12/2026 UTC"] {
            assert!(Deadline::try_from(text.to_owned()).is_err(), "{text}");
        }
        assert_eq!(policy("2026-12-04 12:00 +01:00").deadline.at, policy("2026-12-04 11:00 UTC").deadline.at);
    }
}
