//! Copies of the whole machine, to go back to.
//!
//! Memory is kept by the page. Pages of zeros are left out, and those that have not changed are shared with
//! an earlier checkpoint.

use std::sync::Arc;

use super::Inspector;
use super::pages::{PAGE, pages_of};
use crate::machine::RunState;
use crate::state::lineage::Lineage;

static ZEROS: [u8; PAGE] = [0; PAGE];

/// The machine between two steps. The host's state is not part of it.
pub struct Checkpoint {
    run_state: RunState,
    /// The addresses of the pages that it covers, and by address those that are not zero.
    used: Vec<u32>,
    pages: Vec<(u32, Arc<[u8]>)>,
}

impl Checkpoint {
    /// About the bytes that it takes on the host, with its share of those that others have too.
    pub fn bytes(&self) -> usize {
        let pages = self.pages.iter().map(|entry| size_of_val(entry) + PAGE / Arc::strong_count(&entry.1));
        pages.sum::<usize>()
            + size_of_val(self.used.as_slice())
            + self.run_state.state.lineage.as_ref().map_or(0, Lineage::bytes)
    }

    fn page(&self, address: u32) -> Option<&Arc<[u8]>> {
        Some(&self.pages[self.pages.binary_search_by_key(&address, |&(address, _)| address).ok()?].1)
    }
}

impl Inspector<'_> {
    /// Copies the machine, if it is between steps. What is the same as in `similar` is shared with that.
    pub fn checkpoint(&self, similar: Option<&Checkpoint>) -> Option<Checkpoint> {
        let (machine, used) = (&*self.machine, self.is_between_steps().then(|| self.used_pages())?);
        let copy = |address: u32| {
            let bytes = Some(machine.memory.bytes(address.into(), PAGE)).filter(|&bytes| bytes != ZEROS)?;
            let same = similar.and_then(|similar| similar.page(address)).filter(|page| ***page == *bytes);
            Some((address, same.map_or_else(|| bytes.into(), Arc::clone)))
        };
        Some(Checkpoint {
            run_state: machine.run_state.clone(),
            pages: used.iter().copied().filter_map(copy).collect(),
            used,
        })
    }

    /// Puts the machine back as it was. The checkpoint must be this machine's.
    pub fn restore(&mut self, checkpoint: &Checkpoint) {
        let pages = match self.may_write_anywhere() {
            true => self.used_pages(),
            // A new stack is not cleared, so the static objects that are yet to be made must find zeros again.
            false => pages_of(checkpoint.run_state.state.statics.top..self.state().statics.top)
                .chain(checkpoint.used.clone())
                .collect(),
        };
        let machine = &mut *self.machine;
        for address in pages {
            let page = checkpoint.page(address).map_or(&ZEROS[..], |page| page);
            // Writing zeros over zeros would make the host find memory for them.
            if machine.memory.bytes(address.into(), PAGE) != page {
                machine.memory.bytes_mut(address.into(), PAGE).copy_from_slice(page);
            }
        }
        machine.run_state.clone_from(&checkpoint.run_state);
        self.end = None;
    }
}
