//! The cycle model's figures, for a person to read.

use std::cmp::Reverse;
use std::fmt::{self, Display, Formatter};

use tagfree_driver::internal::grouped;
use tagfree_emu::{HeapStatistics, PauseStatistics, Statistics, TimingStatistics};

/// The summary of a run. It is empty without `--timing`.
pub fn of(statistics: &Statistics) -> impl Display {
    fmt::from_fn(|out| {
        let (Some(timing), Some(pauses)) = (&statistics.timing, &statistics.gc.timing) else { return Ok(()) };
        if let Some(region) = statistics.region {
            let Some(from) = region.from else { return Ok(()) };
            row(out, "measured from", from, format_args!("instructions into the run"))?;
        }
        cores(out, statistics.instructions, timing)?;
        if let Some(rpa) = &statistics.rpa {
            let unsent = percent(rpa.records.saturating_sub(rpa.sent), rpa.records);
            row(out, "RPA records", rpa.records, format_args!("{unsent} filtered out"))?;
        }
        collector(out, &statistics.gc, pauses, timing.cycles)
    })
}

fn cores(out: &mut Formatter, instructions: u64, timing: &TimingStatistics) -> fmt::Result {
    let milliseconds = timing.cycles as f64 / f64::from(timing.megahertz) / 1000.0;
    row(out, "cycles", timing.cycles, format_args!("{milliseconds:.3} ms at {} MHz", timing.megahertz))?;
    row(out, "instructions", instructions, format_args!("CPI {:.3}", timing.cpi))?;
    if timing.cores.len() > 1 {
        for (number, core) in timing.cores.iter().enumerate() {
            let idle = percent(core.idle_cycles, timing.cycles);
            row(out, &format!("  core {number}"), core.instructions, format_args!("idle {idle}"))?;
        }
    }
    let mut stalls: Vec<_> = timing.stall_cycles.iter().filter(|(_, cycles)| **cycles > 0).collect();
    stalls.sort_by_key(|&(_, cycles)| Reverse(cycles));
    writeln!(out, "stall cycles")?;
    for (cause, &cycles) in stalls {
        row(
            out,
            &indented(cause),
            cycles,
            format_args!("{:.3} of the CPI", cycles as f64 / instructions.max(1) as f64),
        )?;
    }
    writeln!(out, "cache misses")?;
    for (name, cache) in &timing.caches {
        let rate = percent(cache.misses, cache.accesses);
        row(out, &indented(name), cache.misses, format_args!("{rate} of {}", grouped(cache.accesses)))?;
    }
    Ok(())
}

fn collector(
    out: &mut Formatter,
    heap: &HeapStatistics,
    pauses: &PauseStatistics,
    cycles: u64,
) -> fmt::Result {
    let (active, live) = (percent(pauses.active_cycles.min(cycles), cycles), grouped(heap.max_live_bytes));
    row(
        out,
        "collections",
        heap.collections,
        format_args!("under way {active} of the time; at most {live} bytes live"),
    )?;
    for (label, part) in
        [("  collector cycles", pauses.collector_cycles), ("  barrier cycles", pauses.barrier_cycles)]
    {
        row(out, label, part, format_args!("{} of the run", percent(part, cycles)))?;
    }
    if !pauses.phases.is_empty() {
        writeln!(out, "phases")?;
    }
    for (name, phase) in &pauses.phases {
        let (mean, longest) = (grouped(phase.cycles / phase.count), grouped(phase.max_cycles));
        row(out, &indented(name), phase.count, format_args!("{mean} cycles on average, {longest} at most"))?;
    }
    if pauses.max_pause_cycles == 0 {
        return Ok(());
    }
    writeln!(out, "pauses")?;
    for (cause, pauses) in pauses.pauses.iter().filter(|(_, pauses)| pauses.count > 0) {
        let (total, longest) = (grouped(pauses.cycles), grouped(pauses.max_cycles));
        row(out, &indented(cause), pauses.count, format_args!("{total} cycles in all, {longest} at most"))?;
    }
    row(out, "longest pause", pauses.max_pause_cycles, format_args!("cycles"))?;
    writeln!(out, "minimum mutator utilization")?;
    let is_decade = |window: u64| 10u64.pow(window.max(1).ilog10()) == window;
    for point in
        pauses.mmu.iter().filter(|point| is_decade(point.window_cycles) || point.window_cycles == cycles)
    {
        row(out, "  in a window of", point.window_cycles, format_args!("{:.2}%", point.utilization * 100.0))?;
    }
    Ok(())
}

fn row(out: &mut Formatter, label: &str, number: u64, remark: fmt::Arguments) -> fmt::Result {
    writeln!(out, "{label:<20}{:>16}  {remark}", grouped(number))
}

fn indented(key: &str) -> String {
    format!("  {}", key.replace('_', " "))
}

fn percent(part: u64, whole: u64) -> String {
    format!("{:.2}%", 100.0 * part as f64 / whole.max(1) as f64)
}
