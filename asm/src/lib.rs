//! Assembler, linker and disassembler for the tagfree machine.
