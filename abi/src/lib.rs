//! What compiled Java, its runtime and the tools agree on: the names of symbols, the layout of objects, and
//! the formats of the tables that describe a program. `docs/java-abi.md` and `docs/software-collectors.md`
//! describe them in words.
//!
//! Each format has a module, with its writer beside its reader. A writer appends assembly text. A reader takes
//! the bytes of a section, or an [`Image`](tagfree_isa::Image) and a function that gives a symbol's address.
//! No reader trusts what it reads.
//!
//! This crate is internal: the formats are stable, but its items may change in any release.

#![forbid(unsafe_code)]

pub mod assembly;
pub mod barriers;
pub mod collector_memory;
pub mod collector_section;
pub mod constant;
pub mod context;
pub mod debug_info;
pub mod frames;
pub mod object;
pub mod registers;
pub mod saved_registers;
pub mod stack_tables;
pub mod symbols;
pub mod traces;
