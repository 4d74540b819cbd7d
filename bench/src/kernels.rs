//! The eight kernels. Each is one algorithm in Java and in C, and both print the same checksum.

use anyhow::Result;

use crate::measure::{Bench, C1, C2, Runner, SPEED, TAGFREE, TAGFREE_INTERPRETER, XINT};
use crate::table::Ratios;

/// Each kernel, and its rounds.
pub const KERNELS: [(&str, u32); 8] = [
    ("Sieve", 1000),
    ("Sort", 100),
    ("Calls", 200),
    ("Crc", 4000),
    ("Matrix", 1000),
    ("Dispatch", 1_000_000),
    ("Trees", 5000),
    ("Bytecode", 2_000_000),
];

const NATIVE: Runner = Runner { title: "native C", command: "./{}.native", interprets: false };
const QEMU: Runner = Runner { title: "QEMU", command: "qemu-riscv64 {}.riscv", interprets: false };
const C_FLAGS: &str = "-O2 -fwrapv -ffp-contract=off";

pub fn link(bench: &Bench, kernel: &str) -> Result<()> {
    bench.run(&format!("tagfree compile ROOT/bench/kernels/{kernel}.java -o {kernel}.elf")).map(drop)
}

pub fn build_natively(bench: &Bench, kernel: &str) -> Result<()> {
    bench.run(&format!("gcc {C_FLAGS} ROOT/bench/kernels/{kernel}.c -o {kernel}.native")).map(drop)
}

pub fn compare(bench: &Bench) -> Result<()> {
    let runners = bench.runners(&[NATIVE, TAGFREE, QEMU, C1, C2, TAGFREE_INTERPRETER, XINT]);
    let titles = runners[1..].iter().map(|runner| runner.title);
    let mut table =
        Ratios::new("Kernels: time as a multiple of native C's", &["Kernel", "Rounds", SPEED], titles);
    for (kernel, rounds) in KERNELS {
        let source = format!("ROOT/bench/kernels/{kernel}");
        build_natively(bench, kernel)?;
        bench.run(&format!("riscv64-linux-gnu-gcc {C_FLAGS} -static {source}.c -o {kernel}.riscv"))?;
        bench.run(&format!("javac -d . {source}.java"))?;
        link(bench, kernel)?;
        let seconds = bench.race(&runners, kernel, &rounds.to_string())?;
        table.add([kernel.into(), rounds.to_string(), bench.speed(seconds[1])?], &seconds);
    }
    table.finish();
    Ok(())
}
