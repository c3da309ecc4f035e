//! What the lists say of one submission, or of one person.

use super::matching::{BLIND_NAME, List};
use super::roster::Person;
use crate::batch::identity::Account;

#[derive(Default)]
pub struct Standing {
    /// The listed name, which is fuller than a user name or Canvas's `doejo`.
    pub name: Option<String>,
    pub email: Option<String>,
    /// Their indices among the roster's and the worksheet's people.
    pub(super) in_roster: Option<usize>,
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
    pub(super) fn of(list: List, index: usize, people: &[Person]) -> Self {
        let mut standing = Self::default();
        standing.add(list, index, people);
        standing
    }

    pub(super) fn add(&mut self, list: List, index: usize, people: &[Person]) {
        let given = |text: &String| Some(text.clone()).filter(|text| !text.is_empty());
        self.name = self.name.take().or_else(|| given(&people[index].name));
        self.email = self.email.take().or_else(|| given(&people[index].email));
        self.listed.push(people[index].clone());
        *(if list == List::Roster { &mut self.in_roster } else { &mut self.in_worksheet }) = Some(index);
    }

    pub(super) fn place(&self, list: List) -> Option<usize> {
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
