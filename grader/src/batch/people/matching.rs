//! Pairs submissions with the people of a list. A pair is made only when neither side has another.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;

use unicode_normalization::UnicodeNormalization;

use super::roster::Person;
use crate::batch::identity::{Account, MAX_NAME_WORDS, folded, spellings, words};

/// Moodle's name for everyone under blind marking.
pub const BLIND_NAME: &str = "participant";

/// What is known of whoever sent a submission.
pub struct Sender<'a> {
    pub name: &'a str,
    pub account: Option<Account>,
    /// From the roster, when pairing with a worksheet.
    pub email: &'a str,
    pub username: &'a str,
    pub listed_name: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    /// It may be the worksheet of another assignment, whose numbers differ, so names also count.
    Roster,
    /// Its numbers are final: someone whose number is absent must not get a namesake's row.
    Worksheet,
}

impl List {
    pub fn title(self) -> &'static str {
        if self == Self::Roster { "roster" } else { "worksheet" }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mismatch {
    Nobody,
    SeveralPeople(usize),
    /// Another submission fits the same person.
    Shared(String),
    /// As in a group assignment, where the number is the group's.
    NumberOfAnother(String),
    /// The list has no names, as under blind marking, where only a group's download has one.
    PerhapsGroup,
    /// The name is listed under another number, as Moodle numbers each assignment afresh.
    OtherNumber,
}

impl Mismatch {
    /// What follows the sender's name, for the list of this title.
    pub fn in_list(&self, title: &str) -> String {
        match self {
            Self::Nobody => format!("matches nobody in the {title}"),
            Self::SeveralPeople(count) => format!("could be any of {count} people in the {title}"),
            Self::Shared(name) => format!("is one of several submissions that match {name} in the {title}"),
            Self::NumberOfAnother(name) => format!("has the number of someone else, {name}, in the {title}"),
            Self::PerhapsGroup => {
                format!(
                    "may be a group, as the {title} has no names; download it with its `Full name` or `Group` column"
                )
            }
            Self::OtherNumber => format!(
                "is named in the {title}, but the participant numbers differ; download this assignment's {title}"
            ),
        }
    }
}

pub struct Pairing {
    /// For each submission, the index of its person.
    pub found: Vec<Result<usize, Mismatch>>,
    /// The people whom no submission could be from.
    pub missing: Vec<usize>,
}

pub fn pair(senders: &[Sender<'_>], people: &[Person], list: List) -> Pairing {
    let index = Index::new(people);
    let prefix = index.class_prefix(senders);
    let candidates: Vec<_> = senders.iter().map(|sender| index.candidates(sender, prefix, list)).collect();
    let (mut sure, mut possible) = (vec![0; people.len()], vec![false; people.len()]);
    for fitting in candidates.iter().flatten() {
        for &person in fitting {
            possible[person] = true;
            sure[person] += usize::from(fitting.len() == 1);
        }
    }
    let settle = |fitting: Vec<usize>| match fitting[..] {
        [] => Err(Mismatch::Nobody),
        [person] if sure[person] == 1 => Ok(person),
        [person] => Err(Mismatch::Shared(people[person].label().to_owned())),
        _ => Err(Mismatch::SeveralPeople(fitting.len())),
    };
    Pairing {
        found: candidates.into_iter().map(|fitting| fitting.and_then(settle)).collect(),
        missing: (0..people.len()).filter(|&person| !possible[person] && !people[person].is_staff).collect(),
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Account(Account),
    Handle(String),
    Name(String),
}

fn handle(text: &str) -> Key {
    Key::Handle(text.to_lowercase().nfc().collect())
}

struct Index<'a> {
    people: &'a [Person],
    keys: BTreeSet<(Key, usize)>,
}

impl<'a> Index<'a> {
    fn new(people: &'a [Person]) -> Self {
        let mut keys = BTreeSet::new();
        for (index, person) in people.iter().enumerate() {
            let mailbox = person.email.split('@').next().unwrap_or_default();
            let handles = person.handles.iter().map(String::as_str).chain([&*person.email, mailbox]);
            let handles = handles.filter(|text| !text.is_empty()).map(handle);
            let names = spellings(&person.name).map(Key::Name);
            keys.extend(handles.chain(names).chain(person.account.map(Key::Account)).map(|key| (key, index)));
        }
        Self { people, keys }
    }

    fn with(&self, key: Key) -> Vec<usize> {
        let start = (key, 0);
        self.keys.range(&start..).take_while(|(key, _)| *key == start.0).map(|&(_, person)| person).collect()
    }

    /// Whom a sender without a number is, with nothing taken off the name.
    fn exactly(&self, sender: &Sender<'_>) -> Vec<usize> {
        let keys = [
            handle(sender.email),
            handle(sender.username),
            handle(sender.name),
            Key::Name(folded(sender.listed_name.unwrap_or(sender.name))),
        ];
        keys.into_iter().map(|key| self.with(key)).find(|found| !found.is_empty()).unwrap_or_default()
    }

    /// The one prefix that stands before the user names of the class, unless it could be part of a name.
    fn class_prefix<'s>(&self, senders: &[Sender<'s>]) -> Option<&'s str> {
        let sharing =
            |prefix: &'s str| senders.iter().filter(move |s| s.account.is_none() && s.name.starts_with(prefix));
        let fitting = |prefix: &'s str| {
            sharing(prefix).filter(|sender| !self.with(handle(&sender.name[prefix.len()..])).is_empty()).count()
        };
        let prefix = common_prefixes(senders).find(|prefix| fitting(prefix) > 0)?;
        let last = words(prefix).pop()?;
        let goes_by_it = |person: &Person| {
            let starts = |handle: &String| handle.split_once('-').is_some_and(|(first, _)| folded(first) == last);
            words(&person.name).contains(&last) || person.handles.iter().any(starts)
        };
        let is_in_a_name =
            self.people.iter().any(goes_by_it) || sharing(prefix).any(|sender| !self.exactly(sender).is_empty());
        (!is_in_a_name && fitting(prefix) * 2 >= sharing(prefix).count()).then_some(prefix)
    }

    fn candidates(&self, sender: &Sender<'_>, prefix: Option<&str>, list: List) -> Result<Vec<usize>, Mismatch> {
        let by_name = || self.with(Key::Name(folded(sender.listed_name.unwrap_or(sender.name))));
        let Some(account) = sender.account else {
            // No name with the class's prefix matches as it stands, so the guess never beats an exact match.
            let user = prefix.and_then(|prefix| sender.name.strip_prefix(prefix));
            return Ok(user.map_or_else(|| self.exactly(sender), |user| self.with(handle(user))));
        };
        let numbered = self.with(Key::Account(account));
        let same_platform =
            |person: &Person| person.account.is_some_and(|a| discriminant(&a) == discriminant(&account));
        match numbered.first().map(|&person| &self.people[person]) {
            Some(person) if matches!(account, Account::Canvas(_)) || could_be(sender.name, person) => Ok(numbered),
            Some(person) if list == List::Worksheet && person.name.is_empty() => Err(Mismatch::PerhapsGroup),
            Some(person) if list == List::Worksheet => Err(Mismatch::NumberOfAnother(person.label().to_owned())),
            None if list == List::Worksheet && self.people.iter().any(same_platform) => {
                let is_renumbered = matches!(account, Account::Moodle(_)) && !by_name().is_empty();
                if is_renumbered { Err(Mismatch::OtherNumber) } else { Ok(Vec::new()) }
            }
            // A roster's `id` may be any number, so it counts only where the name bears it out.
            _ => {
                let mut with_id = self.with(handle(&account.number().to_string()));
                with_id.retain(|&person| is_same_name(sender.name, &self.people[person].name));
                // Some Brightspace sites put the user name before the name.
                if let (Account::Brightspace(_), Some((user, name))) = (account, sender.name.split_once(' ')) {
                    let users = self.with(handle(user)).into_iter();
                    let is_user = |person: &Person| person.username.eq_ignore_ascii_case(user);
                    let is_named = |person: &Person| spellings(&person.name).any(|s| s == folded(name));
                    with_id.extend(users.filter(|&at| is_user(&self.people[at]) && is_named(&self.people[at])));
                    with_id.dedup();
                }
                Ok(if with_id.is_empty() { by_name() } else { with_id })
            }
        }
    }
}

/// Whether the name on a download leaves room for the person with its number.
fn could_be(sent: &str, listed: &Person) -> bool {
    // Under blind marking no download has a person's name, so any name there is a group's, and so is its number.
    let is_blind = listed.name.is_empty() && listed.email.is_empty();
    words(sent).last().is_some_and(|word| word == BLIND_NAME)
        || (listed.name.is_empty() && !is_blind)
        || is_same_name(sent, &listed.name)
}

/// Lenient, since a number already agrees: a middle name may be absent, and accents mangled.
fn is_same_name(sent: &str, listed: &str) -> bool {
    let ascii = |name: &str| words(&name.nfc().filter(char::is_ascii).collect::<String>());
    let within = |a: &[String], b: &[String]| !a.is_empty() && a.iter().all(|word| b.contains(word));
    let alike = |a: Vec<String>, b: Vec<String>| within(&a, &b) || within(&b, &a);
    spellings(listed).any(|spelling| spelling == folded(sent))
        || alike(words(sent), words(listed))
        || alike(ascii(sent), ascii(listed))
}

/// Each `a-`, `a-b-` that several and most folders start with, as in `<classroom>-<assignment>-<username>`.
fn common_prefixes<'a>(senders: &[Sender<'a>]) -> impl Iterator<Item = &'a str> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for sender in senders.iter().filter(|sender| sender.account.is_none()) {
        for (at, _) in sender.name.match_indices('-').take(MAX_NAME_WORDS) {
            *counts.entry(&sender.name[..=at]).or_default() += 1;
        }
    }
    counts.into_iter().filter(|&(_, count)| count > 1 && count * 2 > senders.len()).map(|(prefix, _)| prefix)
}

#[cfg(test)]
mod tests;
