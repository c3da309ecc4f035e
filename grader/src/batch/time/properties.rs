//! A time or a delay, however it is written, reads as itself.

use jiff::civil::{Date, DateTime};
use jiff::tz::{Offset, TimeZone};
use jiff::{Span, Timestamp};
use proptest::prelude::*;
use proptest::sample::select;

use super::{Delay, Unreadable, WrittenTime};

const LAYOUTS: &[&str] = &[
    "%Y-%m-%d %H:%M",
    "%Y-%m-%dT%H:%M:%S",
    "%Y/%m/%d %-H:%M",
    "%A, %-d %B %Y, %-I:%M %p",
    "%A, %B %-d, %Y, %-I:%M\u{202f}%p",
    "%a %-d %b %Y at %-I:%M%P",
    "%b %-d, %Y %-I%M %p",
    "%d-%b-%Y %H:%M",
];
const JOURS: [[&str; 7]; 2] = [
    ["lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"],
    ["lun.", "mar.", "mer.", "jeu.", "ven.", "sam.", "dim."],
];
const MOIS: [&str; 2] = [
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
];

fn minutes() -> impl Strategy<Value = DateTime> {
    (0..40_000, 0..24i8, 0..60i8)
        .prop_map(|(day, hour, minute)| (Date::constant(2000, 1, 1) + Span::new().days(day)).at(hour, minute, 0, 0))
}

fn read(text: &str) -> Result<DateTime, Unreadable> {
    WrittenTime::parse(text).map(|time| time.first)
}

proptest! {
    #![proptest_config(crate::testing::seeded(512))]

    #[test]
    fn a_time_in_english_reads_back(at in minutes(), layout in select(LAYOUTS), shouted: bool) {
        let text = at.strftime(layout).to_string();
        prop_assert_eq!(read(&if shouted { text.to_uppercase() } else { text }), Ok(at));
    }

    #[test]
    fn a_time_in_french_reads_back(at in minutes(), short in 0..2usize, clock in select(&[", %H:%M", " à %-Hh%M"][..])) {
        let jour = JOURS[short][at.weekday().to_monday_zero_offset() as usize];
        let mois = MOIS[short].split(' ').nth(at.month() as usize - 1).unwrap();
        prop_assert_eq!(read(&format!("{jour} {} {mois} {}{}", at.day(), at.year(), at.strftime(clock))), Ok(at));
    }

    #[test]
    fn a_date_in_figures_is_read_exactly_when_it_has_one_reading(
        at in minutes(),
        layout in select(&["%d/%m/%Y %H:%M", "%-m/%-d/%Y %-I:%M %p", "%d.%m.%Y %H:%M"][..]),
    ) {
        let expected = if at.day() > 12 || at.day() == at.month() { Ok(at) } else { Err(Unreadable::DayOrMonth) };
        prop_assert_eq!(read(&at.strftime(layout).to_string()), expected);
    }

    #[test]
    fn a_stated_offset_beats_the_zone(second in 0..4_000_000_000i64, quarters in -48..56) {
        let at = Timestamp::from_second(second).unwrap();
        let text = at.display_with_offset(Offset::from_seconds(900 * quarters).unwrap()).to_string();
        let (time, zone) = (WrittenTime::parse(&text).unwrap(), TimeZone::get("Asia/Tokyo").unwrap());
        prop_assert_eq!([time.start(&zone), time.end(&zone)], [Some(at); 2]);
    }

    #[test]
    fn a_delay_reads_back(
        [weeks, days, hours, minutes] in [0..9i64, 0..99, 0..99, 0..999],
        units in select(&[["w", "d", "h", "m"], [" weeks ", " Days ", " hours ", " mins"], [" semaines ", " j ", " heures ", " min"]][..]),
    ) {
        let counts = [weeks, days, hours, minutes];
        let text: String = counts.iter().zip(units).map(|(count, unit)| format!("{count}{unit}")).collect();
        prop_assert_eq!(Delay::parse(&text), Some(Delay { days: 7 * weeks + days, seconds: 3600 * hours + 60 * minutes }));
    }
}
