//! Real programs from Debian's packages, and some of our own, against HotSpot.

use anyhow::Result;

use crate::measure::{Bench, C1, C2, Runner, SPEED, TAGFREE, XINT};
use crate::table::Ratios;

pub const CUP: &str = "/usr/share/java/cup.jar";
const JFLEX: &str = "/usr/share/java/jflex.jar";
pub const JLEX: &str = "/usr/share/java/JLex.jar";

/// One of `bench/programs`.
#[derive(Clone, Copy)]
pub struct Program {
    pub name: &'static str,
    pub rounds: u32,
    /// The jar that it drives, and a second source file that helps with that.
    pub library: Option<(&'static str, &'static str)>,
}

const fn own(name: &'static str, rounds: u32) -> Program {
    Program { name, rounds, library: None }
}

const fn driver(name: &'static str, rounds: u32, jar: &'static str, helper: &'static str) -> Program {
    Program { name, rounds, library: Some((jar, helper)) }
}

/// The six that other suites use too.
pub const PROGRAMS: [Program; 6] = [
    driver("RunCup", 15, CUP, "Repeat"),
    driver("RunJFlex", 12, JFLEX, "Repeat"),
    driver("RunJLex", 200, JLEX, "Repeat"),
    own("Lisp", 250),
    own("Json", 200),
    own("Routes", 50),
];

const FURTHER_PROGRAMS: [Program; 7] = [
    own("Tours", 1500),
    own("Springs", 600_000),
    own("Formulas", 4000),
    own("Squarefree", 120_000),
    driver("RunJsoup", 200, "/usr/share/java/jsoup.jar", "Prose"),
    driver("RunXz", 8, "/usr/share/java/xz.jar", "Prose"),
    driver("RunCsv", 120, "/usr/share/java/commons-csv.jar", "Prose"),
];

const THREADED: Program = own("Bank", 5_000_000);
/// tagfree runs all its cores on one of the host's, so HotSpot gets no more.
const THREADED_RUNNERS: [Runner; 2] = [
    Runner { command: "taskset -c 0 java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 {}", ..C1 },
    Runner { command: "tagfree run {}.elf --cores 4 --stats stats.json --", ..TAGFREE },
];

/// The scratch folder, and every jar that a program drives.
pub fn class_path() -> String {
    let libraries = PROGRAMS.iter().chain(&FURTHER_PROGRAMS).filter_map(|program| program.library);
    libraries.fold(".".into(), |path, (jar, _)| format!("{path}:{jar}"))
}

/// Copies the grammars to the scratch folder, since the generators write beside their input.
pub fn fetch_grammars(bench: &Bench) -> Result<()> {
    let examples = "/usr/share/doc/jflex/examples/java";
    bench
        .run(&format!(
            "cp {examples}/java12.cup {examples}/java.flex /usr/share/doc/jlex/examples/sample.lex ."
        ))
        .map(drop)
}

impl Program {
    fn sources(self) -> String {
        let files = [self.name].into_iter().chain(self.library.map(|(_, helper)| helper));
        files.map(|file| format!("ROOT/bench/programs/{file}.java ")).collect()
    }

    /// The words that build it.
    pub fn inputs(self) -> String {
        format!("{}{} --main {}", self.sources(), self.library.map_or("", |(jar, _)| jar), self.name)
    }
}

pub fn compare(bench: &Bench) -> Result<()> {
    fetch_grammars(bench)?;
    let (programs, runners) = ([&PROGRAMS[..], &FURTHER_PROGRAMS].concat(), [C1, TAGFREE, C2, XINT]);
    race(bench, "Programs: time as a multiple of HotSpot C1's", &programs, &bench.runners(&runners))?;
    let title = "Threads on four cores: time as a multiple of HotSpot C1's on one of the host's";
    race(bench, title, &[THREADED], &THREADED_RUNNERS)
}

/// The first runner is C1, and the second tagfree.
fn race(bench: &Bench, title: &str, programs: &[Program], runners: &[Runner]) -> Result<()> {
    let labels = ["Program", "Rounds", "C1, seconds", SPEED];
    let mut table = Ratios::new(title, &labels, runners[1..].iter().map(|runner| runner.title));
    for program @ &Program { name, rounds, .. } in programs {
        bench.run(&format!("javac -Xlint:all,-path -Werror -d . {}", program.sources()))?;
        bench.run(&format!("tagfree compile {} -o {name}.elf", program.inputs()))?;
        let seconds = bench.race(runners, name, &rounds.to_string())?;
        table.add(
            [name.into(), rounds.to_string(), format!("{:.2}", seconds[0]), bench.speed(seconds[1])?],
            &seconds,
        );
    }
    table.finish();
    Ok(())
}
