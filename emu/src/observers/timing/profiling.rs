//! How long RPA's records occupy a core's profiling hardware, and how long that holds up dispatch.
//!
//! A sampled instruction takes a profile network and a buffer when it is dispatched, and waits for them if it
//! must. The network is free when the instruction retires. The buffer is free when the query has ended and
//! the message engine has copied out what it sends.

use tagfree_isa::rpa::queue::MESSAGE_BYTES;

use super::{Cycles, Stall, Timing};
use crate::config::parameters::RpaParameters;

/// An instruction retires from the attribute stage, this long after it leaves the execute stage.
const LATER_STAGES: Cycles = 2;

/// What the query engine did with one record.
#[derive(Clone, Copy, Debug)]
pub(crate) struct QueryWork {
    pub instructions: u32,
    pub messages: u32,
}

/// Each resource is the cycle from which it is free.
#[derive(Clone, Debug)]
pub(super) struct Profiler {
    networks: Vec<Cycles>,
    buffers: Vec<Cycles>,
    /// Slot *n* of the barrel starts an instruction in the cycles that leave *n* when divided by its length.
    slots: Vec<Cycles>,
    message_engine: Cycles,
}

/// What a record asks of the hardware.
#[derive(Clone, Copy)]
struct Load {
    /// From dispatch to retirement.
    in_flight: Cycles,
    query_instructions: u64,
    sending: Cycles,
}

impl Profiler {
    pub fn new(parameters: RpaParameters) -> Self {
        let free = |count: u32| vec![0; count as usize];
        let RpaParameters { networks, buffers, stages } = parameters;
        Self { networks: free(networks), buffers: free(buffers), slots: free(stages), message_engine: 0 }
    }

    /// Takes the record of an instruction that is ready for dispatch. Gives how long it waits for a network,
    /// and then for a buffer.
    fn admit(&mut self, ready: Cycles, load: Load) -> [Cycles; 2] {
        let (network, buffer) = (earliest(&mut self.networks), earliest(&mut self.buffers));
        let has_network = ready.max(*network);
        let dispatch = has_network.max(*buffer);
        *network = dispatch + load.in_flight;

        let stages = self.slots.len() as Cycles;
        let turns = (0..stages).zip(&mut self.slots).map(|(phase, slot)| {
            let ready = (*slot).max(*network);
            (ready + (phase + stages - ready % stages) % stages, slot)
        });
        let (start, slot) = turns.min_by_key(|&(start, _)| start).expect("the barrel has a stage");
        *slot = start + load.query_instructions * stages;
        *buffer = *slot;

        if load.sending > 0 {
            self.message_engine = self.message_engine.max(*slot) + load.sending;
            *buffer = self.message_engine;
        }
        [has_network - ready, dispatch - has_network]
    }
}

fn earliest(resources: &mut [Cycles]) -> &mut Cycles {
    resources.iter_mut().min().expect("there is one of each resource")
}

impl Timing {
    /// Charges for a record of the instruction that has just run. The pipeline is in order, so a wait costs
    /// the same after the instruction as before it.
    pub fn on_record(&mut self, work: QueryWork) {
        let sending = Cycles::from(work.messages) * self.memory.write_cycles(MESSAGE_BYTES);
        let core = self.core();
        let in_flight = core.now - core.dispatched + LATER_STAGES;
        let load = Load { in_flight, query_instructions: work.instructions.into(), sending };
        let [network, buffer] = core.profiler.admit(core.dispatched, load);
        core.stall(Stall::ProfileNetwork, network);
        core.stall(Stall::ProfileBuffer, buffer);
        core.dispatched += network + buffer;
    }

    /// The message engine has written to a queue.
    pub fn on_message(&mut self, address: u32) {
        self.memory.post_write(self.now(), address, MESSAGE_BYTES);
    }
}
