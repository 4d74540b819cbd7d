//! What the heap verifier can find wrong.

use std::fmt;

/// What the heap verifier found.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("heap check failed: {0}")]
pub struct HeapError(pub(crate) Finding);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Finding {
    #[error("the header of the object at {0:#x} is impossible")]
    BadHeader(u32),
    #[error("an access to {place} is outside the object's {area} area")]
    Trespass { place: Holder, area: &'static str },
    #[error("{place} holds {pointer:#x}, where no object starts")]
    Dangling { place: Holder, pointer: u32 },
    #[error("{place} gave a core {pointer:#x}, a pointer to fromspace")]
    Stale { place: Holder, pointer: u32 },
    #[error("collection changed which object {0} points to")]
    Redirected(Holder),
    #[error("collection changed {0}")]
    Changed(Holder),
    #[error("a core has {0:#x}, which came from no register and no object")]
    Unknown(u32),
    #[error("core {0} runs the program while the collector says that all have stopped")]
    NotStopped(usize),
}

impl From<Finding> for HeapError {
    fn from(finding: Finding) -> Self {
        Self(finding)
    }
}

/// Where a pointer or a byte is held, for a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holder {
    Root,
    In { object: u32, offset: u64 },
}

impl fmt::Display for Holder {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root => write!(out, "a pointer register"),
            Self::In { object, offset } => write!(out, "byte {offset} of the object at {object:#x}"),
        }
    }
}
