//! The tables that `profile` prints.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use tagfree_asm::{Lines, Symbols};
use tagfree_driver::internal::grouped;

use super::counts::{ByAddress, Counts};

/// Names for addresses in the code.
pub struct Places<'a> {
    pub symbols: &'a Symbols,
    pub lines: &'a Lines,
}

impl Places<'_> {
    pub fn method(&self, pc: u32) -> String {
        self.symbols.at(pc).map_or_else(|| format!("{pc:#x}"), |symbol| symbol.name.clone())
    }

    fn line(&self, pc: u32) -> String {
        self.lines.at(pc).map_or_else(|| self.method(pc), |line| format!("{line}  {}", self.method(pc)))
    }

    fn instruction(&self, pc: u32) -> String {
        let offset = self.symbols.at(pc).map(|symbol| format!("+{}", pc - symbol.address));
        self.line(pc) + &offset.unwrap_or_default()
    }
}

pub fn render(counts: &Counts, places: &Places, top: usize) -> String {
    let Counts { period, hot, branches, allocations, misses } = counts;
    let (method, line) = (|pc| places.method(pc), |pc| places.line(pc));
    let estimate = |[samples, _]: [u64; 2]| vec![grouped(samples * period)];
    let bias = |[samples, taken]: [u64; 2]| vec![grouped(samples * period), percent(taken, samples)];
    let table = |title: String, headings: &[&str], rows: Vec<Vec<String>>| {
        format!("{title}\n{}", layout(headings, &rows[..rows.len().min(top)], rows.is_empty()))
    };
    let sampled = |title: &str, table: &ByAddress| match period {
        1 => format!("{title} (all counted)"),
        _ => format!("{title} (estimated from {} samples, 1 in {period})", grouped(total(table))),
    };
    let mut tables = vec![
        table(sampled("Hot methods", hot), &["instructions", "method"], rank(hot, method, estimate)),
        table(sampled("Hot lines", hot), &["instructions", "line"], rank(hot, line, estimate)),
        table(
            sampled("Branch bias", branches),
            &["executions", "taken", "branch"],
            rank(branches, |pc| places.instruction(pc), bias),
        ),
        table(
            format!("Allocation sites ({} bytes in all)", grouped(total(allocations))),
            &["bytes", "objects", "line"],
            rank(allocations, line, |sums| sums.map(grouped).into()),
        ),
    ];
    tables.push(match misses {
        Some(misses) => table(
            format!("Cache misses of loads and stores ({} in all)", grouped(total(misses))),
            &["misses", "line"],
            rank(misses, line, |[misses, _]| vec![grouped(misses)]),
        ),
        None => "Cache misses need --timing.\n".to_owned(),
    });
    tables.join("\n")
}

fn total(table: &ByAddress) -> u64 {
    table.values().map(|sums| sums[0]).sum()
}

/// Sums the addresses that share a name. Each row is its share of the whole, its figures, and its name.
fn rank(
    table: &ByAddress,
    name: impl Fn(u32) -> String,
    figures: impl Fn([u64; 2]) -> Vec<String>,
) -> Vec<Vec<String>> {
    let mut named = BTreeMap::<String, [u64; 2]>::new();
    for (&pc, [first, second]) in table {
        let sums = named.entry(name(pc)).or_default();
        *sums = [sums[0] + first, sums[1] + second];
    }
    let (mut ranked, whole) = (Vec::from_iter(named), total(table));
    ranked.sort_by_key(|&(_, sums)| Reverse(sums[0]));
    ranked
        .into_iter()
        .map(|(name, sums)| [vec![percent(sums[0], whole)], figures(sums), vec![name]].concat())
        .collect()
}

/// Aligns every column but the last to the right.
fn layout(headings: &[&str], rows: &[Vec<String>], is_empty: bool) -> String {
    if is_empty {
        return "  none\n".to_owned();
    }
    let headings: Vec<_> = ["share"].iter().chain(headings).map(ToString::to_string).collect();
    let rows = || std::iter::once(&headings).chain(rows);
    let width =
        |column: usize| rows().map(|row| row[column].len()).max().filter(|_| column + 1 < headings.len());
    let widths: Vec<_> = (0..headings.len()).map(|column| width(column).unwrap_or(0)).collect();
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:>width$}")).collect::<String>() + "\n"
    };
    rows().map(line).collect()
}

fn percent(part: u64, whole: u64) -> String {
    format!("{:.1}%", 100.0 * part as f64 / whole as f64)
}
