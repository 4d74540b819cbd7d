//! `--timeline`: a timed run in the Trace Event format, which Perfetto and Chromium's viewer open.

use std::collections::BTreeMap;

use serde_json::json;
use tagfree_emu::{Span, Track};

/// The version of the tracks and their names.
const VERSION: u32 = 1;

/// The trace's JSON, an event to a line.
pub fn trace(mut spans: Vec<Span>, megahertz: u32) -> String {
    spans.sort_by_key(|span| span.cycles.start);
    // The format wants a thread's events to nest, and phases need not, so each has a thread of its own.
    let row = |span: &Span| match span.track {
        Track::Core(core) => (Some(core), format!("core {core}")),
        Track::Pauses(core) => (Some(core), format!("core {core}: pauses")),
        _ => (None, format!("collector: {}", span.name)),
    };
    let mut threads: BTreeMap<_, _> = spans.iter().map(|span| (row(span), 0)).collect();
    let mut events = vec![json!({"ph": "M", "name": "process_name", "pid": 1, "args": {"name": "tagfree"}})];
    for (number, ((_, name), thread)) in (1..).zip(&mut threads) {
        *thread = number;
        for (kind, args) in
            [("thread_name", json!({"name": name})), ("thread_sort_index", json!({"sort_index": number}))]
        {
            events.push(json!({"ph": "M", "name": kind, "pid": 1, "tid": number, "args": args}));
        }
    }
    // Both ends are rounded to the viewer's nanoseconds, so that spans that touch do not come to overlap.
    let nanoseconds = |cycles: u64| u128::from(cycles) * 1000 / u128::from(megahertz);
    let microseconds = |nanoseconds: u128| nanoseconds as f64 / 1000.0;
    let slices = spans.iter().map(|span| {
        let (start, end) = (nanoseconds(span.cycles.start), nanoseconds(span.cycles.end));
        json!({
            "ph": "X", "name": span.name, "pid": 1, "tid": threads[&row(span)],
            "ts": microseconds(start), "dur": microseconds(end - start),
            "args": {"start_cycle": span.cycles.start, "cycles": span.cycles.end - span.cycles.start},
        })
    });
    let lines = Vec::from_iter(events.into_iter().chain(slices).map(|event| event.to_string())).join(",\n");
    let about = json!({"version": VERSION, "megahertz": megahertz});
    format!("{{\"traceEvents\": [\n{lines}\n],\n\"displayTimeUnit\": \"ns\",\n\"otherData\": {about}}}\n")
}
