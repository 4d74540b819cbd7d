//! Sources are found as javac finds them, whatever the user's own JVMs are set to.

use std::os::unix::fs::symlink;

use super::inputs::printing;
use super::{Ending, Scratch};

trials!(
    companions_are_found_however_they_are_spelled,
    the_extension_may_be_in_capitals,
    options_for_other_jvms_do_not_reach_javac,
);

fn companions_are_found_however_they_are_spelled() {
    let scratch = Scratch::new();
    let class =
        |package: &str, name: &str| format!("{package} public class {name} {{ public static int n = 1; }}");
    let sum = "linked . /* a comment */ Far.n + €uro.n + Cafe\u{301}.n + \\u0045scaped.n + here.here.Twice.n + other.Main.n";
    scratch
        .write("src/app/Main.java", format!("// from an old Mac\rpackage app;\r{}", printing("Main", sum)));
    for name in ["€uro", "Cafe\u{301}", "Escaped"] {
        scratch.write(&format!("src/app/{name}.java"), class("package app;", name));
    }
    scratch.write("elsewhere/Far.java", class("package linked;", "Far"));
    symlink("../elsewhere", scratch.path("src/linked")).unwrap();
    scratch.write("src/Twice.java", class("package here.here;", "Twice"));
    symlink(".", scratch.path("src/here")).unwrap();
    let other = "package other; public class Main { public static int n = 1; public static void main(String[] a) {} }";
    scratch.write("src/other/Main.java", other);
    assert_eq!(scratch.run("run src/app/Main.java").success(), "6\n");
}

fn the_extension_may_be_in_capitals() {
    let scratch = Scratch::new();
    scratch.write("Hello.JAVA", printing("Hello", "\"hello\""));
    assert_eq!(scratch.run("run Hello.JAVA").success(), "hello\n");
    scratch.write("Hello.JAVA", "class Hello { int }");
    scratch.run("compile Hello.JAVA -o hello").failure(1, &["\nHello.JAVA:1: error"]);
}

fn options_for_other_jvms_do_not_reach_javac() {
    let scratch = Scratch::new();
    // No cache can have seen this text.
    let unique = scratch.path("").display().to_string();
    scratch.write("Main.java", printing("Main", &format!("{unique:?}.isEmpty()")));
    let variables =
        ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"].map(|name| (name, "-XX:+UseG1GC"));
    assert_eq!(Ending::of(scratch.tagfree("run").arg("Main.java").envs(variables)).success(), "false\n");
}
