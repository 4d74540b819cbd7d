//! The numbers of the profile control registers, and the settings that load a set of queries.

use std::collections::BTreeMap;

use super::queue::{POOLS, QUEUES};
use super::{Entry, Group, QueryInstruction};

/// The version of these formats.
pub const VERSION: u32 = 1;

const TABLE: u32 = 0x000;
const QUEUE: u32 = 0x040;
const POOL: u32 = 0x080;
const CORES: u32 = 0x090;
const FORMAT: u32 = 0x091;
const READERS: u32 = 0x0a0;
const INSTRUCTION: u32 = 0x200;

/// A profile control register. The cores share one set, and write it with `set_pcr`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pcr {
    /// The fields and the sampling period of a group. Zero, as at the start, turns its profiling off.
    Selection(Group),
    /// The query PC of a group, and the order of the fields in its records.
    Query(Group),
    /// The address of a queue. Writing it empties the queue.
    QueueAddress(u8),
    /// The number of messages that a queue holds, or zero for no queue. Writing it empties the queue.
    QueueSize(u8),
    /// A bit for each core that a message in a queue signals, so that its readers need not poll.
    QueueReaders(u8),
    /// A bit for each queue in a pool.
    Pool(u8),
    /// A bit for each core that is profiled. At the start all are.
    Cores,
    /// Accepts only [`VERSION`], so that settings in another format fault at once.
    Version,
    /// The low half of a query instruction.
    InstructionLow(u8),
    /// The high half of a query instruction.
    InstructionHigh(u8),
}

impl Pcr {
    /// Its number, the first operand of `set_pcr`.
    pub fn number(self) -> u32 {
        match self {
            Self::Selection(group) => TABLE + 2 * group.index() as u32,
            Self::Query(group) => TABLE + 2 * group.index() as u32 + 1,
            Self::QueueAddress(queue) => QUEUE + 2 * u32::from(queue),
            Self::QueueSize(queue) => QUEUE + 2 * u32::from(queue) + 1,
            Self::QueueReaders(queue) => READERS + u32::from(queue),
            Self::Pool(pool) => POOL + u32::from(pool),
            Self::Cores => CORES,
            Self::Version => FORMAT,
            Self::InstructionLow(at) => INSTRUCTION + 2 * u32::from(at),
            Self::InstructionHigh(at) => INSTRUCTION + 2 * u32::from(at) + 1,
        }
    }

    /// The register with this number.
    pub fn from_number(number: u32) -> Option<Self> {
        let within = |base: u32, count: usize| number.checked_sub(base).filter(|&index| index < count as u32);
        let second = number % 2 == 1;
        if let Some(index) = within(TABLE, 2 * Group::COUNT) {
            let group = Group::all().nth(index as usize / 2)?;
            Some(if second { Self::Query(group) } else { Self::Selection(group) })
        } else if let Some(index) = within(QUEUE, 2 * QUEUES) {
            let queue = (index / 2) as u8;
            Some(if second { Self::QueueSize(queue) } else { Self::QueueAddress(queue) })
        } else if let Some(index) = within(INSTRUCTION, 2 * QueryInstruction::TABLE_SIZE) {
            let at = (index / 2) as u8;
            Some(if second { Self::InstructionHigh(at) } else { Self::InstructionLow(at) })
        } else if let Some(queue) = within(READERS, QUEUES) {
            Some(Self::QueueReaders(queue as u8))
        } else {
            match number {
                CORES => Some(Self::Cores),
                FORMAT => Some(Self::Version),
                _ => within(POOL, POOLS).map(|pool| Self::Pool(pool as u8)),
            }
        }
    }
}

/// Assembled queries: rows of the profile control table, and the query instructions that they start.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Queries {
    /// The groups that are profiled.
    pub entries: BTreeMap<Group, Entry>,
    /// The start of the query table, which holds [`QueryInstruction::TABLE_SIZE`].
    pub instructions: Vec<QueryInstruction>,
}

impl Queries {
    /// What to write with `set_pcr`, in an order that starts no query before it is whole.
    pub fn settings(&self) -> Vec<(Pcr, u32)> {
        let mut settings = vec![(Pcr::Version, VERSION)];
        for (at, instruction) in (0..=u8::MAX).zip(&self.instructions) {
            let [low, high] = instruction.encode();
            settings.extend([(Pcr::InstructionLow(at), low), (Pcr::InstructionHigh(at), high)]);
        }
        for (&group, entry) in &self.entries {
            let [selection, query] = entry.encode();
            settings.extend([(Pcr::Query(group), query), (Pcr::Selection(group), selection)]);
        }
        settings
    }

    /// The settings as a program stores them: each register's number, then its value.
    pub fn words(&self) -> Vec<u32> {
        self.settings().into_iter().flat_map(|(register, value)| [register.number(), value]).collect()
    }
}
