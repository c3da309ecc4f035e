//! The compiler, the runtime and the cache: what every build of a run shares.

use std::sync::{Arc, OnceLock};

use crate::build::{self, Built, Library, Plan, Refusal, Runtime, Rustc, Target, Toolchain};
use crate::course::Meter;
use crate::course::signature::Signature;
use crate::course::spec::Limits;
use crate::engine::{Backend, Engine};
use crate::error::{Error, Result};
use crate::protocol::BYTES_PER_STEP;
use crate::run::{Allowance, Ending, Worker};
use crate::submission::Sources;
use crate::sys::cache::Cache;
use crate::sys::confine::Protections;
use crate::sys::digest::Digest;
use crate::sys::files::Tree;

pub struct Tools {
    pub rustc: Rustc,
    pub cache: Cache,
    /// Identifies this build of the grader, the compiler and the engine.
    pub identity: Digest,
    /// Left until a build needs it: a run that the cache answers never does.
    runtime: OnceLock<Result<Runtime>>,
}

impl Tools {
    pub fn open(engine: Engine) -> Result<Self> {
        let protections = Protections::probe();
        let rustc = Rustc { toolchain: Toolchain::find(engine, protections)?, protections };
        let identity = rustc.toolchain.identity.and(env!("GRADER_BUILD"));
        Ok(Self { rustc, cache: Cache::open(), identity, runtime: OnceLock::new() })
    }

    pub fn engine(&self) -> Engine {
        self.rustc.toolchain.engine
    }

    pub fn backend(&self) -> &dyn Backend {
        &*self.rustc.toolchain.backend
    }

    pub fn build(&self, plan: &Plan<'_>) -> Result<Built> {
        plan.build(&self.rustc, self.runtime()?)
    }

    pub fn library(&self, sources: &Sources, template: &Tree, target: Target<'_>) -> Result<Result<Library, Refusal>> {
        build::library(&self.rustc, self.runtime()?, sources, template, target)
    }

    pub fn worker(&self, library: Arc<Library>, limits: Limits, with_places: bool) -> Result<Worker> {
        Worker::new(self.backend(), library, limits, with_places)
    }

    /// Once it is known to work with this toolchain.
    pub fn runtime(&self) -> Result<&Runtime> {
        self.runtime.get_or_init(|| self.cached_or_proven_runtime()).as_ref().map_err(Clone::clone)
    }

    /// The cache's entry is the rlib, and then whether this toolchain needs the other linker.
    fn cached_or_proven_runtime(&self) -> Result<Runtime> {
        let key = self.identity.and("runtime");
        if let Some([rlib @ .., needs_other_linker]) = self.cache.get(key).as_deref() {
            if *needs_other_linker != 0 {
                self.backend().use_other_linker();
            }
            return Runtime::unpack(rlib);
        }
        let rlib = Runtime::compile(&self.rustc)?;
        let runtime = Runtime::unpack(&rlib)?;
        let needs_other_linker = self.prove(&runtime).is_err();
        if needs_other_linker {
            self.backend().use_other_linker();
            self.prove(&runtime)?;
        }
        self.cache.put(key, &[&rlib[..], &[needs_other_linker.into()]].concat());
        Ok(runtime)
    }

    /// Builds and runs a small function, to see that this toolchain links and feeds every meter.
    /// After that, a failed build can be put down to the code.
    pub fn prove(&self, runtime: &Runtime) -> Result<()> {
        const PROBE: &str = "pub fn probe(n: u8) -> u8 {
            let _ = (std::time::Instant::now().elapsed(), std::time::SystemTime::now());
            let mut bytes = vec![n; 100];
            for _ in 0..n { println!(\"{:?}\", [n; 200]); bytes.copy_within(1.., 0) }
            bytes[0]
        }";
        let unsupported = |cause: &str| {
            Error::fault(
                format!("this toolchain cannot measure code: {cause}"),
                "use a stable Rust from rustup and, for the native engine, gcc or clang as `cc`",
            )
        };
        let sources = Sources::from_tree(Tree::from([("src/probe.rs".to_owned(), PROBE.into())]));
        let signature = Signature::parse("fn probe(n: u8) -> u8").map_err(Error::bug)?;
        let target = Target {
            module: "probe",
            signature: &signature,
            optimise: false,
            forbid: &[],
            with_sites: true,
            limits: Limits::default(),
        };
        let built = build::library(&self.rustc, runtime, &sources, &Tree::new(), target)?;
        let library = built.map_err(|refusal| unsupported(&refusal.details.summary))?;
        // Too little fuel to format the prints, so this also shows that they are skipped.
        let run = self
            .worker(Arc::new(library), Limits::default(), false)?
            .call(&[100], Allowance { fuel: 20_000, prints: false })?;
        match run.ending {
            Ending::Answered(_) if run.counts[Meter::Bytes] < 9900 => Err(unsupported("copies are not counted")),
            Ending::Answered(_) if run.counts[Meter::Steps] < run.counts[Meter::Bytes] / BYTES_PER_STEP + 100 => {
                Err(unsupported("rustc did not instrument it"))
            }
            Ending::Answered(_) if run.profile.depth() == 0 => Err(unsupported("it cannot count by line")),
            Ending::Answered(answer) if answer == [100] => Ok(()),
            _ => Err(unsupported("a trial function did not run as it should")),
        }
    }
}
