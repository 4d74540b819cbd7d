//! `tagfree objdump`: disassembles an object or a program.

use std::fmt::Write as _;
use std::path::PathBuf;

use anyhow::{Context, Result};
use tagfree_asm::{Executable, Style};
use tagfree_driver::internal::{StackTableSizes, stack_table_sizes};

use crate::link::read_elf;
use crate::output;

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
        text.extend(Executable::read(bytes).ok().as_ref().and_then(stack_tables));
    }
    output::print(text)
}

/// The sizes of the stack tables, as comment lines.
fn stack_tables(executable: &Executable) -> Option<String> {
    let sizes = stack_table_sizes(executable)?;
    let StackTableSizes { map, sites, sets, code_bytes, .. } = sizes;
    let mut out = format!(
        "\n; Stack tables ({map}): {sites} sites in {sets} sets, for {code_bytes} bytes of compiled code\n"
    );
    for &(name, bytes) in sizes.parts.iter().chain([&("total", sizes.total())]) {
        _ = writeln!(out, ";   {name:<20}{bytes:>8} bytes {:>6.2}%", sizes.percent(bytes));
    }
    Some(out)
}
