//! `report.html`: a study's figures and rows, in one file that fetches nothing and runs nothing.

use std::fmt::{self, Formatter};

use tagfree_driver::internal::grouped;

use super::figures::{Figure, Kind};
use super::file::Study;
use super::markup::escape;
use super::outcome::Status;
use super::row::Row;

const STYLE: &str = include_str!("report.css");
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";

/// The heading and the key of each statistic that the table shows.
const STATISTICS: [(&str, &str); 5] = [
    ("Instructions", "instructions"),
    ("Cycles", "cycles"),
    ("Collections", "gc.collections"),
    ("Longest pause (cycles)", "gc.max_pause_cycles"),
    ("Starved (cycles)", "gc.starved_cycles"),
];

pub fn html(study: &Study, rows: &[Row], figures: &[Figure]) -> String {
    let page = fmt::from_fn(|out| {
        let title = escape(&study.title);
        writeln!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")?;
        writeln!(out, r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#)?;
        writeln!(out, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
        writeln!(out, "<title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>")?;
        introduction(out, study, rows)?;
        figures.chunk_by(|a, b| a.kind == b.kind).try_for_each(|figures| section(out, figures))?;
        table(out, rows)?;
        writeln!(out, "</body>\n</html>")
    });
    page.to_string()
}

fn introduction(out: &mut Formatter, study: &Study, rows: &[Row]) -> fmt::Result {
    write!(out, "<p>Made by tagfree {}. Runs: {}.", env!("CARGO_PKG_VERSION"), rows.len())?;
    match rows.iter().filter(|row| row.outcome.status != Status::Ok).count() {
        0 => writeln!(out, " All ended well.</p>")?,
        marked => {
            writeln!(out, r##" <a href="#runs">Marked</a>, and left out of the figures: {marked}.</p>"##)?
        }
    }
    let fixed = study.machines[0].0.iter().filter(|(name, _)| !study.varied.contains(name));
    let fixed = Vec::from_iter(fixed.map(|(name, value)| format!("{name} = {value}")));
    if !fixed.is_empty() {
        writeln!(out, "<p>The machine has {}.</p>", fixed.join(", "))?;
    }
    let programs = rows.chunk_by(|a, b| a.case.program.name == b.case.program.name);
    let minima = Vec::from_iter(programs.filter_map(|rows| {
        Some(format!("{} bytes for {}", grouped(rows[0].minimum_heap?), escape(&rows[0].case.program.name)))
    }));
    if !minima.is_empty() {
        writeln!(out, "<p>The minimum heap, which is two semispaces, is {}.</p>", minima.join("; "))?;
    }
    Ok(())
}

fn explanation(kind: Kind) -> &'static str {
    match kind {
        Kind::Overhead => {
            "The cycles that a run took beyond its baseline's, which is the same program in a heap of 2 GB. \
             A run starved if a core had to wait for memory to be freed, as one always does under a \
             collector that stops the world."
        }
        Kind::Utilization => {
            "Of all stretches of the run of a given length, the least share in which a core was not \
             paused. Higher and further left is better."
        }
        Kind::Pauses => {
            "How many pauses were longer than a given length. The longest is at most twice a line's end."
        }
        Kind::Phases => "The parts of a concurrent collection, as the collector reports them.",
        Kind::CollectorSpeedUp => {
            "By the cycles in which a collection was under way, for each byte that survived."
        }
        Kind::ProgramSpeedUp => "By the cycles from the program's start to its end.",
        Kind::Machine => "The length of the run as one parameter changes and the others stay.",
        Kind::Tables => "The tables of live pointers that software collectors read, by part.",
    }
}

/// The figures are all of one kind.
fn section(out: &mut Formatter, figures: &[Figure]) -> fmt::Result {
    let kind = figures[0].kind;
    writeln!(out, "<h2>{}</h2>\n<p>{}</p>\n<div class=\"figures\">", kind.names().1, explanation(kind))?;
    for Figure { file, svg, .. } in figures {
        writeln!(out, "<figure>\n{svg}<figcaption>figures/{file}</figcaption></figure>")?;
    }
    writeln!(out, "</div>")
}

fn table(out: &mut Formatter, rows: &[Row]) -> fmt::Result {
    writeln!(out, "<h2 id=\"runs\">Runs</h2>\n<div class=\"scroll\"><table>")?;
    write!(out, "<tr><th>Run</th><th>Collector</th><th>Status</th>")?;
    for heading in ["Heap (bytes)", "Overhead (%)"].into_iter().chain(STATISTICS.map(|(heading, _)| heading))
    {
        write!(out, r#"<th class="number">{heading}</th>"#)?;
    }
    writeln!(out, "</tr>")?;
    for Row { case, outcome, heap_bytes, overhead_percent, .. } in rows {
        let class = if outcome.status == Status::Ok { "" } else { r#" class="marked""# };
        let (setting, collector) = (escape(&case.setting(None)), escape(&case.collector.name));
        write!(out, "<tr{class}><td>{setting}</td><td>{collector}</td><td>{}</td>", outcome.status.name())?;
        let own = [heap_bytes.map(grouped), overhead_percent.map(|percent| format!("{percent:.2}"))];
        for number in own.into_iter().chain(STATISTICS.map(|(_, key)| outcome.count(key).map(grouped))) {
            write!(out, r#"<td class="number">{}</td>"#, number.unwrap_or_default())?;
        }
        writeln!(out, "</tr>")?;
        if outcome.status != Status::Ok {
            let (columns, detail) = (STATISTICS.len() + 5, escape(&outcome.detail));
            writeln!(out, r#"<tr{class}><td colspan="{columns}" class="detail">{detail}</td></tr>"#)?;
        }
    }
    writeln!(out, "</table></div>")
}
