//! The teacher's own lists: who is in the class, and where their grades go.

mod columns;
mod decimal;
mod handin;
mod matching;
mod roster;
mod sheets;
pub mod table;
mod teams;
mod worksheet;

use std::collections::BTreeSet;

pub use self::handin::Handin;
pub use self::roster::Person;
pub use self::sheets::Sheets;
pub use self::worksheet::{Clash, Worksheet};

use self::matching::{BLIND_NAME, List, Pairing, Sender};
use self::teams::Teams;
use super::identity::{Account, Identity};
use crate::error::{Error, Result};

pub struct Lists {
    roster: Option<Vec<Person>>,
    pub worksheet: Option<Worksheet>,
}

/// What the lists say of one submission, or of one person.
#[derive(Default)]
pub struct Standing {
    /// The listed name, which is fuller than a user name or Canvas's `doejo`.
    pub name: Option<String>,
    pub email: Option<String>,
    /// Their indices among the roster's and the worksheet's people.
    in_roster: Option<usize>,
    pub in_worksheet: Option<usize>,
    /// Their row of each list.
    pub listed: Vec<Person>,
    /// Why it could not be paired, for each list.
    pub unmatched: Vec<String>,
    /// Whether the submission is named for a group.
    pub is_of_group: bool,
    /// For a group's submission.
    pub members: Vec<Standing>,
}

impl Standing {
    fn of(list: List, index: usize, people: &[Person]) -> Self {
        let mut standing = Self::default();
        standing.add(list, index, people);
        standing
    }

    fn add(&mut self, list: List, index: usize, people: &[Person]) {
        let given = |text: &String| Some(text.clone()).filter(|text| !text.is_empty());
        self.name = self.name.take().or_else(|| given(&people[index].name));
        self.email = self.email.take().or_else(|| given(&people[index].email));
        self.listed.push(people[index].clone());
        *(if list == List::Roster { &mut self.in_roster } else { &mut self.in_worksheet }) = Some(index);
    }

    fn place(&self, list: List) -> Option<usize> {
        if list == List::Roster { self.in_roster } else { self.in_worksheet }
    }

    /// What to call a listed person.
    pub fn label(&self) -> &str {
        self.name.as_deref().or(self.listed.first().map(Person::label)).unwrap_or_default()
    }

    /// Their number, the worksheet's before the roster's.
    pub fn account(&self) -> Option<Account> {
        self.listed.iter().rev().find_map(|person| person.account)
    }

    /// Where Moodle expects feedback for a listed person. Only the worksheet's numbers are this assignment's.
    pub fn feedback_folder(&self) -> Option<String> {
        let Some(Account::Moodle(number)) = self.in_worksheet.and(self.account()) else { return None };
        // Moodle reads only the number, and a name could hold a `_` or a `/`.
        Some(format!("{BLIND_NAME}_{number}_assignsubmission_file_"))
    }
}

pub struct Attendance {
    /// One for each submission.
    pub standings: Vec<Standing>,
    /// From the roster, or else from the worksheet.
    pub missing: Vec<Standing>,
}

impl Lists {
    fn each(&self) -> impl DoubleEndedIterator<Item = (List, &[Person])> {
        let worksheet = self.worksheet.as_ref().map(|worksheet| (List::Worksheet, &worksheet.people[..]));
        self.roster.as_deref().map(|people| (List::Roster, people)).into_iter().chain(worksheet)
    }

    /// With `groups`, what one member of a group in the roster hands in counts for all of them.
    pub fn attendance(&self, class: &[Identity], groups: bool) -> Result<Attendance> {
        if groups && self.roster.iter().flatten().all(|person| person.group.is_empty()) {
            return Err(Error::input("--groups needs a roster that names groups", "give --roster a column `group`"));
        }
        let mut standings: Vec<Standing> = class.iter().map(|_| Standing::default()).collect();
        for (list, people) in self.each().rev() {
            Teams::of(list, people).claim_by_name(class, &mut standings);
        }
        let mut absent = None;
        for (list, people) in self.each() {
            let alone: Vec<usize> = (0..class.len()).filter(|&index| !standings[index].is_of_group).collect();
            let senders: Vec<Sender<'_>> =
                alone.iter().map(|&index| sender(&class[index], &standings[index])).collect();
            let Pairing { found, missing } = matching::pair(&senders, people, list);
            absent.get_or_insert((list, people, missing));
            for (index, found) in alone.into_iter().zip(found) {
                match found {
                    Ok(person) => standings[index].add(list, person, people),
                    Err(mismatch) => standings[index].unmatched.push(mismatch.in_list(list.title())),
                }
            }
        }
        if let Some(roster) = self.roster.as_deref().filter(|_| groups) {
            Teams::of(List::Roster, roster).claim_by_member(&mut standings);
        }
        let members = standings.iter_mut().flat_map(|standing| &mut standing.members);
        self.cross_reference(members.collect(), true);
        self.drop_members_with_own_work(&mut standings);

        let mut missing = Vec::new();
        if let Some((list, people, absent)) = absent {
            let members = standings.iter().flat_map(|standing| &standing.members);
            let members: BTreeSet<usize> = members.filter_map(|member| member.place(list)).collect();
            missing
                .extend(absent.into_iter().filter(|at| !members.contains(at)).map(|at| Standing::of(list, at, people)));
        }
        self.cross_reference(missing.iter_mut().collect(), false);
        let present = standings.iter().flat_map(|standing| standing.members.iter().chain([standing]));
        let taken: BTreeSet<usize> = present.filter_map(|standing| standing.in_worksheet).collect();
        for absent in &mut missing {
            absent.in_worksheet.take_if(|row| taken.contains(row));
        }
        Ok(Attendance { standings, missing })
    }

    /// Finds people of one list in the other. `is_needed` is whether a grade is lost if the worksheet lacks them.
    fn cross_reference(&self, mut persons: Vec<&mut Standing>, is_needed: bool) {
        for (list, people) in self.each() {
            let mut sought: Vec<_> = persons
                .iter_mut()
                .filter(|person| person.place(list).is_none() && person.unmatched.is_empty())
                .collect();
            let senders: Vec<Sender<'_>> = sought.iter().map(|person| listed_sender(person, person.label())).collect();
            let found = matching::pair(&senders, people, list).found;
            for (person, found) in sought.iter_mut().zip(found) {
                match found {
                    Ok(index) => person.add(list, index, people),
                    Err(why) if is_needed && list == List::Worksheet => {
                        person.unmatched.push(why.in_list(list.title()))
                    }
                    Err(_) => {}
                }
            }
        }
    }

    /// Nobody gets two grades: their own submission comes before their group's, and one group's before another's.
    fn drop_members_with_own_work(&self, standings: &mut [Standing]) {
        for (list, _) in self.each() {
            let mut taken: BTreeSet<usize> = standings.iter().filter_map(|standing| standing.place(list)).collect();
            for Standing { members, unmatched, .. } in standings.iter_mut() {
                let twice = members.extract_if(.., |member| member.place(list).is_some_and(|at| !taken.insert(at)));
                unmatched.extend(
                    twice.map(|member| format!("does not count for {}, who has another submission", member.label())),
                );
            }
        }
    }
}

fn sender<'a>(identity: &'a Identity, standing: &'a Standing) -> Sender<'a> {
    match identity.account {
        // A folder named by a user name reaches the worksheet through what the roster says of that user.
        None => listed_sender(standing, &identity.name),
        Some(Account::Brightspace(_)) if !standing.listed.is_empty() => listed_sender(standing, &identity.name),
        account => Sender { account, listed_name: None, ..listed_sender(standing, &identity.name) },
    }
}

fn listed_sender<'a>(standing: &'a Standing, name: &'a str) -> Sender<'a> {
    let email = standing.email.as_deref().unwrap_or_default();
    let username = standing.listed.first().map_or("", |person| &person.username);
    Sender { name, account: None, email, username, listed_name: standing.name.as_deref() }
}
