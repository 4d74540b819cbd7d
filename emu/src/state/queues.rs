//! RPA's message engine: it writes records into the queues in guest memory.

use std::collections::VecDeque;

use tagfree_isa::layout::{HEAP_END, STATIC_BASE, WORD};
use tagfree_isa::rpa::Record;
use tagfree_isa::rpa::queue::{MAX_MESSAGES, MESSAGE_BYTES, POOLS, QUEUES, READY, status_offset};

use super::State;
use super::memory::Memory;

/// A queue as the message engine knows it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Queue {
    /// The address of its first message, or zero while it has none.
    pub address: u32,
    /// The number of messages that it holds.
    pub size: u32,
    /// A bit for each core that a new message signals.
    pub readers: u32,
    /// The messages written since it was set up, modulo 2^32.
    pub written: u32,
    /// The buffer read status word when it was last polled, which happens only when the queue seems full.
    pub read: u32,
    /// Where the next message goes.
    slot: u32,
}

impl Queue {
    pub(crate) fn exists(&self) -> bool {
        self.address != 0 && self.size != 0
    }

    /// Moves or resizes the queue, which empties it. Refuses a place that cannot be written.
    pub(crate) fn place(&mut self, address: u32, size: u32) -> Option<()> {
        let writable = address == 0 || (STATIC_BASE..HEAP_END).contains(&address);
        let possible = writable && address.is_multiple_of(WORD) && size <= MAX_MESSAGES;
        possible.then(|| *self = Self { address, size, readers: self.readers, ..Self::default() })
    }

    #[inline]
    fn has_room(&mut self, memory: &Memory) -> bool {
        if self.written.wrapping_sub(self.read) >= self.size {
            self.read = memory.word(self.address + status_offset(self.size));
        }
        self.written.wrapping_sub(self.read) < self.size
    }

    /// Gives the message's address.
    #[inline]
    fn write(&mut self, memory: &mut Memory, record: &Record) -> u32 {
        let address = self.address + self.slot * MESSAGE_BYTES;
        let (words, _) = memory.bytes_mut(address.into(), MESSAGE_BYTES as usize).as_chunks_mut();
        for (bytes, word) in words.iter_mut().zip(record.iter().chain([&READY])) {
            *bytes = word.to_le_bytes();
        }
        self.written = self.written.wrapping_add(1);
        self.slot = if self.slot + 1 == self.size { 0 } else { self.slot + 1 };
        address
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pool {
    /// A bit for each queue.
    pub members: u32,
    /// The queue whose turn is next.
    turn: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct MessageEngine {
    pub queues: [Queue; QUEUES],
    pub pools: [Pool; POOLS],
    /// For each core, the messages that wait for room, with their pools. They are one instruction's.
    waiting: Vec<VecDeque<(u8, Record)>>,
    /// A bit for each core that a message has signalled, and that has not yet been told.
    signals: u32,
    /// With the cycle model, the addresses of the messages that it has not yet charged for.
    written: Option<Vec<u32>>,
}

impl MessageEngine {
    pub fn new(cores: usize, timed: bool) -> Self {
        Self {
            queues: [Queue::default(); QUEUES],
            pools: [Pool::default(); POOLS],
            waiting: vec![VecDeque::new(); cores],
            signals: 0,
            written: timed.then(Vec::new),
        }
    }

    /// Delivers a record, or keeps it and thereby stalls the core.
    #[inline]
    pub fn send(&mut self, memory: &mut Memory, core: usize, pool: u8, record: &Record) {
        if self.stalled_on(core).is_some() || !self.deliver(memory, pool, record) {
            self.waiting[core].push_back((pool, *record));
        }
    }

    /// For the cycle model, the addresses of the messages written since the last call.
    pub fn take_written(&mut self) -> impl Iterator<Item = u32> {
        self.written.iter_mut().flat_map(|addresses| addresses.drain(..))
    }

    /// The queues that the guest has set up, with their numbers.
    pub fn in_use(&self) -> impl Iterator<Item = (usize, Queue)> + use<> {
        self.queues.into_iter().enumerate().filter(|(_, queue)| queue.exists())
    }

    /// The pool in which a core waits for room. Until there is some it runs nothing and takes no interrupt.
    #[inline]
    pub fn stalled_on(&self, core: usize) -> Option<u8> {
        self.waiting[core].front().map(|&(pool, _)| pool)
    }

    /// A bit for each core that reads one of a pool's queues.
    fn readers_of(&self, pool: u8) -> u32 {
        let members = self.pools[usize::from(pool) % POOLS].members;
        let own = self.queues.iter().enumerate().filter(|(number, _)| members >> number & 1 != 0);
        own.fold(0, |readers, (_, queue)| readers | queue.readers)
    }

    /// Delivers what it can of a core's waiting messages. Gives whether none is left.
    fn retry(&mut self, memory: &mut Memory, core: usize) -> bool {
        while let Some(&(pool, record)) = self.waiting[core].front() {
            if !self.deliver(memory, pool, &record) {
                return false;
            }
            self.waiting[core].pop_front();
        }
        true
    }

    /// The queues of a pool take turns, and a full one loses its turn, so a slow reader gets less. A pool
    /// without queues takes everything.
    #[inline]
    fn deliver(&mut self, memory: &mut Memory, pool: u8, record: &Record) -> bool {
        let pool = &mut self.pools[usize::from(pool) % POOLS];
        let (mut untried, mut full) = (pool.members.rotate_right(pool.turn), false);
        while untried != 0 {
            let number = (pool.turn + untried.trailing_zeros()) % QUEUES as u32;
            untried &= untried - 1;
            let queue = &mut self.queues[number as usize];
            if queue.exists() && queue.has_room(memory) {
                let address = queue.write(memory, record);
                if let Some(written) = &mut self.written {
                    written.push(address);
                }
                self.signals |= queue.readers;
                pool.turn = number + 1;
                return true;
            }
            full |= queue.exists();
        }
        !full
    }
}

impl State {
    /// Whether a core that a software collector has started for itself reads any queue of the pool.
    pub fn is_read_by_collector(&self, pool: u8) -> bool {
        let readers = self.messages.readers_of(pool);
        self.cores
            .iter()
            .enumerate()
            .any(|(number, core)| readers >> number & 1 != 0 && core.collector.is_service)
    }

    /// Tries a core's waiting messages again. Gives whether it may run.
    ///
    /// This happens only when turns change, a moment that is the same on every engine.
    pub fn retry_messages(&mut self, memory: &mut Memory, core: usize) -> bool {
        let delivered = self.messages.retry(memory, core);
        self.signal_readers();
        delivered
    }

    /// Interrupts the readers of the queues that have been written to since the last call.
    #[inline]
    pub fn signal_readers(&mut self) {
        let mut signals = std::mem::take(&mut self.messages.signals);
        while let Some(core) = self.cores.get_mut(signals.trailing_zeros() as usize) {
            core.signal_pending = true;
            signals &= signals - 1;
        }
    }
}
