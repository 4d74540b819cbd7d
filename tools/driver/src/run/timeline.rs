//! `--timeline`: a timed run in the Trace Event format, which Perfetto and Chromium's viewer open.
//!
//! The spans leave memory as they end. They wait in a nameless file, since the tracks come before them and are
//! known only at the end.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufReader, BufWriter, Seek, Write};
use std::path::Path;

use serde_json::json;
use tagfree_emu::{Machine, Span, Track};

use crate::error::Result;
use crate::output;

/// The version of the tracks and their names.
const VERSION: u32 = 1;

const BUFFER_BYTES: usize = 1 << 18;

/// The timeline of a machine that is running.
pub struct Timeline {
    megahertz: u32,
    /// The events of the spans, each after a comma.
    spool: BufWriter<File>,
    /// The number of each row that has had a span.
    threads: BTreeMap<Row, usize>,
    failure: Option<io::Error>,
}

/// The format wants a thread's events to nest, and phases need not, so each phase has a thread of its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Row {
    Collector(&'static str),
    Core { number: usize, shows_pauses: bool },
}

impl Row {
    fn of(span: &Span) -> Self {
        match span.track {
            Track::Core(number) => Self::Core { number, shows_pauses: false },
            Track::Pauses(number) => Self::Core { number, shows_pauses: true },
            _ => Self::Collector(span.name),
        }
    }

    fn name(self) -> String {
        match self {
            Self::Collector(name) => format!("collector: {name}"),
            Self::Core { number, shows_pauses: false } => format!("core {number}"),
            Self::Core { number, shows_pauses: true } => format!("core {number}: pauses"),
        }
    }
}

impl Timeline {
    /// Has a machine that has not run yet keep a timeline for `path`. Without the cycle model there is none.
    pub fn start(machine: &mut Machine, path: &Path) -> Result<Option<Self>> {
        let Some(timing) = machine.statistics().timing else { return Ok(None) };
        machine.keep_timeline();
        let spool = BufWriter::with_capacity(BUFFER_BYTES, output::spool(path)?);
        Ok(Some(Self { megahertz: timing.megahertz, spool, threads: BTreeMap::new(), failure: None }))
    }

    /// Takes the spans that are over. Gives false if the run should end, for a reason that [`Timeline::finish`]
    /// reports.
    pub fn drain(&mut self, machine: &mut Machine) -> bool {
        if self.failure.is_none() {
            self.failure = machine.take_finished_spans().iter().try_for_each(|span| self.add(span)).err();
        }
        self.failure.is_none()
    }

    /// Writes the trace's JSON, an event to a line.
    pub fn finish(mut self, machine: &Machine, out: &mut dyn Write) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)?;
        machine.timeline().iter().try_for_each(|span| self.add(span))?;
        let mut spool = self.spool.into_inner()?;
        spool.rewind()?;

        let mut events =
            vec![json!({"ph": "M", "name": "process_name", "pid": 1, "args": {"name": "tagfree"}})];
        for (index, (row, thread)) in (1..).zip(self.threads) {
            for (kind, args) in [
                ("thread_name", json!({"name": row.name()})),
                ("thread_sort_index", json!({"sort_index": index})),
            ] {
                events.push(json!({"ph": "M", "name": kind, "pid": 1, "tid": thread, "args": args}));
            }
        }
        let events = Vec::from_iter(events.iter().map(ToString::to_string)).join(",\n");
        write!(out, "{{\"traceEvents\": [\n{events}")?;
        io::copy(&mut BufReader::with_capacity(BUFFER_BYTES, spool), out)?;
        let about = json!({"version": VERSION, "megahertz": self.megahertz});
        write!(out, "\n],\n\"displayTimeUnit\": \"ns\",\n\"otherData\": {about}}}\n")
    }

    fn add(&mut self, span: &Span) -> io::Result<()> {
        let next = self.threads.len() + 1;
        let thread = *self.threads.entry(Row::of(span)).or_insert(next);
        // Both ends are rounded to the viewer's nanoseconds, so that spans that touch do not come to overlap.
        let nanoseconds = |cycles: u64| u128::from(cycles) * 1000 / u128::from(self.megahertz);
        let (start, end) = (nanoseconds(span.cycles.start), nanoseconds(span.cycles.end));
        let [ts, dur] = [start, end - start].map(|nanoseconds| nanoseconds as f64 / 1000.0);
        let (name, start_cycle, cycles) = (span.name, span.cycles.start, span.cycles.end - span.cycles.start);
        // The names are the machine's own plain words, so they need no escapes.
        write!(
            self.spool,
            ",\n{{\"ph\":\"X\",\"name\":\"{name}\",\"pid\":1,\"tid\":{thread},\"ts\":{ts:?},\"dur\":{dur:?},"
        )?;
        write!(self.spool, "\"args\":{{\"start_cycle\":{start_cycle},\"cycles\":{cycles}}}}}")
    }
}
