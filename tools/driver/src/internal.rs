//! What the `tagfree` command and its other crates need beyond the stable interface.
//!
//! This module is outside the promise of compatibility: any release may change or remove any of it.

pub use crate::build::{Assembly, assembly};
pub use crate::collector::{check_for_java, standalone as standalone_collectors};
pub use crate::options::{Form, Given, OPTIONS, OptionSpec, Options, Outputs, Stage, read_words};
pub use crate::run::records::Records;
pub use crate::run::timeline::Timeline;
pub use crate::run::{Course, RunHost, load_machine, load_queries, outcome, statistics_json};
pub use crate::size::grouped;
pub use crate::stack_tables::{Sizes as StackTableSizes, sizes as stack_table_sizes};
pub use crate::tether::Tether;

/// Reading and writing files, with errors that name them.
pub mod files {
    pub use crate::folder::{
        files as list, make as make_folder, read_file as read, scratch, write as write_all,
    };
    pub use crate::output::{FileUses, check_writable, create, is_stdout, write, write_with};
}

/// Sizes and counts as people type them.
pub mod size {
    pub use crate::size::{bytes, count, heap};
}
