//! The assembler, linker and disassembler of the tagfree machine.
//!
//! Objects and executables are ELF32 files, passed about as bytes. `docs/assembly.md` describes the language.
//!
//! ```
//! use tagfree_asm::{Executable, Input, link};
//! use tagfree_source::Source;
//!
//! let source = Source::new("seven.s", "_start:\n    li d3, 7\n    sys exit\n");
//! let program = Executable::read(link(&[Input::Source(&source)])?.to_bytes())?;
//!
//! let entry = program.image().entry;
//! assert_eq!(program.image().code.len(), 2);
//! assert_eq!(program.symbols()?.at(entry + 4).unwrap().name, "_start");
//! assert_eq!(program.lines()?.at(entry + 4).unwrap().to_string(), "seven.s:3");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]

mod assembler;
mod elf;
mod executable;
mod lines;
mod linker;
mod listing;
mod module;
#[doc(hidden)]
pub mod rewrite;
mod symbols;
mod syntax;

pub use assembler::{assemble, assemble_with_includes};
pub use elf::{FileKind, FormatError};
pub use executable::Executable;
pub use lines::{Line, Lines};
pub use linker::{Input, Linked, link};
pub use listing::{Style, disassemble};
pub use symbols::{Symbol, SymbolKind, Symbols};
