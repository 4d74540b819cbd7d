//! The assembler on a million lines, beside GNU `as` on as many RISC-V instructions.

use std::fmt::Write;

use anyhow::Result;

use crate::measure::Bench;
use crate::table;

/// The same blocks of ten instructions in both languages.
fn sources(lines: usize) -> Result<(String, String)> {
    let (mut ours, mut theirs) = (String::from("_start:\n"), String::new());
    let blocks = lines / 10;
    for block in 0..blocks {
        let (a, b, n) = (3 + block % 13, 3 + block * 7 % 13, block % 1000);
        let (back, on) = (block.saturating_sub(3), (block + 5).min(blocks - 1));
        let accesses = [
            format!("lw d{a}, p2[{n}]\n sw d{b}, p3[d{a}*4 + 8]\n lw d{b}, p1[d2 - 8]"),
            format!("lw x{a}, {n}(x2)\n sw x{b}, 8(x{a})\n lw x{b}, -8(x2)"),
        ];
        for ((text, r), accesses) in [(&mut ours, 'd'), (&mut theirs, 'x')].into_iter().zip(accesses) {
            writeln!(text, ".L{block}: addi {r}{a}, {r}{b}, {n}\n add {r}{a}, {r}{a}, {r}{b}\n {accesses}")?;
            writeln!(
                text,
                " xor {r}{b}, {r}{a}, {r}{b}\n slli {r}{a}, {r}{a}, 3\n mul {r}{a}, {r}{a}, {r}{b}"
            )?;
            writeln!(text, " bne {r}{a}, {r}{b}, .L{back}\n j .L{on}")?;
        }
    }
    Ok((ours, theirs))
}

pub fn compare(bench: &Bench) -> Result<()> {
    let (large, riscv) = sources(1_000_000)?;
    bench.write("small.s", &sources(100_000)?.0)?;
    bench.write("large.s", &large)?;
    bench.write("riscv.s", &riscv)?;
    let lines = [
        "tagfree as small.s -o small.o",
        "tagfree as large.s -o large.o",
        "riscv64-linux-gnu-as -march=rv64im -mno-relax riscv.s -o riscv.o",
    ];
    let [small, large, gnu] = bench.best(lines, bench.runs)?;
    table::figures("The assembler");
    table::ratio("A million lines, against 100,000", large, small);
    table::ratio("A million lines, against GNU `as`", large, gnu);
    Ok(())
}
