//! The collector coprocessor: a datapath that runs a microprogram, and knows nothing of objects.
//!
//! A [`Coprocessor`] is the state of one cycle of collection. [`step`] defines what a micro-instruction does.

mod step;

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use tagfree_gcucode::{MicroAddress, Microprogram, Register};
use tagfree_isa::layout::ALIGNMENT;

pub(crate) use self::step::Traffic;
use crate::stop::{CollectorError, MicroFault};

/// The memory that a cycle works on.
#[derive(Clone, Debug)]
pub(crate) struct Spaces {
    pub from: Range<u32>,
    /// The part of tospace that is kept for evacuated objects.
    pub to: Range<u32>,
    pub static_top: u32,
}

/// Where the sequencer is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub pc: MicroAddress,
    pub link: Option<MicroAddress>,
}

/// The coprocessor during one cycle of collection.
#[derive(Clone, Debug)]
pub(crate) struct Coprocessor {
    pub program: Arc<Microprogram>,
    pub spaces: Spaces,
    pub registers: [u32; Register::COUNT],
    pub position: Position,
    /// What the read barrier's handler interrupted, while that runs.
    pub interrupted: Option<Position>,
    /// The address of the locked line.
    pub lock: Option<u32>,
    /// The cores' pointer registers, which are the coprocessor's until it releases the cores.
    pub roots: Vec<u32>,
    pub released: bool,
    pub halted: bool,
    /// The micro-instructions begun, and how many the watchdog allows.
    pub steps: u64,
    pub budget: u64,
    /// Whether that is only what is left of the run's limit, so that even a correct microprogram may use it up.
    pub is_rationed: bool,
}

impl Coprocessor {
    pub fn new(program: Arc<Microprogram>, spaces: Spaces, roots: Vec<u32>, budget: u64) -> Self {
        let mut registers = [0; Register::COUNT];
        for (register, value) in [
            (Register::SCAN, spaces.to.start),
            (Register::FREE, spaces.to.start),
            (Register::TO_END, spaces.to.end),
            (Register::FROM_START, spaces.from.start),
            (Register::FROM_SIZE, spaces.from.end - spaces.from.start),
            (Register::STATIC_TOP, spaces.static_top),
            (Register::ROOTS, roots.len() as u32),
        ] {
            registers[register.index()] = value;
        }
        Self {
            program,
            spaces,
            registers,
            position: Position::default(),
            interrupted: None,
            lock: None,
            roots,
            released: false,
            halted: false,
            steps: 0,
            budget,
            is_rationed: false,
        }
    }

    /// For Meyer's microprogram, once it has released the cores: the part of their memory that it may still read,
    /// write or lock in this cycle. It works upwards through the static objects and then through tospace, and keeps
    /// the object in hand in a register.
    #[inline]
    pub fn unfinished(&self) -> Range<u32> {
        static IN_HAND: LazyLock<Register> = LazyLock::new(|| {
            let program = Microprogram::meyer();
            program
                .registers()
                .find(|&(_, name)| name == "object")
                .expect("Meyer's collector has this register")
                .0
        });
        self.get(*IN_HAND)..self.spaces.to.end
    }

    /// Checks the roots that the microprogram hands back to the cores.
    pub fn check_roots(&self) -> Result<(), MicroFault> {
        let stale = self.roots.iter().find(|root| self.spaces.from.contains(root));
        stale.map_or(Ok(()), |&root| Err(MicroFault::StaleRoot(root)))
    }

    /// The end of the evacuated objects, once the microprogram has halted.
    pub fn result(&self) -> Result<u32, MicroFault> {
        let (free, to) = (self.get(Register::FREE), &self.spaces.to);
        let good = (to.start..=to.end).contains(&free) && free.is_multiple_of(ALIGNMENT);
        if good { Ok(free) } else { Err(MicroFault::BadResult(free)) }
    }

    /// Puts a fault that has just happened in the microprogram's terms.
    pub fn explain(&self, fault: MicroFault) -> CollectorError {
        let pc = self.position.pc;
        let place = || format!("{}: {}", self.program.locate(pc), self.program.display(pc));
        let blameless = matches!(fault, MicroFault::Watchdog | MicroFault::StaleRoot(_));
        CollectorError { fault, place: (!blameless).then(place) }
    }
}
