//! Which instructions write to the heap, and where. This is all that the barriers go by.

use tagfree_isa::{Area, Class, Instruction, Op, Operand, Register, Syscall};

/// The system calls that write to their buffer.
const FILLING_CALLS: [Syscall; 3] = [Syscall::Read, Syscall::CurrentFolder, Syscall::Argument];

/// What a store writes.
#[derive(Clone, Copy)]
pub(super) enum Written {
    /// The pointer in this register.
    Pointer(u8),
    /// So many bytes.
    Bytes(u8),
    /// As many bytes as this register says.
    Buffer(u8),
}

/// A write to `object` at `index` × 2^`scale` + `displacement`.
pub(super) struct Store {
    pub object: u8,
    pub index: u8,
    pub scale: u8,
    pub displacement: i32,
    pub written: Written,
}

impl Store {
    /// What a system call fills: the `d5` bytes at offset `d4` in `p2`.
    const BUFFER: Self = Self { object: 2, index: 4, scale: 0, displacement: 0, written: Written::Buffer(5) };

    /// `None` for an instruction that writes to no object but the stack.
    pub fn of(store: &Instruction) -> Option<Self> {
        if store.op == Op::Sys {
            return FILLING_CALLS
                .contains(&Syscall::from_number(store.immediate as u32)?)
                .then_some(Self::BUFFER);
        }
        let spec = store.op.spec();
        // The operands before the last are a register each, and end with the value.
        let (target, before) = spec.operands.split_last().filter(|_| spec.class == Class::Store)?;
        let (area, index) = match *target {
            Operand::Field(area) => (area, 0),
            Operand::Element(area, _) => (area, store.registers[before.len() + 1]),
            _ => return None,
        };
        let written = match area {
            Area::Pointer => Written::Pointer(store.registers[before.len() - 1]),
            Area::Data(width) => Written::Bytes(width),
        };
        let object = store.registers[before.len()];
        let (scale, displacement) = (store.scale, store.immediate);
        (object != Register::STACK.number).then_some(Self { object, index, scale, displacement, written })
    }
}
