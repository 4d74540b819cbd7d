//! The compiler's input: class paths, jars and class files.

mod attributes;
mod class_file;
mod class_path;
pub(crate) mod descriptor;
mod jar;
mod summary;

pub(crate) use attributes::Retention;
pub(crate) use class_file::{Access, Attributes, ClassFile, Entry, MemberRef, Reader};
pub use class_path::ClassPath;
pub use summary::{ClassSummary, Interface};
