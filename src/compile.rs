//! `tagfree compile`: builds a program ahead of its runs.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::Missing;
use tagfree_driver::internal;
use tagfree_driver::internal::files::FileUses;

use crate::flags::BuildFlags;
use crate::{output, toolchain};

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
    build: BuildFlags,
}

pub fn run(args: Args) -> Result<()> {
    let (toolchain, build) = (toolchain::of_user(), &args.build.0.build);
    let mut uses = FileUses::default();
    uses.read(&build.inputs).write([&args.output]).check()?;
    let (bytes, missing, files_read) = if args.assembly {
        let assembly = internal::assembly(&toolchain, build)?;
        (assembly.text.into_bytes(), assembly.missing, assembly.files_read)
    } else {
        let program = toolchain.build(build)?;
        (program.bytes().to_vec(), program.missing().to_vec(), program.files_read().to_vec())
    };
    uses.read(files_read).check()?;
    output::write(&args.output, bytes)?;
    let _nowhere_to_report = io::stderr().write_all(warning(&missing, args.list_missing).as_bytes());
    Ok(())
}

fn warning(missing: &[Missing], in_full: bool) -> String {
    let mut text = match missing.len() {
        0 => return String::new(),
        1 => "warning: 1 class or member is missing or unusable, and throws if it is reached".to_owned(),
        count => format!("warning: {count} classes or members are missing or unusable, and throw if reached"),
    };
    if in_full {
        for Missing { name, callers, .. } in missing {
            let _ = write!(text, "\n  {name}");
            for caller in callers {
                let _ = write!(text, "\n      used by {caller}");
            }
        }
    } else {
        let names: Vec<_> = missing.iter().take(EXAMPLES).map(|it| it.name.as_str()).collect();
        let more = if missing.len() > EXAMPLES { ", ..." } else { "" };
        let _ = write!(text, " ({}{more}); --list-missing shows where", names.join(", "));
    }
    text + "\n"
}
