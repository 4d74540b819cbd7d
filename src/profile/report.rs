//! The tables that `profile` prints.

use tagfree_driver::internal::grouped;
use tagfree_profile::{ByAddress, Counts, Names, total};

fn line_name(names: &Names, pc: u32) -> String {
    names.lines.at(pc).map_or_else(|| names.method(pc), |line| format!("{line}  {}", names.method(pc)))
}

fn instruction_name(names: &Names, pc: u32) -> String {
    let offset = names.symbols.at(pc).map(|symbol| format!("+{}", pc - symbol.address));
    line_name(names, pc) + &offset.unwrap_or_default()
}

pub fn render(counts: &Counts, names: &Names, top: usize) -> String {
    let Counts { first_period, period, hot, hot_samples, branches, branch_samples, allocations, misses } =
        counts;
    let (method, line) = (|pc| names.method(pc), |pc| line_name(names, pc));
    let estimate = |[times, _]: [u64; 2]| vec![grouped(times)];
    let bias = |[times, taken]: [u64; 2]| vec![grouped(times), percent(taken, times)];
    let table = |title: String, headings: &[&str], rows: Vec<Vec<String>>| {
        format!("{title}\n{}", layout(headings, &rows[..rows.len().min(top)], rows.is_empty()))
    };
    let sampled = |title: &str, &samples: &u64| match period {
        1 => format!("{title} (all counted)"),
        _ if period == first_period => {
            format!("{title} (estimated from {} samples, 1 in {period})", grouped(samples))
        }
        _ => format!(
            "{title} (estimated from {} samples, 1 in {first_period} at first and 1 in {period} at last)",
            grouped(samples)
        ),
    };
    let mut tables = vec![
        table(sampled("Hot methods", hot_samples), &["instructions", "method"], rows(hot, method, estimate)),
        table(sampled("Hot lines", hot_samples), &["instructions", "line"], rows(hot, line, estimate)),
        table(
            sampled("Branch bias", branch_samples),
            &["executions", "taken", "branch"],
            rows(branches, |pc| instruction_name(names, pc), bias),
        ),
        table(
            format!("Allocation sites ({} bytes in all)", grouped(total(allocations))),
            &["bytes", "objects", "line"],
            rows(allocations, line, |sums| sums.map(grouped).into()),
        ),
    ];
    tables.push(match misses {
        Some(misses) => table(
            format!("Cache misses of loads and stores ({} in all)", grouped(total(misses))),
            &["misses", "line"],
            rows(misses, line, |[misses, _]| vec![grouped(misses)]),
        ),
        None => "Cache misses need --timing.\n".to_owned(),
    });
    tables.join("\n")
}

/// A row for each name, ranked: its share of the whole, its figures, and its name.
fn rows(
    table: &ByAddress,
    name: impl Fn(u32) -> String,
    figures: impl Fn([u64; 2]) -> Vec<String>,
) -> Vec<Vec<String>> {
    let whole = total(table);
    tagfree_profile::rank(table, name)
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
