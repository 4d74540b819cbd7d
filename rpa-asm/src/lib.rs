//! Assembler for queries of the Relational Profiling Architecture.
