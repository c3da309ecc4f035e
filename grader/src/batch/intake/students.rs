//! Says whose each entry of a class is, and gives each student an id and a page.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

use super::entry::archive_stem;
use super::layout::ClassEntry;
use super::platform::{self, Label};
use crate::batch::identity::{Identity, SubmissionId, words};
use crate::sys::names;

const MAX_PAGE_CHARS: usize = 50;

/// One student's entries.
pub struct StudentEntries {
    pub identity: Identity,
    /// Whether a platform says that it is one person's.
    pub vouched: bool,
    /// By the time of the attempt: the index of each entry, with the name it has inside the submission, if any.
    pub attempts: BTreeMap<Option<String>, Vec<(usize, Option<String>)>>,
}

/// Groups entries by student, in order of name.
pub fn of(entries: &[ClassEntry]) -> Vec<StudentEntries> {
    let canvas = platform::is_canvas(entries.iter().map(|entry| entry.name.as_str()));
    let label = |entry: &ClassEntry| {
        platform::distinctive(&entry.name).or_else(|| platform::canvas(&entry.name).filter(|_| canvas))
    };
    let mut labels: Vec<Option<Label>> = entries.iter().map(label).collect();
    let is_blackboard = |label: &Label| label.attempt.is_some() && label.account.is_none();
    let names: Vec<&str> = labels.iter().flatten().filter(|l| is_blackboard(l)).map(|l| l.name.as_str()).collect();
    let title = platform::blackboard_title(&names).len();
    labels.iter_mut().flatten().filter(|l| is_blackboard(l)).for_each(|label| label.name.replace_range(..title, ""));
    let mut grouped: BTreeMap<_, (Label, BTreeMap<_, Vec<_>>)> = BTreeMap::new();
    for (index, (entry, labelled)) in entries.iter().zip(labels).enumerate() {
        // Only a platform can vouch that two entries are one person's.
        let apart = labelled.is_none().then_some(index);
        let mut label = labelled.unwrap_or_else(|| plain(entry));
        label.name = label.name.trim().nfc().collect();
        let inner = Some(label.file.clone()).filter(|file| !file.is_empty());
        let key = (words(&label.name), label.account, label.name.clone(), apart);
        let attempt = label.attempt.clone();
        grouped.entry(key).or_insert((label, BTreeMap::new())).1.entry(attempt).or_default().push((index, inner));
    }
    let (mut ids, mut pages) = (BTreeSet::new(), BTreeSet::new());
    let student = |((.., apart), (label, attempts)): ((_, _, _, Option<usize>), (Label, _))| {
        let number = label.account.map(|account| account.number().to_string());
        let slug: String = words(&label.name).join("-").chars().take(MAX_PAGE_CHARS).collect();
        let slug = [slug].into_iter().chain(number.clone()).filter(|part| !part.is_empty()).collect::<Vec<_>>();
        let page = if slug.is_empty() { "student".to_owned() } else { slug.join("-") };
        // On every system, as the results may be copied to Windows.
        let page = if names::is_device(&page) { page + "_" } else { page };
        let Label { name, account, late, feedback_folder, .. } = label;
        let id = SubmissionId(unique(&mut ids, number.as_ref().unwrap_or(&name)));
        let page = format!("{}.html", unique(&mut pages, &page));
        StudentEntries {
            identity: Identity { id, name, account, late, feedback_folder, page },
            vouched: apart.is_none(),
            attempts,
        }
    };
    grouped.into_iter().map(student).collect()
}

fn plain(entry: &ClassEntry) -> Label {
    let (name, file) = match archive_stem(&entry.name) {
        _ if entry.is_folder => (&*entry.name, ""),
        stem => (stem.unwrap_or(&entry.name), &*entry.name),
    };
    Label { name: name.to_owned(), file: file.to_owned(), ..Label::default() }
}

fn unique(taken: &mut BTreeSet<String>, wanted: &str) -> String {
    let (mut name, mut copy) = (wanted.to_owned(), 1);
    while !taken.insert(name.clone()) {
        copy += 1;
        name = format!("{wanted}~{copy}");
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_page_is_named_like_a_device() {
        let entries = ["Con", "Connor"].map(|name| ClassEntry { name: name.into(), is_folder: true });
        let pages: Vec<_> = of(&entries).into_iter().map(|student| student.identity.page).collect();
        assert_eq!(pages, ["con_.html", "connor.html"]);
    }

    #[test]
    fn namesakes_stay_apart() {
        let entries = ["Zoé", "Zoe\u{301}", "zoe"].map(|name| ClassEntry { name: name.into(), is_folder: true });
        let found: Vec<_> = of(&entries).into_iter().map(|c| (c.identity.id.0, c.identity.page)).collect();
        let expected = [("Zoé", "zoe.html"), ("Zoé~2", "zoe~2.html"), ("zoe", "zoe~3.html")];
        assert_eq!(found, expected.map(|(id, page)| (id.to_owned(), page.to_owned())));
    }
}
