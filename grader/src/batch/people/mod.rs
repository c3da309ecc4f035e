//! The teacher's own lists: who is in the class, and where their grades go.

mod decimal;
mod matching;
mod roster;
mod table;
mod worksheet;

use std::path::Path;

use serde::{Deserialize, Serialize};

pub use self::roster::Person;
pub use self::worksheet::Worksheet;

use self::matching::{List, Pairing, Sender};
use self::table::Sheet;
use super::identity::Identity;
use crate::error::Result;

/// The files as they were read.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Sheets {
    pub roster: Option<Sheet>,
    pub worksheet: Option<Sheet>,
    /// The assignment to fill in a Canvas gradebook.
    pub column: Option<String>,
}

impl Sheets {
    pub fn read(roster: Option<&Path>, worksheet: Option<&Path>, column: Option<&str>) -> Result<Self> {
        let read = |path: Option<&Path>| path.map(Sheet::read).transpose();
        Ok(Self { roster: read(roster)?, worksheet: read(worksheet)?, column: column.map(str::to_owned) })
    }

    pub fn parse(&self) -> Result<Lists> {
        let worksheet = self.worksheet.as_ref().map(|sheet| Worksheet::parse(sheet, self.column.as_deref()));
        Ok(Lists { roster: self.roster.as_ref().map(roster::read).transpose()?, worksheet: worksheet.transpose()? })
    }
}

pub struct Lists {
    roster: Option<Vec<Person>>,
    pub worksheet: Option<Worksheet>,
}

/// What the lists say of one submission.
#[derive(Default)]
pub struct Standing {
    /// The listed name, which is fuller than a user name or Canvas's `doejo`.
    pub name: Option<String>,
    pub email: Option<String>,
    /// Their index among the worksheet's people.
    pub in_worksheet: Option<usize>,
    /// Why it could not be paired, for each list.
    pub unmatched: Vec<String>,
}

pub struct Attendance {
    /// One for each submission.
    pub standings: Vec<Standing>,
    /// From the roster, or else from the worksheet.
    pub missing: Vec<Person>,
}

impl Lists {
    pub fn attendance(&self, class: &[Identity]) -> Attendance {
        let mut standings: Vec<Standing> = class.iter().map(|_| Standing::default()).collect();
        let mut missing = None;
        let worksheet = self.worksheet.as_ref().map(|worksheet| &worksheet.people);
        for (list, title, people) in
            [(List::Roster, "roster", self.roster.as_ref()), (List::Worksheet, "worksheet", worksheet)]
        {
            let Some(people) = people else { continue };
            let senders: Vec<Sender<'_>> = class.iter().zip(&standings).map(sender).collect();
            let Pairing { found, missing: absent } = matching::pair(&senders, people, list);
            missing.get_or_insert_with(|| absent.into_iter().map(|person| people[person].clone()).collect());
            for (standing, found) in standings.iter_mut().zip(found) {
                match found {
                    Ok(index) => {
                        let given = |text: &String| Some(text.clone()).filter(|text| !text.is_empty());
                        standing.name = standing.name.take().or_else(|| given(&people[index].name));
                        standing.email = standing.email.take().or_else(|| given(&people[index].email));
                        standing.in_worksheet = (list == List::Worksheet).then_some(index);
                    }
                    Err(mismatch) => standing.unmatched.push(mismatch.in_list(title)),
                }
            }
        }
        Attendance { standings, missing: missing.unwrap_or_default() }
    }
}

fn sender<'a>((identity, standing): (&'a Identity, &'a Standing)) -> Sender<'a> {
    // A folder named by a user name reaches the worksheet through what the roster says of that user.
    let listed = standing.name.as_deref().filter(|_| identity.account.is_none());
    let email = standing.email.as_deref().unwrap_or_default();
    Sender { name: &identity.name, account: identity.account, email, listed_name: listed }
}
