//! What the machine is between two instructions, and the changes that need no engine.
//!
//! [`State`] is one value that can be cloned. [`Memory`] lies beside it and is passed to the methods that
//! need it, because a copy of memory is made by the page.

pub(crate) mod collection;
pub(crate) mod collector_mode;
mod control;
pub(crate) mod coprocessor;
pub(crate) mod core;
pub(crate) mod heap;
pub(crate) mod lineage;
pub(crate) mod memory;
pub(crate) mod program;
pub(crate) mod queues;
pub(crate) mod random;
mod schedule;
mod statics;
mod traps;

use std::sync::Arc;

use tagfree_isa::{Image, Instruction};

use self::collection::Collection;
use self::core::Core;
use self::heap::Heap;
use self::lineage::Lineage;
use self::memory::Memory;
use self::program::Program;
use self::queues::MessageEngine;
use self::schedule::Schedule;
use self::statics::Statics;
use crate::config::{Config, LoadError};

#[derive(Clone)]
pub(crate) struct State {
    pub program: Arc<Program>,
    pub cores: Vec<Core>,
    pub schedule: Schedule,
    pub statics: Statics,
    pub heap: Heap,
    pub collection: Collection,
    pub messages: MessageEngine,
    /// Kept only for a debugger.
    pub lineage: Option<Lineage>,
}

impl State {
    /// A machine that is about to run the program's first instruction, and its memory.
    pub fn load(image: &Image, config: &Config) -> Result<(Self, Memory), LoadError> {
        if !(1..=32).contains(&config.cores) {
            return Err(LoadError::Cores(config.cores));
        }
        let program = Arc::new(Program::new(image)?);
        if let Some(vector) = config.software_collector.filter(|&vector| !program.is_code(vector)) {
            return Err(LoadError::BadEntry(vector));
        }
        let mut memory = Memory::new(image).map_err(LoadError::Reserve)?;
        let mut state = Self {
            program,
            cores: vec![Core::default(); config.cores as usize],
            schedule: Schedule::default(),
            statics: Statics::new(config.software_collector.is_some()),
            heap: Heap::new(config)?,
            collection: Collection::default(),
            messages: MessageEngine::new(config.cores as usize, config.timing.is_some()),
            lineage: None,
        };
        state
            .start_core(&mut memory, 0, image.entry, image.supervisor)
            .expect("the static area starts empty");
        if !state.heap.is_software() {
            state.heap.open(&memory, &mut state.cores[0].window);
        }
        Ok((state, memory))
    }

    /// The cycle model comes or goes in the middle of a run, while no cycle is under way.
    pub fn set_pacing(&mut self, is_timed: bool, is_interleaved: bool) {
        self.schedule.begun = None;
        self.messages.set_timed(is_timed);
        match &mut self.heap.software {
            Some(software) => software.report = None,
            None => self.heap.set_interleaved(&mut self.cores[self.schedule.current].window, is_interleaved),
        }
    }

    /// The core whose turn it is.
    #[inline]
    pub fn core(&self) -> &Core {
        &self.cores[self.schedule.current]
    }

    #[inline]
    pub fn core_mut(&mut self) -> &mut Core {
        &mut self.cores[self.schedule.current]
    }

    /// What that core runs next.
    #[inline]
    pub fn next_instruction(&self) -> &Instruction {
        self.program.instruction(self.core().pc)
    }
}

/// The numbers of the bits that are set in a mask of cores, queues or groups, lowest first.
#[inline]
pub(crate) fn ones(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let number = mask.trailing_zeros() as usize;
        mask &= mask.checked_sub(1)?;
        Some(number)
    })
}
