//! How the learning platforms name the files of a download.

use std::collections::BTreeMap;

use crate::batch::identity::{Account, number};
use crate::batch::time::WrittenTime;

/// What the name of a top-level file or folder says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Label {
    pub name: String,
    pub account: Option<Account>,
    pub late: bool,
    /// The student's own name for the file; empty for a folder that the platform made.
    pub file: String,
    pub feedback_folder: Option<String>,
    /// The local time of the attempt, where a download holds several. Later ones sort later.
    pub attempt: Option<String>,
}

/// `Full Name_<id>_assignsubmission_<plugin>`, then `_` before Moodle 4.1, or `_<file>` with folders off.
pub fn moodle(entry: &str) -> Option<Label> {
    let (owner, rest) = entry.split_once("_assignsubmission_")?;
    let numbered = owner.rsplit_once('_').and_then(|(name, id)| Some((name, number(id)?)));
    let file = rest.split_once('_').map(|(_plugin, file)| file);
    Some(Label {
        name: numbered.map_or(owner, |(name, _)| name).to_owned(),
        account: numbered.map(|(_, id)| Account::Moodle(id)),
        file: file.unwrap_or_default().to_owned(),
        feedback_folder: numbered.map(|_| format!("{owner}_assignsubmission_file{}", file.map_or("", |_| "_"))),
        ..Label::default()
    })
}

/// `<name>[_LATE]_<user>_<attachment>_<file>`. Anonymous grading has `[LATE_]anon_<code>` for the name and user.
pub fn canvas(entry: &str) -> Option<Label> {
    let parts: Vec<&str> = entry.split('_').collect();
    let file_after = |user: usize| match parts.get(user + 1..)? {
        [page @ ("text.html" | "link.html")] => Some((*page).to_owned()),
        [attachment, file @ ..] if number(attachment).is_some() && !file.is_empty() => Some(file.join("_")),
        _ => None,
    };
    let late = parts[0] == "LATE";
    if let ["anon", code, ..] = parts[usize::from(late)..] {
        let file = file_after(1 + usize::from(late))?;
        return Some(Label { name: format!("anon_{code}"), late, file, ..Label::default() });
    }
    let (at, user, file) = (1..parts.len()).find_map(|at| Some((at, number(parts[at])?, file_after(at)?)))?;
    let late = at > 1 && parts[at - 1].eq_ignore_ascii_case("late");
    let name = parts[..at - usize::from(late)].join("_");
    let as_canvas_writes = !name.chars().any(|c| c.is_uppercase() || c.is_whitespace());
    as_canvas_writes.then_some(Label { name, account: Some(Account::Canvas(user)), late, file, ..Label::default() })
}

/// Whether these entries are Canvas's. One alone proves little: `ada_2026_03_hw.zip` fits the pattern.
pub fn is_canvas<'a>(entries: impl ExactSizeIterator<Item = &'a str>) -> bool {
    let total = entries.len();
    let labels: Vec<Label> = entries.filter_map(canvas).collect();
    let mut names = BTreeMap::new();
    let one_name_each = |label: &Label| {
        label.account.is_none_or(|account| *names.entry(account).or_insert_with(|| label.name.clone()) == label.name)
    };
    labels.len() * 2 > total && labels.iter().all(one_name_each)
}

/// `<assignment>_<user>_attempt_<time>_<file>`, or `.txt` after the time for the receipt.
/// The name is `<assignment>_<user>`, until [`blackboard_title`] tells them apart.
pub fn blackboard(entry: &str) -> Option<Label> {
    let marks = ["_attempt_", "_tentative_"].into_iter().flat_map(|mark| entry.match_indices(mark));
    marks.filter(|&(at, _)| entry[..at].contains('_')).find_map(|(at, mark)| {
        let (time, rest) = entry[at + mark.len()..].split_at_checked("2026-12-04-09-00-00".len())?;
        let time = jiff::civil::DateTime::strptime("%Y-%m-%d-%H-%M-%S", time).ok()?;
        let file = rest.strip_prefix('_').or((rest == ".txt").then_some("receipt.txt"))?.to_owned();
        Some(Label { name: entry[..at].to_owned(), file, attempt: Some(time.to_string()), ..Label::default() })
    })
}

/// The `<assignment>_` that these names share. Both it and a user name may hold a `_`.
pub fn blackboard_title<'a>(names: &[&'a str]) -> &'a str {
    let Some(first) = names.first() else { return "" };
    let titles = first.match_indices('_').map(|(at, _)| &first[..=at]);
    let mut shared = titles.filter(|title| names.iter().all(|name| name.starts_with(title)));
    // One student alone gives no clue, and too long a name matches nobody, where too short a one might.
    if names.iter().all(|name| name == first) { shared.next() } else { shared.next_back() }.unwrap_or_default()
}

/// `<user>-<assignment> - <name> - <time>`, for a folder, or with ` - <file>` after it.
pub fn brightspace(entry: &str) -> Option<Label> {
    let parts: Vec<&str> = entry.split(" - ").collect();
    let (user, assignment) = parts[0].split_once('-')?;
    let account = number(assignment).and(number(user)).map(Account::Brightspace)?;
    let (at, time) = (2..parts.len()).find_map(|at| Some((at, WrittenTime::parse(parts[at]).ok()?)))?;
    let (name, file) = (parts[1..at].join(" "), parts[at + 1..].join(" - "));
    Some(Label { name, account: Some(account), file, attempt: Some(time.first.to_string()), ..Label::default() })
}

/// Any platform's name but Canvas's, which proves little alone.
pub fn distinctive(entry: &str) -> Option<Label> {
    moodle(entry).or_else(|| brightspace(entry)).or_else(|| blackboard(entry))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blackboard_and_brightspace_names_are_taken_apart() {
        let parts = |entry| distinctive(entry).map(|l| format!("{}|{}|{}", l.name, l.attempt.unwrap(), l.file));
        for (entry, expected) in [
            ("Lab 2_jd_attempt_2026-12-04-09-00-07_nb_occ.rs", "Lab 2_jd|2026-12-04T09:00:07|nb_occ.rs"),
            ("Lab 2_jd_attempt_2026-12-04-09-00-07.txt", "Lab 2_jd|2026-12-04T09:00:07|receipt.txt"),
            ("31-9 - Jo Doe - Dec 4, 2026 905 PM", "Jo Doe|2026-12-04T21:05:00|"),
            ("31-9 - Jo Doe - Dec 4, 2026 1205 AM - a - b.zip", "Jo Doe|2026-12-04T00:05:00|a - b.zip"),
        ] {
            assert_eq!(parts(entry).unwrap(), expected);
        }
        assert_eq!([parts("ada_attempt_2.zip"), parts("2026-12 - Ada - final")], [None, None]);
        assert_eq!(
            [blackboard_title(&["Lab_2_j_doe", "Lab_2_al"]), blackboard_title(&["Lab_j_doe"])],
            ["Lab_2_", "Lab_"]
        );
    }

    #[test]
    fn every_moodle_layout_names_the_same_student() {
        for (tail, file, folder_end) in
            [("file", "", "file"), ("file_", "", "file_"), ("file_a_b.rs", "a_b.rs", "file_")]
        {
            let label = moodle(&format!("Zoé O Neil_17_assignsubmission_{tail}")).unwrap();
            assert_eq!((&*label.name, label.account, &*label.file), ("Zoé O Neil", Some(Account::Moodle(17)), file));
            assert_eq!(label.feedback_folder, Some(format!("Zoé O Neil_17_assignsubmission_{folder_end}")));
        }
    }

    #[test]
    fn canvas_names_are_taken_apart() {
        let parts = |entry| canvas(entry).map(|l| (l.name, l.account.map(Account::number), l.late, l.file));
        assert_eq!(parts("doejo_LATE_7_90_nb_occ.rs"), Some(("doejo".into(), Some(7), true, "nb_occ.rs".into())));
        assert_eq!(parts("late_7_text.html"), Some(("late".into(), Some(7), false, "text.html".into())));
        assert_eq!(parts("LATE_anon_x3Fq_90_a.zip"), Some(("anon_x3Fq".into(), None, true, "a.zip".into())));
        assert_eq!(parts("student_12.zip"), None);
    }

    #[test]
    fn dated_file_names_are_not_taken_for_canvas() {
        assert!(!is_canvas(["ada_2026_03_hw.zip", "bob_2026_03_hw.zip"].into_iter()));
        assert!(is_canvas(["ada_11_3_hw.zip", "bob_12_4_hw.zip"].into_iter()));
    }
}
