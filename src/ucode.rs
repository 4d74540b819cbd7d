//! `tagfree ucode`: assembles a microprogram for the collector coprocessor.

use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files::FileUses;
use tagfree_gcucode::Microprogram;

use crate::output;

/// Check a microprogram of the collector and list it, or write its image
#[derive(clap::Args)]
pub struct Args {
    /// The microprogram, as source or as an image
    #[arg(value_name = "FILE.ucode", required_unless_present = "builtin")]
    input: Option<PathBuf>,
    /// Write the image here, instead of printing the listing
    #[arg(short, long, value_name = "IMAGE")]
    output: Option<PathBuf>,
    /// Print the source of the built-in collector, to start your own from
    #[arg(long, conflicts_with_all = ["input", "output"])]
    builtin: bool,
}

pub fn run(args: Args) -> Result<()> {
    let Some(input) = args.input else { return output::print(Microprogram::MEYER_SOURCE) };
    let program = tagfree_gcucode::load(&input)?;
    match args.output {
        Some(path) => {
            FileUses::default().read([&input]).write([&path]).check()?;
            output::write(&path, program.image())
        }
        None => output::print(program.listing().to_string()),
    }
}
