//! The compiler's input: class paths, jars and class files.

mod class_file;
mod class_path;
pub(crate) mod descriptor;
mod jar;

pub(crate) use class_file::{Access, Attributes, ClassFile, Entry, MemberRef, Reader};
pub use class_path::ClassPath;
