//! Guest code of the tagfree machine, as embedded source text: the Java class library, and the assembly that
//! starts a Java program and switches its threads.
//!
//! The sources here are whole: they include the generated constants that the guest shares with Rust.
//!
//! ```
//! let host = tagfree_runtime::java().iter().find(|file| file.path == "tagfree/vm/Host.java").unwrap();
//! assert!(host.text.starts_with("package tagfree.vm;"));
//! ```

#![forbid(unsafe_code)]

/// A source file.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct File {
    /// Where it lies below the root of its language's sources, as `java/lang/String.java`.
    pub path: &'static str,
    /// What it holds.
    pub text: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/files.rs"));

// The functions are never inlined, so that a changed guest source changes no code in the crates that call them.

/// The class library, sorted by path.
#[inline(never)]
pub fn java() -> &'static [File] {
    JAVA
}

/// A hash of the paths and texts of [`java`].
#[inline(never)]
pub fn java_hash() -> [u8; 32] {
    JAVA_HASH
}

/// The assembly that Java programs are linked with, sorted by path.
#[inline(never)]
pub fn assembly() -> &'static [File] {
    ASSEMBLY
}

/// The assembly of the software collectors, sorted by path. A program is linked with what it needs of it.
#[inline(never)]
pub fn collector_assembly() -> &'static [File] {
    COLLECTOR
}
