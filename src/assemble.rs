//! `tagfree as`: assembles a source file into an object.

use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files::FileUses;
use tagfree_source::Source;

use crate::output;

#[derive(clap::Args)]
pub struct Args {
    /// The assembly source
    #[arg(value_name = "FILE.s")]
    source: PathBuf,
    /// The object to write [default: the source's path, ending in .o]
    #[arg(short, long, value_name = "FILE.o")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let path = args.output.unwrap_or_else(|| args.source.with_extension("o"));
    let (object, included) = tagfree_asm::assemble_with_includes(&Source::load(&args.source)?)?;
    FileUses::default().read([&args.source]).read(included).write([&path]).check()?;
    output::write(&path, object)
}
