//! Which instructions write to the heap, and where. This is all that the barriers go by.

use tagfree_isa::{Addressing, Area, Instruction, Op, Register, Role, Syscall};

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
        let access = store.memory_access().filter(|access| access.writes)?;
        let Addressing::Indexed { object, index, scale, displacement } = access.addressing else {
            return None;
        };
        let written = match access.area {
            // The value is the register just before the object: `cas` has the expected one first.
            Area::Pointer => {
                let before = store.named_registers().take_while(|&(_, role)| role != Role::Object);
                Written::Pointer(before.last()?.0.number)
            }
            Area::Data(width) => Written::Bytes(width),
        };
        let (index, displacement) = (index.number, displacement as i32);
        (object != Register::STACK).then_some(Self {
            object: object.number,
            index,
            scale,
            displacement,
            written,
        })
    }
}
