//! Grades as a worksheet writes them.

use crate::course::Points;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Point,
    Comma,
}

/// A maximum grade, and its decimal mark if it shows one. `None` also for `1,000`, which reads two ways.
pub fn parse_maximum(cell: &str) -> Option<(Points, Option<Mark>)> {
    let digits: String = cell.chars().filter(|c| !c.is_whitespace()).collect();
    let (whole, fraction, mark) = match digits.rfind(['.', ',']) {
        Some(at) if digits[at..].starts_with(',') => (&digits[..at], &digits[at + 1..], Some(Mark::Comma)),
        Some(at) => (&digits[..at], &digits[at + 1..], Some(Mark::Point)),
        None => (&*digits, "", None),
    };
    let grouping = if mark == Some(Mark::Comma) { '.' } else { ',' };
    if fraction.len() == 3 && !whole.contains(grouping) {
        return None;
    }
    let whole = whole.replace(grouping, "");
    whole.chars().chain(fraction.chars()).all(|c| c.is_ascii_digit()).then_some(())?;
    let maximum = Points::try_from(format!("{whole}.{fraction}").parse::<f64>().ok()?).ok()?;
    (maximum > Points::ZERO).then_some((maximum, mark))
}

/// `score` out of `out_of`, restated out of `maximum` to the nearest hundredth. A half goes to the student.
pub fn scaled(score: Points, out_of: Points, maximum: Points, mark: Mark) -> String {
    let [score, out_of, maximum] = [score, out_of, maximum].map(|points| u128::from(points.hundredths()));
    let hundredths = (2 * score * maximum + out_of).checked_div(2 * out_of).unwrap_or(0);
    format!("{}{}{:02}", hundredths / 100, if mark == Mark::Comma { ',' } else { '.' }, hundredths % 100)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_maximum_is_read_or_refused_but_never_guessed() {
        let read = |cell| parse_maximum(cell).map(|(points, mark)| (points.hundredths(), mark));
        assert_eq!(read("20"), Some((2000, None)));
        assert_eq!(read("100,00"), Some((10_000, Some(Mark::Comma))));
        assert_eq!(read("1,000.50"), Some((100_050, Some(Mark::Point))));
        assert_eq!(read("1\u{a0}000,00000"), Some((100_000, Some(Mark::Comma))));
        for cell in ["1,000", "1.000", "0", "", "-5", "1e2", "A,B,C", "1.2.3"] {
            assert_eq!(read(cell), None, "{cell}");
        }
    }

    #[test]
    fn scaling_rounds_to_the_nearest_hundredth() {
        let scale = |score, out_of, maximum| {
            scaled(Points::whole(score), Points::whole(out_of), Points::whole(maximum), Mark::Comma)
        };
        assert_eq!([scale(20, 30, 20), scale(10, 30, 20), scale(1, 8, 1)], ["13,33", "6,67", "0,13"]);
        assert_eq!([scale(0, 30, 20), scale(30, 30, 20)], ["0,00", "20,00"]);
    }
}
