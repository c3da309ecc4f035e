//! Counts for each site of the student's code.
//!
//! The grader writes calls of [`at`], [`back`], [`closure`] and [`function`] into the source. Work
//! is charged to the site that was last named, so what std does goes to the line that called it.
//!
//! The markers are inlined into unoptimised code, where a safe wrapper would cost a call and a
//! step. So they are written with casts and plain statics. Only one thread ever runs them.

use crate::meters::{self, Counter};
use crate::protocol::{reply, site, status, MOST_SITES};
use crate::{memory, serve};

pub(crate) type Record = [Counter; site::WORDS];

const RECORD_BYTES: usize = size_of::<Record>();

/// Work is counted in the first table. The second takes what is not the student's to pay for.
static TABLES: [[Record; MOST_SITES]; 2] =
    [const { [const { [const { Counter::new(0) }; site::WORDS] }; MOST_SITES] }; 2];
static mut TABLE: *const Record = TABLES[1].as_ptr();
static mut CURRENT: *const Record = TABLES[1].as_ptr();
/// How many records the library uses.
static USED: Counter = Counter::new(1);
/// The depth of recursion that ends the run.
static DEEPEST: Counter = Counter::new(u64::MAX);
/// The site from which the course's code was last called.
static PAUSED_AT: Counter = Counter::new(0);

/// Work from here on is that of site `index`, which runs once more.
#[inline(always)]
pub fn at(index: usize) {
    back(index);
    // SAFETY: `CURRENT` points to a record, whose first word counts runs and is an atomic's cell.
    unsafe { *(CURRENT as *mut u64) += 1 }
}

/// Work from here on is that of site `index` again.
#[inline(always)]
pub fn back(index: usize) {
    // SAFETY: there is one thread, and the mask keeps the pointer inside the table.
    unsafe { CURRENT = (TABLE as usize + (index & (MOST_SITES - 1)) * RECORD_BYTES) as *const Record }
}

#[inline(always)]
pub(crate) fn count_step() {
    // SAFETY: `CURRENT` points to a record, whose words are atomics' cells.
    unsafe { *((CURRENT as usize + reply::STEPS * 8) as *mut u64) += 1 }
}

#[inline(always)]
pub(crate) fn current() -> &'static Record {
    // SAFETY: there is one thread, and `CURRENT` always points into `TABLES`.
    unsafe { &*CURRENT }
}

/// Gives the work back to a site when dropped.
pub struct Return(*const Record);

impl Return {
    #[inline(always)]
    fn here() -> Self {
        // SAFETY: there is one thread.
        Self(unsafe { CURRENT })
    }
}

impl Drop for Return {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: there is one thread, and the pointer was taken from `CURRENT`.
        unsafe { CURRENT = self.0 }
    }
}

/// Starts a closure. Its caller is usually std, which has no markers of its own.
#[inline(always)]
pub fn closure(index: usize) -> Return {
    let caller = Return::here();
    at(index);
    caller
}

/// One call of a student's function.
pub struct Frame {
    caller: &'static Record,
    function: &'static Record,
}

/// Starts the function whose header is site `index`.
#[inline(never)]
pub fn function(index: usize) -> Frame {
    let (caller, stack) = (current(), memory::stack_position());
    // As `at` does, but without waiting to read `CURRENT` back.
    // SAFETY: there is one thread, and the mask keeps the pointer inside the table.
    let function = unsafe {
        let function = TABLE.add(index & (MOST_SITES - 1));
        CURRENT = function;
        &*function
    };
    function[site::RUNS].add(1);
    caller[site::CALLS].add(1);
    caller[site::CALLEE].set(index as u64);
    if caller[site::OPEN_CALLS].add(1) == 1 {
        caller[site::BELOW].add(meters::fuel_left());
    }
    let depth = function[site::ACTIVE].add(1);
    if depth > 1 {
        function[site::RECURSIVE].add(1);
        caller[site::RECURSIVE].add(u64::from(!std::ptr::eq(caller, function)));
        function[site::PARENTS].add(1 - function[site::HAS_CHILD].get());
        memory::note_recursion(caller, stack);
    }
    function[site::HAS_CHILD].set(0);
    memory::note_stack(stack);
    if depth > function[site::DEPTH].get() {
        function[site::DEPTH].set(depth);
        if depth >= DEEPEST.get() {
            serve::give_up(status::OUT_OF_FUEL);
        }
    }
    meters::watch_stack(stack);
    Frame { caller, function }
}

impl Drop for Frame {
    #[inline(never)]
    fn drop(&mut self) {
        self.function[site::ACTIVE].subtract(1);
        // The call that goes on now, if there is one, has just had this one as a child.
        self.function[site::HAS_CHILD].set(1);
        if self.caller[site::OPEN_CALLS].subtract(1) == 0 {
            self.caller[site::BELOW].subtract(meters::fuel_left());
        }
        // SAFETY: there is one thread, and the reference is into `TABLES`.
        unsafe { CURRENT = self.caller }
    }
}

/// Starts or stops counting, between the calls of a structure.
pub(crate) fn switch(is_counted: bool) {
    switch_to(usize::from(!is_counted));
}

fn switch_to(table: usize) {
    // SAFETY: there is one thread.
    unsafe { TABLE = TABLES[table].as_ptr() }
    back(0);
}

#[inline(always)]
pub(crate) fn record(index: usize) -> &'static Record {
    &TABLES[0][index]
}

pub(crate) fn counted() -> &'static [Record] {
    &TABLES[0][..(USED.get() as usize).clamp(1, MOST_SITES)]
}

/// Runs the course's own code in the middle of a student's. It burns fuel, but is not counted.
pub fn uncounted<R>(work: impl FnOnce() -> R) -> R {
    let paused = pause();
    let result = work();
    resume(paused);
    result
}

#[inline(never)]
fn pause() -> (*const Record, Return) {
    // SAFETY: there is one thread.
    let paused = (unsafe { TABLE }, Return::here());
    PAUSED_AT.set(students_site());
    switch_to(1);
    paused
}

#[inline(never)]
fn resume((table, _site): (*const Record, Return)) {
    // SAFETY: there is one thread, and the pointer was taken from `TABLE`.
    unsafe { TABLE = table }
}

/// The site that is running. `None` while work is not counted.
#[inline(always)]
pub(crate) fn counted_site() -> Option<usize> {
    let index = (current() as *const Record as usize).wrapping_sub(TABLES[0].as_ptr() as usize) / RECORD_BYTES;
    (index < MOST_SITES).then_some(index)
}

/// The same while work is not counted.
pub(crate) fn uncounted_site() -> usize {
    (current() as *const Record as usize).wrapping_sub(TABLES[1].as_ptr() as usize) / RECORD_BYTES % MOST_SITES
}

/// The site that is running, or that waits for the course's code.
fn students_site() -> u64 {
    counted_site().map_or(PAUSED_AT.get(), |index| index as u64)
}

/// The calls of a structure that are not counted leave their depths there.
pub(crate) fn clear_uncounted() {
    TABLES[1][..counted().len()].iter().flatten().for_each(|word| word.set(0));
}

pub(crate) fn start(used: u64, deepest: u64) {
    DEEPEST.set(deepest);
    USED.set(used);
    counted().iter().flatten().for_each(|word| word.set(0));
    switch_to(0);
}

/// Stops counting, and adds the totals and the last site to the header of a reply.
pub(crate) fn stop(header: &mut [u64; reply::WORDS]) {
    header[reply::SITE] = students_site();
    PAUSED_AT.set(0);
    DEEPEST.set(u64::MAX);
    switch_to(1);
    for record in counted() {
        // A run that is cut short leaves calls open.
        if record[site::OPEN_CALLS].get() > 0 {
            record[site::BELOW].subtract(meters::fuel_left());
        }
        record[reply::STEPS].add(record[reply::COMPARISONS..=reply::CALLS].iter().map(Counter::get).sum());
        for meter in site::METERS {
            header[meter] += record[meter].get();
        }
    }
}

/// The words that a reply holds of a site.
pub(crate) fn sent_words(record: &Record) -> [u64; site::SENT] {
    std::array::from_fn(|word| record[word].get())
}
