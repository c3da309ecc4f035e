//! Cutting a crate down to what one exercise needs, so that a broken module costs only itself.
//!
//! The crate root is split into parts: its items, and a declaration for each file that it forgets
//! to declare. A build keeps some parts and blanks out the others, which moves no line.

use std::collections::{BTreeSet, HashMap};

use super::diagnostics::CompileError;
use super::harness::{ADAPTER_FILE, ADAPTER_MODULE, RING_MODULE};
use super::outline::{self, Item, Mentions};
use crate::course::ExerciseId;
use crate::course::signature::random_source;
use crate::submission::Sources;
use crate::sys::files::Tree;

pub const ROOT: &str = "src/lib.rs";
/// Others, such as `deny(warnings)` or `doc = include_str!(..)`, need not hold for a part alone.
const KEPT_ATTRIBUTES: [&str; 3] = ["allow", "recursion_limit", "type_length_limit"];

/// Indices of parts.
pub type Kept = BTreeSet<usize>;

/// How a name must come up for a part to be needed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cue {
    Word,
    InPath,
    /// A part of that name is kept.
    Kept,
}

pub struct Trimmer<'a> {
    sources: &'a Sources,
    root: String,
    parts: Vec<Item>,
    /// For each branch of a `use`, the part that is the rest of it.
    trunks: HashMap<usize, usize>,
    /// The course's random source, and its `Ring` for a crate that lacks the file.
    from_course: Tree,
}

impl<'a> Trimmer<'a> {
    pub fn new(sources: &'a Sources, template: &'a Tree) -> Self {
        // A root whose brackets do not match is replaced whole.
        let own = sources.text(ROOT).and_then(|text| Some((text, outline::items(text)?)));
        let (text, declared) = own.unwrap_or_default();
        let ring_file = ring_file();
        let has_ring = sources.files.keys().any(|path| module_of(path) == Some(RING_MODULE));
        let spare_ring = template.get(&ring_file).filter(|_| !has_ring).map(|bytes| (ring_file, bytes.clone()));
        let random = random_source(template).map(|(path, text)| (path, text.into_bytes()));
        let from_course: Tree = spare_ring.into_iter().chain(random).collect();
        let is_module_root = |path: &&String| {
            path.matches('/').count() == 1 || path.matches('/').count() == 2 && path.ends_with("/mod.rs")
        };
        let on_disk: BTreeSet<&str> = sources
            .files
            .keys()
            .chain(from_course.keys())
            .filter(is_module_root)
            .filter_map(|path| module_of(path))
            .collect();
        let forgotten =
            on_disk.into_iter().filter(|name| !declared.iter().any(|item| item.keyword == "mod" && item.name == *name));
        // The semicolon ends an item that the student left unfinished. It is a part, never kept.
        let root = forgotten.fold(format!("{text}\n;\n"), |root, name| root + &format!("pub mod {name};\n"));
        let (mut parts, mut trunks) = (Vec::new(), HashMap::new());
        for mut item in outline::items(&root).unwrap_or_default() {
            let (trunk, branches) = (parts.len(), std::mem::take(&mut item.branches));
            trunks.extend((1..=branches.len()).map(|offset| (trunk + offset, trunk)));
            parts.extend(std::iter::once(item).chain(branches));
        }
        Self { sources, parts, trunks, root, from_course }
    }

    /// The part that declares `module`, if the module's code is there too.
    pub fn declaration(&self, module: &str) -> Option<usize> {
        let has_code = |part: &Item| {
            part.has_body || part.attributes.iter().any(|name| name == "path") || self.files_of(module).next().is_some()
        };
        self.parts.iter().position(|part| part.keyword == "mod" && part.name == module && has_code(part))
    }

    fn files_of(&self, module: &str) -> impl Iterator<Item = &'a String> {
        self.sources.files.keys().filter(move |path| module_of(path) == Some(module))
    }

    /// The parts in `start`, and those that they or `imports` mention, directly or not.
    pub fn needed(&self, start: impl IntoIterator<Item = usize>, imports: &str) -> Kept {
        let mut waiting: Vec<usize> = start.into_iter().collect();
        let mut wanted_by: HashMap<(Cue, String), Vec<usize>> = HashMap::new();
        for (index, part) in self.parts.iter().enumerate() {
            let mut wanted_on = |cue, name: &String| wanted_by.entry((cue, name.clone())).or_default().push(index);
            match part.keyword {
                "#!" if KEPT_ATTRIBUTES.contains(&part.name.as_str()) => waiting.push(index),
                _ if part.attributes.iter().any(|name| name == "macro_use") => waiting.push(index),
                "#!" | "" => {}
                "impl" => part.mentions.words.iter().for_each(|word| wanted_on(Cue::Kept, word)),
                // A local variable may well be named like a module or a function.
                "mod" | "use" if !part.name.starts_with(char::is_uppercase) => wanted_on(Cue::InPath, &part.name),
                _ => wanted_on(Cue::Word, &part.name),
            }
        }
        let (mut kept, mut read, mut mentioned) = (Kept::new(), BTreeSet::new(), mentions(imports));
        let mut kept_name = None;
        loop {
            let cues = [(Cue::Word, &mentioned.words), (Cue::InPath, &mentioned.in_paths)];
            let cues = cues.into_iter().flat_map(|(cue, names)| names.iter().map(move |name| (cue, name.as_str())));
            for (cue, name) in cues.chain(kept_name.map(|name| (Cue::Kept, name))) {
                waiting.extend(wanted_by.remove(&(cue, name.to_owned())).unwrap_or_default());
            }
            let Some(next) = std::iter::from_fn(|| waiting.pop()).find(|next| kept.insert(*next)) else { return kept };
            let part = &self.parts[next];
            waiting.extend(self.trunks.get(&next));
            (mentioned, kept_name) = (part.mentions.clone(), Some(part.name.as_str()));
            if part.keyword == "mod" && read.insert(&part.name) {
                self.files_of(&part.name)
                    .for_each(|path| mentioned.extend(&mentions(self.sources.text(path).unwrap_or_default())));
            }
        }
    }

    /// Every `use` of the root. A glob among them can bring in any name.
    pub fn imports(&self) -> impl Iterator<Item = usize> {
        (0..self.parts.len()).filter(|&index| self.parts[index].keyword == "use")
    }

    /// The modules that hold a function of their own name, as exercises do.
    pub fn exercises(&self) -> Kept {
        let names: BTreeSet<&str> = (self.sources.files.keys())
            .filter_map(|path| {
                let (name, items) = (module_of(path)?, outline::items(self.sources.text(path)?)?);
                items.iter().any(|item| item.keyword == "fn" && item.name == name).then_some(name)
            })
            .collect();
        (0..self.parts.len())
            .filter(|&index| self.parts[index].keyword == "mod" && names.contains(self.parts[index].name.as_str()))
            .collect()
    }

    pub fn everything(&self) -> Kept {
        let wanted = |part: &Item| match part.keyword {
            "#!" => KEPT_ATTRIBUTES.contains(&part.name.as_str()),
            _ => &self.root[part.range.clone()] != ";",
        };
        (0..self.parts.len()).filter(|&index| wanted(&self.parts[index])).collect()
    }

    /// The part in which an error lies.
    pub fn culprit(&self, error: &CompileError) -> Option<usize> {
        match error.file()? {
            ROOT => self.parts.iter().rposition(|part| part.range.contains(&error.offset)),
            file => {
                self.parts.iter().position(|part| part.keyword == "mod" && Some(part.name.as_str()) == module_of(file))
            }
        }
    }

    /// The crate with the `kept` parts. With `all_files`, files that no kept module owns come
    /// too, for the sake of `#[path]` and `include!`.
    pub fn tree(&self, kept: &Kept, adapter: &str, all_files: bool) -> Tree {
        let modules: Vec<&str> = kept
            .iter()
            .map(|&index| &self.parts[index])
            .filter(|part| part.keyword == "mod")
            .map(|part| part.name.as_str())
            .collect();
        let is_wanted = |path: &str| all_files || module_of(path).is_some_and(|module| modules.contains(&module));
        let is_own = |path: &str| self.from_course.keys().all(|theirs| module_of(theirs) != module_of(path));
        let files = self.sources.files.iter().filter(|(path, _)| is_own(path)).chain(&self.from_course);
        let mut tree: Tree =
            files.filter(|(path, _)| is_wanted(path)).map(|(path, bytes)| (path.clone(), bytes.clone())).collect();
        let root = self.root_with(kept);
        tree.insert(ROOT.to_owned(), format!("{}\npub mod {ADAPTER_MODULE};\n", root.trim_end()).into_bytes());
        tree.insert(ADAPTER_FILE.to_owned(), adapter.into());
        tree
    }

    /// The root, with spaces in place of all but the `kept` parts and the line feeds.
    fn root_with(&self, kept: &Kept) -> String {
        let blank: Vec<u8> = self.root.bytes().map(|byte| if byte == b'\n' { byte } else { b' ' }).collect();
        let mut bytes = blank.clone();
        // A branch comes after its trunk, and so can blank itself out of it again.
        for (index, part) in self.parts.iter().enumerate() {
            let is_kept = kept.contains(&index) && self.trunks.get(&index).is_none_or(|trunk| kept.contains(trunk));
            bytes[part.range.clone()]
                .copy_from_slice(&if is_kept { self.root.as_bytes() } else { &blank }[part.range.clone()]);
        }
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

/// What is odd about a crate as a whole, such as a root that the grader makes up for.
pub fn remarks<'a>(sources: &Sources, ids: impl Iterator<Item = &'a ExerciseId> + Clone) -> Option<String> {
    if !ids.clone().any(|id| sources.files.keys().any(|path| module_of(path) == Some(id.as_str()))) {
        return Some(
            "this crate has no file for any of these exercises; if it is for another course, add --course".to_owned(),
        );
    }
    let Some(items) = outline::items(sources.text(ROOT)?) else {
        return Some(format!(
            "{ROOT} has a syntax error; the exercises were graded without it, but `cargo test` will fail"
        ));
    };
    let is_declared = |id: &ExerciseId| items.iter().any(|item| item.keyword == "mod" && item.name == id.as_str());
    let forgotten: Vec<&str> =
        ids.filter(|id| sources.files.contains_key(&id.file()) && !is_declared(id)).map(ExerciseId::as_str).collect();
    let example = forgotten.first()?;
    Some(format!(
        "{ROOT} does not declare {}, so `cargo test` skips that code: add `pub mod {example};`",
        forgotten.join(", ")
    ))
}

/// Where the template defines `Ring` and `Field`.
pub fn ring_file() -> String {
    format!("src/{RING_MODULE}.rs")
}

/// The top-level module that a file belongs to.
pub fn module_of(path: &str) -> Option<&str> {
    let inner = path.strip_prefix("src/")?;
    let name = inner.split_once('/').map(|(folder, _)| folder).or(inner.strip_suffix(".rs"))?;
    let is_word = name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    (is_word && !["lib", "main", "bin", "mod", ADAPTER_MODULE].contains(&name)).then_some(name)
}

fn mentions(source: &str) -> Mentions {
    let mut all = Mentions::default();
    outline::items(source).unwrap_or_default().iter().for_each(|item| all.extend(&item.mentions));
    all
}
