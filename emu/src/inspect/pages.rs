//! Which pages of memory the rest of a run can depend on.
//!
//! A program that stores only through its objects' pointers can depend only on those objects. Any other may have
//! written anywhere, and then the host is asked which pages have been touched.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;

use tagfree_isa::layout::{STATIC_BASE, WORD};
use tagfree_isa::rpa::queue::status_offset;

use super::Inspector;
use crate::state::memory::Memory;

pub(super) const PAGE: usize = 4096;

/// The addresses of the pages that hold any of the bytes.
pub(super) fn pages_of(range: Range<u32>) -> impl Iterator<Item = u32> {
    (range.start / PAGE as u32 * PAGE as u32..range.end).step_by(PAGE)
}

/// The writable pages that are in the host's memory or its swap. `None` if the host will not say.
fn touched(memory: &Memory) -> Option<Vec<u32>> {
    const PRESENT_OR_SWAPPED: u64 = 3 << 62;
    // Elsewhere the host's pages may have another size.
    let path = cfg!(all(target_os = "linux", target_arch = "x86_64")).then_some("/proc/self/pagemap")?;
    let (mut map, first) = (File::open(path).ok()?, (memory.base().addr() + STATIC_BASE as usize) / PAGE);
    map.seek(SeekFrom::Start((first * size_of::<u64>()) as u64)).ok()?;
    let mut entries = vec![[0; size_of::<u64>()]; (u32::MAX - STATIC_BASE) as usize / PAGE + 1];
    map.read_exact(entries.as_flattened_mut()).ok()?;
    let is_touched = |(page, entry)| (u64::from_ne_bytes(entry) & PRESENT_OR_SWAPPED != 0).then_some(page);
    let pages: Vec<_> = pages_of(STATIC_BASE..u32::MAX).zip(entries).filter_map(is_touched).collect();
    // The first stack's header has been written, so a map without it is not to be believed.
    (pages.first() == Some(&STATIC_BASE)).then_some(pages)
}

impl Inspector<'_> {
    pub(super) fn may_write_anywhere(&self) -> bool {
        self.state().program.survey().may_write_anywhere
    }

    /// In order. Stacks count in full, since raising `d2` uncovers what was left there.
    pub(super) fn used_pages(&self) -> Vec<u32> {
        let machine = &*self.machine;
        if self.may_write_anywhere() {
            return touched(&machine.memory).unwrap_or_else(|| pages_of(STATIC_BASE..u32::MAX).collect());
        }
        let queues = machine
            .queues()
            .map(|(_, queue)| queue.address..queue.address + status_offset(queue.size) + WORD);
        let from = self.cycle().map(|cycle| cycle.spaces.from.clone());
        let statics = std::iter::once(STATIC_BASE..machine.state().statics.top);
        let ranges = machine.state().filled().into_iter().chain(statics).chain(from).chain(queues);
        let mut pages: Vec<_> = ranges.flat_map(pages_of).collect();
        pages.sort_unstable();
        pages.dedup();
        pages
    }
}
