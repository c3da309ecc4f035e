//! Cleaning up on Ctrl-C: every child process and temporary path is on one list.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, io};

use super::os::{self, Group};

pub enum Litter {
    Processes(Group),
    Path(PathBuf),
}

static LITTER: Mutex<BTreeMap<u64, Litter>> = Mutex::new(BTreeMap::new());

fn litter() -> MutexGuard<'static, BTreeMap<u64, Litter>> {
    LITTER.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes its entry off the list when dropped. During a clean-up that blocks for good, which is
/// what keeps a thread from recording the death of its worker as a result.
pub struct Guard(u64);

impl Drop for Guard {
    fn drop(&mut self) {
        litter().remove(&self.0);
    }
}

/// Makes something and lists it in one step, so that a signal cannot fall between the two.
pub fn track<T>(make: impl FnOnce() -> io::Result<(T, Litter)>) -> io::Result<(T, Guard)> {
    let mut list = litter();
    let (made, entry) = make()?;
    let id = list.last_key_value().map_or(0, |(id, _)| id + 1);
    list.insert(id, entry);
    Ok((made, Guard(id)))
}

/// From here on, an interrupt, a hang-up or a request to terminate cleans up before exiting.
pub fn install() -> io::Result<()> {
    os::on_interrupt(|| {
        let list = litter();
        clean_up(&list);
        list
    })
}

fn clean_up(list: &BTreeMap<u64, Litter>) {
    for entry in list.values() {
        if let Litter::Processes(group) = entry {
            group.kill_and_wait();
        }
    }
    for entry in list.values() {
        if let Litter::Path(path) = entry {
            // Another thread may be adding a last file while the folder is emptied.
            for _ in 0..10 {
                if fs::remove_dir_all(path).or_else(|_| fs::remove_file(path)).is_ok() {
                    break;
                }
            }
        }
    }
}
