//! The options that attach RPA queries to a run, and the host that hears what they send.

use std::path::PathBuf;

use anyhow::{Context, Result};
use tagfree_emu::{Call, Host, Machine, Message, Reply};

use super::records::Records;
use crate::rpa;

#[derive(clap::Args)]
pub struct Profiling {
    /// Attach the RPA queries in FILE
    #[arg(long = "rpa", value_name = "FILE")]
    pub queries: Vec<PathBuf>,

    /// Write the records that queries send to FILE, as JSON Lines
    #[arg(long, value_name = "FILE")]
    pub records: Option<PathBuf>,

    /// Decides which instructions the attached queries sample
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub sample_seed: u64,
}

impl Profiling {
    pub fn attach(&self, machine: &mut Machine) -> Result<()> {
        for path in &self.queries {
            let attached = machine.attach(&rpa::load(path)?, self.sample_seed);
            attached.with_context(|| format!("cannot attach {}", path.display()))?;
        }
        Ok(())
    }
}

/// Leaves system calls to another host, and gives each message to a function and to the `--records` file.
pub struct Listener<'a> {
    pub host: &'a mut dyn Host,
    pub hear: &'a mut dyn FnMut(&Message, &Machine),
    pub records: Option<Records<'a>>,
}

impl Host for Listener<'_> {
    fn call(&mut self, call: &Call) -> Reply {
        self.host.call(call)
    }

    fn record(&mut self, message: &Message, machine: &Machine) -> bool {
        (self.hear)(message, machine);
        self.records.as_mut().is_none_or(|records| records.add(message))
    }
}
