//! RPA's hook, and what compiled queries share with the machine.

use std::ops::Range;

use tagfree_isa::rpa::Group;
use tagfree_isa::rpa::queue::POOLS;

use super::Call;
use crate::engines::Parts;
use crate::engines::jit::frame::Frame;
use crate::engines::jit::meters::Lanes;
use crate::engines::jit::settings::Settings;
use crate::observers::rpa::{FieldValues, GUEST, Observation, Occasion};
use crate::state::ones;
use crate::state::queues::MessageEngine;

/// RPA's part of the frame.
pub(in crate::engines::jit) struct RpaFrame {
    /// The number of the core.
    pub core: u32,
    pub messages: *mut MessageEngine,
    /// For each pool, a bit for each queue that compiled code may write to without telling anybody.
    pub open_queues: [u32; POOLS],
    /// What compiled code has counted.
    pub records: u64,
    pub sent: u64,
    pub query_instructions: u64,
    /// For the hook.
    pub fields: FieldValues,
    /// Whether compiled code must hand over once the instruction's records have been made.
    pub must_leave: bool,
}

/// What a lane holds for a countdown. One that is too large for it makes compiled code hand over early.
fn lane(countdown: u32) -> i16 {
    (countdown - 1).min(i16::MAX as u32) as i16
}

impl RpaFrame {
    /// Makes the frame ready for compiled code.
    pub fn start(frame: &mut Frame, Parts { state, .. }: &mut Parts, settings: &Settings) {
        let countdowns = &state.core().countdowns;
        for group in ones(settings.sampled) {
            *frame.lanes.until_sample(group) = lane(countdowns[group]);
        }
        if !settings.recorders.is_empty() {
            let rpa = &mut frame.rpa;
            (rpa.core, rpa.messages) = (state.schedule.current as u32, &raw mut state.messages);
            (rpa.records, rpa.sent, rpa.query_instructions) = (0, 0, 0);
            (rpa.open_queues, rpa.must_leave) = ([0; POOLS], false);
        }
    }

    /// Takes back what compiled code has counted.
    pub fn stop(&self, mut lanes: Lanes, Parts { state, observers, .. }: &mut Parts, settings: &Settings) {
        let countdowns = &mut state.core_mut().countdowns;
        for group in ones(settings.sampled) {
            countdowns[group] -= (lane(countdowns[group]) - *lanes.until_sample(group)) as u32;
        }
        if !settings.recorders.is_empty() {
            observers.rpa.count(self.records, self.sent, self.query_instructions);
        }
    }
}

impl Call<'_> {
    /// The instruction ends so many `cycles` after its dispatch.
    pub(super) fn record(&mut self, tables: Range<usize>, cycles: u32) {
        if self.parts.observers.timing.is_some() {
            self.complete(cycles);
        }
        let (Parts { state, memory, observers, .. }, frame) = (&mut self.parts, &mut self.frame.rpa);
        let seen = Observation::completed(frame.fields, observers.timing.as_ref());
        let group = Group::all().nth(self.site.detail().into()).expect("a record's site has a group");
        let occasion = Occasion { group, tables, is_sample: false };
        frame.must_leave |=
            observers.rpa.make_records(state, memory, observers.timing.as_mut(), occasion, &seen);
        if observers.timing.is_none() {
            for message in observers.rpa.outbox.iter().filter(|message| message.table == GUEST) {
                let open = &mut frame.open_queues[usize::from(message.pool) % POOLS];
                if *open == 0 {
                    *open = state.queues_without_signal(message.pool);
                }
            }
        }
    }

    /// Does what is due between a recorded instruction and the next, once the host has seen its messages.
    pub fn after_records(&mut self) {
        self.finish_halted_cycle();
        if let Some(timing) = &mut self.parts.observers.timing {
            self.parts.state.messages.take_written().for_each(|address| timing.on_message(address));
        }
    }
}
