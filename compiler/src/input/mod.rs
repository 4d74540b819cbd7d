//! The compiler's input: class paths, jars and class files.

mod attributes;
mod class_file;
mod class_path;
pub(crate) mod descriptor;
mod entry;
mod evidence;
mod folder;
mod jar;
mod manifest;
mod resources;
mod store;
mod summary;

pub(crate) use attributes::Retention;
pub(crate) use class_file::{Access, Attributes, ClassFile, Entry, MemberRef, Reader};
pub use class_path::ClassPath;
pub(crate) use resources::{Mentions, Resource};
pub use summary::{ClassSummary, Interface};
