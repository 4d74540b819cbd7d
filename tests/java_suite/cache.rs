//! The cache saves time, and nothing depends on it.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::PathBuf;

use super::inputs::{NOT_BUILT, printing};
use super::{Ending, Scratch, shared_cache};

trials!(a_second_run_skips_javac, a_damaged_or_unwritable_cache_is_survived);

/// Both javac and the compiler need a temporary folder, so a run that has none can have used neither.
fn a_second_run_skips_javac() {
    let scratch = Scratch::new();
    let unique = scratch.path("").display().to_string();
    scratch.write("Main.java", printing("Main", &format!("{unique:?}.isEmpty()")));
    let without_folder =
        |line: &[&str]| Ending::of(scratch.tagfree("run").args(line).env("TMPDIR", "absent"));
    without_folder(&["Main.java"]).failure(NOT_BUILT, &["temporary folder"]);
    assert_eq!(scratch.run("run Main.java").success(), "false\n");
    assert_eq!(without_folder(&["Main.java"]).success(), "false\n");
    without_folder(&["Main.java", "-O0"]).failure(NOT_BUILT, &["temporary folder"]);
}

fn a_damaged_or_unwritable_cache_is_survived() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", "6 * 7"));
    scratch.run("run Main.java").success();

    // The library is slow to compile, so this test's own cache borrows it.
    let own = scratch.path("cache/v1");
    fs::create_dir_all(&own).unwrap();
    for entry in fs::read_dir(shared_cache().join("v1")).unwrap().map(Result::unwrap) {
        if entry.file_name().to_string_lossy().starts_with("library") {
            symlink(entry.path(), own.join(entry.file_name())).unwrap();
        }
    }
    let runs_quietly = || {
        let ending = Ending::of(scratch.tagfree("run").arg("Main.java").env("TAGFREE_CACHE", "cache"));
        assert_eq!((ending.status, &*ending.stdout, &*ending.stderr), (Some(0), "42\n", ""));
    };
    runs_quietly();
    let paths = fs::read_dir(&own).unwrap().map(|entry| entry.unwrap().path());
    let made: Vec<PathBuf> = paths.filter(|path| path.is_file() && !path.is_symlink()).collect();
    let [first, second] = &made[..] else { panic!("not just the classes and the program: {made:?}") };

    let whole = [first, second].map(|path| fs::read(path).unwrap());
    let mut garbled = whole[1].clone();
    garbled[whole[1].len() / 2] ^= 1;
    fs::write(first, &whole[0][..whole[0].len() / 2]).unwrap();
    fs::write(second, garbled).unwrap();
    runs_quietly();
    assert!([first, second].map(|path| fs::read(path).unwrap()) == whole, "the entries are not made again");

    // Permissions do not bind root, so things of the wrong kind stand in the way of every write.
    for path in &made {
        fs::remove_file(path).unwrap();
        fs::create_dir(path).unwrap();
    }
    fs::remove_dir_all(own.join("locks")).unwrap();
    fs::write(own.join("locks"), "").unwrap();
    runs_quietly();
}
