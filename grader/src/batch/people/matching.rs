//! Pairs submissions with the people of a list. A pair is made only when neither side has another.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::mem::discriminant;

use unicode_normalization::UnicodeNormalization;

use super::roster::Person;
use crate::batch::identity::{Account, folded, words};

/// No real name has more words, and each word adds a key.
const MAX_NAME_WORDS: usize = 12;
/// Moodle's name for everyone under blind marking.
const BLIND_NAME: &str = "participant";

/// What is known of whoever sent a submission.
pub struct Sender<'a> {
    pub name: &'a str,
    pub account: Option<Account>,
    /// From the roster, when pairing with a worksheet.
    pub email: &'a str,
    pub listed_name: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    /// It may be the worksheet of another assignment, whose numbers differ, so names also count.
    Roster,
    /// Its numbers are final: someone whose number is absent must not get a namesake's row.
    Worksheet,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mismatch {
    Nobody,
    SeveralPeople(usize),
    /// Another submission fits the same person.
    Shared(String),
    /// As in a group assignment, where the number is the group's.
    NumberOfAnother(String),
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nobody => write!(f, "matches nobody"),
            Self::SeveralPeople(count) => write!(f, "could be any of {count} people"),
            Self::Shared(name) => write!(f, "is one of several submissions that match {name}"),
            Self::NumberOfAnother(name) => write!(f, "has the number of someone else, {name},"),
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
    let prefixes = common_prefixes(senders);
    let candidates: Vec<_> = senders.iter().map(|sender| index.candidates(sender, &prefixes, list)).collect();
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

    fn candidates(&self, sender: &Sender<'_>, prefixes: &[&str], list: List) -> Result<Vec<usize>, Mismatch> {
        let by_name = || self.with(Key::Name(folded(sender.listed_name.unwrap_or(sender.name))));
        let Some(account) = sender.account else {
            let handles = prefixes.iter().filter_map(|prefix| sender.name.strip_prefix(prefix));
            let mut by_handle = [sender.email].into_iter().chain(handles).map(|text| self.with(handle(text)));
            return Ok(by_handle.find(|found| !found.is_empty()).unwrap_or_else(by_name));
        };
        let numbered = self.with(Key::Account(account));
        let same_platform =
            |person: &Person| person.account.is_some_and(|a| discriminant(&a) == discriminant(&account));
        match numbered.first().map(|&person| &self.people[person]) {
            Some(person) if matches!(account, Account::Canvas(_)) || could_be(sender.name, &person.name) => {
                Ok(numbered)
            }
            Some(person) if list == List::Worksheet => Err(Mismatch::NumberOfAnother(person.label().to_owned())),
            None if list == List::Worksheet && self.people.iter().any(same_platform) => Ok(Vec::new()),
            // A roster's `id` may be any number, so it counts only where the name bears it out.
            _ => {
                let mut with_id = self.with(handle(&account.number().to_string()));
                with_id.retain(|&person| is_same_name(sender.name, &self.people[person].name));
                Ok(if with_id.is_empty() { by_name() } else { with_id })
            }
        }
    }
}

/// A name as one word, with any of its words first: "Jo Doe" is also "Doe, Jo" and Canvas's "doejo".
fn spellings(name: &str) -> impl Iterator<Item = String> {
    let words = words(name);
    (0..words.len().min(MAX_NAME_WORDS)).map(move |first| words[first..].concat() + &words[..first].concat())
}

/// Whether the name on a download leaves room for the person with its number.
fn could_be(sent: &str, listed: &str) -> bool {
    listed.is_empty() || folded(sent) == BLIND_NAME || is_same_name(sent, listed)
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

/// Nothing, then each `a-`, `a-b-` that most folders start with, as in `<classroom>-<assignment>-<username>`.
fn common_prefixes<'a>(senders: &[Sender<'a>]) -> Vec<&'a str> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for sender in senders.iter().filter(|sender| sender.account.is_none()) {
        for (at, _) in sender.name.match_indices('-').take(MAX_NAME_WORDS) {
            *counts.entry(&sender.name[..=at]).or_default() += 1;
        }
    }
    let common = counts.into_iter().filter(|&(_, count)| count * 2 > senders.len()).map(|(prefix, _)| prefix);
    [""].into_iter().chain(common).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn person(name: &str, handle: &str, account: Option<Account>) -> Person {
        Person { name: name.into(), email: String::new(), account, handles: vec![handle.into()], is_staff: false }
    }

    fn found(senders: &[(&str, Option<Account>)], people: &[Person], list: List) -> Vec<Result<usize, Mismatch>> {
        let senders: Vec<_> =
            senders.iter().map(|&(name, account)| Sender { name, account, email: "", listed_name: None }).collect();
        pair(&senders, people, list).found
    }

    #[test]
    fn a_name_matches_however_it_is_written() {
        let people = [person("Bob Roy", "br", None), person("O'Neil, Zoé", "zo", None)];
        for name in ["Zoe\u{301} ONeil", "oneilzoe", "zoe_oneil", "ZO"] {
            assert_eq!(found(&[(name, None)], &people, List::Roster), [Ok(1)], "{name}");
        }
    }

    #[test]
    fn namesakes_are_told_apart_by_number_or_not_at_all() {
        let senders = [("Jo Li", Some(Account::Moodle(8))), ("Jo Li", Some(Account::Moodle(7)))];
        let numbered = [person("Jo Li", "7", None), person("Jo Li", "8", None)];
        assert_eq!(found(&senders, &numbered, List::Roster), [Ok(1), Ok(0)]);
        let unnumbered = [person("Jo Li", "a", None), person("Jo Li", "b", None)];
        assert_eq!(found(&senders, &unnumbered, List::Roster), vec![Err(Mismatch::SeveralPeople(2)); 2]);
        assert_eq!(found(&senders, &unnumbered[..1], List::Roster), vec![Err(Mismatch::Shared("Jo Li".into())); 2]);
    }

    #[test]
    fn a_worksheet_row_needs_both_the_number_and_the_name() {
        let people = [person("Jo Li", "", Some(Account::Moodle(3)))];
        let one = |name, number| found(&[(name, Some(Account::Moodle(number)))], &people, List::Worksheet).remove(0);
        assert_eq!(one("Participant", 3), Ok(0));
        assert_eq!(one("Group A", 3), Err(Mismatch::NumberOfAnother("Jo Li".into())));
        assert_eq!(one("Jo Li", 4), Err(Mismatch::Nobody));
    }

    #[test]
    fn a_user_name_is_the_whole_of_what_follows_the_common_prefix() {
        let people = [person("", "ann", None), person("", "bob", None)];
        let senders = [("cs-hw-1-mary-ann", None), ("cs-hw-1-bob", None)];
        assert_eq!(found(&senders, &people, List::Roster), [Err(Mismatch::Nobody), Ok(1)]);
    }
}
