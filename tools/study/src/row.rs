//! A case with its outcome, and what follows from setting it beside the others.

use std::collections::BTreeMap;

use tagfree_driver::internal::StackTableSizes;

use super::outcome::{Outcome, Status};
use super::plan::Case;
use super::program::Output;

pub struct Row<'a> {
    pub case: Case<'a>,
    pub outcome: Outcome,
    pub heap_bytes: Option<u64>,
    /// The program's, if the study has relative heaps.
    pub minimum_heap: Option<u64>,
    pub tables: Option<StackTableSizes>,
    /// Its cycles beyond its baseline's.
    pub overhead_percent: Option<f64>,
}

impl Row<'_> {
    /// A statistic that can be trusted, because the run was `ok`.
    pub fn figure(&self, key: &str) -> Option<f64> {
        self.outcome.statistic(key).as_f64().filter(|_| self.outcome.status == Status::Ok)
    }

    pub fn exceeds_zero(&self, key: &str) -> bool {
        self.figure(key).is_some_and(|figure| figure > 0.0)
    }

    pub fn heap_percent(&self) -> Option<f64> {
        Some(100.0 * self.heap_bytes? as f64 / self.minimum_heap? as f64)
    }
}

/// Marks each run whose output is not the commonest of its program's. The baselines' votes come first, since
/// a program may catch running out of memory, and say so in most of its runs. The earliest wins a tie.
pub fn check_outputs(rows: &mut [Row]) {
    for rows in rows.chunk_by_mut(|a, b| a.case.program.name == b.case.program.name) {
        let program = rows[0].case.program;
        for &output in &program.compare {
            let mut finished = Vec::from_iter(rows.iter_mut().filter(|row| row.outcome.status == Status::Ok));
            let mut votes = BTreeMap::new();
            for row in &finished {
                let (baselines, all) = votes.entry(row.outcome.hash(output).to_owned()).or_insert((0, 0));
                (*baselines, *all) = (*baselines + u32::from(row.case.is_baseline()), *all + 1);
            }
            let Some(usual) = finished.iter().rev().max_by_key(|row| votes[row.outcome.hash(output)]) else {
                break;
            };
            let what = if output == Output::Stdout { "its stdout differs" } else { "its files differ" };
            let detail = format!("{what} from the run with {}", usual.case.describe());
            let usual = usual.outcome.hash(output).to_owned();
            for row in finished.iter_mut().filter(|row| row.outcome.hash(output) != usual) {
                (row.outcome.status, row.outcome.detail) = (Status::DifferentOutput, detail.clone());
            }
        }
    }
}

pub fn add_overheads(rows: &mut [Row]) {
    let baselines = rows.iter().filter(|row| row.case.is_baseline());
    let baselines: BTreeMap<_, _> =
        baselines.filter_map(|row| Some((row.case.baseline_key(), row.figure("cycles")?))).collect();
    for row in rows {
        let both = row.figure("cycles").zip(baselines.get(&row.case.baseline_key()));
        row.overhead_percent = both.map(|(cycles, baseline)| 100.0 * (cycles / baseline - 1.0));
    }
}
