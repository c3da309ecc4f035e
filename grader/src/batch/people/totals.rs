//! Tells the totals at the foot of a roster from its students.

use super::table::Row;
use crate::batch::identity::{number, words};

/// Nobody's whole name.
const TOTALS: &[&str] = &[
    "total",
    "totals",
    "totaux",
    "average",
    "median",
    "students",
    "moyenne",
    "mediane",
    "effectif",
    "etudiants",
    "eleves",
];
/// These may go with those, or head a row below theirs. Alone, some are names.
const COMPANIONS: &[&str] = &[
    "grand", "general", "generale", "class", "classe", "number", "nombre", "of", "de", "la", "count", "sum", "mean",
    "min", "minimum", "max", "maximum",
];

/// The rows above any totals. A row with an email, a user name or any other word is a student's, wherever it stands.
pub fn count_above(rows: &[Row]) -> usize {
    let words_of = |row: &Row| words(&row.cells.join(" "));
    let is_total = |word: &String| TOTALS.contains(&word.as_str());
    let may_be_of_total =
        |word: &String| is_total(word) || COMPANIONS.contains(&word.as_str()) || number(word).is_some();
    let foot = rows.iter().rposition(|row| !words_of(row).iter().all(may_be_of_total)).map_or(0, |last| last + 1);
    (foot..rows.len()).find(|&at| words_of(&rows[at]).iter().any(is_total)).unwrap_or(rows.len())
}

#[cfg(test)]
mod tests {
    use crate::batch::people::{Sheet, roster};

    fn names(rows: &str) -> Vec<String> {
        let people = roster::read(&Sheet::of(&format!("name;id;email\nAda Roy;1;\n{rows}\n"))).unwrap();
        people[1..].iter().map(|person| person.label().to_owned()).collect()
    }

    #[test]
    fn totals_at_the_foot_are_no_students() {
        for rows in
            ["Total", "TOTAL:;25;", ";Total;25", "25 students", "Moyenne générale;12,5", "Total;25\nMean;71.5%\nMax;98"]
        {
            assert_eq!(names(rows), [""; 0], "{rows}");
        }
    }

    #[test]
    fn anyone_who_may_be_a_student_stays() {
        assert_eq!(names("Max;2\nTotal;3"), ["Max"]);
        assert_eq!(names(";20417"), ["20417"]);
        assert_eq!(names("Jo Total"), ["Jo Total"]);
        assert_eq!(names("Total;2;t@example.org"), ["Total"]);
        assert_eq!(names("Total;2\nBob Li;3"), ["Total", "Bob Li"]);
    }
}
