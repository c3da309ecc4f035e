//! The processor time of threads.
#![allow(unsafe_code)]

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrInvalid, HandleOrNull, OwnedHandle};
use std::time::Duration;

use windows_sys::Win32::Foundation::{FILETIME, HANDLE};
use windows_sys::Win32::System::Diagnostics::ToolHelp::{
    CreateToolhelp32Snapshot, TH32CS_SNAPTHREAD, THREADENTRY32, Thread32First, Thread32Next,
};
use windows_sys::Win32::System::Threading::{GetCurrentThread, GetThreadTimes, OpenThread, THREAD_QUERY_INFORMATION};

/// Windows counts time in these.
pub const TICK_NANOS: u64 = 100;

/// The processor time of the calling thread.
pub fn own_time() -> Duration {
    // SAFETY: it only returns a constant.
    time_of(unsafe { GetCurrentThread() })
}

/// The processor time of the threads that a process has now.
pub fn time_in(process_id: u32) -> io::Result<Duration> {
    // SAFETY: the result is a new handle, or the invalid one.
    let list = unsafe { HandleOrInvalid::from_raw_handle(CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0)) };
    let list = OwnedHandle::try_from(list).map_err(|_| io::Error::last_os_error())?;
    let mut entry = THREADENTRY32 { dwSize: size_of::<THREADENTRY32>() as u32, ..Default::default() };
    let mut total = Duration::ZERO;
    // SAFETY: the handle is open, and the entry states its own size.
    let mut found = unsafe { Thread32First(list.as_raw_handle(), &mut entry) };
    while found != 0 {
        if entry.th32OwnerProcessID == process_id {
            total += open(entry.th32ThreadID).map_or(Duration::ZERO, |thread| time_of(thread.as_raw_handle()));
        }
        // SAFETY: as for the first.
        found = unsafe { Thread32Next(list.as_raw_handle(), &mut entry) };
    }
    Ok(total)
}

/// `None` if it has ended.
fn open(thread_id: u32) -> Option<OwnedHandle> {
    // SAFETY: the result is a new handle, or null.
    unsafe { HandleOrNull::from_raw_handle(OpenThread(THREAD_QUERY_INFORMATION, 0, thread_id)) }.try_into().ok()
}

fn time_of(thread: HANDLE) -> Duration {
    let [mut start, mut end, mut kernel, mut user] = [FILETIME::default(); 4];
    // SAFETY: it only fills the four times. If it fails, they stay zero.
    unsafe { GetThreadTimes(thread, &mut start, &mut end, &mut kernel, &mut user) };
    let ticks = |time: FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
    Duration::from_nanos((ticks(kernel) + ticks(user)) * TICK_NANOS)
}
