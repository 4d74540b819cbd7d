//! What each instruction asks of the pipeline: fetch, decode, execute, memory, attribute.
//!
//! Results are forwarded, and a slow operation or a miss holds the whole pipeline. That leaves two hazards.
//! A loaded value comes from the memory stage, a cycle too late for the next instruction. A loaded pointer's
//! attributes come from the attribute stage, two cycles too late.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Class, File, Instruction, Op, Operand, Register, Role};

use super::parameters::{CoreParameters, Parameters};

/// A set of registers, in which a pointer register's attributes count as one more.
type Registers = u64;

const ATTRIBUTES_FROM: u8 = 3 * Register::COUNT;
const ALL_ATTRIBUTES: Registers = Registers::MAX << ATTRIBUTES_FROM;

/// Nothing waits for `d0`, so its bit stands for the instruction's own line. Every instruction needs that, and
/// it is late after a jump or the end of a line. So the instruction cache is consulted only then.
const LINE: Registers = 1;

fn value_of(register: Register) -> Registers {
    1 << (register.file as u8 * Register::COUNT + register.number)
}

fn attributes_of(register: Register) -> Registers {
    Registers::from(register.file == File::Pointer) << (ATTRIBUTES_FROM + register.number)
}

/// The needs of one instruction of the program.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Demand {
    /// What it needs in the execute stage.
    reads: Registers,
    /// What it delivers only after that.
    late: Registers,
    pub finish: Finish,
}

/// What an instruction costs from the execute stage on.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(8))]
pub(super) struct Finish {
    /// Its cycles in the execute stage, after the first.
    pub execute: u16,
    /// The cycles lost if it does not go on to the next instruction.
    pub redirect: u16,
    /// Whether the pointer in its first register goes through the attribute stage.
    pub loads_attributes: bool,
}

impl Demand {
    pub fn of(pc: u32, instruction: &Instruction, parameters: &Parameters) -> Self {
        let (op, class) = (instruction.op, instruction.op.spec().class);
        let ends_line = (pc + WORD).is_multiple_of(parameters.instruction_cache.line_bytes());
        let (mut reads, mut late) = (LINE, if ends_line { LINE } else { 0 });
        for (position, (register, role)) in instruction.named_registers().enumerate() {
            reads |= match role {
                Role::Out => 0,
                // What is stored is not needed before the memory stage.
                Role::In if class == Class::Store && position == 0 => 0,
                Role::In if op == Op::MovP => value_of(register) | attributes_of(register),
                Role::In | Role::InOut => value_of(register),
                Role::Object => value_of(register) | attributes_of(register),
            };
            if matches!(role, Role::Out | Role::InOut)
                && register != Register::ZERO
                && register != Register::NULL
            {
                if matches!(class, Class::Load | Class::Store) {
                    late |= value_of(register);
                }
                // These three have the attributes at hand. Any other source of a pointer must look them up.
                if !matches!(op, Op::MovP | Op::Alloc | Op::AllocFixed) {
                    late |= attributes_of(register);
                }
            }
        }
        if matches!(op, Op::Push | Op::Call | Op::CallTo | Op::Ret)
            || op.spec().operands.iter().any(|operand| matches!(operand, Operand::Top(_)))
        {
            reads |= value_of(Register::PSIX) | value_of(Register::DSIX);
        }
        let finish = Finish {
            execute: execute_cycles(instruction, &parameters.core) as u16 - 1,
            redirect: redirect_cycles(op, &parameters.core) as u16,
            loads_attributes: late & ALL_ATTRIBUTES != 0,
        };
        Self { reads, late, finish }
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

fn redirect_cycles(op: Op, parameters: &CoreParameters) -> u32 {
    match op {
        // The next step of a long `alloc` needs no new fetch.
        Op::Alloc | Op::AllocFixed => 0,
        Op::Jump | Op::Call => parameters.jump_cycles,
        Op::Ret => parameters.return_cycles,
        _ => parameters.branch_cycles,
    }
}

/// The results that are still on their way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hazards {
    /// Those that the next instruction would wait for, and those that the one after it would.
    next: Registers,
    after_next: Registers,
}

/// A wait for an operand.
pub(super) enum Hazard {
    Value,
    Attributes { cycles: u8 },
}

/// What an instruction found missing.
#[derive(Clone, Copy)]
pub(super) struct Wait {
    awaited: Registers,
    /// The results that were two cycles away.
    distant: Registers,
}

impl Hazards {
    /// After a change of flow, by the end of which every result has arrived.
    pub const REDIRECTED: Self = Self { next: LINE, after_next: 0 };

    /// Puts an instruction into the execute stage.
    #[inline(always)]
    pub fn issue(&mut self, demand: &Demand) -> Wait {
        let wait = Wait { awaited: demand.reads & self.next, distant: self.after_next };
        self.after_next = demand.late & ALL_ATTRIBUTES;
        self.next = demand.late | if wait.awaited > LINE { 0 } else { wait.distant };
        wait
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
