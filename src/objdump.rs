//! `tagfree objdump`: disassembles an object or a program.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use tagfree_asm::{Executable, Style};

use crate::link::read_elf;
use crate::stack_tables;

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
    let bytes = read_elf(&args.file)?;
    let mut text =
        tagfree_asm::disassemble(&bytes, style).with_context(|| args.file.display().to_string())?;
    if !args.reassemble {
        text.extend(Executable::read(bytes).ok().as_ref().and_then(stack_tables::summary));
    }
    Ok(io::stdout().write_all(text.as_bytes())?)
}
