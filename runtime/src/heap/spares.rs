//! Small blocks that were freed, kept for reuse. A recursion down to size 1 frees and asks again
//! millions of times, and the system's allocator would take a third of its time.

use std::alloc::Layout;

use crate::meters::Counter;

const WORD: usize = 8;
/// Blocks have 24, 40, 56 and so on bytes, which is what glibc would give anyway.
const GRAIN: usize = 16;
const SIZES: usize = 32;
/// Of each size. So at most 2 MiB are kept from the system.
const MOST_KEPT: u64 = 256;

/// A list that runs through the first word of each block.
struct Spares {
    first: Counter,
    length: Counter,
}

static BY_SIZE: [Spares; SIZES] = [const { Spares { first: Counter::new(0), length: Counter::new(0) } }; SIZES];

/// Every `layout` here is the one that was asked for, without the word in front.
#[inline(always)]
fn index(layout: Layout) -> Option<usize> {
    Some(layout.size().div_ceil(GRAIN)).filter(|&index| index < SIZES && layout.align() <= WORD)
}

/// The size to ask the system for, so that the block can serve any other of about its size.
#[inline(always)]
pub fn rounded(layout: Layout) -> Option<usize> {
    Some(WORD + index(layout)? * GRAIN)
}

#[inline(always)]
fn spares(layout: Layout) -> Option<&'static Spares> {
    BY_SIZE.get(index(layout)?)
}

#[inline(always)]
pub fn take(layout: Layout) -> Option<*mut u8> {
    let spares = spares(layout).filter(|spares| spares.length.get() > 0)?;
    let block = spares.first.get() as *mut u64;
    // SAFETY: the list is not empty, and `keep` wrote the next address into each of its blocks.
    spares.first.set(unsafe { block.read() });
    spares.length.subtract(1);
    Some(block.cast())
}

#[inline(always)]
pub fn take_zeroed(layout: Layout) -> Option<*mut u8> {
    let block = take(layout)?;
    for word in 0..rounded(layout)? / WORD {
        // SAFETY: the word is inside the block. Volatile, as a `memset` would be charged to the student.
        unsafe { block.cast::<u64>().add(word).write_volatile(0) }
    }
    Some(block)
}

/// Whether the block was kept.
///
/// # Safety
/// It is no longer in use, and the system made it with the size that [`rounded`] gives `layout`.
#[inline(always)]
pub unsafe fn keep(block: *mut u8, layout: Layout) -> bool {
    let Some(spares) = spares(layout).filter(|spares| spares.length.get() < MOST_KEPT) else { return false };
    // SAFETY: the block is ours now, and has at least one aligned word.
    unsafe { block.cast::<u64>().write(spares.first.get()) };
    spares.first.set(block as u64);
    spares.length.add(1);
    true
}
