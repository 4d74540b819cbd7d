//! Runs the command in a folder of its own.

use std::fs;
use std::path::Path;
use std::time::Duration;

use assert_cmd::assert::Assert;
use assert_cmd::cargo::cargo_bin_cmd;
use tempfile::{TempDir, tempdir};

pub fn tagfree(folder: &Path, arguments: &[&str], input: &str) -> Assert {
    let mut command = cargo_bin_cmd!("tagfree");
    command.current_dir(folder).args(arguments).write_stdin(input).timeout(Duration::from_secs(60)).assert()
}

pub fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

pub fn stderr(assert: &Assert) -> String {
    String::from_utf8_lossy(&assert.get_output().stderr).into_owned()
}
