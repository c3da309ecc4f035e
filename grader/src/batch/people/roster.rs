//! The people of a class list: a plain roster, Classroom 50's, or a platform's grade sheet.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::handin::Handin;
use super::sheet::Sheet;
use super::table::{Row, Table};
use super::totals;
use crate::batch::identity::{Account, folded, number};
use crate::error::{Error, Result};

// Headings, folded, in English and French.
const FULL_NAME: &[&str] =
    &["fullname", "nomcomplet", "studentname", "student", "etudiant", "eleve", "nomprenom", "prenomnom", "nometprenom"];
const FIRST_NAME: &[&str] = &["firstname", "givenname", "forename", "first", "prenom"];
const LAST_NAME: &[&str] = &["lastname", "surname", "familyname", "nomdefamille", "last"];
/// The last name beside a first name, and otherwise the whole name.
const NAME: &[&str] = &["name", "nom"];
const EMAIL: &[&str] = &[
    "email",
    "emailaddress",
    "mail",
    "courriel",
    "adressedecourriel",
    "adressecourriel",
    "adresseemail",
    "adressemail",
];
pub const IDENTIFIER: &[&str] = &["identifier", "identifiant"];
const HANDLE: &[&str] = &[
    "id",
    "studentid",
    "studentnumber",
    "idnumber",
    "userid",
    "username",
    "login",
    "githubusername",
    "sisuserid",
    "sisloginid",
    "nomdutilisateur",
    "numerodidentification",
    "numeroetudiant",
    "numerodetudiant",
    "matricule",
    "orgdefinedid",
];
const USERNAME: &[&str] = &["username", "nomdutilisateur", "login", "sisloginid"];
const GROUP: &[&str] = &["group", "groupe", "groupname", "team", "equipe", "binome"];
const STAFF_ROLES: &[&str] = &["teacher", "instructor", "ta", "hta", "enseignant"];
const POINTS_POSSIBLE: &[&str] = &["pointspossible", "pointspossibles"];

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Person {
    /// Empty under blind marking, or where the list has no names.
    pub name: String,
    pub email: String,
    pub account: Option<Account>,
    /// User names and numbers, by which a folder may be named.
    pub handles: Vec<String>,
    /// Staff may be listed, and are not expected to submit.
    pub is_staff: bool,
    pub username: String,
    pub group: String,
    pub handin: Handin,
}

impl Person {
    /// What to call them.
    pub fn label(&self) -> &str {
        [&self.name].into_iter().chain(&self.handles).chain([&self.email]).find(|s| !s.is_empty()).map_or("", |s| s)
    }
}

pub fn read(sheet: &Sheet) -> Result<Vec<Person>> {
    let mut table = table(sheet)?;
    table.rows.truncate(totals::count_above(&table.rows));
    let mut seen = BTreeSet::new();
    // A row given twice is one person, unless a name is all there is to go by.
    let is_new = |p: &Person| (p.handles.is_empty() && p.email.is_empty()) || seen.insert(p.clone());
    Ok(people(&table)?.into_iter().map(|(_, person)| person).filter(is_new).collect())
}

pub fn table(sheet: &Sheet) -> Result<Table> {
    let is_heading = |cell: &str| {
        [FULL_NAME, FIRST_NAME, LAST_NAME, NAME, EMAIL, IDENTIFIER, HANDLE].iter().any(|h| h.contains(&cell))
    };
    Table::parse(sheet, is_heading)?.ok_or_else(|| {
        Error::in_file(
            &sheet.path,
            "no header row names a column of students",
            "add one with some of: name, first name, last name, username, email, id",
        )
    })
}

pub fn is_canvas(table: &Table) -> bool {
    [&["id"][..], &["section"], &["student", "etudiant", "lastname"]].iter().all(|h| table.column(h).is_some())
}

pub fn is_points_possible(row: &Row) -> bool {
    row.cells.iter().any(|cell| cell.len() < 40 && POINTS_POSSIBLE.contains(&&*folded(cell)))
}

/// Each person, with the index of their row.
pub fn people(table: &Table) -> Result<Vec<(usize, Person)>> {
    let first = table.column(FIRST_NAME);
    let last = table.column(LAST_NAME).or(table.column(NAME).filter(|_| first.is_some()));
    let full = table.column(FULL_NAME).or(table.column(NAME).filter(|&name| Some(name) != last));
    let (email, identifier, role) = (table.column(EMAIL), table.column(IDENTIFIER), table.column(&["role"]));
    let canvas_id = table.column(&["id"]).filter(|_| is_canvas(table));
    let handles: Vec<usize> = IDENTIFIER.iter().chain(HANDLE).filter_map(|heading| table.column(&[heading])).collect();

    let (username, group, handin) = (table.column(USERNAME), table.column(GROUP), Handin::reader(table));

    let mut people = Vec::new();
    for (index, row) in table.rows.iter().enumerate().filter(|(_, row)| !is_points_possible(row)) {
        let cell = |column: Option<usize>| -> String {
            row.get(column).split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect()
        };
        // Brightspace writes `#` before user names and numbers.
        let handle = |column: Option<usize>| str::trim_start_matches(&cell(column), '#').to_owned();
        let parts = format!("{} {}", cell(first), cell(last)).trim().to_owned();
        let participant = folded(row.get(identifier)).strip_prefix("participant").and_then(number);
        let person = Person {
            name: Some(cell(full)).filter(|name: &String| !name.is_empty()).unwrap_or(parts),
            email: cell(email),
            account: participant
                .map(Account::Moodle)
                .or(number(row.get(canvas_id).trim_end_matches(".0")).map(Account::Canvas)),
            handles: handles.iter().map(|&column| handle(Some(column))).filter(|handle| !handle.is_empty()).collect(),
            is_staff: STAFF_ROLES.contains(&&*folded(row.get(role))),
            username: handle(username),
            group: cell(group),
            handin: handin(row),
        };
        if !person.label().is_empty() {
            people.push((index, person));
        }
    }
    if people.is_empty() {
        return Err(table.error(&table.header, "there is no student under this header", "export the list again"));
    }
    Ok(people)
}
