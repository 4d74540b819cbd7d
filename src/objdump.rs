//! `tagfree objdump`: disassembles an object or a program.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use tagfree_asm::Style;

use crate::link::read_elf;

#[derive(clap::Args)]
pub struct Args {
    /// An object or a linked program
    file: PathBuf,
    /// Print source that assembles to the same program, without addresses and words
    #[arg(long)]
    reassemble: bool,
}

pub fn run(args: Args) -> Result<()> {
    let style = if args.reassemble { Style::Source } else { Style::Listing };
    let text = tagfree_asm::disassemble(&read_elf(&args.file)?, style)
        .with_context(|| args.file.display().to_string())?;
    Ok(io::stdout().write_all(text.as_bytes())?)
}
