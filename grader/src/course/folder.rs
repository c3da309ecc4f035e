//! Reading a course from a folder.

use std::fs;
use std::path::Path;

use super::spec::TESTS;
use super::{EXERCISES, REFERENCE, TEMPLATE, handout};
use crate::error::{Error, Result};
use crate::sys::files::Tree;

const MAX_BYTES: u64 = 256 << 20;
const MAX_SPEC_BYTES: u64 = 1 << 20;
const MAX_DEPTH: usize = 16;
const LEFT_OUT: [&str; 5] = ["target", "Cargo.lock", ".git", ".DS_Store", "__MACOSX"];

pub fn read(folder: &Path) -> Result<Tree> {
    fs::read_dir(folder).map_err(|cause| Error::reading(folder, cause))?;
    let (mut files, mut bytes) = (Tree::new(), 0);
    let parts = [
        EXERCISES,
        TEMPLATE,
        &format!("{REFERENCE}/src"),
        &format!("{REFERENCE}/{TESTS}"),
        &format!("{REFERENCE}/Cargo.toml"),
        handout::MANIFEST,
        handout::ANSWERS,
    ];
    for part in parts.into_iter().filter(|part| folder.join(part).exists()) {
        visit(folder, part, &mut files, &mut bytes)?;
    }
    Ok(files)
}

fn visit(folder: &Path, name: &str, files: &mut Tree, bytes: &mut u64) -> Result<()> {
    let path = folder.join(name);
    let unreadable = |cause| Error::reading(&path, cause);
    let meta = fs::metadata(&path).map_err(unreadable)?;
    *bytes += meta.len();
    if name.starts_with(EXERCISES) && meta.is_file() && name.ends_with(".toml") && meta.len() > MAX_SPEC_BYTES {
        return Err(Error::in_file(
            &path,
            "a spec is limited to 1 MiB",
            "make large inputs with an expression or a generator",
        ));
    }
    if *bytes > MAX_BYTES || name.matches('/').count() > MAX_DEPTH {
        let cause = format!("a course is limited to {} MiB and {MAX_DEPTH} levels of folders", MAX_BYTES >> 20);
        return Err(Error::in_file(&path, cause, "move what students do not need out of it"));
    }
    if meta.is_file() {
        files.insert(name.to_owned(), fs::read(&path).map_err(unreadable)?);
    } else if meta.is_dir() {
        for entry in fs::read_dir(&path).map_err(unreadable)? {
            let child = entry.map_err(unreadable)?.file_name().to_string_lossy().into_owned();
            let is_editors = child.starts_with(".#") || child.ends_with('~') || child.ends_with(".swp");
            if !LEFT_OUT.contains(&child.as_str()) && !is_editors {
                visit(folder, &format!("{name}/{child}"), files, bytes)?;
            }
        }
    }
    Ok(())
}
