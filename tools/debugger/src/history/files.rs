//! Opens the guest's files again as they were at some step, when a `set` has given it another future.
//!
//! Their numbers and positions come back. What the dropped future wrote to them stays.

use std::collections::BTreeMap;

use tagfree_emu::{Call, Host};
use tagfree_isa::Syscall;
use tagfree_isa::syscall::open;

use super::journal::Entry;

/// The files below this are the standard streams.
const FIRST_FILE: u32 = 3;

struct OpenFile {
    opening: Entry,
    position: u64,
}

#[derive(Default)]
pub struct OpenFiles {
    files: BTreeMap<u32, OpenFile>,
    closed_streams: Vec<u32>,
}

impl OpenFiles {
    pub fn note(&mut self, entry: Entry) {
        let Ok(result) = u32::try_from(entry.reply.result) else { return };
        match (entry.syscall, self.files.get_mut(&entry.first)) {
            (Some(Syscall::Open | Syscall::List), _) => {
                self.files.insert(result, OpenFile { opening: entry, position: 0 });
            }
            (Some(Syscall::Read | Syscall::Write), Some(file)) => file.position += u64::from(result),
            (Some(Syscall::Seek), Some(file)) => file.position = entry.reply.wide.unwrap_or(0),
            (Some(Syscall::Close), Some(_)) => _ = self.files.remove(&entry.first),
            (Some(Syscall::Close), None) => self.closed_streams.push(entry.first),
            _ => {}
        }
    }

    /// `host` has opened nothing yet. `model` is any call, since only the machine can make one from nothing.
    pub fn open_again(self, host: &mut dyn Host, model: &Call) {
        let mut call = |syscall, first, bytes: &[u8], amount: u64| {
            let mut call = *model;
            (call.syscall, call.first, call.second, call.bytes) = (syscall, first, 0, bytes);
            (call.wide, call.room) = (amount, amount as u32);
            host.call(&call).result >= 0
        };
        let mut unwanted = self.closed_streams;
        for number in FIRST_FILE..=self.files.last_key_value().map_or(0, |(&last, _)| last) {
            let is_open = self.files.get(&number).is_some_and(|OpenFile { opening, position }| {
                let flags = opening.first & !(open::TRUNCATE | open::NEW);
                let (opens, moves) = match opening.syscall {
                    Some(Syscall::List) => (Syscall::List, Syscall::Read),
                    _ => (Syscall::Open, Syscall::Seek),
                };
                let is_open = call(opens, flags, &opening.path, 0);
                _ = is_open && call(moves, number, &[], *position);
                is_open
            });
            // The host gives out the lowest free number, so a gap is filled until the files above it are
            // open.
            if !is_open {
                call(Syscall::List, 0, b".", 0);
                unwanted.push(number);
            }
        }
        for number in unwanted {
            call(Syscall::Close, number, &[], 0);
        }
    }
}
