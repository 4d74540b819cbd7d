//! Runs that are over before anything is warm, and the time to compile.

use anyhow::{Context, Result};

use crate::measure::{Bench, ROOT};
use crate::programs::{CUP, fetch_grammars};
use crate::table;

pub fn compare(bench: &Bench) -> Result<()> {
    table::figures("From cold");
    hello(bench)?;
    cup(bench)
}

fn hello(bench: &Bench) -> Result<()> {
    bench.link("hello", &std::fs::read_to_string(format!("{ROOT}/samples/asm/hello.s"))?)?;
    bench.write("hello.c", "#include <stdio.h>\nint main(void) { puts(\"Hello\"); }\n")?;
    bench.run("riscv64-linux-gnu-gcc -O2 -static hello.c -o hello.riscv")?;
    let [ours, qemu] = bench.best(["tagfree run hello.elf", "qemu-riscv64 hello.riscv"], bench.runs * 10)?;
    table::ratio("\"Hello\" in assembly, against QEMU on a static C \"hello\"", ours, qemu);
    let resident = bench.resident("tagfree run hello.elf")?;
    table::row(["\"Hello\" in assembly, resident".into(), format!("{resident:.1} MB"), String::new()]);

    bench.run("tagfree compile ROOT/samples/java/Hello.java -o Hello.elf")?;
    let sections = String::from_utf8(bench.run("readelf -SW Hello.elf")?.stdout)?;
    // After the name come the type, the address, the offset and the size.
    let size =
        sections.split_whitespace().skip_while(|&word| word != ".text").nth(4).context("no code section")?;
    let size = u32::from_str_radix(size, 16)?;
    table::row([
        "\"Hello\" in Java, code".into(),
        format!("{:.1} KB", f64::from(size) / 1024.0),
        String::new(),
    ]);
    Ok(())
}

fn cup(bench: &Bench) -> Result<()> {
    fetch_grammars(bench)?;
    // A source with only a comment makes each build a new one to the cache of programs.
    let mut compile = f64::INFINITY;
    for run in 0..bench.runs {
        bench.write("unique.s", &format!("; {} {run}\n", bench.path("").display()))?;
        compile = compile.min(bench.time(&format!("tagfree compile {CUP} unique.s -o cup.elf"))?.0);
    }
    let lines = ["tagfree run cup.elf -- java12.cup", &format!("java -jar {CUP} java12.cup")];
    let [ours, java] = bench.best(lines, bench.runs)?;
    table::ratio("CUP on `java12.cup`, against `java -jar`", ours, java);
    table::ratio("Compiling CUP, against five such runs of `java -jar`", compile, java * 5.0);
    Ok(())
}
