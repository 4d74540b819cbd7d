//! The kinds of input, good and bad.

use std::fs;
use std::io::{self, Cursor, Read};
use std::os::unix::fs::PermissionsExt;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Ending, Scratch};

trials!(
    javac_errors_pass_through,
    only_java_needs_a_jdk,
    an_old_jdk_is_named,
    main_must_be_clear,
    bad_files_are_named,
    a_jar_may_not_inflate_without_limit,
    sources_may_be_in_any_unicode_encoding,
    a_source_brings_its_companions,
    classes_folders_and_jars_run,
    missing_references_are_summed_up,
    listed_classes_can_be_found_by_name,
    library_classes_can_be_overlaid,
);

pub const NOT_BUILT: i32 = 125;

pub fn program(class: &str, body: &str) -> String {
    format!("public class {class} {{ public static void main(String[] args) throws Exception {{ {body} }} }}")
}

pub fn printing(class: &str, expression: &str) -> String {
    program(class, &format!("System.out.println({expression});"))
}

pub(super) fn javac(scratch: &Scratch, line: &str) {
    Ending::of(scratch.jdk("javac").args(["--release", "17"]).args(line.split(' '))).success();
}

pub fn jar<'a>(entries: impl IntoIterator<Item = (&'a str, impl Read)>) -> Vec<u8> {
    let mut jar = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, mut content) in entries {
        jar.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        io::copy(&mut content, &mut jar).unwrap();
    }
    jar.finish().unwrap().into_inner()
}

fn javac_errors_pass_through() {
    let scratch = Scratch::new();
    scratch.write("src/Bad.java", "class Bad {\n    int x = \"text\";\n}\n").write("out", "old");
    let phrases = ["\nsrc/Bad.java:2: error: incompatible types", "int x = \"text\";"];
    scratch.run("run src/Bad.java").failure(NOT_BUILT, &phrases);
    scratch.run("compile src/Bad.java -o out").failure(1, &phrases);
    assert_eq!(scratch.read("out"), b"old");
    scratch.run("compile src/Bad.java -o src/../src/Bad.java").failure(1, &["also an input"]);
}

fn only_java_needs_a_jdk() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", "1")).write("seven.s", "_start:\n li d3, 7\n sys exit\n");
    scratch.run("compile Main.java -o linked").success();
    let without_jdk =
        |input| Ending::of(scratch.tagfree("run").arg(input).env_remove("JAVA_HOME").env("PATH", ""));
    without_jdk("Main.java").failure(NOT_BUILT, &["need a JDK", "JAVA_HOME"]);
    assert_eq!(without_jdk("seven.s").status, Some(7));
    assert_eq!(without_jdk("linked").success(), "1\n");
    scratch.run("run linked seven.s").failure(NOT_BUILT, &["must be the only input"]);
    scratch.run("run seven.s --main Main").failure(NOT_BUILT, &["need Java"]);
}

fn an_old_jdk_is_named() {
    let scratch = Scratch::new();
    let script = "#!/bin/sh\ncase \"$*\" in *-version) echo javac 1.8.0_402 >&2;; *) exit 2;; esac\n";
    scratch.write("Main.java", printing("Main", "1")).write("old/bin/javac", script);
    fs::set_permissions(scratch.path("old/bin/javac"), fs::Permissions::from_mode(0o755)).unwrap();
    let ending = Ending::of(scratch.tagfree("run").arg("Main.java").env("JAVA_HOME", scratch.path("old")));
    ending.failure(NOT_BUILT, &["1.8.0_402", "too old"]);
}

fn main_must_be_clear() {
    let scratch = Scratch::new();
    scratch.write("A.java", printing("A", "'a'")).write("B.java", printing("B", "'b'"));
    scratch.write("None.java", "class None { void main(String[] args) {} }");
    scratch.run("run None.java").failure(NOT_BUILT, &["no class has", "main"]);
    scratch.run("run A.java B.java").failure(NOT_BUILT, &["(A, B)", "--main"]);
    scratch.run("run A.java B.java --main C").failure(NOT_BUILT, &["C"]);
    assert_eq!(scratch.run("run A.java B.java --main B").success(), "b\n");
}

fn bad_files_are_named() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", "1"));
    javac(&scratch, "Main.java");
    let good = scratch.read("Main.class");
    let mut too_new = good.clone();
    too_new[7] = 99;
    scratch.write("cut/Main.class", &good[..good.len() / 2]).write("new/Main.class", too_new);
    scratch.write("text.jar", "no zip").write("notes.txt", "").write("text.o", "no ELF").write("bare/x", "");
    for input in ["cut/Main.class", "text.jar", "notes.txt", "text.o", "bare", "absent.java", "absent.jar"] {
        scratch.run(&format!("run {input}")).failure(NOT_BUILT, &[input]);
    }
    scratch.run("run new/Main.class").failure(NOT_BUILT, &["Main", "17"]);
}

fn a_jar_may_not_inflate_without_limit() {
    let scratch = Scratch::new();
    let limit = tagfree_compiler::ClassPath::INFLATION_LIMIT;
    scratch.write("large.jar", jar([("Main.class", io::repeat(0).take(limit + 1))]));
    scratch.run("run large.jar").failure(NOT_BUILT, &["large.jar", "limit"]);
}

fn sources_may_be_in_any_unicode_encoding() {
    let scratch = Scratch::new();
    let marked = |text: &str| format!("\u{feff}{text}");
    let utf16 =
        |text, bytes: fn(u16) -> [u8; 2]| marked(text).encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    scratch.write("Main.java", marked(&printing("Main", "Größe.TEXT + Big.TEXT")));
    scratch.write("Größe.java", utf16("class Größe { static String TEXT = \"é\"; }", u16::to_le_bytes));
    scratch.write("Big.java", utf16("class Big { static String TEXT = \"😀\"; }", u16::to_be_bytes));
    assert_eq!(scratch.run("run Main.java").success(), "é😀\n");
}

fn a_source_brings_its_companions() {
    let scratch = Scratch::new();
    let part = |value| format!("package lib; public class Part {{ public static int value = {value}; }}");
    scratch.write("src/app/Main.java", format!("package app; {}", printing("Main", "lib.Part.value")));
    scratch.write("src/lib/Part.java", part(1)).write("src/app/Unused.java", "not Java");
    assert_eq!(scratch.run("run src/app/Main.java").success(), "1\n");

    scratch.write("src/lib/Part.java", part(2));
    let from_inside =
        Ending::of(scratch.tagfree("run").arg("Main.java").current_dir(scratch.path("src/app")));
    assert_eq!(from_inside.success(), "2\n");
    assert_eq!(scratch.run("run src/app/Main.java").success(), "2\n");
    fs::remove_file(scratch.path("src/app/Unused.java")).unwrap();
    assert_eq!(scratch.run("run src").success(), "2\n");
}

fn classes_folders_and_jars_run() {
    let scratch = Scratch::new();
    scratch.write("Main.java", format!("package app; {}", printing("Main", "Part.name() + args.length")));
    scratch.write(
        "Part.java",
        "package app; public class Part { public static String name() { return \"part\"; } }",
    );
    javac(&scratch, "-d classes Main.java Part.java");
    let [main, part] = ["Main", "Part"].map(|class| scratch.read(&format!("classes/app/{class}.class")));
    let manifest = b"Manifest-Version: 1.0\nMain-Class: app.Main\nClass-Path: lib/part.jar\n";
    scratch.write("main.jar", jar([("META-INF/MANIFEST.MF", &manifest[..]), ("app/Main.class", &main)]));
    scratch.write("lib/part.jar", jar([("app/Part.class", &part[..])]));
    for input in ["classes", "classes/app/Main.class", "main.jar"] {
        assert_eq!(scratch.run(&format!("run {input} -- a b")).success(), "part2\n", "{input}");
    }

    scratch.write("user/User.java", printing("User", "app.Part.name()"));
    assert_eq!(scratch.run("run main.jar user/User.java").success(), "part\n");

    let at = part.windows(4).rposition(|window| window == b"part").unwrap();
    scratch.write(
        "lib/part.jar",
        jar([("app/Part.class", &[&part[..at], b"next", &part[at + 4..]].concat()[..])]),
    );
    assert_eq!(scratch.run("run main.jar").success(), "next0\n");
}

fn missing_references_are_summed_up() {
    let scratch = Scratch::new();
    scratch.write("Main.java", program("Main", "if (args.length > 0) new java.awt.Frame();"));
    let summary = scratch.run("compile Main.java -o main");
    summary.failure(0, &["warning:", "java.awt.Frame", "--list-missing"]);
    assert_eq!(summary.stderr.lines().count(), 1);
    scratch.run("compile Main.java -S -o main.s --list-missing").failure(0, &["java.awt.Frame", "Main.main"]);
    assert!(String::from_utf8(scratch.read("main.s")).unwrap().contains("Main.main"));
    assert_eq!(scratch.run("run main").success(), "");
    scratch.run("run main -- window").failure(1, &["NoClassDefFoundError"]);
}

fn listed_classes_can_be_found_by_name() {
    let scratch = Scratch::new();
    scratch.write("Main.java", printing("Main", "Class.forName(args[0])") + " class Plugin {}");
    scratch.run("run Main.java -- Plugin").failure(1, &["ClassNotFoundException"]);
    assert_eq!(scratch.run("run Main.java --reflect Plugin -- Plugin").success(), "class Plugin\n");
}

fn library_classes_can_be_overlaid() {
    let scratch = Scratch::new();
    let class = "package java.util; public class StringJoiner { public StringJoiner(CharSequence unused) {} \
                 public int length() { return 42; } }";
    scratch.write("own/java/util/StringJoiner.java", class);
    let arguments = ["--patch-module", "java.base=own", "-d", "overlay", "own/java/util/StringJoiner.java"];
    Ending::of(scratch.jdk("javac").args(["-source", "17", "-target", "17"]).args(arguments)).success();
    scratch.write("Main.java", printing("Main", "new java.util.StringJoiner(\",\").length()"));
    assert_eq!(scratch.run("run Main.java").success(), "0\n");
    let overlaid = Ending::of(scratch.tagfree("run").arg("Main.java").env("TAGFREE_LIBRARY", "overlay"));
    assert_eq!(overlaid.success(), "42\n");
}
