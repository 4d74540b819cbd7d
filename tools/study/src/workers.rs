//! Does independent pieces of work in parallel, until it is cancelled.

use std::process::{Child, ExitStatus};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;
use std::{panic, thread};

use crate::error::{Error, Result};
use crate::{Progress, Settings, Stage};

/// A worker may run the compiler, which is used to the stack of a main thread.
const STACK_BYTES: usize = 64 << 20;
const POLL: Duration = Duration::from_millis(5);

pub struct Workers<'a> {
    count: usize,
    cancel: &'a AtomicBool,
    on_progress: &'a (dyn Fn(Progress) + Sync),
}

impl<'a> Workers<'a> {
    pub fn new(settings: &Settings<'a>) -> Self {
        Self { count: settings.jobs.get(), cancel: settings.cancel, on_progress: settings.on_progress }
    }

    fn check_cancelled(&self) -> Result<()> {
        if self.cancel.load(Ordering::Relaxed) { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// The results in the order of the items. After an error no further item is begun.
    pub fn map<T: Sync, R: Send>(
        &self,
        stage: Stage,
        items: &[T],
        work: impl Fn(&T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        (self.on_progress)(Progress::Began(stage, items.len()));
        let next = AtomicUsize::new(0);
        let take_turns = || {
            let mut done = Vec::new();
            loop {
                let index = next.fetch_add(1, Ordering::Relaxed);
                let Some(item) = items.get(index) else { return done };
                let result = self.check_cancelled().and_then(|()| work(item));
                if result.is_err() {
                    next.store(items.len(), Ordering::Relaxed);
                }
                done.push((index, result));
                (self.on_progress)(Progress::Advanced);
            }
        };
        let results = thread::scope(|scope| {
            let start = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, take_turns);
            let threads = (0..self.count.min(items.len())).map(start).collect::<Result<Vec<_>, _>>()?;
            let ends = threads.into_iter().map(|thread| thread.join());
            Result::<_>::Ok(Vec::from_iter(
                ends.flat_map(|end| end.unwrap_or_else(|it| panic::resume_unwind(it))),
            ))
        });
        (self.on_progress)(Progress::Ended);
        let mut results = results?;
        self.check_cancelled()?;
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(_, result)| result).collect()
    }

    /// Waits for a child to end. An interruption ends it, so that no run outlives its study.
    pub fn wait(&self, mut child: Child) -> Result<ExitStatus> {
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            if let Err(interrupted) = self.check_cancelled() {
                child.kill()?;
                child.wait()?;
                return Err(interrupted);
            }
            thread::sleep(POLL);
        }
    }
}
