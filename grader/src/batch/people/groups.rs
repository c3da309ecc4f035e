//! The groups that a list names, and the submissions that are theirs.

use std::collections::{BTreeMap, BTreeSet};

use super::matching::{BLIND_NAME, List};
use super::roster::Person;
use super::standing::Standing;
use crate::batch::identity::{Account, Identity, folded, spellings, words};

pub struct Groups<'a> {
    list: List,
    people: &'a [Person],
    /// The members of each group, by the words of its name.
    groups: BTreeMap<Vec<String>, Vec<usize>>,
}

impl<'a> Groups<'a> {
    pub fn of(list: List, people: &'a [Person]) -> Self {
        let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (index, person) in people.iter().enumerate().filter(|(_, person)| !person.is_staff) {
            groups.entry(words(&person.group)).or_default().push(index);
        }
        groups.remove(&Vec::new());
        Self { list, people, groups }
    }

    /// Gives each submission that is named for a group its members.
    pub fn claim_by_name(&self, class: &[Identity], standings: &mut [Standing]) {
        // Platforms drop punctuation from file names in their own ways.
        let mut loosely: BTreeMap<String, Vec<&Vec<String>>> = BTreeMap::new();
        self.groups.keys().for_each(|name| loosely.entry(name.concat()).or_default().push(name));
        let mut senders: BTreeMap<&Vec<String>, Vec<usize>> = BTreeMap::new();
        for (index, identity) in class.iter().enumerate().filter(|&(index, _)| !standings[index].is_of_group) {
            let exact = self.groups.get_key_value(&words(&identity.name)).map(|(name, _)| name);
            let loose = || loosely.get(&folded(&identity.name)).filter(|names| names.len() == 1).map(|names| names[0]);
            if let Some(name) = exact.or_else(loose).filter(|_| !self.is_a_persons(identity)) {
                senders.entry(name).or_default().push(index);
            }
        }
        for (name, senders) in senders {
            let group = &self.people[self.groups[name][0]].group;
            for &index in &senders {
                standings[index].is_of_group = true;
                if senders.len() == 1 {
                    standings[index].name = Some(group.clone());
                    standings[index].members = self.members(name).collect();
                } else {
                    standings[index].unmatched.push(format!("is one of several submissions of the group {group}"));
                }
            }
        }
    }

    /// A roster's groups may be tutorial groups, named for anything. Moodle's worksheet has them only for group work.
    fn is_a_persons(&self, identity: &Identity) -> bool {
        let name = folded(&identity.name);
        let is_theirs = |person: &Person| {
            person.handles.iter().any(|handle| folded(handle) == name) || spellings(&person.name).any(|s| s == name)
        };
        let is_moodles = self.list == List::Worksheet && matches!(identity.account, Some(Account::Moodle(_)));
        name == BLIND_NAME || (!is_moodles && self.people.iter().any(is_theirs))
    }

    /// Makes the one submission of any member of a group the group's.
    pub fn claim_by_member(&self, standings: &mut [Standing]) {
        let mut senders: BTreeMap<Vec<String>, Vec<(usize, usize)>> = BTreeMap::new();
        for (index, standing) in standings.iter().enumerate() {
            if let Some(person) = standing.place(self.list) {
                senders.entry(words(&self.people[person].group)).or_default().push((index, person));
            }
        }
        // A group that handed in under its own name has its submission already.
        let members = standings.iter().flat_map(|standing| &standing.members).flat_map(|member| &member.listed);
        let served: BTreeSet<Vec<String>> = members.map(|person| words(&person.group)).collect();
        for (name, senders) in
            senders.iter().filter(|(name, _)| self.groups.contains_key(*name) && !served.contains(*name))
        {
            let group = &self.people[senders[0].1].group;
            if let [(index, person)] = senders[..] {
                let sender = std::mem::take(&mut standings[index]);
                let others = self.members(name).filter(|member| member.place(self.list) != Some(person));
                let members = [sender].into_iter().chain(others).collect();
                standings[index] = Standing { name: Some(group.clone()), members, ..Standing::default() };
            } else if senders.len() < self.groups[name].len() {
                let why =
                    format!("is one of several submissions of the group {group}, so it counts for its sender alone");
                senders.iter().for_each(|&(index, _)| standings[index].unmatched.push(why.clone()));
            }
        }
    }

    fn members(&self, name: &[String]) -> impl Iterator<Item = Standing> {
        self.groups[name].iter().map(|&index| Standing::of(self.list, index, self.people))
    }
}
