//! The fields of the running thread's `tagfree.vm.Task` that the runtime's assembly reaches through `p14`.
//!
//! The compiler places them, as it does any fields. A test holds the Java and these numbers together.

/// The name of each field in Java, and its pointer index or byte offset.
pub const FIELDS: [(&str, u32); 8] = [
    ("faultPointers", 0),
    ("faultData", 1),
    ("outOfMemory", 2),
    ("thrown", 3),
    ("registers", 4),
    ("faultAddress", 8),
    ("faultPsix", 12),
    ("faultDsix", 16),
];
