//! The tagfree machine: interpreter, JIT, collector coprocessor and cycle model.
