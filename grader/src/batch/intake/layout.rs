//! Finds the level of the input at which each entry is one student's, and says whose.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

use super::entry::{archive_stem, is_clutter};
use super::platform::{self, Label};
use crate::batch::identity::{Identity, SubmissionId, words};
use crate::sys::names;

/// How many folders around the class are looked through.
pub const MAX_WRAPPERS: usize = 8;
const MAX_PAGE_CHARS: usize = 50;
/// What one crate may hold, as against the folders of students.
const USUAL_FOLDERS: [&str; 7] = ["src", "target", "tests", "benches", "examples", "doc", "docs"];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Top {
    pub name: String,
    pub is_folder: bool,
}

impl Top {
    pub fn is_clutter(&self) -> bool {
        // `._x` is the resource fork of `x`; any other name from Moodle is a student's, even one with a leading dot.
        is_clutter(&self.name) && (self.name.starts_with("._") || platform::moodle(&self.name).is_none())
    }

    /// A file that cannot be anyone's submission, such as a README or the roster.
    pub fn is_stray(&self) -> bool {
        let from_platform = || platform::distinctive(&self.name).or_else(|| platform::canvas(&self.name)).is_some();
        !(self.is_folder || self.is_rust() || archive_stem(&self.name).is_some() || from_platform())
    }

    /// No student has this name.
    pub fn is_part_of_crate(&self) -> bool {
        self.is_folder && ["src", "target"].contains(&self.name.as_str())
    }

    pub fn is_rust(&self) -> bool {
        !self.is_folder && self.name.ends_with(".rs")
    }
}

/// The entries at each depth, for as long as a single folder holds all the rest.
#[derive(Default)]
pub struct Outline {
    pub levels: Vec<Level>,
}

#[derive(Default)]
pub struct Level {
    pub members: BTreeSet<Top>,
    pub strays: BTreeSet<String>,
}

impl Level {
    pub fn sole_folder(&self) -> Option<&Top> {
        self.members.first().filter(|top| top.is_folder && self.members.len() == 1)
    }

    fn is_canvas(&self) -> bool {
        platform::is_canvas(self.members.iter().map(|top| top.name.as_str()))
    }

    fn is_download(&self) -> bool {
        self.members.iter().any(|top| platform::distinctive(&top.name).is_some()) || self.is_canvas()
    }

    /// `may_be_student` is whether this level's folder could itself be a lone student's.
    fn is_one_students(&self, may_be_student: bool) -> bool {
        let others = self.members.iter().filter(|top| !top.is_rust() && !USUAL_FOLDERS.contains(&top.name.as_str()));
        let is_crate = others.count() < 2 || (may_be_student && self.strays.contains("Cargo.toml"));
        (is_crate && self.members.iter().any(|top| top.is_folder && top.name == "src"))
            || (!self.members.is_empty() && self.members.iter().all(Top::is_rust))
    }
}

impl Outline {
    pub fn add(&mut self, path: &[String], is_folder: bool) {
        for (depth, name) in path.iter().enumerate().take(MAX_WRAPPERS + 1) {
            let top = Top { name: name.clone(), is_folder: is_folder || depth + 1 < path.len() };
            if top.is_clutter() {
                return;
            }
            if depth == self.levels.len() {
                self.levels.push(Level::default());
            }
            let level = &mut self.levels[depth];
            if top.is_stray() {
                level.strays.insert(top.name);
                return;
            }
            level.members.insert(top);
            if level.sole_folder().is_none() {
                return self.levels.truncate(depth + 1);
            }
        }
    }

    /// The depth of the students' entries, or `None` where the whole input is one student's work.
    /// Where there is a single student, their folder is taken to be at most `lone_depth` down.
    pub fn class_depth(&self, lone_depth: usize) -> Option<usize> {
        for (depth, level) in self.levels.iter().enumerate() {
            if level.is_download() {
                return Some(depth);
            } else if level.is_one_students(depth > lone_depth) {
                return depth.checked_sub(1).map(|parent| parent.min(lone_depth));
            } else if level.members.len() > 1 {
                return Some(depth);
            }
        }
        Some(0)
    }
}

/// One student's entries.
pub struct Claim {
    pub identity: Identity,
    /// Whether a platform says that it is one person's.
    pub vouched: bool,
    /// By the time of the attempt: the index of each entry, with the name it has inside the submission, if any.
    pub attempts: BTreeMap<Option<String>, Vec<(usize, Option<String>)>>,
}

/// Groups entries by student, in order of name.
pub fn claims(tops: &[Top]) -> Vec<Claim> {
    let canvas = platform::is_canvas(tops.iter().map(|top| top.name.as_str()));
    let label = |top: &Top| platform::distinctive(&top.name).or_else(|| platform::canvas(&top.name).filter(|_| canvas));
    let mut labels: Vec<Option<Label>> = tops.iter().map(label).collect();
    let is_blackboard = |label: &Label| label.attempt.is_some() && label.account.is_none();
    let names: Vec<&str> = labels.iter().flatten().filter(|l| is_blackboard(l)).map(|l| l.name.as_str()).collect();
    let title = platform::blackboard_title(&names).len();
    labels.iter_mut().flatten().filter(|l| is_blackboard(l)).for_each(|label| label.name.replace_range(..title, ""));
    let mut grouped: BTreeMap<_, (Label, BTreeMap<_, Vec<_>>)> = BTreeMap::new();
    for (index, (top, labelled)) in tops.iter().zip(labels).enumerate() {
        // Only a platform can vouch that two entries are one person's.
        let apart = labelled.is_none().then_some(index);
        let mut label = labelled.unwrap_or_else(|| plain(top));
        label.name = label.name.trim().nfc().collect();
        let inner = Some(label.file.clone()).filter(|file| !file.is_empty());
        let key = (words(&label.name), label.account, label.name.clone(), apart);
        let attempt = label.attempt.clone();
        grouped.entry(key).or_insert((label, BTreeMap::new())).1.entry(attempt).or_default().push((index, inner));
    }
    let (mut ids, mut pages) = (BTreeSet::new(), BTreeSet::new());
    let claim = |((.., apart), (label, attempts)): ((_, _, _, Option<usize>), (Label, _))| {
        let number = label.account.map(|account| account.number().to_string());
        let slug: String = words(&label.name).join("-").chars().take(MAX_PAGE_CHARS).collect();
        let slug = [slug].into_iter().chain(number.clone()).filter(|part| !part.is_empty()).collect::<Vec<_>>();
        let page = if slug.is_empty() { "student".to_owned() } else { slug.join("-") };
        // On every system, as the results may be copied to Windows.
        let page = if names::is_device(&page) { page + "_" } else { page };
        let Label { name, account, late, feedback_folder, .. } = label;
        let id = SubmissionId(unique(&mut ids, number.as_ref().unwrap_or(&name)));
        let page = format!("{}.html", unique(&mut pages, &page));
        Claim {
            identity: Identity { id, name, account, late, feedback_folder, page },
            vouched: apart.is_none(),
            attempts,
        }
    };
    grouped.into_iter().map(claim).collect()
}

fn plain(top: &Top) -> Label {
    let (name, file) = match archive_stem(&top.name) {
        _ if top.is_folder => (&*top.name, ""),
        stem => (stem.unwrap_or(&top.name), &*top.name),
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
    use crate::batch::intake::entry::split_path;

    fn depth(paths: &[&str]) -> Option<usize> {
        let mut outline = Outline::default();
        paths.iter().for_each(|path| outline.add(&split_path(path.as_bytes()), false));
        outline.class_depth(0)
    }

    #[test]
    fn the_class_is_found_under_wrappers() {
        assert_eq!(depth(&["ada/src/lib.rs", "bob/src/lib.rs"]), Some(0));
        assert_eq!(depth(&["README.txt", "__MACOSX/x/._a", "x/y/ada/src/lib.rs", "x/y/bob.zip"]), Some(2));
        assert_eq!(depth(&["x/Ada_1_assignsubmission_file/a/f.rs", "x/Ada_1_assignsubmission_file/b/f.rs"]), Some(1));
        assert_eq!(depth(&["ada/hw/src/lib.rs", "ada/hw/tests/t.rs"]), Some(0));
        assert_eq!(depth(&["Cargo.toml", "src/lib.rs", "tests/t.rs"]), None);
    }

    #[test]
    fn no_page_is_named_like_a_device() {
        let tops = ["Con", "Connor"].map(|name| Top { name: name.into(), is_folder: true });
        let pages: Vec<_> = claims(&tops).into_iter().map(|claim| claim.identity.page).collect();
        assert_eq!(pages, ["con_.html", "connor.html"]);
    }

    #[test]
    fn namesakes_stay_apart() {
        let tops = ["Zoé", "Zoe\u{301}", "zoe"].map(|name| Top { name: name.into(), is_folder: true });
        let found: Vec<_> = claims(&tops).into_iter().map(|c| (c.identity.id.0, c.identity.page)).collect();
        let expected = [("Zoé", "zoe.html"), ("Zoé~2", "zoe~2.html"), ("zoe", "zoe~3.html")];
        assert_eq!(found, expected.map(|(id, page)| (id.to_owned(), page.to_owned())));
    }
}
