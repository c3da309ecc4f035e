//! What to build, and with which compiler flags.

use super::rustc::words;
use crate::course::signature::Signature;
use crate::course::spec::{Exercise, Helper, Limits};

/// With full RELRO, rustc would make each call of the runtime an indirect one.
const COMMON_FLAGS: &str = "-Awarnings -Cpanic=abort -Coverflow-checks=on -Cdebug-assertions=off -Ccodegen-units=1 \
    -Cembed-bitcode=no -Cstrip=symbols -Csymbol-mangling-version=v0 -Cllvm-args=-sanitizer-coverage-trace-pc \
    -Crelro-level=partial";
/// Every block is counted. Otherwise LLVM skips those that others imply, which halves the cost and
/// keeps the growth, but leaves a bare `loop {}` to the limit on processor time.
const PLAIN_FLAGS: &str = "-Copt-level=0 -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=2 \
    -Cllvm-args=-sanitizer-coverage-prune-blocks=0";
/// Inlining and tidying only. LLVM's own pipelines merge equal calls and replace loops by formulas,
/// so that the counts would be of a better algorithm than the student's. The last pass inlines the counting.
const OPTIMISED_FLAGS: &str = "-Copt-level=1 -Cno-prepopulate-passes -Cllvm-args=-sanitizer-coverage-level=3 \
    -Cpasses=cgscc(inline,function(sroa,early-cse,simplifycfg,jump-threading,simplifycfg)),globaldce,sancov-module,always-inline";

/// A function to build a library around.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub module: &'a str,
    pub signature: &'a Signature,
    pub optimise: bool,
    pub forbid: &'a [String],
    /// Marks the source, so that work is counted by site.
    pub with_sites: bool,
    /// A module is linked with its stack.
    pub limits: Limits,
}

impl<'a> Target<'a> {
    pub fn exercise(exercise: &'a Exercise) -> Self {
        let Exercise { id, signature, optimise, forbid, limits, .. } = exercise;
        Self { module: id.as_str(), signature, optimise: *optimise, forbid, with_sites: true, limits: *limits }
    }

    pub fn helper(helper: &'a Helper) -> Self {
        Self {
            module: &helper.module,
            signature: &helper.signature,
            optimise: false,
            forbid: &[],
            with_sites: false,
            limits: Limits::default(),
        }
    }

    pub(super) fn file(self) -> String {
        format!("src/{}.rs", self.module)
    }

    pub(super) fn flags(self) -> Vec<String> {
        let ir = if self.forbid.is_empty() { "" } else { "--emit=llvm-ir" };
        words(&format!("{COMMON_FLAGS} {} {ir}", if self.optimise { OPTIMISED_FLAGS } else { PLAIN_FLAGS }))
    }
}
