//! Seeded class paths of folders and jars, on which `java` and tagfree must find the same classes and resources.
//!
//! `TAGFREE_LAYOUTS=200 cargo test --test java -- layouts` tries that many, for a longer search.

use std::collections::BTreeMap;
use std::env;
use std::os::unix::fs::symlink;
use std::sync::LazyLock;

use libtest_mimic::Trial;

use super::inputs::{jar, javac};
use super::{Ending, Scratch, assert_same_text, trial};

const DEFAULT_SEEDS: u64 = 8;

pub const MANIFEST: &str = "META-INF/MANIFEST.MF";

/// A string constant that `tagged` replaces, so that one run of javac makes any number of different copies.
pub const TAG: &str = "................................................";

const CLASSES: [&str; 4] = ["Util", "p/Util", "p/q/Deep", "größe/Maß"];
const RESOURCES: [&str; 5] = ["x.txt", "p/x.txt", "p/q/ä ö%20?.txt", ".hidden/x.txt", "META-INF/x.txt"];
const SERVICES: &str = "META-INF/services/java.lang.Runnable";

/// The folders and jars of a layout. Only manifests name the first, since `java` would spell its URL otherwise on the
/// command line, and take it for a second entry.
const PLACES: [&str; 7] = ["lib/üü üü.jar", "app", "b.jar", "lib/c.jar", "lib/e", "f", "g.jar"];

type Files = BTreeMap<String, Vec<u8>>;

/// The class files of `Main` and of `CLASSES`, by the names of the classes.
static COMPILED: LazyLock<Files> = LazyLock::new(|| {
    let scratch = Scratch::new();
    let mut body = String::new();
    for name in CLASSES {
        let (package, class) = name.rsplit_once('/').unwrap_or(("", name));
        let package = if package.is_empty() {
            String::new()
        } else {
            format!("package {};", package.replace('/', "."))
        };
        let members = format!("public static String tag() {{ return {TAG:?}; }} public void run() {{}}");
        scratch.write(
            &format!("{name}.java"),
            format!("{package} public class {class} implements Runnable {{ {members} }}"),
        );
        body += &format!("show(() -> {}.tag());", name.replace('/', "."));
    }
    let class_files = CLASSES.map(|name| format!("{name}.class"));
    for name in RESOURCES.into_iter().chain([SERVICES]).chain(class_files.iter().map(String::as_str)) {
        body += &format!("list({name:?});");
    }
    scratch.write(
        "Main.java",
        include_str!("Layout.java").replace("/* BODY */", &body).replace("Layout", "Main"),
    );
    javac(&scratch, "-encoding UTF-8 Main.java");
    CLASSES
        .iter()
        .chain(&["Main"])
        .map(|&name| (name.into(), scratch.read(&format!("{name}.class"))))
        .collect()
});

pub fn tagged(class: &[u8], tag: &str) -> Vec<u8> {
    let at = class.windows(TAG.len()).position(|window| window == TAG.as_bytes()).unwrap();
    let padding = " ".repeat(TAG.len() - tag.len());
    [&class[..at], tag.as_bytes(), padding.as_bytes(), &class[at + TAG.len()..]].concat()
}

/// The same class, marked as being for a Java that is yet to come.
pub fn too_new(class: &[u8]) -> Vec<u8> {
    [&class[..7], &[200], &class[8..]].concat()
}

struct Generator(blake3::OutputReader);

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        let mut bytes = [0; 2];
        self.0.fill(&mut bytes);
        usize::from(u16::from_le_bytes(bytes)) % bound
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Some classes and resources under a prefix, each telling where it is.
    fn add_files(&mut self, files: &mut Files, place: &str, prefix: &str) {
        let tag = format!("{place} {prefix}");
        for name in CLASSES {
            let bytes = match self.below(40) {
                0 => too_new(&COMPILED[name]),
                1 => b"no class at all".to_vec(),
                2 => COMPILED["Main"].clone(),
                3..14 => tagged(&COMPILED[name], &tag),
                _ => continue,
            };
            files.insert(format!("{prefix}{name}.class"), bytes);
        }
        for name in RESOURCES.into_iter().filter(|_| self.one_in(2)) {
            files.insert(format!("{prefix}{name}"), tag.clone().into_bytes());
        }
        if self.one_in(3) {
            files.insert(format!("{prefix}{SERVICES}"), self.pick(&CLASSES).replace('/', ".").into_bytes());
        }
    }

    fn files(&mut self, place: &str) -> Files {
        // A folder with no class at its path is taken more kindly than `java` takes it.
        let mut files = Files::from([("Main.class".into(), COMPILED["Main"].clone())]);
        self.add_files(&mut files, place, "");
        self.add_files(&mut files, place, "backup/");
        for release in ["7", "9", "11", "011", "17", "99"] {
            if self.one_in(3) {
                self.add_files(&mut files, place, &format!("META-INF/versions/{release}/"));
            }
        }
        files.insert(MANIFEST.into(), self.manifest(place));
        files
    }

    fn manifest(&mut self, place: &str) -> Vec<u8> {
        let up = "../".repeat(place.matches('/').count());
        let mut links = Vec::new();
        for _ in 0..self.below(5) {
            let target = if self.one_in(4) {
                self.pick(&["absent.jar", "text.jar", "link.jar"])
            } else {
                self.pick(&PLACES)
            };
            let end = if target.ends_with(".jar") { "" } else { self.pick(&["/", "/", "/.", ""]) };
            links.push(format!(
                "{}{up}{}{end}",
                self.pick(&["", "", "./", "gone/../"]),
                target.replace(' ', "%20")
            ));
        }
        let lines = [
            "Manifest-Version: 1.0".to_owned(),
            format!("Multi-Release: {}", self.pick(&["true", "TRUE", "false"])),
            format!("{}: {}", self.pick(&["Class-Path", "class-path"]), links.join(" ")),
        ];
        let (end, width) = (self.pick(&["\n", "\r\n", "\r"]), 20 + self.below(50));
        let wrap =
            |line: String| Vec::from_iter(line.as_bytes().chunks(width)).join(format!("{end} ").as_bytes());
        lines.into_iter().flat_map(|line| [wrap(line), end.into()].concat()).collect()
    }
}

fn agrees(seed: u64) {
    let mut generator = Generator(blake3::Hasher::new().update(&seed.to_le_bytes()).finalize_xof());
    let scratch = Scratch::new();
    for place in PLACES {
        let files = generator.files(place);
        if place.ends_with(".jar") {
            let launcher: &[u8] = if generator.one_in(4) { b"#!/bin/sh\n" } else { b"" };
            scratch.write(
                place,
                [launcher, &jar(files.iter().map(|(name, bytes)| (&**name, &bytes[..])))].concat(),
            );
        } else {
            files.iter().for_each(|(name, bytes)| _ = scratch.write(&format!("{place}/{name}"), bytes));
        }
    }
    scratch.write("text.jar", "no zip");
    // A jar with no manifest, since `java` takes a link and its target for two entries.
    scratch.write("store/real.jar", jar([(RESOURCES[0], &b"linked"[..])]));
    symlink("store/real.jar", scratch.path("link.jar")).unwrap();

    let inputs = Vec::from_iter((0..1 + generator.below(4)).map(|_| generator.pick(&PLACES[1..])));
    let mut java = scratch.jdk("java");
    java.args(["-Djdk.util.jar.version=17", "-cp", &inputs.join(":"), "Main"]);
    let ours = Ending::of(scratch.tagfree("run").args(&inputs).args(["--main", "Main"]));
    assert_same_text(&format!("{inputs:?}"), &ours.success(), &Ending::of(&mut java).success());
}

pub fn trials() -> Vec<Trial> {
    let count = env::var("TAGFREE_LAYOUTS").map_or(DEFAULT_SEEDS, |count| count.parse().expect("a number"));
    (0..count).map(|seed| trial(format!("layouts::seed_{seed}"), move || agrees(seed))).collect()
}
