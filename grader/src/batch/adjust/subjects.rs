//! Finds whom each decision is about.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

use crate::batch::identity::{Identity, folded, spellings};
use crate::batch::people::{Attendance, Standing};
use crate::sys::text::{listed, suggest};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Everyone,
    /// A student's or a group's, by its index in the class.
    Submission(usize),
    Member(usize, usize),
    /// By their index among the missing.
    Absent(usize),
}

impl Subject {
    pub fn submission(self) -> Option<usize> {
        match self {
            Self::Submission(index) | Self::Member(index, _) => Some(index),
            Self::Everyone | Self::Absent(_) => None,
        }
    }

    /// Those whose decisions apply to this one, the weakest first.
    pub fn with_wider(self) -> Vec<Self> {
        match self {
            Self::Member(index, _) => vec![Self::Everyone, Self::Submission(index), self],
            _ => vec![Self::Everyone, self],
        }
    }
}

#[derive(Default)]
pub struct Directory {
    handles: BTreeMap<String, BTreeSet<Subject>>,
    names: BTreeMap<String, BTreeSet<Subject>>,
    labels: BTreeMap<Subject, String>,
}

impl Directory {
    pub fn new(class: &[Identity], attendance: &Attendance) -> Self {
        let mut directory = Self::default();
        for (index, (identity, standing)) in class.iter().zip(&attendance.standings).enumerate() {
            directory.add(Subject::Submission(index), Some(identity), standing);
            for (at, member) in standing.members.iter().enumerate() {
                directory.add(Subject::Member(index, at), None, member);
            }
        }
        for (index, absent) in attendance.missing.iter().enumerate() {
            directory.add(Subject::Absent(index), None, absent);
        }
        directory
    }

    fn add(&mut self, subject: Subject, identity: Option<&Identity>, standing: &Standing) {
        let listed = standing.listed.iter();
        let numbers = listed.clone().filter_map(|person| Some(person.account?.number().to_string()));
        let handles = listed.clone().flat_map(|person| person.handles.iter().chain([&person.email]).cloned());
        // A group goes by its name alone: its download may bear a member's name, or a number that is also someone's.
        let identity = identity.filter(|_| standing.members.is_empty());
        let id = identity.map(|identity| identity.id.0.clone());
        for handle in id.iter().cloned().chain(numbers).chain(handles).filter(|handle| !handle.is_empty()) {
            self.handles.entry(key(&handle)).or_default().insert(subject);
        }
        let own = identity.map(|identity| &identity.name);
        for name in listed.map(|person| &person.name).chain(&standing.name).chain(own).flat_map(|name| spellings(name))
        {
            self.names.entry(name).or_default().insert(subject);
        }
        self.labels.insert(subject, standing.name.as_ref().or(own).map_or(standing.label(), |name| name).to_owned());
    }

    /// The error is the cause and the next step.
    pub fn find(&self, typed: &str) -> Result<Subject, (String, String)> {
        if typed == "*" {
            return Ok(Subject::Everyone);
        }
        let fitting = [self.handles.get(&key(typed)), self.names.get(&folded(typed))];
        let fitting: BTreeSet<Subject> = fitting.into_iter().flatten().flatten().copied().collect();
        // Namesakes' folders are `ada` and `ada~2`, and the first needs a way to be named.
        let by_handle = self.handles.get(&key(typed)).filter(|found| found.len() == 1);
        match by_handle.or(Some(&fitting).filter(|found| found.len() == 1)).and_then(BTreeSet::first) {
            Some(&subject) => Ok(subject),
            None if fitting.is_empty() => {
                let near = suggest(typed, self.labels.values().map(String::as_str));
                let usual =
                    "use the id, name or email in grades.csv; someone who did not submit needs a roster or worksheet";
                let next = near.map_or(usual.to_owned(), |near| format!("did you mean `{near}`? If not, {usual}"));
                Err((format!("`{typed}` matches nobody"), next))
            }
            None => {
                let names = listed(fitting.iter().take(4).map(|subject| self.labels[subject].clone()));
                Err((
                    format!("`{typed}` fits {names}"),
                    "use an email, an id or a name that only one of them has".into(),
                ))
            }
        }
    }
}

fn key(handle: &str) -> String {
    handle.to_lowercase().nfc().filter(|c| !c.is_whitespace()).collect()
}
