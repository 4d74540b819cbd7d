//! When checkpoints are taken, and which are dropped to keep their memory bounded.
//!
//! The host's clock has a say in this. That decides only how long going back takes, never where it leads.

use std::time::{Duration, Instant};

use tagfree_emu::inspect::{Checkpoint, Inspector};

const MAX_COUNT: usize = 64;
/// The first checkpoint and the newest are kept even if they alone are larger.
const MAX_BYTES: usize = 256 << 20;
/// The least running between two checkpoints: a time, and a multiple of what the last one cost.
const INTERVAL: Duration = Duration::from_millis(50);
const COST_FACTOR: u32 = 16;

pub struct Saved {
    pub step: u64,
    pub machine: Checkpoint,
    /// The place in the journal.
    pub cursor: u64,
    /// The number of the user's changes that had been made.
    pub edits: usize,
}

#[derive(Default)]
pub struct Checkpoints {
    /// By step. The first is at step 0.
    saved: Vec<Saved>,
    running: Duration,
    last_cost: Duration,
}

impl Checkpoints {
    /// Counts some time of running.
    pub fn is_due_after(&mut self, running: Duration) -> bool {
        self.running += running;
        self.running >= INTERVAL.max(self.last_cost * COST_FACTOR)
    }

    pub fn save(&mut self, machine: &Inspector, cursor: u64, edits: usize) {
        let (step, started) = (machine.steps(), Instant::now());
        let position = self.count_up_to(step);
        let earlier = self.saved[..position].last();
        if earlier.is_some_and(|earlier| earlier.step == step) {
            return;
        }
        let Some(machine) = machine.checkpoint(earlier.map(|earlier| &earlier.machine)) else { return };
        self.saved.insert(position, Saved { step, machine, cursor, edits });
        while self.saved.len() > MAX_COUNT || self.footprint().1 > MAX_BYTES {
            let steps: Vec<_> = self.saved.iter().map(|saved| saved.step).collect();
            let Some(position) = least_missed(&steps, step) else { break };
            self.saved.remove(position);
        }
        (self.running, self.last_cost) = (Duration::ZERO, started.elapsed());
    }

    /// The last that is not after a step.
    pub fn before(&self, step: u64) -> &Saved {
        &self.saved[self.count_up_to(step) - 1]
    }

    pub fn forget_after(&mut self, step: u64) {
        self.saved.truncate(self.count_up_to(step));
    }

    pub fn footprint(&self) -> (usize, usize) {
        (self.saved.len(), self.saved.iter().map(|saved| saved.machine.bytes()).sum())
    }

    fn count_up_to(&self, step: u64) -> usize {
        self.saved.partition_point(|saved| saved.step <= step)
    }
}

/// The checkpoint whose loss leaves the smallest gap for its distance from `now`. So gaps grow with the
/// distance, and going back takes a time in proportion to how far it goes.
fn least_missed(steps: &[u64], now: u64) -> Option<usize> {
    let loss = |position: usize| {
        let gap = steps.get(position + 1).unwrap_or(&steps[position]) - steps[position - 1];
        gap as f64 / steps[position].abs_diff(now) as f64
    };
    let candidates = (1..steps.len()).filter(|&position| steps[position] != now);
    candidates.min_by(|&left, &right| loss(left).total_cmp(&loss(right)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_stay_in_proportion_to_their_distance() {
        let mut steps = vec![0];
        for now in 1..=20_000 {
            steps.push(now);
            if steps.len() > MAX_COUNT {
                steps.remove(least_missed(&steps, now).unwrap());
            }
        }
        assert_eq!((steps[0], steps[MAX_COUNT - 1]), (0, 20_000));
        for pair in steps.windows(2) {
            assert!(pair[1] - pair[0] <= 1 + (20_000 - pair[1]) / 2, "{steps:?}");
        }
    }
}
