//! Programs that must do on tagfree just what they do on OpenJDK: Debian's jars, and the benchmark's kernels.

use std::fs;
use std::path::Path;
use std::sync::OnceLock;

use libtest_mimic::Trial;

use super::cases::{classes_of, compile_each};
use super::{Ending, Scratch, assert_same_text, files_in, repository, trial};

/// A jar of Debian's, and how to run it on one of Debian's examples.
pub struct Tool {
    pub name: &'static str,
    package: &'static str,
    pub jar: &'static str,
    examples: &'static [&'static str],
    arguments: &'static [&'static str],
    products: &'static [&'static str],
    /// A heap, and how often at least the run must then collect.
    pub small_heap: (&'static str, u64),
}

pub const TOOLS: &[Tool] = &[
    Tool {
        name: "jlex",
        package: "jlex",
        jar: "/usr/share/java/JLex.jar",
        examples: &["/usr/share/doc/jlex/examples/sample.lex"],
        arguments: &["sample.lex"],
        products: &["sample.lex.java"],
        small_heap: ("320k", 10),
    },
    Tool {
        name: "cup",
        package: "cup and jflex",
        jar: "/usr/share/java/cup.jar",
        examples: &["/usr/share/doc/jflex/examples/java/java12.cup"],
        arguments: &["java12.cup"],
        products: &["parser.java", "sym.java"],
        small_heap: ("16M", 10),
    },
    Tool {
        name: "jflex",
        package: "jflex",
        jar: "/usr/share/java/jflex.jar",
        examples: &["/usr/share/doc/jflex/examples/java/java.flex"],
        arguments: &["java.flex"],
        products: &["Scanner.java"],
        small_heap: ("16M", 2),
    },
];

impl Tool {
    fn folder(&self) -> Scratch {
        for file in self.examples.iter().chain([&self.jar]) {
            assert!(Path::new(file).exists(), "{file} is missing; install Debian's {}", self.package);
        }
        let scratch = Scratch::new();
        for example in self.examples {
            scratch.write(example.rsplit('/').next().unwrap(), fs::read(example).unwrap());
        }
        scratch
    }

    /// Runs it on OpenJDK, then on tagfree with each set of options. Gives the `gc` statistics of those runs.
    fn compare<const N: usize>(&self, runs: [&[&str]; N]) -> [serde_json::Value; N] {
        self.compare_program(self.jar, runs)
    }

    /// The same, with a program that was made from the jar.
    pub fn compare_program<const N: usize>(
        &self,
        program: &str,
        runs: [&[&str]; N],
    ) -> [serde_json::Value; N] {
        let theirs = self.folder();
        let expected = Ending::of(theirs.jdk("java").args(["-jar", self.jar]).args(self.arguments));
        assert_eq!(expected.status, Some(0), "{}", expected.stderr);
        runs.map(|options| {
            let ours = self.folder();
            let mut command = ours.tagfree("run");
            command.args([program, "--stats=stats.json"]).args(options).arg("--").args(self.arguments);
            let actual = Ending::of(&mut command);
            assert_eq!(actual.status, Some(0), "{}", actual.stderr);
            assert_same_text("stdout", &actual.stdout, &expected.stdout);
            // The cycle model's summary follows what the program wrote.
            if !options.contains(&"--timing") {
                assert_same_text("stderr", &actual.stderr, &expected.stderr);
            }
            for product in self.products {
                let [actual, expected] = [&ours, &theirs].map(|side| latin1(&side.read(product)));
                assert_same_text(product, &actual, &expected);
            }
            ours.statistics()["gc"].take()
        })
    }

    fn agrees(&self) {
        let [_, small] = self.compare([&[], &["--heap", self.small_heap.0]]);
        assert!(small["collections"].as_u64().unwrap() >= self.small_heap.1, "{small}");
    }
}

/// The timed run's semispaces are about twice its live data.
fn jlex_agrees_beside_the_collector() {
    let jlex = TOOLS.iter().find(|tool| tool.name == "jlex").unwrap();
    let [stressed, timed] = jlex.compare([&["--stress=1"], &["--timing", "--heap=512k"]]);
    assert!(stressed["collections"].as_u64().unwrap() > 100, "{stressed}");
    assert_eq!(timed["starved_cycles"], 0);
    assert!((1..=500).contains(&timed["max_pause_cycles"].as_u64().unwrap()), "{timed}");
}

/// Unlike a lossy decoding, keeps every difference between two files.
fn latin1(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| char::from(byte)).collect()
}

/// Enough rounds for the JIT to compile the kernel, and few enough for the interpreter.
fn rounds(kernel: &str) -> &'static str {
    match kernel {
        "Bytecode" | "Dispatch" => "5000",
        "Crc" | "Trees" => "20",
        "Matrix" | "Sieve" => "4",
        _ => "1",
    }
}

fn kernel_agrees(source: &Path) {
    static COMPILED: OnceLock<()> = OnceLock::new();
    COMPILED.get_or_init(|| compile_each(&files_in(source.parent().unwrap(), "java")));
    let name = source.file_stem().unwrap().to_str().unwrap();
    let (scratch, classes) = (Scratch::new(), classes_of(source));
    let expected =
        Ending::of(scratch.jdk("java").arg("-cp").arg(&classes).args([name, rounds(name)])).success();
    let [jit, interpreter] = ["--engine=jit", "--engine=interp"].map(|engine| {
        let mut command = scratch.tagfree("run");
        command.arg(&classes).args([engine, "--stats=stats.json", "--", rounds(name)]);
        assert_eq!(Ending::of(&mut command).success(), expected, "{engine}");
        scratch.statistics()["instructions"].as_u64().unwrap()
    });
    assert_eq!(jit, interpreter);
}

pub fn trials() -> Vec<Trial> {
    let kernels = files_in(&repository().join("bench/kernels"), "java");
    assert_eq!(kernels.len(), 8);
    let kernels = kernels.into_iter().map(|source| {
        let name = format!("kernels::{}", source.file_stem().unwrap().display());
        trial(name, move || kernel_agrees(&source))
    });
    let tools = TOOLS.iter().map(|tool| trial(format!("debian::{}", tool.name), || tool.agrees()));
    let concurrent = trial("debian::jlex_concurrent".into(), jlex_agrees_beside_the_collector);
    tools.chain([concurrent]).chain(kernels).collect()
}
