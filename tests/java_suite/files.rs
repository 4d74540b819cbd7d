//! The files of a Java program: those that its build reads, and those that it may open.

use super::{Ending, Scratch};

trials!(no_output_replaces_what_a_build_found, java_is_told_why_it_cannot_have_a_file);

fn no_output_replaces_what_a_build_found() {
    let scratch = Scratch::new();
    scratch.write("A.java", "class A { public static void main(String[] a) { new B(); } }");
    scratch.write("B.java", "class B {}");
    scratch.write(
        "R.java",
        r#"class R { public static void main(String[] a) { R.class.getResourceAsStream("data"); } }"#,
    );
    scratch.write("manifest", "Main-Class: A\nClass-Path: lib.jar\n").write("reader/data", "text");
    for line in ["-d classes A.java", "-d reader R.java"] {
        Ending::of(scratch.jdk("javac").args(line.split(' '))).success();
    }
    for line in ["cfm app.jar manifest -C classes A.class", "cf lib.jar -C classes B.class"] {
        Ending::of(scratch.jdk("jar").args(line.split(' '))).success();
    }
    for (start, file, status) in [
        ("compile A.java -o", "B.java", 1),
        ("compile A.java -S -o", "B.java", 1),
        ("run A.java --stats", "B.java", 125),
        ("run app.jar --stats", "lib.jar", 125),
        ("run classes/A.class --stats", "classes/B.class", 125),
        ("run reader --stats", "reader/data", 125),
        ("compile reader -S -o", "reader/data", 1),
    ] {
        let before = scratch.read(file);
        scratch.run(&format!("{start} {file}")).failure(status, &["it is also an input"]);
        assert_eq!(scratch.read(file), before);
    }
    // This program has no resources, so its last output is no input.
    for _ in 0..2 {
        scratch.run("run classes --stats classes/stats.json").success();
    }
}

fn java_is_told_why_it_cannot_have_a_file() {
    let scratch = Scratch::new();
    scratch.write("Refused.java", include_str!("Refused.java"));
    assert_eq!(
        scratch.run("run Refused.java --read-only").success(),
        "java.io.FileNotFoundException: new (Permission denied)\n\
         java.nio.file.AccessDeniedException: Refused.java\n\
         java.nio.file.AccessDeniedException: folder\n\
         false false false true\n\
         1000 java.io.FileNotFoundException: Refused.java (Too many open files)\n"
    );
}
