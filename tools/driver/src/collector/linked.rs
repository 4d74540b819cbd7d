//! The collector of a program that is linked already, which remembers the options that it was built with.

use tagfree_abi::{collector_section, symbols};
use tagfree_asm::{Executable, Input, Style};
use tagfree_source::Source;

use super::{Collector, Gc};
use crate::error::{Error, Result};

/// One for the program, three for the store barrier and one for the collector, as in Heil and Smith's paper.
const RPA_CORES: u32 = 5;
const REPLICATING_CORES: u32 = 4;

impl Collector {
    /// Checks the choice against a linked program. Assembly that has no collector of its own is given one.
    pub(crate) fn apply_to_linked(&self, name: &str, bytes: Vec<u8>) -> Result<Vec<u8>> {
        if self.options().next().is_none() {
            return Ok(bytes);
        }
        let executable = Executable::read(bytes.clone())?;
        let built_with = match remembered(&executable)? {
            Some(options) => options,
            None if self.gc.is_none_or(|gc| gc == Gc::Hw)
                || executable.symbols()?.named(symbols::JAVA_CODE).is_some() =>
            {
                vec!["--gc=hw"]
            }
            None => {
                let program = Source::new(name, tagfree_asm::disassemble(&bytes, Style::Source)?);
                let sources =
                    [program].into_iter().chain(self.complete(false)?.sources(false)).collect::<Vec<_>>();
                return Ok(tagfree_asm::link(&Vec::from_iter(sources.iter().map(Input::Source)))?.to_bytes());
            }
        };
        if let Some(other) = self.options().find(|option| !built_with.contains(&option.as_str())) {
            return Err(Error::Input(format!(
                "{name} was built with {}, so it cannot run with {}: a collector and its barriers are part \
                 of the program, which must be built again",
                built_with.join(" ").replace('=', " "),
                other.replace('=', " ")
            )));
        }
        Ok(bytes)
    }
}

/// The options that a program with a software collector was built with.
fn remembered(executable: &Executable) -> Result<Option<Vec<&str>>> {
    let options = executable.section(collector_section::NAME).map(collector_section::read).transpose();
    options.map_err(|cause| Error::Input(cause.to_string()))
}

/// Where the program's software collector is entered, if it has one.
pub fn entry(executable: &Executable) -> Result<Option<u32>> {
    let find = |_| {
        let symbol = executable.symbols()?.named(symbols::COLLECTOR);
        Ok(symbol.ok_or_else(|| Error::Input("the program has lost its collector".into()))?.address)
    };
    remembered(executable)?.map(find).transpose()
}

/// The cores of the machine that a program runs on, given any that the user asks for.
pub fn cores(executable: &Executable, wanted: Option<u32>) -> Result<u32> {
    match (remembered(executable)?.and_then(|options| options.first().copied()), wanted) {
        (Some("--gc=rpa"), Some(1)) => {
            Err(Error::Input("--gc rpa collects on cores of its own, so it needs --cores 2 or more".into()))
        }
        (_, Some(cores)) => Ok(cores),
        (Some("--gc=rpa"), None) => Ok(RPA_CORES),
        (Some("--gc=replicating"), None) => Ok(REPLICATING_CORES),
        _ => Ok(1),
    }
}
