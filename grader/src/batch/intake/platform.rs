//! How Moodle and Canvas name the files of a download.

use std::collections::BTreeMap;

use crate::batch::identity::{Account, number};

/// What the name of a top-level file or folder says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Label {
    pub name: String,
    pub account: Option<Account>,
    pub late: bool,
    /// The student's own name for the file; empty for a folder that the platform made.
    pub file: String,
    pub feedback_folder: Option<String>,
}

/// `Full Name_<id>_assignsubmission_<plugin>`, then `_` before Moodle 4.1, or `_<file>` with folders off.
pub fn moodle(entry: &str) -> Option<Label> {
    let (owner, rest) = entry.split_once("_assignsubmission_")?;
    let numbered = owner.rsplit_once('_').and_then(|(name, id)| Some((name, number(id)?)));
    let file = rest.split_once('_').map(|(_plugin, file)| file);
    Some(Label {
        name: numbered.map_or(owner, |(name, _)| name).to_owned(),
        account: numbered.map(|(_, id)| Account::Moodle(id)),
        late: false,
        file: file.unwrap_or_default().to_owned(),
        feedback_folder: numbered.map(|_| format!("{owner}_assignsubmission_file{}", file.map_or("", |_| "_"))),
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
    as_canvas_writes.then_some(Label { name, account: Some(Account::Canvas(user)), late, file, feedback_folder: None })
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

#[cfg(test)]
mod tests {
    use super::*;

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
