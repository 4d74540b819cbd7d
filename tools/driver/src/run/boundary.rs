//! An end of the region that is measured: how it is written, and where it lies in a program.

use std::fmt;
use std::num::NonZeroU64;
use std::str::FromStr;

use tagfree_asm::Executable;
use tagfree_debugger::Program;

use crate::error::{Error, Result};
use crate::size;

/// Where the measured region of a run begins or ends.
///
/// ```
/// use tagfree_driver::Boundary;
///
/// assert_eq!("2e6".parse(), Ok(Boundary::Instructions(2_000_000)));
/// assert_eq!("Main.solve#3".parse::<Boundary>().unwrap().to_string(), "Main.solve#3");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Boundary {
    /// After so many instructions of the whole run.
    Instructions(u64),
    /// Before a method, a label or a `FILE:LINE`, when that is reached for the so-manieth time. For the region's end,
    /// the times are counted from its beginning.
    Location(String, NonZeroU64),
}

impl FromStr for Boundary {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_count = |letter: char| letter.is_ascii_digit() || "+-.,_e ".contains(letter);
        if text.is_empty() || text.chars().all(is_count) && !text.starts_with(['e', '_', '.']) {
            return size::count(text).map(Self::Instructions);
        }
        let (location, times) = text.rsplit_once('#').unwrap_or((text, "1"));
        let times = size::count(times).ok().and_then(NonZeroU64::new).filter(|_| !location.is_empty());
        Ok(Self::Location(
            location.into(),
            times.ok_or("write the third time that a place is reached as `Main.solve#3`")?,
        ))
    }
}

impl fmt::Display for Boundary {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Instructions(count) => write!(out, "{count}"),
            Self::Location(location, NonZeroU64::MIN) => write!(out, "{location}"),
            Self::Location(location, times) => write!(out, "{location}#{times}"),
        }
    }
}

/// A boundary in one program.
#[derive(Clone)]
pub(super) enum Goal {
    Count(u64),
    /// The addresses, and the times that one of them is still to be reached.
    Place(Vec<u32>, u64),
}

impl Boundary {
    /// `flag` is the option that gave it.
    pub(super) fn find(&self, executable: &Executable, flag: &str) -> Result<Goal> {
        match self {
            Self::Instructions(count) => Ok(Goal::Count(*count)),
            Self::Location(location, times) => {
                let program = Program::new(executable, &[], Box::new(|_| None));
                let addresses = program.and_then(|program| program.addresses_of_location(location));
                let addresses =
                    addresses.map_err(|cause| Error::Options(format!("{flag} {self}: {cause}")))?;
                Ok(Goal::Place(addresses, times.get()))
            }
        }
    }
}
