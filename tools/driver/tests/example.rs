//! Runs the documented example. It is compiled into this test, which starts itself as a child to call it.

#[path = "../examples/compare.rs"]
mod compare;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use libtest_mimic::{Arguments, Trial};

/// Set in the child.
const IS_EXAMPLE: &str = "TAGFREE_TEST_IS_EXAMPLE";

/// Allocates as many kilobytes as its argument says, and exits with 7.
const PROGRAM: &str = "class Churn {
    static byte[] last;

    public static void main(String[] arguments) {
        for (int left = Integer.parseInt(arguments[0]); left > 0; left--) {
            last = new byte[1024];
        }
        System.exit(7);
    }
}";

fn main() {
    if env::var_os(IS_EXAMPLE).is_some() {
        return compare::main().unwrap();
    }
    let trial = Trial::test("prints_the_cycles_under_each_collector", || {
        prints_the_cycles_under_each_collector();
        Ok(())
    });
    libtest_mimic::run(&Arguments::from_args(), vec![trial]).exit();
}

fn prints_the_cycles_under_each_collector() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("Churn.java");
    fs::write(&source, PROGRAM).unwrap();
    let mut command = Command::new(env::current_exe().unwrap());
    command.env(IS_EXAMPLE, "1").env("TAGFREE_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    let output = command.arg(source).arg("2000").output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");

    let stdout = String::from_utf8(output.stdout).unwrap();
    let read = |line: &str| {
        let (name, cycles) = line.strip_suffix(" cycles, status 7")?.split_once(": ")?;
        Some((name.to_owned(), cycles.parse::<u64>().ok()?))
    };
    let (names, cycles): (Vec<_>, Vec<_>) = stdout.lines().map(|line| read(line).expect(line)).unzip();
    assert_eq!(names, ["hw", "generational"]);
    assert!(cycles[0] != cycles[1] && cycles.iter().all(|&cycles| cycles > 2000), "{stdout}");
}
