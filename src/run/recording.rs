//! What is written of a run besides the program's own output: its records, timeline, statistics and summary.

use std::io::Write;

use anyhow::Result;
use tagfree_driver::internal::{self, Outputs, Records, Timeline};
use tagfree_driver::{Error, Outcome, Program};
use tagfree_emu::Machine;

use super::summary;
use crate::output;

/// The outputs of a run that is under way.
pub struct Recording<'a> {
    outputs: &'a Outputs,
    pub records: Option<Records<'a>>,
    pub timeline: Option<Timeline>,
}

impl<'a> Recording<'a> {
    pub fn start(outputs: &'a Outputs, program: &'a Program, machine: &mut Machine) -> Result<Self> {
        let timeline = match &outputs.timeline {
            Some(path) => Timeline::start(machine, path)?,
            None => None,
        };
        let records = match &outputs.records {
            Some(path) => Some(Records::new(path, output::create(path)?, program.executable())?),
            None => None,
        };
        Ok(Self { outputs, records, timeline })
    }

    /// Writes every output that can be written, and gives the run's status or the first error. `printed` is how
    /// writing the program's stdout went, and `failure` is the subcommand's status after an error.
    pub fn finish(
        self,
        machine: &Machine,
        mut outcome: Outcome,
        printed: Result<(), Error>,
        failure: u8,
        stderr: &mut dyn Write,
    ) -> Result<u8> {
        let mut written = printed.and(self.records.map_or(Ok(()), Records::finish)).map_err(Into::into);
        let _nowhere_to_report = stderr.write_all(summary::of(&outcome.statistics).to_string().as_bytes());
        if let Some((path, timeline)) = self.outputs.timeline.as_ref().zip(self.timeline) {
            written = written.and(output::write_with(path, |out| timeline.finish(machine, out)));
        }
        if written.is_err() {
            outcome.status = failure;
        }
        if let Some(path) = &self.outputs.stats {
            written = written.and(output::write(path, internal::statistics_json(&outcome)));
        }
        written.map(|()| outcome.status)
    }
}
