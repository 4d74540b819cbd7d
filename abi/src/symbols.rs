//! The symbols by which compiled code, the runtime's assembly and the tools find each other.

/// The first instruction of the compiled code. The tables give places as offsets from it.
pub const JAVA_CODE: &str = "_java_code";
/// Just after the last instruction of the compiled code.
pub const JAVA_CODE_END: &str = "_java_code_end";
/// The runtime's routine that throws the exception in `p2`.
pub const THROW: &str = "_throw";
/// The runtime's routine that exits with status `d3`. `d4` says whether a thread died of an
/// `OutOfMemoryError`.
pub const END_RUN: &str = "tagfree.vm.Host.endRun";
/// A constant with π and δ of the object that holds the static fields.
pub const STATICS: &str = "_statics";
/// A constant `StackOverflowError`, for the runtime to copy.
pub const STACK_OVERFLOW: &str = "_stack_overflow";
/// The [frame table](crate::frames).
pub const FRAMES: &str = "_frames";

/// An `int[]` that leads from each function to its record of [sites](crate::traces).
pub const FUNCTIONS: &str = "_functions";
/// A `byte[]` with those records.
pub const LINES: &str = "_lines";
/// A `String[]` with the names of the methods in those records.
pub const METHOD_NAMES: &str = "_method_names";

/// Where the machine enters a software collector.
pub const COLLECTOR: &str = "_collector";
/// The routine that installs the chosen collector.
pub const COLLECTOR_SETUP: &str = "_collector_setup";
/// Like [`STATICS`], for the collector's own copy of the static fields.
pub const COLLECTOR_STATICS: &str = "_collector_statics";
/// The header of the [stack tables](crate::stack_tables).
pub const STACK_TABLES: &str = "_stack_tables";
