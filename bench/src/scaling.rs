//! How time and memory grow with the live heap and with the amount of hot code.

use std::fmt::Write;

use anyhow::Result;

use crate::collector::tree_program;
use crate::measure::Bench;
use crate::table;

/// A program that calls each of its functions 20,000 times.
fn code_program(functions: usize) -> Result<String> {
    let mut text = String::from("_start:\n alloc p2, 0, 64\n li d9, 20000\nround:\n");
    for function in 0..functions {
        writeln!(text, " call f{function}")?;
    }
    text += " addi d9, d9, -1\n bnez d9, round\n li d3, 0\n sys exit\n";
    for function in 0..functions {
        writeln!(text, "f{function}:")?;
        for step in 0..5 {
            let (offset, constant) = ((function + step) % 16 * 4, function % 1000 + step);
            writeln!(text, " lw d4, p2[{offset}]\n xori d4, d4, {constant}\n beqz d9, 1f\n add d3, d3, d4")?;
            writeln!(text, "1: sw d3, p2[{}]", 60 - offset)?;
        }
        text += " ret\n";
    }
    Ok(text)
}

pub fn compare(bench: &Bench) -> Result<()> {
    table::figures("Scaling");
    let pairs = [
        ("the live heap (8 to 80 MB)", tree_program(1 << 18, 20), tree_program(10 << 18, 20)),
        ("the hot code (200 to 2000 functions)", code_program(200)?, code_program(2000)?),
    ];
    for (what, small, large) in pairs {
        bench.link("small", &small)?;
        bench.link("large", &large)?;
        let lines = ["tagfree run small.elf", "tagfree run large.elf"];
        let [small, large] = bench.best(lines, bench.runs)?;
        table::ratio(&format!("Ten times {what}: time"), large, small);
        let (small, large) = (bench.resident(lines[0])?, bench.resident(lines[1])?);
        let from = format!("{large:.0} MB / {small:.0} MB");
        table::row([format!("Ten times {what}: memory"), format!("{:.2}×", large / small), from]);
    }
    Ok(())
}
