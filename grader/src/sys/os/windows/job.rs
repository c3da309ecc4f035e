//! Job objects: how Windows limits and ends a process together with all that it starts.
#![allow(unsafe_code)]

use std::os::windows::io::{AsHandle, AsRawHandle, HandleOrNull, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::process::{Child, Command};
use std::sync::Arc;
use std::time::Duration;
use std::{io, ptr};

use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
    JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, JOB_OBJECT_LIMIT_PROCESS_MEMORY, JOB_OBJECT_LIMIT_PROCESS_TIME,
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION, JOBOBJECT_EXTENDED_LIMIT_INFORMATION, JobObjectBasicAccountingInformation,
    JobObjectExtendedLimitInformation, QueryInformationJobObject, SetInformationJobObject, TerminateJobObject,
};
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::Threading::{CREATE_NEW_PROCESS_GROUP, WaitForSingleObject};

use super::threads::{self, TICK_NANOS};

const TICKS_PER_SECOND: u64 = 1_000_000_000 / TICK_NANOS;
const DYING_MILLISECONDS: u32 = 5000;

/// A process and all that it starts. They end with the grader, however that ends.
#[derive(Clone)]
pub struct Group {
    job: Arc<OwnedHandle>,
    leader: Arc<OwnedHandle>,
    leader_id: u32,
}

impl Group {
    pub fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        // SAFETY: both arguments may be null, and the result is a new handle or null.
        let job = unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(ptr::null(), ptr::null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        // Ctrl-C must reach the grader alone, or the child's death could be recorded as a result.
        let mut child = command.creation_flags(CREATE_NEW_PROCESS_GROUP).spawn()?;
        match Self::adopt(job, &child) {
            Ok(group) => Ok((child, group)),
            Err(cause) => {
                let _ = child.kill().and_then(|()| child.wait());
                Err(cause)
            }
        }
    }

    fn adopt(job: OwnedHandle, child: &Child) -> io::Result<Self> {
        let leader = child.as_handle().try_clone_to_owned()?;
        let group = Self { job: job.into(), leader: leader.into(), leader_id: child.id() };
        group.set(JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default())?;
        // SAFETY: both handles are open.
        check(unsafe { AssignProcessToJobObject(group.job.as_raw_handle(), group.leader.as_raw_handle()) })?;
        Ok(group)
    }

    /// Has the system hold each process of the group to these.
    pub fn limit(&self, memory_bytes: u64, cpu_seconds: Option<u64>) -> io::Result<()> {
        let mut limits =
            JOBOBJECT_EXTENDED_LIMIT_INFORMATION { ProcessMemoryLimit: memory_bytes as usize, ..Default::default() };
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_PROCESS_MEMORY;
        if let Some(seconds) = cpu_seconds {
            limits.BasicLimitInformation.LimitFlags |= JOB_OBJECT_LIMIT_PROCESS_TIME;
            limits.BasicLimitInformation.PerProcessUserTimeLimit = (seconds * TICKS_PER_SECOND).cast_signed();
        }
        self.set(limits)
    }

    fn set(&self, mut limits: JOBOBJECT_EXTENDED_LIMIT_INFORMATION) -> io::Result<()> {
        // Without the second, a crash would wait for someone to close its dialog.
        limits.BasicLimitInformation.LimitFlags |=
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let (job, size) = (self.job.as_raw_handle(), size_of_val(&limits) as u32);
        // SAFETY: the handle is open, and the pointer and size are those of the structure that the class names.
        check(unsafe {
            SetInformationJobObject(job, JobObjectExtendedLimitInformation, (&raw const limits).cast(), size)
        })
    }

    pub fn processor_time(&self) -> io::Result<Duration> {
        let mut account = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        let (job, size) = (self.job.as_raw_handle(), size_of_val(&account) as u32);
        let (class, buffer) = (JobObjectBasicAccountingInformation, (&raw mut account).cast());
        // SAFETY: the handle is open, and the pointer and size are those of the structure that the class names.
        check(unsafe { QueryInformationJobObject(job, class, buffer, size, ptr::null_mut()) })?;
        match (account.TotalUserTime + account.TotalKernelTime).cast_unsigned() {
            // Wine keeps no account. Its `GetProcessTimes` is no help: for any process, it gives the caller's times.
            0 => threads::time_in(self.leader_id),
            ticks => Ok(Duration::from_nanos(ticks * TICK_NANOS)),
        }
    }

    /// The most that the first process has held.
    pub fn peak_memory_bytes(&self) -> io::Result<u64> {
        let mut memory = PROCESS_MEMORY_COUNTERS::default();
        let size = size_of_val(&memory) as u32;
        // SAFETY: the handle is open, and the size is that of the structure.
        check(unsafe { K32GetProcessMemoryInfo(self.leader.as_raw_handle(), &mut memory, size) })?;
        Ok(memory.PeakPagefileUsage as u64)
    }

    pub fn kill(&self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.job.as_raw_handle(), 1) };
    }

    /// For a thread that does not hold the [`Child`]. A folder cannot be removed while a process stands in it.
    pub fn kill_and_wait(&self) {
        self.kill();
        // SAFETY: the handle is open.
        unsafe { WaitForSingleObject(self.leader.as_raw_handle(), DYING_MILLISECONDS) };
    }
}

fn check(succeeded: i32) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}
