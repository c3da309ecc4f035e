//! Peak memory, sampled from /proc.

use std::process::Command;
use std::time::{Duration, Instant};
use std::{fs, thread};

pub struct Peak {
    /// The process's own high-water mark, in MB.
    pub own: f64,
    /// The resident sizes of it and all its descendants, added up. Shared pages count each time.
    pub all: f64,
    pub seconds: f64,
}

pub fn peak(mut command: Command) -> Peak {
    let (start, mut child) = (Instant::now(), command.spawn().unwrap());
    let (mut own, mut all) = (0f64, 0f64);
    let status = loop {
        if let Some(status) = child.try_wait().unwrap() {
            break status;
        }
        own = own.max(megabytes(child.id(), "VmHWM:"));
        // Walking the tree takes time, so a long run is sampled for its own mark only.
        if start.elapsed() < Duration::from_secs(10) {
            all = all.max(tree(child.id()));
        }
        thread::sleep(Duration::from_millis(5));
    };
    assert!(matches!(status.code(), Some(0 | 1)), "{command:?}: {status}");
    Peak { own, all, seconds: start.elapsed().as_secs_f64() }
}

fn megabytes(pid: u32, field: &str) -> f64 {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).unwrap_or_default();
    let kib = status.lines().find_map(|line| line.strip_prefix(field)?.split_whitespace().next()?.parse::<f64>().ok());
    kib.unwrap_or(0.0) * 1024.0 / 1e6
}

fn tree(root: u32) -> f64 {
    let parent_of = |entry: fs::DirEntry| {
        let stat = fs::read_to_string(entry.path().join("stat")).ok()?;
        let pid: u32 = entry.file_name().to_str()?.parse().ok()?;
        Some((pid, stat.rsplit_once(") ")?.1.split(' ').nth(1)?.parse::<u32>().ok()?))
    };
    let parents: Vec<(u32, u32)> = fs::read_dir("/proc").unwrap().flatten().filter_map(parent_of).collect();
    let (mut waiting, mut total) = (vec![root], 0.0);
    while let Some(pid) = waiting.pop() {
        total += megabytes(pid, "VmRSS:");
        waiting.extend(parents.iter().filter(|(_, parent)| *parent == pid).map(|(child, _)| *child));
    }
    total
}
