//! `tagfree compile`: builds a program ahead of its runs.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;

use crate::{build, output};

/// How many missing names the summary shows.
const EXAMPLES: usize = 3;

#[derive(clap::Args)]
pub struct Args {
    /// The executable to write, or with -S the assembly
    #[arg(short, long, value_name = "PROGRAM")]
    output: PathBuf,

    /// Write the compiler's assembly, annotated with the Java lines
    #[arg(short = 'S')]
    assembly: bool,

    /// List each class or member that the program refers to and lacks, with its callers
    #[arg(long)]
    list_missing: bool,

    #[command(flatten)]
    inputs: build::Inputs,
}

pub fn run(args: Args) -> Result<()> {
    output::spare_inputs(&args.output, &args.inputs.paths)?;
    output::check(&args.output)?;
    let built = if args.assembly { build::assembly(&args.inputs)? } else { build::executable(&args.inputs)? };
    output::write(&args.output, &built.bytes)?;
    let _nowhere_to_report = io::stderr().write_all(warning(&built.missing, args.list_missing).as_bytes());
    Ok(())
}

fn warning(missing: &str, in_full: bool) -> String {
    let entries: Vec<_> = missing.lines().filter_map(|line| line.split_once('\t')).collect();
    let mut text = match entries.len() {
        0 => return String::new(),
        1 => "warning: 1 class or member is missing, and throws an error if it is reached".to_owned(),
        count => format!("warning: {count} classes or members are missing, and throw an error if reached"),
    };
    if in_full {
        for (name, callers) in entries {
            let _ = write!(text, "\n  {name}");
            for caller in callers.split('\t').filter(|caller| !caller.is_empty()) {
                let _ = write!(text, "\n      used by {caller}");
            }
        }
    } else {
        let names: Vec<_> = entries.iter().take(EXAMPLES).map(|(name, _)| *name).collect();
        let more = if entries.len() > EXAMPLES { ", ..." } else { "" };
        let _ = write!(text, " ({}{more}); --list-missing shows where", names.join(", "));
    }
    text + "\n"
}
