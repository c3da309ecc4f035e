//! seccomp: a short list of system calls. Any other fails with "Operation not permitted".

use std::collections::BTreeMap;
use std::io;

use libc::*;
use seccompiler::{
    BpfProgram, SeccompAction, SeccompCmpArgLen, SeccompCmpOp, SeccompCondition, SeccompFilter, SeccompRule,
};

#[rustfmt::skip]
const COMPUTING: [c_long; 27] = [
    SYS_read, SYS_write, SYS_writev, SYS_recvfrom, SYS_sendto, SYS_close,
    SYS_brk, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise,
    SYS_futex, SYS_sched_yield, SYS_nanosleep, SYS_clock_nanosleep, SYS_clock_gettime, SYS_restart_syscall,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_sigaltstack,
    SYS_getpid, SYS_gettid, SYS_getrandom, SYS_exit, SYS_exit_group,
];

const LOADING: [c_long; 8] =
    [SYS_openat, SYS_fstat, SYS_newfstatat, SYS_statx, SYS_pread64, SYS_prlimit64, SYS_prctl, SYS_seccomp];

/// Filters the calling thread only.
pub fn probe() -> io::Result<()> {
    seccompiler::apply_filter(&filter(&[]).map_err(io::Error::other)?).map_err(io::Error::other)
}

pub fn allow_loading() -> io::Result<()> {
    apply(&LOADING)
}

pub fn allow_computing() -> io::Result<()> {
    apply(&[])
}

fn apply(extra: &[c_long]) -> io::Result<()> {
    seccompiler::apply_filter_all_threads(&filter(extra).map_err(io::Error::other)?).map_err(io::Error::other)
}

fn filter(extra: &[c_long]) -> Result<BpfProgram, seccompiler::BackendError> {
    let mut rules: BTreeMap<_, _> = COMPUTING.iter().chain(extra).map(|&call| (call, Vec::new())).collect();
    // `abort` signals its own process.
    let own_process = SeccompCondition::new(0, SeccompCmpArgLen::Dword, SeccompCmpOp::Eq, std::process::id().into())?;
    rules.insert(SYS_tgkill, vec![SeccompRule::new(vec![own_process])?]);
    let refuse = SeccompAction::Errno(EPERM as u32);
    SeccompFilter::new(rules, refuse, SeccompAction::Allow, std::env::consts::ARCH.try_into()?)?.try_into()
}
