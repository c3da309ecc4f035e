//! What holds of every late policy, and of every score in a decisions file.

use jiff::Timestamp;
use jiff::tz::TimeZone;
use proptest::prelude::*;
use proptest::sample::select;

use super::decisions::{self, Ruling};
use super::policy::{Deadline, Percent, Policy};
use crate::batch::people::Sheet;
use crate::batch::setup::{Heading, Setup};
use crate::batch::time::{DAY, Delay};
use crate::course::{Points, Seed};
use crate::engine::Engine;
use crate::sys::digest::Digest;

/// Lord Howe moves its clocks by half an hour, and Santiago at midnight.
const ZONES: &[&str] = &["UTC", "Europe/Paris", "America/Santiago", "Australia/Lord_Howe"];
const SECONDS: std::ops::Range<i64> = 1_700_000_000..1_900_000_000;

fn time(second: i64) -> Timestamp {
    Timestamp::from_second(second).unwrap()
}

/// One that is due in the minute of `second`.
fn policy(second: i64, zone: &str) -> Policy {
    let local = TimeZone::get(zone).unwrap().to_datetime(time(second));
    Policy::new(Deadline::try_from(format!("{} {zone}", local.strftime("%Y-%m-%d %H:%M"))).unwrap())
}

fn with_decimals(hundredths: u64, mark: char) -> String {
    format!("{}{mark}{:02}", hundredths / 100, hundredths % 100)
}

fn out_of_100() -> Setup {
    let (id, points) = ("sort".to_owned().try_into().unwrap(), Points::whole(100));
    let exercises = vec![Heading { id, title: String::new(), points, parts: Vec::new(), part_points: Vec::new() }];
    let digest = Digest::of("");
    Setup { seed: Seed(0), engine: Engine::USUAL, exercises, course: digest, tools: digest, is_built_in: false }
}

proptest! {
    #![proptest_config(crate::testing::seeded(256))]

    #[test]
    fn the_deadlines_own_minute_is_on_time_also_once_saved(second in SECONDS, zone in select(ZONES)) {
        let policy = policy(second, zone);
        let saved: Policy = serde_json::from_str(&serde_json::to_string(&policy).unwrap()).unwrap();
        prop_assert_eq!(&saved, &policy);
        prop_assert_eq!(saved.days_late(saved.deadline.at, time(second)), 0);
        prop_assert_eq!(saved.days_late(saved.deadline.at, time(second + 3660)), 1);
    }

    #[test]
    fn after_the_grace_each_day_begun_counts(second in SECONDS, grace in 0..2 * DAY, late in -DAY..9 * DAY) {
        let policy = Policy { grace: Delay { days: 0, seconds: grace }, ..policy(second, "UTC") };
        let expected = if late <= grace { 0 } else { late.unsigned_abs().div_ceil(DAY as u64) };
        prop_assert_eq!(policy.days_late(policy.deadline.at, time(policy.deadline.at.as_second() + late)), expected);
    }

    #[test]
    fn a_day_ends_at_the_deadlines_hour_whatever_the_clocks_do(day in 0..2000, zone in select(ZONES), days in 1..200) {
        let noon = |day| {
            let date = jiff::civil::Date::constant(2024, 1, 1) + jiff::Span::new().days(day);
            TimeZone::get(zone).unwrap().to_ambiguous_timestamp(date.at(12, 0, 59, 0)).later().unwrap().as_second()
        };
        let policy = policy(noon(day), zone);
        let late = [0, 1].map(|more| policy.days_late(policy.deadline.at, time(noon(day + days) + more)));
        prop_assert_eq!(late, [days as u64, days as u64 + 1]);
    }

    #[test]
    fn a_penalty_is_capped_and_rounded_for_the_student(
        [daily, cap] in [0..=10_000u64, 0..=10_000],
        days in 0..9u64,
        score in 0..20_000u64,
    ) {
        let percent = |hundredths| format!("{}%", with_decimals(hundredths, ',')).parse::<Percent>().unwrap();
        let penalty = Policy { daily: percent(daily), cap: percent(cap), ..policy(SECONDS.start, "UTC") }.penalty(days);
        prop_assert_eq!(penalty.to_string().parse(), Ok(penalty));
        let taken = penalty.of(Points::try_from(score as f64 / 100.0).unwrap());
        prop_assert_eq!(taken.hundredths(), score * (daily * days).min(cap) / 10_000);
    }

    #[test]
    fn a_decided_score_is_read_exactly_or_refused_as_too_high(score in 0..12_000u64, mark in select(&['.', ','][..])) {
        let text = format!("student;exercise;score\nada;sort;{}\n", with_decimals(score, mark));
        let read = decisions::read(&Sheet::of(&text), &out_of_100()).ok().map(|decisions| decisions[0].ruling);
        let expected = Points::try_from(score as f64 / 100.0).ok().map(Ruling::Score);
        prop_assert_eq!(read, (score <= 10_000).then_some(expected));
    }
}
