//! Who handed in what, and who is missing, by the roster and the worksheet together.

use std::collections::BTreeSet;

use super::groups::Groups;
use super::matching::{self, List, Pairing, Sender};
use super::roster::Person;
use super::standing::Standing;
use super::worksheet::Worksheet;
use crate::batch::identity::{Account, Identity};
use crate::error::{Error, Result};

pub struct Lists {
    pub(super) roster: Option<Vec<Person>>,
    pub worksheet: Option<Worksheet>,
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
            Groups::of(list, people).claim_by_name(class, &mut standings);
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
            Groups::of(List::Roster, roster).claim_by_member(&mut standings);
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
