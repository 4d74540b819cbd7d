//! Runs a whole cycle of collection while no core runs, with the microprogram as host code once that pays.

#[cfg(test)]
mod tests;
mod translate;
mod translation;

use self::translation::Translation;
use super::host_code::Generator;
use crate::state::coprocessor::Coprocessor;
use crate::state::memory::Memory;
use crate::stop::{MicroFault, Warning};

/// Stepping this many micro-instructions takes about as long as translating a microprogram.
const STEPS_BEFORE_TRANSLATION: u64 = 300_000;

/// Runs whole cycles of one microprogram, as fast as their length repays.
pub(crate) struct Microcode {
    /// The steps still to be taken before translating. All of them, on a host that cannot translate.
    steps_left: u64,
    translation: Option<Translation>,
    warning: Option<Warning>,
}

impl Microcode {
    pub fn new(eager: bool) -> Self {
        Self {
            steps_left: if eager { 0 } else { STEPS_BEFORE_TRANSLATION },
            translation: None,
            warning: None,
        }
    }

    /// Why translating has failed, the first time that this is asked afterwards.
    #[inline]
    pub fn take_warning(&mut self) -> Option<Warning> {
        self.warning.take()
    }

    /// Runs the coprocessor until it halts.
    pub fn finish(&mut self, coprocessor: &mut Coprocessor, memory: &mut Memory) -> Result<(), MicroFault> {
        while !coprocessor.halted {
            if self.steps_left > 0 {
                self.steps_left -= 1;
                coprocessor.step(memory)?;
                continue;
            }
            // Host code has one entry. The cycle in which stepping ends needs one for the place it has reached.
            if self.translation.as_ref().is_none_or(|translation| translation.entry != coprocessor.position) {
                let translate =
                    |generator| Translation::new(generator, &coprocessor.program, coprocessor.position);
                (self.translation, self.warning) = match Generator::new(cfg!(test)).map(translate).transpose()
                {
                    Ok(translation) => (translation, None),
                    Err(warning) => (None, Some(warning)),
                };
            }
            match &self.translation {
                Some(translation) => translation.run(coprocessor, memory)?,
                None => self.steps_left = u64::MAX,
            }
        }
        Ok(())
    }
}
