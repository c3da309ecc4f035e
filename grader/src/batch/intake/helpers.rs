//! Brings along the modules that a loose file uses.

use super::bundle::Bundle;
use super::paths::folder_of;
use crate::sys::files::Tree;
use crate::sys::text;

/// `path` of the submission is graded as `file` of the crate. Nothing in `files` is replaced.
pub fn carry(files: &mut Tree, bundle: &Bundle, path: &str, file: &str) {
    let (folder, own_folder) = (folder_of(path), file.trim_end_matches(".rs"));
    let beside = bundle.files.iter().filter(|(other, _)| *other != path && other.ends_with(".rs"));
    let mut waiting: Vec<_> =
        beside.filter_map(|(other, source)| Some((other.strip_prefix(folder)?, source))).collect();
    let own = text::decode(&bundle.files[path]);
    let mut users = vec![own.clone()];
    while let Some(user) = users.pop() {
        waiting.retain(|&(inner, source)| {
            let module = inner.split(['/', '.']).next().unwrap_or(inner);
            let target = if inner.contains('/') && own_folder.strip_prefix("src/") == Some(module) {
                format!("src/{inner}")
            } else if own.contains(&format!("mod {module};")) {
                // Its author compiled the file as a crate's root, whose modules lie beside it.
                format!("{own_folder}/{inner}")
            } else if is_used(module, &user) {
                format!("src/{inner}")
            } else {
                return true;
            };
            files.entry(target).or_insert_with(|| source.clone());
            users.push(text::decode(source));
            false
        });
    }
}

pub fn is_used(module: &str, source: &str) -> bool {
    source.contains(&format!("{module}::")) || source.contains(&format!("::{module}"))
}
