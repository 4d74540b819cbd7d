//! The class path means what it means to `java`. `layouts.rs` compares the two on generated paths.

use std::fs::{self, File};
use std::os::unix::fs::symlink;

use super::inputs::{NOT_BUILT, jar, javac, printing, program};
use super::layouts::{MANIFEST, TAG, tagged, too_new};
use super::{Ending, Scratch};

trials!(
    a_stale_copy_in_a_subfolder_never_wins,
    classes_off_their_paths_still_run,
    a_class_file_brings_its_other_packages,
    an_unusable_class_matters_only_when_it_is_reached,
    a_reserved_package_is_named,
    sources_are_compiled_against_the_same_classes,
    what_was_looked_at_or_missed_rebuilds_and_nothing_else,
    huge_wrong_files_are_refused_unread,
);

/// A folder with `Main`, which prints the tag of `lib.Part`, and the contents of both class files.
fn main_and_part() -> (Scratch, Vec<u8>, Vec<u8>) {
    let scratch = Scratch::new();
    let part =
        format!("package lib; public class Part {{ public static String tag() {{ return {TAG:?}; }} }}");
    scratch.write("src/Part.java", part).write("src/Main.java", printing("Main", "lib.Part.tag()"));
    javac(&scratch, "-d made src/Main.java src/Part.java");
    let (main, part) = (scratch.read("made/Main.class"), scratch.read("made/lib/Part.class"));
    (scratch, main, part)
}

fn a_stale_copy_in_a_subfolder_never_wins() {
    let (scratch, main, part) = main_and_part();
    scratch.write("app/Main.class", &main).write("app/backup/Main.class", &main);
    scratch.write("app/backup/lib/Part.class", tagged(&part, "old"));
    scratch.write("part.jar", jar([("lib/Part.class", &tagged(&part, "jar")[..])]));
    assert_eq!(scratch.run("run app part.jar").success().trim(), "jar");
    scratch.run("run app").failure(1, &["NoClassDefFoundError: lib/Part"]);
}

fn classes_off_their_paths_still_run() {
    let (scratch, main, part) = main_and_part();
    scratch.write("project/out/Main.class", &main).write("project/out/lib/Part.class", tagged(&part, "deep"));
    scratch.write("flat/Main.class", &main).write("flat/Part.class", tagged(&part, "flat"));
    scratch.write("alone/Copy of Main.CLASS", &main);
    scratch.write("part.jar", jar([("lib/Part.class", &tagged(&part, "jar")[..])]));
    assert_eq!(scratch.run("run project").success().trim(), "deep");
    assert_eq!(scratch.run("run flat").success().trim(), "flat");
    assert_eq!(scratch.run("run flat/Main.class flat/Part.class").success().trim(), "flat");
    let loose =
        Ending::of(scratch.tagfree("run").args(["alone/Copy of Main.CLASS", "project/out/lib", "part.jar"]));
    assert_eq!(loose.success().trim(), "deep");
}

fn a_class_file_brings_its_other_packages() {
    let scratch = Scratch::new();
    scratch.write("Part.java", "package lib; public class Part { public static int value = 1; }");
    scratch.write("Top.java", printing("Top", "lib.Part.value"));
    scratch.write("Inner.java", format!("package com.x; {}", printing("Inner", "lib.Part.value + 1")));
    javac(&scratch, "-d out Part.java Top.java Inner.java");
    assert_eq!(scratch.run("run out/Top.class").success(), "1\n");
    assert_eq!(scratch.run("run out/com/x/Inner.class").success(), "2\n");
}

fn an_unusable_class_matters_only_when_it_is_reached() {
    let (scratch, _, part) = main_and_part();
    let body = "System.out.println(\"ok\"); if (args.length > 0) lib.Part.tag();";
    scratch.write("src/Guard.java", program("Guard", body));
    javac(&scratch, "-cp made -d app src/Guard.java");
    scratch.write("app/other/Junk.class", "junk").write("app/Newer.class", too_new(&part));
    let cut = part[..part.len() / 2].to_vec();
    for (bytes, error) in [(too_new(&part), "UnsupportedClassVersionError"), (cut, "ClassFormatError")] {
        scratch.write("app/lib/Part.class", bytes);
        assert_eq!(scratch.run("run app").success(), "ok\n");
        scratch.run("run app -- use").failure(1, &[error, "lib/Part.class"]);
    }
}

fn a_reserved_package_is_named() {
    let scratch = Scratch::new();
    for package in ["tagfree.demo", "java.demo"] {
        scratch.write("Main.java", format!("package {package}; {}", printing("Main", "1")));
        scratch.run("run Main.java").failure(NOT_BUILT, &[&format!("{package}.Main"), "reserved"]);
    }
    scratch.write("tagfree/Part.java", "package tagfree; public class Part { public static int value; }");
    scratch.write("User.java", printing("User", "tagfree.Part.value"));
    scratch.run("run User.java").failure(1, &["tagfree.Part", "reserved"]);
}

fn sources_are_compiled_against_the_same_classes() {
    let (scratch, _, part) = main_and_part();
    let manifest = b"Multi-Release: true\nClass-Path: broken.jar\n";
    let versioned = tagged(&part, "eleven");
    let files = [(MANIFEST, &manifest[..]), ("META-INF/versions/11/lib/Part.class", &versioned)];
    scratch.write("a:b/part.jar", jar(files)).write("a:b/broken.jar", "no zip");
    scratch.write("a:b/Main.java", printing("Main", "lib.Part.tag()"));
    let mut command = scratch.tagfree("run");
    command
        .args(["Main.java", "part.jar"])
        .current_dir(scratch.path("a:b"))
        .env("TMPDIR", scratch.path("a:b"));
    assert_eq!(Ending::of(&mut command).success().trim(), "eleven");
}

/// A build needs a temporary folder, so a run that succeeds without one came from the cache.
fn what_was_looked_at_or_missed_rebuilds_and_nothing_else() {
    let (scratch, main, part) = main_and_part();
    scratch.write("first/Main.class", &main).write("second/lib/Part.class", tagged(&part, "one"));
    let inputs = ["first", "second", "--main", "Main"];
    let run = || Ending::of(scratch.tagfree("run").args(inputs)).success().trim().to_owned();
    assert_eq!(run(), "one");
    scratch.write("first/notes.txt", "unrelated").write("second/lib/notes.txt", "unrelated");
    Ending::of(scratch.tagfree("run").args(inputs).env("TMPDIR", "absent")).success();

    let changed = scratch.path("second/lib/Part.class");
    let time = changed.metadata().unwrap().modified().unwrap();
    fs::write(&changed, tagged(&part, "two")).unwrap();
    File::open(&changed).unwrap().set_modified(time).unwrap();
    assert_eq!(run(), "two");
    scratch.write("first/lib/Part.class", tagged(&part, "shadow"));
    assert_eq!(run(), "shadow");
    fs::remove_file(scratch.path("first/lib/Part.class")).unwrap();
    assert_eq!(run(), "two");
    // A program from the cache still knows which files it was made from.
    scratch.run("run first second --main Main --stats second/lib/Part.class").failure(NOT_BUILT, &["input"]);

    scratch.write("app.jar", jar([(MANIFEST, &b"Class-Path: later.jar\n"[..]), ("Main.class", &main)]));
    scratch.run("run app.jar").failure(1, &["NoClassDefFoundError"]);
    scratch.write("later.jar", jar([("lib/Part.class", &tagged(&part, "later")[..])]));
    assert_eq!(scratch.run("run app.jar").success().trim(), "later");
}

/// The files are sparse, and larger than any host's memory.
fn huge_wrong_files_are_refused_unread() {
    let (scratch, main, _) = main_and_part();
    let huge = |name: &str, start: &[u8]| {
        scratch.write(name, start);
        File::options().write(true).open(scratch.path(name)).unwrap().set_len(1 << 40).unwrap();
    };
    let text = b"// text\n".repeat(1000);
    for (name, start, cause) in [
        ("Wrong.class", &b"junk"[..], "does not start as a class file"),
        ("Padded.class", &main, "limit of 64 MB"),
        ("wrong.jar", b"PK\x03\x04", "not a readable jar"),
        ("wrong.o", b"junk", "not an ELF file"),
        ("foreign", b"\x7fELF\x02\x01\x01", "another machine"),
        ("wrong", b"junk", "cannot tell what"),
        ("Binary.java", b"junk", "binary file"),
        ("Text.java", &text, "at most 64 MB"),
        ("text.s", &text, "larger than 512 MB"),
    ] {
        huge(name, start);
        scratch.run(&format!("run {name}")).failure(NOT_BUILT, &[name, cause]);
    }

    huge("made/Wrong.class", b"junk");
    huge("made/film.mkv", b"junk");
    symlink(".", scratch.path("made/loop")).unwrap();
    scratch.write("app.jar", jar([(MANIFEST, &b"Main-Class: Main\nClass-Path: wrong.jar made/\n"[..])]));
    for inputs in ["made", "app.jar", "src/Main.java made"] {
        assert_eq!(scratch.run(&format!("run {inputs}")).success().trim(), TAG);
    }
}
