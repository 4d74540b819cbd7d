//! What each instruction asks of the pipeline: fetch, decode, execute, memory, attribute.
//!
//! Results are forwarded, and a slow operation or a miss holds the whole pipeline. That leaves two hazards.
//! A loaded value comes from the memory stage, a cycle too late for the next instruction. A loaded pointer's
//! attributes come from the attribute stage, two cycles too late.

use tagfree_isa::{Class, File, Instruction, Op, Operand, Register, Role};

use super::parameters::CoreParameters;

/// A set of registers, in which a pointer register's attributes count as one more.
type Registers = u64;

const ATTRIBUTES_FROM: u8 = 3 * Register::COUNT;
const ALL_ATTRIBUTES: Registers = Registers::MAX << ATTRIBUTES_FROM;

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
    /// Its cycles in the execute stage, after the first.
    pub execute: u16,
    /// The cycles lost if it does not go on to the next instruction.
    pub redirect: u16,
}

impl Demand {
    pub fn of(instruction: &Instruction, parameters: &CoreParameters) -> Self {
        let (op, class) = (instruction.op, instruction.op.spec().class);
        let (mut reads, mut late) = (0, 0);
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
        let execute = execute_cycles(instruction, parameters) as u16 - 1;
        Self { reads, late, execute, redirect: redirect_cycles(op, parameters) as u16 }
    }

    /// Whether the pointer in its first register goes through the attribute stage.
    #[inline(always)]
    pub fn loads_attributes(&self) -> bool {
        self.late & ALL_ATTRIBUTES != 0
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
#[derive(Clone, Copy, Debug, Default)]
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

impl Hazards {
    /// Puts an instruction into the execute stage.
    #[inline(always)]
    pub fn issue(&mut self, demand: &Demand) -> Option<Hazard> {
        let (awaited, distant) = (demand.reads & self.next, self.after_next);
        self.after_next = demand.late & ALL_ATTRIBUTES;
        self.next = demand.late;
        if awaited == 0 {
            self.next |= distant;
            None
        } else if awaited & ALL_ATTRIBUTES == 0 {
            Some(Hazard::Value)
        } else {
            Some(Hazard::Attributes { cycles: if awaited & distant == 0 { 1 } else { 2 } })
        }
    }
}
