//! What each instruction asks of the pipeline: fetch, decode, execute, memory, attribute.
//!
//! Results are forwarded, and a slow operation or a miss holds the whole pipeline. That leaves two hazards.
//! A loaded value comes from the memory stage, a cycle too late for the next instruction. A loaded pointer's
//! attributes come from the attribute stage, two cycles too late.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Addressing, Class, Effect, File, Instruction, Op, Register, Role};

use crate::config::parameters::{CoreParameters, Parameters};

/// A set of registers that results go to, in which a pointer register's attributes count as one more.
type Results = u64;

const ATTRIBUTES_FROM: u8 = 3 * Register::COUNT;
const ALL_ATTRIBUTES: Results = Results::MAX << ATTRIBUTES_FROM;

/// Nothing waits for `d0`, so its bit stands for the instruction's own line. Every instruction needs that, and
/// it is late after a jump or the end of a line. So the instruction cache is consulted only then.
const LINE: Results = 1;

fn value_of(register: Register) -> Results {
    1 << (register.file as u8 * Register::COUNT + register.number)
}

fn attributes_of(register: Register) -> Results {
    Results::from(register.file == File::Pointer) << (ATTRIBUTES_FROM + register.number)
}

/// The needs of one instruction of the program.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Demand {
    /// What it needs in the execute stage.
    reads: Results,
    /// What it delivers only after that.
    late: Results,
    pub finish: Finish,
    /// Whether it may call a software collector, so that any instruction may be the next.
    is_system: bool,
}

/// What an instruction costs from the execute stage on.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(8))]
pub(crate) struct Finish {
    /// Its cycles in the execute stage, after the first.
    pub execute: u16,
    /// The cycles lost if it does not go on to the next instruction.
    pub redirect: u16,
    /// Whether the pointer in its first register goes through the attribute stage.
    pub loads_attributes: bool,
}

impl Demand {
    pub fn of(pc: u32, instruction: &Instruction, parameters: &Parameters) -> Self {
        let (op, effect, access) = (instruction.op, instruction.effect(), instruction.memory_access());
        let ends_line = (pc + WORD).is_multiple_of(parameters.instruction_cache.line_bytes());
        let (mut reads, mut late) = (LINE, if ends_line { LINE } else { 0 });
        for (position, (register, role)) in instruction.named_registers().enumerate() {
            reads |= match role {
                Role::Out => 0,
                // What is stored is not needed before the memory stage.
                Role::In if matches!(effect, Effect::Store | Effect::Push) && position == 0 => 0,
                Role::In if op == Op::MovP => value_of(register) | attributes_of(register),
                Role::In | Role::InOut => value_of(register),
                Role::Object => value_of(register) | attributes_of(register),
            };
            if matches!(role, Role::Out | Role::InOut)
                && register != Register::ZERO
                && register != Register::NULL
            {
                if access.is_some() {
                    late |= value_of(register);
                }
                // These have the attributes at hand. Any other source of a pointer must look them up.
                if op != Op::MovP && effect != Effect::Allocate {
                    late |= attributes_of(register);
                }
            }
        }
        // The top of the stack is found from both of its indices.
        if access.is_some_and(|access| matches!(access.addressing, Addressing::BelowTop(_))) {
            reads |= value_of(Register::PSIX) | value_of(Register::DSIX);
        }
        let finish = Finish {
            execute: execute_cycles(instruction, &parameters.core) as u16 - 1,
            redirect: redirect_cycles(pc, instruction, &parameters.core) as u16,
            loads_attributes: late & ALL_ATTRIBUTES != 0,
        };
        Self { reads, late, finish, is_system: effect == Effect::System }
    }
}

fn execute_cycles(instruction: &Instruction, parameters: &CoreParameters) -> u32 {
    let spec = instruction.op.spec();
    let words =
        || 1 + u32::from(instruction.named_registers().any(|(register, _)| register.file == File::Wide));
    match spec.class {
        Class::Mult if spec.mnemonic.starts_with("mul") => parameters.multiply_cycles * words(),
        Class::Mult => parameters.divide_cycles * words(),
        Class::Float if matches!(spec.mnemonic, "fdiv" | "fsqrt") => parameters.float_divide_cycles,
        Class::Float => parameters.float_cycles,
        _ => 1,
    }
}

fn redirect_cycles(pc: u32, instruction: &Instruction, parameters: &CoreParameters) -> u32 {
    match instruction.effect() {
        // The next step of a long `alloc` needs no new fetch.
        Effect::Allocate => 0,
        Effect::Jump | Effect::Call if instruction.direct_target(pc).is_some() => parameters.jump_cycles,
        Effect::Return => parameters.return_cycles,
        _ => parameters.branch_cycles,
    }
}

/// The results that are still on their way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Hazards {
    /// Those that the next instruction would wait for, and those that the one after it would.
    pub next: Results,
    pub after_next: Results,
}

/// A wait for an operand.
#[derive(Clone, Copy)]
pub(crate) enum Hazard {
    Value,
    Attributes { cycles: u8 },
}

/// What an instruction found missing.
#[derive(Clone, Copy)]
pub(crate) struct Wait {
    awaited: Results,
    /// The results that were two cycles away.
    distant: Results,
}

impl Hazards {
    /// After a change of flow, by the end of which every result has arrived.
    pub const REDIRECTED: Self = Self { next: LINE, after_next: 0 };

    /// Without the results that nothing will wait for, when `first` is the next instruction and `second` follows it.
    /// The line counts as late: if it is not, looking it up is a hit that changes nothing.
    pub fn narrowed(self, first: &Demand, second: Option<&Demand>) -> Self {
        let later = if first.is_system { ALL_ATTRIBUTES } else { second.map_or(0, |second| second.reads) };
        Self { next: self.next & first.reads | LINE, after_next: self.after_next & (first.reads | later) }
    }

    /// Whether the next instruction is looked up in the instruction cache.
    pub fn needs_fetch(self) -> bool {
        self.next & LINE != 0
    }

    pub fn with_fetch(self, needs_fetch: bool) -> Self {
        Self { next: self.next & !LINE | if needs_fetch { LINE } else { 0 }, ..self }
    }

    /// Puts an instruction into the execute stage.
    #[inline(always)]
    pub fn issue(&mut self, demand: &Demand) -> Wait {
        let wait = Wait { awaited: demand.reads & self.next, distant: self.after_next };
        self.after_next = demand.late & ALL_ATTRIBUTES;
        self.next = demand.late | if wait.awaited > LINE { 0 } else { wait.distant };
        wait
    }
}

impl Default for Hazards {
    fn default() -> Self {
        Self::REDIRECTED
    }
}

impl Wait {
    #[inline(always)]
    pub fn is_fetch(self) -> bool {
        self.awaited & LINE != 0
    }

    #[inline(always)]
    pub fn hazard(self) -> Option<Hazard> {
        if self.awaited <= LINE {
            None
        } else if self.awaited & ALL_ATTRIBUTES == 0 {
            Some(Hazard::Value)
        } else {
            Some(Hazard::Attributes { cycles: if self.awaited & self.distant == 0 { 1 } else { 2 } })
        }
    }
}
