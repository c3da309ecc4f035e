//! Whose submission it is, as far as its file names tell.

use std::fmt;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// No real name has more words, and each word adds a key.
pub const MAX_NAME_WORDS: usize = 12;

/// Unique in a class, and the same from one download to the next.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct SubmissionId(pub String);

impl fmt::Display for SubmissionId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// The number by which a learning platform knows a student.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Account {
    /// A participant of one assignment. In a group assignment, downloads carry the group's number instead.
    Moodle(u64),
    Canvas(u64),
    /// An internal number, which its grade sheets do not show.
    Brightspace(u64),
}

impl Account {
    pub fn number(self) -> u64 {
        let (Self::Moodle(number) | Self::Canvas(number) | Self::Brightspace(number)) = self;
        number
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    pub id: SubmissionId,
    pub name: String,
    pub account: Option<Account>,
    pub late: bool,
    /// The folder in which Moodle expects feedback for this submission.
    pub feedback_folder: Option<String>,
    /// The report's file name: plain ASCII where the name allows, and unique whatever the letter case.
    pub page: String,
}

impl Identity {
    pub fn is_from_canvas(&self) -> bool {
        matches!(self.account, Some(Account::Canvas(_))) || (self.account.is_none() && self.name.starts_with("anon_"))
    }
}

/// The words of a name without case, accents or punctuation, which platforms drop in their own ways.
pub fn words(name: &str) -> Vec<String> {
    name.split(|c: char| c.is_whitespace() || matches!(c, ',' | '-' | '_' | '.'))
        .map(|word| {
            let letters = word.nfkd().filter(|&c| c.is_alphanumeric() && !is_combining_mark(c));
            letters.flat_map(char::to_lowercase).collect::<String>()
        })
        .filter(|word| !word.is_empty())
        .collect()
}

/// A text as one word, for comparing headers and names.
pub fn folded(text: &str) -> String {
    words(text).concat()
}

/// A name as one word, with any of its words first: "Jo Doe" is also "Doe, Jo" and Canvas's "doejo".
pub fn spellings(name: &str) -> impl Iterator<Item = String> + use<> {
    let words = words(name);
    (0..words.len().min(MAX_NAME_WORDS)).map(move |first| words[first..].concat() + &words[..first].concat())
}

/// A whole number written in digits alone.
pub fn number(text: &str) -> Option<u64> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}
