//! Runs the microprogram as host code, once that pays: for a whole cycle while no core runs, or [a few words at a
//! time](timed) under the cycle model.

mod datapath;
#[cfg(test)]
mod tests;
mod timed;
mod translate;
mod translation;

use self::timed::TimedTranslation;
use self::translation::Translation;
use super::host_code::Generator;
use crate::observers::timing::{Cycles, Timing};
use crate::state::coprocessor::Coprocessor;
use crate::state::memory::Memory;
use crate::stop::{MicroFault, Warning};

/// Stepping this many micro-instructions takes about as long as translating a microprogram.
const STEPS_BEFORE_TRANSLATION: u64 = 300_000;

/// Runs one microprogram, as fast as the length of its cycles repays.
pub(crate) struct Microcode {
    /// The steps still to be taken before translating. All of them, on a host that cannot translate.
    steps_left: u64,
    translation: Option<Translation>,
    timed: Option<TimedTranslation>,
    warning: Option<Warning>,
}

impl Microcode {
    pub fn new(eager: bool) -> Self {
        Self {
            steps_left: if eager { 0 } else { STEPS_BEFORE_TRANSLATION },
            translation: None,
            timed: None,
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
                let Coprocessor { program, position, .. } = &*coprocessor;
                self.translation =
                    self.translate(|generator| Translation::new(generator, program, *position));
            }
            if let Some(translation) = &self.translation {
                translation.run(coprocessor, memory)?;
            }
        }
        Ok(())
    }

    /// Takes some of the steps that begin before a time, or none. They include no fault, and neither `release` nor
    /// `resume` nor `halt`. The caller steps what is left, and comes back after each step.
    #[inline(always)]
    pub fn run_timed(
        &mut self,
        coprocessor: &mut Coprocessor,
        memory: &mut Memory,
        timing: &mut Timing,
        until: Cycles,
    ) {
        match &self.timed {
            Some(translation) => translation.run(coprocessor, memory, timing, until),
            None if self.steps_left > 0 => self.steps_left -= 1,
            None => {
                let step_cycles = timing.parameters().collector.step_cycles;
                self.timed = self.translate(|generator| {
                    TimedTranslation::new(generator, &coprocessor.program, step_cycles)
                });
            }
        }
    }

    /// After a failure the stepper does all.
    #[cold]
    fn translate<T>(&mut self, translate: impl FnOnce(Generator) -> Result<T, Warning>) -> Option<T> {
        let outcome = Generator::new(cfg!(test)).map(translate).transpose();
        let translation = outcome.map_err(|warning| self.warning = Some(warning)).ok().flatten();
        if translation.is_none() {
            self.steps_left = u64::MAX;
        }
        translation
    }
}
