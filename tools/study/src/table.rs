//! A study's rows as `results.csv` and `results.json`.

use serde_json::{Map, Value, json};

use super::figures::Figure;
use super::file::Study;
use super::markup::csv_field;
use super::row::Row;

/// The version of both files' form.
const VERSION: u32 = 1;

/// The statistics that have a column of their own.
const STATISTICS: [&str; 11] = [
    "instructions",
    "cycles",
    "gc.collections",
    "gc.allocated_bytes",
    "gc.max_live_bytes",
    "gc.copied_bytes",
    "gc.max_pause_cycles",
    "gc.starved_cycles",
    "gc.active_cycles",
    "gc.collector_cycles",
    "gc.barrier_cycles",
];

/// The columns that both files have, in order.
fn summary(row: &Row) -> [(&'static str, Value); 9] {
    let Row { case, outcome, .. } = row;
    let cores = outcome.statistic("cores").as_array().map(|cores| cores.len() as u32);
    [
        ("program", json!(case.program.name)),
        ("collector", json!(case.collector.name)),
        ("heap", json!(case.heap.to_string())),
        ("heap_bytes", json!(row.heap_bytes)),
        ("minimum_heap_bytes", json!(row.minimum_heap)),
        ("cores", json!(cores.or(case.cores))),
        ("status", json!(outcome.status)),
        ("overhead_percent", json!(row.overhead_percent.map(|percent| (percent * 1e4).round() / 1e4))),
        ("detail", json!(outcome.detail)),
    ]
}

pub fn csv(study: &Study, rows: &[Row]) -> String {
    let record = |row: &Row| {
        let mut record = summary(row).to_vec();
        record.extend(study.machines[0].0.keys().map(|&name| (name, json!(row.case.machine.0.get(name)))));
        record.extend(STATISTICS.map(|key| (key, row.outcome.statistic(key).clone())));
        record.push(("stack_table_bytes", json!(row.tables.as_ref().map(|tables| tables.total()))));
        record.push(("code_bytes", json!(row.tables.as_ref().map(|tables| tables.code_bytes))));
        record.push(("version", json!(VERSION)));
        record
    };
    let field = |(_, value): &(&str, Value)| match value {
        Value::Null => String::new(),
        Value::String(text) => csv_field(text),
        number => number.to_string(),
    };
    let records = Vec::from_iter(rows.iter().map(record));
    let header =
        records.first().map(|record| Vec::from_iter(record.iter().map(|(name, _)| name.to_string())));
    let lines = header.into_iter().chain(records.iter().map(|record| record.iter().map(field).collect()));
    lines.map(|fields| fields.join(",") + "\n").collect()
}

pub fn json(study: &Study, rows: &[Row], figures: &[Figure], build: &str) -> String {
    let object = |row: &Row| {
        let tables = row.tables.as_ref().map(|tables| {
            let parts =
                Map::from_iter(tables.parts.iter().map(|(name, bytes)| (name.to_string(), json!(bytes))));
            json!({"bytes": tables.total(), "code_bytes": tables.code_bytes, "parts": parts})
        });
        let more = [
            ("machine", json!(row.case.machine)),
            ("stdout_start", json!(row.outcome.stdout_start)),
            ("stack_tables", json!(tables)),
            ("statistics", row.outcome.statistics.clone()),
        ];
        Map::from_iter(summary(row).into_iter().chain(more).map(|(name, value)| (name.to_owned(), value)))
    };
    let results = json!({
        "version": VERSION,
        "build": build,
        "title": study.title,
        "figures": Vec::from_iter(figures.iter().map(|figure| &figure.file)),
        "rows": Vec::from_iter(rows.iter().map(object)),
    });
    format!("{results:#}\n")
}
