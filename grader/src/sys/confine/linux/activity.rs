//! What a process is doing. Unlike the wall clock, this does not depend on the machine's load.

use std::fs;
use std::time::Duration;

pub struct Activity {
    /// Every thread is asleep. One that only waits for a core is not.
    pub asleep: bool,
    pub cpu: Duration,
}

impl Activity {
    pub fn of(pid: u32) -> Option<Self> {
        let (mut asleep, mut ticks) = (true, 0);
        for thread in fs::read_dir(format!("/proc/{pid}/task")).ok()? {
            let stat = fs::read_to_string(thread.ok()?.path().join("stat")).ok()?;
            // After the name come the state, ten other fields, and the user and system times.
            let fields: Vec<&str> = stat.rsplit_once(") ")?.1.split(' ').collect();
            asleep &= *fields.first()? == "S";
            ticks += fields.get(11..13)?.iter().filter_map(|time| time.parse::<u64>().ok()).sum::<u64>();
        }
        Some(Self { asleep, cpu: Duration::from_millis(ticks * 1000 / rustix::param::clock_ticks_per_second()) })
    }
}
