//! What an instruction does to the flow of control, to memory and to registers.
//!
//! The JIT, the cycle model, RPA, the debugger and the compiler's barriers ask here and keep no lists of
//! instructions. So the row of a new instruction tells them all that they need.

use crate::layout::WORD;
use crate::{Area, File, Instruction, Operand, Register, Role};

/// What kind of thing an instruction does when it does not fault. Unless its kind says otherwise, it goes on
/// to the next instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It only reads and writes registers, and reads attributes.
    Compute,
    /// It reads the place that its last operand names.
    Load,
    /// It writes its first register to that place.
    Store,
    /// It reads that place and may write it, indivisibly.
    Update,
    /// It writes its register to the top of the pointer stack, which grows by one.
    Push,
    /// It makes an object in the heap. For a large one it runs several times.
    Allocate,
    /// It goes to its target, or on to the next instruction.
    Branch,
    /// It goes to its target, or to the address in its register.
    Jump,
    /// It pushes the next address on the data stack, then goes where a jump would.
    Call,
    /// It pops an address from the data stack, and goes there.
    Return,
    /// It goes to one of the instructions that follow, of which its immediate is the last one's number.
    Switch,
    /// It has the machine act beyond the core's registers, which may change any of them.
    System,
    /// Likewise, and the next instruction runs on another stack.
    SwapStack,
    /// It goes back to whatever the trap handler or the collector interrupted.
    Resume,
    /// It always faults.
    Fault,
}

impl Effect {
    /// Whether an instruction with these operands can have the effect.
    pub(crate) const fn fits(self, operands: &[Operand]) -> bool {
        use Operand::{Element, Field, Raw, Target, Top};
        let names_place = matches!(operands.last(), Some(Field(_) | Element(..) | Top(_) | Raw(_)));
        let has_target = matches!(operands.last(), Some(Target(_)));
        match self {
            Self::Load | Self::Store | Self::Update => names_place,
            Self::Branch => has_target,
            Self::Jump | Self::Call => {
                has_target || matches!(operands, [Operand::Register(File::Data, Role::In)])
            }
            _ => !names_place && !has_target,
        }
    }
}

/// The one place in memory that an instruction reads or writes. The work of `alloc` and of system calls is not
/// among these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MemoryAccess {
    /// A pointer, or so many bytes.
    pub area: Area,
    /// How the place is found.
    pub addressing: Addressing,
    /// Whether it reads the place.
    pub reads: bool,
    /// Whether it may write the place.
    pub writes: bool,
}

/// How a [`MemoryAccess`] finds its place. An index counts pointers in a pointer area, and bytes in a data area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Addressing {
    /// In an object, at `index` × 2^`scale` + `displacement`.
    Indexed {
        /// The register that points to the object.
        object: Register,
        /// The index register, which is `d0` for a constant index.
        index: Register,
        /// The logarithm of the index register's scale.
        scale: u8,
        /// The constant part of the index.
        displacement: u32,
    },
    /// In the running stack, this far below the top that it has before the instruction. A push has 0.
    BelowTop(u32),
    /// At the address in a register, plus a displacement.
    Raw {
        /// The register.
        base: Register,
        /// The displacement in bytes.
        displacement: i32,
    },
}

impl Area {
    /// The register that holds the size of this area of the running stack: `d1` or `d2`.
    pub const fn stack_index(self) -> Register {
        match self {
            Self::Pointer => Register::PSIX,
            Self::Data(_) => Register::DSIX,
        }
    }
}

impl Instruction {
    /// What kind of thing it does.
    #[inline]
    pub const fn effect(&self) -> Effect {
        self.op.spec().effect
    }

    /// Where it branches, jumps or calls to when it stands at `address`, unless a register says where.
    #[inline]
    pub fn direct_target(&self, address: u32) -> Option<u32> {
        matches!(self.op.spec().operands.last(), Some(Operand::Target(_))).then(|| self.target(address))
    }

    /// The addresses at which its own function is known to go on, a branch's target first. A call is taken to
    /// return. There are none after a return or a jump through a register.
    pub fn successors(&self, address: u32) -> impl Iterator<Item = u32> + use<> {
        let (target, following) = match self.effect() {
            Effect::Compute
            | Effect::Load
            | Effect::Store
            | Effect::Update
            | Effect::Push
            | Effect::Allocate
            | Effect::Call
            | Effect::System
            | Effect::SwapStack => (None, 1),
            Effect::Branch => (self.direct_target(address), 1),
            Effect::Jump => (self.direct_target(address), 0),
            Effect::Switch => (None, self.immediate as u32 + 1),
            Effect::Return | Effect::Resume | Effect::Fault => (None, 0),
        };
        target.into_iter().chain((1..=following).map(move |distance| address.wrapping_add(distance * WORD)))
    }

    /// The place in memory that it reads or writes.
    #[inline]
    pub fn memory_access(&self) -> Option<MemoryAccess> {
        const RETURN_ADDRESS: Area = Area::Data(WORD as u8);
        let ((area, addressing), reads, writes) = match self.effect() {
            Effect::Load => (self.named_place()?, true, false),
            Effect::Store => (self.named_place()?, false, true),
            Effect::Update => (self.named_place()?, true, true),
            Effect::Push => ((Area::Pointer, Addressing::BelowTop(0)), false, true),
            Effect::Call => ((RETURN_ADDRESS, Addressing::BelowTop(0)), false, true),
            Effect::Return => ((RETURN_ADDRESS, Addressing::BelowTop(WORD)), true, false),
            Effect::Compute
            | Effect::Allocate
            | Effect::Branch
            | Effect::Jump
            | Effect::Switch
            | Effect::System
            | Effect::SwapStack
            | Effect::Resume
            | Effect::Fault => return None,
        };
        Some(MemoryAccess { area, addressing, reads, writes })
    }

    /// The place that its last operand names. Each operand before that is one register.
    #[inline]
    fn named_place(&self) -> Option<(Area, Addressing)> {
        let (place, before) = self.op.spec().operands.split_last()?;
        let register =
            |file, position: usize| Register { file, number: self.registers[before.len() + position] };
        let displacement = self.immediate as u32;
        let indexed = |index, scale| Addressing::Indexed {
            object: register(File::Pointer, 0),
            index,
            scale,
            displacement,
        };
        Some(match *place {
            Operand::Field(area) => (area, indexed(Register::ZERO, 0)),
            Operand::Element(area, _) => (area, indexed(register(File::Data, 1), self.scale)),
            Operand::Top(area) => (area, Addressing::BelowTop(displacement)),
            Operand::Raw(width) => (
                Area::Data(width),
                Addressing::Raw { base: register(File::Data, 0), displacement: self.immediate },
            ),
            _ => return None,
        })
    }

    /// The registers that it reads, with the `d1` or `d2` that it implies. A [`System`](Effect::System)
    /// instruction may read others.
    pub fn registers_read(&self) -> impl Iterator<Item = Register> + use<> {
        let on_stack =
            self.memory_access().filter(|access| matches!(access.addressing, Addressing::BelowTop(_)));
        let named = self.named_registers().filter(|&(_, role)| role != Role::Out);
        named.map(|(register, _)| register).chain(on_stack.map(|access| access.area.stack_index()))
    }

    /// The registers that it writes, with the `d1` or `d2` that it implies. A [`System`](Effect::System)
    /// instruction may write others.
    pub fn registers_written(&self) -> impl Iterator<Item = Register> + use<> {
        let moves_top = matches!(self.effect(), Effect::Push | Effect::Call | Effect::Return);
        let moved = self.memory_access().filter(|_| moves_top).map(|access| access.area.stack_index());
        let named = self.named_registers().filter(|(_, role)| matches!(role, Role::Out | Role::InOut));
        named.map(|(register, _)| register).chain(moved)
    }
}
