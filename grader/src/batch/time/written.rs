//! A date, with or without a time of day.

use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time};
use jiff::tz::TimeZone;

use crate::batch::identity::{folded, number};

const MONTHS: [[&str; 2]; 12] = [
    ["january", "janvier"],
    ["february", "fevrier"],
    ["march", "mars"],
    ["april", "avril"],
    ["may", "mai"],
    ["june", "juin"],
    ["july", "juillet"],
    ["august", "aout"],
    ["september", "septembre"],
    ["october", "octobre"],
    ["november", "novembre"],
    ["december", "decembre"],
];
const WEEKDAYS: &str =
    "monday tuesday wednesday thursday friday saturday sunday lundi mardi mercredi jeudi vendredi samedi dimanche";

/// A written time stands for all of its last unit: `23:59` lasts a minute, and a date a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenTime {
    pub first: DateTime,
    last: DateTime,
    /// Whether it named its own offset, and so is held in UTC.
    is_utc: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NoDate,
    DayOrMonth,
}

impl WrittenTime {
    pub fn parse(text: &str) -> Result<Self, Unreadable> {
        if let Ok(exact) = text.trim().parse::<Timestamp>() {
            let at = TimeZone::UTC.to_datetime(exact);
            return Ok(Self { first: at, last: at, is_utc: true });
        }
        let mut words = words(text);
        let half = words.pop_if(|word| ["am", "pm"].contains(&word.as_str()));
        // Brightspace writes 1159 PM.
        let is_bare = words.len() > 3 || (half.is_some() && words.len() > 1);
        let clock = words.pop_if(|word| word.contains(':') || (is_bare && number(word).is_some()));
        let date = date(&words)?;
        let (first, last) = match clock {
            Some(clock) => clock_times(&clock, half.as_deref()).ok_or(Unreadable::NoDate)?,
            None if half.is_some() => return Err(Unreadable::NoDate),
            None => (Time::midnight(), Time::constant(23, 59, 59, 0)),
        };
        Ok(Self { first: date.to_datetime(first), last: date.to_datetime(last), is_utc: false })
    }

    /// For a hand-in. Where the clocks go back, the doubt goes to the student, here and in [`Self::end`].
    pub fn start(self, zone: &TimeZone) -> Option<Timestamp> {
        self.zone(zone).to_ambiguous_timestamp(self.first).earlier().ok()
    }

    /// For a deadline.
    pub fn end(self, zone: &TimeZone) -> Option<Timestamp> {
        self.zone(zone).to_ambiguous_timestamp(self.last).later().ok()
    }

    fn zone(self, usual: &TimeZone) -> TimeZone {
        if self.is_utc { TimeZone::UTC } else { usual.clone() }
    }
}

/// In lower case, without a leading weekday. `2026-12-04T23h59` is `2026-12-04` and `23:59`.
fn words(text: &str) -> Vec<String> {
    let letters: Vec<char> = text.to_lowercase().chars().collect();
    let is_digit = |at: usize| letters.get(at).is_some_and(char::is_ascii_digit);
    let mut spaced = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        match letter {
            't' if is_digit(at.wrapping_sub(1)) && is_digit(at + 1) => spaced.push(' '),
            'h' if is_digit(at.wrapping_sub(1)) && is_digit(at + 1) => spaced.push(':'),
            'a' | 'p' if is_digit(at.wrapping_sub(1)) => spaced.extend([' ', letter]),
            ',' => spaced.push(' '),
            _ => spaced.push(letter),
        }
    }
    let tidy = |word: &str| if word.contains(|c: char| c.is_ascii_digit()) { word.to_owned() } else { folded(word) };
    let mut words: Vec<String> =
        spaced.split_whitespace().map(tidy).filter(|w| !["at", "a", ""].contains(&&**w)).collect();
    let is_weekday = |word: &String| word.len() >= 3 && WEEKDAYS.split(' ').any(|day| day.starts_with(word));
    // `mar` may be Tuesday or March.
    if words.first().is_some_and(is_weekday)
        && (month(&words[0]).is_none() || words[1..].iter().any(|w| month(w).is_some()))
    {
        words.remove(0);
    }
    words
}

fn month(word: &str) -> Option<u64> {
    let mut fitting =
        (1..).zip(MONTHS).filter(|(_, names)| word.len() >= 3 && names.iter().any(|n| n.starts_with(word)));
    fitting.next().filter(|_| fitting.next().is_none()).map(|(month, _)| month)
}

fn date(words: &[String]) -> Result<Date, Unreadable> {
    let parts: Vec<&str> =
        words.iter().flat_map(|word| word.split(['-', '/', '.'])).filter(|p| !p.is_empty()).collect();
    let [a, b, c] = parts[..] else { return Err(Unreadable::NoDate) };
    let (year, month, day) = match (number(a), number(b), number(c)) {
        (Some(year @ 1000..), Some(month), Some(day)) => (year, Some(month), day),
        (Some(day), None, Some(year)) => (year, self::month(&folded(b)), day),
        (None, Some(day), Some(year)) => (year, self::month(&folded(a)), day),
        (Some(a), Some(b), Some(year)) if a == b || a.max(b) > 12 => (year, Some(a.min(b)), a.max(b)),
        (Some(_), Some(_), Some(_)) => return Err(Unreadable::DayOrMonth),
        _ => return Err(Unreadable::NoDate),
    };
    let built = || Date::new(year.try_into().ok()?, month?.try_into().ok()?, day.try_into().ok()?).ok();
    built().filter(|date| (1970..3000).contains(&date.year())).ok_or(Unreadable::NoDate)
}

fn clock_times(clock: &str, half: Option<&str>) -> Option<(Time, Time)> {
    let whole = clock.split_once('.').map_or(clock, |(whole, _)| whole);
    let (hour, minute, second) = match whole.split(':').map(number).collect::<Option<Vec<_>>>()?[..] {
        [hour] if whole.len() <= 2 => (hour, 0, None),
        [packed] => (packed / 100, packed % 100, None),
        [hour, minute] => (hour, minute, None),
        [hour, minute, second] => (hour, minute, Some(second)),
        _ => return None,
    };
    let hour = match half {
        Some(_) if !(1..=12).contains(&hour) => return None,
        Some(half) => hour % 12 + if half == "pm" { 12 } else { 0 },
        None => hour,
    };
    let at = |second: u64| Time::new(hour.try_into().ok()?, minute.try_into().ok()?, second.try_into().ok()?, 0).ok();
    at(second.unwrap_or(0)).zip(at(second.unwrap_or(59)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_platform_s_way_gives_the_same_time() {
        for text in [
            "2026-03-17 21:05",
            "2026-03-17T21:05:00",
            "Tuesday, 17 March 2026, 9:05 PM",
            "Tuesday, March 17, 2026, 9:05\u{202f}PM",
            "mardi 17 mars 2026, 21:05",
            "mar. 17 mars 2026 à 21h05",
            "Mar 17, 2026 905 PM",
            "17/03/2026 21:05",
            "3/17/2026 9:05pm",
            "17-Mar-2026 21:05",
            "2026-03-17T22:05:00+01:00",
        ] {
            assert_eq!(
                WrittenTime::parse(text).map(|at| at.first.to_string()),
                Ok("2026-03-17T21:05:00".into()),
                "{text}"
            );
        }
        assert_eq!(WrittenTime::parse("4 déc. 2026 12:30 AM").unwrap().first.to_string(), "2026-12-04T00:30:00");
        assert_eq!(WrittenTime::parse("2026-12-04").unwrap().last.to_string(), "2026-12-04T23:59:59");
    }

    #[test]
    fn nothing_is_guessed() {
        assert_eq!(WrittenTime::parse("04/12/2026 10:00"), Err(Unreadable::DayOrMonth));
        for text in
            ["", "-", "46360", "2026-02-30", "2026-12-04 25:00", "4 jui 2026", "2026-12-04 10:00 EST", "17/03/26"]
        {
            assert_eq!(WrittenTime::parse(text), Err(Unreadable::NoDate), "{text}");
        }
    }
}
