//! Takes a machine through its run: up to the region that is measured, through that, and on to the end.

use std::collections::VecDeque;

use tagfree_emu::{Call, Engine, Host, Interest, Machine, Reply, Stage, Stop, Warning};

use super::boundary::Goal;
use super::{RunOptions, make_machine};
use crate::error::{Error, Result};
use crate::toolchain::Notices;
use crate::{Notice, Program, Toolchain};

/// The instructions of a slice, which are some milliseconds' worth for the engine.
const INTERPRETED_SLICE: u64 = 1 << 16;
const TIMED_SLICE: u64 = 1 << 21;
const COMPILED_SLICE: u64 = 1 << 24;

/// The way that a run is to take.
pub struct Course<'a> {
    options: &'a RunOptions,
    notices: Notices,
    from: Option<Goal>,
    to: Option<Goal>,
    /// To warm the caches before a place in the code, it must be known when that comes. This machine goes ahead.
    scout: Option<Machine>,
}

impl<'a> Course<'a> {
    /// Finds the region's ends in the program.
    pub fn new(toolchain: &Toolchain, program: &Program, options: &'a RunOptions) -> Result<Self> {
        let ends = [(&options.measure_from, "--measure-from"), (&options.measure_to, "--measure-to")];
        let [from, to] =
            ends.map(|(end, flag)| end.as_ref().map(|end| end.find(program.executable(), flag)).transpose());
        let (from, to, warms) = (from?, to?, options.warm > 0);
        let refusal = match (&from, &to) {
            (Some(Goal::Count(from)), Some(Goal::Count(to))) if to < from => {
                "--measure-to comes before --measure-from"
            }
            (None, _) if warms => "--warm fills the caches before a region, and so needs --measure-from",
            _ if warms && !options.is_timed() => {
                "--warm fills the cycle model's caches, and so needs --timing"
            }
            _ if warms && options.stress.is_some() => "--warm cannot be used with --stress",
            _ => {
                let needs_scout = warms && matches!(from, Some(Goal::Place(..)));
                let scout = needs_scout.then(|| make_machine(program, options)).transpose()?;
                return Ok(Self { options, notices: toolchain.notices.clone(), from, to, scout });
            }
        };
        Err(Error::Options(refusal.into()))
    }

    /// Takes a machine that has not run yet to the end of its run. It goes in short slices, so that even a loop of
    /// plain instructions can be cancelled. `measure` runs those within the region, and is given the count of
    /// instructions at which each ends. The slices do not show in the results.
    pub fn run<H: Host>(
        mut self,
        machine: &mut Machine,
        host: &mut H,
        mut measure: impl FnMut(&mut Machine, &mut H, u64) -> Stop,
    ) -> Stop {
        let (from, to) = (self.from.take(), self.to.take());
        let mut run = || {
            match &from {
                None if to.is_none() => {}
                None | Some(Goal::Count(0)) => machine.enter_stage(Stage::Inside)?,
                Some(from) => self.approach(machine, host, from)?,
            }
            self.run_to(machine, to.as_ref(), from.is_some(), |machine, limit| {
                measure(machine, host, limit)
            })?;
            machine.enter_stage(Stage::After)?;
            let mut outside = Outside::new(host);
            self.run_to(machine, None, false, |machine, limit| machine.run(&mut outside, limit))
        };
        let stop = run().expect_err("only a stop ends a run that has no goal");
        if let Some(region) =
            machine.region().filter(|_| !matches!(stop, Stop::Interrupted | Stop::OutputClosed))
        {
            match (&self.options.measure_from, &self.options.measure_to) {
                (Some(from), _) if region.from.is_none() => {
                    self.notices.send(Notice::RegionNotBegun(from.clone()))
                }
                (_, Some(to)) if region.to.is_none() => self.notices.send(Notice::RegionNotEnded(to.clone())),
                _ => {}
            }
        }
        stop
    }

    /// Runs to the beginning of the region.
    fn approach(&mut self, machine: &mut Machine, host: &mut dyn Host, from: &Goal) -> Result<(), Stop> {
        let mut outside = Outside::new(host);
        machine.enter_stage(Stage::Before)?;
        let start = match (from, self.scout.take()) {
            (Goal::Count(count), _) => *count,
            (_, None) => u64::MAX,
            (_, Some(mut scout)) => {
                outside.keeps_replies = true;
                scout.enter_stage(Stage::Before)?;
                if let Err(stop) =
                    self.run_to(&mut scout, Some(from), false, |it, limit| it.run(&mut outside, limit))
                {
                    *machine = scout;
                    return Err(stop);
                }
                outside.keeps_replies = false;
                scout.instructions()
            }
        };
        let warm_from = Some(start.saturating_sub(self.options.warm)).filter(|_| self.options.warm > 0);
        self.run_to(machine, Some(from), false, |machine, limit| {
            if let Some(count) = warm_from.filter(|&count| count < limit) {
                let stop = if machine.instructions() < count {
                    machine.run(&mut outside, count)
                } else {
                    Stop::Limit
                };
                if let Err(stop) =
                    if stop == Stop::Limit { machine.enter_stage(Stage::Warming) } else { Err(stop) }
                {
                    return stop;
                }
            }
            machine.run(&mut outside, limit)
        })?;
        machine.enter_stage(Stage::Inside)
    }

    /// Runs slices until the goal is reached, or else the machine stops. With `must_move`, a place that is reached
    /// before any instruction has run does not count.
    fn run_to(
        &self,
        machine: &mut Machine,
        goal: Option<&Goal>,
        must_move: bool,
        mut run: impl FnMut(&mut Machine, u64) -> Stop,
    ) -> Result<(), Stop> {
        let (addresses, mut times, count) = match goal {
            Some(Goal::Place(addresses, times)) => (&addresses[..], *times, u64::MAX),
            Some(Goal::Count(count)) => (&[][..], 0, *count),
            None => (&[][..], 0, u64::MAX),
        };
        machine.set_breakpoints(addresses);
        let (limit, start) = (self.options.max_instructions.unwrap_or(u64::MAX), machine.instructions());
        let slice = match machine.engine() {
            Engine::Interpreter => INTERPRETED_SLICE,
            _ if self.options.is_timed() => TIMED_SLICE,
            _ => COMPILED_SLICE,
        };
        while machine.instructions() < count {
            if self.options.is_cancelled() {
                return Err(Stop::Interrupted);
            }
            let end = machine.instructions().saturating_add(slice).min(limit).min(count);
            match run(machine, end) {
                Stop::Limit if end < limit || end == count => {}
                Stop::Breakpoint if must_move && machine.instructions() == start => {}
                Stop::Breakpoint if times > 1 => times -= 1,
                Stop::Breakpoint => break,
                // Ctrl-C ends the reader of a pipe too.
                Stop::OutputClosed if self.options.is_cancelled() => {}
                stop => return Err(stop),
            }
        }
        Ok(())
    }
}

/// The host of a machine that is outside its region, whose messages are of no interest.
struct Outside<'a> {
    host: &'a mut dyn Host,
    /// Whether it serves the scout. The machine that follows that gets the same replies, and makes no call twice.
    keeps_replies: bool,
    replies: VecDeque<Reply>,
}

impl<'a> Outside<'a> {
    fn new(host: &'a mut dyn Host) -> Self {
        Self { host, keeps_replies: false, replies: VecDeque::new() }
    }
}

impl Host for Outside<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        if !self.keeps_replies {
            return self.replies.pop_front().unwrap_or_else(|| self.host.call(call));
        }
        let reply = self.host.call(call);
        self.replies.push_back(reply.clone());
        reply
    }

    fn interest(&self, _: usize) -> Interest {
        Interest::Nothing
    }

    fn warn(&mut self, warning: &Warning) {
        self.host.warn(warning);
    }

    fn is_cancelled(&self) -> bool {
        self.host.is_cancelled()
    }
}
