//! Moves the machine along its run, and tells why it stopped.

use std::collections::BTreeMap;

use tagfree_emu::Stop;
use tagfree_isa::layout::WORD;
use tagfree_isa::{File, Register};

use super::Debugger;
use crate::error::{Error, Result};
use crate::expression::{Type, Value};
use crate::points::{Microcode, Point, Points, Trigger};
use crate::search::{Direction, Goal, Hit, Moment, Phase, Reason, Search};
use crate::stepping;

/// How far to move, if no point stops the machine first. In microcode every kind of step is a micro-step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Motion {
    /// To the end or the beginning of the run.
    Continue,
    /// To any of some instructions.
    Until(Vec<u32>),
    /// So many lines, into calls.
    Step(u64),
    /// So many lines, over calls.
    Next(u64),
    /// So many instructions of the selected core.
    StepInstruction(u64),
    /// So many instructions, where a whole call counts as one.
    NextInstruction(u64),
    /// So many micro-instructions of the collector's.
    MicroStep(u64),
    /// Out of the selected frame, or in microcode to the edge of the collection.
    Finish,
}

/// Why a motion has ended. The core that it ended on is then selected, with its innermost frame.
pub struct StopEvent {
    /// The way that the machine moved.
    pub direction: Direction,
    /// All that stops it here, besides the end of the run.
    pub reasons: Vec<Reason>,
    /// The points that the reasons name. A temporary one is now only here.
    pub points: BTreeMap<u32, Point>,
    /// How the run ended, if it did.
    pub end: Option<Stop>,
    /// Whether the core or its innermost call is another than before the motion.
    pub has_left_call: bool,
    /// The result of the Java method that [`Motion::Finish`] has returned from.
    pub returned: Option<Value>,
}

/// Which points may stop a search.
#[derive(Clone, Copy, PartialEq)]
enum StopAt {
    NoPoint,
    LaterPoints,
    /// Also a breakpoint at the first instruction.
    AnyPoint,
}

/// What tells one call from another: its core, its function, and the height of its caller's stack.
type CallIdentity = (usize, Option<(String, Option<u32>)>);

impl<'a> Debugger<'a> {
    /// Forgets the run and the changes made to it, and puts the machine before its first instruction.
    pub fn restart(&mut self) -> Result<()> {
        self.history.restart()?;
        (self.now, self.frame) = (Moment::before(0), 0);
        Ok(())
    }

    /// Begins a new run, and goes on until something stops it.
    pub fn run(&mut self) -> Result<StopEvent> {
        self.begin(&Goal::default())
    }

    /// Begins a new run, and stops at the program's first line.
    pub fn start(&mut self) -> Result<StopEvent> {
        let main = if self.program.is_java() {
            self.program.addresses_of_name("main")
        } else {
            vec![self.program.executable.image().entry]
        };
        self.begin(&stepping::addresses(main))
    }

    /// Goes to a step of the run, earlier or later, past all points.
    pub fn go_to(&mut self, step: u64) -> Result<StopEvent> {
        let direction = if step > self.now.step { Direction::Forwards } else { Direction::Backwards };
        let before = self.current_call();
        let hit = self.search(direction, &Goal { step: Some(step), ..Goal::default() }, StopAt::NoPoint)?;
        Ok(self.stop_event(hit, direction, &before))
    }

    /// Moves the machine.
    pub fn go(&mut self, motion: Motion, direction: Direction) -> Result<StopEvent> {
        use Motion::*;
        let program = self.program;
        match motion {
            Continue => self.repeat(direction, 1, |_| Goal::default()),
            Until(addresses) => self.repeat(direction, 1, |_| stepping::addresses(addresses.clone())),
            Finish => self.finish(direction),
            Step(0) | Next(0) | StepInstruction(0) | NextInstruction(0) | MicroStep(0) => {
                Err(Error::ZeroCount)
            }
            MicroStep(count) => self.micro_step(direction, count),
            Step(count) | Next(count) | StepInstruction(count) | NextInstruction(count)
                if self.is_in_microcode() =>
            {
                self.micro_step(direction, count)
            }
            Step(count) | Next(count) => {
                let enters = matches!(motion, Step(_));
                self.step(direction, count, |this| stepping::line(program, &this.view(), direction, enters))
            }
            StepInstruction(count) => {
                self.step(direction, 1, |this| stepping::instructions(&this.view(), direction, count))
            }
            NextInstruction(count) => self.step(direction, count, |this| {
                stepping::instruction_over_calls(program, &this.view(), direction)
            }),
        }
    }

    fn begin(&mut self, goal: &Goal) -> Result<StopEvent> {
        let before = self.current_call();
        // Changes made before the first run are meant for it.
        if !self.history.is_unused() {
            self.history.restart()?;
        }
        self.now = Moment::before(0);
        let hit = self.search(Direction::Forwards, goal, StopAt::AnyPoint)?;
        Ok(self.stop_event(hit, Direction::Forwards, &before))
    }

    fn step(
        &mut self,
        direction: Direction,
        times: u64,
        goal: impl Fn(&Self) -> Goal<'a>,
    ) -> Result<StopEvent> {
        self.view().selected_frame()?;
        self.repeat(direction, times, goal)
    }

    fn micro_step(&mut self, direction: Direction, count: u64) -> Result<StopEvent> {
        self.require_coprocessor()?;
        let (next, is_inside) = (self.machine().micro_steps(), self.is_in_microcode());
        let microcode = match direction {
            Direction::Forwards => Some(next.saturating_add(count) - u64::from(!is_inside)..=u64::MAX),
            // A cycle that failed has left no count of its steps.
            Direction::Backwards if self.now.phase == Phase::End && count == 1 => Some(0..=u64::MAX),
            Direction::Backwards => next.checked_sub(count).map(|serial| 0..=serial),
        };
        let end_of_collection = is_inside && direction == Direction::Forwards;
        self.repeat(direction, 1, |_| Goal {
            microcode: microcode.clone(),
            end_of_collection,
            ..Goal::default()
        })
    }

    fn finish(&mut self, direction: Direction) -> Result<StopEvent> {
        if let Some(collector) = self.machine().collector().filter(|_| self.is_in_microcode()) {
            let steps = if direction == Direction::Forwards { u64::MAX } else { collector.steps.max(1) };
            return self.micro_step(direction, steps);
        }
        let (program, view, before) = (self.program, self.view(), self.current_call());
        let frame = view.selected_frame()?;
        let is_method = frame.inlining == 0 && program.is_compiled(frame.activation.pc);
        let result = program.classes.method_at(frame.activation.pc).and_then(|(_, method)| method.result);
        let back = frame.activation.caller(program, view.machine).map(|caller| caller.pc + WORD);
        let goal = stepping::leave_frame(program, &view)?;

        let hit = self.search(direction, &goal, StopAt::LaterPoints)?;
        let core = self.machine().core(self.core);
        let has_returned = direction == Direction::Forwards && hit.is_only_goal() && Some(core.pc) == back;
        let result = result.filter(|_| is_method && has_returned);
        let returned = result.map(|kind| kind.decode(core.registers.get(result_register(kind))));
        Ok(StopEvent { returned, ..self.stop_event(hit, direction, &before) })
    }

    /// Moves to a goal so many times, or until something else stops the machine.
    fn repeat(
        &mut self,
        direction: Direction,
        times: u64,
        goal: impl Fn(&Self) -> Goal<'a>,
    ) -> Result<StopEvent> {
        let (before, mut left) = (self.current_call(), times);
        loop {
            let hit = self.search(direction, &goal(self), StopAt::LaterPoints)?;
            left -= 1;
            if left == 0 || !hit.is_only_goal() {
                return Ok(self.stop_event(hit, direction, &before));
            }
        }
    }

    fn search(&mut self, direction: Direction, goal: &Goal, stop_at: StopAt) -> Result<Hit> {
        let Self { program, history, points, variables, cancel, now, .. } = self;
        let points = if stop_at == StopAt::NoPoint { &Points::default() } else { &*points };
        let search = Search { program, history, points, variables, cancel, direction, from: *now, goal };
        let outcome = search.run(stop_at == StopAt::AnyPoint);
        self.now = outcome.as_ref().map_or(Moment::before(self.machine().steps()), |hit| hit.moment);
        self.frame = 0;
        outcome.inspect(|hit| self.core = hit.core)
    }

    fn current_call(&self) -> CallIdentity {
        let frame = self.view().frames().next().filter(|_| !self.is_in_microcode());
        let call = frame.map(|frame| {
            let caller = frame.activation.caller(self.program, self.machine());
            (frame.level.function, caller.map(|caller| caller.dsix))
        });
        (self.core, call)
    }

    /// Counts the stop for each point that has a part in it, and deletes the temporary ones among them.
    fn stop_event(&mut self, hit: Hit, direction: Direction, before: &CallIdentity) -> StopEvent {
        let mut reasons = hit.reasons;
        reasons.extend(self.reasons_in_microcode());
        let mut points = BTreeMap::new();
        for number in reasons.iter().filter_map(Reason::point) {
            if let Some(point) = self.points.by_number.get_mut(&number) {
                point.stops += 1;
                points.insert(number, point.clone());
            }
        }
        self.points.by_number.retain(|_, point| !(point.is_temporary && point.stops > 0));
        StopEvent {
            direction,
            reasons,
            points,
            end: self.history.end().filter(|_| hit.moment.phase == Phase::End),
            has_left_call: self.current_call() != *before,
            returned: None,
        }
    }

    /// A search tells only at which micro-instruction to stop. The points are asked once the machine is
    /// there.
    fn reasons_in_microcode(&self) -> Vec<Reason> {
        let Some(collector) = self.machine().collector().filter(|_| self.is_in_microcode()) else {
            return Vec::new();
        };
        let reason =
            |(number, point): (u32, &Point)| match (point.holds(&Microcode(&collector)), &point.trigger) {
                (Err(error), _) => Reason::BadCondition(number, error),
                (_, Trigger::Collection { .. }) => Reason::CollectionBegins(number),
                _ => Reason::MicroBreakpoint(number),
            };
        self.points.enabled().filter(|(_, point)| point.stops_microcode(&collector)).map(reason).collect()
    }
}

/// Where compiled Java returns a value of a type.
fn result_register(kind: Type) -> Register {
    match kind {
        Type::Pointer => Register { file: File::Pointer, number: 2 },
        Type::Long | Type::Double => Register { file: File::Wide, number: 0 },
        _ => Register { file: File::Data, number: 3 },
    }
}
