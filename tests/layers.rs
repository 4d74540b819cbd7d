//! The crates keep to the layers of `docs/architecture.md`, and the libraries leave the process to the
//! command.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use walkdir::WalkDir;

/// The libraries from the lowest layer up, without `tagfree-`. Each may use those of its own layer and below.
const LAYERS: [&[&str]; 7] = [
    &["isa", "source"],
    &["abi"],
    &["asm", "compiler", "emu", "gcucode", "rpa-asm", "runtime"],
    &["debugger"],
    &["driver"],
    &["profile"],
    &["study"],
];
const PROGRAMS: [&str; 3] = ["tagfree", "tagfree-bench", "tagfree-fuzz"];

const ONLY_FOR_PROGRAMS: [&str; 5] = ["anyhow", "clap", "indicatif", "rustyline", "signal-hook"];

/// The ways to the environment and to the terminal.
const PROCESS_WORDS: [&str; 14] = [
    "env::args",
    "env::var",
    "var_os",
    "current_exe",
    "home_dir",
    "stdin()",
    "stdout()",
    "stderr()",
    "IsTerminal",
    "print!",
    "println!",
    "dbg!",
    "process::exit",
    "process::abort",
];

struct Crate {
    folder: PathBuf,
    /// The names of all that it is linked with, directly or not.
    dependencies: BTreeSet<String>,
}

/// The workspace's libraries by name.
fn libraries() -> BTreeMap<String, Crate> {
    let arguments = ["metadata", "--format-version=1", "--locked", "--filter-platform=host-tuple"];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let (packages, nodes) = (by_id(&metadata["packages"]), by_id(&metadata["resolve"]["nodes"]));

    let mut libraries = BTreeMap::new();
    for member in items(&metadata["workspace_members"]).map(text) {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![member]);
        while let Some(id) = pending.pop() {
            let is_linked = |edge: &&Value| items(&edge["dep_kinds"]).any(|kind| kind["kind"].is_null());
            let used = items(&nodes[id]["deps"]).filter(is_linked).map(|edge| text(&edge["pkg"]));
            pending.extend(used.filter(|id| reached.insert(*id)));
        }
        let name = |id| text(&packages[id]["name"]).to_owned();
        let folder = PathBuf::from(text(&packages[member]["manifest_path"])).with_file_name("src");
        libraries
            .insert(name(member), Crate { folder, dependencies: reached.into_iter().map(name).collect() });
    }
    libraries.retain(|name, _| !PROGRAMS.contains(&name.as_str()));
    assert_eq!(libraries.len(), LAYERS.concat().len(), "each library needs a place in LAYERS");
    libraries
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn by_id(list: &Value) -> BTreeMap<&str, &Value> {
    items(list).map(|item| (text(&item["id"]), item)).collect()
}

/// A program is above all layers.
fn layer(name: &str) -> usize {
    let name = name.trim_start_matches("tagfree-");
    LAYERS.iter().position(|layer| layer.contains(&name)).unwrap_or(LAYERS.len())
}

/// The lines of a crate that have any of some words, but for comments and unit tests.
fn lines_with(library: &Crate, words: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for entry in WalkDir::new(&library.folder) {
        let path = entry.unwrap().into_path();
        let inside = path.strip_prefix(&library.folder).unwrap();
        let is_test = inside.iter().any(|part| part == "tests" || part == "tests.rs");
        if path.extension().is_none_or(|extension| extension != "rs") || is_test {
            continue;
        }
        let source = fs::read_to_string(&path).unwrap();
        let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for (number, line) in (1..).zip(code.lines()) {
            if !line.trim_start().starts_with("//") && words.iter().any(|word| line.contains(word)) {
                found.push(format!("{}:{number}: {}", path.display(), line.trim()));
            }
        }
    }
    found
}

#[test]
fn no_library_depends_on_a_higher_layer_or_on_what_is_only_for_programs() {
    for (name, library) in libraries() {
        for used in library.dependencies {
            let is_higher = used.starts_with("tagfree") && layer(&used) > layer(&name);
            assert!(!is_higher && !ONLY_FOR_PROGRAMS.contains(&used.as_str()), "{name} depends on {used}");
        }
    }
}

#[test]
fn no_library_reads_the_environment_or_uses_the_terminal() {
    let found = Vec::from_iter(libraries().values().flat_map(|library| lines_with(library, &PROCESS_WORDS)));
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_debugger_builds_nothing_and_opens_no_file() {
    let debugger = &libraries()["tagfree-debugger"];
    assert!(debugger.dependencies.contains("tagfree-isa"));
    for used in ["tagfree-driver", "tagfree-compiler", "tempfile"] {
        assert!(!debugger.dependencies.contains(used), "{used}");
    }
    let found = lines_with(debugger, &["fs::", "std::fs", "::load(", ".is_file()", ".is_dir()", ".exists()"]);
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_manual_shows_the_drivers_example_as_it_is() {
    let example = fs::read_to_string("tools/driver/examples/compare.rs").unwrap();
    assert!(fs::read_to_string("docs/rust.md").unwrap().contains(&example));
}
