//! What a process is doing. Unlike the wall clock, this does not depend on the machine's load.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub struct Activity {
    /// Every thread is asleep. One that only waits for a core is not.
    pub asleep: bool,
    pub cpu: Duration,
}

impl Activity {
    pub fn of(pid: u32) -> Option<Self> {
        let threads = threads_of(&Path::new("/proc").join(pid.to_string()))?;
        let ticks: u64 = threads.iter().map(|thread| thread.ticks).sum();
        Some(Self {
            asleep: threads.iter().all(|thread| thread.state == "S"),
            cpu: Duration::from_millis(ticks * 1000 / rustix::param::clock_ticks_per_second()),
        })
    }
}

/// Whether `leader` and all of its group wait for something other than a core or a disk. A process
/// that reads a terminal from the background is stopped, so that counts too.
pub fn is_group_idle(leader: u32) -> bool {
    let is_idle = |process: &Path| {
        threads_of(process).is_some_and(|threads| threads.iter().all(|thread| ["S", "T"].contains(&&*thread.state)))
    };
    let is_member = |process: &PathBuf| Stat::read(process).is_some_and(|stat| stat.group == leader);
    let members = || fs::read_dir("/proc").into_iter().flatten().flatten().map(|entry| entry.path()).filter(is_member);
    // The leader first, as it is nearly always at work and the rest takes a look at every process.
    is_idle(&Path::new("/proc").join(leader.to_string())) && members().all(|process| is_idle(&process))
}

fn threads_of(process: &Path) -> Option<Vec<Stat>> {
    fs::read_dir(process.join("task")).ok()?.map(|thread| Stat::read(&thread.ok()?.path())).collect()
}

/// From the file `stat` of a process or a thread.
struct Stat {
    state: String,
    group: u32,
    ticks: u64,
}

impl Stat {
    fn read(folder: &Path) -> Option<Self> {
        let text = fs::read_to_string(folder.join("stat")).ok()?;
        // After the name come the state, the parent, the group, eight other fields, and the user and system times.
        let fields: Vec<&str> = text.rsplit_once(") ")?.1.split(' ').collect();
        Some(Self {
            state: (*fields.first()?).to_owned(),
            group: fields.get(2)?.parse().ok()?,
            ticks: fields.get(11..13)?.iter().filter_map(|time| time.parse::<u64>().ok()).sum(),
        })
    }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;
    use crate::sys::process::Process;

    /// Whether a shell that is asleep, waiting for `child`, is ever seen with its group in that state.
    fn is_seen(child: &str, is_idle: bool) -> bool {
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("{child} & wait")]);
        let mut shell = Process::spawn(shell).unwrap();
        (0..3000).any(|_| {
            shell.wait(Duration::from_millis(10)).unwrap();
            Activity::of(shell.id()).unwrap().asleep && is_group_idle(shell.id()) == is_idle
        })
    }

    #[test]
    fn a_process_that_waits_for_a_busy_child_is_not_idle() {
        assert!(is_seen("sleep 600", true));
        assert!(is_seen("while :; do :; done", false));
    }
}
