//! Adding an exercise to a course: a working one, under a new name.

use std::fs;
use std::path::Path;

use super::samples;
use crate::course::{self, EXERCISES, ExerciseId, REFERENCE, TEMPLATE, embedded, handout};
use crate::error::{Error, Result};
use crate::sys::files::{self, Tree};
use crate::sys::text;

const FUNCTION: &str = "prefix_sums";
const STRUCTURE: &str = "min_stack";

/// Gives the files that it wrote or changed, by path from `folder`. It replaces none.
pub fn add(folder: &Path, typed: &str, is_structure: bool) -> Result<Vec<String>> {
    let id = new_id(typed)?;
    check_room(folder, &id)?;
    let (model, files) =
        if is_structure { (STRUCTURE, embedded::structure()) } else { (FUNCTION, embedded::starter()) };
    let rename = |(path, bytes): (String, Vec<u8>)| {
        let names = spellings(model).into_iter().zip(spellings(id.as_str()));
        let text = names.fold(text::decode_lines(&bytes), |text, (old, new)| text.replace(&old, &new));
        (path.replace(model, id.as_str()), text.into_bytes())
    };
    let mut tree: Tree = files.into_iter().filter(|(path, _)| path.contains(model)).map(rename).collect();
    for root in [REFERENCE, TEMPLATE].map(|name| format!("{name}/src/lib.rs")) {
        tree.extend(declaring(&folder.join(&root), &id)?.map(|bytes| (root, bytes)));
    }
    // The spec goes last: until it is there, the course is as it was.
    let (spec, rest): (Vec<_>, Vec<_>) = tree.iter().partition(|(path, _)| path.starts_with(EXERCISES));
    rest.into_iter().chain(spec).try_for_each(|(path, bytes)| files::write_atomic(&folder.join(path), bytes))?;
    Ok(tree.into_keys().collect())
}

/// An id as itself, as a title and as a type.
fn spellings(id: &str) -> [String; 3] {
    let capital = |word: &str| word.get(..1).unwrap_or_default().to_uppercase() + word.get(1..).unwrap_or_default();
    [id.to_owned(), capital(id).replace('_', " "), id.split('_').map(capital).collect()]
}

fn new_id(typed: &str) -> Result<ExerciseId> {
    let refuse = |cause| Error::input(cause, "choose a name such as `merge_sort`");
    let id = ExerciseId::try_from(course::id_meant(typed)).map_err(refuse)?;
    // The last ones are not keywords, but a module cannot have them in every edition and place.
    match syn::parse_str::<syn::Ident>(id.as_str()).is_ok() && !["gen", "bin", "target"].contains(&id.as_str()) {
        true => Ok(id),
        false => Err(refuse(format!("`{id}` cannot name an exercise: Rust or cargo has a use for that word"))),
    }
}

fn check_room(folder: &Path, id: &ExerciseId) -> Result<()> {
    if folder.join(handout::MANIFEST).exists() {
        return Err(Error::in_file(folder, "this is a handout", "name the course that it was made from"));
    }
    if let Some(part) = [REFERENCE, TEMPLATE].into_iter().find(|part| !folder.join(part).is_dir()) {
        let next = "run this in the course's folder, name that after the id, or make one with `grader course new DIR`";
        return Err(Error::in_file(folder, format!("this is not a course: it has no {part}/"), next));
    }
    let places = [EXERCISES, samples::FOLDER, &format!("{REFERENCE}/src"), &format!("{TEMPLATE}/src")];
    let mut paths =
        places.iter().flat_map(|place| fs::read_dir(folder.join(place))).flatten().flatten().map(|e| e.path());
    match paths.find(|path| path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(id.as_str()))) {
        Some(taken) => Err(Error::in_file(
            &taken,
            "it exists already, so nothing was written",
            "choose another id, or move it away",
        )),
        None => Ok(()),
    }
}

/// The crate root with a line that declares the module. `None` if it has one.
fn declaring(root: &Path, id: &ExerciseId) -> Result<Option<Vec<u8>>> {
    let mut bytes =
        if root.exists() { fs::read(root).map_err(|cause| Error::reading(root, cause))? } else { Vec::new() };
    let (source, declaration) = (text::decode(&bytes), format!("pub mod {id};"));
    if source.lines().any(|line| line.trim().starts_with(&declaration)) {
        return Ok(None);
    }
    // A line of ASCII cannot be added to UTF-16.
    if bytes.contains(&0) {
        bytes = source.clone().into_bytes();
    }
    let end = if source.contains("\r\n") { "\r\n" } else { "\n" };
    let gap = if source.is_empty() || source.ends_with('\n') { "" } else { end };
    bytes.extend(format!("{gap}{declaration}{end}").bytes());
    Ok(Some(bytes))
}
