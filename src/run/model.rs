//! The options that choose the collector's microprogram, the cycle model and the stress test.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;
use tagfree_emu::{Config, Parameters};

use super::{machine_file, size};

/// `--max-instructions N` allows the coprocessor this many micro-instructions for each of N, and some to spare.
const MICRO_INSTRUCTIONS_EACH: u64 = 1000;
const MICRO_INSTRUCTIONS_SPARE: u64 = 10_000_000;

#[derive(clap::Args)]
pub struct Model {
    /// Collect with this microprogram, as source or as an image
    #[arg(long, value_name = "FILE")]
    microcode: Option<PathBuf>,

    /// Count cycles, with the collector running beside the cores, and print a summary
    #[arg(long)]
    timing: bool,

    /// Take the cycle model's parameters from this file. Implies --timing
    #[arg(long, value_name = "FILE.toml")]
    machine: Option<PathBuf>,

    /// Write the cores, pauses and collections to FILE, as a trace for Perfetto. Implies --timing
    #[arg(long, value_name = "FILE")]
    pub timeline: Option<PathBuf>,

    /// Collect often, interleave the collector at random, and verify the heap at each cycle
    #[arg(long, value_name = "SEED", value_parser = size::count)]
    stress: Option<u64>,
}

impl Model {
    pub fn configure(&self, config: &mut Config, max_instructions: Option<u64>) -> Result<()> {
        config.microcode = self.microcode.as_ref().map(tagfree_gcucode::load).transpose()?.map(Arc::new);
        config.max_micro_instructions = max_instructions.map(|limit| {
            limit.saturating_mul(MICRO_INSTRUCTIONS_EACH).saturating_add(MICRO_INSTRUCTIONS_SPARE)
        });
        config.timing = match &self.machine {
            Some(path) => Some(machine_file::load(path)?),
            None => (self.timing || self.timeline.is_some()).then(Parameters::default),
        };
        config.stress = self.stress;
        if config.timing.is_some() || config.stress.is_some() {
            config.engine = tagfree_emu::Engine::Interpreter;
        }
        Ok(())
    }
}
