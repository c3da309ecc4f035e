//! The file in which a student's crate remembers its course.
//!
//! The student can edit it, so only the commands that give feedback on their own machine read it.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::EXERCISES;
use crate::error::{Error, Result};
use crate::sys::{names, text};

pub const FILE: &str = ".grader.toml";
const VERSION: u32 = 1;
const MAX_BYTES: u64 = 64 << 10;
const MEND: &str = "set `course` in that file to the course's folder, or add `--course DIR`; \
                    for the built-in course, delete the file";

#[derive(Serialize, Deserialize)]
struct Pointer {
    version: u32,
    /// From the crate's root, so that the two folders can move together.
    #[serde(default)]
    course: PathBuf,
    /// In full, so that the crate can move alone.
    fallback: Option<PathBuf>,
}

/// The file's text. Both paths are canonical. `None` if they cannot be written as text.
pub fn write(root: &Path, course: &Path) -> Option<String> {
    let shared = root.components().zip(course.components()).take_while(|(a, b)| a == b).count();
    let up = root.components().skip(shared).map(|_| Path::new(".."));
    let relative = up.collect::<PathBuf>().join(course.components().skip(shared).collect::<PathBuf>());
    // Another drive has no path from here. Any other must read on every system, as the file gets shared.
    let relative = if relative.is_absolute() { PathBuf::new() } else { names::with_slashes(relative.to_str()?).into() };
    let pointer = Pointer { version: VERSION, course: relative, fallback: Some(dunce::simplified(course).to_owned()) };
    Some(format!(
        "# The course that `grader` uses in this crate, unless given --course.\n{}",
        toml::to_string(&pointer).ok()?
    ))
}

/// The course that the crate at `root` names, if it names one.
pub fn read(root: &Path) -> Result<Option<PathBuf>> {
    let path = root.join(FILE);
    let refuse = |cause: &dyn std::fmt::Display| Error::in_file(&path, cause, MEND);
    let Ok(meta) = fs::metadata(&path) else { return Ok(None) };
    if !meta.is_file() || meta.len() > MAX_BYTES {
        return Err(refuse(&"this is not the small file that `grader init` wrote"));
    }
    let bytes = fs::read(&path).map_err(|cause| Error::reading(&path, cause))?;
    let Pointer { version, course, fallback } =
        toml::from_str(&text::decode_lines(&bytes)).map_err(|error| refuse(&error.message()))?;
    if version != VERSION {
        let cause = format!("this file is of version {version}, and this grader reads version {VERSION}");
        return Err(Error::in_file(&path, cause, "install a newer grader, or add `--course DIR`"));
    }
    let mut places = [&course].into_iter().chain(&fallback).filter_map(|folder| root.join(folder).canonicalize().ok());
    match places.find(|folder| folder.join(EXERCISES).is_dir()) {
        Some(folder) => Ok(Some(folder)),
        None => Err(refuse(&format!("this crate's course was in `{}`, and is not there now", course.display()))),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::{array::uniform2, collection::vec};

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(32))]

        #[test]
        fn a_course_is_found_again_after_the_crate_moves_with_it_or_alone(
            [to_crate, to_course] in uniform2(vec("[ab]|a[ '#=é]b", 0..3)),
        ) {
            let temporary = tempfile::tempdir().unwrap();
            let top = temporary.path().canonicalize().unwrap();
            let root = |top: &Path| top.join(PathBuf::from_iter(&to_crate)).join("work");
            let course = |top: &Path| top.join(PathBuf::from_iter(&to_course)).join("course");
            let (first, moved) = (top.join("first"), top.join("moved"));
            let text = write(&root(&first), &course(&first)).unwrap();
            for folder in [course(&first), course(&moved)] {
                fs::create_dir_all(folder.join(EXERCISES)).unwrap();
            }
            for (at, expected) in [(&first, &first), (&moved, &moved), (&top.join("alone"), &first)] {
                fs::create_dir_all(root(at)).unwrap();
                fs::write(root(at).join(FILE), &text).unwrap();
                prop_assert_eq!(read(&root(at)).unwrap(), Some(course(expected)));
            }
        }
    }
}
