//! The allocator. It enforces the limit on memory, and keeps a [`Charge`] in front of each block.

mod spares;

use std::alloc::{GlobalAlloc, Layout, System};

use crate::memory::Charge;
use crate::protocol::status;
use crate::{host, meters, serve};

struct MeteredHeap;

#[global_allocator]
static HEAP: MeteredHeap = MeteredHeap;

/// About what is kept beside a block. Without it, tiny blocks would slip past the limit.
pub const OVERHEAD: usize = 24;

/// The room in front of a block. It is a multiple of the block's alignment.
fn front(layout: Layout) -> usize {
    layout.align().max(size_of::<Charge>())
}

/// What the system is asked for: the block, with the room in front.
fn widened(layout: Layout) -> Layout {
    let size = spares::rounded(layout).unwrap_or(front(layout) + layout.size());
    Layout::from_size_align(size, layout.align().max(align_of::<Charge>()))
        .unwrap_or_else(|_| serve::give_up(status::OUT_OF_MEMORY))
}

/// # Safety
/// `whole` is null, or was allocated with a layout that [`widened`] made from `layout`.
#[inline(always)]
unsafe fn granted(whole: *mut u8, layout: Layout, charge: Charge) -> *mut u8 {
    if whole.is_null() {
        serve::give_up(status::OUT_OF_MEMORY);
    }
    // SAFETY: the room in front is part of the allocation, and holds a charge.
    unsafe {
        whole.cast::<Charge>().write_unaligned(charge);
        whole.add(front(layout))
    }
}

/// # Safety
/// `block` came from [`granted`] with this alignment, and is still live.
#[inline(always)]
unsafe fn opened(block: *mut u8, layout: Layout) -> (*mut u8, Charge) {
    // SAFETY: this undoes what `granted` did.
    unsafe {
        let whole = block.sub(front(layout));
        (whole, whole.cast::<Charge>().read_unaligned())
    }
}

#[inline(always)]
fn charge(layout: Layout) -> Charge {
    meters::claim(layout.size() + OVERHEAD);
    meters::touch(layout.size());
    Charge::new(layout.size() as u64)
}

/// Kept out of line, so that reusing a spare block saves no registers.
#[inline(never)]
fn from_system(layout: Layout, charge: Charge, allocate: unsafe fn(&System, Layout) -> *mut u8) -> *mut u8 {
    let whole = widened(layout);
    // SAFETY: the layout is widened, and so not empty.
    unsafe { granted(host::allocating(|| allocate(&System, whole)), layout, charge) }
}

// With `#[inline]`, the counters would be exported, and each use would first load an address.
// SAFETY: every block lies inside one of `System`'s, at an offset that keeps its alignment, and goes
// back with the layout that it was made with.
unsafe impl GlobalAlloc for MeteredHeap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let charge = charge(layout);
        match spares::take(layout) {
            // SAFETY: layouts that share spares are widened alike.
            Some(whole) => unsafe { granted(whole, layout, charge) },
            None => from_system(layout, charge, System::alloc),
        }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let charge = charge(layout);
        match spares::take_zeroed(layout) {
            // SAFETY: layouts that share spares are widened alike.
            Some(whole) => unsafe { granted(whole, layout, charge) },
            None => from_system(layout, charge, System::alloc_zeroed),
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        meters::release(layout.size() + OVERHEAD);
        // SAFETY: the caller vouches that this allocator made the block, with this layout.
        unsafe {
            let (whole, charge) = opened(block, layout);
            charge.release();
            if !spares::keep(whole, layout) {
                System.dealloc(whole, widened(layout));
            }
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        meters::release(layout.size());
        meters::claim(size);
        // Charged whether or not the block moves, which depends on the state of the heap.
        meters::touch(size);
        // SAFETY: the caller vouches that this allocator made the block, with this layout, and for `size`.
        unsafe {
            let (whole, charge) = opened(block, layout);
            let (old, new) = (widened(layout), widened(Layout::from_size_align_unchecked(size, layout.align())));
            let moved = if old == new { whole } else { host::allocating(|| System.realloc(whole, old, new.size())) };
            granted(moved, layout, charge.resize(layout.size(), size))
        }
    }
}
