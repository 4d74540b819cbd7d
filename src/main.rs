//! The `tagfree` command.

fn main() {}
