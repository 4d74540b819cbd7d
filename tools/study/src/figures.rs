//! Chooses the figures that a study's rows allow, and the points of each.

use std::collections::BTreeSet;

use tagfree_isa::collector::Phase;

use super::chart::{Axis, Bars, Lines, Point, Scale, Series};
use super::file::Study;
use super::heap::Heap;
use super::markup;
use super::plan::Dimension;
use super::row::Row;

const OVERHEAD: &str = "Overhead (% of the baseline's cycles)";
const STARVED: &str = "hollow: starved (a core waited for memory to be freed)";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Overhead,
    Utilization,
    Pauses,
    Phases,
    CollectorSpeedUp,
    ProgramSpeedUp,
    Machine,
    Tables,
}

impl Kind {
    /// The start of the file's name, and the figure's title.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Overhead => ("overhead", "Overhead of collection"),
            Self::Utilization => ("mmu", "Minimum mutator utilization"),
            Self::Pauses => ("pauses", "Distribution of pauses"),
            Self::Phases => ("phases", "Phases of a collection"),
            Self::CollectorSpeedUp => ("collector-speed-up", "Speed-up of collection"),
            Self::ProgramSpeedUp => ("program-speed-up", "Speed-up of the whole run"),
            Self::Machine => ("machine", "Effect of a machine parameter"),
            Self::Tables => ("tables", "Size of the stack tables"),
        }
    }
}

pub struct Figure {
    pub kind: Kind,
    pub file: String,
    pub svg: String,
}

type Rows<'a> = [&'a Row<'a>];

/// The figures, with those of one kind together.
pub fn draw(study: &Study, rows: &[Row]) -> Vec<Figure> {
    let rows = Vec::from_iter(rows.iter().filter(|row| !row.case.is_baseline()));
    let typical = at_typical_heaps(study, &rows);
    let mut album = Album { study, figures: Vec::new(), files: BTreeSet::new() };
    album.overhead(&rows);
    album.utilization(&typical);
    album.pauses(&typical);
    album.phases(&typical);
    album.speed_up(Kind::CollectorSpeedUp, &typical, |row| {
        // For each byte, since with more cores a program may collect more or less.
        Some(row.figure("gc.active_cycles")? / row.figure("gc.copied_bytes")?.max(1.0))
    });
    album.speed_up(Kind::ProgramSpeedUp, &typical, |row| row.figure("cycles"));
    study.varied.iter().for_each(|name| album.parameter(name, &typical));
    album.tables(&rows);
    album.figures
}

/// For each program, its rows at one heap: the largest of those in which the most runs collected.
fn at_typical_heaps<'a>(study: &Study, rows: &Rows<'a>) -> Vec<&'a Row<'a>> {
    let programs = rows.chunk_by(|a, b| a.case.program.name == b.case.program.name);
    let typical = |rows: &Rows<'a>| {
        let at = |&heap: &Heap| Vec::from_iter(rows.iter().copied().filter(|row| row.case.heap == heap));
        let collected = |rows: &Rows| rows.iter().filter(|row| row.exceeds_zero("gc.collections")).count();
        let merit = |rows: &Vec<&Row>| (collected(rows), rows.first().and_then(|row| row.heap_bytes));
        study.heaps.iter().map(at).max_by_key(merit).unwrap_or_default()
    };
    programs.flat_map(typical).collect()
}

/// The rows by a key, in the order of each key's first.
fn group<'a, K: PartialEq>(rows: &Rows<'a>, key: impl Fn(&'a Row<'a>) -> K) -> Vec<(K, Vec<&'a Row<'a>>)> {
    let mut groups: Vec<(K, Vec<_>)> = Vec::new();
    for &row in rows {
        let key = key(row);
        match groups.iter_mut().find(|group| group.0 == key) {
            Some(group) => group.1.push(row),
            None => groups.push((key, vec![row])),
        }
    }
    groups
}

/// The objects in a list among a run's statistics, each as two of its numbers.
fn pairs(row: &Row, list: &str, keys: [&str; 2]) -> Vec<(f64, f64)> {
    let items = row.outcome.statistic(list).as_array().filter(|_| row.figure("cycles").is_some());
    items
        .into_iter()
        .flatten()
        .filter_map(|item| item[keys[0]].as_f64().zip(item[keys[1]].as_f64()))
        .collect()
}

struct Album<'a> {
    study: &'a Study,
    figures: Vec<Figure>,
    files: BTreeSet<String>,
}

impl Album<'_> {
    fn add(&mut self, kind: Kind, setting: &str, svg: String) {
        let stem = markup::slug(&format!("{} {setting}", kind.names().0));
        let mut files = (1..).map(|n| if n == 1 { format!("{stem}.svg") } else { format!("{stem}-{n}.svg") });
        let file = files.find(|file| self.files.insert(file.clone())).unwrap_or_default();
        self.figures.push(Figure { kind, file, svg });
    }

    /// A figure for each setting, with a line for each collector. `along` is what varies within a line.
    fn lines(
        &mut self,
        kind: Kind,
        rows: &Rows,
        along: Option<Dimension>,
        [x, y]: [Axis; 2],
        points: impl Fn(&Rows) -> Vec<Point>,
    ) {
        for (setting, rows) in group(rows, |row| row.case.setting(along)) {
            // A collector has the same colour in every figure.
            let series = self.study.collectors.iter().enumerate().map(|(style, collector)| {
                let own = rows.iter().copied().filter(|row| row.case.collector.name == collector.name);
                Series { name: &collector.name, style, points: points(&Vec::from_iter(own)) }
            });
            let series = Vec::from_iter(series.filter(|series| !series.points.is_empty()));
            if !series.is_empty() {
                let chart =
                    Lines { title: kind.names().1, subtitle: &setting, x, y, series, hollow_means: STARVED };
                self.add(kind, &setting, chart.svg());
            }
        }
    }

    fn overhead(&mut self, rows: &Rows) {
        let sized = self.study.heaps.iter().filter(|heap| **heap != Heap::Growing).count();
        if sized < 2 {
            return self.overhead_bars(rows);
        }
        let is_relative = self.study.heaps.iter().any(|heap| heap.is_relative());
        let label = if is_relative { "Heap (% of the program's minimum)" } else { "Heap (KiB)" };
        let axes = [Axis { label, scale: Scale::Fitted }, Axis { label: OVERHEAD, scale: Scale::FromZero }];
        let point = |row: &&Row| {
            let x = if is_relative { row.heap_percent()? } else { row.heap_bytes? as f64 / 1024.0 };
            Some(Point { x, y: row.overhead_percent?, hollow: row.exceeds_zero("gc.starved_cycles") })
        };
        self.lines(Kind::Overhead, rows, Some(Dimension::Heap), axes, |rows| {
            rows.iter().filter_map(point).collect()
        });
    }

    fn overhead_bars(&mut self, rows: &Rows) {
        let bar = |row: &&Row| {
            let starved = if row.exceeds_zero("gc.starved_cycles") { " (starved)" } else { "" };
            let cores = row.case.varied_cores().map_or(String::new(), |cores| format!(", {cores}"));
            Some((format!("{}{cores}{starved}", row.case.collector.name), vec![row.overhead_percent?]))
        };
        for (setting, rows) in group(rows, |row| row.case.setting(Some(Dimension::Cores))) {
            self.bars(Kind::Overhead, &setting, OVERHEAD, Vec::new(), rows.iter().filter_map(bar).collect());
        }
    }

    fn bars(
        &mut self,
        kind: Kind,
        subtitle: &str,
        label: &str,
        parts: Vec<&str>,
        bars: Vec<(String, Vec<f64>)>,
    ) {
        if !bars.is_empty() {
            self.add(kind, subtitle, Bars { title: kind.names().1, subtitle, label, parts, bars }.svg());
        }
    }

    fn utilization(&mut self, rows: &Rows) {
        let x = Axis { label: "Window (cycles)", scale: Scale::Decades };
        let y = Axis { label: "Least share of a window not paused (%)", scale: Scale::FromZero };
        self.lines(Kind::Utilization, rows, None, [x, y], |rows| {
            let curve = rows.iter().flat_map(|row| pairs(row, "gc.mmu", ["window_cycles", "utilization"]));
            curve.map(|(window, share)| Point::at(window, 100.0 * share)).collect()
        });
    }

    fn pauses(&mut self, rows: &Rows) {
        let x = Axis { label: "Length (cycles)", scale: Scale::Decades };
        let y = Axis { label: "Pauses longer than that (count)", scale: Scale::Decades };
        self.lines(Kind::Pauses, rows, None, [x, y], |rows| {
            let buckets =
                rows.iter().flat_map(|row| pairs(row, "gc.pause_histogram", ["max_cycles", "count"]));
            let buckets = Vec::from_iter(buckets);
            let longer =
                |length| buckets.iter().filter(|(max, _)| *max > length).map(|(_, count)| count).sum();
            let lengths =
                std::iter::successors(buckets.first().map(|(max, _)| max / 2.0), |it| Some(it * 2.0));
            lengths
                .map(|length| Point::at(length, longer(length)))
                .take_while(|point| point.y > 0.0)
                .collect()
        });
    }

    fn phases(&mut self, rows: &Rows) {
        for row in rows {
            let bar = |phase: &Phase| {
                let figure = |key| row.figure(&format!("gc.phases.{}.{key}", phase.name()));
                Some((phase.name().replace('_', " "), vec![figure("cycles")? / figure("count")?]))
            };
            let (bars, label) = (Phase::ALL.iter().filter_map(bar), "Mean length (cycles)");
            self.bars(Kind::Phases, &row.case.describe(), label, Vec::new(), bars.collect());
        }
    }

    fn speed_up(&mut self, kind: Kind, rows: &Rows, time: impl Fn(&Row) -> Option<f64>) {
        let x = Axis { label: "Cores", scale: Scale::Doublings };
        let y = Axis { label: "Speed-up (× that on the fewest cores)", scale: Scale::FromZero };
        self.lines(kind, rows, Some(Dimension::Cores), [x, y], |rows| {
            let times =
                rows.iter().filter_map(|row| row.case.cores.zip(time(row).filter(|time| *time > 0.0)));
            let times = Vec::from_iter(times);
            let fewest = times.iter().min_by_key(|(cores, _)| cores).filter(|_| times.len() > 1);
            times
                .iter()
                .filter_map(|&(cores, time)| Some(Point::at(cores.into(), fewest?.1 / time)))
                .collect()
        });
    }

    fn parameter(&mut self, name: &'static str, rows: &Rows) {
        let x = Axis { label: name, scale: Scale::Fitted };
        let y = Axis { label: "Length of the run (cycles)", scale: Scale::FromZero };
        let point = |row: &&Row| {
            let hollow = row.exceeds_zero("gc.starved_cycles");
            Some(Point { x: row.case.machine.0[name].into(), y: row.figure("cycles")?, hollow })
        };
        let along = Some(Dimension::Parameter(name));
        self.lines(Kind::Machine, rows, along, [x, y], |rows| rows.iter().filter_map(point).collect());
    }

    fn tables(&mut self, rows: &Rows) {
        for (program, rows) in group(rows, |row| &row.case.program.name) {
            let collectors = group(&rows, |row| &row.case.collector.name).into_iter();
            let tables =
                Vec::from_iter(collectors.filter_map(|(name, rows)| Some((name, rows[0].tables.as_ref()?))));
            let mut parts = Vec::new();
            for (part, _) in tables.iter().flat_map(|(_, sizes)| &sizes.parts) {
                parts.extend(Some(*part).filter(|part| !parts.contains(part)));
            }
            let bars = tables.iter().map(|(name, sizes)| {
                let bytes =
                    |part: &&str| sizes.parts.iter().find(|own| own.0 == *part).map_or(0, |own| own.1);
                (name.to_string(), parts.iter().map(|part| sizes.percent(bytes(part))).collect())
            });
            let bars = bars.collect();
            self.bars(Kind::Tables, program, "Size (% of the compiled code)", parts, bars);
        }
    }
}
