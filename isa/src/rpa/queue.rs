//! The circular queues in memory through which service threads receive records.
//!
//! A queue of *n* messages is *n* × [`MESSAGE_BYTES`] bytes, then the *buffer read status* word. A message
//! is a record and then the *ready word*, which the message engine sets to [`READY`]. A reader polls the
//! ready word, reads the record, clears the ready word, and from time to time stores in the status word how
//! many messages it has read in all.

use super::RECORD_WORDS;
use crate::layout::WORD;

/// The number of queues.
pub const QUEUES: usize = 32;
/// The number of pools, each a set of queues.
pub const POOLS: usize = 16;
/// No queue holds more messages.
pub const MAX_MESSAGES: u32 = 128;
/// The offset of the ready word in a message.
pub const READY_OFFSET: u32 = RECORD_WORDS as u32 * WORD;
/// The size of a message.
pub const MESSAGE_BYTES: u32 = READY_OFFSET + WORD;
/// The ready word of a message that is waiting to be read.
pub const READY: u32 = 1;

/// The offset of the buffer read status word in a queue of this many messages.
pub const fn status_offset(messages: u32) -> u32 {
    messages * MESSAGE_BYTES
}
