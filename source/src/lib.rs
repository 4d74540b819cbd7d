//! Source files and diagnostics for the tagfree assemblers.
