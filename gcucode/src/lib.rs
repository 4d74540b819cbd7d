//! The microcode of tagfree's collector coprocessor.
//!
//! A [`MicroInstruction`] drives the coprocessor's datapath for one cycle: its memory port, its ALU, its
//! signals to the cores and its sequencer. Nothing in it knows what an object is. The collector is a
//! [`Microprogram`], and Meyer's is built in.
//!
//! ```
//! use tagfree_gcucode::{Microprogram, assemble};
//! use tagfree_source::Source;
//!
//! let program = assemble(&Source::new("idle.ucode", "free = free + 8, halt"))?;
//! assert_eq!(program.display(0).to_string(), "free = free + 8, halt");
//! assert_eq!(Microprogram::from_image(&program.image()).unwrap().words(), program.words());
//! assert!(Microprogram::meyer().barrier().is_some());
//! # Ok::<(), tagfree_source::Diagnostics>(())
//! ```

#![forbid(unsafe_code)]

mod assembler;
mod encoding;
mod image;
mod instruction;
mod lexer;
mod listing;
mod names;
mod program;
mod syntax;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar
);

pub use assembler::{assemble, load};
pub use instruction::{
    Action, Addressing, Compute, Condition, Control, LOCK_BYTES, MicroInstruction, Operand, Operation, Place,
    Register, Test, Transfer,
};
pub use program::{MicroAddress, Microprogram, ProgramError};
