//! Each layer of the crate uses only itself and the layers below it, as `docs/architecture.md` says.

use std::fs;
use std::path::{Path, PathBuf};

/// The folders of `src`, from the bottom up.
const LAYERS: [&str; 7] = ["config", "stop", "state", "observers", "engines", "machine", "inspect"];

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// Without comments, whose links may lead anywhere.
fn code_of(text: &str) -> String {
    text.lines().flat_map(|line| [line.split("//").next().unwrap(), "\n"]).collect()
}

fn first_name(text: &str) -> &str {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap()
}

/// The paths in the code of a module, `depth` below the crate's root, that leave the layers up to its own.
/// A name that the root exports counts as such, since it could be of any layer.
fn upward_paths(code: &str, layer: usize, depth: usize) -> Vec<String> {
    let to_root = ["crate::".to_owned(), "super::".repeat(depth)];
    let paths = to_root
        .iter()
        .flat_map(|prefix| code.match_indices(prefix).map(|(at, _)| &code[at + prefix.len()..]));
    // The tests of any layer may use the random programs.
    paths
        .map(first_name)
        .filter(|&name| !LAYERS[..=layer].contains(&name) && name != "random_program")
        .map(str::to_owned)
        .collect()
}

/// The types that the code gives methods to. A lower layer could call those without importing anything.
fn extended_types(code: &str) -> Vec<&str> {
    let blocks = code.lines().filter(|line| line.starts_with("impl") && !line.contains(" for "));
    let name = |line| {
        let line: &str = line;
        let after_generics =
            if line.starts_with("impl<") { line.split_once("> ") } else { line.split_once(' ') };
        first_name(after_generics.unwrap().1)
    };
    blocks.map(name).collect()
}

#[test]
fn imports_go_down_only() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found: Vec<_> = fs::read_dir(&root).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    found.retain(|name| name != "lib.rs" && !LAYERS.iter().any(|layer| name == layer));
    assert!(found.is_empty(), "in no layer: {found:?}");

    for (layer, name) in LAYERS.iter().enumerate() {
        let files = files_under(&root.join(name));
        let codes = Vec::from_iter(files.iter().map(|path| code_of(&fs::read_to_string(path).unwrap())));
        for (path, code) in files.iter().zip(&codes) {
            let depth = path.strip_prefix(&root).unwrap().iter().filter(|part| *part != "mod.rs").count();
            let upward = upward_paths(code, layer, depth);
            assert!(upward.is_empty(), "{} reaches up for {upward:?}", path.display());
            for extended in extended_types(code) {
                let declares = |code: &String| {
                    let names =
                        ["struct ", "enum "].into_iter().flat_map(|keyword| code.split(keyword).skip(1));
                    names.map(first_name).any(|declared| declared == extended)
                };
                assert!(codes.iter().any(declares), "{} adds to {extended} of another layer", path.display());
            }
        }
    }
}

#[test]
fn every_way_up_is_noticed() {
    let state = LAYERS.iter().position(|&name| name == "state").unwrap();
    let upward = |code| upward_paths(&code_of(code), state, 2);
    assert!(upward("use crate::stop::Stop; use super::Core; // [`crate::Machine`]").is_empty());
    assert_eq!(upward("use crate::engines::Executor;"), ["engines"]);
    assert_eq!(upward("fn f(_: &crate::Machine) {}"), ["Machine"]);
    assert_eq!(upward("use crate::{stop, inspect};"), [""]);
    assert_eq!(upward("use super::super::machine::Host;"), ["machine"]);
    assert_eq!(
        extended_types("impl<W: Watcher> Executor<'_, W> {\nimpl State {\nimpl Bus for Plain {"),
        ["Executor", "State"]
    );
}
