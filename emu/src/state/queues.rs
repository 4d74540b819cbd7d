//! RPA's message engine: it writes records into the queues in guest memory.

use std::collections::VecDeque;

use tagfree_isa::layout::{HEAP_END, STATIC_BASE, WORD};
use tagfree_isa::rpa::Record;
use tagfree_isa::rpa::queue::{MAX_MESSAGES, MESSAGE_BYTES, POOLS, QUEUES, READY, status_offset};

use super::core::{Activity, Core};
use super::memory::Memory;
use super::{State, ones};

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
    pub(crate) slot: u32,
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
    pub turn: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct MessageEngine {
    pub queues: [Queue; QUEUES],
    pub pools: [Pool; POOLS],
    /// For each core, the messages that wait for room, with their pools. They are one instruction's.
    waiting: Vec<VecDeque<(u8, Record)>>,
    /// A bit for each core that has some.
    stalled: u32,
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
            stalled: 0,
            signals: 0,
            written: timed.then(Vec::new),
        }
    }

    pub fn set_timed(&mut self, is_timed: bool) {
        self.written = is_timed.then(Vec::new);
    }

    /// Delivers a record, or keeps it and thereby stalls the core.
    #[inline]
    pub fn send(&mut self, memory: &mut Memory, core: usize, pool: u8, record: &Record) {
        if self.stalled_on(core).is_some() || !self.deliver(memory, pool, record) {
            self.waiting[core].push_back((pool, *record));
            self.stalled |= 1 << core;
        }
    }

    /// A bit for each core that waits for room.
    #[inline]
    pub fn stalled(&self) -> u32 {
        self.stalled
    }

    /// For the cycle model, the addresses of the messages written since the last call.
    #[inline]
    pub fn take_written(&mut self) -> impl Iterator<Item = u32> {
        self.written
            .iter_mut()
            .filter(|addresses| !addresses.is_empty())
            .flat_map(|addresses| addresses.drain(..))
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

    /// A pool's queues, with their numbers.
    fn members(&self, pool: u8) -> impl Iterator<Item = (usize, &Queue)> {
        ones(self.pools[usize::from(pool) % POOLS].members).map(|number| (number, &self.queues[number]))
    }

    /// The cores that read a pool's queues, if they exist.
    fn readers<'c>(&self, pool: u8, cores: &'c [Core]) -> impl Iterator<Item = &'c Core> {
        let readers = self.members(pool).fold(0, |readers, (_, queue)| readers | queue.readers);
        ones(readers).map_while(|number| cores.get(number))
    }

    /// Delivers what it can of a core's waiting messages. Gives whether none is left.
    fn retry(&mut self, memory: &mut Memory, core: usize) -> bool {
        while let Some(&(pool, record)) = self.waiting[core].front() {
            if !self.deliver(memory, pool, &record) {
                return false;
            }
            self.waiting[core].pop_front();
        }
        self.stalled &= !(1 << core);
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
        self.messages.readers(pool, &self.cores).any(|core| core.collector.is_service)
    }

    /// A bit for each of a pool's queues that is set up, or none if a message to the pool could raise a signal that
    /// is not pending yet.
    pub fn queues_without_signal(&self, pool: u8) -> u32 {
        if !self.messages.readers(pool, &self.cores).all(|core| core.signal_pending) {
            return 0;
        }
        self.messages.members(pool).fold(0, |set, (number, queue)| set | u32::from(queue.exists()) << number)
    }

    /// Tries a core's waiting messages again. Gives whether it may run.
    ///
    /// This happens only when turns change, a moment that is the same on every engine.
    pub fn retry_messages(&mut self, memory: &mut Memory, core: usize) -> bool {
        if self.messages.stalled_on(core).is_none() {
            return true;
        }
        let delivered = self.messages.retry(memory, core);
        if self.signal_readers() | delivered {
            self.note_change_of_readiness();
        }
        delivered
    }

    /// Interrupts the readers of the queues that have been written to since the last call. Gives whether that bears
    /// on the schedule. A core that waits for its turn finds the signal then.
    #[inline]
    pub fn signal_readers(&mut self) -> bool {
        let mut is_news = false;
        for number in ones(std::mem::take(&mut self.messages.signals)) {
            let Some(core) = self.cores.get_mut(number) else { break };
            let is_affected = core.activity == Activity::Waiting || number == self.schedule.current;
            is_news |= !std::mem::replace(&mut core.signal_pending, true) && is_affected;
        }
        is_news
    }
}
