//! What is told of a run, or checks it, without running it: RPA, the cycle model and the stress test.
//!
//! Each reads the [`State`] and knows nothing of the engine that calls it.

pub(crate) mod rpa;
pub(crate) mod stress;
pub(crate) mod timing;
pub(crate) mod verifier;

use self::rpa::Rpa;
use self::stress::Stress;
use self::timing::Timing;
use crate::config::{Config, ParameterError};
use crate::state::State;

#[derive(Clone)]
pub(crate) struct Observers {
    pub rpa: Rpa,
    pub timing: Option<Timing>,
    pub stress: Option<Stress>,
}

impl Observers {
    pub fn new(config: &Config, state: &State) -> Result<Self, ParameterError> {
        Ok(Self {
            rpa: Rpa::new(state.cores.len(), config.timing.is_some()),
            timing: config.timing.as_ref().map(|parameters| Timing::new(parameters, state)).transpose()?,
            stress: config.stress.map(Stress::new),
        })
    }

    /// Whether the coprocessor runs beside the cores, at the pace that one of these sets.
    #[inline]
    pub fn is_interleaved(&self) -> bool {
        self.timing.as_ref().is_some_and(|timing| !timing.is_warming) || self.stress.is_some()
    }
}
