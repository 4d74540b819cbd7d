//! Turns the inputs on the command line into an executable.

use std::path::PathBuf;

use anyhow::Result;
use tagfree_asm::{Input, link};
use tagfree_source::Source;

#[derive(clap::Args)]
pub struct Inputs {
    /// Assembly sources
    #[arg(required = true, value_name = "INPUT")]
    paths: Vec<PathBuf>,
}

pub fn program(inputs: &Inputs) -> Result<Vec<u8>> {
    let sources = inputs.paths.iter().map(Source::load).collect::<Result<Vec<_>, _>>()?;
    Ok(link(&sources.iter().map(Input::Source).collect::<Vec<_>>())?.to_bytes())
}
