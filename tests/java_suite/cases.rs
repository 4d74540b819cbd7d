//! Runs each `Name.java` that is a test or a sample in several ways, and compares with the files beside it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use libtest_mimic::{Arguments, Trial};

use super::{Ending, Scratch, assert_same_text, files_in, kept, repository, trial};

/// A way to run cases. Another collector, or `--stress`, is one more row.
pub struct Variant {
    pub name: &'static str,
    pub options: &'static [&'static str],
    pub applies: fn(&Case) -> bool,
}

/// As an option, stands for a heap that is not much larger than the case needs.
pub const TIGHT_HEAP: &str = "--heap=tight";

const VARIANTS: &[Variant] = &[
    Variant { name: "optimised", options: &[], applies: |_| true },
    Variant { name: "O0", options: &["-O0"], applies: |_| true },
    Variant { name: "2-cores", options: &["--cores=2"], applies: Case::has_threads },
    Variant { name: "7-cores", options: &["--cores=7"], applies: Case::has_threads },
    Variant { name: "stress", options: &["--stress=1"], applies: Case::tests_collection },
    Variant { name: "timing", options: &["--timing"], applies: Case::tests_collection },
];

#[derive(Clone)]
pub struct Case {
    source: PathBuf,
}

impl Case {
    pub fn class(&self) -> &str {
        self.source.file_stem().unwrap().to_str().unwrap()
    }

    fn group(&self) -> &str {
        let folder = self.source.parent().unwrap();
        if folder.ends_with("samples/java") {
            "samples"
        } else {
            folder.file_name().unwrap().to_str().unwrap()
        }
    }

    fn has_threads(&self) -> bool {
        self.group() == "threads" || self.class().starts_with("Thread")
    }

    fn tests_collection(&self) -> bool {
        self.class().starts_with("Gc")
    }

    fn beside(&self, extension: &str) -> Option<String> {
        let bytes = fs::read(self.source.with_extension(extension)).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }

    pub fn sets_heap(&self) -> bool {
        self.beside("options").is_some_and(|options| options.contains("--heap"))
    }

    /// Half as much again as the least power of two with which the hardware collector gets the case through.
    fn tight_heap(&self) -> Option<String> {
        let suffices = |kilobytes: &u32| {
            let ending = self.ending(&[&format!("--heap={kilobytes}k")]);
            Some(ending.stdout) == self.beside("out") && ending.status == Some(self.status())
        };
        let least = (6..20).map(|power| 1 << power).take_while(|_| !self.sets_heap()).find(suffices)?;
        Some(format!("--heap={}k", least + least / 2))
    }

    fn status(&self) -> i32 {
        self.beside("code").map_or(0, |code| code.trim().parse().unwrap())
    }

    fn ending(&self, options: &[&str]) -> Ending {
        let classes = classes_of(&self.source);
        assert!(classes.exists(), "javac rejects {}", self.source.display());
        let scratch = Scratch::new();
        let mut command = scratch.tagfree("run");
        command.arg(classes).args(["--main", self.class()]).args(options);
        command.args(self.beside("options").unwrap_or_default().split_whitespace());
        if let Ok(input) = File::open(self.source.with_extension("in")) {
            command.stdin(input);
        }
        Ending::of(&mut command)
    }

    fn run(&self, variant: &Variant) {
        let heap = variant.options.contains(&TIGHT_HEAP).then(|| self.tight_heap()).flatten();
        let others = variant.options.iter().copied().filter(|&option| option != TIGHT_HEAP);
        let ending = self.ending(&Vec::from_iter(others.chain(heap.as_deref())));
        assert_eq!(ending.status, Some(self.status()), "the exit status; stderr has\n{}", ending.stderr);
        assert_same_text("stdout", &ending.stdout, &self.beside("out").expect("a case needs its .out file"));
        if let Some(expected) = self.beside("err") {
            let (stderr, expected) = match expected.strip_prefix("...") {
                Some(end) => (&ending.stderr[ending.stderr.len().saturating_sub(end.len())..], end),
                None => (&*ending.stderr, &*expected),
            };
            assert_same_text("stderr", stderr, expected);
        }
    }
}

/// Where the classes of a source are kept.
pub fn classes_of(source: &Path) -> PathBuf {
    let mut hasher = blake3::Hasher::new();
    hasher.update(source.file_name().unwrap().as_encoded_bytes()).update(&fs::read(source).unwrap());
    kept("classes").join(hasher.finalize().to_hex().as_str())
}

/// Compiles, in one JVM, each of the sources that has no classes yet.
pub fn compile_each(sources: &[PathBuf]) {
    let fresh = sources.iter().map(|source| [source.clone(), classes_of(source)]);
    let fresh: Vec<_> = fresh.filter(|[_, classes]| !classes.exists()).flatten().collect();
    if !fresh.is_empty() {
        let scratch = Scratch::new();
        let ending = Ending::of(
            scratch.jdk("java").arg(repository().join("tests/java_suite/CompileEach.java")).args(fresh),
        );
        eprint!("{}", ending.stderr);
    }
}

pub fn trials(arguments: &Arguments) -> Vec<Trial> {
    let sources = ["tests/java", "samples/java"].map(|folder| files_in(&repository().join(folder), "java"));
    let selected = Arc::new(OnceLock::<Vec<PathBuf>>::new());
    let compiled = Arc::new(OnceLock::new());
    let (mut trials, mut wanted) = (Vec::new(), Vec::new());
    for case in sources.into_iter().flatten().map(|source| Case { source }) {
        for variant in
            VARIANTS.iter().chain(super::collectors::VARIANTS).filter(|variant| (variant.applies)(&case))
        {
            let name = format!("{}::{}::{}", case.group(), case.class(), variant.name);
            let (own, selected, compiled) = (case.clone(), selected.clone(), compiled.clone());
            let trial = trial(name, move || {
                compiled.get_or_init(|| compile_each(selected.wait()));
                own.run(variant);
            });
            if !arguments.is_filtered_out(&trial) && wanted.last() != Some(&case.source) {
                wanted.push(case.source.clone());
            }
            trials.push(trial);
        }
    }
    selected.get_or_init(|| wanted);
    trials
}
