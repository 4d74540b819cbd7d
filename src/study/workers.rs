//! Does independent pieces of work in parallel, behind a progress bar, until a signal asks it to stop.

use std::process::{Child, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;
use std::{fmt, panic, thread};

use anyhow::{Result, ensure};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};

/// A worker may run the compiler, which is used to the stack of a main thread.
const STACK_BYTES: usize = 64 << 20;
const POLL: Duration = Duration::from_millis(5);
const REDRAW: Duration = Duration::from_millis(250);

#[derive(Debug)]
pub struct Interrupted;

impl fmt::Display for Interrupted {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

pub struct Workers {
    count: usize,
    interrupted: Arc<AtomicBool>,
}

impl Workers {
    pub fn new(count: usize) -> Result<Self> {
        let interrupted = Arc::new(AtomicBool::new(false));
        for signal in [SIGINT, SIGTERM] {
            // A build cannot be stopped half-way, so a second signal does not wait for it.
            signal_hook::flag::register_conditional_default(signal, interrupted.clone())?;
            signal_hook::flag::register(signal, interrupted.clone())?;
        }
        Ok(Self { count, interrupted })
    }

    fn go_on(&self) -> Result<()> {
        ensure!(!self.interrupted.load(Ordering::Relaxed), Interrupted);
        Ok(())
    }

    /// The results in the order of the items. After an error no further item is begun.
    pub fn map<T: Sync, R: Send>(
        &self,
        stage: &'static str,
        items: &[T],
        work: impl Fn(&T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let style = ProgressStyle::with_template("{prefix:<13} [{wide_bar}] {pos}/{len}, {elapsed}")?;
        let bar = ProgressBar::new(items.len() as u64).with_style(style.progress_chars("=> "));
        let bar = bar.with_prefix(stage).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(REDRAW);
        let next = AtomicUsize::new(0);
        let take_turns = || {
            let mut done = Vec::new();
            loop {
                let index = next.fetch_add(1, Ordering::Relaxed);
                let Some(item) = items.get(index) else { return done };
                let result = self.go_on().and_then(|()| work(item));
                if result.is_err() {
                    next.store(items.len(), Ordering::Relaxed);
                }
                done.push((index, result));
                bar.inc(1);
            }
        };
        let mut results = thread::scope(|scope| {
            let start = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, take_turns);
            let threads = (0..self.count.min(items.len())).map(start).collect::<Result<Vec<_>, _>>()?;
            let ends = threads.into_iter().map(|thread| thread.join());
            anyhow::Ok(Vec::from_iter(ends.flat_map(|end| end.unwrap_or_else(|it| panic::resume_unwind(it)))))
        })?;
        self.go_on()?;
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(_, result)| result).collect()
    }

    /// Waits for a child to end. An interruption ends it, so that no run outlives its study.
    pub fn wait(&self, mut child: Child) -> Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            if let Err(interrupted) = self.go_on() {
                child.kill()?;
                child.wait()?;
                return Err(interrupted);
            }
            thread::sleep(POLL);
        }
    }
}
