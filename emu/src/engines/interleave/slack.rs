//! A fault that the tests put into the bounds check, to show that the verifier notices it.

use std::cell::Cell;

use tagfree_isa::layout::{Region, SEALED};

use crate::state::memory::Attributes;

thread_local! {
    /// Bytes by which the bounds check of data areas is too generous.
    pub(crate) static SLACK: Cell<u32> = const { Cell::new(0) };
}

pub(super) fn loosen_bounds(object: u32, attributes: Attributes) -> Attributes {
    let accessible = Region::of(object) == Region::Heap && attributes.delta & SEALED == 0;
    Attributes { delta: attributes.delta + if accessible { SLACK.get() } else { 0 }, ..attributes }
}
