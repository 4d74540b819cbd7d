//! Builds an executable from whatever the user names. Every subcommand that takes a program starts here.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use tagfree_asm::{FileKind, Input};
use tagfree_source::Source;

/// The inputs of a program.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Inputs {
    /// Assembly (.s), objects (.o), or one executable
    #[arg(required = true, value_name = "INPUT")]
    pub paths: Vec<PathBuf>,
}

enum Module {
    Source(Source),
    Object { name: String, bytes: Vec<u8> },
}

/// The bytes of the executable.
pub fn program(inputs: &Inputs) -> Result<Vec<u8>> {
    let mut modules = Vec::new();
    for path in &inputs.paths {
        if path.extension().is_some_and(|extension| extension == "s") {
            modules.push(Module::Source(Source::load(path)?));
            continue;
        }
        let name = path.display().to_string();
        let bytes = fs::read(path).with_context(|| format!("cannot read {name}"))?;
        let kind = FileKind::of(&bytes).with_context(|| format!("cannot use {name}"))?;
        if matches!(kind, FileKind::Executable) && inputs.paths.len() == 1 {
            return Ok(bytes);
        }
        modules.push(Module::Object { name, bytes });
    }
    let inputs = modules.iter().map(|module| match module {
        Module::Source(source) => Input::Source(source),
        Module::Object { name, bytes } => Input::Object { name, bytes },
    });
    Ok(tagfree_asm::link(&inputs.collect::<Vec<_>>())?.to_bytes())
}
