//! `tagfree ld`: links objects into a program.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tagfree_asm::{FileKind, Input};
use tagfree_driver::internal::files::FileUses;

use crate::output;

/// Enough of an ELF file of any class to tell what it is.
const HEADER_BYTES: u64 = 64;

#[derive(clap::Args)]
pub struct Args {
    /// The objects, in the order that they are to lie in memory
    #[arg(value_name = "FILE.o", required = true)]
    objects: Vec<PathBuf>,
    /// The program to write
    #[arg(short, long, value_name = "PROGRAM")]
    output: PathBuf,
    /// Also write a table of where each object and symbol went
    #[arg(long, value_name = "FILE")]
    map: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let read = |path: &PathBuf| Ok((path.display().to_string(), read_elf(path)?));
    let objects = args.objects.iter().map(read).collect::<Result<Vec<_>>>()?;
    FileUses::default().read(&args.objects).write([&args.output]).write(&args.map).check()?;
    let inputs: Vec<_> = objects.iter().map(|(name, bytes)| Input::Object { name, bytes }).collect();
    let linked = tagfree_asm::link(&inputs)?;
    output::write(&args.output, linked.to_bytes())?;
    args.map.map_or(Ok(()), |map| output::write(&map, linked.map()))
}

/// Reads an object or an executable. The header is checked first, since a wrong file may be endless.
pub fn read_elf(path: &Path) -> Result<Vec<u8>> {
    let unreadable = || format!("cannot read {}", path.display());
    let (mut file, mut bytes) = (File::open(path).with_context(unreadable)?, Vec::new());
    file.by_ref().take(HEADER_BYTES).read_to_end(&mut bytes).with_context(unreadable)?;
    if let Err(cause) = FileKind::of(&bytes) {
        let is_source = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("s"));
        let advice = if is_source { "; `tagfree as` makes an object of assembly source" } else { "" };
        anyhow::bail!("{}: {cause}{advice}", path.display());
    }
    file.read_to_end(&mut bytes).with_context(unreadable)?;
    Ok(bytes)
}
