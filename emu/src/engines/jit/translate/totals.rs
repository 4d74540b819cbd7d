//! The [totals](crate::engines::jit::totals) that compiled code keeps.
//!
//! For RPA's tally, the instructions that have run are gathered as their costs are, and one addition counts them all.

use super::{Next, Translator};
use crate::engines::jit::frame::counter_offset;
use crate::engines::jit::totals::{Counted, Passages, Total};
use crate::observers::rpa::Passage;

impl Translator<'_> {
    pub(super) fn count(&mut self, counted: Counted) {
        let (counter, one) = (self.totals.counters, self.long(1));
        self.add_to_frame(one, counter_offset(counter));
        self.totals.each.push(Total { counted, counter });
        self.totals.counters += 1;
    }

    /// The current instruction goes on to the `next`.
    pub(super) fn passage(&self, next: Next) -> Passage {
        match next {
            Next::At(next) => Passage::between(self.pc, next),
            Next::Computed(_) => Passage { pc: self.pc, is_taken: true },
        }
    }

    pub(super) fn note_passage(&mut self, passage: Passage, times: i32) {
        if self.settings.has_tally {
            self.facts.untallied.add(passage, times);
        }
    }

    pub(super) fn tally_all_but(&mut self, untallied: Passages) {
        let mut due = std::mem::replace(&mut self.facts.untallied, untallied);
        self.facts.untallied.0.iter().for_each(|&(passage, times)| due.add(passage, -times));
        self.tally(due);
    }

    pub(super) fn tally(&mut self, passages: Passages) {
        if !passages.0.is_empty() {
            self.count(Counted::Passages(passages));
        }
    }
}
