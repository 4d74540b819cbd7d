//! Microcode of the tagfree collector coprocessor, and its assembler.
