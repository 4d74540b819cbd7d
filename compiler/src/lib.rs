//! Whole-program compiler from Java class files to tagfree assembly.
