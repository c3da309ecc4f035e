//! A made-up class whose grades are known: distinct solutions from `tests/corpus`, handed in every messy way.

use std::collections::BTreeMap;
use std::fs;

use encoding_rs::WINDOWS_1252;

use super::pack::{self, Files, all, one, under};
use crate::support::repo;

const FIRST: [&str; 13] = [
    "Ada",
    "Béatrice",
    "Chen",
    "Dmitri",
    "Éloïse",
    "Farid",
    "Grace",
    "Hana",
    "Iñigo",
    "Jean-Luc",
    "Kofi",
    "Léa",
    "Mei",
];
const LAST: [&str; 17] = [
    "Martin",
    "Müller",
    "Nguyen",
    "Okafor",
    "Petit",
    "Quiroga",
    "Rossi",
    "Sato",
    "Traoré",
    "Ueda",
    "Vidal",
    "Weber",
    "Xu",
    "Yilmaz",
    "Zhang",
    "van der Berg",
    "Da Silva",
];
/// Stands in for a name in code page 437, which the zip writer cannot produce.
const LEGACY: (&str, &[u8]) = ("Zo# Gu#rin", b"Zo\x82 Gu\x82rin");
const FIRST_ID: usize = 1001;
/// The second copies from the first.
pub const COPIERS: [usize; 2] = [0, 1];
pub const ABSENT: [&str; 2] = ["Nora Absent", "Omar Away"];
/// The smallest class with every way of handing in, and of failing to.
pub const EVERY_CASE: usize = WAYS + 4;
const WAYS: usize = 10;

pub struct Student {
    pub id: String,
    pub name: String,
    /// The verdict for each exercise, or a part of what the row for the teacher's attention says.
    pub expected: Result<BTreeMap<String, String>, &'static str>,
}

pub struct Class {
    pub students: Vec<Student>,
    pub moodle_zip: Vec<u8>,
    /// Out of 20, with the absent students too.
    pub worksheet: String,
}

/// `(verdict, source)` of each example solution in the default edition.
fn corpus(exercise: &str) -> Vec<(String, String)> {
    let mut paths: Vec<_> =
        fs::read_dir(repo(&format!("tests/corpus/{exercise}"))).unwrap().map(|e| e.unwrap().path()).collect();
    paths.sort();
    let read = |path: &std::path::PathBuf| {
        let (verdict, name) = path.file_stem()?.to_str()?.split_once("--")?;
        (!name.contains('.')).then(|| (verdict.to_owned(), fs::read_to_string(path).unwrap()))
    };
    paths.iter().filter_map(read).collect()
}

fn template() -> Files {
    let sources = fs::read_dir(repo("student-template/src")).unwrap();
    let paths =
        sources.map(|entry| format!("src/{}", entry.unwrap().file_name().display())).chain(["Cargo.toml".into()]);
    paths.map(|path| (path.clone(), fs::read(repo(&format!("student-template/{path}"))).unwrap())).collect()
}

pub fn generate(size: usize, exercises: &[&str]) -> Class {
    let (template, corpora): (_, Vec<_>) = (template(), exercises.iter().map(|id| corpus(id)).collect());
    let (mut students, mut download) = (Vec::new(), Files::new());
    for index in 0..size {
        let (mut verdicts, mut solutions) = (BTreeMap::new(), Files::new());
        for (id, corpus) in exercises.iter().zip(&corpora) {
            let (verdict, source) = solution(index, id, corpus);
            verdicts.insert((*id).to_owned(), verdict);
            solutions.extend(source.map(|source| (format!("src/{id}.rs"), source.into_bytes())));
        }
        let whole = all([template.clone(), solutions.clone()]);
        let (files, expected) = match trouble(index, &whole) {
            Some((files, why)) => (files, Err(why)),
            None => (hand_in(index, whole, solutions), Ok(verdicts)),
        };
        let (id, (name, as_downloaded)) = ((FIRST_ID + index).to_string(), name(index));
        download.extend(under(&format!("{as_downloaded}_{id}_assignsubmission_file/"), files));
        students.push(Student { id, name, expected });
    }
    let names = students.iter().map(|student| student.name.as_str()).chain(ABSENT);
    let rows =
        names.zip(FIRST_ID..).map(|(name, id)| format!("Participant {id},\"{name}\",s{id}@example.org,,20.00,-,\r\n"));
    let header =
        "\u{feff}Identifier,Full name,Email address,Grade,Maximum grade,Last modified (grade),Feedback comments\r\n";
    let worksheet = header.to_owned() + &rows.collect::<String>();
    Class { students, moodle_zip: pack::patch(pack::zip(&download), LEGACY.0.as_bytes(), LEGACY.1), worksheet }
}

/// Mostly right, sometimes wrong, now and then left as the stub. A constant makes each student's code their own.
fn solution(index: usize, exercise: &str, corpus: &[(String, String)]) -> (String, Option<String>) {
    let author = if COPIERS.contains(&index) { COPIERS[0] } else { index };
    let dice = *blake3::hash(format!("{author} {exercise}").as_bytes()).as_bytes();
    let passes = COPIERS.contains(&index) || dice[0] % 10 < 7;
    // Only a whole crate can be handed in with no solution at all.
    if !passes && dice[1].is_multiple_of(2) && index.is_multiple_of(WAYS) {
        return ("not_attempted".to_owned(), None);
    }
    let pool: Vec<_> = corpus.iter().filter(|(verdict, _)| (verdict == "passed") == passes).collect();
    let (verdict, source) = pool[usize::from(dice[2]) % pool.len()];
    // Short code is never reported as identical, so the copiers' is made longer.
    let mark = vec![author; if COPIERS.contains(&index) { 30 } else { 1 }];
    (verdict.clone(), Some(format!("{source}\n// Réponse {index}\nconst _AUTHOR: &[usize] = &{mark:?};\n")))
}

/// The name, and how the download spells it.
fn name(index: usize) -> (String, String) {
    let same = |name: &str| (name.to_owned(), name.to_owned());
    match index {
        2 | 3 => same("Marie Dupont"),
        4 => ("Zoé Guérin".to_owned(), LEGACY.0.to_owned()),
        5 => ("René Noël".to_owned(), "Rene\u{301} Noe\u{308}l".to_owned()),
        6 => same("=1+1"),
        7 => ("Sean O'Neil".to_owned(), "Sean ONeil".to_owned()),
        8 => same("李 明"),
        _ => same(&format!("{} {}", FIRST[index % FIRST.len()], LAST[index % LAST.len()])),
    }
}

fn hand_in(index: usize, whole: Files, solutions: Files) -> Files {
    let resaved = |files: Files, save: fn(&str) -> Vec<u8>| -> Files {
        files.into_iter().map(|(path, bytes)| (path, save(str::from_utf8(&bytes).unwrap()))).collect()
    };
    let clutter = ["target/package/old/src/lib.rs", ".git/HEAD", ".DS_Store"].map(|path| one(path, "x"));
    match index % WAYS {
        0 => whole,
        1 => one("lab 2.zip", pack::zip(&whole)),
        2 => one("lab.tar.gz", pack::tar_gz(&under("home/me/lab/", all([whole, all(clutter)])))),
        3 => one("Archive.zip", pack::zip(&all([under("lab/", whole), one("__MACOSX/lab/src/._lib.rs", "x")]))),
        4 => one("lab.ZIP", pack::zip(&whole.into_iter().map(|(path, b)| (path.replace('/', "\\"), b)).collect())),
        5 => solutions.into_iter().map(|(path, bytes)| (path.replace("src/", ""), bytes)).collect(),
        6 => resaved(whole, |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes()),
        7 => one("lab.zip", pack::zip(&resaved(whole, |text| WINDOWS_1252.encode(text).0.into_owned()))),
        8 => one("outer.zip", pack::zip(&one("inner.zip", pack::zip(&whole)))),
        _ => all([under("start/", template()), under("mine/", whole), one("report.pdf", "%PDF")]),
    }
}

fn trouble(index: usize, whole: &Files) -> Option<(Files, &'static str)> {
    let zipped = || pack::zip(whole);
    Some(match (index % 100).checked_sub(WAYS)? {
        0 => (one("lab.zip", &zipped()[..4000]), "damaged"),
        1 => (one("lab.rar", *b"Rar!\x1a\x07\x01\x00"), "rar archives are not supported"),
        2 => (one("lab.pdf", "%PDF"), "no crate"),
        3 => {
            let version = |name: &str| {
                let marked = |bytes: &Vec<u8>| [bytes, format!("\n// {name}\n").as_bytes()].concat();
                whole.iter().map(|(path, bytes)| (format!("{name}/{path}"), marked(bytes))).collect()
            };
            (all(["v1", "v2"].map(version)), "2 different crates")
        }
        _ => return None,
    })
}
