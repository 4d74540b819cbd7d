//! `tagfree as`: assembles a source file into an object.

use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files;
use tagfree_source::Source;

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
    let source = Source::load(&args.source)?;
    files::check_not_input(&path, [&args.source])?;
    Ok(files::write(&path, &tagfree_asm::assemble(&source)?)?)
}
