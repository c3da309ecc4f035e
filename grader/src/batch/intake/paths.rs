//! What the paths in a submission say, and how messages name them.

use super::entry::archive_stem;
use crate::course::ExerciseId;
use crate::sys::text;

pub const LIB: &str = "src/lib.rs";
const NAMED_IN_A_MESSAGE: usize = 3;

/// The crate root, with its final slash, whose library is at `path`.
pub fn root_of(path: &str) -> Option<&str> {
    path.strip_suffix(LIB).filter(|root| root.is_empty() || root.ends_with('/'))
}

/// With its final slash.
pub fn folder_of(path: &str) -> &str {
    path.rfind('/').map_or("", |slash| &path[..=slash])
}

/// The name of the module that a file right under `src/` is.
pub fn module_of(file: &str) -> Option<&str> {
    let name = file.strip_prefix("src/")?.strip_suffix(".rs")?;
    ExerciseId::try_from(name.to_owned()).is_ok().then_some(name)
}

pub fn shown(root: &str) -> &str {
    if root.is_empty() { "the top folder" } else { root }
}

/// Where a loose file belongs, whatever a browser (`f (1).rs`), Canvas (`f-1.rs`) or Notepad (`f.rs.txt`) made of its name.
pub fn place(path: &str) -> Option<String> {
    let name = path.rsplit('/').next()?.to_lowercase();
    let stem = name.strip_suffix(".txt").unwrap_or(&name).strip_suffix(".rs")?;
    let unnumbered = |stem: &str, mark| {
        let (base, copy) = stem.rsplit_once(mark)?;
        copy.trim_end_matches(')').parse::<u32>().is_ok().then(|| base.trim_end().to_owned())
    };
    let stem = unnumbered(stem, '-').unwrap_or_else(|| stem.to_owned());
    let stem = unnumbered(&stem, '(').unwrap_or(stem);
    Some(format!("src/{}.rs", stem.replace(['-', ' '], "_")))
}

pub fn same(a: &[u8], b: &[u8]) -> bool {
    text::decode_lines(a).trim() == text::decode_lines(b).trim()
}

pub fn list<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let more = if names.len() > NAMED_IN_A_MESSAGE { ", …" } else { "" };
    names.take(NAMED_IN_A_MESSAGE).collect::<Vec<_>>().join(", ") + more
}

/// Refuses work in folders that lie side by side, since each may be another student's.
pub fn refuse_siblings<'a>(folders: impl Iterator<Item = &'a str>) -> Result<(), String> {
    // `lab.zip` beside `lab/` is the same folder, packed.
    let parts = |folder: &'a str| folder.split_terminator('/').map(|part| archive_stem(part).unwrap_or(part)).collect();
    let mut folders: Vec<(Vec<&str>, &str)> = folders.map(|folder| (parts(folder), folder)).collect();
    folders.sort_unstable();
    match folders.windows(2).find(|pair| !pair[1].0.starts_with(&pair[0].0)) {
        None => Ok(()),
        Some(pair) => Err(format!(
            "work lies in folders side by side, such as {} and {}; if they are different students', \
             move each up beside the other submissions, and if not, keep the work in one folder",
            pair[0].1, pair[1].1
        )),
    }
}

pub fn two_versions(one: &str, other: &str) -> String {
    format!("two versions of one file, and no telling which counts: {one}, {other}")
}
