//! The whole machine: its parts, and the loop that runs it.

use std::sync::Arc;

use tagfree_gcucode::Microprogram;
use tagfree_isa::collector::Entry;
use tagfree_isa::layout::WORD;
use tagfree_isa::{Cause, Image, Instruction, Op};

use crate::bus::{Bus, Plain};
use crate::concurrent::Concurrent;
use crate::core::{Core, DSIX, PSIX, Registers, STACK};
use crate::heap::Heap;
use crate::host::Host;
use crate::inspect::Lineage;
use crate::interpreter::{Interpreter, OnlyTier, Refusal, Tier};
use crate::jit::Jit;
use crate::memory::Memory;
use crate::program::Program;
use crate::rpa::{Observation, Rpa, RpaStatistics};
use crate::schedule::Schedule;
use crate::statics::Statics;
use crate::stop::{Fault, LoadError, Stop};
use crate::timing::{Parameters, Timing, TimingStatistics};

/// What runs the instructions. The results are the same, down to the count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Interprets at first, and compiles hot code on another thread.
    #[default]
    Jit,
    /// Compiles all code before running it. This is slow, and is for testing the JIT.
    EagerJit,
    /// Only interprets.
    Interpreter,
}

/// How a machine is built. Start from the default.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Config {
    /// The engine. On a host that has no JIT the interpreter runs: see [`Machine::engine`].
    pub engine: Engine,
    /// The number of cores.
    pub cores: u32,
    /// The bytes of the whole heap. Without it, the heap starts small and grows to 1 GB.
    pub heap: Option<u64>,
    /// The collector. Without it, the coprocessor runs Meyer's.
    pub microcode: Option<Arc<Microprogram>>,
    /// The address at which the program's own collector is entered. With it there is no coprocessor.
    pub software_collector: Option<u32>,
    /// A limit on the coprocessor's work in the whole run. Its watchdog limits each cycle in any case.
    pub max_micro_instructions: Option<u64>,
    /// The machine whose cycles are counted. With it the interpreter runs, and the collector beside it.
    pub timing: Option<Parameters>,
    /// The seed of a stress test: frequent cycles, interleaved at random with the interpreter, and verified.
    pub stress: Option<u64>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            cores: 1,
            heap: None,
            microcode: None,
            software_collector: None,
            max_micro_instructions: None,
            timing: None,
            stress: None,
        }
    }
}

/// What a run has done so far. As JSON, this is the file that `--stats` writes.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The version of the JSON's form.
    pub version: u32,
    /// The instructions that all cores have completed.
    pub instructions: u64,
    /// The cycle model's figures, if it runs.
    #[serde(flatten)]
    pub timing: Option<TimingStatistics>,
    /// The collector's figures.
    pub gc: crate::heap::HeapStatistics,
    /// The profiling hardware's figures, if it has been used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rpa: Option<RpaStatistics>,
}

/// A machine with a program loaded.
pub struct Machine {
    pub(crate) program: Arc<Program>,
    pub(crate) memory: Memory,
    pub(crate) cores: Vec<Core>,
    pub(crate) schedule: Schedule,
    pub(crate) statics: Statics,
    pub(crate) heap: Heap,
    pub(crate) rpa: Rpa,
    /// With timing or stress. While the machine runs, this is its bus and is not here.
    pub(crate) concurrent: Option<Box<Concurrent>>,
    /// Whether the cycle model is in use.
    pub(crate) timed: bool,
    /// Kept only for a debugger.
    pub(crate) lineage: Option<Lineage>,
    jit: Option<Box<Jit>>,
}

/// Why an instruction that the machine runs itself did not complete.
pub(crate) enum Interruption {
    Fault(Fault),
    Stop(Stop),
}

impl From<Fault> for Interruption {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<Stop> for Interruption {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<Refusal> for Interruption {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Fault(fault) => Self::Fault(*fault),
            Refusal::Machine => unreachable!("the machine makes room before it allocates"),
        }
    }
}

impl Machine {
    /// Loads a program.
    pub fn new(image: &Image, config: &Config) -> Result<Self, LoadError> {
        if !(1..=32).contains(&config.cores) {
            return Err(LoadError::Cores(config.cores));
        }
        let program = Arc::new(Program::new(image)?);
        if let Some(vector) = config.software_collector.filter(|&vector| !program.is_code(vector)) {
            return Err(LoadError::BadEntry(vector));
        }
        let engine = if Concurrent::is_wanted(config) { Engine::Interpreter } else { config.engine };
        let mut machine = Self {
            memory: Memory::new(image).map_err(LoadError::Reserve)?,
            cores: vec![Core::default(); config.cores as usize],
            schedule: Schedule::default(),
            statics: Statics::new(config.software_collector.is_some()),
            heap: Heap::new(config)?,
            rpa: Rpa::new(config.cores as usize, config.timing.is_some()),
            concurrent: None,
            timed: config.timing.is_some(),
            lineage: None,
            jit: Jit::new(&program, engine).map(Box::new),
            program,
        };
        machine.start_core(0, image.entry, image.supervisor).expect("the static area starts empty");
        machine.open_heap();
        if Concurrent::is_wanted(config) {
            machine.concurrent = Some(Box::new(Concurrent::new(config, &mut machine)?));
        }
        Ok(machine)
    }

    /// Runs until the program stops, or `limit` instructions have run since it was loaded.
    pub fn run(&mut self, host: &mut dyn Host, limit: u64) -> Stop {
        self.schedule.limit = limit;
        let Some(mut concurrent) = self.concurrent.take() else { return self.run_on(host, &mut Plain) };
        let stop = concurrent.run(self, host);
        self.concurrent = Some(concurrent);
        stop
    }

    pub(crate) fn run_on(&mut self, host: &mut dyn Host, bus: &mut impl Bus) -> Stop {
        if let Some(mut jit) = self.jit.take() {
            let stop = jit.run(self, host, bus);
            self.jit = Some(jit);
            return stop;
        }
        loop {
            if let Err(stop) =
                self.attend().and_then(|budget| self.interpret(host, bus, budget, &mut OnlyTier))
            {
                return stop;
            }
        }
    }

    /// The engine in use.
    pub fn engine(&self) -> Engine {
        self.jit.as_ref().map_or(Engine::Interpreter, |jit| jit.engine())
    }

    /// The number of the core whose turn it is. After a fault, this is the core that faulted.
    pub fn current_core(&self) -> usize {
        self.schedule.current
    }

    /// The address of that core's next instruction.
    pub fn pc(&self) -> u32 {
        self.core().pc
    }

    /// That core's registers.
    pub fn registers(&self) -> &Registers {
        &self.core().registers
    }

    /// The data area of that core's stack, as far as `d2`.
    pub fn stack_data(&self) -> &[u8] {
        let Core { registers, stack, .. } = self.core();
        self.memory
            .bytes(u64::from(registers.pointers[STACK]) + stack.data_offset(), registers.data[DSIX] as usize)
    }

    /// What the run has done so far.
    pub fn statistics(&self) -> Statistics {
        let timing = self.concurrent.as_ref().and_then(|concurrent| concurrent.timing.as_ref());
        Statistics {
            version: 1,
            instructions: self.schedule.instructions,
            timing: timing.map(Timing::statistics),
            gc: self.heap_statistics(timing.map(Timing::pause_statistics)),
            rpa: self.rpa.statistics(),
        }
    }

    pub(crate) fn core(&self) -> &Core {
        &self.cores[self.schedule.current]
    }

    pub(crate) fn core_mut(&mut self) -> &mut Core {
        &mut self.cores[self.schedule.current]
    }

    pub(crate) fn interpreter<'a, B: Bus>(&'a mut self, bus: &'a mut B) -> Interpreter<'a, B> {
        let core = &mut self.cores[self.schedule.current];
        Interpreter { core, memory: &mut self.memory, program: &self.program, bus }
    }

    /// Interprets at most `budget` instructions on the current core, and at least tries one. `budget` comes
    /// from [`Machine::attend`], which must be called again afterwards.
    pub(crate) fn interpret(
        &mut self,
        host: &mut dyn Host,
        bus: &mut impl Bus,
        budget: u64,
        tier: &mut impl Tier,
    ) -> Result<(), Stop> {
        // An instruction that RPA samples runs alone.
        let seen = self.observe(bus);
        let (budget, counting) = if seen.is_some() { (1, false) } else { (budget, self.rpa.enabled() != 0) };
        let pc = self.pc();
        let (count, refusal) = self.interpreter(bus).run(budget, counting, tier);
        self.schedule.instructions += count;
        let outcome = match refusal {
            None if seen.is_some() => return self.count_for_profile(host, bus, pc, seen),
            None => Ok(()),
            Some(Refusal::Fault(fault)) => Err(Interruption::Fault(*fault)),
            Some(Refusal::Machine) => self.execute(host, bus, seen),
        };
        match outcome {
            Ok(()) => Ok(()),
            Err(Interruption::Fault(fault)) => {
                self.enter_handler(fault)?;
                self.schedule.faults += 1;
                self.schedule.last_fault = Some(fault);
                Ok(())
            }
            Err(Interruption::Stop(stop)) => Err(stop),
        }
    }

    /// Runs an instruction that the interpreter handed back.
    fn execute(
        &mut self,
        host: &mut dyn Host,
        bus: &mut impl Bus,
        seen: Option<Observation>,
    ) -> Result<(), Interruption> {
        let pc = self.pc();
        let instruction = *self.program.instruction(pc);
        let Instruction { op, registers, immediate, second, .. } = instruction;
        let [a, b, c, _] = registers.map(usize::from);
        let data = self.registers().data;
        let mut next = pc + WORD;
        let mut stop = None;
        let trap = Fault::new(Cause::Trap, immediate as u32);
        match op {
            Op::Alloc | Op::AllocFixed => {
                let (pointers, bytes) =
                    if op == Op::Alloc { (data[b], data[c]) } else { (second as u32, immediate as u32) };
                if !self.allocate_step(bus, a, pointers, bytes)? {
                    next = pc;
                }
            }
            Op::Push | Op::LpTop | Op::SpTop => {
                self.call_collector(Entry::Stack, data[PSIX] - immediate as u32);
                next = pc;
            }
            Op::Sys => stop = self.system_call(host, bus, immediate as u32)?,
            Op::Trap if !self.can_trap() => return Err(trap.into()),
            Op::Trap => {}
            _ => self.supervise(bus, &instruction, &mut next)?,
        }
        self.schedule.instructions += 1;
        let core = &mut self.cores[self.schedule.current];
        core.pc = next;
        bus.after(core, &mut self.memory, pc, &instruction);
        // RPA sees only the last step of a long `alloc`.
        if self.rpa.enabled() != 0 && (next != pc || op == Op::Eret) {
            self.count_for_profile(host, bus, pc, seen)?;
        }
        if op == Op::Trap {
            self.enter_handler(trap)?;
        }
        stop.map_or(Ok(()), |stop| Err(stop.into()))
    }
}
