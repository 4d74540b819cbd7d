//! The contract between the tagfree machine and its tools.
//!
//! The machine is Meyer's: pointers and data live in separate registers and in separate areas of each
//! object, so no program can forge a pointer and a collector needs no tags to find them. One table,
//! behind [`Op`], describes every instruction.
//!
//! ```
//! use tagfree_isa::{Instruction, Op};
//!
//! let add = Instruction { registers: [3, 4, 0, 0], immediate: -1, ..Instruction::new(Op::Addi) };
//! let word = add.encode()?;
//! assert_eq!(Instruction::decode(word), Some(add));
//! assert_eq!(add.display(0).to_string(), "addi d3, d4, -1");
//! # Ok::<(), tagfree_isa::EncodeError>(())
//! ```

#![forbid(unsafe_code)]

pub mod collector;
mod control;
mod display;
mod effect;
mod fault;
pub mod float;
mod image;
mod instruction;
pub mod layout;
mod named;
mod operand;
pub mod rpa;
pub mod syscall;
mod table;

pub use control::{Control, PointerControl};
pub use effect::{Addressing, Effect, MemoryAccess};
pub use fault::Cause;
pub use image::Image;
pub use instruction::{EncodeError, Instruction, OPCODE_SHIFT};
pub use operand::{Area, File, Operand, Register, Role};
pub use syscall::Syscall;
pub use table::{Class, Op, Spec};
