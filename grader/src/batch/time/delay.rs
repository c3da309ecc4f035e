//! A length of time, such as a grace period or an extension.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

pub const DAY: i64 = 86_400;
const MAX_DELAY: i64 = 3660 * DAY;

/// Days are the calendar's, so that a change of the clocks moves no deadline by an hour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Delay {
    pub days: i64,
    pub seconds: i64,
}

impl Delay {
    /// Such as `15m`, `48 h` or `2 days 3 hours`.
    pub fn parse(text: &str) -> Option<Self> {
        let (mut delay, lower) = (Self::default(), text.to_lowercase());
        let mut rest = Some(lower.trim().trim_start_matches('+')).filter(|rest| !rest.is_empty())?;
        while !rest.is_empty() && rest != "0" {
            let (count, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit())?);
            let (unit, after) = after.split_at(after.find(|c: char| c.is_ascii_digit()).unwrap_or(after.len()));
            let count = i64::from(count.parse::<u32>().ok()?);
            match unit.trim() {
                "w" | "week" | "weeks" | "semaine" | "semaines" => delay.days += 7 * count,
                "d" | "day" | "days" | "j" | "jour" | "jours" => delay.days += count,
                "h" | "hour" | "hours" | "heure" | "heures" => delay.seconds += 3600 * count,
                "m" | "min" | "mins" | "minute" | "minutes" => delay.seconds += 60 * count,
                "s" | "sec" | "secs" | "second" | "seconds" => delay.seconds += count,
                _ => return None,
            }
            rest = Some(after).filter(|_| delay.days * DAY + delay.seconds <= MAX_DELAY)?;
        }
        Some(delay)
    }

    pub fn after(self, start: Timestamp, zone: &TimeZone) -> Timestamp {
        let span = jiff::Span::new().try_days(self.days).and_then(|span| span.try_seconds(self.seconds));
        span.and_then(|span| start.to_zoned_datetime(zone.clone()).checked_add(span))
            .map_or(Timestamp::MAX, |at| at.timestamp())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_delay_needs_its_unit() {
        assert_eq!(Delay::parse("2 days 3 hours"), Some(Delay { days: 2, seconds: 10_800 }));
        assert_eq!(Delay::parse("15m"), Some(Delay { days: 0, seconds: 900 }));
        assert_eq!(["2", "", "1.5 days", "-1d", "999999 days"].map(Delay::parse), [None; 5]);
    }
}
