//! Real programs from Debian's packages, and three object-heavy ones of our own, against HotSpot.

use anyhow::Result;

use crate::measure::{Bench, C1, C2, TAGFREE, XINT};
use crate::table::Ratios;

pub const CUP: &str = "/usr/share/java/cup.jar";
const JFLEX: &str = "/usr/share/java/jflex.jar";
pub const JLEX: &str = "/usr/share/java/JLex.jar";

/// Each program, its rounds, and the jar that it drives.
pub const PROGRAMS: [(&str, u32, Option<&str>); 6] = [
    ("RunCup", 15, Some(CUP)),
    ("RunJFlex", 12, Some(JFLEX)),
    ("RunJLex", 200, Some(JLEX)),
    ("Lisp", 250, None),
    ("Json", 200, None),
    ("Routes", 50, None),
];

/// Copies the grammars to the scratch folder, since the generators write beside their input.
pub fn fetch_grammars(bench: &Bench) -> Result<()> {
    let examples = "/usr/share/doc/jflex/examples/java";
    bench
        .run(&format!(
            "cp {examples}/java12.cup {examples}/java.flex /usr/share/doc/jlex/examples/sample.lex ."
        ))
        .map(drop)
}

fn sources(program: &str, jar: Option<&str>) -> String {
    format!("ROOT/bench/programs/{program}.java {}", jar.map_or("", |_| "ROOT/bench/programs/Repeat.java"))
}

/// The words that build a program.
pub fn inputs(program: &str, jar: Option<&str>) -> String {
    format!("{} {} --main {program}", sources(program, jar), jar.unwrap_or(""))
}

pub fn compare(bench: &Bench) -> Result<()> {
    fetch_grammars(bench)?;
    let runners = bench.runners(&[C1, TAGFREE, C2, XINT]);
    let titles = runners[1..].iter().map(|runner| runner.title);
    let labels = ["Program", "Rounds", "C1, seconds"];
    let mut table = Ratios::new("Programs: time as a multiple of HotSpot C1's", &labels, titles);
    for (program, rounds, jar) in PROGRAMS {
        bench.run(&format!("javac -Xlint:all,-path -Werror -d . {}", sources(program, jar)))?;
        bench.run(&format!("tagfree compile {} -o {program}.elf", inputs(program, jar)))?;
        let seconds = bench.race(&runners, program, &rounds.to_string())?;
        table.add([program.into(), rounds.to_string(), format!("{:.2}", seconds[0])], &seconds);
    }
    table.finish();
    Ok(())
}
