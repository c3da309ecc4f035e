//! From sources to an instrumented library, by two confined calls of rustc.

mod diagnostics;
mod explain;
mod forbidden;
mod harness;
mod markers;
mod outline;
mod outside;
mod precompiled;
mod runtime;
mod rustc;
mod stage;
pub mod suite;
mod target;
mod toolchain;
pub mod width;

use std::path::{Path, PathBuf};

use diagnostics::CompileError;
pub use explain::{Refusal, find_function, find_method};
use harness::{ADAPTER_FILE, STUDENT_CRATE};
use markers::Detail;
pub use runtime::Runtime;
pub use rustc::Rustc;
use rustc::{Compiled, Reach};
use stage::{Kept, Stage};
pub use stage::{remarks, ring_file};
pub use target::Target;
pub use toolchain::Toolchain;

use crate::engine::{ENTRY, LIBRARY_FILE};
use crate::error::{Error, Result};
use crate::sites::SiteMap;
use crate::submission::Sources;
use crate::sys::digest::Digest;
use crate::sys::files::{self, Tree};
use crate::sys::scratch::Scratch;
use crate::sys::text;

const HARNESS_FILE: &str = "harness.rs";
/// The second refuses every `extern` block, through which code could name a file to the linker.
const SAFE_ONLY: &str = "-Funsafe_code -Fmissing_unsafe_on_extern";
/// Each retry drops at least one broken module.
const MOST_RETRIES: usize = 40;

/// A built library, in a folder that goes with it.
pub struct Library {
    folder: Scratch,
    /// Empty in one that comes from the cache, since the reference's lines are never shown.
    pub sites: SiteMap,
    /// A run's totals are sums over this many sites.
    pub site_count: usize,
}

impl Library {
    fn new(folder: Scratch, sites: SiteMap) -> Self {
        Self { folder, site_count: sites.count(), sites }
    }

    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        Ok([&self.site_count.to_le_bytes()[..], &files::read_own(&self.path())?].concat())
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (count, file) = bytes.split_first_chunk().ok_or_else(|| Error::bug("a cached library is cut short"))?;
        let library =
            Self { site_count: usize::from_le_bytes(*count), ..Self::new(Scratch::new()?, SiteMap::default()) };
        files::write_atomic(&library.path(), file)?;
        Ok(library)
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path().join(LIBRARY_FILE)
    }
}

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

/// The build of one function of one crate.
pub struct Plan<'a> {
    sources: &'a Sources,
    template: &'a Tree,
    target: Target<'a>,
    stage: Stage<'a>,
    adapter: String,
    own: usize,
    needed: Kept,
}

impl<'a> Plan<'a> {
    pub fn new(sources: &'a Sources, template: &'a Tree, target: Target<'a>) -> Result<Self, Refusal> {
        let stage = Stage::new(sources, template);
        let own = stage.declaration(target.module).ok_or_else(|| explain::missing_file(sources, target))?;
        let adapter = harness::adapter(target.module, target.signature);
        Ok(Self {
            needed: stage.needed([own], &harness::imports(target.signature)),
            sources,
            template,
            target,
            stage,
            adapter,
            own,
        })
    }

    /// The crate with only the modules that the function mentions.
    fn narrow(&self) -> Tree {
        self.stage.tree(&self.needed, &self.adapter, false)
    }

    /// The crate's own files that the function mentions. With `by_imports`, also those that it
    /// could reach through a `use` of the root.
    pub fn files(&self, by_imports: bool) -> Tree {
        let imports = self.stage.imports().filter(|_| by_imports);
        let mut tree = self.stage.tree(&self.stage.needed(imports.chain([self.own]), ""), &self.adapter, false);
        tree.retain(|path, _| path != ADAPTER_FILE && path != stage::ROOT);
        tree
    }

    pub fn narrow_digest(&self) -> Digest {
        Digest::of_tree(&self.narrow()).and(self.sources.manifest.edition.year())
    }

    pub fn build(&self, rustc: &Rustc, runtime: &Runtime) -> Result<Built> {
        let narrow = self.narrow();
        if let Some(library) = self.build_marked(rustc, runtime, &narrow, Detail::Calls)? {
            return Ok(Built { library: Ok(library), is_narrow: true });
        }
        // Whatever is wrong is told of the source as the student wrote it.
        let (staged, is_narrow) = match self.compile(rustc, narrow, None)? {
            Err(Failure::Errors(errors)) if errors.iter().any(|error| error.file() != Some(ADAPTER_FILE)) => {
                (self.compile_widely(rustc, errors)?, false)
            }
            Ok(staged) => (Ok(staged), true),
            // The words of a refusal can draw on any file.
            Err(failure) => (Err(failure), false),
        };
        let library = match staged {
            Ok(Staged { folder, tree }) => match self.link(rustc, runtime, folder, SiteMap::default())? {
                Ok(plain) => {
                    let untried = [Detail::Calls, Detail::Statements].into_iter().skip(is_narrow.into());
                    let mut marked = untried.map(|detail| self.build_marked(rustc, runtime, &tree, detail));
                    Ok(marked.find_map(Result::transpose).transpose()?.unwrap_or(plain))
                }
                refused => refused,
            },
            Err(failure) => Err(self.explain(failure)),
        };
        Ok(Built { is_narrow: is_narrow && library.is_ok(), library })
    }

    /// `None` if there is nothing to mark, or if the marked source is refused for any reason.
    fn build_marked(&self, rustc: &Rustc, runtime: &Runtime, tree: &Tree, detail: Detail) -> Result<Option<Library>> {
        // What the course supplies is charged to the line that calls it, as std is.
        let is_supplied = |path: &str| {
            let is_unchanged = |theirs: &Vec<u8>| text::decode_lines(theirs).as_bytes() == tree[path];
            path == ADAPTER_FILE
                || path == ring_file()
                || path != self.target.file() && self.template.get(path).is_some_and(is_unchanged)
        };
        let marked = self.target.with_sites.then(|| markers::mark(tree, detail, |path| !is_supplied(path)));
        let Some(marked) = marked.flatten() else { return Ok(None) };
        let Ok(staged) = self.compile(rustc, marked.tree, Some((&marked.runtime_name, runtime)))? else {
            return Ok(None);
        };
        Ok(self.link(rustc, runtime, staged.folder, marked.sites)?.ok())
    }

    /// Names can hide a dependency, or suggest one that is not there. So this tries the whole
    /// crate, and drops the parts with errors until only the function's own are left.
    fn compile_widely(&self, rustc: &Rustc, narrow_errors: Vec<CompileError>) -> Result<Result<Staged, Failure>> {
        let mut kept = self.stage.everything();
        let mut first_cause = None;
        for _ in 0..MOST_RETRIES {
            let errors = match self.compile(rustc, self.stage.tree(&kept, &self.adapter, true), None)? {
                Ok(staged) => return Ok(Ok(staged)),
                Err(Failure::Errors(errors)) => errors,
                // Nothing says where a blow-up lies, and most likely it is in another exercise.
                Err(_) => match &(&self.stage.exercises() - &self.needed) & &kept {
                    others if others.is_empty() => break,
                    others => {
                        kept = &kept - &others;
                        continue;
                    }
                },
            };
            let culprits: Kept =
                errors.iter().filter_map(|error| self.stage.culprit(error)).filter(|part| *part != self.own).collect();
            if culprits.is_disjoint(&kept) {
                let is_placed = errors
                    .iter()
                    .all(|error| self.stage.culprit(error).is_some() || error.file() == Some(ADAPTER_FILE));
                return Ok(Err(Failure::Errors(first_cause.unwrap_or(if is_placed { errors } else { narrow_errors }))));
            }
            // Once a part that it needs is dropped, its own errors only say that the part is missing.
            if !culprits.is_disjoint(&self.needed) && first_cause.is_none() {
                let is_needed =
                    |error: &CompileError| self.stage.culprit(error).is_some_and(|part| self.needed.contains(&part));
                first_cause = Some(errors.into_iter().filter(is_needed).collect());
            }
            kept = &kept - &culprits;
        }
        Ok(Err(Failure::Errors(narrow_errors)))
    }

    /// A marked tree comes with its name for the runtime.
    fn compile(&self, rustc: &Rustc, tree: Tree, runtime: Option<(&str, &Runtime)>) -> Result<Result<Staged, Failure>> {
        let folder = Scratch::new()?;
        files::write_scratch_tree(folder.path(), &tree)?;
        let edition = self.sources.manifest.edition.year();
        let own = format!(
            "{} --edition={edition} --crate-type=rlib --crate-name={STUDENT_CRATE} --emit=link {SAFE_ONLY}",
            stage::ROOT
        );
        let (mut flags, mut reach) = ([words(&own), self.target.flags()].concat(), Reach::default());
        if let Some((name, runtime)) = runtime {
            flags.push(format!("--extern={name}={}", runtime.path().display()));
            reach.readable.push(runtime.path());
        }
        Ok(match outside::compile(rustc, folder.path(), &flags, &reach, &tree)? {
            Err(path) => Err(Failure::ReadOutside(path)),
            Ok(Compiled::Done) => Ok(Staged { folder, tree }),
            Ok(Compiled::Errors(mut errors)) => {
                if runtime.is_none() {
                    width::mark(rustc, folder.path(), &flags, &mut errors)?;
                }
                Err(Failure::Errors(errors))
            }
            Ok(Compiled::BlewUp) => Err(Failure::BlewUp),
        })
    }

    fn link(
        &self,
        rustc: &Rustc,
        runtime: &Runtime,
        folder: Scratch,
        sites: SiteMap,
    ) -> Result<Result<Library, Refusal>> {
        let harness = harness::harness(self.target.signature);
        Ok(match link_harness(rustc, runtime, folder.path(), &harness, STUDENT_CRATE, self.target)? {
            Compiled::Done => match self.forbidden_call(folder.path())? {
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

    fn forbidden_call(&self, folder: &Path) -> Result<Option<String>> {
        if self.target.forbid.is_empty() {
            return Ok(None);
        }
        // Generic code is in the harness, and the rest in the student's crate.
        let ir = [
            files::read_own(&folder.join("harness.ll"))?,
            files::read_own(&folder.join(format!("{STUDENT_CRATE}.ll")))?,
        ]
        .concat();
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

/// Makes the library from a harness, the runtime and the crate `callee`, which has been built in `folder`.
fn link_harness(
    rustc: &Rustc,
    runtime: &Runtime,
    folder: &Path,
    harness: &str,
    callee: &str,
    target: Target<'_>,
) -> Result<Compiled> {
    files::write_atomic(&folder.join(HARNESS_FILE), harness)?;
    let own = format!(
        "{HARNESS_FILE} --edition=2021 --crate-type=cdylib --emit=link --extern={callee}=lib{callee}.rlib -Ldependency=."
    );
    let (backend, linker) = (&rustc.toolchain.backend, rustc.toolchain.backend.linker());
    let linking = vec![
        format!("--extern=grader_runtime={}", runtime.path().display()),
        format!("-Ldependency={}", runtime.folder().display()),
        format!("-Clinker={}", linker.program.display()),
    ];
    let reach = Reach {
        readable: [linker.files.clone(), vec![runtime.folder().to_owned()]].concat(),
        variables: linker.variables.clone(),
        for_host: false,
    };
    let flags = [words(&own), target.flags(), linking, backend.link_flags(&runtime.wrapped, target.limits)?].concat();
    Ok(match rustc.run(folder, &flags, &reach)? {
        Compiled::Done => rustc.finish(folder)?,
        compiled => compiled,
    })
}

/// The student's rlib in its folder, and the source that it was made from.
struct Staged {
    folder: Scratch,
    tree: Tree,
}

enum Failure {
    Errors(Vec<CompileError>),
    BlewUp,
    ReadOutside(String),
}

fn words(flags: &str) -> Vec<String> {
    flags.split_whitespace().map(String::from).collect()
}
