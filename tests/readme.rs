//! The README's commands print what the README says, and its links lead somewhere.

use std::fs;
use std::path::Path;
use std::process::Command;

const README: &str = include_str!("../README.md");

/// Whether the lines are the expected ones, in which `...` stands for any number of lines.
fn matches(expected: &[&str], actual: &[&str]) -> bool {
    match expected {
        [] => actual.is_empty(),
        ["...", rest @ ..] => (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..])),
        [line, rest @ ..] => actual.first() == Some(line) && matches(rest, &actual[1..]),
    }
}

#[test]
fn every_command_prints_what_is_shown() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(fs::canonicalize("samples").unwrap(), folder.path().join("samples")).unwrap();
    let sessions = README.split("```console").skip(1).map(|block| block.split("```").next().unwrap());
    let commands: Vec<_> = sessions.flat_map(|session| session.split("\n$ ").skip(1)).collect();
    assert!(commands.len() > 3);
    for text in commands {
        let lines: Vec<_> = text.lines().collect();
        // This test's own build stands in for the release build.
        let arguments = ["tagfree ", "cargo run --release --quiet -- "]
            .iter()
            .find_map(|start| lines[0].strip_prefix(start));
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("\"$0\" {} 2>&1", arguments.unwrap()), env!("CARGO_BIN_EXE_tagfree")]);
        shell.env("TAGFREE_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
        let output = String::from_utf8(shell.current_dir(folder.path()).output().unwrap().stdout).unwrap();
        assert!(matches(&lines[1..], &output.lines().collect::<Vec<_>>()), "$ {}\n{output}", lines[0]);
    }
}

#[test]
fn the_scripts_run_the_commands_that_a_test_cannot() {
    let install = "cargo install --locked --path .";
    for (command, script) in [("scripts/test", ".ci/run"), (install, "scripts/check-install")] {
        assert!(
            README.contains(command) && fs::read_to_string(script).unwrap().contains(command),
            "{command}"
        );
    }
}

#[test]
fn the_manual_is_listed_and_its_links_hold() {
    let pages: Vec<_> = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path()).collect();
    for page in pages
        .iter()
        .map(|page| &**page)
        .filter(|page| page.extension().is_some_and(|end| end == "md"))
        .chain([Path::new("README.md")])
    {
        assert!(
            page.ends_with("README.md") || README.contains(&format!("({})", page.display())),
            "{page:?} is not listed"
        );
        let text = fs::read_to_string(page).unwrap();
        for link in text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            let is_file = link.ends_with(".md") || link.ends_with(".svg");
            assert!(!is_file || page.with_file_name(link).exists(), "{page:?} links to {link}");
        }
    }
}
