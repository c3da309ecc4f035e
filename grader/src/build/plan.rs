//! The build of one function of one crate: what is tried, and in which order.

use std::path::Path;

use super::diagnostics::CompileError;
use super::explain::{self, Refusal};
use super::harness::{self, ADAPTER_FILE, Placement, STUDENT_CRATE};
use super::link::{self, HARNESS_FILE};
use super::markers::{self, Detail, Marked};
use super::rustc::{self, Compiled, Rustc};
use super::student::{self, Failure, StudentRlib};
use super::trimming::{self, Kept, Trimmer, ring_file};
use super::{Library, Runtime, Target, forbidden};
use crate::course::signature::{Signature, random_source};
use crate::error::Result;
use crate::sites::SiteMap;
use crate::submission::Sources;
use crate::sys::digest::Digest;
use crate::sys::files::{self, Tree};
use crate::sys::text;

/// Each retry drops at least one broken module.
const MOST_RETRIES: usize = 40;

pub struct Built {
    pub library: Result<Library, Refusal>,
    /// The outcome rests on [`Plan::narrow_digest`] alone, whatever else the crate holds.
    pub is_narrow: bool,
}

/// Plans and builds in one go.
pub fn library(
    rustc: &Rustc,
    runtime: &Runtime,
    sources: &Sources,
    template: &Tree,
    target: Target<'_>,
) -> Result<Result<Library, Refusal>> {
    match Plan::new(sources, template, target) {
        Ok(plan) => Ok(plan.build(rustc, runtime)?.library),
        Err(refusal) => Ok(Err(refusal)),
    }
}

pub struct Plan<'a> {
    sources: &'a Sources,
    template: &'a Tree,
    target: Target<'a>,
    trimmer: Trimmer<'a>,
    adapter: String,
    own: usize,
    needed: Kept,
}

impl<'a> Plan<'a> {
    pub fn new(sources: &'a Sources, template: &'a Tree, target: Target<'a>) -> Result<Self, Refusal> {
        let trimmer = Trimmer::new(sources, template);
        let own = trimmer.declaration(target.module).ok_or_else(|| explain::missing_file(sources, target))?;
        let adapter = harness::adapter(target.module, target.signature);
        Ok(Self {
            needed: trimmer.needed([own], &harness::imports(target.signature)),
            sources,
            template,
            target,
            trimmer,
            adapter,
            own,
        })
    }

    /// The crate with only the modules that the function mentions.
    fn narrow(&self) -> Tree {
        self.trimmer.tree(&self.needed, &self.adapter, false)
    }

    /// The crate's own files that the function mentions. With `by_imports`, also those that it
    /// could reach through a `use` of the root.
    pub fn files(&self, by_imports: bool) -> Tree {
        let imports = self.trimmer.imports().filter(|_| by_imports);
        let mut tree = self.trimmer.tree(&self.trimmer.needed(imports.chain([self.own]), ""), &self.adapter, false);
        tree.retain(|path, _| path != ADAPTER_FILE && path != trimming::ROOT);
        tree
    }

    pub fn narrow_digest(&self) -> Digest {
        Digest::of_tree(&self.narrow()).and(self.sources.manifest.edition.year())
    }

    pub fn build(&self, rustc: &Rustc, runtime: &Runtime) -> Result<Built> {
        let narrow = self.narrow();
        let is_one_run = link::fits_one_run(&narrow, self.target);
        let first_try = match is_one_run {
            true => self.build_in_one_run(rustc, runtime, &narrow)?,
            false => self.build_marked(rustc, runtime, &narrow, Detail::Calls)?,
        };
        if let Some(mut library) = first_try {
            library.has_statics = self.has_statics(&narrow);
            return Ok(Built { library: Ok(library), is_narrow: true });
        }
        // Whatever is wrong is told of the source as the student wrote it.
        let (rlib, is_narrow) = match self.compile(rustc, narrow)? {
            Err(Failure::Errors(errors)) if errors.iter().any(|error| error.file() != Some(ADAPTER_FILE)) => {
                (self.compile_widely(rustc, errors)?, false)
            }
            Ok(rlib) => (Ok(rlib), true),
            // The words of a refusal can draw on any file.
            Err(failure) => (Err(failure), false),
        };
        let library = match rlib {
            Ok(rlib) => match (rlib.tree.clone(), self.link(rustc, runtime, rlib, SiteMap::default())?) {
                (tree, Ok(plain)) => {
                    let untried =
                        [Detail::Calls, Detail::Statements].into_iter().skip((is_narrow && !is_one_run).into());
                    let mut marked = untried.map(|detail| self.build_marked(rustc, runtime, &tree, detail));
                    Ok(marked.find_map(Result::transpose).transpose()?.unwrap_or(plain))
                }
                (_, refused) => refused,
            },
            Err(failure) => Err(self.explain(failure)),
        };
        Ok(Built { is_narrow: is_narrow && library.is_ok(), library })
    }

    /// No macro can do without these words. The course's random source does not count, as each call
    /// seeds it anew.
    fn has_statics(&self, tree: &Tree) -> bool {
        let Signature { seeds_random, supplied, .. } = self.target.signature;
        let reseeded = random_source(self.template).filter(|_| *seeds_random).map(|(path, _)| path);
        let has_word = |source: &str| source.contains("static") || source.contains("set_var");
        let mut others = tree.iter().filter(|(path, _)| *path != ADAPTER_FILE && Some(*path) != reseeded.as_ref());
        !supplied.is_empty() || others.any(|(_, source)| has_word(&String::from_utf8_lossy(source)))
    }

    /// The whole crate, since tests may use any of it. Other modules that are broken are left out.
    pub(super) fn compile_for_tests(
        rustc: &Rustc,
        sources: &Sources,
        template: &Tree,
        target: Target<'_>,
    ) -> Result<Result<StudentRlib, Refusal>> {
        let is_root = target.file() == trimming::ROOT;
        let plan = match Plan::new(sources, template, target) {
            Ok(plan) => Plan { adapter: String::new(), ..plan },
            Err(_) if is_root && sources.files.contains_key(trimming::ROOT) => {
                let trimmer = Trimmer::new(sources, template);
                Plan { sources, template, target, trimmer, adapter: String::new(), own: 0, needed: Default::default() }
            }
            Err(refusal) => return Ok(Err(refusal)),
        };
        let whole =
            if is_root { sources.files.clone() } else { plan.trimmer.tree(&plan.trimmer.everything(), "", true) };
        let rlib = match plan.compile(rustc, whole)? {
            Err(Failure::Errors(errors)) if !is_root => plan.compile_widely(rustc, errors)?,
            Err(failure @ (Failure::BlewUp | Failure::ReadOutside(_))) if !is_root => {
                plan.compile_widely(rustc, Vec::new())?.map_err(|_| failure)
            }
            other => other,
        };
        Ok(rlib.map_err(|failure| plan.explain(failure)))
    }

    /// `None` if there is nothing to mark.
    fn marked(&self, tree: &Tree, detail: Detail) -> Option<Marked> {
        // What the course supplies is charged to the line that calls it, as std is.
        let is_supplied = |path: &str| {
            let is_unchanged = |theirs: &Vec<u8>| text::decode_lines(theirs).as_bytes() == tree[path];
            path == ADAPTER_FILE
                || path == ring_file()
                || path != self.target.file() && self.template.get(path).is_some_and(is_unchanged)
        };
        self.target.with_sites.then(|| markers::mark(tree, detail, |path| !is_supplied(path)))?
    }

    /// `None` if it is refused for any reason.
    fn build_in_one_run(&self, rustc: &Rustc, runtime: &Runtime, tree: &Tree) -> Result<Option<Library>> {
        let marked = self.marked(tree, Detail::Calls).unwrap_or_else(|| Marked::plain(tree));
        match link::in_one_run(rustc, runtime, marked, self.sources, self.target)? {
            Some(library) if self.forbidden_call(library.folder(), &[STUDENT_CRATE])?.is_none() => Ok(Some(library)),
            _ => Ok(None),
        }
    }

    /// `None` if there is nothing to mark, or if the marked source is refused for any reason.
    fn build_marked(&self, rustc: &Rustc, runtime: &Runtime, tree: &Tree, detail: Detail) -> Result<Option<Library>> {
        let Some(Marked { tree, sites, runtime_name }) = self.marked(tree, detail) else { return Ok(None) };
        match student::compile(rustc, tree, self.sources, self.target, Some((&runtime_name, runtime)))? {
            Ok(rlib) => Ok(self.link(rustc, runtime, rlib, sites)?.ok()),
            Err(_) => Ok(None),
        }
    }

    fn compile(&self, rustc: &Rustc, tree: Tree) -> Result<Result<StudentRlib, Failure>> {
        student::compile(rustc, tree, self.sources, self.target, None)
    }

    /// Names can hide a dependency, or suggest one that is not there. So this tries the whole
    /// crate, and drops the parts with errors until only the function's own are left.
    fn compile_widely(&self, rustc: &Rustc, narrow_errors: Vec<CompileError>) -> Result<Result<StudentRlib, Failure>> {
        let mut kept = self.trimmer.everything();
        let mut first_cause = None;
        for _ in 0..MOST_RETRIES {
            let errors = match self.compile(rustc, self.trimmer.tree(&kept, &self.adapter, true))? {
                Ok(rlib) => return Ok(Ok(rlib)),
                Err(Failure::Errors(errors)) => errors,
                // Nothing says where a blow-up lies, and most likely it is in another exercise.
                Err(_) => match &(&self.trimmer.exercises() - &self.needed) & &kept {
                    others if others.is_empty() => break,
                    others => {
                        kept = &kept - &others;
                        continue;
                    }
                },
            };
            let culprits: Kept = errors
                .iter()
                .filter_map(|error| self.trimmer.culprit(error))
                .filter(|part| *part != self.own)
                .collect();
            if culprits.is_disjoint(&kept) {
                let is_placed = errors
                    .iter()
                    .all(|error| self.trimmer.culprit(error).is_some() || error.file() == Some(ADAPTER_FILE));
                return Ok(Err(Failure::Errors(first_cause.unwrap_or(if is_placed { errors } else { narrow_errors }))));
            }
            // Once a part that it needs is dropped, its own errors only say that the part is missing.
            if !culprits.is_disjoint(&self.needed) && first_cause.is_none() {
                let is_needed =
                    |error: &CompileError| self.trimmer.culprit(error).is_some_and(|part| self.needed.contains(&part));
                first_cause = Some(errors.into_iter().filter(is_needed).collect());
            }
            kept = &kept - &culprits;
        }
        Ok(Err(Failure::Errors(narrow_errors)))
    }

    fn link(
        &self,
        rustc: &Rustc,
        runtime: &Runtime,
        StudentRlib { folder, .. }: StudentRlib,
        sites: SiteMap,
    ) -> Result<Result<Library, Refusal>> {
        let harness = harness::harness(self.target.signature, Placement::OwnCrate);
        Ok(match link::with_harness(rustc, runtime, folder.path(), &harness, STUDENT_CRATE, self.target)? {
            // Generic code is in the harness, and the rest in the student's crate.
            Compiled::Done => match self.forbidden_call(folder.path(), &["harness", STUDENT_CRATE])? {
                Some(function) => Err(explain::forbidden(self.sources, self.target, &function)),
                None => Ok(Library::new(folder, sites)),
            },
            Compiled::BlewUp => Err(explain::blew_up()),
            Compiled::Errors(errors) => match errors.iter().find(|error| error.file() == Some(HARNESS_FILE)) {
                Some(error) if harness::is_spec_code(self.target.signature, error.line()) => {
                    return Err(explain::in_spec_code(self.target, error));
                }
                Some(error) if error.code.starts_with("E02") || error.code == "E0308" => Err(explain::changed_ring()),
                Some(error) => return Err(rustc::fault(&error.diagnostic.rendered)),
                None => Err(self.explain(Failure::Errors(errors))),
            },
        })
    }

    fn forbidden_call(&self, folder: &Path, crates: &[&str]) -> Result<Option<String>> {
        if self.target.forbid.is_empty() {
            return Ok(None);
        }
        let ir = crates.iter().map(|name| files::read_own(&folder.join(format!("{name}.ll"))));
        let ir = ir.collect::<Result<Vec<_>>>()?.concat();
        Ok(forbidden::first_reached(&String::from_utf8_lossy(&ir), self.target.forbid))
    }

    fn explain(&self, failure: Failure) -> Refusal {
        match failure {
            Failure::Errors(errors) => explain::errors(self.sources, self.target, errors),
            Failure::BlewUp => explain::blew_up(),
            Failure::ReadOutside(path) => explain::read_outside(&path),
        }
    }
}
